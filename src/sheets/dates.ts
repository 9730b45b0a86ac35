// Dates as spreadsheets write them.
import { isDate, millisecondsOf, type CalendarDate } from '../common/dates.ts';
import { refuse } from '../common/refusal.ts';
import * as messages from './messages.ts';

export const DATE_ORDERS = ['mdy', 'dmy'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

export const WEEKDAYS = ['sunday', 'monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday'] as const;
export type Weekday = (typeof WEEKDAYS)[number];

const MONTHS = 'january february march april may june july august september october november december'.split(' ');
/** As in a spreadsheet, two-digit years run from 1930. */
const FIRST_SHORT_YEAR = 30;

const withoutMidnight = (text: string): string => text.replace(/[T ]+(0?0:00(:00(\.0+)?)?Z?|12:00(:00)? ?AM)$/i, '');
const yearLast = (text: string): RegExpExecArray | null =>
  /^(\d\d?) ?([-/.]) ?(\d\d?) ?\2 ?(\d\d|\d{4})$/.exec(withoutMidnight(text));

function iso(year: string, month: string | number, day: string): string {
  const century = year.length === 4 ? '' : Number(year) < FIRST_SHORT_YEAR ? '20' : '19';
  return `${century}${year}-${String(month).padStart(2, '0')}-${day.padStart(2, '0')}`;
}

/** The order that these cells prove, by a day above 12. Undefined if they prove none, or both. */
export function orderProved(cells: Iterable<string>): DateOrder | undefined {
  const proved = new Set<DateOrder>();
  for (const cell of cells) {
    const [, first, , second] = yearLast(cell) ?? [];
    if (Number(first) > 12 !== Number(second) > 12) proved.add(Number(first) > 12 ? 'dmy' : 'mdy');
  }
  return proved.size === 1 ? [...proved][0] : undefined;
}

function withMonthName(text: string): string | undefined {
  const words =
    text
      .toLowerCase()
      .replace(/^(mon|tue|wed|thu|fri|sat|sun)[a-z]*/, '')
      .replace(/(?<=\d)(st|nd|rd|th)/, '')
      .match(/[a-z]+|\d+/g) ?? [];
  const month = 1 + MONTHS.findIndex((name) => words.some((word) => word.length >= 3 && name.startsWith(word)));
  const numbers = words.filter((word) => /\d/.test(word));
  const [day = '', year = ''] = numbers[0]?.length === 4 ? numbers.reverse() : numbers;
  return month > 0 && words.length === 3 && numbers.length === 2 ? iso(year, month, day) : undefined;
}

/** Gives the text back unchanged if it is no date, for the field itself to refuse. */
export function plainDate(text: string, order: DateOrder | undefined): string {
  const bare = withoutMidnight(text);
  const [, year, month = '', day = ''] =
    /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)$/.exec(bare) ?? /^(\d{4})(\d\d)(\d\d)$/.exec(bare) ?? [];
  if (year) return iso(year, month, day);
  const [, first, mark, second = '', last = ''] = yearLast(text) ?? [];
  if (!first) return withMonthName(bare) ?? text;
  // Nobody writes the month first between full stops.
  const known =
    order ??
    orderProved([text]) ??
    (mark === '.' ? 'dmy' : Number(first) === Number(second) ? 'mdy' : refuse(messages.ambiguousDate()));
  return known === 'mdy' ? iso(last, first, second) : iso(last, second, first);
}

/** "Jan 5" and "1/5" have no year. */
const SHORT_DATE = /^(\d\d?\/\d\d?|\d\d?[- ]([a-z]{3,9})|([a-z]{3,9})\.?[- ]\d\d?)$/i;

export function looksLikeDate(text: string): boolean {
  if (text.length > 40 || !/\d/.test(text)) return false;
  const [short, , after, before = after] = SHORT_DATE.exec(text) ?? [];
  if (short) return before === undefined || MONTHS.some((month) => month.startsWith(before.toLowerCase()));
  return (
    /^(\d{4}([-/.])\d\d?\2\d\d?|\d\d?([-/.])\d\d?\3(\d\d|\d{4}))(?![\d.,])/.test(text) ||
    withMonthName(text) !== undefined
  );
}

/** For a date that only helps: undefined if it is none. It may have a weekday before it and a time after it. */
export function dateIn(text: string, order: DateOrder): CalendarDate | undefined {
  const bare = text.replace(/[T ,]+\d\d?:\d\d.*$/, '').replace(/^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? */i, '');
  return [plainDate(bare, order)].find(isDate);
}

const DAY = 86_400_000;
/** From 1 January 1970, which was a Thursday. */
export const dayNumber = (date: CalendarDate): number => millisecondsOf(`${date}T00:00:00`) / DAY;
/** From 0 for Sunday. */
export const weekdayNumber = (date: CalendarDate): number => (((dayNumber(date) + 4) % 7) + 7) % 7;
