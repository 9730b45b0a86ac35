// The time between a row's ins and outs, less its breaks.
import { decimal, type Decimal } from '../../common/money.ts';
import { refuse } from '../../common/refusal.ts';
import { dayNumber } from '../dates.ts';
import { inColumn, refuseCell } from '../findings.ts';
import { cellOf, type Column, type Row } from '../layout/table.ts';
import * as messages from '../messages.ts';
import * as notices from '../notices.ts';
import type { DecimalMark } from '../numbers.ts';
import type { Reading } from '../reading.ts';
import { isNothing } from '../words.ts';
import type { Calendar } from './calendar.ts';
import { DAY, HOUR, MINUTE, hasUnit, secondsIn, timeOfDay, type TimeOfDay } from './times.ts';

const LONG_SHIFT = 14 * HOUR;
/** A bare number up to the first of these is a break in hours, and from the second on in minutes. */
const [MOST_BREAK_HOURS, LEAST_BREAK_MINUTES] = [2, 5];

export class TimeClock {
  private readonly punches: readonly (readonly [Column, Column | undefined])[];
  private readonly lengths: readonly Column[];
  private readonly showsAfternoon: boolean;

  constructor(
    private readonly reading: Reading,
    private readonly calendar: Calendar,
    private readonly mark: DecimalMark | undefined,
  ) {
    const [ins, outs] = [reading.all('in'), reading.all('out')];
    this.punches = ins.map((column, index) => [column, outs[index]]);
    this.lengths = ['break', 'break-minutes', 'break-hours'].flatMap((meaning) => reading.all(meaning));
    this.showsAfternoon = [...reading.cellsIn([...ins, ...outs])].some((cell) => /^(1[3-9]|2\d):?(\d\d|$)/.test(cell));
  }

  /** The date in the cell of the row's first time. */
  dateIn(row: Row): string | undefined {
    return /^(.*\d)[T ,]+\d\d?:\d\d/.exec(cellOf(row, this.punches[0]?.[0]))?.[1];
  }

  /** Undefined if the row has no times. */
  worked(row: Row): Decimal | undefined {
    const [lone] = this.reading.all('out').slice(this.punches.length);
    if (lone && !isNothing(cellOf(row, lone))) refuseCell(lone, messages.halfAPunch());
    const spans = this.punches.flatMap(([start, end]) => this.span(row, start, end) ?? []);
    if (spans.length === 0) return undefined;
    const worked = decimal(spans.reduce((a, b) => a + b)).minus(this.breaks(row));
    return worked.isNegative() ? refuseCell(this.lengths[0], messages.breakTooLong()) : worked;
  }

  /** A day's cell may hold "9-5" or "8:00 AM - 4:30 PM". */
  range(cell: string, row: Row): Decimal | undefined {
    const [, from, to] = /^(\d[\d: apm.]*?) ?(?:-|to) ?(\d[\d: apm.]*)$/i.exec(cell) ?? [];
    return from && to ? decimal(this.between(timeOfDay(from), timeOfDay(to), row)) : undefined;
  }

  private span(row: Row, start: Column, end: Column | undefined): number | undefined {
    const [from, to] = [start, end].map((column) =>
      column && !isNothing(cellOf(row, column)) ? inColumn(column, () => timeOfDay(cellOf(row, column))) : undefined,
    );
    if (!from && !to) return undefined;
    if (!from || !to || !end) return refuseCell(from ? start : end, messages.halfAPunch());
    const hasOwnDates = start.meaning === 'in' && this.punches.length === 1;
    const dated = (time: TimeOfDay, meaning: string): TimeOfDay =>
      time.date === undefined && hasOwnDates ? { ...time, date: cellOf(row, this.reading.one(meaning)) } : time;
    return inColumn(end, () => this.between(dated(from, 'date'), dated(to, 'end-date'), row));
  }

  private between(from: TimeOfDay, to: TimeOfDay, row: Row): number {
    const { findings } = this.reading;
    const [first, last] = [from, to].map(({ date }) => this.calendar.dateIn(date));
    // In a date that could be read two ways, one day may look like a month.
    const days = first && last ? dayNumber(last) - dayNumber(first) : 0;
    let span = to.seconds - from.seconds + (this.calendar.isSure ? days : Math.min(1, Math.abs(days))) * DAY;
    if (span < 0 && days === 0 && to.isOpen && !this.showsAfternoon && span + DAY / 2 > 0) {
      findings.noticeRow(notices.twelveHourClock, row.number);
      span += DAY / 2;
    } else if (span < 0 && days === 0) {
      span += DAY;
      if (to.isOpen && from.isOpen && span > LONG_SHIFT) refuse(messages.morningOrAfternoon());
    }
    if (span < 0 || span > DAY) refuse(messages.notAShift());
    if (span > LONG_SHIFT) findings.noticeRow(notices.longShift, row.number);
    return span;
  }

  /** Where a sheet has both the times of a break and its length, they are the same break. */
  private breaks(row: Row): Decimal {
    const lengths = this.lengths.filter((column) => !isNothing(cellOf(row, column)));
    if (lengths.length > 0)
      return lengths.map((column) => inColumn(column, () => this.length(column, row))).reduce((a, b) => a.plus(b));
    const times = this.reading.all('break-time');
    const spans = times.flatMap((start, index) => (index % 2 === 0 && this.span(row, start, times[index + 1])) || []);
    return decimal(spans.reduce((a, b) => a + b, 0));
  }

  private length(column: Column, row: Row): Decimal {
    const cell = cellOf(row, column);
    const seconds = secondsIn(cell, this.mark, column.meaning === 'break-minutes' ? MINUTE : HOUR);
    if (seconds.isNegative()) return seconds.abs();
    if (column.meaning !== 'break' || hasUnit(cell) || seconds.lte(MOST_BREAK_HOURS * HOUR)) return seconds;
    if (seconds.lt(LEAST_BREAK_MINUTES * HOUR)) refuse(messages.hoursOrMinutes(column.name));
    this.reading.findings.noticeRow(notices.breakInMinutes, row.number);
    return seconds.dividedBy(MINUTE);
  }
}
