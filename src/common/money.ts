import { Decimal } from 'decimal.js';

export type { Decimal };

// Our own constructor, so that a host's use of decimal.js cannot change the rounding.
const Exact = Decimal.clone({ defaults: true, precision: 34, rounding: Decimal.ROUND_HALF_UP });

export const decimal = (value: string | number): Decimal => new Exact(value);
export const isDecimal = (value: unknown): value is Decimal => value instanceof Exact;

export const ZERO = decimal(0);
const HUNDREDTH = decimal('0.01');

/** Rounds half away from zero. */
export const rounded = (value: Decimal, places: number): Decimal =>
  value.decimalPlaces() > places ? value.toDecimalPlaces(places) : value;
export const cents = (value: Decimal): Decimal => rounded(value, 2);

export const percentOf = (percent: Decimal, value: Decimal): Decimal =>
  percent.isZero() ? ZERO : value.times(percent).times(HUNDREDTH);

// Most figures on a check are zero, and decimal.js copies both operands of every operation.
export const add = (a: Decimal, b: Decimal): Decimal => (b.isZero() ? a : a.isZero() ? b : a.plus(b));
export const subtract = (a: Decimal, b: Decimal): Decimal => (b.isZero() ? a : a.minus(b));
export const negate = (value: Decimal): Decimal => (value.isZero() ? ZERO : value.negated());
export const lesser = (a: Decimal, b: Decimal): Decimal => (a.lessThan(b) ? a : b);
export const greater = (a: Decimal, b: Decimal): Decimal => (a.greaterThan(b) ? a : b);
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
  const text = fixed(value, places);
  if (text.startsWith('0.')) return leadingZero ? text : text.slice(1);
  if (text.startsWith('-0.')) return leadingZero ? text : `-${text.slice(2)}`;
  return commas ? text.replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ',')) : text;
}
