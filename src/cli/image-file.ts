// The one way in which a command changes a diskette's image.
import { accessSync, constants } from 'node:fs';
import { dirname } from 'node:path';
import { messageLine, refuse } from '../common/refusal.ts';
import { entryAt, exists, isReadOnly, makeFolder, readImageFile, realPlace, replaceFile, withFile } from './files.ts';
import { lockImage, type Lock } from './image-lock.ts';
import { imageChanged, otherNames, readOnlyImage } from './messages.ts';
import { warn } from './terminal.ts';

export interface ImageFile {
  readonly name: string;
  /** Absent if the image is yet to be made. */
  readonly bytes?: Uint8Array;
  readonly isProtected: boolean;
  replace(bytes: Uint8Array): void;
}

function isProtectedAt(path: string): boolean {
  const entry = entryAt(path);
  if (!entry) return false;
  try {
    accessSync(path, constants.W_OK);
    return isReadOnly(entry);
  } catch {
    return true;
  }
}

/** With no lock, the image can only be read. */
function imageFile(name: string, place: string, lock: Lock | undefined): ImageFile {
  const present = (): Uint8Array | undefined => (exists(name) ? readImageFile(name).bytes : undefined);
  const bytes = present();
  const isAsRead = (now = present()): boolean => (now && bytes ? Buffer.compare(now, bytes) === 0 : now === bytes);
  return {
    name,
    bytes,
    isProtected: !lock,
    replace: (changed) =>
      withFile(name, 'written', () => {
        if (!lock) refuse(readOnlyImage());
        // Other programs know nothing of our lock.
        if (!lock.isHeld() || !isAsRead()) refuse(imageChanged());
        const names = entryAt(place)?.nlink ?? 1;
        replaceFile(place, changed);
        if (names > 1) warn([`${name}: ${messageLine(otherNames())}`]);
      }),
  };
}

/** No other run can change the image between its being read and the end of `work`. */
export async function changingImage(name: string, work: (image: ImageFile) => Promise<void>): Promise<void> {
  const place = withFile(name, 'read', () => realPlace(name));
  if (isProtectedAt(place)) return work(imageFile(name, place, undefined));
  const unmake = withFile(name, 'written', () => makeFolder(dirname(place)));
  let lock: Lock | undefined;
  try {
    lock = await lockImage(place, name);
    await work(imageFile(name, place, lock));
  } finally {
    lock?.release();
    unmake();
  }
}
