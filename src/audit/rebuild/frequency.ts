// How often an employee is paid, as far as hours and dates tell. The taxes have the last word.
import { PERIODS } from '../../apps/payroll/calc/periods.ts';
import { FREQUENCIES, type Frequency } from '../../apps/payroll/model/fields.ts';
import { LEAVE, PAID_BY_THE_HOUR, type PayType } from '../../apps/payroll/model/line.ts';
import { gathered, sortBy } from '../../common/lists.ts';
import { ZERO, exceeds, sumOf, type Decimal } from '../../common/money.ts';
import { daysBetween } from './calendar.ts';
import {
  setUp,
  isAutomaticSalary,
  paidSlips,
  type Career,
  type Earned,
  type Payday,
  type Period,
  type Slip,
} from './draft.ts';
import { commonMultiple, distinct } from './search.ts';

const DAYS_A_YEAR = 365.25;

export const isLeave = ({ type }: Earned): boolean => (LEAVE as readonly PayType[]).includes(type);
const hoursIn = (earnings: readonly Earned[]): Decimal => sumOf(earnings, ({ hours }) => hours);

/** Pay by a share of the salary prints a rate of zero and no mark. */
export const isShareOfSalary = (earned: Earned): boolean =>
  !earned.paper.preCalculated &&
  (earned.type === 'salary' || isLeave(earned)) &&
  !(earned.rate?.greaterThan(0) ?? earned.type !== 'salary');

/** A salary that is due makes the hours up to the standard ones. */
export function frequencyShownBy(slip: Slip | undefined): Frequency | undefined {
  const salary = slip?.earnings.find(isAutomaticSalary);
  if (!slip || !salary?.hours || salary.hours.isZero()) return undefined;
  const hours = hoursIn([salary, ...slip.earnings.filter(isLeave)]);
  return FREQUENCIES.find((frequency) => PERIODS[frequency].standardHours.equals(hours));
}

/** The salary of which each keyed line is its share of the standard hours. Undefined if no whole number of cents is. */
export function salaryByShares(shares: readonly Earned[], frequency: Frequency): Decimal | undefined {
  const { standardHours } = PERIODS[frequency];
  if (hoursIn(shares).equals(standardHours)) return sumOf(shares, ({ amount }) => amount);
  return commonMultiple(
    shares.map(({ hours = ZERO, amount }) => ({ base: hours.dividedBy(standardHours), figure: amount })),
    2,
  );
}

export const keyedShares = (payday: Payday): Earned[] =>
  gathered(paidSlips(payday), ({ earnings }) =>
    earnings.filter((each) => isShareOfSalary(each) && !isAutomaticSalary(each)),
  );

const quantile = (values: readonly number[], share: number): number | undefined =>
  sortBy(values, Number)[Math.floor(values.length * share)];

function byLikelihood(career: Career): Frequency[] {
  const paid = career.filter(({ regular, period }) => regular && !period.isSuperseded && !period.isStandIn);
  const gaps = paid
    .slice(1)
    .map(({ period }, at) => daysBetween(paid[at]?.period.periodEnding ?? '', period.periodEnding));
  // Registers may be missing from between, so the shorter gaps tell more.
  const days = quantile(
    gaps.filter((gap) => gap > 0),
    0.25,
  );
  const hours = quantile(
    paid.map(({ regular }) =>
      hoursIn(regular?.earnings.filter(({ type }) => PAID_BY_THE_HOUR.includes(type)) ?? []).toNumber(),
    ),
    0.5,
  );
  return sortBy(FREQUENCIES, (frequency) => {
    const { perYear, standardHours } = PERIODS[frequency];
    return days && gaps.length > 1
      ? Math.abs(Math.log((days * perYear.toNumber()) / DAYS_A_YEAR))
      : Math.abs(Math.log((hours || 1) / standardHours.toNumber()));
  });
}

const dueIn = new WeakMap<Period, Set<Frequency | undefined>>();

/** The frequencies whose salaries the register shows to be due. */
function shownDue(period: Period): Set<Frequency | undefined> {
  const due = dueIn.get(period) ?? new Set(period.paydays.map(({ regular }) => frequencyShownBy(regular)));
  dueIn.set(period, due);
  return due;
}

function allows({ regular, period }: Payday, frequency: Frequency, isSalaried: boolean): boolean {
  if (!regular) return true;
  const salary = regular.earnings.find(({ type }) => type === 'salary');
  if (!salary) return !isSalaried || regular.warnings.includes('terminated') || !shownDue(period).has(frequency);
  const isAllLeave = isAutomaticSalary(salary) && salary.hours?.isZero() === true;
  return !isAllLeave || !exceeds(PERIODS[frequency].standardHours, hoursIn(regular.earnings.filter(isLeave)));
}

/** The likeliest first. */
export function possibleFrequencies(career: Career): Frequency[] {
  const shown = distinct(gathered(career, ({ frequency }) => (frequency ? [frequency] : [])));
  if (shown.length > 0) return shown.slice(0, 1);
  const likely = byLikelihood(career);
  const isSalaried = career.some(({ regular }) => regular?.earnings.some(isShareOfSalary));
  const allowed = likely.filter((frequency) => career.every((payday) => allows(payday, frequency, isSalaried)));
  const shares = career.map(keyedShares).filter((each) => each.length > 0);
  const inWholeCents = allowed.filter((frequency) => shares.every((each) => salaryByShares(each, frequency)));
  return [inWholeCents, allowed].find((each) => each.length > 0) ?? likely;
}

export function setFrequency(career: Career, frequency: Frequency): void {
  for (const payday of career) setUp(payday, { frequency: payday.frequency ?? frequency });
}

/** Once a salary shows the frequency, it holds until another does. */
export function readFrequency(career: Career): void {
  let last = career.map(({ regular }) => frequencyShownBy(regular)).find(Boolean);
  for (const payday of career)
    payday.frequency = payday.isSupplied
      ? payday.employee.frequency
      : (last = frequencyShownBy(payday.regular) ?? last);
  setFrequency(career, possibleFrequencies(career)[0] ?? 'WK');
}
