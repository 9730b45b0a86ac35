// Rows of totals are checked, and never paid.
import { ZERO, add, decimal, fixed, rounded, subtract, type Decimal } from '../common/money.ts';
import type { Findings } from './findings.ts';
import type { Column, Row } from './layout/table.ts';
import * as messages from './messages.ts';

/** A figure, and how far it may be from what it stands for, if the sheet has rounded it. */
export interface Tally {
  readonly value: Decimal;
  readonly slack: Decimal;
}

export const NO_TALLY: Tally = { value: ZERO, slack: ZERO };
export const plus = (a: Tally, b: Tally): Tally => ({ value: add(a.value, b.value), slack: add(a.slack, b.slack) });
export const minus = (a: Tally, b: Tally): Tally => ({
  value: subtract(a.value, b.value),
  slack: subtract(a.slack, b.slack),
});
export const agree = (a: Tally, b: Tally): boolean => a.value.minus(b.value).abs().lte(add(a.slack, b.slack));

const HALF_CENT = decimal('0.005');
/** An amount of money. One with more than two decimals is shown rounded. */
export const exactly = (value: Decimal): Tally => ({ value, slack: value.decimalPlaces() > 2 ? HALF_CENT : ZERO });

/** What is summed: a column, or the hours of whole rows. */
export type Summed = Column | 'hours';
type Sums = ReadonlyMap<Summed, Tally>;

export interface StatedTotal {
  readonly column: Column;
  readonly tally: Tally;
  /** Any one of these may be what it is the total of. */
  readonly of: readonly Summed[];
  /** Turns a sum into the unit that the sheet shows. */
  readonly shown?: (value: Decimal) => Decimal;
}

interface Mark {
  /** The sums of all the rows above it. */
  readonly sums: Sums;
  readonly row?: Row;
  readonly stated?: readonly StatedTotal[];
}

/** A subtotal reaches back over at most this many other totals, unless it reaches to the top. */
const REACH = 400;

/** A total may be of the rows since any earlier total or change of employee, or of the rows up to a later one. */
export class Footing {
  private readonly sums = new Map<Summed, Tally>();
  private readonly marks: Mark[] = [{ sums: new Map() }];

  /** Nothing is summed in a table that has no totals. */
  constructor(private readonly isNeeded: boolean) {}

  add(summed: Summed, tally: Tally): void {
    if (this.isNeeded) this.sums.set(summed, plus(this.sums.get(summed) ?? NO_TALLY, tally));
  }

  /** A subtotal may count from here. */
  mark(): void {
    if (this.isNeeded) this.marks.push({ sums: new Map(this.sums) });
  }

  total(row: Row, stated: readonly StatedTotal[]): void {
    this.marks.push({ sums: new Map(this.sums), row, stated });
  }

  /** Whether these are the totals of the rows since the top or since the last total. */
  footsSoFar(stated: readonly StatedTotal[]): boolean {
    const starts = [this.marks[0], this.marks.findLast(({ row }) => row), this.marks.at(-1)];
    return starts.some((start) => start && stated.every((total) => foots(total, start.sums, this.sums)));
  }

  /** The number of rows of totals that foot. The others are problems. */
  check(findings: Findings): number {
    this.mark();
    const { marks } = this;
    return marks.filter(({ sums, row, stated = [] }, index) => {
      if (!row || stated.length === 0) return false;
      const footsWith = (at: number): boolean => {
        const other = marks[at]?.sums;
        return !!other && stated.every((total) => (at < index ? foots(total, other, sums) : foots(total, sums, other)));
      };
      for (let step = 1; step <= REACH; step++) if (footsWith(index - step) || footsWith(index + step)) return true;
      if (footsWith(0) || footsWith(marks.length - 1)) return true;

      const start = marks.slice(Math.max(0, index - REACH), index).findLast((mark) => mark.row)?.sums ?? new Map();
      for (const total of stated.filter((each) => !foots(each, start, sums))) {
        const { value } = between(total.of[0] ?? total.column, start, sums);
        findings.cellProblem(messages.doesNotFoot(fixed(rounded(total.shown?.(value) ?? value, 2))), row, total.column);
      }
      return false;
    }).length;
  }
}

const between = (summed: Summed, start: Sums, end: Sums): Tally =>
  minus(end.get(summed) ?? NO_TALLY, start.get(summed) ?? NO_TALLY);

const foots = ({ of, tally }: StatedTotal, start: Sums, end: Sums): boolean =>
  of.some((summed) => agree(between(summed, start, end), tally));
