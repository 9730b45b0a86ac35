import { group, omit, optional, type ValueOf } from '../../../records/field.ts';
import { choice, flag, text } from '../../../records/values.ts';
import * as field from './fields.ts';

/** Each type of line, with the number that the operator keys for it. */
export const LINE_TYPES = {
  regular: '1',
  overtime: '2',
  premium: '3',
  salary: '4',
  vacation: '5',
  holiday: '6',
  sick: '7',
  'taxable-adjustment': '8',
  'nontaxable-adjustment': '9',
  tips: '10',
  deduction: '11',
  benefit: '12',
  advance: '13',
  'advance-repayment': '14',
} as const;
export type LineType = keyof typeof LINE_TYPES;

/** The lines, and the two kinds of pay that only the calculation adds. */
export const PAY_TYPES = { ...LINE_TYPES, differential: '21', guarantee: '22' } as const;
export type PayType = keyof typeof PAY_TYPES;

/** Eight characters, for the register. */
export const PAY_NAMES: Readonly<Record<PayType, string>> = {
  regular: 'Regular',
  overtime: 'Overtime',
  premium: 'Premium',
  salary: 'Salary',
  vacation: 'Vacation',
  holiday: 'Holiday',
  sick: 'Sick',
  'taxable-adjustment': 'Txbl adj',
  'nontaxable-adjustment': 'Ntxb adj',
  tips: 'Tips',
  deduction: 'Deduct',
  benefit: 'Benefit',
  advance: 'Advance',
  'advance-repayment': 'Repaymnt',
  differential: 'Shf diff',
  guarantee: 'Guarntee',
};

export const WORKED: readonly PayType[] = ['regular', 'overtime', 'premium'];
export const LEAVE = ['vacation', 'holiday', 'sick'] as const;
export const PAID_BY_THE_HOUR: readonly PayType[] = [...WORKED, 'salary', ...LEAVE];

/** A line as it is keyed. */
export const payLine = group('Line', {
  employee: field.employeeNumber,
  type: choice('Line type', LINE_TYPES),
  hours: optional(field.hours('Hours')),
  rate: optional(field.rate('Rate')),
  amount: optional(field.amount('Amount')),
  department: optional(field.departmentCode),
  shift: optional(field.shift),
  code: optional(field.deductionCode),
  description: optional(text('Description', 20)),
  account: field.account('Account'),
  taxable: optional(flag('Taxable')),
  job: optional(field.jobNumber),
});
export type PayLine = ValueOf<typeof payLine>;

/** A line as it is kept: numbered, with its department and shift filled in. */
export const batchLine = group('Line', {
  line: field.lineNumber,
  ...omit(payLine, 'department', 'shift'),
  department: field.departmentCode,
  shift: field.shift,
});
export type BatchLine = ValueOf<typeof batchLine>;
