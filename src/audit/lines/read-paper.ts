import type { InputFile } from '../../input/text-file.ts';
import type { PageProgress } from './pdf-text.ts';
import type { PrintFormat } from './read.ts';
import { isPdf, readNamed, readTextPaper, type Paper, type ReadPaper } from './text-paper.ts';

/** A paper is told by its bytes, and not by its name. */
export async function readPaper(
  file: InputFile,
  { format, progress }: { readonly format?: PrintFormat; readonly progress?: PageProgress } = {},
): Promise<ReadPaper> {
  if (!isPdf(file.bytes)) return readTextPaper(file, format);
  const { readPdf } = await import('./pdf-text.ts');
  return readNamed(file.name, (notify) => readPdf(file.bytes, notify, progress));
}

export async function readPapers(files: readonly InputFile[], progress?: PageProgress): Promise<Paper[]> {
  const papers: Paper[] = [];
  for (const file of files) papers.push({ file, text: await readPaper(file, { progress }) });
  return papers;
}
