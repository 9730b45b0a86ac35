// A week's regular hours: overtime is split from them on request, and otherwise only pointed out.
import { PERIODS } from '../../apps/payroll/calc/periods.ts';
import { daysAfter, type CalendarDate } from '../../common/dates.ts';
import { groupBy, sortBy } from '../../common/lists.ts';
import { ZERO, decimal, fixed, lesser, notBelowZero, sumOf, type Decimal } from '../../common/money.ts';
import { WEEKDAYS, dayNumber, weekdayNumber } from '../dates.ts';
import { someOf } from '../findings.ts';
import * as messages from '../messages.ts';
import * as notices from '../notices.ts';
import type { Reading } from '../reading.ts';
import { LONGEST_PERIOD, daysSpanned, type Calendar } from './calendar.ts';
import { rateFor, type Entry } from './entries.ts';
import { DAY, HOUR, roundedHours } from './times.ts';

const FULL_WEEK = decimal(40 * HOUR);
/** A date this near the pay period is not worth a warning. */
const NEAR_DAYS = 3;

const secondsOf = (entries: readonly Entry[]): Decimal => sumOf(entries, ({ seconds }) => seconds);
const datesOf = (entries: readonly Entry[]): Set<CalendarDate> => new Set(entries.flatMap(({ date }) => date ?? []));

interface Week {
  readonly entries: readonly Entry[];
  /** False if these hours may be of several weeks. */
  readonly isOneWeek: boolean;
}

/** Each employee's regular hours, week by week. Seven days or fewer are one week, unless its first day is given. */
function weeksOf(entries: readonly Entry[], { mapping }: Reading): Week[] {
  const dates = datesOf(entries);
  const start = WEEKDAYS.indexOf(mapping.weekStarts ?? 'sunday');
  const isShort = mapping.weekStarts === undefined && daysSpanned(dates) <= 7;
  const starts = new Map(
    [...dates].map((date) => [date, isShort ? 'all' : daysAfter(date, -((weekdayNumber(date) - start + 7) % 7))]),
  );
  const weekOf = ({ date, week, seconds, employee }: Entry): string | undefined => {
    const isWeekly = employee.frequency === 'WK';
    // A row of 80 hours may be dated by the start of its period.
    if (date && (isWeekly || seconds?.lte(DAY))) return starts.get(date);
    return week ?? (isWeekly ? 'all' : undefined);
  };
  const regular = entries.filter(({ type, seconds }) => type === 'regular' && seconds);
  return [...groupBy(regular, ({ employee }) => employee).values()].flatMap((own) =>
    [...groupBy(own, weekOf)].map(([key, inWeek]) => ({ entries: inWeek, isOneWeek: key !== undefined })),
  );
}

/** Whether the sheet tells its weeks well enough for pay to depend on them. */
function checkSplittable(entries: readonly Entry[], reading: Reading, calendar: Calendar): void {
  const { findings, mapping } = reading;
  const dates = datesOf(entries);
  const dated = reading.one('date');
  const undated = dates.size > 0 ? entries.find(({ date, seconds }) => seconds && !date) : undefined;
  if (undated) findings.cellProblem(messages.noDate(), undated.row, dated);
  else if (!calendar.isSure && dates.size > 1) findings.problem(messages.ambiguousDate(), { column: dated?.name });
  else if (!mapping.weekStarts && daysSpanned(dates) > 7 && [...dates].some((date) => weekdayNumber(date) % 6 === 0))
    findings.problem(messages.whichWeek());
}

function split(entries: readonly Entry[], limit: Decimal, { findings }: Reading): Map<Entry, Entry[]> {
  const parts = new Map<Entry, Entry[]>();
  // The last hours of the week are the overtime.
  let excess = secondsOf(entries).minus(limit);
  for (const entry of sortBy(entries, ({ date = '' }) => date).reverse()) {
    const { seconds = ZERO, rate, amount, row, column } = entry;
    const overtime = lesser(notBelowZero(excess), notBelowZero(seconds));
    if (overtime.isZero()) continue;
    if (amount) findings.cellProblem(messages.cannotSplitAmount(), row, column);
    excess = excess.minus(overtime);
    const over: Entry = {
      ...entry,
      type: 'overtime',
      seconds: overtime,
      rate: rate && entry.employee.rate?.equals(rate) ? undefined : rateFor('overtime', rate),
    };
    parts.set(entry, overtime.equals(seconds) ? [over] : [{ ...entry, seconds: seconds.minus(overtime) }, over]);
  }
  return parts;
}

export function withOvertime(entries: readonly Entry[], reading: Reading, calendar: Calendar): readonly Entry[] {
  const { findings, mapping } = reading;
  const limit = mapping.overtimeAfter === undefined ? undefined : decimal(mapping.overtimeAfter).times(HOUR);
  const earning = entries.filter(({ employee }) => employee.payType !== 'S');
  const long = weeksOf(earning, reading).filter((week) => secondsOf(week.entries).gt(limit ?? FULL_WEEK));
  if (!limit) {
    const told = long.flatMap(({ entries: inWeek, isOneWeek }) =>
      isOneWeek ? [`${inWeek[0]?.employee.name ?? ''} (${fixed(roundedHours(secondsOf(inWeek)))})`] : [],
    );
    if (told.length > 0) findings.notice(notices.overForty(someOf(told)));
    return entries;
  }
  checkSplittable(earning, reading, calendar);
  const parts = new Map<Entry, Entry[]>();
  for (const { entries: inWeek, isOneWeek } of long) {
    const [first] = inWeek;
    if (isOneWeek) for (const [entry, two] of split(inWeek, limit, reading)) parts.set(entry, two);
    else if (first)
      findings.cellProblem(messages.noWeeks(PERIODS[first.employee.frequency].name), first.row, first.column);
  }
  const moved = secondsOf([...parts.values()].flat().filter(({ type }) => type === 'overtime'));
  findings.notice(notices.overtimeSplit(fixed(roundedHours(moved)), mapping.overtimeAfter ?? ''));
  return entries.flatMap((entry) => parts.get(entry) ?? entry);
}

/** Without the end of the period, only dates that no one period could hold are pointed out. */
export function checkDates(
  entries: readonly Entry[],
  { findings }: Reading,
  calendar: Calendar,
  periodEnding?: CalendarDate,
): void {
  if (periodEnding === undefined) {
    const days = daysSpanned(datesOf(entries));
    if (days > LONGEST_PERIOD) findings.notice(notices.datesSpan(days));
    return;
  }
  const outside = notices.outsidePeriod(periodEnding);
  const daysBefore = new Map([...datesOf(entries)].map((date) => [date, dayNumber(periodEnding) - dayNumber(date)]));
  const daysSwapped = (date: CalendarDate): number =>
    dayNumber(periodEnding) - dayNumber(date.replace(/-(..)-(..)/, '-$2-$1'));
  for (const { date, employee, row } of entries) {
    const length = Math.ceil(365 / PERIODS[employee.frequency].perYear.toNumber());
    const isNear = (days = 0): boolean => days >= -NEAR_DAYS && days < length + NEAR_DAYS;
    if (date && !isNear(daysBefore.get(date)) && (calendar.isSure || !isNear(daysSwapped(date))))
      findings.noticeRow(outside, row.number);
  }
}
