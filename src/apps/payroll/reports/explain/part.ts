import { figureText, type Decimal } from '../../../../common/money.ts';

/** One figure on a check, and the steps by which it arose. */
export interface Part {
  readonly title: string;
  readonly amount?: Decimal;
  readonly steps: readonly string[];
}

export const money = (value: Decimal): string => figureText(value, { commas: true, leadingZero: true });
export const rateText = (value: Decimal): string => figureText(value, { places: 3, leadingZero: true });
export const percentText = (value: Decimal): string => `${figureText(value, { places: 0, leadingZero: true })}%`;

export const shortPayStep = (due: Decimal, taken: Decimal): string[] =>
  due.equals(taken) ? [] : [`${money(due)} was due, but only ${money(taken)} of the pay was left to take it from.`];
