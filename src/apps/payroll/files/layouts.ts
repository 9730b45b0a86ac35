// The payroll's files. docs/record-layouts.md is made from these.
import { RecordFile } from '../../../records/record-file.ts';
import { batch, payRun, postedBatch } from '../model/batch.ts';
import { deduction, department, job } from '../model/codes.ts';
import { company } from '../model/company.ts';
import { employee } from '../model/employee.ts';
import { auditEntry, control, ledgerEntry, movedBatch, numberRun, openingEntry, payYear } from '../model/ledgers.ts';
import { tax } from '../model/tax.ts';

export const COMPANY = new RecordFile('COMPANY', company);
export const CONTROL = new RecordFile('CONTROL', control);
export const DEPARTMENTS = new RecordFile('DEPT', department);
export const DEDUCTIONS = new RecordFile('DEDBEN', deduction);
export const TAXES = new RecordFile('TAX', tax);
export const JOBS = new RecordFile('JOB', job);
export const EMPLOYEES = new RecordFile('EMPLOYEE', employee);
export const BATCH = new RecordFile('BATCH', batch);
export const REGISTER = new RecordFile('REGISTER', payRun);
export const HISTORY = new RecordFile('HISTORY', postedBatch);
export const CHECK_NUMBERS = new RecordFile('CHECKNO', numberRun);
export const OPENING = new RecordFile('OPENING', openingEntry);
export const MOVED = new RecordFile('MOVED', movedBatch);
export const YEARS = new RecordFile('YEAR', payYear);
export const AUDIT = new RecordFile('AUDIT', auditEntry);
export const LEDGER = new RecordFile('LEDGER', ledgerEntry);
