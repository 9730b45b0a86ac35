// Taxes that stop at a year's wage limit. Registers that begin in mid-year do not show the wages that came before.
import * as field from '../../apps/payroll/model/fields.ts';
import { FICA_CODE } from '../../apps/payroll/model/tax.ts';
import { yearOf } from '../../common/dates.ts';
import { certain, gathered, groupBy, revised } from '../../common/lists.ts';
import {
  ZERO,
  add,
  decimal,
  exceeds,
  fixed,
  greater,
  isAboveZero,
  subtract,
  sumOf,
  type Decimal,
} from '../../common/money.ts';
import { rowFor, whoIs, type Payday, type Period, type Slip } from './draft.ts';
import { figureOf, isMet, type Figure } from './figures.ts';
import { keyable } from './keyable.ts';
import type { Notes } from './notes.ts';
import { CENT, countOf, least } from './search.ts';
import { PLAIN, ficaDue, ficaOn, payOn, taxOn } from './trial.ts';

/** A flat tax that may have a limit. */
interface Capped {
  readonly code: string;
  limitIn(period: Period): Decimal | undefined;
  setLimit(period: Period, wageLimit: Decimal): void;
  /** The tax, and the wages that count towards the limit. */
  on(payday: Payday, slip: Slip, soFar: Decimal): { due: Decimal; wages: Decimal };
}

export const CAPPED_FICA: Capped = {
  code: FICA_CODE,
  limitIn: ({ company }) => company.fica?.wageLimit,
  setLimit(period, wageLimit) {
    const { fica } = period.company;
    period.company = revised(period.company, { fica: fica && { ...fica, wageLimit } });
  },
  on({ period, untaxed }, slip, soFar) {
    const parts = period.company.fica ? ficaOn(period.company.fica, payOn(slip, untaxed), soFar) : [];
    return { due: ficaDue(parts), wages: sumOf(parts.slice(0, 1), ({ wages, tips }) => add(wages, tips)) };
  },
};

export const cappedTax = (code: string): Capped => ({
  code,
  limitIn: ({ levies }) => levies.get(code)?.tax.wageLimit,
  setLimit({ levies }, wageLimit) {
    const levy = levies.get(code);
    if (levy) levies.set(code, { ...levy, tax: revised(levy.tax, { wageLimit }) });
  },
  on({ period, employee, untaxed }, slip, soFar) {
    const tax = period.levies.get(code)?.tax;
    return (tax && taxOn(tax, PLAIN, employee.frequency, payOn(slip, untaxed), soFar)) ?? { due: ZERO, wages: ZERO };
  },
});

interface Step {
  readonly payday: Payday;
  readonly soFar: Decimal;
  readonly figure?: Figure;
  readonly due?: Decimal;
}

/** A year's regular checks as the calculation has them, after these opening wages. */
function throughYear(capped: Capped, year: readonly Payday[], opening: Decimal): Step[] {
  const counted = new Map<Slip | undefined, Decimal>();
  let posted = opening;
  return year.map((payday) => {
    let soFar = posted;
    let step: Step = { payday, soFar };
    for (const slip of payday.slips.filter((each) => rowFor(each, capped.code))) {
      const { due, wages } = capped.on(payday, slip, soFar);
      if (slip === payday.regular) step = { payday, soFar, due, figure: figureOf(payday, capped.code) };
      counted.set(slip, wages);
      soFar = slip.kind === 'reversal' ? subtract(soFar, counted.get(slip.undoes) ?? ZERO) : add(soFar, wages);
    }
    if (!payday.period.isSuperseded) posted = soFar;
    return step;
  });
}

const isLow = ({ figure, due }: Step): boolean =>
  Boolean(figure && due && !isMet(figure, due) && exceeds(due, figure.due));
const givenIn = (steps: readonly Step[]): number =>
  countOf(
    steps,
    ({ payday, figure, due }) => !payday.period.isSuperseded && figure !== undefined && isMet(figure, due),
  );

const CROSSINGS_TRIED = 3;

/** The least wages so far at which the check's tax is down to the paper's. */
function soFarFor(capped: Capped, { payday, slip, due }: Figure, limit: Decimal): Decimal {
  let [low, high] = [0, limit.dividedBy(CENT).toNumber()];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (exceeds(capped.on(payday, slip, CENT.times(middle)).due, due)) low = middle + 1;
    else high = middle;
  }
  return CENT.times(low);
}

function fitOpening(capped: Capped, year: readonly Payday[], limit: Decimal, notes: Notes): Step[] {
  const { code } = capped;
  const first = certain(year[0], 'A payday');
  const id = `employee.${first.employee.number}.${code}.wages-${yearOf(first.period.checkDate)}`;
  const plain = throughYear(capped, year, ZERO);
  const low = plain.filter(isLow);
  const corrected = notes.correction(id, 'an amount', (text) =>
    keyable(field.limit('Wages'), text.replaceAll(',', '')),
  );
  if (low.length === 0 && !corrected) return plain;

  const tried = [
    ...low.slice(0, CROSSINGS_TRIED),
    ...low.filter(({ figure }) => !figure?.due.isZero()).slice(-1),
  ].flatMap(({ figure, soFar }) => {
    const opening = figure && subtract(soFarFor(capped, figure, limit), soFar);
    return opening && isAboveZero(opening) ? [{ opening, figure, steps: throughYear(capped, year, opening) }] : [];
  });
  const best = least(tried, ({ steps }) => -givenIn(steps));
  // The opening wages are one free amount, so they must give two figures more than none do.
  const fitted = best && givenIn(best.steps) >= givenIn(plain) + 2 ? best : undefined;
  const opening = corrected ?? fitted?.opening ?? ZERO;
  const words = opening.isZero()
    ? `${whoIs(first)} is taken to have had no other wages towards the limit of ${code}. Too few figures show any.`
    : `${whoIs(first)} had ${fixed(opening)} of wages towards the limit of ${code} that are on none of these registers.`;
  notes.assume({ id, words, value: fixed(opening) });
  if (opening.isZero()) return plain;
  first.opening.set(code, opening);
  if (!corrected && fitted && !fitted.figure.due.isZero())
    notes.givenRow(
      fitted.figure.row,
      'The limit is reached on this check. The earlier wages are worked out from this figure.',
    );
  return throughYear(capped, year, opening);
}

const ROUND_LIMIT = 100;
/** A cent of tax stands for up to about this much in wages. */
const LEEWAY = decimal(2);

/** A rate that was fitted comes with no limit. If someone's tax stops for good, it is above all that anyone paid on. */
function fitLimit(capped: Capped, years: readonly Payday[][], periods: readonly Period[], notes: Notes): void {
  const all = years.map((year) => throughYear(capped, year, ZERO).filter(({ figure }) => figure));
  const stops = (steps: Step[]): boolean =>
    steps.length > 1 && steps.slice(-2).every(isLow) && steps.at(-1)?.figure?.due.isZero() === true;
  if (!all.some(stops)) return;
  const paidOn = gathered(all, (steps) => steps).map(({ payday, figure, soFar, due }) => {
    if (!figure || !due || figure.due.isZero() || due.isZero() || exceeds(figure.due, due)) return ZERO;
    return add(soFar, capped.on(payday, figure.slip, ZERO).wages.times(figure.due).dividedBy(due));
  });
  const most = paidOn.reduce(greater, ZERO);
  const rounded = subtract(most, LEEWAY).dividedBy(ROUND_LIMIT).ceil().times(ROUND_LIMIT);
  const limit = keyable(field.limit('Limit'), greater(rounded, decimal(ROUND_LIMIT)));
  if (!limit) return;
  for (const period of periods) capped.setLimit(period, limit);
  const year = yearOf(periods[0]?.checkDate ?? '');
  notes.assume({
    id: `tax.${capped.code}.limit-${year}`,
    words: `${capped.code} stops in ${year} at a wage limit, taken to be ${fixed(limit)}: the least round figure that fits.`,
  });
}

/** Sets each payday's wages so far, and the opening wages of those who reach the limit sooner than the paper shows. */
export function followLimit(capped: Capped, periods: readonly Period[], notes: Notes): void {
  for (const ofYear of groupBy(periods, ({ checkDate }) => yearOf(checkDate)).values()) {
    const paydays = gathered(ofYear, (period) => period.paydays).filter(
      ({ slips, isSupplied }) => !isSupplied && slips.some((slip) => rowFor(slip, capped.code)),
    );
    const years = [...groupBy(paydays, ({ employee }) => employee.number).values()];
    if (ofYear.every((period) => !capped.limitIn(period))) fitLimit(capped, years, ofYear, notes);
    for (const year of years) {
      const limit = capped.limitIn(certain(year.at(-1), 'A payday').period);
      if (!limit) continue;
      for (const { payday, soFar } of fitOpening(capped, year, limit, notes)) payday.wagesSoFar.set(capped.code, soFar);
    }
  }
}
