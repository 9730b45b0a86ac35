// The small master files.
import { group, list, optional, orElse, type ValueOf } from '../../../records/field.ts';
import { choice, flag, oneOf, text } from '../../../records/values.ts';
import * as field from './fields.ts';

export const department = group('Department', {
  code: field.departmentCode,
  name: text('Description', 10),
  account: field.account('Labor account'),
  /** The company's name and address as a user-defined check prints them for this department. */
  checkHeading: optional(list('Check heading', orElse(text('Check heading', 40), ''), { most: 4 })),
});
export type Department = ValueOf<typeof department>;

export const deduction = group('Deduction or benefit', {
  code: field.deductionCode,
  name: text('Description', 10),
  kind: orElse(choice('Kind', { deduction: 'D', benefit: 'B' }), 'deduction'),
  account: field.account('Account'),
  yearly: orElse(flag('Clear each year'), false),
  /** For a retirement plan: its code in box 12 of the 2001 W-2. */
  w2Code: optional(oneOf('W-2 box 12 code', ['D', 'E', 'F', 'G', 'H'])),
});
export type Deduction = ValueOf<typeof deduction>;

export const job = group('Job', { number: field.jobNumber, name: text('Job name', 30) });
export type Job = ValueOf<typeof job>;
