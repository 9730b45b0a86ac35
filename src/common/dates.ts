// Dates are text, which sorts and compares as it should and knows no time zone.

/** YYYY-MM-DD */
export type CalendarDate = string;
/** YYYY-MM-DDTHH:MM:SS, local to the machine */
export type Moment = string;
/** 1982-Q2 */
export type Quarter = string;

const FIRST_YEAR = 1900;
const LAST_YEAR = 2099;
/** Two-digit years run from here for a century. */
const SHORT_YEARS_FROM = 1950;
const DAY = 86_400_000;

export const millisecondsOf = (moment: Moment): number => Date.parse(`${moment}Z`);
export const momentAt = (milliseconds: number): Moment => new Date(milliseconds).toISOString().slice(0, 19);
export const dateOf = (moment: Moment): CalendarDate => moment.slice(0, 10);
export const timeOf = (moment: Moment): string => moment.slice(11);
export const yearOf = (dated: string): number => Number(dated.slice(0, 4));
export const quarterOf = (date: CalendarDate): Quarter => `${yearOf(date)}-Q${Math.ceil(Number(date.slice(5, 7)) / 3)}`;

export const quarterAfter = (quarter: Quarter): Quarter =>
  quarter.endsWith('4') ? `${yearOf(quarter) + 1}-Q1` : `${yearOf(quarter)}-Q${Number(quarter.at(-1)) + 1}`;

export const daysAfter = (date: CalendarDate, days: number): CalendarDate =>
  dateOf(momentAt(millisecondsOf(`${date}T00:00:00`) + days * DAY));

export function isMoment(text: string): boolean {
  if (!/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d$/.test(text) || yearOf(text) < FIRST_YEAR || yearOf(text) > LAST_YEAR) {
    return false;
  }
  const milliseconds = millisecondsOf(text);
  return !Number.isNaN(milliseconds) && momentAt(milliseconds) === text;
}

/** The seconds may be left out, and a blank may stand for the T. */
export const momentFrom = (text: string): Moment | undefined =>
  [text, `${text}:00`].map((each) => each.replace(' ', 'T')).find(isMoment);

export const isDate = (text: string): boolean => isMoment(`${text}T00:00:00`);

/** 4/08/82, as the brochure prints it. */
export const shortDate = (date: CalendarDate): string =>
  `${Number(date.slice(5, 7))}/${date.slice(8, 10)}/${date.slice(2, 4)}`;

/** The short date, with its century when it would not be read back as the same day. */
export const keyedDate = (date: CalendarDate): string =>
  dateFromKeyed(shortDate(date)) === date ? shortDate(date) : shortDate(date).slice(0, -2) + date.slice(0, 4);

/** Reads MMDDYY, M/D/YY or M-D-YY, with a year of two digits or four. */
export function dateFromKeyed(text: string): CalendarDate | undefined {
  const parts = /^(\d\d?)[/-](\d\d?)[/-](\d\d|\d{4})$/.exec(text) ?? /^(\d\d)(\d\d)(\d\d)$/.exec(text);
  const [, month = '', day = '', year = ''] = parts ?? [];
  const fullYear =
    year.length === 4 ? year : SHORT_YEARS_FROM + ((Number(year) + 100 - (SHORT_YEARS_FROM % 100)) % 100);
  const date = `${fullYear}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  return isDate(date) ? date : undefined;
}

/** Reads HH:MM or HH:MM:SS on the 24-hour clock, with or without the colons. */
export function timeFromKeyed(text: string): string | undefined {
  const parts = /^(\d\d?):(\d\d)(?::(\d\d))?$/.exec(text) ?? /^(\d\d)(\d\d)(\d\d)?$/.exec(text);
  const [, hour = '', minute = '', second = '00'] = parts ?? [];
  const time = `${hour.padStart(2, '0')}:${minute}:${second}`;
  return isMoment(`2000-01-01T${time}`) ? time : undefined;
}

/** By the host's own clock and time zone. */
export const hostNow = (): Moment => momentAt(Date.now() - new Date().getTimezoneOffset() * 60_000);
