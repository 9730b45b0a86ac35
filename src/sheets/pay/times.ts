// Lengths of time and times of day. Both are counted in seconds, so that 7:20 is summed exactly and rounded once.
import { ZERO, decimal, rounded, type Decimal } from '../../common/money.ts';
import { refuse } from '../../common/refusal.ts';
import * as messages from '../messages.ts';
import { plainNumber, type DecimalMark } from '../numbers.ts';
import type { Tally } from '../totals.ts';

export const MINUTE = 60;
export const HOUR = 3600;
export const DAY = 86_400;

export const hoursIn = (seconds: Decimal): Decimal => seconds.dividedBy(HOUR);
export const roundedHours = (seconds: Decimal): Decimal => rounded(hoursIn(seconds), 2);

const HALF_HUNDREDTH = decimal(HOUR / 200);
/** Three minutes are 0.05 hours. Any other length may have been rounded, here or in a total of it. */
export const timeTally = (seconds: Decimal): Tally => ({
  value: seconds,
  slack: seconds.modulo(3 * MINUTE).isZero() ? ZERO : HALF_HUNDREDTH,
});

const IN_WORDS =
  /^(?:(\d+(?:[.,]\d+)?) ?h(?:rs?|ours?)?\.?)?[ ,]*(?:(\d+) ?(?:m(?:ins?|inutes?)?\.?|(?<=h.*)$))? *(?:(\d+) ?s(?:ecs?)?)?$/i;

const FRACTION = /^(\d*) (1|3(?=.4))[/\u2044]([24])$/;

export const hasUnit = (cell: string): boolean => /[:hm]/i.test(cell);

/** 38.5, 38 1/2, 38:30, 38:30:00 or 38h 30m. A bare number counts in `unit`. */
export function secondsIn(cell: string, mark: DecimalMark | undefined, unit = HOUR): Decimal {
  const [, sign, hours, minutes = '0', seconds = '0'] =
    /^(-?)(\d*):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?(?: ?h(?:rs?)?)?$/i.exec(cell) ?? [];
  if (hours !== undefined) {
    const length = decimal(seconds).plus(Number(hours) * HOUR + Number(minutes) * MINUTE);
    return sign ? length.negated() : length;
  }
  const [, whole = '0', over, under = '1'] =
    FRACTION.exec(cell.replace(/ ?[¼½¾]/, (sign) => ` ${sign.normalize('NFKC')}`)) ?? [];
  if (over) return decimal(over).dividedBy(under).plus(`0${whole}`).times(unit);
  const words = hasUnit(cell) ? IN_WORDS.exec(cell) : null;
  if (words)
    return decimal((words[1] ?? '0').replace(',', '.'))
      .times(HOUR)
      .plus(Number(words[2] ?? 0) * MINUTE + Number(words[3] ?? 0));
  const plain = plainNumber(cell.replace(/^'/, ''), mark, (reading) => /^-?\d{1,3}(\.|$)/.test(reading));
  return /^-?\d+(\.\d+)?$/.test(plain) ? decimal(plain).times(unit) : refuse(messages.notHours());
}

export interface TimeOfDay {
  /** Since midnight. With a zone, since midnight in Greenwich. */
  readonly seconds: number;
  /** It has no AM or PM, and could be either. */
  readonly isOpen: boolean;
  /** The date that was in the same cell. */
  readonly date?: string;
}

const TIME =
  /^(?:(.*\d)(?:T|,? +))??(\d\d?)(?:[:h]?([0-5]\d)(?::([0-5]\d)(?:\.\d+)?)?)? ?(?:([ap])\.?(?:m\.?)?)? ?(?:Z|(?<=:.*)([-+])(\d\d):?(\d\d))?$/i;

/** 8:00 AM, 8am, 16:30, 1630 or 1981-01-05T08:00:00. */
export function timeOfDay(cell: string): TimeOfDay {
  const text = cell
    .replace(/^noon$/i, '12pm')
    .replace(/^midnight$/i, '12am')
    .replace(/^(\d\d?)\.(\d\d ?[ap])/i, '$1:$2');
  const [, date, digits, minutes = 0, seconds = 0, half, sign, zoneHours = 0, zoneMinutes = 0] =
    TIME.exec(text) ?? refuse(messages.notATime());
  const shown = Number(digits);
  // A workbook keeps six the next morning as 30:00.
  if (shown > (half ? 12 : 47)) refuse(messages.notATime());
  const hour = half ? (shown % 12) + (/p/i.test(half) ? 12 : 0) : shown;
  const zone = (sign === '-' ? -1 : 1) * (Number(zoneHours) * HOUR + Number(zoneMinutes) * MINUTE);
  return {
    seconds: hour * HOUR + Number(minutes) * MINUTE + Number(seconds) - zone,
    isOpen: !half && !date && shown >= 1 && shown <= 12,
    date,
  };
}
