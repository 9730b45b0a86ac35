import { ZERO, decimal, fixed, type Decimal } from '../common/money.ts';
import { EBCDIC_BLANK, firstUnprintable, fromEbcdic, writeEbcdic } from '../diskette/ebcdic.ts';
import { pack, packedSize, unpack } from '../diskette/packed.ts';
import type { Codec } from './field.ts';

export const textCodec = (size: number): Codec<string> => ({
  size,
  picture: `X(${size})`,
  encode(text, bytes, at) {
    if (text.length > size) return false;
    writeEbcdic(text, bytes, at);
    bytes.fill(EBCDIC_BLANK, at + text.length, at + size);
    return true;
  },
  decode(bytes, at) {
    const text = fromEbcdic(bytes.subarray(at, at + size));
    return firstUnprintable(text) === undefined ? text.trimEnd() : undefined;
  },
});

/** A value kept as a packed whole number of up to `digits` digits. */
export function packedCodec<Value>(
  digits: number,
  toDigits: (value: Value) => string,
  fromDigits: (digits: string) => Value | undefined,
): Codec<Value> {
  const size = packedSize(digits);
  const fits = (number: string): boolean => number.length <= digits + (number.startsWith('-') ? 1 : 0);
  return {
    size,
    picture: `P(${digits})`,
    encode(value, bytes, at) {
      const number = toDigits(value);
      if (fits(number)) pack(number, bytes, at, size);
      return fits(number);
    },
    decode(bytes, at) {
      const number = unpack(bytes, at, size);
      return number !== undefined && fits(number) ? fromDigits(number) : undefined;
    },
  };
}

export function decimalCodec(wholeDigits: number, places: number): Codec<Decimal> {
  const toDigits = (value: Decimal): string => {
    if (value.isZero()) return '0';
    if (value.decimalPlaces() > places) throw new Error(`${value.toFixed()} was not rounded to ${places} places`);
    return fixed(value, places).replace('.', '');
  };
  const fromDigits = (digits: string): Decimal => (digits === '0' ? ZERO : decimal(`${digits}e-${places}`));
  return {
    ...packedCodec(wholeDigits + places, toDigits, fromDigits),
    picture: `P(${wholeDigits + places},${places})`,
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
