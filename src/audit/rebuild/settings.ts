// The company's settings that leave a mark on a register: differentials, the minimum wage, limits and errata.
import { calculateEarnings } from '../../apps/payroll/calc/earnings.ts';
import { hoursOf, payOf, type Warning } from '../../apps/payroll/model/check.ts';
import type { Company } from '../../apps/payroll/model/company.ts';
import * as field from '../../apps/payroll/model/fields.ts';
import { WORKED, type LineType } from '../../apps/payroll/model/line.ts';
import { yearOf } from '../../common/dates.ts';
import { gathered, revised } from '../../common/lists.ts';
import { ZERO, add, decimal, exceeds, fixed, greater, lesser, sumOf, type Decimal } from '../../common/money.ts';
import { BLANK_COMPANY, BLANK_EMPLOYEE, trialLine } from './blanks.ts';
import { setUp, paidSlips, slipsOf, type Career, type Payday, type Period, type Slip } from './draft.ts';
import { stretchName } from './evidence.ts';
import { keyable } from './keyable.ts';
import type { Notes } from './notes.ts';
import { commonMultiple, commonest, countOf, distinct, stretches } from './search.ts';
import { ratesNear } from './shipped.ts';

const RATE = field.rate('Rate');
const paidIn = ({ paydays }: Period): Slip[] => gathered(paydays, paidSlips);
const change = (period: Period, fields: Partial<Company>): void =>
  void (period.company = Object.assign({}, period.company, fields));

export function readDifferentials(periods: readonly Period[], notes: Notes): void {
  let last = BLANK_COMPANY.shiftDifferential;
  for (const period of periods) {
    const earnings = gathered(paidIn(period), (slip) => slip.earnings);
    const rateOf = (shift: 2 | 3): Decimal => {
      const own = earnings.filter((each) => each.shift === shift);
      const rows = own.filter(({ type }) => type === 'differential');
      const isWorked = own.some(({ type, hours }) => WORKED.includes(type) && hours?.isZero() === false);
      const rate =
        commonest(gathered(rows, (row) => (row.rate ? [row.rate] : []))) ??
        (isWorked && rows.length === 0 ? ZERO : last[shift]);
      for (const row of rows) if (row.rate?.equals(rate)) notes.given(row.paper.rate);
      return rate;
    };
    change(period, { shiftDifferential: (last = { 2: rateOf(2), 3: rateOf(3) }) });
  }
}

const TIPPED = revised(BLANK_EMPLOYEE, { tipped: true });
const guaranteeOn = ({ earnings }: Slip): Decimal =>
  sumOf(earnings, ({ type, amount }) => (type === 'guarantee' ? amount : undefined));

/** The check's earnings if the employee is tipped. */
function tippedEarnings(slip: Slip, minimumWage: Decimal): { earnings: ReturnType<typeof calculateEarnings> } {
  const lines = slip.earnings
    .filter(({ type }) => type !== 'guarantee')
    .map(({ type, hours, amount }) =>
      trialLine(type === 'differential' ? { amount } : { type: type as LineType, hours, amount }),
    );
  return { earnings: calculateEarnings(revised(BLANK_COMPANY, { minimumWage }), TIPPED, lines, false) };
}

const lowestRateOn = ({ earnings }: Slip): Decimal | undefined =>
  gathered(earnings, ({ type, rate, paper }) =>
    WORKED.includes(type) && rate && !paper.preCalculated ? [rate] : [],
  ).reduce<Decimal | undefined>((lowest, rate) => (lowest ? lesser(lowest, rate) : rate), undefined);

const isWarnedOfRate = ({ warnings }: Slip): boolean => warnings.includes('under-minimum-wage');

/** Whether the payday's guarantees and warnings are those of an employee who is, or is not, tipped. */
const fitsTipped = (payday: Payday, minimumWage: Decimal, isTipped: boolean): boolean =>
  paidSlips(payday).every((slip) =>
    isTipped
      ? !isWarnedOfRate(slip) && payOf(tippedEarnings(slip, minimumWage), 'guarantee').equals(guaranteeOn(slip))
      : guaranteeOn(slip).isZero() && isWarnedOfRate(slip) === exceeds(minimumWage, lowestRateOn(slip) ?? minimumWage),
  );

function wagesShownIn(slips: readonly Slip[]): Decimal[] {
  const pairs = slips
    .filter((slip) => !guaranteeOn(slip).isZero())
    .map((slip) => {
      const check = tippedEarnings(slip, ZERO);
      return { base: hoursOf(check, ...WORKED), figure: add(payOf(check, ...WORKED, 'tips'), guaranteeOn(slip)) };
    });
  const warned = gathered(slips.filter(isWarnedOfRate), (slip) => [lowestRateOn(slip) ?? ZERO]);
  const aboveWarned = warned.length > 0 ? add(warned.reduce(greater), decimal('0.001')) : undefined;
  return [commonMultiple(pairs.slice(0, 20), 3), aboveWarned].flatMap((wage) => keyable(RATE, wage) ?? []);
}

export function fitMinimumWage(periods: readonly Period[], notes: Notes): void {
  const shown = distinct([
    ...wagesShownIn(gathered(periods, paidIn)),
    ...gathered(periods, (period) => wagesShownIn(paidIn(period))),
  ]);
  const statutory = (period: Period | undefined): Decimal[] =>
    ratesNear(yearOf(period?.checkDate ?? '')).map(({ minimumWage }) => minimumWage);
  const shipped = distinct(statutory(periods[0]));
  const candidates = distinct([...shipped.slice(0, shown.length > 0 ? undefined : 1), ...shown, ZERO]);
  const misses = (wage: Decimal, { paydays }: Period): number =>
    countOf(paydays, (payday) => !fitsTipped(payday, wage, false) && !fitsTipped(payday, wage, true));
  // The law's own figure changes with the year. Any other must hold for more than one check.
  const cost = (wage: Decimal, period: Period): number => misses(wage, period) + (shipped.includes(wage) ? 0 : 0.001);
  stretches(periods, candidates, cost, 0.45).forEach(({ rule, items }, index) => {
    const { id, when } = stretchName('minimum-wage', items, index === 0);
    const minimumWage = notes.correction(id, 'a rate', (text) => keyable(RATE, text)) ?? rule;
    for (const period of items) change(period, { minimumWage });
    if (shown.length > 0 || minimumWage !== shipped[0])
      notes.assume({ id, words: `The minimum wage is ${fixed(minimumWage)}${when}.`, value: fixed(minimumWage) });
    const guarantees = gathered(gathered(items, paidIn), ({ earnings }) =>
      earnings.filter(({ type }) => type === 'guarantee'),
    );
    if (minimumWage === rule && !shipped.includes(rule) && guarantees.length === 1)
      notes.copied(
        guarantees[0]?.source,
        'No known minimum wage gives it. The one that is assumed rests on this figure alone.',
      );
  });
}

export function fitTipped(career: Career): void {
  const hasGuarantee = (payday: Payday): boolean => paidSlips(payday).some((slip) => !guaranteeOn(slip).isZero());
  let tipped = career.some(hasGuarantee);
  for (const payday of career) {
    const { minimumWage } = payday.period.company;
    if (hasGuarantee(payday)) tipped = true;
    else if (!fitsTipped(payday, minimumWage, tipped)) tipped = !tipped && fitsTipped(payday, minimumWage, true);
    setUp(payday, { tipped });
  }
}

const CHECK_LIMITS: readonly { key: 'salaryCheckLimit' | 'hourlyCheckLimit'; warning: Warning; isHourly: boolean }[] = [
  { key: 'salaryCheckLimit', warning: 'salary-limit', isHourly: false },
  { key: 'hourlyCheckLimit', warning: 'hourly-limit', isHourly: true },
];

/** The roundest amount that is at least `low`, and above zero, but under `high`. */
const roundestBetween = (low: Decimal, high: Decimal): Decimal | undefined =>
  ['100', '10', '1', '0.01']
    .map((unit) => greater(low.dividedBy(unit).ceil(), decimal(1)).times(unit))
    .find((amount) => exceeds(high, amount));

export function fitCheckLimits(periods: readonly Period[], notes: Notes): void {
  for (const { key, warning, isHourly } of CHECK_LIMITS) {
    const slipsIn = ({ paydays }: Period): Slip[] =>
      gathered(
        paydays.filter(({ employee }) => (employee.payType === 'H') === isHourly),
        paidSlips,
      );
    const limitFor = (slips: readonly Slip[]): Decimal[] => {
      const grosses = (isWarned: boolean): Decimal[] =>
        slips.flatMap(({ warnings, paper }) =>
          warnings.includes(warning) === isWarned ? (paper.gross?.value?.abs() ?? []) : [],
        );
      const warned = grosses(true);
      const limit =
        warned.length > 0 ? roundestBetween(grosses(false).reduce(greater, ZERO), warned.reduce(lesser)) : undefined;
      return [keyable(field.limit('Limit'), limit)].flatMap((each) => each ?? []);
    };
    const limits = distinct([
      ...limitFor(gathered(periods, slipsIn)),
      ...gathered(periods, (period) => limitFor(slipsIn(period))),
    ]);
    if (limits.length === 0) continue;
    const misses = (limit: Decimal | undefined, period: Period): number =>
      countOf(
        slipsIn(period),
        ({ warnings, paper }) =>
          warnings.includes(warning) !== Boolean(limit && paper.gross?.value?.abs().greaterThan(limit)),
      );
    stretches(periods, [...limits, undefined], misses, 0.4).forEach(({ rule, items }, index) => {
      for (const period of items) change(period, { [key]: rule });
      const { id, when } = stretchName(warning, items, index === 0);
      const checks = `${isHourly ? 'Hourly' : 'Salaried'} checks`;
      if (rule)
        notes.assume({
          id,
          words: `${checks} are warned of above ${fixed(rule)}${when}. The paper shows only which checks were.`,
        });
    });
  }
}

/** IBM's program adds a department's sick hours, not its sick pay, into its total earnings. */
function showsErratum({ paper }: Period): boolean | undefined {
  const votes = paper.departments.flatMap(({ hours, earnings }) => {
    const [total, sickHours, sickPay] = [earnings.lessPremium, hours.sick, earnings.sick].map((each) => each?.value);
    const rest = sumOf(['regular', 'overtime', 'vacation', 'holiday'], (key) => earnings[key]?.value);
    const [byHours, byPay] = [sickHours, sickPay].map((sick) => Boolean(sick && total?.equals(add(rest, sick))));
    return byHours === byPay ? [] : [byHours];
  });
  return commonest(votes);
}

export function readHabits(periods: readonly Period[], notes: Notes): void {
  const slips = gathered(periods, slipsOf);
  const showsCarrying = (some: readonly Slip[]): boolean | undefined => {
    const paid = some.filter(({ kind }) => kind !== 'reversal');
    if (paid.some(({ negativePay }) => negativePay)) return true;
    return paid.some(({ warnings }) => warnings.includes('not-taken')) ? false : undefined;
  };
  let carries = showsCarrying(slips) ?? false;
  const errata = commonest(periods.map(showsErratum).filter((each) => each !== undefined)) ?? false;
  if (errata)
    notes.assume({
      id: 'errata',
      words: "A department's total earnings count sick hours in place of sick pay, as IBM's program did.",
    });
  for (const period of periods) {
    carries = showsCarrying(slipsOf(period)) ?? carries;
    change(period, { errata, shortPay: carries ? 'carry-forward' : 'not-taken' });
  }
}

/** Only IBM's form takes a number for a net of zero. */
export function readCheckForm(period: Period): void {
  const unpaid = slipsOf(period).filter(
    ({ kind, paper }) => (kind === 'regular' || kind === 'manual') && paper.net?.value?.isZero(),
  );
  if (unpaid.length > 0) change(period, { checkForm: unpaid.some(({ number }) => number) ? 'ibm' : 'stub-over' });
}
