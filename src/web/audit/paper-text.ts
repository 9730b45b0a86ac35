import { isPdf, type ReadPaper } from '../../audit/lines/text-paper.ts';
import type { InputFile } from '../../input/text-file.ts';
import { inWorker } from './background.ts';
import type { Section } from './section.ts';

/** A PDF is slow to read, and a correction runs the audit again. */
const alreadyRead = new WeakMap<InputFile, ReadPaper>();

async function pdfText(section: Section, file: InputFile): Promise<ReadPaper> {
  const { default: PdfWorker } = await import('./pdf-worker.ts?worker&inline');
  return section.watch((progress) => inWorker<ReadPaper>(new PdfWorker(), 'readPdf', file, progress));
}

export async function paperText(section: Section, file: InputFile): Promise<ReadPaper> {
  const text =
    alreadyRead.get(file) ?? (await (isPdf(file.bytes) ? pdfText(section, file) : section.chore('readText', file)));
  alreadyRead.set(file, text);
  return text;
}
