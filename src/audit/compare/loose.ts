// For a scanned or retyped printout: spacing, page breaks and time stamps make no difference.
import type { PrintedLine } from '../lines/read.ts';
import { align, matches, pairs, type Hunk } from './align.ts';
import { movedAmounts } from './columns.ts';
import { unalignedNotes, type Difference } from './difference.ts';
import { withoutMissingPages } from './missing-pages.ts';
import { countedWords, isAmount, type Word } from './words.ts';

/** A scan may split a word or a figure, or run words together. It cannot move a digit from one figure to the next. */
function isOnlySpacing({ old, now }: Hunk<Word>): boolean {
  const [a, b] = [old, now].map((words) =>
    words
      .map(({ text, column, length }) => text.slice(column - 1, column - 1 + length))
      .join('')
      .toUpperCase(),
  );
  return a === b && (old.length === 1 || now.length === 1 || ![...old, ...now].some(isAmount));
}

/** In words. */
const LONGEST_FOLD = 60;

const onOneLine = (a: Word | undefined, b: Word | undefined): boolean => a?.page === b?.page && a?.line === b?.line;
const keysOf = (words: readonly Word[]): string => words.map(({ key }) => key).join(' ');

/** The rows that follow a folded cell's place, if they have its labels and amounts in its order, one amount to a row. */
function unfolds(folded: readonly Word[], rows: readonly Word[]): boolean {
  const parts = (words: readonly Word[]): string =>
    `${keysOf(words.filter((word) => !isAmount(word)))}|${keysOf(words.filter(isAmount))}`;
  const endsRow = (word: Word, index: number): boolean => !onOneLine(word, rows[index + 1]);
  return (
    parts(folded) === parts(rows) && rows.slice(0, -1).every((word, index) => isAmount(word) === endsRow(word, index))
  );
}

/** OCR may fold rows into one: "FIT FICA 32.33 13.30". Gives the place after the fold, if this hunk begins one. */
function foldEnd(old: readonly Word[], now: readonly Word[], { oldAt, newAt }: Hunk<Word>): number | undefined {
  for (const [folded, at, rows, rowsAt] of [
    [old, oldAt, now, newAt],
    [now, newAt, old, oldAt],
  ] as const) {
    let end = at;
    const isOnLine = (): boolean => onOneLine(folded[at], folded[end]);
    while (isOnLine() && !isAmount(folded[end]) && end - at < LONGEST_FOLD) end++;
    const labels = end - at;
    while (isOnLine() && isAmount(folded[end]) && end - at < LONGEST_FOLD) end++;
    const length = end - at;
    if (labels > 0 && length - labels > 1 && unfolds(folded.slice(at, end), rows.slice(rowsAt, rowsAt + length)))
      return oldAt + length;
  }
  return undefined;
}

function withoutFolds(old: readonly Word[], now: readonly Word[], hunks: readonly Hunk<Word>[]): Hunk<Word>[] {
  let folded = { oldEnd: -1, newEnd: -1 };
  return hunks.filter((hunk) => {
    const oldEnd = hunk.oldAt < folded.oldEnd ? undefined : foldEnd(old, now, hunk);
    if (oldEnd !== undefined) folded = { oldEnd, newEnd: hunk.newAt + oldEnd - hunk.oldAt };
    return hunk.oldAt + hunk.old.length > folded.oldEnd || hunk.newAt + hunk.now.length > folded.newEnd;
  });
}

function differencesIn({ old, now }: Hunk<Word>): Difference[] {
  return (['figure', 'word'] as const).flatMap((kind) => {
    const [a = [], b = []] = [old, now].map((words) =>
      words.filter(({ isFigure }) => isFigure === (kind === 'figure')),
    );
    return pairs({ old: a, now: b })
      .filter(([x, y]) => x?.key !== y?.key)
      .map(([x, y]) => ({ kind, old: x, now: y }));
  });
}

/** A hunk whose figures and words are each in their order has a figure under another label. */
function differencesOrReordering(hunk: Hunk<Word>): Difference[] {
  const found = differencesIn(hunk);
  if (found.length > 0) return found;
  return pairs(hunk).flatMap(([old, now]) =>
    old?.key === now?.key ? [] : [{ kind: old?.isFigure || now?.isFigure ? 'figure' : 'word', old, now }],
  );
}

/** Missing pages first, then figures, then words. */
export function looseDifferences(oldLines: readonly PrintedLine[], newLines: readonly PrintedLine[]): Difference[] {
  const [old, now] = [countedWords(oldLines), countedWords(newLines)];
  // Word by word through the whole, so that a line broken in another place still matches.
  const aligned = align(old, now, ({ key }) => key);
  const lessOld = withoutMissingPages('old', old, withoutFolds(old, now, aligned));
  const { hunks, missing } = withoutMissingPages('now', now, lessOld.hunks);
  const differences = hunks.filter((hunk) => !isOnlySpacing(hunk)).flatMap(differencesOrReordering);
  return [
    ...lessOld.missing,
    ...missing,
    ...unalignedNotes(hunks, (word) => word),
    ...differences.filter(({ kind }) => kind === 'figure'),
    ...movedAmounts(matches(old, now, aligned)),
    ...differences.filter(({ kind }) => kind === 'word'),
  ];
}
