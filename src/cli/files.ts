// The command line's dealings with the file system.
import {
  closeSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { message, refuse } from '../common/refusal.ts';
import { tooLarge } from '../diskette/messages.ts';
import { LARGEST_IMAGE } from '../diskette/imagedisk.ts';
import { readingFile } from '../input/job-error.ts';
import { LIMITS } from '../input/limits.ts';
import type { InputFile } from '../input/text-file.ts';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of its path is not a folder',
  EEXIST: 'a file is in the way',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full',
};
const cannot = message('J5020', (action: string, cause: string) => `It cannot be ${action}: ${cause}`);

/** Turns the system's error into one that names the file and the cause. */
export function withFile<Result>(path: string, action: 'read' | 'written', work: () => Result): Result {
  return readingFile(path, () => {
    try {
      return work();
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === undefined) throw error;
      return refuse(cannot(action, CAUSES[code] ?? code));
    }
  });
}

export const exists = (path: string): boolean =>
  withFile(path, 'read', () => statSync(path, { throwIfNoEntry: false }) !== undefined);

/** A file that is too large is refused before any of it is read. */
export const readInput = (name: string, most: number = LIMITS['bytes in a file']): InputFile =>
  withFile(name, 'read', () =>
    statSync(name).size > most
      ? refuse(tooLarge('The file', most))
      : { name, bytes: new Uint8Array(readFileSync(name)) },
  );

export const readImageFile = (name: string): InputFile => readInput(name, LARGEST_IMAGE);

/** The old file stays whole until the new one is wholly on the disk. A link is followed, and the mode is kept. */
export function replaceFile(path: string, bytes: Uint8Array): void {
  withFile(path, 'written', () => {
    const target = exists(path) ? realpathSync(path) : path;
    const draft = `${target}.${process.pid}.tmp`;
    mkdirSync(dirname(target), { recursive: true });
    try {
      const file = openSync(draft, 'w', statSync(target, { throwIfNoEntry: false })?.mode);
      try {
        writeFileSync(file, bytes);
        fsyncSync(file);
      } finally {
        closeSync(file);
      }
      renameSync(draft, target);
    } finally {
      rmSync(draft, { force: true });
    }
  });
}
