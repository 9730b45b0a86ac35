import type { Moment } from '../../../common/dates.ts';
import type { Printout } from '../../../printer5322/printout.ts';
import { Table, amounts, left } from '../../../printer5322/table.ts';
import { accountTotals } from '../calc/distribution.ts';
import type { PostedBatch } from '../model/batch.ts';
import { JOURNAL_TOTALS, journalHeading } from './journal.ts';
import { report } from './report.ts';

export const SUMMARY = { report: 'journal-summary', title: 'Payroll distribution journal summary', number: '41582' };

export const accountsTable = new Table(
  { account: left('Account number', 14), debit: amounts('Debit', 18), credit: amounts('Credit', 18) },
  { indent: 40 },
);

export function journalSummaryReport(posted: PostedBatch, at: Moment): Printout {
  const rows = accountTotals(posted.run);
  const totals = ['', ...accountsTable.row({ ...accountsTable.total(rows), account: JOURNAL_TOTALS })];
  return report(SUMMARY, journalHeading(posted, at), [
    { heading: accountsTable.heading, blocks: [...rows.map((row) => accountsTable.row(row)), totals] },
  ]);
}
