import { group, labelled, list, optional, orElse, pick, since, type ValueOf } from '../../../records/field.ts';
import { choice, code, date, flag, oneOf, text, whole } from '../../../records/values.ts';
import { balances, taxBalances, yearSum } from './balances.ts';
import * as field from './fields.ts';

export const exemptionCount = orElse(whole('Exemptions', 0, 99), 0);
const extras = {
  extraAmount: field.orZero(field.amount('Extra amount')),
  extraPercent: field.orZero(field.percent('Extra percent')),
};

/** Wages that income tax leaves out, as it does pre-tax deductions, and that unemployment tax does not. */
const excluded = since(
  2,
  group('Wages excluded', { ytd: field.total('Pre-tax YTD'), qtd: field.total('Pre-tax QTD') }),
);
export type Excluded = ValueOf<typeof excluded>;

/** For a name that cannot be told apart by rule. The widths are those of the MMREF-1 file. */
const w2Name = group('Name on the W-2', {
  first: text('First name', 15),
  middle: optional(text('Middle name', 15)),
  last: text('Last name', 20),
  suffix: optional(text('Suffix', 4)),
});

/** The marks of the W-2 that say who the employee is. That for a pension plan is `pension`. */
const w2Marks = group('Marks on the W-2', {
  statutory: optional(flag('Statutory employee')),
  deceased: optional(flag('Deceased')),
  legalRepresentative: optional(flag('Legal rep.')),
  household: optional(flag('942 employee')),
});

export const employeeTax = group('State or local tax', {
  code: field.taxCode,
  marital: optional(field.marital),
  exemptions: list('Exemptions', exemptionCount, { most: 3 }),
  percent: optional(field.percent('Own percent')),
  ...extras,
  // Keeps the year's balances for the W-2 of someone who has moved away.
  stopped: orElse(flag('Stopped'), false),
  ytd: taxBalances,
  qtd: taxBalances,
  excluded,
});

export const employeeDeduction = group('Deduction or benefit', {
  code: field.deductionCode,
  amount: field.orZero(field.amount('Amount')),
  percent: field.orZero(field.percent('Percent')),
  hourlyRate: field.orZero(field.rate('Hourly rate')),
  limit: field.limit('Limit'),
  frequency: orElse(whole('Frequency', 0, 7), 7),
  taxable: orElse(flag('Taxable'), true),
  toDate: field.total('Amount to date'),
  resets: orElse(flag('Resets'), false),
});
export type EmployeeDeduction = ValueOf<typeof employeeDeduction>;

const MOST_TAXES = 20;

export const employee = group('Employee', {
  number: field.employeeNumber,
  name: text('Name', 25),
  shortName: optional(text('Short name', 10)),
  ssn: field.ssn,
  address: field.address,
  occupation: optional(text('Occupation', 20)),
  hired: optional(date('Date hired')),
  terminated: optional(date('Terminated')),
  department: field.departmentCode,
  frequency: field.frequency,
  payType: oneOf('Pay type', ['H', 'S', 'N']),
  rate: optional(field.rate('Hourly rate')),
  salary: optional(field.amount('Salary')),
  overtimeRate: optional(field.rate('Overtime rate')),
  premiumRate: optional(field.rate('Premium rate')),
  shift: orElse(field.shift, 1),
  workersComp: optional(code('Work comp code', 4)),
  marital: field.marital,
  exemptions: exemptionCount,
  ...extras,
  withholdFit: orElse(flag('Withhold FIT'), true),
  withholdFica: orElse(flag('Withhold FICA'), true),
  pension: orElse(flag('Pension plan'), false),
  eic: optional(oneOf('EIC code', ['S', 'B'])),
  tipped: orElse(flag('Tipped'), false),
  contractor: orElse(flag('Contractor'), false),
  vacationAvailable: field.totalHours('Vacation available'),
  vacationAccrual: field.orZero(field.hours('Vacation accrual')),
  holidayAvailable: field.totalHours('Holiday available'),
  holidayAccrual: field.orZero(field.hours('Holiday accrual')),
  sickAvailable: field.totalHours('Sick available'),
  sickAccrual: field.orZero(field.hours('Sick accrual')),
  advanceBalance: field.total('Advance balance'),
  auxiliaryBalance: field.total('Auxiliary balance'),
  negativePay: field.total('Negative pay'),
  deposit: optional(
    group('Direct deposit', {
      routing: field.routingNumber,
      account: code('Bank account', 17),
      type: optional(choice('Account type', { checking: 'C', savings: 'S' })),
    }),
  ),
  ytd: labelled('Year to date', balances),
  qtd: labelled('Quarter to date', balances),
  taxes: list('State and local taxes', employeeTax, { most: MOST_TAXES, file: 'TAX' }),
  deductions: list('Deductions and benefits', employeeDeduction, { most: 99, file: 'DED' }),
  yearSums: list('Year sums', yearSum, { most: 999, file: 'SUM' }),
  excluded,
  // A part of `ytd.ficaNotPaid`, not an addition to it.
  medicareNotPaid: since(2, field.total('Medicare not paid')),
  w2Name: since(2, optional(w2Name)),
  w2Marks: since(2, optional(w2Marks)),
});
export type Employee = ValueOf<typeof employee>;

/** What history keeps of an employee: who was paid, and where the balances then stood. */
export const payee = group('Employee', {
  ...pick(employee, 'number', 'name', 'shortName', 'ssn', 'address', 'department', 'frequency', 'payType', 'rate'),
  ...pick(employee, 'workersComp', 'pension', 'contractor', 'vacationAvailable', 'advanceBalance', 'auxiliaryBalance'),
  ...pick(employee, 'holidayAvailable', 'sickAvailable', 'negativePay', 'ytd', 'qtd', 'yearSums'),
  taxes: list('Taxes', group('Tax', pick(employeeTax, 'code', 'ytd', 'qtd')), { most: MOST_TAXES, file: 'BAL' }),
});
export type Payee = ValueOf<typeof payee>;

/** What the recap, the W-2s and the 1099s need, and so what a closed year keeps. */
export const yearPayee = group('Employee', {
  ...payee.members,
  taxes: list('Taxes', group('Tax', pick(employeeTax, 'code', 'ytd', 'qtd', 'excluded')), {
    most: MOST_TAXES,
    file: 'BAL',
  }),
  ...pick(employee, 'excluded', 'medicareNotPaid', 'w2Name', 'w2Marks'),
});
export type YearPayee = ValueOf<typeof yearPayee>;

export const LEAVE_FIELDS = [
  'vacationAvailable',
  'vacationAccrual',
  'holidayAvailable',
  'holidayAccrual',
  'sickAvailable',
  'sickAccrual',
] as const;
