import { Decimal } from 'decimal.js';
import { isLarger, quickCents, wholeDigitsOf } from './digit-words.ts';

export type { Decimal };

// Our own constructor, so that a host's use of decimal.js cannot change the rounding.
const Exact = Decimal.clone({ defaults: true, precision: 34, rounding: Decimal.ROUND_HALF_UP });

export const decimal = (value: string | number): Decimal => new Exact(value);
export const isDecimal = (value: unknown): value is Decimal =>
  typeof value === 'object' && value !== null && value.constructor === Exact;

export const ZERO = decimal(0);
const HUNDREDTH = decimal('0.01');

/** Rounds half away from zero. */
export const rounded = (value: Decimal, places: number): Decimal =>
  value.decimalPlaces() > places ? value.toDecimalPlaces(places) : value;
export const cents = (value: Decimal): Decimal => rounded(value, 2);

/** The same few rates are applied to every check. */
const fractions = new WeakMap<Decimal, Decimal>();

export function percentOf(percent: Decimal, value: Decimal): Decimal {
  if (percent.isZero() || value.isZero()) return ZERO;
  let fraction = fractions.get(percent);
  if (!fraction) fractions.set(percent, (fraction = percent.times(HUNDREDTH)));
  return value.times(fraction);
}

/** As a.greaterThan(b), which copies b first. */
export const exceeds = (a: Decimal, b: Decimal): boolean =>
  isAboveZero(a) && isAboveZero(b) ? isLarger(a, b) : a.greaterThan(b);

// Most figures on a check are zero, and decimal.js copies both operands of every operation.
export const add = (a: Decimal, b: Decimal): Decimal => (b.isZero() ? a : a.isZero() ? b : a.plus(b));
export const subtract = (a: Decimal, b: Decimal): Decimal => (b.isZero() ? a : a.minus(b));
export const negate = (value: Decimal): Decimal => (value.isZero() ? ZERO : value.negated());
export const lesser = (a: Decimal, b: Decimal): Decimal => (exceeds(b, a) ? a : b);
export const greater = (a: Decimal, b: Decimal): Decimal => (exceeds(a, b) ? a : b);
export const notBelowZero = (value: Decimal): Decimal => (value.isNegative() ? ZERO : value);
export const isAboveZero = (value: Decimal): boolean => value.isPositive() && !value.isZero();
export const isBelowZero = (value: Decimal): boolean => value.isNegative() && !value.isZero();

export const sum = (...values: Decimal[]): Decimal => values.reduce(add, ZERO);

export function sumOf<Item>(items: readonly Item[], value: (item: Item) => Decimal | undefined): Decimal {
  let total = ZERO;
  for (const item of items) total = add(total, value(item) ?? ZERO);
  return total;
}

/** At least `places` decimals, and more only when they are not zero: a figure is never rounded for show. */
export function fixed(value: Decimal, places = 2): string {
  const quick = places === 2 ? quickCents(value) : undefined;
  if (quick !== undefined) return isBelowZero(value) ? `-${quick}` : quick;
  const text = value.isZero() ? '0' : value.toFixed();
  const point = text.indexOf('.');
  if (point < 0) return places === 0 ? text : `${text}.${'0'.repeat(places)}`;
  return text.padEnd(point + 1 + places, '0');
}

export interface FigureStyle {
  readonly places?: number;
  readonly commas?: boolean;
  /** IBM's reports drop the zero before the point. */
  readonly leadingZero?: boolean;
}

export function figureText(value: Decimal, { places = 2, commas, leadingZero }: FigureStyle = {}): string {
  let text = fixed(value, places);
  const sign = isBelowZero(value) ? 1 : 0;
  const wholeDigits = wholeDigitsOf(value);
  if (wholeDigits <= 0) return leadingZero === true || text === '0' ? text : text.slice(0, sign) + text.slice(sign + 1);
  for (let at = sign + wholeDigits - 3; commas && at > sign; at -= 3) text = `${text.slice(0, at)},${text.slice(at)}`;
  return text;
}
