import { group, list, optional, pick, tuple, type ValueOf } from '../../../records/field.ts';
import { choice, figure, oneOf, text } from '../../../records/values.ts';
import { unemploymentTax } from './company.ts';
import * as field from './fields.ts';

export const FIT_CODE = 'F001';
export const FICA_CODE = 'F002';

export const bracket = tuple('Bracket', {
  over: figure('Over', { most: '9999999.99' }),
  base: figure('Base tax', { most: '9999999.9999', shown: 2 }),
  // EIC falls as wages rise.
  percent: figure('Percent', { most: '100.0000', signed: true, shown: 0 }),
});
export type Bracket = ValueOf<typeof bracket>;

export const exemptionValue = field.orZero(field.amount('Exemption'));

export const taxTable = group('Tax table', {
  frequency: optional(field.frequency),
  marital: optional(oneOf('Marital status', ['S', 'M', 'B'])),
  factor: optional(figure('Factor', { most: '999.9999', shown: 0 })),
  standardDeduction: optional(
    group('Standard deduction', {
      percent: field.orZero(field.percent('Std deduction %')),
      min: optional(field.amount('At least')),
      max: optional(field.amount('At most')),
    }),
  ),
  exemptions: list('Exemptions', exemptionValue, { most: 3 }),
  brackets: list('Brackets', bracket, { most: 30, file: 'BRK' }),
});
export type TaxTable = ValueOf<typeof taxTable>;

export const tax = group('Tax', {
  code: field.taxCode,
  name: text('Description', 10),
  kind: choice('Kind', { federal: 'F', eic: 'E', state: 'S', sdi: 'D', local: 'L' }),
  account: field.account('Account'),
  employerId: optional(text("Employer's ID", 15)),
  percent: optional(field.percent('Flat percent')),
  wageLimit: field.limit('Wage limit'),
  supplementalPercent: optional(field.percent('Supplemental %')),
  unemployment: optional(unemploymentTax),
  tables: list('Tables', taxTable, { most: 20, file: 'TBL' }),
});
export type Tax = ValueOf<typeof tax>;
export type TaxKind = Tax['kind'];

/** What history keeps of a tax. */
export const taxBody = group('Tax', pick(tax, 'code', 'name', 'kind', 'account', 'employerId', 'unemployment'));
export type TaxBody = ValueOf<typeof taxBody>;

/** The taxes that an employee has records for, in the order in which they are taken. */
export const STATE_AND_LOCAL: readonly TaxKind[] = ['state', 'sdi', 'local'];

/** The table for this pay frequency, or failing that the annual one. A table for the status beats one for all. */
export function tableFor({ tables }: Tax, frequency: field.Frequency, marital: string): TaxTable | undefined {
  const find = (wanted: string | undefined): TaxTable | undefined =>
    tables.find((table) => table.frequency === wanted && table.marital === marital) ??
    tables.find((table) => table.frequency === wanted && table.marital === undefined);
  return find(frequency) ?? find(undefined);
}
