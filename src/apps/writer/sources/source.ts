import type { CalendarDate } from '../../../common/dates.ts';
import type { Employee } from '../../payroll/model/employee.ts';
import type { PayrollFiles } from '../../payroll/files/payroll-files.ts';
import type { MasterFiles } from '../../payroll/model/master.ts';
import type { ReportField } from '../report-field.ts';

/** Either end may be open. */
export interface Dates {
  readonly from?: CalendarDate;
  readonly to?: CalendarDate;
}

export const isWithin = ({ from, to }: Dates, date: CalendarDate): boolean =>
  date >= (from ?? date) && date <= (to ?? date);

interface Owner {
  readonly number: number;
  /** Absent if a close has dropped the employee. */
  readonly employee: Employee | undefined;
  readonly master: MasterFiles;
}

/** A file that a report can be on. */
export interface Source<Row = unknown> {
  /** Completes "A row for each ...". */
  readonly rowIs: string;
  readonly fields: readonly ReportField<Row>[];
  /** Present if each row belongs to an employee, whose own fields it then has too. */
  ownerOf?(row: Row): Owner;
  rows(files: PayrollFiles, dates: Dates): Iterable<Row>;
}
