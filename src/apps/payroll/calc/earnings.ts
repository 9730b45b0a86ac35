import { gathered } from '../../../common/lists.ts';
import {
  ZERO,
  add,
  cents,
  decimal,
  isAboveZero,
  notBelowZero,
  rounded,
  subtract,
  sumOf,
  type Decimal,
} from '../../../common/money.ts';
import { hoursOf, payOf, type Earning } from '../model/check.ts';
import type { Company } from '../model/company.ts';
import type { Employee } from '../model/employee.ts';
import { LEAVE, PAID_BY_THE_HOUR, WORKED, type BatchLine, type PayType } from '../model/line.ts';
import { PERIODS } from './periods.ts';

const RATE_PLACES = 3;
export const MULTIPLES = { overtime: decimal('1.5'), premium: decimal(2) } as const;

/** Pay that a percent deduction is taken on, and that every tax applies to. */
export const EARNED: readonly PayType[] = [...PAID_BY_THE_HOUR, 'differential', 'guarantee', 'taxable-adjustment'];
/** Paid on the check, but not taxed. */
export const UNTAXED: readonly PayType[] = ['nontaxable-adjustment', 'advance'];

export const isItemLine = ({ type }: BatchLine): boolean =>
  type === 'deduction' || type === 'benefit' || type === 'advance-repayment';

const regularRate = ({ payType, rate = ZERO, salary = ZERO, frequency }: Employee): Decimal =>
  payType === 'H' ? rate : rounded(salary.dividedBy(PERIODS[frequency].standardHours), RATE_PLACES);

type Priced = Pick<Earning, 'basis' | 'rate' | 'amount'>;

function price(employee: Employee, { type, hours = ZERO, rate, amount }: BatchLine): Priced {
  const at = (basis: Earning['basis'], hourly: Decimal): Priced => ({
    basis,
    rate: hourly,
    amount: cents(hours.times(hourly)),
  });
  if (amount) return { basis: 'keyed-amount', rate: ZERO, amount };
  if (rate) return at('keyed-rate', rate);
  if (type === 'overtime' || type === 'premium') {
    const own = type === 'overtime' ? employee.overtimeRate : employee.premiumRate;
    return own
      ? at('own-rate', own)
      : at('multiple-of-regular', rounded(regularRate(employee).times(MULTIPLES[type]), RATE_PLACES));
  }
  if (employee.payType === 'H') return at('own-rate', regularRate(employee));
  const share = (employee.salary ?? ZERO).times(hours).dividedBy(PERIODS[employee.frequency].standardHours);
  return { basis: 'share-of-salary', rate: ZERO, amount: cents(share) };
}

function lineEarnings(company: Company, employee: Employee, keyed: BatchLine): Earning[] {
  const { type, line, department, shift, job, description, account, hours = ZERO } = keyed;
  const pay = { type, line, description, account, job, department, shift, hours, ...price(employee, keyed) };
  const extra = shift === 2 || shift === 3 ? company.shiftDifferential[shift] : ZERO;
  if (!WORKED.includes(type) || extra.isZero() || hours.isZero()) return [pay];
  const amount = cents(hours.times(extra));
  // It has no hours of its own, so that none are counted twice.
  return [
    pay,
    { type: 'differential', basis: 'differential', line, job, department, shift, hours: ZERO, rate: extra, amount },
  ];
}

/** Shares that make up the standard hours make up the salary: the largest takes what rounding left over. */
function withWholeSalary({ salary = ZERO, frequency }: Employee, earnings: Earning[]): Earning[] {
  const shares = earnings.filter(({ basis }) => basis === 'share-of-salary');
  if (shares.length < 2 || !hoursOf({ earnings: shares }).equals(PERIODS[frequency].standardHours)) return earnings;
  const rest = subtract(
    salary,
    sumOf(shares, ({ amount }) => amount),
  );
  const largest = shares.reduce((most, share) => (share.hours.lessThan(most.hours) ? most : share));
  return earnings.map((each) => (each === largest ? { ...each, amount: notBelowZero(add(each.amount, rest)) } : each));
}

function automaticSalary({ salary = ZERO, frequency, department, shift }: Employee, earnings: Earning[]): Earning {
  const hours = notBelowZero(subtract(PERIODS[frequency].standardHours, hoursOf({ earnings }, ...LEAVE)));
  const amount = notBelowZero(subtract(salary, payOf({ earnings }, ...LEAVE)));
  return { type: 'salary', basis: 'automatic-salary', department, shift, hours, rate: ZERO, amount };
}

function guarantee({ minimumWage }: Company, { department, shift }: Employee, earnings: Earning[]): Earning[] {
  const floor = cents(minimumWage.times(hoursOf({ earnings }, ...WORKED)));
  const amount = subtract(floor, payOf({ earnings }, ...WORKED, 'differential', 'tips'));
  if (!isAboveZero(amount)) return [];
  return [{ type: 'guarantee', basis: 'guarantee', department, shift, hours: ZERO, rate: minimumWage, amount }];
}

export function calculateEarnings(
  company: Company,
  employee: Employee,
  lines: readonly BatchLine[],
  salaryIsDue: boolean,
): Earning[] {
  const priced = gathered(lines, (line) => (isItemLine(line) ? [] : lineEarnings(company, employee, line)));
  const earnings = withWholeSalary(employee, priced);
  if (salaryIsDue && !lines.some(({ type }) => type === 'salary'))
    earnings.unshift(automaticSalary(employee, earnings));
  if (employee.tipped) earnings.push(...guarantee(company, employee, earnings));
  return earnings;
}
