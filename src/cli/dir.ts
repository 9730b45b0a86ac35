import { directoryLines, directoryOf, fileNamed, viewLines } from '../diskette/directory.ts';
import { importImage } from '../diskette/interchange.ts';
import { readingFile } from '../input/job-error.ts';
import { readImageFile, replaceFile } from './files.ts';
import { say } from './terminal.ts';

export function dir(path: string, name: string | undefined, { hex, save }: { hex?: boolean; save?: string }): void {
  readingFile(path, () => {
    const directory = directoryOf(importImage(readImageFile(path).bytes).contents);
    if (name === undefined) return say(directoryLines(directory));
    const file = fileNamed(directory, name);
    if (save === undefined) return say(viewLines(file, hex ? 'hex' : 'text'));
    const { bytes, problems } = file.read();
    replaceFile(save, bytes);
    say(problems.map((problem) => `! ${problem}`));
  });
}
