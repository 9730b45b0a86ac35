// For a scanned or retyped printout: spacing, page breaks and time stamps make no difference.
import { plainQuotes } from '../../common/text.ts';
import { align, pairs, type Hunk } from './align.ts';
import type { Difference, Spot } from './difference.ts';
import type { PrintedLine } from './read.ts';

interface Word extends Spot {
  /** The same for 1,045.00 and 1045.00, and for either letter case. */
  readonly key: string;
  readonly isFigure: boolean;
}

const PAGE_NUMBER = /\bPage\s+\d+/i;
const STAMPS =
  /\bTime\s+\d\d?:\d\d(:\d\d)?(\s+Date\s+\d\d?\/\d\d?\/\d+)?|\d\d-\d\d-\d{4}\s+\d\d:\d\d:\d\d|\bPage\s+\d+|[-=_]{2,}/gi;
const FIGURE = /^\$?\**(-?)([\d,]*)(\.\d+)?([-+]?)$/;

function wordsOf(line: PrintedLine): Word[] {
  const bare = plainQuotes(line.text).replace(STAMPS, (stamp) => ' '.repeat(stamp.length));
  return [...bare.matchAll(/\S+/g)].map(({ 0: word, index }) => {
    const [, minus = '', whole, decimals = '', sign] = (/\d/.test(word) && FIGURE.exec(word)) || [];
    const key =
      whole === undefined
        ? word.toUpperCase()
        : `${sign === '-' ? sign : minus}${whole.replaceAll(',', '').replace(/^0+/, '')}${decimals}`;
    return { ...line, column: index + 1, length: word.length, key: key || '0', isFigure: /\d/.test(word) };
  });
}

const keyOf = (words: readonly Word[]): string => words.map(({ key }) => key).join(' ');
const isAmount = (word: Word | undefined): boolean => word !== undefined && /^-?\d*\.\d+$/.test(word.key);

/** A page's heading runs from the line with its number to the first line of amounts. Only its first printing counts. */
function withoutRepeatedHeadings(lines: readonly PrintedLine[]): Word[][] {
  const headings = new Set<string>();
  let inHeading = false;
  return lines.flatMap((line, index) => {
    const words = wordsOf(line);
    if (PAGE_NUMBER.test(line.text) || PAGE_NUMBER.test(lines[index + 1]?.text ?? '')) inHeading = true;
    if (isAmount(words.at(-1)) || words.filter(isAmount).length > 1) inHeading = false;
    const isRepeated = inHeading && headings.has(keyOf(words));
    if (inHeading) headings.add(keyOf(words));
    return words.length === 0 || isRepeated ? [] : [words];
  });
}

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

/** Figures first, then words. */
export function looseDifferences(old: readonly PrintedLine[], now: readonly PrintedLine[]): Difference[] {
  const [a = [], b = []] = [old, now].map(withoutRepeatedHeadings);
  // Word by word through the whole, so that a line broken in another place still matches.
  const hunks = align(a.flat(), b.flat(), ({ key }) => key);
  const differences = hunks.filter((hunk) => !isOnlySpacing(hunk)).flatMap(differencesIn);
  return [...differences.filter(({ kind }) => kind === 'figure'), ...differences.filter(({ kind }) => kind === 'word')];
}
