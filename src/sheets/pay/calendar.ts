// The days that a pay sheet's rows and columns are for. They decide pay only when overtime is split from a week.
import type { CalendarDate } from '../../common/dates.ts';
import { DATE_ORDERS, dateIn, dayNumber, type DateOrder } from '../dates.ts';
import { dateInHeading, weekdayOf } from '../layout/day-headings.ts';
import type { Column } from '../layout/table.ts';
import type { Reading } from '../reading.ts';

/** No pay period is longer. */
export const LONGEST_PERIOD = 35;
/** A leap year, for headings that have no year. Only the days between them are used. */
const ANY_YEAR = '2000';

export function daysSpanned(dates: Iterable<CalendarDate>): number {
  const sorted = [...new Set(dates)].sort();
  const [first, last] = [sorted[0], sorted.at(-1)];
  return first && last ? dayNumber(last) - dayNumber(first) + 1 : 0;
}

/** The order in which most of the texts are dates. If both do, the one that makes them one pay period. */
function likeliestOrder(texts: readonly string[]): { order: DateOrder; isSure: boolean } {
  const [mdy = [], dmy = []] = DATE_ORDERS.map((order) => texts.flatMap((text) => dateIn(text, order) ?? []));
  if (mdy.length !== dmy.length) return { order: mdy.length > dmy.length ? 'mdy' : 'dmy', isSure: true };
  const [byMonth, byDay] = [mdy, dmy].map((dates) => daysSpanned(dates) <= LONGEST_PERIOD);
  if (byMonth !== byDay) return { order: byMonth ? 'mdy' : 'dmy', isSure: true };
  return { order: texts.some((text) => /\d\.\d+\./.test(text)) ? 'dmy' : 'mdy', isSure: mdy.join() === dmy.join() };
}

export class Calendar {
  /** False if the month and the day could be either way round. */
  readonly isSure: boolean;
  private readonly order: DateOrder;
  private readonly dates = new Map<string, CalendarDate | undefined>();
  private readonly weeks = new Map<Column, number>();

  constructor(reading: Reading) {
    const days = reading.all('day');
    const texts = new Set(days.map(({ text }) => dateInHeading(text)));
    for (const cell of reading.cellsIn(['date', 'end-date', 'in', 'out'].flatMap((meaning) => reading.all(meaning))))
      if (/\d[-/. ]|^\d{8}$/.test(cell)) texts.add(cell.replace(/[T ,]*\d\d?:\d\d.*$/, ''));
    const { dates: given } = reading.mapping;
    ({ order: this.order, isSure: this.isSure } = given ? { order: given, isSure: true } : likeliestOrder([...texts]));
    dayOffsets(days).forEach((offset, index) => this.weeks.set(days[index] as Column, Math.floor(offset / 7)));
    reading.all('week-hours').forEach((column, index) => this.weeks.set(column, index));
  }

  dateIn(text: string | undefined): CalendarDate | undefined {
    if (!text) return undefined;
    if (!this.dates.has(text)) this.dates.set(text, dateIn(text, this.order));
    return this.dates.get(text);
  }

  /** The date in a day's heading, if it has a year. */
  dateOf(column: Column): CalendarDate | undefined {
    return column.meaning === 'day' ? this.dateIn(dateInHeading(column.text)) : undefined;
  }

  /** Which week of the row a column is in, from 0. */
  weekOf(column: Column): number | undefined {
    return this.weeks.get(column);
  }

  get weeksInARow(): number {
    return new Set(this.weeks.values()).size;
  }
}

/** The days from the first of these columns to each. A weekend may have no columns. */
function dayOffsets(columns: readonly Column[]): number[] {
  const withYear = columns.map(({ text }) =>
    dateInHeading(text)
      .replace(/^\d+\/\d+$/, `$&/${ANY_YEAR}`)
      .replace(/^\D*\d\d?\D*$/, `$& ${ANY_YEAR}`),
  );
  const { order } = likeliestOrder(withYear);
  const LETTERS = ['su', 'm', 'tu', 'w', 'th', 'f', 'sa'];
  const days = columns.map(({ text }, index) => {
    const date = dateIn(withYear[index] ?? '', order);
    const letter = LETTERS.findIndex((start) => text.length <= 2 && text.toLowerCase().startsWith(start));
    return weekdayOf(text) ?? (letter >= 0 ? letter : date ? dayNumber(date) : Number(/\d+/.exec(text)?.[0]));
  });
  let offset = 0;
  return days.map((day, index) => {
    const step = day - (days[index - 1] ?? NaN);
    // T and S do not say which day they are, and are taken for the next.
    return index === 0 ? 0 : (offset += Number.isNaN(step) ? 1 : ((step % 7) + 7) % 7 || 7);
  });
}
