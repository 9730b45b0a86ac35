// An old printout, in whichever form it has survived, as pages of lines.
import { EBCDIC_BLANK, fromEbcdic } from '../../diskette/ebcdic.ts';
import { checkLimit } from '../../input/limits.ts';
import { textOf } from '../../input/text-file.ts';

export const PRINT_FORMATS = ['text', 'carriage-control', 'ebcdic'] as const;
export type PrintFormat = (typeof PRINT_FORMATS)[number];

export interface PrintedLine {
  readonly page: number;
  readonly line: number;
  readonly text: string;
}

const SAMPLE = 65_536;

/** Its blanks are 40 hex, which in ASCII is the rare @. */
function isEbcdic(bytes: Uint8Array): boolean {
  const sample = bytes.subarray(0, SAMPLE);
  const count = (...codes: number[]): number => sample.filter((byte) => codes.includes(byte)).length;
  return count(EBCDIC_BLANK, 0x15) > count(0x20, 0x0a, 0x00);
}

function hasCarriageControl(text: string): boolean {
  return !text.includes('\f') && !/^[^ 01+\-\n]/m.test(text) && /^(1(?!\d)|0(?![\d.]))/m.test(text);
}

/** Later characters strike over earlier ones, but a blank leaves what is there. */
const overprinted = (under: string, over: string): string =>
  Array.from({ length: Math.max(under.length, over.length) }, (_, at) =>
    over.charAt(at).trim() === '' || (over[at] === '_' && under.charAt(at).trim()) ? (under[at] ?? ' ') : over[at],
  ).join('');

const BLANK_LINES_BEFORE: Readonly<Record<string, string[]>> = { '0': [''], '-': ['', ''] };

function carriageControlPages(text: string): string[][] {
  const pages: string[][] = [];
  for (const record of text.replace(/\n$/, '').split('\n')) {
    const [control, line] = [record.charAt(0), record.slice(1)];
    if (control === '1' || pages.length === 0) pages.push([]);
    const page = pages.at(-1) ?? [];
    if (control === '+') page.push(overprinted(page.pop() ?? '', line));
    else page.push(...(BLANK_LINES_BEFORE[control] ?? []), line);
  }
  return pages;
}

const textPages = (text: string): string[][] =>
  text
    .replace(/^\f|\f\n?$/g, '')
    .split('\f')
    .map((page) => page.split('\n'));

export function readPrintout(bytes: Uint8Array, format?: PrintFormat): PrintedLine[] {
  checkLimit('bytes in a file', bytes.length);
  const ebcdic = format ? format === 'ebcdic' : isEbcdic(bytes);
  const text = ebcdic ? fromEbcdic(bytes).replace(/\r*[\x85\n]/g, '\n') : textOf(bytes);
  const controlled = format && !ebcdic ? format === 'carriage-control' : hasCarriageControl(text);
  // Fixed-length records are padded with blanks that were never printed. In plain text a blank is the file's own.
  const shown = (line: string): string =>
    ebcdic || controlled ? line.split('\r').reduce(overprinted).trimEnd() : line;
  return (controlled ? carriageControlPages(text) : textPages(text)).flatMap((lines, page) => {
    const printed = lines.map(shown);
    const length = Math.max(1, printed.findLastIndex((line) => line !== '') + 1);
    return printed.slice(0, length).map((line, index) => ({ page: page + 1, line: index + 1, text: line }));
  });
}
