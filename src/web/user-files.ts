import { refuse } from '../common/refusal.ts';
import { LARGEST_IMAGE } from '../diskette/geometry.ts';
import { tooLarge } from '../diskette/messages.ts';
import { readingFile } from '../input/job-error.ts';
import { LIMITS } from '../input/limits.ts';
import type { InputFile } from '../input/text-file.ts';
import { element } from './dom.ts';

/** Long enough for any browser to have begun the download. */
const LINK_LIFE = 60_000;

export function download({ name, bytes }: InputFile): void {
  const href = URL.createObjectURL(new Blob([bytes as Uint8Array<ArrayBuffer>], { type: 'application/octet-stream' }));
  element('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), LINK_LIFE);
}

export const isImageFile = ({ name }: { name: string }): boolean => /\.(imd|zip)$/i.test(name);

/** A file that is too large is refused before any of it is read. */
export async function readUserFile(file: File): Promise<InputFile> {
  const most = isImageFile(file) ? LARGEST_IMAGE : LIMITS['bytes in a file'];
  if (file.size > most) readingFile(file.name, () => refuse(tooLarge('The file', most)));
  return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
}

export function chooseFiles(accept?: string): Promise<File[]> {
  const input = element('input', { type: 'file', multiple: true, accept });
  return new Promise((resolve) => {
    for (const event of ['change', 'cancel'])
      input.addEventListener(event, () => resolve(Array.from(input.files ?? [])));
    input.click();
  });
}
