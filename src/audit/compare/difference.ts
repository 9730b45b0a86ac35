import { counted, inert } from '../../common/text.ts';
import type { PrintedLine } from './read.ts';

/** Where a difference is in one of the two printouts. Columns count from 1. */
export interface Spot extends PrintedLine {
  readonly column: number;
  readonly length: number;
}

/** One side is absent if the other printout has nothing there. */
export interface Difference {
  readonly kind: 'line' | 'figure' | 'word';
  readonly old?: Spot;
  readonly now?: Spot;
}

const placeOf = ({ page, line, column }: Spot): string => `page ${page}, line ${line}, column ${column}`;
const wordAt = (spot: Spot | undefined): string =>
  spot ? spot.text.slice(spot.column - 1, spot.column - 1 + spot.length) : '(nothing)';

export function summaryOf({ kind, old, now }: Difference): string {
  const [first, second] = [old, now].map((spot) => spot && placeOf(spot));
  const place = !first
    ? `${second ?? ''}, only in the new`
    : !second
      ? `${first}, only in the old`
      : first === second
        ? first
        : `${first} (new: ${second})`;
  return inert(kind === 'line' ? place : `${place}: ${kind} ${wordAt(old)} in the old, ${wordAt(now)} in the new`);
}

export function verdictOf(differences: readonly Difference[]): string {
  const counts = (['line', 'figure', 'word'] as const).flatMap((kind) => {
    const { length } = differences.filter((difference) => difference.kind === kind);
    return length > 0 ? counted(length, kind) : [];
  });
  return counts.length === 0 ? 'No differences.' : `Different: ${counts.join(' and ')}.`;
}

export const differenceLines = (difference: Difference): string[] => [
  summaryOf(difference),
  ...(difference.old ? [inert(`< ${difference.old.text}`)] : []),
  ...(difference.now ? [inert(`> ${difference.now.text}`)] : []),
];
