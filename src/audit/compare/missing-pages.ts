// Whole pages that only one printout has are one difference, and not one for each of their words.
import { groupBy } from '../../common/lists.ts';
import type { Hunk } from './align.ts';
import type { Difference } from './difference.ts';
import type { Word } from './words.ts';

type Side = 'old' | 'now';

/** Checks begin and end with like words, so a gap can be found a few words off. It is slid to where a page begins. */
function slidToPage(words: readonly Word[], start: number, length: number, [earliest, latest]: number[]): number {
  const beginsPage = (at: number): boolean => words[at]?.page !== words[at - 1]?.page;
  const repeats = (at: number): boolean => words[at]?.key === words[at + length]?.key;
  for (let at = start; at >= (earliest ?? 0); at--) {
    if (beginsPage(at)) return at;
    if (!repeats(at - 1)) break;
  }
  for (let at = start; at + length <= (latest ?? words.length); at++) {
    if (beginsPage(at)) return at;
    if (!repeats(at)) break;
  }
  return start;
}

/** A scan's misreadings beside a gap come in the same hunk, but they are few. */
const isGap = (many: readonly Word[], few: readonly Word[]): boolean => few.length * 10 < many.length;

/** Takes the whole pages of one side out of the hunks. */
export function withoutMissingPages(
  side: Side,
  words: readonly Word[],
  hunks: readonly Hunk<Word>[],
): { hunks: Hunk<Word>[]; missing: Difference[] } {
  const [other, at] = side === 'old' ? (['now', 'oldAt'] as const) : (['old', 'newAt'] as const);
  const wordsOnPage = groupBy(words, ({ page }) => page);
  const missing: Difference[] = [];
  const rest = hunks.map((hunk, index) => {
    if (wordsOnPage.size < 2 || !isGap(hunk[side], hunk[other])) return hunk;
    const [before, after, { length }] = [hunks[index - 1], hunks[index + 1], hunk[side]];
    const room = [before ? before[at] + before[side].length : 0, after?.[at] ?? words.length];
    const start = hunk[other].length === 0 ? slidToPage(words, hunk[at], length, room) : hunk[at];
    const gap = groupBy(words.slice(start, start + length), ({ page }) => page);
    const whole = new Set(
      [...gap].filter(([page, { length: count }]) => count === wordsOnPage.get(page)?.length).map(([page]) => page),
    );
    if (whole.size === 0) return hunk;
    const [lost = [], left = []] = [true, false].map((isLost) =>
      [...gap.values()].flat().filter(({ page }) => whole.has(page) === isLost),
    );
    const figures = lost.filter(({ isFigure }) => isFigure).length;
    missing.push({
      kind: 'pages',
      [side]: lost[0],
      missing: { last: lost.at(-1)?.page ?? 0, pages: whole.size, figures },
    });
    return { ...hunk, [side]: left };
  });
  return { hunks: rest, missing };
}
