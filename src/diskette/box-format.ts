// How the box lies in a store: one entry that lists the diskettes, and one for each chunk of each image.
import { refuse } from '../common/refusal.ts';
import { imageOf, type Diskette } from './diskette.ts';
import type { Medium } from './geometry.ts';
import * as messages from './messages.ts';

export const DRIVES = [1, 2, 3] as const;
export type Drive = (typeof DRIVES)[number];
/** Drives 1 and 2 take diskettes. */
export const FIXED_DISK_DRIVE = 3;

export interface BoxContents {
  readonly diskettes: readonly Diskette[];
  /** The key of the diskette in each drive. */
  readonly drives: Readonly<Partial<Record<Drive, number>>>;
  /** Keys are never used twice, so that a program cannot take a new diskette for a deleted one. */
  readonly nextKey: number;
}

const EMPTY_BOX: BoxContents = { diskettes: [], drives: {}, nextKey: 1 };

const LIST_KEY = 'box';
const BOX_VERSION = 1;

interface StoredList extends Omit<BoxContents, 'diskettes'> {
  readonly version: number;
  readonly diskettes: readonly (Omit<Diskette, 'contents'> & { readonly medium: Medium | 'foreign' })[];
}

const piecesOf = (diskette: Diskette | undefined): ReadonlyMap<number, Uint8Array> =>
  diskette ? (imageOf(diskette)?.chunks ?? new Map([[0, diskette.contents as Uint8Array]])) : new Map();

/** What must be stored to turn one state of the box into another. */
export function boxChanges(before: BoxContents, after: BoxContents): Map<string, unknown> {
  const diskettes = after.diskettes.map((diskette) => {
    const { key, name, writeProtected, exportedAt, changedSinceExport } = diskette;
    return {
      key,
      name,
      writeProtected,
      exportedAt,
      changedSinceExport,
      medium: imageOf(diskette)?.medium ?? 'foreign',
    };
  });
  const changes = new Map<string, unknown>([[LIST_KEY, { ...after, version: BOX_VERSION, diskettes }]]);
  for (const key of new Set([...before.diskettes, ...after.diskettes].map((diskette) => diskette.key))) {
    const [old, now] = [before, after].map((box) => box.diskettes.find((diskette) => diskette.key === key));
    if (old?.contents === now?.contents) continue;
    const [oldPieces, pieces] = [piecesOf(old), piecesOf(now)];
    for (const number of oldPieces.keys()) if (!pieces.has(number)) changes.set(`${key}/${number}`, undefined);
    for (const [number, piece] of pieces) if (oldPieces.get(number) !== piece) changes.set(`${key}/${number}`, piece);
  }
  return changes;
}

export function boxFrom(entries: ReadonlyMap<string, unknown>): BoxContents {
  const list = entries.get(LIST_KEY) as StoredList | undefined;
  if (!list) return EMPTY_BOX;
  if (list.version > BOX_VERSION) refuse(messages.newerBox());
  const diskettes = list.diskettes.map(({ medium, ...diskette }): Diskette => {
    const chunks = new Map<number, Uint8Array>();
    for (const [key, value] of entries) {
      if (key.startsWith(`${diskette.key}/`)) chunks.set(Number(key.split('/')[1]), value as Uint8Array);
    }
    return { ...diskette, contents: medium === 'foreign' ? (chunks.get(0) ?? new Uint8Array()) : { medium, chunks } };
  });
  return { diskettes, drives: list.drives, nextKey: list.nextKey };
}
