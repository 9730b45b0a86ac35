import Papa from 'papaparse';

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
