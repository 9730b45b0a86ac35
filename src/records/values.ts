// The kinds of value that a field can hold.
import { dateFromKeyed, isDate, isMoment, momentFrom, keyedDate, timeFromKeyed } from '../common/dates.ts';
import type { CalendarDate, Moment } from '../common/dates.ts';
import { fromKeys, keysOf } from '../common/lists.ts';
import { decimal, fixed, isBelowZero, type Decimal } from '../common/money.ts';
import { refuse } from '../common/refusal.ts';
import { listed, plainQuotes } from '../common/text.ts';
import { firstUnprintable } from '../diskette/ebcdic.ts';
import { codedCodec, decimalCodec, packedCodec, textCodec } from './codecs.ts';
import type { ValueField } from './field.ts';
import * as messages from './messages.ts';

/** Text that `read` accepts and puts in its one proper spelling. */
export function patterned(
  label: string,
  width: number,
  expected: string,
  read: (text: string) => string | undefined,
): ValueField<string> {
  return {
    kind: 'value',
    label,
    width,
    holds: 'text',
    codec: textCodec(width),
    expected: () => expected,
    parse(input) {
      const composed = plainQuotes(input.normalize());
      const bad = firstUnprintable(composed);
      if (bad !== undefined) refuse(messages.unprintable(this.label, bad));
      const value = read(composed);
      return value !== undefined && value.length <= width ? value : undefined;
    },
    format: (value) => value,
  };
}

export const text = (label: string, width: number): ValueField<string> =>
  patterned(label, width, `text of at most ${width} characters`, (input) => input);

/** A key that is the same in either letter case. */
export const code = (label: string, width: number): ValueField<string> =>
  patterned(label, width, `1 to ${width} letters, digits or signs, with no blank`, (input) =>
    /^[!-~]+$/.test(input) ? input.toUpperCase() : undefined,
  );

export function whole(label: string, least: number, most: number): ValueField<number> {
  const inRange = (value: number): number | undefined => (value >= least && value <= most ? value : undefined);
  return {
    kind: 'value',
    label,
    width: Math.max(String(least).length, String(most).length),
    holds: 'whole',
    codec: packedCodec(String(most).length, inRange, (digits) => inRange(Number(digits))),
    expected: () => `a whole number from ${least} to ${most}`,
    // Adding 0 turns -0 into 0.
    parse: (input) => (/^-?\d+$/.test(input) ? inRange(Number(input) + 0) : undefined),
    format: (value) => String(value),
  };
}

export interface FigureLimits {
  /** The largest value. It is written with as many decimals as the field has. */
  readonly most: string;
  readonly signed?: boolean;
  /** Decimals that are shown even when they are zero. */
  readonly shown?: number;
}

export function figure(label: string, { most, signed = false, shown }: FigureLimits): ValueField<Decimal> {
  const [wholeDigits = 0, places = 0] = most.split('.').map((digits) => digits.length);
  const largest = decimal(most);
  return {
    kind: 'value',
    label,
    width: most.length + (signed ? 1 : 0),
    holds: 'figure',
    codec: decimalCodec(wholeDigits, places),
    expected: () => `a number from ${signed ? `-${most}` : 0} to ${most}, with at most ${places} decimals`,
    parse(input) {
      if (!/^[-+]?(\d+\.?\d*|\.\d+)$/.test(input)) return undefined;
      const value = decimal(input);
      const fits = value.decimalPlaces() <= places && value.abs().lte(largest) && (signed || !isBelowZero(value));
      return !fits ? undefined : value.isZero() ? value.abs() : value;
    },
    format: (value) => fixed(value, shown ?? places),
  };
}

/** One of a few names. Each has a short code, which is what the operator keys and the diskette keeps. */
export function choice<Name extends string>(
  label: string,
  codes: Readonly<Record<Name, string>>,
): ValueField<NoInfer<Name>> {
  const names = keysOf(codes);
  const codec = codedCodec(new Map(names.map((name) => [name, codes[name]])));
  const plain = (input: string): string => input.toUpperCase().replace(/[\s_-]+/g, '');
  const byInput = new Map(names.flatMap((name) => [[plain(codes[name]), name] as const, [plain(name), name] as const]));
  const keyed = names.map((name) => (codes[name] === name ? name : `${codes[name]} ${name}`));
  return {
    kind: 'value',
    label,
    width: codec.size,
    holds: 'text',
    codec,
    expected: (spelling) => listed(spelling === 'job' ? names : keyed),
    parse: (input) => (input.startsWith('-') ? undefined : byInput.get(plain(input))),
    format: (name, spelling) => (spelling === 'job' ? name : codes[name]),
  };
}

/** A choice whose names are already as short as codes. */
export const oneOf = <const Name extends string>(label: string, names: readonly Name[]): ValueField<NoInfer<Name>> =>
  choice(label, fromKeys(names, String));

export const flag = (label: string): ValueField<boolean> => ({
  kind: 'value',
  label,
  width: 1,
  holds: 'flag',
  codec: codedCodec(new Map([true, false].map((value) => [value, value ? 'Y' : 'N']))),
  expected: (spelling) => (spelling === 'job' ? 'true or false' : 'Y or N'),
  parse: (input) => (/^(y|yes|true)$/i.test(input) ? true : /^(n|no|false)$/i.test(input) ? false : undefined),
  format: (value, spelling) => (spelling === 'job' ? String(value) : value ? 'Y' : 'N'),
});

const digitsOf = (dated: string): number => Number(dated.replace(/\D/g, ''));

export const date = (label: string): ValueField<CalendarDate> => ({
  kind: 'value',
  label,
  width: 10,
  holds: 'date',
  codec: packedCodec(8, digitsOf, (digits) => [digits.replace(/(....)(..)(..)/, '$1-$2-$3')].find(isDate)),
  expected: (spelling) => `a date on the calendar, as ${spelling === 'job' ? 'YYYY-MM-DD' : 'MM/DD/YY'}`,
  parse: (input, spelling) => (isDate(input) ? input : spelling === 'keyed' ? dateFromKeyed(input) : undefined),
  format: (value, spelling) => (spelling === 'job' ? value : keyedDate(value)),
});

export const time = (label: string): ValueField<string> =>
  patterned(label, 8, 'a time on the 24-hour clock, as HH:MM:SS', timeFromKeyed);

export const moment = (label: string): ValueField<Moment> => ({
  ...patterned(label, 19, 'a local date and time with no zone, as YYYY-MM-DDTHH:MM:SS', momentFrom),
  codec: packedCodec(14, digitsOf, (digits) =>
    [digits.replace(/(....)(..)(..)(..)(..)(..)/, '$1-$2-$3T$4:$5:$6')].find(isMoment),
  ),
});
