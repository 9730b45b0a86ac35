// The print stream is the record. Paper, text and PDF are all derived from it.
import { toUtf8 } from '../common/text.ts';
import { EBCDIC_BLANK, fromEbcdic, writeEbcdic } from '../diskette/ebcdic.ts';

/** NL, in Unicode and in EBCDIC. */
const [NEW_LINE, NEW_LINE_CODE] = ['\x85', 0x15];
export const FORM_FEED = 0x0c;

/** A ruled box or a legend, measured in lines and columns of the printer. */
export interface Preprinted {
  readonly row: number;
  readonly column: number;
  readonly rows: number;
  readonly width: number;
  readonly text?: string;
  /** A serial is the number that the stationer printed on each form. */
  readonly style: 'box' | 'title' | 'legend' | 'stamp' | 'perforation' | 'serial';
}

/** The paper in the printer. */
export interface PaperForm {
  /** As the operator is asked for it. */
  readonly name: string;
  readonly columns: number;
  /** At six to the inch. */
  readonly lines: number;
  /** Characters to the inch. */
  readonly pitch: 10 | 15;
  /** Absent on green-bar stock. */
  readonly preprinted?: readonly Preprinted[];
}

export const STOCK_PAPER: PaperForm = { name: 'stock paper', columns: 132, lines: 66, pitch: 10 };
export const STOCK_PAPER_COMPRESSED: PaperForm = { ...STOCK_PAPER, columns: 198, pitch: 15 };

export type Page = readonly string[];

export interface Printout {
  /** The report's name in jobs and in file names. */
  readonly report: string;
  readonly title: string;
  readonly form: PaperForm;
  /** EBCDIC. NL ends each line and FF each page. */
  readonly stream: Uint8Array;
  /** For numbered forms, the number on each page. */
  readonly serials?: readonly number[];
  /** The batch that it is of, if it is of one. */
  readonly batch?: number;
  /** The name of the company that it is of. */
  readonly company?: string;
}

/** Leaves out the blanks at the end of each line, and the empty lines at the end of the page. Gives where it ends. */
function writePage(lines: Page, bytes: Uint8Array, start: number): number {
  let [at, lastPrinted] = [start, start];
  for (const line of lines) {
    const lineStart = at;
    writeEbcdic(line, bytes, at);
    at += line.length;
    while (at > lineStart && bytes[at - 1] === EBCDIC_BLANK) at--;
    if (at > lineStart) lastPrinted = at + 1;
    bytes[at++] = NEW_LINE_CODE;
  }
  bytes[lastPrinted] = FORM_FEED;
  return lastPrinted + 1;
}

export function printout(report: string, title: string, form: PaperForm, pages: readonly Page[]): Printout {
  let size = 0;
  for (const lines of pages) {
    if (lines.findLastIndex((line) => line !== '') >= form.lines || lines.some((line) => line.length > form.columns)) {
      throw new Error(`A page of ${report} does not fit on ${form.name}`);
    }
    size = lines.reduce((bytes, line) => bytes + line.length + 1, size + 1);
  }
  const bytes = new Uint8Array(size);
  const stream = bytes.subarray(
    0,
    pages.reduce((at, lines) => writePage(lines, bytes, at), 0),
  );
  return { report, title, form, stream };
}

export function joined(first: Printout, ...more: readonly Printout[]): Printout {
  if (more.length === 0) return first;
  const pieces = [first, ...more];
  const stream = new Uint8Array(pieces.reduce((length, piece) => length + piece.stream.length, 0));
  let at = 0;
  for (const piece of pieces) {
    stream.set(piece.stream, at);
    at += piece.stream.length;
  }
  return { ...first, stream, serials: first.serials && pieces.flatMap(({ serials = [] }) => serials) };
}

const withoutLastFeed = (stream: Uint8Array): Uint8Array =>
  stream.subarray(0, stream.at(-1) === FORM_FEED ? -1 : undefined);

/** LF ends each line, and a form feed stands between pages. */
export const streamText = (stream: Uint8Array): string =>
  fromEbcdic(withoutLastFeed(stream)).replaceAll(NEW_LINE, '\n');

const TEXT_CODES = Uint8Array.from(streamText(Uint8Array.from({ length: 256 }, (_, code) => code)), (character) =>
  character.charCodeAt(0),
);

/** The same text in UTF-8. A year's printouts are many megabytes, so plain ASCII goes from byte to byte. */
export function streamUtf8(stream: Uint8Array): Uint8Array {
  const [source, codes] = [withoutLastFeed(stream), TEXT_CODES];
  const bytes = new Uint8Array(source.length);
  let all = 0;
  for (let at = 0; at < bytes.length; at++) all |= bytes[at] = codes[source[at] ?? 0] ?? 0;
  return all < 0x80 ? bytes : toUtf8(streamText(stream));
}

export const streamPages = (stream: Uint8Array): Page[] =>
  streamText(stream)
    .split('\f')
    .map((page) => page.replace(/\n$/, '').split('\n'));
