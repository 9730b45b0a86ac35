import { diffArrays } from 'diff';

/** A stretch in which two lists differ. `oldAt` and `newAt` are where it starts in each. */
export interface Hunk<Item> {
  readonly old: readonly Item[];
  readonly now: readonly Item[];
  readonly oldAt: number;
  readonly newAt: number;
  /** The two sides have too little in common to be searched for what they share. */
  readonly isUnaligned?: boolean;
}

/** From `oldAt` and `newAt` up to, and not including, the ends. */
interface Span {
  readonly oldAt: number;
  readonly oldEnd: number;
  readonly newAt: number;
  readonly newEnd: number;
  readonly isUnaligned?: boolean;
}

type Place = readonly [oldAt: number, newAt: number];

/** The search for the fewest edits takes time by the square of their number. */
const FEW_EDITS = 200;
const MOST_EDITS = 2000;
/** So many items in a row make a landmark. Fewer are tried where there is no such run. */
const LANDMARK_LENGTHS = [12, 4, 1];

/** The most places that rise in both lists, from places that already rise in the old one. */
function inOrder(places: readonly Place[]): Place[] {
  interface Link {
    readonly place: Place;
    readonly before?: Link;
  }
  const ends: Link[] = [];
  for (const place of places) {
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((ends[middle]?.place[1] ?? 0) < place[1]) low = middle + 1;
      else high = middle;
    }
    ends[low] = { place, before: ends[low - 1] };
  }
  const chain: Place[] = [];
  for (let link = ends.at(-1); link; link = link.before) chain.push(link.place);
  return chain.reverse();
}

/** Each run of keys with where it starts, or -1 if it comes more than once. */
function runsIn(keys: readonly number[], from: number, to: number, length: number): Map<string, number> {
  const runs = new Map<string, number>();
  for (let at = from; at + length <= to; at++) {
    const run = keys.slice(at, at + length).join();
    runs.set(run, runs.has(run) ? -1 : at);
  }
  return runs;
}

class Aligner {
  readonly spans: Span[] = [];

  constructor(
    private readonly old: readonly number[],
    private readonly now: readonly number[],
  ) {}

  /** A long stretch is first divided at the runs that each side has once, so that each search stays short. */
  search(whole: Span, lengths = LANDMARK_LENGTHS): void {
    const span = this.trimmed(whole);
    const [oldCount, newCount] = [span.oldEnd - span.oldAt, span.newEnd - span.newAt];
    if (oldCount + newCount === 0) return;
    if (oldCount === 0 || newCount === 0) return void this.spans.push(span);
    const [length, ...shorter] = lengths;
    if (length === undefined) {
      if (!this.findEdits(span, MOST_EDITS)) this.spans.push({ ...span, isUnaligned: true });
    } else if (Math.abs(oldCount - newCount) > FEW_EDITS || !this.findEdits(span, FEW_EDITS)) {
      let { oldAt, newAt } = span;
      for (const [oldEnd, newEnd] of [...this.landmarks(span, length), [span.oldEnd, span.newEnd] as const]) {
        this.search({ oldAt, oldEnd, newAt, newEnd }, shorter);
        [oldAt, newAt] = [oldEnd + 1, newEnd + 1];
      }
    }
  }

  private trimmed({ oldAt, oldEnd, newAt, newEnd }: Span): Span {
    const { old, now } = this;
    const room = Math.min(oldEnd - oldAt, newEnd - newAt);
    let [first, last] = [0, 0];
    while (first < room && old[oldAt + first] === now[newAt + first]) first++;
    while (first + last < room && old[oldEnd - 1 - last] === now[newEnd - 1 - last]) last++;
    return { oldAt: oldAt + first, oldEnd: oldEnd - last, newAt: newAt + first, newEnd: newEnd - last };
  }

  /** Each is the middle of its run, since the ends of a run beside a gap may match by chance. */
  private landmarks({ oldAt, oldEnd, newAt, newEnd }: Span, length: number): Place[] {
    const inNew = runsIn(this.now, newAt, newEnd, length);
    const middle = length >> 1;
    const shared = [...runsIn(this.old, oldAt, oldEnd, length)].flatMap(([run, here]): Place[] => {
      const there = inNew.get(run) ?? -1;
      return here < 0 || there < 0 ? [] : [[here + middle, there + middle]];
    });
    return inOrder(shared);
  }

  private findEdits(span: Span, maxEditLength: number): boolean {
    let { oldAt, newAt } = span;
    const changes = diffArrays(this.old.slice(oldAt, span.oldEnd), this.now.slice(newAt, span.newEnd), {
      maxEditLength,
    });
    let start: Place | undefined;
    for (const { added, removed, count } of changes ?? []) {
      if (added || removed) start ??= [oldAt, newAt];
      else if (start) {
        this.spans.push({ oldAt: start[0], oldEnd: oldAt, newAt: start[1], newEnd: newAt });
        start = undefined;
      }
      if (!added) oldAt += count;
      if (!removed) newAt += count;
    }
    if (start) this.spans.push({ ...span, oldAt: start[0], newAt: start[1] });
    return changes !== undefined;
  }
}

export function align<Item>(old: readonly Item[], now: readonly Item[], keyOf: (item: Item) => string): Hunk<Item>[] {
  const numbers = new Map<string, number>();
  const numberOf = (item: Item): number => {
    const key = keyOf(item);
    return numbers.get(key) ?? numbers.set(key, numbers.size).size - 1;
  };
  const aligner = new Aligner(old.map(numberOf), now.map(numberOf));
  aligner.search({ oldAt: 0, oldEnd: old.length, newAt: 0, newEnd: now.length });
  return aligner.spans.map(({ oldAt, oldEnd, newAt, newEnd, isUnaligned }) => ({
    old: old.slice(oldAt, oldEnd),
    now: now.slice(newAt, newEnd),
    oldAt,
    newAt,
    isUnaligned,
  }));
}

/** The items of a hunk, side by side. */
export const pairs = <Item>({ old, now }: Pick<Hunk<Item>, 'old' | 'now'>): [Item | undefined, Item | undefined][] =>
  Array.from({ length: Math.max(old.length, now.length) }, (_, at) => [old[at], now[at]]);

/** The items outside the hunks, each with its match. */
export function* matches<Item>(
  old: readonly Item[],
  now: readonly Item[],
  hunks: readonly Hunk<Item>[],
): Generator<[Item, Item]> {
  let [oldAt, newAt] = [0, 0];
  for (const hunk of [...hunks, { old: [], now: [], oldAt: old.length, newAt: now.length }]) {
    while (oldAt < hunk.oldAt) yield [old[oldAt++] as Item, now[newAt++] as Item];
    [oldAt, newAt] = [oldAt + hunk.old.length, newAt + hunk.now.length];
  }
}
