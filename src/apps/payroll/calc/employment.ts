// The dates hired and terminated, set against a pay period.
import { daysAfter, type CalendarDate } from '../../../common/dates.ts';
import { zeroFilled } from '../../../common/text.ts';
import type { Employee } from '../model/employee.ts';
import type { Frequency } from '../model/fields.ts';

const HALF_A_MONTH = 15;
const dayOf = (date: CalendarDate): number => Number(date.slice(8));

/** That day of the month which `date` is in, or the month's last if it is shorter. */
function onDay(date: CalendarDate, day: number): CalendarDate {
  const wanted = daysAfter(`${date.slice(0, 8)}01`, day - 1);
  return wanted.startsWith(date.slice(0, 8))
    ? date.slice(0, 8) + zeroFilled(day, 2)
    : daysAfter(wanted, -dayOf(wanted));
}

function previousEnding(frequency: Frequency, ending: CalendarDate): CalendarDate {
  if (frequency === 'WK') return daysAfter(ending, -7);
  if (frequency === 'BW') return daysAfter(ending, -14);
  const day = dayOf(ending);
  const endOfLastMonth = daysAfter(ending, -day);
  const endsMonth = dayOf(daysAfter(ending, 1)) === 1;
  if (frequency === 'MO') return endsMonth ? endOfLastMonth : onDay(endOfLastMonth, day);
  if (endsMonth) return onDay(ending, HALF_A_MONTH);
  if (day === HALF_A_MONTH) return endOfLastMonth;
  return day > HALF_A_MONTH ? onDay(ending, day - HALF_A_MONTH) : onDay(endOfLastMonth, day + HALF_A_MONTH);
}

export const periodStart = (frequency: Frequency, ending: CalendarDate): CalendarDate =>
  daysAfter(previousEnding(frequency, ending), 1);

/** For how much of the period the employee was employed. Both dates are days of employment. */
export function employmentIn(
  { hired, terminated, frequency }: Employee,
  ending: CalendarDate,
): 'all' | 'part' | 'none' {
  if (hired === undefined && terminated === undefined) return 'all';
  const start = periodStart(frequency, ending);
  const [first, last] = [hired ?? start, terminated ?? ending];
  if (first > ending || last < start) return 'none';
  return first > start || last < ending ? 'part' : 'all';
}

export const hasLeftBy = ({ terminated }: Employee, date: CalendarDate): boolean =>
  terminated !== undefined && terminated <= date;
