// A calculated check. It records the steps as well as the results, so that any figure can be explained later.
import { sumOf, type Decimal } from '../../../common/money.ts';
import { group, list, optional, pick, type ValueField, type ValueOf } from '../../../records/field.ts';
import { choice, date, figure, whole } from '../../../records/values.ts';
import { balances } from './balances.ts';
import { employeeDeduction, employeeTax, exemptionCount, payee } from './employee.ts';
import * as field from './fields.ts';
import { PAY_TYPES, batchLine, type PayType } from './line.ts';
import { bracket, exemptionValue, tax, taxTable, type TaxKind } from './tax.ts';

/** Steps are recorded to this many decimals. The calculation itself does not round them. */
export const STEP_PLACES = 6;
const step = (label: string): ValueField<Decimal> =>
  figure(label, { most: '99999999999.999999', signed: true, shown: 2 });

const described = { line: optional(field.lineNumber), ...pick(batchLine, 'description', 'account', 'job') };

export const earning = group('Earning', {
  type: choice('Type', PAY_TYPES),
  ...described,
  ...pick(batchLine, 'department', 'shift'),
  hours: field.totalHours('Hours'),
  rate: figure('Rate', { most: '9999.999' }),
  amount: field.total('Amount'),
  basis: choice('Basis', {
    'keyed-amount': 'A',
    'keyed-rate': 'K',
    'own-rate': 'O',
    'multiple-of-regular': 'M',
    'share-of-salary': 'P',
    'automatic-salary': 'S',
    differential: 'D',
    guarantee: 'G',
  }),
});
export type Earning = ValueOf<typeof earning>;

/** A deduction or a benefit on a check. One with a `line` is for this once. */
export const item = group('Deduction or benefit', {
  type: choice('Type', { deduction: 'D', benefit: 'B', 'advance-repayment': 'R' }),
  code: optional(field.deductionCode),
  ...described,
  ...pick(employeeDeduction, 'taxable', 'limit', 'resets'),
  terms: optional(
    group('Terms', { ...pick(employeeDeduction, 'amount', 'percent', 'hourlyRate'), full: field.total('Due') }),
  ),
  due: field.total('Due'),
  taken: field.total('Taken'),
  toDate: optional(field.total('Amount to date')),
  /** How many times a resetting amount reached its limit. */
  wraps: whole('Resetting advice', -999_999_999, 999_999_999),
});
export type Item = ValueOf<typeof item>;

export const tableSteps = group('Table', {
  ...pick(taxTable, 'frequency', 'marital'),
  factor: figure('Factor', { most: '999.9999' }),
  scaledWages: step('Wages times the factor'),
  standardDeduction: step('Standard deduction'),
  exemptions: list('Exemptions', group('Exemption', { count: exemptionCount, value: exemptionValue }), { most: 3 }),
  taxable: step('Taxable wages'),
  bracket: optional(bracket),
  tax: step('Tax by the table'),
});
export type TableSteps = ValueOf<typeof tableSteps>;

export const withholding = group('Tax', {
  ...pick(tax, 'code', 'kind'),
  method: choice('Method', { table: 'T', flat: 'F', 'own-percent': 'O', keyed: 'K', exempt: 'X', 'extras-only': 'E' }),
  /** What the year's wage limit left before this check. */
  room: optional(field.total('Room under the limit')),
  wages: field.total('Taxable wages'),
  percent: optional(field.percent('Percent')),
  table: optional(tableSteps),
  supplemental: optional(group('Supplemental', { wages: field.total('Wages'), percent: field.percent('Percent') })),
  ...pick(employeeTax, 'extraAmount', 'extraPercent'),
  unrounded: step('Tax'),
  due: field.total('Tax'),
  /** For EIC, what is paid. */
  taken: field.total('Tax'),
});
export type Withholding = ValueOf<typeof withholding>;

/** Social security, or its Medicare part. */
export const ficaPart = group('FICA', {
  percent: field.percent('Percent'),
  room: optional(field.total('Room under the limit')),
  wages: field.total('FICA wages'),
  tips: field.total('FICA tips'),
  onWages: field.total('FICA'),
  onTips: field.total('FICA on tips'),
});
export type FicaPart = ValueOf<typeof ficaPart>;

export const warning = choice('Warning', {
  'salary-limit': 'S',
  'hourly-limit': 'H',
  'under-minimum-wage': 'M',
  'vacation-overdrawn': 'V',
  terminated: 'T',
  'not-taken': 'N',
  'negative-pay': 'C',
  'earlier-quarter': 'Q',
  'advance-overpaid': 'A',
});
export type Warning = ValueOf<typeof warning>;

export const SPECIAL_KINDS = { manual: 'M', payoff: 'P', reversal: 'R' } as const;

export const check = group('Check', {
  kind: choice('Kind', { regular: 'G', ...SPECIAL_KINDS }),
  /** Provisional on the register, for a check that is to be printed. */
  number: optional(field.checkNumber),
  /** Only for a special check that was keyed with a date of its own. */
  date: optional(date('Check date')),
  cycle: whole('Pay cycle', 0, 5),
  /** With the balances as they are after this check. */
  payee,
  salary: optional(field.amount('Salary')),
  earnings: list('Earnings', earning, { most: 99_999, file: 'ERN' }),
  items: list('Deductions and benefits', item, { most: 99_999, file: 'DED' }),
  taxes: list('Taxes', withholding, { most: 99, file: 'TAX' }),
  ficaParts: list('FICA', ficaPart, { most: 2 }),
  /** What it adds to the year and the quarter. */
  amounts: balances,
  accrued: group('Accrued', {
    vacation: field.totalHours('Vacation'),
    holiday: field.totalHours('Holiday'),
    sick: field.totalHours('Sick'),
  }),
  /** The change in negative pay carried forward. */
  carried: field.total('Negative pay'),
  net: field.total('Net pay'),
  warnings: list('Warnings', warning, { most: 9 }),
});
export type Check = ValueOf<typeof check>;

type Earnings = Pick<Check, 'earnings'>;

export const payOf = ({ earnings }: Earnings, ...types: readonly PayType[]): Decimal =>
  sumOf(earnings, (each) => (types.includes(each.type) ? each.amount : undefined));
export const hoursOf = ({ earnings }: Earnings, ...types: readonly PayType[]): Decimal =>
  sumOf(earnings, (each) => (types.length === 0 || types.includes(each.type) ? each.hours : undefined));

export const isBenefit = (each: Pick<Item, 'type'>): boolean => each.type === 'benefit';

export const deductionsOf = ({ items }: Check): Decimal =>
  sumOf(items, (each) => (isBenefit(each) ? undefined : each.taken));
export const taxOf = ({ taxes }: Pick<Check, 'taxes'>, ...kinds: readonly TaxKind[]): Decimal =>
  sumOf(taxes, (each) => (kinds.includes(each.kind) ? each.taken : undefined));
