// An old printout, in whichever form it has survived, as pages of lines.
import { refuse, type Message } from '../../common/refusal.ts';
import { EBCDIC_BLANK, fromEbcdic } from '../../diskette/ebcdic.ts';
import { checkLimit } from '../../input/limits.ts';
import { textOf } from '../../input/text-file.ts';
import * as messages from './messages.ts';
import { carriageControlPages, fixedRecords, hasCarriageControl, overprinted } from './spool.ts';

export const PRINT_FORMATS = ['text', 'carriage-control', 'ebcdic'] as const;
export type PrintFormat = (typeof PRINT_FORMATS)[number];

export interface PrintedLine {
  readonly page: number;
  readonly line: number;
  readonly text: string;
}

export type Notify = (notice: Message) => void;

const SAMPLE = 65_536;

/** Its blanks are 40 hex, which in ASCII is the rare @. */
function isEbcdic(bytes: Uint8Array): boolean {
  const counts = new Uint32Array(256);
  for (const byte of bytes.subarray(0, SAMPLE)) counts[byte] = (counts[byte] ?? 0) + 1;
  const count = (...codes: number[]): number => codes.reduce((sum, code) => sum + (counts[code] ?? 0), 0);
  return count(EBCDIC_BLANK, 0x15) > count(0x20, 0x0a, 0x00);
}

/** The first bytes of PNG, JPEG, GIF and both orders of TIFF. */
const PICTURE_MARKS = ['\x89PNG', '\xff\xd8\xff', 'GIF8', 'II*\0', 'MM\0*'];
const isPicture = (bytes: Uint8Array): boolean =>
  PICTURE_MARKS.some((mark) => String.fromCharCode(...bytes.subarray(0, mark.length)) === mark);

/** A backspace makes the next character bold or underlined. */
const withoutBackspaces = (text: string): string =>
  text.includes('\b') ? text.replace(/([^\n])[\b]_/g, '$1').replace(/[^\n][\b]/g, '') : text;

const textPages = (records: readonly string[]): string[][] =>
  records
    .join('\n')
    .replace(/^\f|\f$/g, '')
    .split('\f')
    .map((page) => page.split('\n'));

/** A page keeps its first line even if that is blank, and loses the blank ones at its foot. */
export const numberedLines = (pages: readonly (readonly string[])[]): PrintedLine[] =>
  pages.flatMap((lines, page) => {
    const length = Math.max(1, lines.findLastIndex((line) => line !== '') + 1);
    return Array.from({ length }, (_, index) => ({ page: page + 1, line: index + 1, text: lines[index] ?? '' }));
  });

export function readPrintout(bytes: Uint8Array, format?: PrintFormat, notify?: Notify): PrintedLine[] {
  checkLimit('bytes in a file', bytes.length);
  if (isPicture(bytes)) refuse(messages.isPicture());
  const ebcdic = format ? format === 'ebcdic' : isEbcdic(bytes);
  const decoded = ebcdic ? fromEbcdic(bytes).replace(/\r*[\x85\n]/g, '\n') : textOf(bytes);
  const text = withoutBackspaces(decoded).replace(/\n$/, '');
  const fixed = format === 'text' || text.includes('\n') ? undefined : fixedRecords(text);
  const records = fixed ?? text.split('\n');
  const controlled = format && !ebcdic ? format === 'carriage-control' : hasCarriageControl(records);
  if (fixed) notify?.(messages.takenAsFixed(fixed[0]?.length ?? 0));
  if (controlled && format !== 'carriage-control') notify?.(messages.takenAsControlled());
  // Fixed-length records are padded with blanks that were never printed. In plain text a blank is the file's own.
  const shown = (line: string): string =>
    ebcdic || controlled || fixed ? line.split('\r').reduce(overprinted).trimEnd() : line;
  const pages = controlled ? carriageControlPages(records) : textPages(records);
  return numberedLines(pages.map((lines) => lines.map(shown)));
}
