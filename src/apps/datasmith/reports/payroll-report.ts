import type { Moment } from '../../../common/dates.ts';
import { groupBy, sortBy } from '../../../common/lists.ts';
import { ZERO } from '../../../common/money.ts';
import { refuse } from '../../../common/refusal.ts';
import type { Section } from '../../../printer5322/pages.ts';
import { STOCK_PAPER, printout, type Printout } from '../../../printer5322/printout.ts';
import { Table, left, type Row } from '../../../printer5322/table.ts';
import { itemName } from '../../payroll/calc/distribution.ts';
import type { CalculatedBatch, PayRun } from '../../payroll/model/batch.ts';
import type { Payee } from '../../payroll/model/employee.ts';
import { issuedChecks, payeesAfter, type IssuedCheck } from '../../payroll/model/issued.ts';
import { find } from '../../payroll/model/master.ts';
import { compareIn, type Sequence } from '../../payroll/operations/checks.ts';
import * as messages from '../messages.ts';
import { employeeBlock } from './employee-block.ts';
import { WIDTH, dashedDate, money, narrow, pagesOf, type Styled } from './style.ts';
import { PAY_TITLES } from './sums.ts';
import { titleLine, totalsSections } from './totals.ts';

export const PAYROLL_LABELS = {
  title: 'PAYROLL REPORT',
  department: 'DEPARTMENT TOTALS:',
  company: 'COMPANY TOTALS',
  special: 'SPECIAL AMOUNT SUMMARY',
} as const;

const SPECIAL_COLUMNS = {
  employee: left('EMP', 6),
  description: left('DESCR', 20),
  letter: left('CODE', 4),
  income: money('TAXABLE|INCOME', 11),
  deduction: money('DEDUCTIONS', 11),
  afterTax: money('AFTER TAXES', 12),
  account: left('ACCOUNT|NUMBER', 8),
};
export const specialTable = new Table(SPECIAL_COLUMNS, narrow);

function specialRows(run: PayRun, { payee, earnings, items }: IssuedCheck): Row<typeof SPECIAL_COLUMNS>[] {
  const employee = payee.shortName ?? payee.number;
  const pay = earnings.flatMap(
    ({ type, description = PAY_TITLES[type], account, amount }): Row<typeof SPECIAL_COLUMNS>[] => {
      if (type === 'taxable-adjustment') return [{ description, letter: 'A', income: amount, account }];
      return type === 'nontaxable-adjustment' ? [{ description, letter: 'C', afterTax: amount, account }] : [];
    },
  );
  const deductions = items
    .filter(({ type, code }) => type === 'deduction' && code === undefined)
    .map((item) => ({
      description: itemName(run, item),
      letter: item.taxable ? 'A' : 'B',
      deduction: item.taken,
      account: item.account,
    }));
  return [...pay, ...deductions].map((row) => ({ employee, ...row }));
}

function specialSummary(run: PayRun, checks: readonly IssuedCheck[]): Section {
  const rows = checks.flatMap((check) => specialRows(run, check));
  const totals = {
    ...specialTable.total([{ income: ZERO, deduction: ZERO, afterTax: ZERO }, ...rows]),
    description: 'TOTALS',
  };
  const blocks =
    rows.length > 0 ? [...rows.map((row) => specialTable.row(row)), ['', ...specialTable.row(totals)]] : [];
  return { heading: [...titleLine(PAYROLL_LABELS.special), ...specialTable.heading], blocks };
}

/** A check has a number here only once it is on a form, or was keyed with one. */
function employeeSection(run: PayRun, checks: readonly IssuedCheck[]): Section {
  const rule = ` ${dashedDate(run.periodEnding)} `.padStart((WIDTH + 10) >> 1, '-').padEnd(WIDTH, '-');
  const numberOf = ({ kind, form, number }: IssuedCheck): number | undefined =>
    kind === 'payoff' || kind === 'reversal' ? number : form?.number;
  return { blocks: checks.map((check) => [...employeeBlock(run, check, numberOf(check)), rule]) };
}

function allSections(run: PayRun, checks: readonly IssuedCheck[], choices: ReportChoices): Section[] {
  const payees = payeesAfter(run);
  const departmentSections = ([code, staff]: [string, Payee[]]): Section[] => {
    const own = checks.filter(({ payee }) => payee.department === code);
    const title = `${PAYROLL_LABELS.department} ${code} ${find(run.departments, code)?.name ?? ''}`;
    return [employeeSection(run, own), ...totalsSections(run, title, own, staff, choices)];
  };
  const departments = sortBy(
    groupBy(payees, ({ department }) => department),
    ([code]) => code,
  );
  return [
    ...(choices.order === 'department' ? departments.flatMap(departmentSections) : [employeeSection(run, checks)]),
    ...totalsSections(run, PAYROLL_LABELS.company, checks, payees, choices),
    specialSummary(run, checks),
  ];
}

export interface ReportChoices extends Styled {
  readonly order: Sequence;
  readonly employee?: number;
}

export function payrollReport(batch: CalculatedBatch, choices: ReportChoices, stamp: Moment | undefined): Printout {
  const { run } = batch;
  const { order, employee } = choices;
  const checks = issuedChecks(batch)
    .filter(({ payee }) => payee.number === (employee ?? payee.number))
    .sort((a, b) => compareIn(order)(a.payee, b.payee));
  if (employee !== undefined && checks.length === 0) refuse(messages.notPaidThen(employee), 'employee');
  const heading = {
    company: run.company.name,
    title: `${PAYROLL_LABELS.title} FOR PERIOD ENDING ${dashedDate(run.periodEnding)}`,
    stamp,
  };
  const sections = employee === undefined ? allSections(run, checks, choices) : [employeeSection(run, checks)];
  return {
    ...printout('payroll-report', 'Payroll report', STOCK_PAPER, pagesOf(heading, sections)),
    company: run.company.name,
    batch: run.batch,
  };
}
