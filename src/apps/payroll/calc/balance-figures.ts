// Every balance of an employee by name, so that what stands can be proved against what opened and what was paid.
import { groupBy, indexBy } from '../../../common/lists.ts';
import { ZERO, add, decimal, negate, subtract, sumOf, type Decimal } from '../../../common/money.ts';
import { BALANCE_AMOUNTS, type Balances, type TaxBalances } from '../model/balances.ts';
import { hoursOf, payOf, type Check } from '../model/check.ts';
import type { Employee, Payee } from '../model/employee.ts';
import type { OpeningEntry } from '../model/ledgers.ts';
import { LEAVE } from '../model/line.ts';
import { FORM_BALANCES, exclusionsOf } from './year-figures.ts';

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

/** An employee on file, or as history or a closed year keeps one, with fewer balances. */
type Holder = Omit<Payee, 'taxes'> &
  Partial<Pick<Employee, 'deductions' | 'excluded' | 'medicareNotPaid'>> & {
    readonly taxes: readonly (Payee['taxes'][number] & Partial<Pick<Employee, 'excluded'>>)[];
  };

const standingFigures = (employee: Holder): Figure[] => [
  ...PERIODS.flatMap((period): Figure[] => [
    ...federalFigures(period, employee[period]),
    [`${period}.excluded`, employee.excluded?.[period] ?? ZERO],
    ...employee.taxes.flatMap((own): Figure[] => [
      ...taxFigures(own.code, period, own[period]),
      [`${own.code}.${period}.excluded`, own.excluded?.[period] ?? ZERO],
    ]),
  ]),
  ['ytd.medicareNotPaid', employee.medicareNotPaid ?? ZERO],
  ...employee.yearSums.flatMap(({ code, amount }): Figure[] => (code ? [[`${code}.ytd.amount`, amount]] : [])),
  ...(employee.deductions ?? []).map(({ code, toDate }): Figure => [`${code}.toDate`, toDate]),
  ...LEAVE.map((type): Figure => [`${type}Available`, employee[`${type}Available`]]),
  ['advanceBalance', employee.advanceBalance],
  ['auxiliaryBalance', employee.auxiliaryBalance],
  ['negativePay', employee.negativePay],
];

const FEDERAL_ON_FORMS = new Set([...FORM_BALANCES, 'excluded', 'medicareNotPaid'].map((name) => `ytd.${name}`));

/** The recap, the W-2 or the 1099 reports this balance. */
export const isOnForms = ({ balance }: OpeningEntry): boolean =>
  FEDERAL_ON_FORMS.has(balance) || balance.includes('.ytd.');

/** Taken from the check's own amounts, and not from the balances that posting worked out. */
function checkFigures(check: Check): Figure[] {
  const ownTaxes = check.taxes.filter(({ code }) => check.payee.taxes.some((own) => own.code === code));
  const repaid = sumOf(check.items, ({ type, taken }) => (type === 'advance-repayment' ? taken : undefined));
  const { federal, states, medicareNotPaid } = exclusionsOf(check);
  return [
    ...PERIODS.flatMap((period): Figure[] => [
      ...federalFigures(period, check.amounts),
      [`${period}.excluded`, federal],
      ...ownTaxes.map(({ code }): Figure => [`${code}.${period}.excluded`, states.get(code) ?? ZERO]),
    ]),
    ['ytd.medicareNotPaid', medicareNotPaid],
    ...check.items.flatMap(({ code, taken }): Figure[] => (code ? [[`${code}.ytd.amount`, taken]] : [])),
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

  amountOf(employee: number, balance: string): Decimal {
    return this.sums.get(`${employee} ${balance}`)?.amount ?? ZERO;
  }

  enter({ employee, balance, amount }: OpeningEntry): void {
    if (amount.isZero()) return;
    const key = `${employee} ${balance}`;
    this.sums.set(key, { employee, balance, amount: add(this.sums.get(key)?.amount ?? ZERO, amount) });
  }

  enterCheck(check: Check, isWanted?: (entry: OpeningEntry) => boolean): void {
    for (const [balance, amount] of checkFigures(check)) {
      const entry = { employee: check.payee.number, balance, amount };
      if (isWanted?.(entry) ?? true) this.enter(entry);
    }
  }

  enterStanding(employee: Holder, sign: 1 | -1): void {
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

/** Entries that say the same of a balance are summed. Edits stay apart, since each is listed. */
export function compacted(entries: readonly OpeningEntry[]): OpeningEntry[] {
  const alike = groupBy(
    entries.filter(({ edit }) => !edit),
    ({ moved, closedYear }) => `${moved ?? ''} ${closedYear ?? ''}`,
  );
  const sums = [...alike.values()].flatMap((some) => {
    const sheet = new BalanceSheet();
    for (const entry of some) sheet.enter(entry);
    return sheet.entries.map((sum) => ({ ...some[0], ...sum }));
  });
  return [...sums, ...entries.filter(({ edit }) => edit)];
}
