// The figures that rules are fitted to, and what becomes of one that no rule gives.
import { gathered } from '../../common/lists.ts';
import { isBelowZero, negate, subtract, type Decimal } from '../../common/money.ts';
import { paidSlips, rowFor, type Payday, type Row, type Slip } from './draft.ts';
import { countOf } from './search.ts';

/** A tax or a standing deduction on a regular check. */
export interface Figure {
  readonly payday: Payday;
  readonly slip: Slip;
  readonly row: Row;
  readonly due: Decimal;
  /** What it must be for the check to foot, if the check does not. */
  readonly footing?: Decimal;
}

export function figureOf(payday: Payday, code: string, isPaidOut = false): Figure | undefined {
  const slip = payday.regular;
  const row = rowFor(slip, code);
  if (!slip || !row?.due) return undefined;
  const signed = (value: Decimal): Decimal => (isPaidOut ? negate(value) : value);
  const footing = slip.excess.isZero() || row.isBenefit ? undefined : signed(subtract(row.due, slip.excess));
  return isBelowZero(signed(row.due)) ? undefined : { payday, slip, row, due: signed(row.due), footing };
}

export const figuresOf = (paydays: readonly Payday[], code: string, isPaidOut = false): Figure[] =>
  gathered(paydays, (payday) => {
    const figure = figureOf(payday, code, isPaidOut);
    return figure ? [figure] : [];
  });

/** A rule is borne out by the figure as printed, or by the one that the check's own total calls for. */
export const isMet = ({ due, footing }: Figure, calculated: Decimal | undefined): boolean =>
  calculated !== undefined && (calculated.equals(due) || footing?.equals(calculated) === true);

/**
 * A change of rule costs more than one figure and less than two. So it takes two figures to show a change, and four to
 * show one that was later undone: a single wrong figure is never explained as a change.
 */
export const COST_OF_CHANGE = 1.6;

/** A register that was printed again must not count twice. */
export const weightOf = ({ period }: Payday): number => (period.isSuperseded ? 0.01 : 1);

/** A rule that gives under half of its stretch gives the rest by chance. */
export const givesMost = (figures: readonly Figure[], gives: (figure: Figure) => boolean): boolean =>
  countOf(figures, gives) * 2 >= figures.length;

/** The paydays on which a code applies: it is printed, or the check is short of its total and had it last time. */
export function paydaysWith(career: readonly Payday[], code: string): Payday[] {
  let applies = false;
  return career.filter((payday) => {
    const slip = paidSlips(payday).at(-1);
    if (slip) applies = rowFor(slip, code) !== undefined || (applies && isBelowZero(slip.excess));
    return applies;
  });
}
