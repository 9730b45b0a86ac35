import { fromKeys, keysOf } from '../../../common/lists.ts';
import { add, negate, type Decimal } from '../../../common/money.ts';
import { group, omit, optional, orElse, type ValueOf } from '../../../records/field.ts';
import { read } from '../../../records/read.ts';
import { choice, whole } from '../../../records/values.ts';
import * as field from './fields.ts';
import { PAY_TYPES } from './line.ts';

/** An employee's federal figures, for a year, a quarter or one check. */
export const balances = group('Balances', {
  gross: field.total('Gross earnings'),
  taxable: field.total('Gross taxable'),
  sick: field.total('Sick pay'),
  ficaWages: field.total('FICA wages'),
  ficaTips: field.total('FICA tips'),
  fit: field.total('FIT'),
  fica: field.total('FICA'),
  eic: field.total('EIC'),
  tipsTaxed: field.total('Tips taxed'),
  tipsNotTaxed: field.total('Tips not taxed'),
  ficaNotPaid: field.total('FICA not paid'),
  medicareWages: field.total('Medicare wages'),
  // A part of `fica`, not an addition to it.
  medicare: field.total('Medicare in FICA'),
  weeks: orElse(whole('Weeks worked', -999, 9999), 0),
});
export type Balances = ValueOf<typeof balances>;

export const NO_BALANCES = read(balances, {});
export const BALANCE_AMOUNTS = keysOf(omit(balances, 'weeks'));

function combine(weeks: number, amountOf: (key: (typeof BALANCE_AMOUNTS)[number]) => Decimal): Balances {
  return Object.assign(fromKeys(BALANCE_AMOUNTS, amountOf), { weeks });
}

export const addBalances = (a: Balances, b: Balances): Balances =>
  combine(a.weeks + b.weeks, (key) => add(a[key], b[key]));
export const negateBalances = (a: Balances): Balances => combine(0 - a.weeks, (key) => negate(a[key]));
export const sumBalances = (all: readonly Balances[]): Balances => all.reduce(addBalances, NO_BALANCES);
export const hasBalances = (a: Balances): boolean => BALANCE_AMOUNTS.some((key) => !a[key].isZero());

export const taxBalances = group('Balances', { taxable: field.total('Taxable'), tax: field.total('Tax') });
export type TaxBalances = ValueOf<typeof taxBalances>;

export const NO_TAX_BALANCES = read(taxBalances, {});
export const hasTaxBalances = ({ taxable, tax }: TaxBalances): boolean => !taxable.isZero() || !tax.isZero();
export const addTaxBalances = (a: TaxBalances, b: TaxBalances): TaxBalances => ({
  taxable: add(a.taxable, b.taxable),
  tax: add(a.tax, b.tax),
});

/** The year's sum of one kind of pay, one code, or the net. Deductions with no code are the special ones. */
export const yearSum = group('Year sum', {
  type: choice('Type', { ...PAY_TYPES, 'deferred-deduction': '31', net: '32' }),
  code: optional(field.deductionCode),
  hours: field.totalHours('Hours'),
  amount: field.total('Amount'),
});
export type YearSum = ValueOf<typeof yearSum>;
