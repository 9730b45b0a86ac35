// Headings that name a day: Mon, Tue 1/6, 1981-01-07, Jan 8.
import { WEEKDAYS, looksLikeDate } from '../dates.ts';

const WEEKDAY = /\b(sun|mon|tues?|wed(?:nes|s)?|thu(?:rs?)?|fri|sat(?:ur)?)(?:day)?(?![a-z])\.?,?/i;

const withoutUnit = (heading: string): string => heading.replace(/\(?\b(hours|hrs)\b\)?/i, '').trim();

/** "Mon In" is "In". */
export const withoutDay = (heading: string): string =>
  WEEKDAY.test(heading) ? heading.replace(WEEKDAY, '').replace(/\d+[-/]\d+([-/]\d+)?/, '') : heading;

/** What is left of a day's heading, which may be its date. */
export const dateInHeading = (heading: string): string =>
  withoutUnit(heading)
    .replace(WEEKDAY, '')
    .replace(/^[\s(,-]+|[\s),]+$/g, '');

export function isDayHeading(heading: string): boolean {
  const rest = dateInHeading(heading);
  if (WEEKDAY.test(heading) && /^(\d\d?(st|nd|rd|th)?)?$/.test(rest)) return true;
  return looksLikeDate(rest) || /^day ?\d\d?$/i.test(rest);
}

/** M, T, W or 1, 2, 3. These are days only in a run. */
export const isShortDay = (heading: string): boolean =>
  /^([mtwrfs]|mo|tu|we|th|fr|sa|su|0?[1-9]|[12]\d|3[01])$/i.test(heading);

/** From 0 for Sunday. */
export function weekdayOf(heading: string): number | undefined {
  const name = WEEKDAY.exec(heading)?.[1]?.toLowerCase();
  return name === undefined ? undefined : WEEKDAYS.findIndex((day) => day.startsWith(name));
}
