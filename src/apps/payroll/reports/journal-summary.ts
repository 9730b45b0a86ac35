import type { Moment } from '../../../common/dates.ts';
import type { Printout } from '../../../printer5322/printout.ts';
import { Table, amounts, left } from '../../../printer5322/table.ts';
import { accountTotals } from '../calc/distribution.ts';
import type { PostedBatch } from '../model/batch.ts';
import { journalHeading } from './journal.ts';
import { report } from './report.ts';

const SUMMARY = { report: 'journal-summary', title: 'Payroll distribution journal summary', number: '41582' };

const table = new Table(
  { account: left('Account number', 14), debit: amounts('Debit', 18), credit: amounts('Credit', 18) },
  { indent: 40 },
);

export function journalSummaryReport(posted: PostedBatch, at: Moment): Printout {
  const rows = accountTotals(posted.run);
  const totals = ['', ...table.row({ ...table.total(rows), account: 'Totals' })];
  return report(SUMMARY, journalHeading(posted, at), [
    { heading: table.heading, blocks: [...rows.map((row) => table.row(row)), totals] },
  ]);
}
