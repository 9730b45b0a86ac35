// A workbook keeps a date, a time and a duration as a number of days. Only the cell's format tells them from hours.
import { daysAfter, millisecondsOf } from '../../common/dates.ts';
import { zeroFilled } from '../../common/text.ts';

export type NumberFormat = 'plain' | 'dollars' | 'percent' | 'date' | 'time';

const within = (id: number, ...ranges: [number, number][]): boolean =>
  ranges.some(([first, last]) => id >= first && id <= last);

/** Formats below 164 are built in, and a workbook gives only their numbers. */
export function numberFormat(id: number, code: string | undefined): NumberFormat {
  if (code === undefined) {
    if (within(id, [5, 8], [42, 42], [44, 44])) return 'dollars';
    if (within(id, [9, 10])) return 'percent';
    if (within(id, [18, 21], [32, 33], [45, 47])) return 'time';
    return within(id, [14, 22], [27, 36], [50, 58]) ? 'date' : 'plain';
  }
  const letters = code.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|am\/pm|a\/p/gi, '');
  if (/[dy]|mmm/i.test(letters)) return 'date';
  if (/[hms]/i.test(letters)) return 'time';
  // [$-409] names a language, and [$$-409] a currency too.
  if (code.replaceAll('[$', '').includes('$')) return 'dollars';
  return letters.includes('%') ? 'percent' : 'plain';
}

const SECONDS_A_DAY = 86_400;
/** A number of days above this is a date, even in a cell that shows only its time. */
const LONGEST_DURATION = 1000;
/** The year 9999 */
const LAST_DAY = 2_950_000;

const timeText = (seconds: number): string =>
  `${Math.floor(seconds / 3600)}:${zeroFilled(Math.floor(seconds / 60) % 60, 2)}:${zeroFilled(seconds % 60, 2)}`;

/** A spreadsheet shows fifteen digits. Those after them are left by its binary arithmetic. */
const shown = (value: number): string => (Math.abs(value) < 1e-6 ? '0' : String(Number(value.toPrecision(15))));

const dayZero = (countsFrom1904: boolean): string => (countsFrom1904 ? '1904-01-01' : '1899-12-30');

/** The number of days that the workbook has, as near as a millisecond tells. */
export const dayNumberOf = (date: Date, countsFrom1904: boolean): number =>
  (date.getTime() - millisecondsOf(`${dayZero(countsFrom1904)}T00:00:00`)) / 1000 / SECONDS_A_DAY;

/** The cell as a CSV file would have it. */
export function numberText(value: number, format: NumberFormat, countsFrom1904: boolean): string {
  if (format === 'percent') return `${shown(value * 100)}%`;
  if (format === 'dollars') return shown(value).replace(/\d/, (digit) => `$${digit}`);
  if (format === 'plain' || Math.abs(value) > LAST_DAY) return shown(value);
  const seconds = Math.round(Math.abs(value) * SECONDS_A_DAY);
  if (value < (format === 'time' ? LONGEST_DURATION : 1)) return `${value < 0 ? '-' : ''}${timeText(seconds)}`;
  const date = daysAfter(dayZero(countsFrom1904), Math.floor(seconds / SECONDS_A_DAY));
  return format === 'date' && seconds % SECONDS_A_DAY === 0 ? date : `${date} ${timeText(seconds % SECONDS_A_DAY)}`;
}
