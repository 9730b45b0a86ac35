import { zeroFilled } from '../../../common/text.ts';
import { group, labelled, list, optional, orElse, type ValueField, type ValueOf } from '../../../records/field.ts';
import { read } from '../../../records/read.ts';
import { choice, date, figure, flag, moment, whole } from '../../../records/values.ts';
import { SPECIAL_KINDS, check } from './check.ts';
import { deduction, department } from './codes.ts';
import { pastCompany } from './company.ts';
import { employee, payee } from './employee.ts';
import * as field from './fields.ts';
import { LINE_TYPES, batchLine, payLine } from './line.ts';
import { taxBody } from './tax.ts';

const counter = (label: string): ValueField<number> => orElse(whole(label, 0, 999_999), 0);

export const specialCheck = group('Special check', {
  kind: choice('Kind', SPECIAL_KINDS),
  employee: field.employeeNumber,
  check: optional(field.checkNumber),
  date: optional(date('Check date')),
  lines: list('Lines', batchLine, { most: 999, file: 'LIN' }),
  taxes: list('Taxes', group('Tax', { code: field.taxCode, amount: field.amount('Amount') }), {
    most: 99,
    file: 'TAX',
  }),
});
export type SpecialCheck = ValueOf<typeof specialCheck>;

/** A numbered check form that has been through the printer. */
const printedForm = group('Check form', {
  number: field.checkNumber,
  date: date('Check date'),
  /** Absent on a form that was spoiled blank, as by an alignment test. */
  employee: optional(field.employeeNumber),
  name: optional(employee.members.name),
  use: choice('Use', { check: 'C', deposit: 'D', overflow: 'O', void: 'V' }),
  /** Its check's place on the register, counting from 0. A void form has none. */
  check: optional(whole('Check', 0, 999_999)),
  /** Which of the batch's printings it was in, counting from 1. */
  printing: counter('Printing'),
  /** Where a direct deposit went. */
  deposit: employee.members.deposit,
});
export type PrintedForm = ValueOf<typeof printedForm>;

const forms = list('Check forms', printedForm, { most: 999_999, file: 'FRM' });

export const lineTotals = group('Totals', {
  type: payLine.members.type,
  lines: whole('Lines', -99_999, 99_999),
  hours: figure('Hours', { most: '999999999.99', signed: true }),
  amount: figure('Amount', { most: '99999999999.99', signed: true }),
});
export type LineTotals = ValueOf<typeof lineTotals>;

/** What a visit to data entry has done so far. */
export const visit = group('Session', {
  added: counter('Added'),
  changed: counter('Changed'),
  deleted: counter('Deleted'),
  totals: list('Totals', lineTotals, { most: Object.keys(LINE_TYPES).length }),
});
export type Visit = ValueOf<typeof visit>;

/** The batch that is open. Its number is the company's `nextBatch`. */
export const batch = group('Batch', {
  session: counter('Session'),
  /** Present from a visit's first change until it ends, so that one resumed after a reload is the same visit. */
  visit: optional(visit),
  /** Line numbers are not used twice. */
  lastLine: counter('Line'),
  lines: list('Lines', batchLine, { most: 99_999, file: 'LIN' }),
  specials: list('Special checks', specialCheck, { most: 9999, file: 'SPC' }),
  /** False once anything has changed since the register. */
  registerIsCurrent: orElse(flag('Register is current'), false),
  forms,
});
export type Batch = ValueOf<typeof batch>;
export const NEW_BATCH = read(batch, {});

export const registerRequest = group('Register', {
  periodEnding: date('Period ending'),
  checkDate: date('Check date'),
  cycle: whole('Pay cycle', 1, 5),
  firstCheck: labelled('First check no.', field.checkNumber),
  frequencies: list('Frequencies', field.frequency, { most: 4 }),
});
export type RegisterRequest = ValueOf<typeof registerRequest>;

const withheldTax = group('Tax', {
  employee: field.employeeNumber,
  code: field.taxCode,
  amount: field.amount('Amount'),
  /** FICA that is due as well, and is taken after the other taxes, as far as the pay goes. */
  onTips: optional(field.amount('On tips')),
});

/** A job can also key single taxes of regular checks, so that an old register prints again where no rule gives them. */
export const registerStep = group('Register', {
  ...registerRequest.members,
  withheld: list('Taxes withheld', withheldTax),
});
export type RegisterOrder = RegisterRequest & Partial<Pick<ValueOf<typeof registerStep>, 'withheld'>>;

/** Everything that the register showed, with its own copy of every name and account. */
export const payRun = group('Pay run', {
  batch: field.batchNumber,
  session: counter('Session'),
  printedAt: moment('Printed'),
  ...registerRequest.members,
  lineCount: counter('Lines'),
  voided: list('Void forms', field.checkNumber, { most: 999_999, file: 'VOI' }),
  company: pastCompany,
  departments: list('Departments', department, { file: 'DPT' }),
  deductions: list('Deductions', deduction, { file: 'COD' }),
  taxes: list('Taxes', taxBody, { file: 'TAX' }),
  /** In the order in which they count: special checks, then regular ones. */
  checks: list('Checks', check, { most: 999_999, file: 'CHK' }),
  unpaid: list('Employees not paid', payee, { most: 99_999, file: 'EMP' }),
});
export type PayRun = ValueOf<typeof payRun>;

export const postedBatch = group('Posted batch', {
  journal: field.journalNumber,
  postedAt: moment('Posted'),
  /** The batch posted before it, which tells numbers that were skipped on purpose from history that is missing. */
  follows: optional(field.batchNumber),
  run: payRun,
  forms,
});
export type PostedBatch = ValueOf<typeof postedBatch>;

/** A batch whose checks are calculated, posted or not. */
export type CalculatedBatch = Pick<PostedBatch, 'run' | 'forms'>;

export const journalName = (journal: number): string => `PR${zeroFilled(journal, 3)}`;
