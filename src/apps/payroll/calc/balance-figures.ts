// Every balance of an employee by name, so that what stands can be proved against what opened and what was paid.
import { indexBy } from '../../../common/lists.ts';
import { ZERO, add, decimal, negate, subtract, sumOf, type Decimal } from '../../../common/money.ts';
import { BALANCE_AMOUNTS, type Balances, type TaxBalances } from '../model/balances.ts';
import { hoursOf, payOf, type Check } from '../model/check.ts';
import type { Employee } from '../model/employee.ts';
import type { OpeningEntry } from '../model/ledgers.ts';
import { LEAVE } from '../model/line.ts';

type Figure = readonly [string, Decimal];
const PERIODS = ['ytd', 'qtd'] as const;

const federalFigures = (period: string, balances: Balances): Figure[] => [
  ...BALANCE_AMOUNTS.map((name): Figure => [`${period}.${name}`, balances[name]]),
  [`${period}.weeks`, decimal(balances.weeks)],
];

const taxFigures = (code: string, period: string, { taxable, tax }: TaxBalances): Figure[] => [
  [`${code}.${period}.taxable`, taxable],
  [`${code}.${period}.tax`, tax],
];

const standingFigures = (employee: Employee): Figure[] => [
  ...PERIODS.flatMap((period) => federalFigures(period, employee[period])),
  ...employee.taxes.flatMap((own) => PERIODS.flatMap((period) => taxFigures(own.code, period, own[period]))),
  ...employee.deductions.map(({ code, toDate }): Figure => [`${code}.toDate`, toDate]),
  ...LEAVE.map((type): Figure => [`${type}Available`, employee[`${type}Available`]]),
  ['advanceBalance', employee.advanceBalance],
  ['negativePay', employee.negativePay],
];

/** Taken from the check's own amounts, and not from the balances that posting worked out. */
function checkFigures(check: Check): Figure[] {
  const ownTaxes = check.taxes.filter(({ code }) => check.payee.taxes.some((own) => own.code === code));
  const repaid = sumOf(check.items, ({ type, taken }) => (type === 'advance-repayment' ? taken : undefined));
  return [
    ...PERIODS.flatMap((period) => federalFigures(period, check.amounts)),
    ...ownTaxes.flatMap(({ code, wages, taken }) =>
      PERIODS.flatMap((period) => taxFigures(code, period, { taxable: wages, tax: taken })),
    ),
    ...check.items.flatMap(({ code = '', toDate, taken, limit = ZERO, wraps }): Figure[] =>
      toDate ? [[`${code}.toDate`, subtract(taken, limit.times(wraps))]] : [],
    ),
    ...LEAVE.map((type): Figure => [`${type}Available`, subtract(check.accrued[type], hoursOf(check, type))]),
    ['advanceBalance', subtract(payOf(check, 'advance'), repaid)],
    ['negativePay', check.carried],
  ];
}

/** Sums by employee and balance. */
export class BalanceSheet {
  private readonly sums = new Map<string, OpeningEntry>();

  /** Those that are not zero. */
  get entries(): OpeningEntry[] {
    return [...this.sums.values()].filter(({ amount }) => !amount.isZero());
  }

  enter({ employee, balance, amount }: OpeningEntry): void {
    if (amount.isZero()) return;
    const key = `${employee} ${balance}`;
    this.sums.set(key, { employee, balance, amount: add(this.sums.get(key)?.amount ?? ZERO, amount) });
  }

  enterCheck(check: Check): void {
    for (const [balance, amount] of checkFigures(check)) this.enter({ employee: check.payee.number, balance, amount });
  }

  enterStanding(employee: Employee, sign: 1 | -1): void {
    for (const [balance, amount] of standingFigures(employee))
      this.enter({ employee: employee.number, balance, amount: sign > 0 ? amount : negate(amount) });
  }
}

/** What changes the balances of `before` into those of `after`. */
export function openingEntries(before: readonly Employee[], after: readonly Employee[]): OpeningEntry[] {
  const sheet = new BalanceSheet();
  const [old, now] = [before, after].map((employees) => indexBy(employees, ({ number }) => number));
  for (const employee of after) if (old?.get(employee.number) !== employee) sheet.enterStanding(employee, 1);
  for (const employee of before) if (now?.get(employee.number) !== employee) sheet.enterStanding(employee, -1);
  return sheet.entries;
}

export function entriesForChecks(checks: readonly Check[]): OpeningEntry[] {
  const sheet = new BalanceSheet();
  for (const check of checks) sheet.enterCheck(check);
  return sheet.entries;
}
