import { counted, inert, listed } from '../../common/text.ts';
import type { PrintedLine } from '../lines/read.ts';
import type { Hunk } from './align.ts';

/** Where a difference is in one of the two printouts. Columns count from 1. */
export interface Spot extends PrintedLine {
  readonly column: number;
  readonly length: number;
}

/** One side is absent if the other printout has nothing there. */
export interface Difference {
  /** `unaligned` is no difference itself: it says that those of a stretch were paired by their order alone. */
  readonly kind: 'line' | 'figure' | 'word' | 'pages' | 'unaligned';
  readonly old?: Spot;
  readonly now?: Spot;
  /** The figure is the same, and stands in another column. */
  readonly hasMoved?: boolean;
  /** Pages in a row that only one printout has. The spot is their start. */
  readonly missing?: { readonly last: number; readonly pages: number; readonly figures: number };
}

const placeOf = ({ page, line, column }: Spot): string => `page ${page}, line ${line}, column ${column}`;
const wordAt = (spot: Spot | undefined): string =>
  spot ? spot.text.slice(spot.column - 1, spot.column - 1 + spot.length) : '(nothing)';

function placesOf({ old, now }: Difference): string {
  const [first, second] = [old, now].map((spot) => spot && placeOf(spot));
  if (!first) return `${second ?? ''}, only in the new`;
  if (!second) return `${first}, only in the old`;
  return first === second ? first : `${first} (new: ${second})`;
}

function summary(difference: Difference): string {
  const { kind, old, now, hasMoved, missing } = difference;
  if (missing) {
    const [first = 0, has, lacks] = old ? [old.page, 'old', 'new'] : [now?.page, 'new', 'old'];
    const pages = first === missing.last ? `page ${first}` : `pages ${first} to ${missing.last}`;
    return `${pages} of the ${has}, with ${counted(missing.figures, 'figure')}: missing from the ${lacks}`;
  }
  const place = placesOf(difference);
  if (kind === 'line') return place;
  if (kind === 'unaligned')
    return `${place}: from here the two have too little in common to be aligned, and are paired in order`;
  if (hasMoved) return `${place}: figure ${wordAt(old)} has moved to another column`;
  return `${place}: ${kind} ${wordAt(old)} in the old, ${wordAt(now)} in the new`;
}

export const summaryOf = (difference: Difference): string => inert(summary(difference));

export const unalignedNotes = <Item>(hunks: readonly Hunk<Item>[], spotOf: (item: Item) => Spot): Difference[] =>
  hunks.flatMap(({ isUnaligned, old: [old], now: [now] }) =>
    isUnaligned && old && now ? [{ kind: 'unaligned', old: spotOf(old), now: spotOf(now) }] : [],
  );

export function verdictOf(differences: readonly Difference[]): string {
  const counts = (['line', 'figure', 'word'] as const).flatMap((kind) => {
    const { length } = differences.filter((difference) => difference.kind === kind);
    return length > 0 ? counted(length, kind) : [];
  });
  const total = (what: 'pages' | 'figures'): number =>
    differences.reduce((count, { missing }) => count + (missing?.[what] ?? 0), 0);
  if (total('pages') > 0)
    counts.push(`${counted(total('figures'), 'figure')} on ${counted(total('pages'), 'missing page')}`);
  return counts.length === 0 ? 'No differences.' : `Different: ${listed(counts, 'and')}.`;
}

/** A tab is one blank, so that a column's number still leads to it. */
export const shownText = (text: string): string => inert(text.replaceAll('\t', ' '));

export function differenceLines(difference: Difference): string[] {
  const { kind, old, now } = difference;
  if (kind === 'pages' || kind === 'unaligned') return [summaryOf(difference)];
  return [
    summaryOf(difference),
    ...(old ? [`< ${shownText(old.text)}`] : []),
    ...(now ? [`> ${shownText(now.text)}`] : []),
  ];
}
