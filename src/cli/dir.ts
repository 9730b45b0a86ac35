import { basename, dirname } from 'node:path';
import { directoryLines, directoryOf, fileNamed, viewLines } from '../diskette/directory.ts';
import { importImage } from '../diskette/interchange.ts';
import { readingFile } from '../input/job-error.ts';
import { readImageFile, realPlace, withFile } from './files.ts';
import { intoFolder } from './output-folder.ts';
import { say } from './terminal.ts';

export async function dir(
  path: string,
  name: string | undefined,
  { hex, save }: { hex?: boolean; save?: string },
): Promise<void> {
  const directory = readingFile(path, () => directoryOf(importImage(readImageFile(path).bytes).contents));
  if (name === undefined) return say(directoryLines(directory));
  const file = readingFile(path, () => fileNamed(directory, name));
  if (save === undefined) return say(readingFile(path, () => viewLines(file, hex ? 'hex' : 'text')));
  const { bytes, problems } = readingFile(path, () => file.read());
  const place = withFile(save, 'written', () => realPlace(save));
  await intoFolder({ out: dirname(place), inputs: [path] }, (folder) => folder.write(basename(place), bytes));
  say(problems.map((problem) => `! ${problem}`));
}
