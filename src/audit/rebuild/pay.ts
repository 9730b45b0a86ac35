// An employee's pay type, rates and salary, and the lines that were keyed.
import { calculateEarnings } from '../../apps/payroll/calc/earnings.ts';
import { PERIODS } from '../../apps/payroll/calc/periods.ts';
import type { Earning } from '../../apps/payroll/model/check.ts';
import type { Employee } from '../../apps/payroll/model/employee.ts';
import * as field from '../../apps/payroll/model/fields.ts';
import { PAID_BY_THE_HOUR, type BatchLine, type LineType } from '../../apps/payroll/model/line.ts';
import { daysAfter, type CalendarDate } from '../../common/dates.ts';
import { gathered, revised } from '../../common/lists.ts';
import { ZERO, add, cents, isAboveZero, sumOf, type Decimal } from '../../common/money.ts';
import { BLANK_COMPANY, trialLine } from './blanks.ts';
import { setUp, isAutomaticSalary, paidSlips, type Career, type Earned, type Payday, type Slip } from './draft.ts';
import { isLeave, isShareOfSalary, keyedShares, salaryByShares } from './frequency.ts';
import { keyable } from './keyable.ts';
import { commonest, countOf, distinct, least } from './search.ts';

const earningsOf = (payday: Payday): Earned[] => gathered(paidSlips(payday), ({ earnings }) => earnings);

/** What the calculation makes of one line for this employee. */
export const priced = (employee: Employee, line: Partial<BatchLine>): Earning | undefined =>
  calculateEarnings(BLANK_COMPANY, employee, [trialLine(line)], false)[0];

export const unkeyed = (employee: Employee, { type, hours }: Earned): Earning | undefined =>
  priced(employee, { type: type as LineType, hours });

function payTypeShown(payday: Payday): 'hourly' | 'salaried' | undefined {
  const earnings = earningsOf(payday);
  const warnings = gathered(payday.slips, (slip) => slip.warnings);
  if (earnings.some(({ type }) => type === 'regular') || warnings.includes('hourly-limit')) return 'hourly';
  const isSalaried = earnings.some(
    (each) => each.type === 'salary' || (isShareOfSalary(each) && isAboveZero(each.amount)),
  );
  return isSalaried || warnings.includes('salary-limit') ? 'salaried' : undefined;
}

/** Each payday's own value, or else the last one's, or else the first that any has. */
function carried<Value>(career: Career, valueOn: (payday: Payday) => Value | undefined): (Value | undefined)[] {
  const own = career.map(valueOn);
  let last = own.find((each) => each !== undefined);
  return own.map((each) => (last = each ?? last));
}

function rateShown(payday: Payday): Decimal | undefined {
  const rates = (test: (earned: Earned) => boolean): Decimal[] =>
    gathered(earningsOf(payday).filter(test), ({ rate }) => (rate && !rate.isZero() ? [rate] : []));
  return commonest(rates(({ type }) => type === 'regular')) ?? commonest(rates(isLeave));
}

function salariesShown(payday: Payday): Decimal[] {
  const { regular, employee } = payday;
  const isDue = regular?.earnings.some((each) => isAutomaticSalary(each) && isAboveZero(each.amount));
  const whole =
    regular && isDue
      ? sumOf(regular.earnings, (each) => (isAutomaticSalary(each) || isLeave(each) ? each.amount : undefined))
      : undefined;
  const shares = keyedShares(payday);
  const [first] = shares;
  const roughly =
    first?.hours?.isZero() === false
      ? cents(first.amount.times(PERIODS[employee.frequency].standardHours).dividedBy(first.hours))
      : undefined;
  const byShares = first && (salaryByShares(shares, employee.frequency) ?? roughly);
  return [whole, byShares].flatMap((each) => keyable(field.amount('Salary'), each) ?? []);
}

/** What the calculation makes of each row that is paid from the salary. */
export function sharesOfSalary(employee: Employee, { earnings }: Slip): Map<Earned, Decimal | undefined> {
  const automatic = earnings.filter(isAutomaticSalary).slice(0, 1);
  const keyed = earnings.filter((each) => !isAutomaticSalary(each) && (isLeave(each) || isShareOfSalary(each)));
  const lines = keyed.map((each) =>
    trialLine({
      type: each.type as LineType,
      hours: each.hours,
      amount: isShareOfSalary(each) && each.hours ? undefined : each.amount,
    }),
  );
  const calculated = calculateEarnings(BLANK_COMPANY, employee, lines, automatic.length > 0);
  const rows = [...automatic, ...keyed].map((each, at) => [each, calculated[at]?.amount] as const);
  return new Map(rows.filter(([each]) => isShareOfSalary(each)));
}

function salaryMisses(payday: Payday, salary: Decimal): number {
  const employee = revised(payday.employee, { payType: 'S' as const, salary });
  const misses = (slip: Slip): number =>
    countOf(
      [...sharesOfSalary(employee, slip)],
      ([{ amount }, calculated]) => !calculated?.equals(amount) && !calculated?.equals(add(amount, slip.unplacedPay)),
    );
  return paidSlips(payday).reduce((count, slip) => count + misses(slip), 0);
}

/** A value changes on the payday that shows it. One that is back as it was the next time was keyed for that once. */
function steady(shown: readonly (Decimal | undefined)[]): (Decimal | undefined)[] {
  return shown.map((value, at) => {
    const [before, after] = [shown[at - 1], shown[at + 1]];
    return before && after?.equals(before) ? before : value;
  });
}

/** A rate of the employee's own, if most of these lines have one that is not the usual multiple. */
function ownRates(career: Career, type: 'overtime' | 'premium'): (Decimal | undefined)[] {
  const shown = carried(career, (payday) => {
    const line = earningsOf(payday).find((each) => each.type === type && each.rate && !each.rate.isZero());
    return line?.rate && (unkeyed(payday.employee, line)?.rate.equals(line.rate) ? ZERO : line.rate);
  });
  return steady(shown).map((rate) => (rate?.isZero() ? undefined : rate));
}

export function fitPay(career: Career): void {
  const types = carried(career, payTypeShown);
  const rates = steady(carried(career, rateShown));
  const isNonexempt = career.some((payday) =>
    earningsOf(payday).some(({ type }) => type === 'overtime' || type === 'premium'),
  );
  const shifts = carried(career, (payday) => {
    const hourly = earningsOf(payday).filter(({ type }) => PAID_BY_THE_HOUR.includes(type));
    return hourly.find(isAutomaticSalary)?.shift;
  });
  const usualShift = commonest(gathered(career, earningsOf).flatMap(({ shift }) => shift ?? [])) ?? 1;
  const shown = career.map(salariesShown);
  let salary = commonest(shown.flat().slice(0, 3)) ?? ZERO;

  career.forEach((payday, at) => {
    const { warnings } = paidSlips(payday).at(-1) ?? { warnings: [] as Slip['warnings'] };
    const isSalaried = types[at] === 'salaried';
    const candidates = distinct([salary, ...(shown[at] ?? []), ...(shown[at + 1] ?? [])]);
    if (isSalaried && candidates.length > 1) salary = least(candidates, (each) => salaryMisses(payday, each)) ?? salary;
    setUp(payday, {
      payType: isSalaried ? (isNonexempt ? 'N' : 'S') : 'H',
      rate: isSalaried ? undefined : (rates[at] ?? ZERO),
      salary: isSalaried ? salary : undefined,
      shift: shifts[at] ?? usualShift,
      terminated: warnings.includes('terminated')
        ? terminationFor(payday, career[at - 1]?.employee.terminated)
        : undefined,
    });
  });
  const [overtime, premium] = [ownRates(career, 'overtime'), ownRates(career, 'premium')];
  career.forEach((payday, at) => {
    setUp(payday, { overtimeRate: overtime[at], premiumRate: premium[at] });
  });
}

const LONGER_THAN_ANY_PERIOD = 35;

/** The paper has only the warning. A salary that is still due shows that the employee left within the period. */
function terminationFor({ period, regular }: Payday, before: CalendarDate | undefined): CalendarDate {
  if (regular?.earnings.some(isAutomaticSalary)) return period.periodEnding;
  const longAgo = daysAfter(period.periodEnding, -LONGER_THAN_ANY_PERIOD);
  return before && before <= longAgo ? before : longAgo;
}
