// Whether two diskettes have the same bytes, and which of some that are coming in are in the box already.
import type { NewDiskette } from './box.ts';
import type { Diskette } from './diskette.ts';

const ABSENT = new Uint8Array();

/** An absent chunk is all zeros. */
function sameChunk(a: Uint8Array = ABSENT, b: Uint8Array = ABSENT): boolean {
  const [longer, other] = a.length < b.length ? [b, a] : [a, b];
  return a === b || longer.every((byte, index) => byte === (other[index] ?? 0));
}

export function sameContents(a: Diskette['contents'], b: Diskette['contents']): boolean {
  if (a instanceof Uint8Array || b instanceof Uint8Array)
    return a instanceof Uint8Array && b instanceof Uint8Array && a.length === b.length && sameChunk(a, b);
  const numbers = new Set([...a.chunks.keys(), ...b.chunks.keys()]);
  return a.medium === b.medium && [...numbers].every((number) => sameChunk(a.chunks.get(number), b.chunks.get(number)));
}

/**
 * Pairs each with a diskette that has the very same bytes, if there is one. None stands for two, so a backup is not
 * taken for its original; and those of the same name are paired first.
 */
export function twinsAmong(present: readonly Diskette[], coming: readonly NewDiskette[]): Map<NewDiskette, Diskette> {
  const twins = new Map<NewDiskette, Diskette>();
  const unpaired = new Set(present);
  for (const needsName of [true, false]) {
    for (const diskette of coming.filter((each) => !twins.has(each))) {
      const twin = [...unpaired].find(
        ({ name, contents }) => (!needsName || name === diskette.name) && sameContents(contents, diskette.contents),
      );
      if (!twin) continue;
      twins.set(diskette, twin);
      unpaired.delete(twin);
    }
  }
  return twins;
}
