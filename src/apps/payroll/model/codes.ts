// The small master files.
import { group, orElse, type ValueOf } from '../../../records/field.ts';
import { choice, flag, text } from '../../../records/values.ts';
import * as field from './fields.ts';

export const department = group('Department', {
  code: field.departmentCode,
  name: text('Description', 10),
  account: field.account('Labor account'),
});
export type Department = ValueOf<typeof department>;

export const deduction = group('Deduction or benefit', {
  code: field.deductionCode,
  name: text('Description', 10),
  kind: orElse(choice('Kind', { deduction: 'D', benefit: 'B' }), 'deduction'),
  account: field.account('Account'),
  yearly: orElse(flag('Clear each year'), false),
});
export type Deduction = ValueOf<typeof deduction>;

export const job = group('Job', { number: field.jobNumber, name: text('Job name', 30) });
export type Job = ValueOf<typeof job>;
