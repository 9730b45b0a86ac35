// All that reaches into decimal.js's own form of a number, for speed. Each function spares a copy that the public one makes.
import type { Decimal } from 'decimal.js';

/** decimal.js keeps a number's digits in words of seven, which divide at the point. */
export const WORD_DIGITS = 7;

/** Word 0 holds the seven digits before the point, word 1 the seven before those, and word -1 the first decimals. */
export const wordOf = ({ d: words, e: exponent }: Decimal, place: number): number => {
  const index = Math.floor(exponent / WORD_DIGITS) - place;
  // Reading outside an array is slow, and `| 0` keeps what follows in whole-number arithmetic.
  return index >= 0 && index < words.length ? (words[index] ?? 0) | 0 : 0;
};

/** The number of digits before the point. It is zero or less for a fraction. */
export const wholeDigitsOf = (value: Decimal): number => (value.isZero() ? 0 : value.e + 1);

/** Whether there are decimals beyond word -1. */
export const hasFarDecimals = (value: Decimal): boolean => value.d.length > Math.floor(value.e / WORD_DIGITS) + 2;

/** For two numbers above zero. Most pairs are told apart by their leading digits. */
export const isLarger = (a: Decimal, b: Decimal): boolean =>
  a.e !== b.e ? a.e > b.e : a.d[0] !== b.d[0] ? (a.d[0] ?? 0) > (b.d[0] ?? 0) : a.greaterThan(b);

/** Without its sign. Nearly every figure is under ten million and in whole cents, and toFixed is slow over those. */
export function quickCents(value: Decimal): string | undefined {
  const decimals = wordOf(value, -1);
  const isPlain = value.e < WORD_DIGITS && decimals % 100_000 === 0 && !hasFarDecimals(value);
  return isPlain ? `${wordOf(value, 0)}${decimals < 1_000_000 ? '.0' : '.'}${decimals / 100_000}` : undefined;
}
