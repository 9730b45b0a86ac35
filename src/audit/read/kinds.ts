// The reports that can be read, and how each is known. All of it comes from the declarations that print them.
import { CHECK_REGISTER_TITLE, checkRegisterTable } from '../../apps/datasmith/reports/check-register.ts';
import { DEDUCTION_LABELS, deductionTable } from '../../apps/datasmith/reports/deduction-report.ts';
import { BLOCK_LABELS, blockTable } from '../../apps/datasmith/reports/employee-block.ts';
import { PAYROLL_LABELS, specialTable } from '../../apps/datasmith/reports/payroll-report.ts';
import { DEDUCTIONS, deductionsTable } from '../../apps/payroll/reports/deductions.ts';
import { EARNINGS, earningsTable } from '../../apps/payroll/reports/earnings.ts';
import { SUMMARY, accountsTable } from '../../apps/payroll/reports/journal-summary.ts';
import { JOURNAL, journalTable } from '../../apps/payroll/reports/journal.ts';
import { RECAP, recapTable } from '../../apps/payroll/reports/recap.ts';
import { SUMMARY_TABLES, departmentTable } from '../../apps/payroll/reports/register-totals.ts';
import { REGISTER, REGISTER_LABELS, registerTable } from '../../apps/payroll/reports/register.ts';
import { STATE_LOCAL, taxesTable } from '../../apps/payroll/reports/state-local.ts';
import { WORKERS_COMP, compTable } from '../../apps/payroll/reports/workers-comp.ts';

interface Kind {
  readonly title: string;
  /** In the top right corner of IBM's reports. */
  readonly number?: string;
  readonly tables: readonly { readonly heading: readonly string[] }[];
  /** Words that no other report prints in this way, for a page that has lost its heading. */
  readonly telltale?: RegExp;
}

export const JOURNAL_TABLE = journalTable({ cash: '', fit: '', fica: '' });

const DECLARED = {
  register: {
    ...REGISTER,
    tables: [registerTable, departmentTable, ...Object.values(SUMMARY_TABLES)],
    // On a check's stub the same words head a column.
    telltale: new RegExp(`${REGISTER_LABELS.net}.*\\d`),
  },
  journal: { ...JOURNAL, tables: [JOURNAL_TABLE] },
  'journal-summary': { ...SUMMARY, tables: [accountsTable] },
  deductions: { ...DEDUCTIONS, tables: [deductionsTable] },
  'state-local': { ...STATE_LOCAL, tables: [taxesTable] },
  earnings: { ...EARNINGS, tables: [earningsTable] },
  'workers-comp': { ...WORKERS_COMP, tables: [compTable] },
  recap: { ...RECAP, tables: [recapTable(true, true)] },
  'payroll-report': {
    title: PAYROLL_LABELS.title,
    tables: [blockTable, specialTable],
    telltale: new RegExp(BLOCK_LABELS.net),
  },
  'deduction-report': {
    title: DEDUCTION_LABELS.title,
    tables: [deductionTable],
    telltale: new RegExp(deductionTable.figures[0]?.title ?? DEDUCTION_LABELS.title),
  },
  'check-register': { title: CHECK_REGISTER_TITLE, tables: [checkRegisterTable] },
};

/** As jobs name them. */
export type ReportKind = keyof typeof DECLARED;
export const KINDS: Readonly<Record<ReportKind, Kind>> = DECLARED;

/** As it stands in a sentence. */
export const titleOf = (report: ReportKind): string =>
  KINDS[report].title.toLowerCase().replace(/\b[yq]td\b/g, (letters) => letters.toUpperCase());
