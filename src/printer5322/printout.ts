// The print stream is the record. Paper, text and PDF are all derived from it.
import { fromEbcdic, writeEbcdic } from '../diskette/ebcdic.ts';

export const NEW_LINE = 0x15;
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
  /** The batch whose checks they are. */
  readonly batch?: number;
}

export function printout(report: string, title: string, form: PaperForm, pages: readonly Page[]): Printout {
  const trimmed = pages.map((page) => {
    const lines = page.map((line) => line.trimEnd());
    while (lines.at(-1) === '') lines.pop();
    if (lines.length > form.lines || lines.some((line) => line.length > form.columns)) {
      throw new Error(`A page of ${report} does not fit on ${form.name}`);
    }
    return lines;
  });
  const size = trimmed.reduce((total, lines) => lines.reduce((bytes, line) => bytes + line.length + 1, total + 1), 0);
  const stream = new Uint8Array(size);
  let at = 0;
  for (const lines of trimmed) {
    for (const line of lines) {
      writeEbcdic(line, stream, at);
      at += line.length;
      stream[at++] = NEW_LINE;
    }
    stream[at++] = FORM_FEED;
  }
  return { report, title, form, stream };
}

export function joined(first: Printout, more: Printout): Printout {
  const stream = new Uint8Array(first.stream.length + more.stream.length);
  stream.set(first.stream);
  stream.set(more.stream, first.stream.length);
  return { ...first, stream, serials: first.serials && [...first.serials, ...(more.serials ?? [])] };
}

/** LF ends each line, and a form feed stands between pages. */
export function streamText(stream: Uint8Array): string {
  const end = stream.at(-1) === FORM_FEED ? -1 : undefined;
  return fromEbcdic(stream.subarray(0, end)).replaceAll('\x85', '\n');
}

export const streamPages = (stream: Uint8Array): Page[] =>
  streamText(stream)
    .split('\f')
    .map((page) => page.replace(/\n$/, '').split('\n'));
