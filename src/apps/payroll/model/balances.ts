import { fromKeys, keysOf } from '../../../common/lists.ts';
import { add, negate } from '../../../common/money.ts';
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

// Spelled out, since this runs twice for every check and a loop over the names takes several times as long.
export const addBalances = (a: Balances, b: Balances): Balances => ({
  gross: add(a.gross, b.gross),
  taxable: add(a.taxable, b.taxable),
  sick: add(a.sick, b.sick),
  ficaWages: add(a.ficaWages, b.ficaWages),
  ficaTips: add(a.ficaTips, b.ficaTips),
  fit: add(a.fit, b.fit),
  fica: add(a.fica, b.fica),
  eic: add(a.eic, b.eic),
  tipsTaxed: add(a.tipsTaxed, b.tipsTaxed),
  tipsNotTaxed: add(a.tipsNotTaxed, b.tipsNotTaxed),
  ficaNotPaid: add(a.ficaNotPaid, b.ficaNotPaid),
  medicareWages: add(a.medicareWages, b.medicareWages),
  medicare: add(a.medicare, b.medicare),
  weeks: a.weeks + b.weeks,
});
export const negateBalances = (a: Balances): Balances => ({
  weeks: 0 - a.weeks,
  ...fromKeys(BALANCE_AMOUNTS, (key) => negate(a[key])),
});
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
