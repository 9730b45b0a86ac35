// An amount can change its meaning with no change to the words, by moving from Debit to Credit.
import { groupBy } from '../../common/lists.ts';
import type { Difference } from './difference.ts';
import { isAmount, type Word } from './words.ts';

/** A retyped or scanned column wanders by this much. */
const DRIFT = 3;
/** Cells between tabs are taken to be this far apart. */
const CELL_WIDTH = 10;

/** A word and its match, with where each ends. Figures are set by their right edge. */
interface Placed {
  readonly old: Word;
  readonly now: Word;
  readonly oldEnd: number;
  readonly newEnd: number;
}

/** Only a word that is set apart from the one before it shows a column. */
function endOf({ text, column, length }: Word): number | undefined {
  const before = text.slice(0, column - 1);
  if (text.includes('\t')) return /\t *$/.test(before) ? before.split('\t').length * CELL_WIDTH : undefined;
  return before.endsWith('  ') ? column + length : undefined;
}

function placed([old, now]: readonly [Word, Word]): Placed[] {
  const [oldEnd, newEnd] = [endOf(old), endOf(now)];
  const areAlike = old.text.includes('\t') === now.text.includes('\t');
  return areAlike && oldEnd !== undefined && newEnd !== undefined ? [{ old, now, oldEnd, newEnd }] : [];
}

/** Where the other words of a column went. Its headings are believed before its amounts. */
function usualEnd(column: readonly Placed[], subject: Placed, end: 'oldEnd' | 'newEnd'): number | undefined {
  const others = column.filter((other) => other !== subject);
  const headings = others.filter(({ old }) => !old.isFigure);
  const ends = groupBy(headings.length > 0 ? headings : others, (other) => other[end]);
  return [...ends].sort(([, a], [, b]) => b.length - a.length)[0]?.[0];
}

function movedOnPage(words: readonly Placed[]): Difference[] {
  const [byOldEnd, byNewEnd] = [groupBy(words, ({ oldEnd }) => oldEnd), groupBy(words, ({ newEnd }) => newEnd)];
  const shift = ({ oldEnd, newEnd }: Placed): number => newEnd - oldEnd;
  const isFar = (usual: number | undefined, end: number): boolean =>
    usual !== undefined && Math.abs(usual - end) > DRIFT;
  const staysPut = words.filter((word) => shift(word) === 0).length * 2 > words.length;
  const isInOtherColumn = (word: Placed): boolean =>
    isFar(usualEnd(byOldEnd.get(word.oldEnd) ?? [], word, 'newEnd'), word.newEnd) &&
    isFar(usualEnd(byNewEnd.get(word.newEnd) ?? [], word, 'oldEnd'), word.oldEnd);
  return [...groupBy(words, ({ old }) => old.line).values()].flatMap((line) =>
    line.flatMap((word, index): Difference[] => {
      if (!isAmount(word.old) || (staysPut && shift(word) === 0)) return [];
      // More blanks early in a line push all the rest of it along, and some of that then stands in no column.
      const goesAlong = (other: Placed | undefined): boolean =>
        other !== undefined && !isFar(shift(other), shift(word));
      const hasMoved = !goesAlong(line[index - 1]) && line.slice(index).filter(goesAlong).every(isInOtherColumn);
      return hasMoved ? [{ kind: 'figure', old: word.old, now: word.now, hasMoved }] : [];
    }),
  );
}

/** Without form feeds a whole file is one page, so it is taken a page's worth of lines at a time. */
const LINES_TOGETHER = 132;

/** The amounts that left one column for another, on pages where both printouts still have their columns. */
export function movedAmounts(matches: Iterable<readonly [Word, Word]>): Difference[] {
  const pages = groupBy(
    [...matches].flatMap(placed),
    ({ old }) => `${old.page} ${Math.floor(old.line / LINES_TOGETHER)}`,
  );
  return [...pages.values()].flatMap(movedOnPage);
}
