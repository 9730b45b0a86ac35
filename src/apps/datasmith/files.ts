// The files that only this program keeps. Everything else is the IBM application's.
import { group, list, optional, orElse, pick, type ValueOf } from '../../records/field.ts';
import { RecordFile } from '../../records/record-file.ts';
import { read } from '../../records/read.ts';
import { choice, code, date, flag, patterned, text, whole } from '../../records/values.ts';
import { earning } from '../payroll/model/check.ts';
import { employee } from '../payroll/model/employee.ts';
import * as field from '../payroll/model/fields.ts';

export const jobCostLine = group('Job cost line', {
  date: date('Job date'),
  job: field.jobNumber,
  employee: field.employeeNumber,
  ...pick(employee, 'ssn', 'name'),
  ...pick(earning, 'type', 'hours', 'rate', 'amount'),
  deleted: orElse(flag('Deleted'), false),
});
export type JobCostLine = ValueOf<typeof jobCostLine>;

export const jobCostExtract = group('Job cost extract', {
  title: text('Title', 60),
  lines: list('Lines', jobCostLine, { file: 'LIN' }),
});
export type JobCostExtract = ValueOf<typeof jobCostExtract>;

export const w2SetUp = group('W-2 set-up', {
  style: orElse(choice('Form style', { '2001': '1', '1982': '2' }), '2001'),
  contact: optional(text('Contact name', 27)),
  telephone: optional(
    patterned('Telephone', 15, 'up to 15 digits, with or without dashes', (input) =>
      /^[\d() -]*\d$/.test(input) ? input : undefined,
    ),
  ),
  email: optional(text('E-mail', 40)),
  pin: optional(code('SSA PIN', 17)),
  firstControl: orElse(whole('First control no.', 1, 9_000_000), 1),
});
export type W2SetUp = ValueOf<typeof w2SetUp>;
export const USUAL_W2_SET_UP = read(w2SetUp, {});

/** They are no part of the company's record, since a change to that calls for a new register. */
export const options = group('Options', {
  // Off unless chosen: it changes the bytes of three reports, and what Enter does at a menu.
  manualStyle: orElse(flag("The manual's style"), false),
  alternateKeys: optional(choice('Alternate keys', { department: 'D', ssn: 'S' })),
});
export type Options = ValueOf<typeof options>;
export const USUAL_OPTIONS = read(options, {});

export const JOB_COST = new RecordFile('JOBCOST', jobCostExtract);
export const W2_SET_UP = new RecordFile('W2SETUP', w2SetUp);
export const OPTIONS = new RecordFile('OPTIONS', options);
