// The check date decides the quarter and the year.
import { quarterOf, shortDate, yearOf, type CalendarDate } from '../../../common/dates.ts';
import { refuse } from '../../../common/refusal.ts';
import { hasYearFigures } from '../calc/year-figures.ts';
import type { PayrollFiles } from '../files/payroll-files.ts';
import * as messages from '../messages/batch.ts';
import type { Payroll } from './payroll.ts';

/** Until a first batch opens a quarter, the clock stands in for it. */
export const openQuarter = ({ files, clock }: Payroll): string =>
  files.master.company.openQuarter ?? quarterOf(clock.today());
export const openYear = (payroll: Payroll): number => yearOf(openQuarter(payroll));

/** There are opening balances, and nothing has said yet which year they belong to. */
export const hasUndatedBalances = ({ master }: PayrollFiles): boolean =>
  master.company.openQuarter === undefined && master.employees.some(hasYearFigures);

export function checkInOpenQuarter({ master, control }: PayrollFiles, date: CalendarDate, field: string): void {
  const open = master.company.openQuarter;
  if (open === undefined) return;
  if (yearOf(date) > yearOf(open)) refuse(messages.closeYearFirst(shortDate(date), yearOf(open)), field);
  if (control.awaitsYearClose) refuse(messages.yearCloseIsNext(yearOf(open)), field);
  if (quarterOf(date) > open) refuse(messages.closeQuarterFirst(shortDate(date), open), field);
  if (quarterOf(date) < open) refuse(messages.quarterClosed(shortDate(date), open), field);
}
