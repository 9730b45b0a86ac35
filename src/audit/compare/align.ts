import { diffArrays } from 'diff';

/** A stretch in which two lists differ. `oldAt` and `newAt` are where it starts in each. */
export interface Hunk<Item> {
  readonly old: readonly Item[];
  readonly now: readonly Item[];
  readonly oldAt: number;
  readonly newAt: number;
}

/** The search takes time by the square of this. Past it, the lists are set against each other place by place. */
const MOST_EDITS = 2000;

export function align<Item>(old: readonly Item[], now: readonly Item[], keyOf: (item: Item) => string): Hunk<Item>[] {
  const [oldKeys, newKeys] = [old.map(keyOf), now.map(keyOf)];
  const changes = diffArrays(oldKeys, newKeys, { maxEditLength: MOST_EDITS });
  if (!changes) {
    return Array.from({ length: Math.max(old.length, now.length) }, (_, at) => at)
      .filter((at) => oldKeys[at] !== newKeys[at])
      .map((at) => ({
        old: old.slice(at, at + 1),
        now: now.slice(at, at + 1),
        oldAt: Math.min(at, old.length),
        newAt: Math.min(at, now.length),
      }));
  }
  const hunks: Hunk<Item>[] = [];
  let [oldAt, newAt] = [0, 0];
  let open: Hunk<Item> | undefined;
  for (const { added, removed, count } of changes) {
    if (added || removed) open ??= { old: [], now: [], oldAt, newAt };
    else if (open) {
      hunks.push({ ...open, old: old.slice(open.oldAt, oldAt), now: now.slice(open.newAt, newAt) });
      open = undefined;
    }
    if (!added) oldAt += count;
    if (!removed) newAt += count;
  }
  return open ? [...hunks, { ...open, old: old.slice(open.oldAt), now: now.slice(open.newAt) }] : hunks;
}

/** The items of a hunk, side by side. */
export const pairs = <Item>({ old, now }: Pick<Hunk<Item>, 'old' | 'now'>): [Item | undefined, Item | undefined][] =>
  Array.from({ length: Math.max(old.length, now.length) }, (_, at) => [old[at], now[at]]);
