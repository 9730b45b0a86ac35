import { quarterOf, yearOf, type CalendarDate } from '../../../common/dates.ts';
import { pick, type Field } from '../../../records/field.ts';
import { postedBatch, postedBatches } from '../../payroll/files/history.ts';
import { MOVED } from '../../payroll/files/layouts.ts';
import type { PayrollFiles } from '../../payroll/files/payroll-files.ts';
import { payRun, type PostedBatch } from '../../payroll/model/batch.ts';
import { check, item, withholding } from '../../payroll/model/check.ts';
import { payee } from '../../payroll/model/employee.ts';
import type { Dates } from './source.ts';

/** A check can bear another date than its register's: any in the same quarter, or for a special check an earlier one. */
const mayHoldChecksOf = ({ from, to }: Dates, checkDate: CalendarDate): boolean =>
  quarterOf(checkDate) >= quarterOf(from ?? checkDate) && yearOf(checkDate) <= yearOf(to ?? checkDate);

/** No report has a field from these: the balances after each check, and the steps that explain it. */
const NEVER_READ: readonly Field[] = [
  ...Object.values(pick(payee, 'address', 'ytd', 'qtd', 'yearSums', 'taxes', 'advanceBalance', 'auxiliaryBalance')),
  ...Object.values(pick(payee, 'vacationAvailable', 'holidayAvailable', 'sickAvailable', 'negativePay')),
  ...Object.values(pick(check, 'ficaParts', 'accrued', 'warnings')),
  withholding.members.table,
  item.members.terms,
  payRun.members.unpaid,
];

/** Every batch that may have a check between the dates. One that was moved is refused while its diskette is out. */
export function* batchesPaidIn(
  files: PayrollFiles,
  dates: Dates,
  unread: readonly Field[] = [],
): Generator<PostedBatch> {
  for (const { batch, summary } of files.read(MOVED))
    if (!summary || mayHoldChecksOf(dates, summary.checkDate)) yield postedBatch(files, batch);
  yield* postedBatches(files, new Set([...NEVER_READ, ...unread]));
}
