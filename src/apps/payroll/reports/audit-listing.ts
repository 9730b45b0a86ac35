import { dateOf, shortDate, timeOf, type Moment } from '../../../common/dates.ts';
import type { Printout } from '../../../printer5322/printout.ts';
import { Table, left, right } from '../../../printer5322/table.ts';
import type { Company } from '../model/company.ts';
import type { AuditEntry } from '../model/ledgers.ts';
import { report } from './report.ts';

const AUDIT = { report: 'audit', title: 'File maintenance audit listing', number: '4110' };

const records = new Table({
  date: right('Date', 8),
  time: left('Time', 8),
  action: left('Action', 7),
  file: left('File', 10),
  key: left('Key', 5),
  name: left('Name', 40),
});
const fields = new Table(
  { field: left('Field', 38), old: left('Old value', 40), new: left('New value', 40) },
  { indent: 9 },
);

export function auditListing(company: Company, entries: readonly AuditEntry[], at: Moment): Printout {
  const blocks = entries.map((entry) => [
    ...records.row({ ...entry, date: shortDate(dateOf(entry.at)), time: timeOf(entry.at) }),
    ...fields.rows(entry.changes),
    ...(entry.changes.length > 0 ? [''] : []),
  ]);
  const footing = ['', `Records changed ${entries.length}`];
  return report(AUDIT, { company, at }, [
    { heading: [...records.heading, ...fields.heading], blocks: [...blocks, footing] },
  ]);
}
