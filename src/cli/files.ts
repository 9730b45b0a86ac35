// The command line's dealings with the file system.
import {
  closeSync,
  fchmodSync,
  fsyncSync,
  lstatSync,
  mkdirSync,
  openSync,
  readFileSync,
  readdirSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  rmdirSync,
  statSync,
  writeFileSync,
  type Stats,
} from 'node:fs';
import { basename, dirname, isAbsolute, join, resolve, sep } from 'node:path';
import { refuse } from '../common/refusal.ts';
import { tooLarge } from '../diskette/messages.ts';
import { LARGEST_IMAGE } from '../diskette/geometry.ts';
import { readingFile } from '../input/job-error.ts';
import { LIMITS } from '../input/limits.ts';
import type { InputFile } from '../input/text-file.ts';
import { brokenLink, cannot } from './messages.ts';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of its path is not a folder',
  EEXIST: 'a file is in the way',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full',
  ELOOP: 'its links go round in a circle',
  ENAMETOOLONG: 'its name is too long',
};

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

/** A small Buffer shares its memory with others, and is copied. A large one is not worth copying. */
const ownBytes = (read: Buffer): Uint8Array =>
  read.length === read.buffer.byteLength ? new Uint8Array(read.buffer) : new Uint8Array(read);

/** A file that is too large is refused before any of it is read. */
export const readInput = (name: string, most: number = LIMITS['bytes in a file']): InputFile =>
  withFile(name, 'read', () =>
    statSync(name).size > most ? refuse(tooLarge('The file', most)) : { name, bytes: ownBytes(readFileSync(name)) },
  );

export const readImageFile = (name: string): InputFile => readInput(name, LARGEST_IMAGE);

/** What has this name: a link itself, and not what it leads to. */
export const entryAt = (path: string): Stats | undefined => lstatSync(path, { throwIfNoEntry: false });

/** By its mode, so that it is respected even by a user whom the system would let write. */
export const isReadOnly = ({ mode }: Stats): boolean => (mode & 0o222) === 0;

/** Where a path leads once every link is followed, whether or not a file is there yet. */
export function realPlace(path: string): string {
  if (statSync(path, { throwIfNoEntry: false })) return realpathSync.native(path);
  if (dirname(path) === path) return path;
  const folder = realPlace(dirname(path));
  if (!entryAt(path)?.isSymbolicLink()) return join(folder, basename(path));
  const link = readlinkSync(path);
  const target = isAbsolute(link) ? link : folder + sep + link;
  // A drive that is not mounted looks like this, and making its folders would hide that.
  return exists(dirname(target)) ? realPlace(target) : refuse(brokenLink(link));
}

/** The same for every name of one file: through links, hard links, or a file system that ignores case. */
export function identityOf(path: string): string {
  const stats = statSync(path, { bigint: true, throwIfNoEntry: false });
  return stats && stats.ino !== 0n ? `${stats.dev}:${stats.ino}` : realPlace(path);
}

/** Makes a folder and those above it. The result takes away again those that were made and are still empty. */
export function makeFolder(path: string): () => void {
  const made: string[] = [];
  for (let folder = resolve(path); !entryAt(folder) && dirname(folder) !== folder; folder = dirname(folder))
    made.push(folder);
  mkdirSync(path, { recursive: true });
  return () => {
    for (const folder of made) if (entryAt(folder) && readdirSync(folder).length === 0) rmdirSync(folder);
  };
}

/** The old file stays whole until the new one is wholly on the disk, and its mode is kept. `path` is not a link. */
export function replaceFile(path: string, bytes: Uint8Array): void {
  const draft = `${path}.${process.pid}.tmp`;
  const mode = entryAt(path)?.mode;
  try {
    const file = openSync(draft, 'w', mode);
    try {
      // The mode given to `open` is cut down by the umask.
      if (mode !== undefined) fchmodSync(file, mode);
      writeFileSync(file, bytes);
      fsyncSync(file);
    } finally {
      closeSync(file);
    }
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}
