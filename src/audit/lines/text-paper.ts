import { messageLine, type Message } from '../../common/refusal.ts';
import { fromLatin1 } from '../../diskette/ebcdic.ts';
import { inFile } from '../../input/job-error.ts';
import type { InputFile } from '../../input/text-file.ts';
import type { PaperText } from '../result.ts';
import { readPrintout, type Notify, type PrintFormat, type PrintedLine } from './read.ts';

export interface ReadPaper extends PaperText {
  /** What was assumed about the file, or left out of it. */
  readonly notices: readonly string[];
}

/** The page reads a PDF once, and audits it again after each correction. */
export interface Paper {
  readonly file: InputFile;
  readonly text: ReadPaper;
}

/** The standard lets the mark come anywhere in the first kilobyte. */
export const isPdf = (bytes: Uint8Array): boolean => /%PDF-\d/.test(fromLatin1(bytes.subarray(0, 1024)));

/** Puts the file's name on the reader's notices and refusals. */
export async function readNamed(
  name: string,
  read: (notify: Notify) => PrintedLine[] | Promise<PrintedLine[]>,
): Promise<ReadPaper> {
  const notices: string[] = [];
  try {
    const lines = await read((notice: Message) => void notices.push(`${name}: ${messageLine(notice)}`));
    return { name, lines, notices };
  } catch (error) {
    throw inFile(name, error);
  }
}

/** Any paper but a PDF. It is apart from `readPaper`, so that a worker can be built without pdf.js. */
export const readTextPaper = ({ name, bytes }: InputFile, format?: PrintFormat): Promise<ReadPaper> =>
  readNamed(name, (notify) => readPrintout(bytes, format, notify));
