// The text layer of a PDF. It is imported on demand, since pdf.js is large.
// Only text is taken. The scripts that a PDF can hold are run by pdf.js's viewer and annotation layer, which we never make.
import { getDocumentProxy } from 'unpdf';
import { Refusal, refuse } from '../../common/refusal.ts';
import { checkLimit } from '../../input/limits.ts';
import * as messages from './messages.ts';
import { layOut, type Piece } from './page-layout.ts';
import { numberedLines, type Notify, type PrintedLine } from './read.ts';

export type PageProgress = (done: number, total: number) => void | Promise<void>;

const MOST_PAGES = 10_000;

type PdfDocument = Awaited<ReturnType<typeof getDocumentProxy>>;

async function piecesOn(document: PdfDocument, number: number): Promise<Piece[]> {
  const page = await document.getPage(number);
  const { items } = await page.getTextContent();
  page.cleanup();
  return items.flatMap((item) => {
    if (!('str' in item) || item.str.trim() === '') return [];
    const [a = 1, b = 0, c = 0, d = 1, x = 0, y = 0] = item.transform as number[];
    // A PDF's y runs up the page.
    const piece = {
      text: item.str.trim(),
      x,
      y: -y,
      width: item.width,
      size: Math.hypot(c, d),
      angle: Math.atan2(-b, a),
    };
    return [piece.x, piece.y, piece.width, piece.size, piece.angle].every(Number.isFinite) ? [piece] : [];
  });
}

/** pdf.js has many errors for a damaged file, and none of them is a fault of ours. */
async function orRefused<Result>(work: Promise<Result>): Promise<Result> {
  try {
    return await work;
  } catch (error) {
    const { name, message: cause } = error as Error;
    throw new Refusal(name === 'PasswordException' ? messages.lockedPdf() : messages.badPdf(cause));
  }
}

export async function readPdf(bytes: Uint8Array, notify: Notify, progress?: PageProgress): Promise<PrintedLine[]> {
  checkLimit('bytes in a file', bytes.length);
  // pdf.js takes the bytes for its own. Without stopAtErrors it would leave out damaged text and say nothing.
  const options = { verbosity: 0, isEvalSupported: false, disableFontFace: true, stopAtErrors: true };
  const document = await orRefused(getDocumentProxy(new Uint8Array(bytes), options));
  try {
    if (document.numPages > MOST_PAGES) refuse(messages.tooManyPages(MOST_PAGES));
    const pages: string[][] = [];
    let characters = 0;
    while (pages.length < document.numPages) {
      await progress?.(pages.length, document.numPages);
      const lines = layOut(await orRefused(piecesOn(document, pages.length + 1)));
      characters += lines.reduce((count, line) => count + line.length, 0);
      checkLimit('bytes in a file', characters);
      pages.push(lines);
    }
    const empty = pages.flatMap((lines, index) => (lines.length === 0 ? [index + 1] : []));
    if (empty.length === pages.length) refuse(messages.noTextLayer());
    if (empty.length > 0) notify(messages.pagesWithoutText(empty));
    return numberedLines(pages);
  } finally {
    await document.destroy();
  }
}
