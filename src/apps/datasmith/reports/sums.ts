// DATASMITH's view of the checks: the period beside the year, for one employee or many.
import { ZERO, isAboveZero, negate, subtract, sumOf, type Decimal } from '../../../common/money.ts';
import { addYearSums, sumsOf } from '../../payroll/calc/balances.ts';
import { UNTAXED } from '../../payroll/calc/earnings.ts';
import { sumBalances, type Balances, type YearSum } from '../../payroll/model/balances.ts';
import type { PayRun } from '../../payroll/model/batch.ts';
import type { Check } from '../../payroll/model/check.ts';
import type { Payee } from '../../payroll/model/employee.ts';
import type { PayType } from '../../payroll/model/line.ts';

export const PAY_TITLES: Readonly<Partial<Record<PayType, string>>> = {
  regular: 'REGULAR',
  salary: 'REGULAR',
  overtime: 'OVERTIME',
  premium: 'PREMIUM',
  vacation: 'VACATION',
  holiday: 'HOLIDAY',
  sick: 'SICK',
  differential: 'SHIFT DIFF',
  guarantee: 'GUARANTEE',
  'taxable-adjustment': 'TAXABLE OTHER',
  'nontaxable-adjustment': 'AFTER TAX AMT',
  advance: 'ADVANCE',
  'advance-repayment': 'ADVANCE REPAID',
  benefit: 'BENEFITS',
  tips: 'TIPS',
};

export class Sums {
  private constructor(
    readonly balances: Balances,
    private readonly sums: readonly YearSum[],
    private readonly taxes: readonly { code: string; taxable: Decimal; tax: Decimal }[],
  ) {}

  static current(checks: readonly Check[]): Sums {
    const taxes = checks.flatMap((check) =>
      check.taxes.map(({ code, wages, taken }) => ({ code, taxable: wages, tax: taken })),
    );
    return new Sums(sumBalances(checks.map(({ amounts }) => amounts)), addYearSums([], checks.flatMap(sumsOf)), taxes);
  }

  static year(payees: readonly Payee[]): Sums {
    const taxes = payees.flatMap((payee) => payee.taxes.map(({ code, ytd }) => ({ code, ...ytd })));
    return new Sums(
      sumBalances(payees.map(({ ytd }) => ytd)),
      addYearSums(
        [],
        payees.flatMap(({ yearSums }) => yearSums),
      ),
      taxes,
    );
  }

  /** It leaves out what is paid untaxed. */
  get gross(): Decimal {
    return subtract(this.balances.gross, this.amount(...UNTAXED));
  }

  amount(...types: YearSum['type'][]): Decimal {
    return sumOf(this.sums, (sum) => (types.includes(sum.type) ? sum.amount : undefined));
  }

  /** Of all types, if none is named. */
  hours(...types: YearSum['type'][]): Decimal {
    return sumOf(this.sums, (sum) => (types.length === 0 || types.includes(sum.type) ? sum.hours : undefined));
  }

  /** With no code, the special deductions. */
  item(type: YearSum['type'], code: string | undefined): Decimal {
    return this.sums.find((sum) => sum.type === type && sum.code === code)?.amount ?? ZERO;
  }

  tax(code: string, figure: 'tax' | 'taxable' = 'tax'): Decimal {
    return sumOf(this.taxes, (tax) => (tax.code === code ? tax[figure] : undefined));
  }
}

export interface Pair {
  readonly current: Decimal;
  readonly year: Decimal;
}

export const isShown = ({ current, year }: Partial<Pair>): boolean =>
  current?.isZero() === false || year?.isZero() === false;

/** A on a deduction is taken after tax, B is tax-deferred. */
export const DEDUCTION_LETTERS = [
  ['deduction', 'A'],
  ['deferred-deduction', 'B'],
] as const;

/** What a check took back of earlier negative pay, and what it left owing. A reversal undoes one or the other. */
export function negativePayOf(
  { company }: PayRun,
  { kind, carried, payee }: Check,
): Record<'recovered' | 'owing', Decimal> {
  if (kind === 'reversal' || company.shortPay !== 'carry-forward')
    return isAboveZero(carried) ? { recovered: negate(carried), owing: ZERO } : { recovered: ZERO, owing: carried };
  return { recovered: subtract(payee.negativePay, carried), owing: payee.negativePay };
}
