// The files that the program keeps for itself.
import { group, list, optional, orElse, pick, since, type ValueOf } from '../../../records/field.ts';
import { read } from '../../../records/read.ts';
import { choice, code, date, figure, flag, moment, text, whole } from '../../../records/values.ts';
import { registerRequest } from './batch.ts';
import { deduction } from './codes.ts';
import { company, pastCompany } from './company.ts';
import { yearPayee } from './employee.ts';
import * as field from './fields.ts';
import { taxBody } from './tax.ts';

export const control = group('Control', {
  password: optional(
    group('Password', { salt: code('Salt', 32), rounds: whole('Rounds', 1, 999_999), hash: code('Hash', 64) }),
  ),
  lastBatch: optional(field.batchNumber),
  lastJournal: optional(field.journalNumber),
  /** The last batch of the year before. The opening balances stand as they were after it. */
  lastBatchOfOldYear: optional(field.batchNumber),
  /** The fourth quarter has been closed by itself, and the year has not. */
  awaitsYearClose: orElse(flag('Awaits the year close'), false),
});
export type Control = ValueOf<typeof control>;
export const NEW_CONTROL = read(control, {});

/** A run of check numbers that a posted batch used. It stays when the batch itself is moved to another diskette. */
export const numberRun = group('Check numbers', {
  year: field.year,
  batch: field.batchNumber,
  use: choice('Use', { paid: 'P', void: 'V', reversed: 'R' }),
  first: field.checkNumber,
  last: field.checkNumber,
});
export type NumberRun = ValueOf<typeof numberRun>;

/** What later work needs to know of a posted batch, so that it can go on while the batch is on another diskette. */
const batchSummary = group('Summary', {
  ...pick(registerRequest, 'periodEnding', 'checkDate', 'frequencies'),
  deposits: whole('Deposits', 0, 999_999),
  /** The payoff checks, and the regular ones: those that counted the period's weeks and leave, and those that paid for it again. */
  checks: list(
    'Checks',
    group('Check', {
      employee: field.employeeNumber,
      number: optional(field.checkNumber),
      use: choice('Use', { payoff: 'P', period: 'W', again: 'A' }),
    }),
    { most: 999_999, file: 'CHK' },
  ),
});
export type BatchSummary = ValueOf<typeof batchSummary>;

/** Where a batch's history went. */
export const movedBatch = group('Moved batch', {
  batch: field.batchNumber,
  journal: field.journalNumber,
  postedAt: moment('Posted'),
  follows: optional(field.batchNumber),
  company: company.members.name,
  volume: code('Volume', 6),
  /** Absent if the batch was moved in format 1. */
  summary: since(2, optional(batchSummary)),
});
export type MovedBatch = ValueOf<typeof movedBatch>;

/** A change to a balance that no check on this volume made: keyed, cleared by a close, or from history that was moved. */
export const openingEntry = group('Opening balance', {
  employee: field.employeeNumber,
  balance: text('Balance', 20),
  amount: figure('Amount', { most: '999999999.99', signed: true }),
  /** It was keyed after the year's first posting. Format 1 did not record when. */
  edit: since(2, optional(group('Edit', { on: optional(date('Edited')), afterBatch: optional(field.batchNumber) }))),
  /** It sums the checks of batches that were moved, paid as wages or to a contractor. */
  moved: since(2, optional(choice('Moved', { wages: 'W', contract: 'C' }))),
  /** Absent for the open year. */
  closedYear: since(2, optional(field.year)),
});
export type OpeningEntry = ValueOf<typeof openingEntry>;

/** What the W-2s and the recap of a year need. */
export const payYear = group('Year', {
  year: field.year,
  company: pastCompany,
  taxes: list('Taxes', taxBody, { file: 'TAX' }),
  deductions: list('Deductions', deduction, { file: 'COD' }),
  employees: list('Employees', yearPayee, { most: 99_999, file: 'EMP' }),
});
export type PayYear = ValueOf<typeof payYear>;

const fieldChange = group('Change', {
  field: text('Field', 40),
  old: orElse(text('Old value', 40), ''),
  new: orElse(text('New value', 40), ''),
});
export type FieldChange = ValueOf<typeof fieldChange>;

/** A change to a master file that has not yet been on an audit listing. */
export const auditEntry = group('Audit entry', {
  at: moment('Changed'),
  file: text('File', 10),
  key: text('Key', 5),
  name: text('Name', 40),
  action: choice('Action', { added: 'A', changed: 'C', deleted: 'D' }),
  changes: list('Changes', fieldChange, { most: 99_999, file: 'FLD' }),
});
export type AuditEntry = ValueOf<typeof auditEntry>;

/** One account of a journal summary, saved for the General Ledger. */
export const ledgerEntry = group('Ledger entry', {
  journal: field.journalNumber,
  batch: field.batchNumber,
  date: date('Posting date'),
  account: code('Account', 8),
  debit: figure('Debit', { most: '99999999999.99', signed: true }),
  credit: figure('Credit', { most: '99999999999.99', signed: true }),
});
