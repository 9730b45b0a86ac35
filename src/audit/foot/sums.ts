// What must add up on a paper, if it is sound.
import { ZERO, add, cents, subtract, type Decimal } from '../../common/money.ts';
import type { Reading } from '../paper.ts';
import type { Block, Cells, Row } from '../read/blocks.ts';

export interface Sum {
  readonly total: Reading;
  readonly added: readonly Reading[];
  readonly subtracted: readonly Reading[];
  /** What the total should be: "the lines of pay". */
  readonly words: string;
  /** `product`: the two that are `added` are multiplied. `balance`: neither side follows from the other. */
  readonly kind?: 'product' | 'balance';
}

type Maybe = Reading | undefined;
const present = (figures: readonly Maybe[]): Reading[] => figures.filter((figure) => figure !== undefined);

/** None, if the total is not on the paper. Parts that are lost leave a sum that does not foot. */
export const sumTo = (
  total: Maybe,
  words: string,
  added: readonly Maybe[],
  subtracted: readonly Maybe[] = [],
): Sum[] => (total ? [{ total, words, added: present(added), subtracted: present(subtracted) }] : []);

/** None, unless all of it is on the paper. */
export const wholeSum = (
  total: Maybe,
  words: string,
  added: readonly Maybe[],
  subtracted: readonly Maybe[] = [],
): Sum[] => ([...added, ...subtracted].includes(undefined) ? [] : sumTo(total, words, added, subtracted));

/** Pay with a rate of zero was keyed as an amount, or is a salary. */
export const hoursTimesRate = ({ hours, rate, amount }: Cells): Sum[] =>
  hours && rate && amount && rate.value?.isZero() !== true
    ? [{ total: amount, added: [hours, rate], subtracted: [], words: 'hours times rate', kind: 'product' }]
    : [];

export const partsOf = ({ added, subtracted }: Sum): Reading[] => [...added, ...subtracted];

/** What the parts come to, with each figure taken as `valueOf` gives it. Nothing, if one has no value. */
export function comesTo(sum: Sum, valueOf: (figure: Reading) => Decimal | undefined): Decimal | undefined {
  const [added, subtracted] = [sum.added.map(valueOf), sum.subtracted.map(valueOf)];
  if (added.includes(undefined) || subtracted.includes(undefined)) return undefined;
  const [first = ZERO, second = ZERO] = added;
  if (sum.kind === 'product') return cents(first.times(second));
  return (subtracted as Decimal[]).reduce(subtract, (added as Decimal[]).reduce(add, ZERO));
}

export const rowsOf = (blocks: readonly Block[], ...kinds: string[]): Row[] =>
  blocks.flatMap(({ rows }) => rows.filter(({ kind }) => kinds.includes(kind)));

export const column = (rows: readonly Row[], key: string): Maybe[] => rows.map(({ cells }) => cells[key]);

export const ofKind = (blocks: readonly Block[], kind: Block['kind']): Block[] =>
  blocks.filter((block) => block.kind === kind);

/** Each figure of a row of totals is the sum of its column. */
export const columnSums = (totals: readonly Row[], words: string, rows: readonly Row[]): Sum[] =>
  rows.length === 0
    ? []
    : totals.flatMap(({ cells }) => Object.keys(cells).flatMap((key) => sumTo(cells[key], words, column(rows, key))));
