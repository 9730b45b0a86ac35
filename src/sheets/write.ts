import Papa from 'papaparse';
import { toUtf8 } from '../common/text.ts';
import type { InputFile } from '../input/text-file.ts';

/** Text that must come back just as it is. */
export class AsText {
  constructor(readonly text: string) {}
}

export type Cell = string | number | AsText | undefined;

/**
 * A spreadsheet runs a cell that begins with =, +, - or @, unless it is a plain number. An apostrophe in front keeps it
 * text. Text that would be read as having such an apostrophe gets one too.
 */
export const needsApostrophe = (text: string): boolean => /^(?!-\d+(\.\d+)?$)'*[=+\-@\t\r]|^'+\d+$/.test(text);

function cellText(cell: Cell): string {
  if (cell instanceof AsText) return `'${cell.text}`;
  const text = String(cell ?? '');
  return needsApostrophe(text) ? `'${text}` : text;
}

export const csvText = (rows: readonly (readonly Cell[])[]): string =>
  rows.length === 0
    ? ''
    : `${Papa.unparse(
        rows.map((row) => row.map(cellText)),
        { newline: '\n' },
      )}\n`;

/** A spreadsheet takes a file for UTF-8 only if it has a byte-order mark, which plain ASCII can do without. */
export const csvFile = (name: string, text: string): InputFile => ({
  name,
  bytes: toUtf8(/[\xa0-\xff]/.test(text) ? `\ufeff${text}` : text),
});
