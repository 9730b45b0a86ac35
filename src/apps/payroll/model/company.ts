import type { Decimal } from '../../../common/money.ts';
import {
  group,
  labelled,
  list,
  omit,
  optional,
  orElse,
  since,
  type Group,
  type ValueField,
  type ValueOf,
} from '../../../records/field.ts';
import { choice, code, flag, oneOf, text, whole } from '../../../records/values.ts';
import * as field from './fields.ts';

const CHECK_FORMS = {
  ibm: 'I',
  'stub-over': 'O',
  'stub-under': 'U',
  'laser-stub-over': 'LO',
  'laser-stub-under': 'LU',
  'stub-only': 'S',
  'user-defined': 'A',
} as const;
export type CheckForm = keyof typeof CHECK_FORMS;

const employerTax = (
  name: string,
): Group<{ percent: ValueField<Decimal>; wageLimit: ReturnType<typeof field.limit> }> =>
  group(name, { percent: field.percent(`${name} percent`), wageLimit: field.limit(`${name} wage limit`) });

export const unemploymentTax = employerTax('SUI');
export type EmployerTax = ValueOf<typeof unemploymentTax>;

/** A check form that the user has laid out. Each item is -n to tab to column n, a field code, or 0 to end a line. */
export const checkBody = group('Check definition', {
  style: oneOf('Style', ['O', 'U', 'S', 'B']),
  bodyLines: whole('Form body size', 0, 66),
  stubLines: whole('Stub size', 0, 66),
  firstBodyLine: whole('First line on body', 0, 65),
  firstStubLine: whole('First line on stub', 0, 65),
  legendColumn: optional(whole('Stub legend position', 0, 50)),
  items: list('Check items', whole('Item', -85, 31), { most: 200 }),
});
export type CheckBody = ValueOf<typeof checkBody>;

export const company = group('Company', {
  name: text('Company name', 40),
  division: optional(text('Division', 30)),
  address: field.address,
  federalId: orElse(text('Federal ID', 15), ''),
  errata: orElse(flag('Keep the errata'), false),
  shortPay: orElse(choice('When pay is short', { 'not-taken': 'N', 'carry-forward': 'C' }), 'not-taken'),
  nextBatch: orElse(labelled('Next batch', field.unusedBatchNumber), 1),
  nextJournal: orElse(labelled('Next journal', field.journalNumber), 1),
  openQuarter: optional(field.quarter),
  checkForm: orElse(choice('Check form', CHECK_FORMS), 'ibm'),
  checkBody: optional(checkBody),
  stubLegend: orElse(choice('Stub legend', { 'date-for-period': 'F', 'period-and-date': 'T' }), 'date-for-period'),
  stampReports: orElse(flag('Date/time stamp'), false),
  jobCosting: orElse(flag('Job costing'), false),
  minimumWage: field.orZero(field.rate('Minimum wage')),
  shiftDifferential: group('Shift differential', {
    2: field.orZero(field.rate('Shift 2 extra')),
    3: field.orZero(field.rate('Shift 3 extra')),
  }),
  salaryCheckLimit: field.limit('Salary check limit'),
  hourlyCheckLimit: field.limit('Hourly check limit'),
  accounts: group('Accounts', {
    cash: field.account('Cash account'),
    fit: field.account('FIT account'),
    fica: field.account('FICA account'),
    eic: field.account('EIC account'),
    negativePay: field.account('Negative pay acct'),
    advances: field.account('Advances account'),
  }),
  fica: optional(
    group('FICA', {
      ...employerTax('FICA').members,
      sickPayExempt: optional(flag('Sick pay exempt')),
      medicare: optional(employerTax('Medicare')),
    }),
  ),
  futa: optional(employerTax('FUTA')),
  bank: optional(
    group('Bank', {
      name: text('Bank name', 23),
      routing: field.routingNumber,
      companyId: optional(code('ACH company ID', 10)),
    }),
  ),
  homeState: since(2, optional(labelled('Home state tax', field.taxCode))),
});
export type Company = ValueOf<typeof company>;

/** What history keeps of the company. Its layout is that of format 1, so that no posted batch has to be rewritten. */
export const pastCompany = group('Company', omit(company, 'homeState'));
