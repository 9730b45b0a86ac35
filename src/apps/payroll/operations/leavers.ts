// Whom the year's close drops from the employee file.
import { daysAfter, millisecondsOf, yearOf, type CalendarDate } from '../../../common/dates.ts';
import { fixed } from '../../../common/money.ts';
import type { Message } from '../../../common/refusal.ts';
import { hasLeftBy, periodStart } from '../calc/employment.ts';
import { postedPeriods, type PostedPeriod } from '../files/history.ts';
import { leaverStays } from '../messages/books.ts';
import type { Employee } from '../model/employee.ts';
import type { Payroll } from './payroll.ts';
import { openYear } from './quarters.ts';

const DAY = 86_400_000;
const daysFrom = (first: CalendarDate, last: CalendarDate): number =>
  (millisecondsOf(`${last}T00:00:00`) - millisecondsOf(`${first}T00:00:00`)) / DAY;

/** They left after the last period that was paid, and the next pay day is in the new year. */
function awaitsSalary(employee: Employee, periods: readonly PostedPeriod[], year: number): boolean {
  const last = periods.findLast(({ frequencies }) => frequencies.includes(employee.frequency));
  if (employee.payType === 'H' || !last || hasLeftBy(employee, last.periodEnding)) return false;
  const length = daysFrom(periodStart(employee.frequency, last.periodEnding), last.periodEnding) + 1;
  return yearOf(daysAfter(last.checkDate, length)) > year;
}

export function leaversAtClose(payroll: Payroll): { dropped: Employee[]; notices: Message[] } {
  const { master, batch } = payroll.files;
  const year = openYear(payroll);
  const periods = postedPeriods(payroll.files);
  const withLines = new Set(batch.lines.map(({ employee }) => employee));
  const reasonToStay = (employee: Employee): string | undefined => {
    const { number, advanceBalance, negativePay } = employee;
    if (!advanceBalance.isZero()) return `an advance of ${fixed(advanceBalance)}`;
    if (!negativePay.isZero()) return `negative pay of ${fixed(negativePay)}`;
    if (withLines.has(number)) return 'a line in the open batch';
    return awaitsSalary(employee, periods, year) ? 'a last salary to come' : undefined;
  };
  const leavers = master.employees
    .filter((employee) => hasLeftBy(employee, `${year}-12-31`))
    .map((employee) => ({ employee, reason: reasonToStay(employee) }));
  return {
    dropped: leavers.filter(({ reason }) => !reason).map(({ employee }) => employee),
    notices: leavers.flatMap(({ employee, reason }) => (reason ? leaverStays(employee.number, reason) : [])),
  };
}
