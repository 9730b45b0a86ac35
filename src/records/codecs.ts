import { WORD_DIGITS, hasFarDecimals, wholeDigitsOf, wordOf } from '../common/digit-words.ts';
import { ZERO, decimal, isBelowZero, type Decimal } from '../common/money.ts';
import { firstUnprintable, readEbcdic, writeBlanks, writeEbcdic } from '../diskette/ebcdic.ts';
import { packDigits, packSign, packedSize, unpack } from '../diskette/packed.ts';
import type { Codec } from './field.ts';

export const textCodec = (size: number): Codec<string> => ({
  size,
  picture: `X(${size})`,
  encode(text, bytes, at) {
    if (text.length > size) return false;
    writeEbcdic(text, bytes, at);
    writeBlanks(bytes, at + text.length, at + size);
    return true;
  },
  decode(bytes, at) {
    const text = readEbcdic(bytes, at, at + size);
    return firstUnprintable(text) === undefined ? text.trimEnd() : undefined;
  },
});

const BILLION = 1_000_000_000;

const packedDecoder =
  <Value>(digits: number, fromDigits: (digits: string) => Value | undefined): Codec<Value>['decode'] =>
  (bytes, at) => {
    const number = unpack(bytes, at, packedSize(digits));
    return number !== undefined && number.length <= digits + (number.startsWith('-') ? 1 : 0)
      ? fromDigits(number)
      : undefined;
  };

/** A value kept as a packed whole number of up to `digits` digits. `toWhole` gives undefined if it does not fit. */
export function packedCodec<Value>(
  digits: number,
  toWhole: (value: Value) => number | undefined,
  fromDigits: (digits: string) => Value | undefined,
): Codec<Value> {
  const size = packedSize(digits);
  return {
    size,
    picture: `P(${digits})`,
    encode(value, bytes, at) {
      const whole = toWhole(value);
      if (whole === undefined) return false;
      packSign(whole < 0, bytes, at, size);
      packDigits(Math.abs(whole) % BILLION, 0, bytes, at + size);
      packDigits(Math.abs(whole) / BILLION, 9, bytes, at + size);
      return true;
    },
    decode: packedDecoder(digits, fromDigits),
  };
}

const MOST_REMEMBERED = 1000;

/** The same hours and rates come up on check after check. A Decimal never changes, so one can stand for them all. */
function decimalReader(places: number): (digits: string) => Decimal {
  const seen = new Map<string, Decimal>();
  return (digits) => {
    if (digits === '0') return ZERO;
    const known = seen.get(digits);
    if (known) return known;
    const value = decimal(`${digits}e-${places}`);
    if (seen.size < MOST_REMEMBERED) seen.set(digits, value);
    return value;
  };
}

/** A year of history has millions of these, so the digits go straight from decimal.js into the record. */
export function decimalCodec(wholeDigits: number, places: number): Codec<Decimal> {
  const size = packedSize(wholeDigits + places);
  const unit = (10 ** (WORD_DIGITS - places)) | 0;
  return {
    size,
    picture: `P(${wholeDigits + places},${places})`,
    encode(value, bytes, at) {
      packSign(isBelowZero(value), bytes, at, size);
      if (value.isZero()) return true;
      const needed = wholeDigitsOf(value);
      if (needed > wholeDigits) return false;
      const decimals = wordOf(value, -1);
      if (decimals % unit !== 0 || hasFarDecimals(value))
        throw new Error(`${value.toFixed()} was not rounded to ${places} places`);
      packDigits(decimals / unit, 0, bytes, at + size);
      for (let word = 0; word * WORD_DIGITS < needed; word++)
        packDigits(wordOf(value, word), places + word * WORD_DIGITS, bytes, at + size);
      return true;
    },
    decode: packedDecoder(wholeDigits + places, decimalReader(places)),
  };
}

/** One of a few values, each kept as its short code in EBCDIC. */
export function codedCodec<Value>(codes: ReadonlyMap<Value, string>): Codec<Value> {
  const text = textCodec(Math.max(...[...codes.values()].map((code) => code.length)));
  const values = new Map([...codes].map(([value, code]) => [code, value]));
  return {
    ...text,
    encode: (value, bytes, at) => codes.has(value) && text.encode(codes.get(value) ?? '', bytes, at),
    decode: (bytes, at) => values.get(text.decode(bytes, at) ?? ''),
  };
}
