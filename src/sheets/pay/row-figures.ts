// The hours and amounts in one row of a pay sheet.
import type { LineType } from '../../apps/payroll/model/line.ts';
import { decimal, type Decimal } from '../../common/money.ts';
import { Refusal, refuse } from '../../common/refusal.ts';
import { decimalMarkOf } from '../cells.ts';
import { inColumn } from '../findings.ts';
import { NO_STORED_VALUE } from '../grid/grid.ts';
import { isZero } from '../layout/contents.ts';
import { isPay, typedMeaning } from '../layout/pay-headings.ts';
import { cellOf, type Column, type Row } from '../layout/table.ts';
import * as messages from '../messages.ts';
import { plainNumber, type DecimalMark } from '../numbers.ts';
import type { Reading } from '../reading.ts';
import { exactly, type Tally } from '../totals.ts';
import { isNothing } from '../words.ts';
import { Calendar } from './calendar.ts';
import { TimeClock } from './clock.ts';
import { HOUR, MINUTE, secondsIn, timeTally } from './times.ts';

/** One cell's figure. Hours are in seconds. */
export interface Figure extends Tally {
  readonly column: Column;
}

export const holdsHours = ({ meaning = '' }: Column): boolean =>
  ['hours', 'minutes', 'total', 'day', 'week-hours', 'other-hours'].includes(meaning) ||
  typedMeaning(meaning)?.figure === 'hours';

/** The type that a column's own heading gives. */
export const typeOfColumn = ({ meaning }: Column): LineType | undefined => typedMeaning(meaning)?.type;

const MOST_REMEMBERED = 10_000;

export class FigureReader {
  readonly mark: DecimalMark | undefined;
  readonly calendar: Calendar;
  readonly clock: TimeClock;
  /** The columns of hours and amounts. */
  readonly columns: readonly Column[];
  /** The same few lengths of time come again and again. */
  private readonly lengths = new Map<string, Tally>();

  constructor(reading: Reading) {
    this.columns = reading.columns.filter(({ meaning }) => isPay(meaning) && meaning !== 'in' && meaning !== 'out');
    this.mark = decimalMarkOf(reading.table, new Set(reading.cellsIn([...this.columns, ...reading.all('rate')])));
    this.calendar = new Calendar(reading);
    this.clock = new TimeClock(reading, this.calendar, this.mark);
  }

  /** Undefined for an empty cell, and for a total that was never calculated. */
  figure(row: Row, column: Column): Figure | undefined {
    const cell = cellOf(row, column);
    if (isNothing(cell)) return undefined;
    const isChecked = row.total !== undefined || column.meaning === 'total' || column.meaning === 'gross';
    return inColumn(column, () => {
      if (cell === NO_STORED_VALUE) return isChecked ? undefined : refuse(messages.notCalculated());
      const { value, slack } = holdsHours(column) ? this.length(cell, column, row) : exactly(this.money(cell));
      return { column, value, slack };
    });
  }

  /** Undefined too for a cell that would be refused. */
  readable(row: Row, column: Column): Figure | undefined {
    try {
      return this.figure(row, column);
    } catch (error) {
      if (error instanceof Refusal) return undefined;
      throw error;
    }
  }

  money(cell: string): Decimal {
    if (cell.includes('%')) refuse(messages.notAnAmount());
    const plain = plainNumber(cell.replace(/^'/, ''), this.mark, (reading) => /^-?\d{1,5}(\.\d\d?0*)?$/.test(reading));
    return /^-?\d+(\.\d+)?$/.test(plain) ? decimal(plain) : refuse(messages.notAnAmount());
  }

  private length(cell: string, column: Column, row: Row): Tally {
    if (column.meaning !== 'hours' && /[$%]/.test(cell) && !isZero(cell))
      refuse(messages.moneyForHours(column.name, column.meaning ?? ''));
    const range = column.meaning === 'day' ? this.clock.range(cell, row) : undefined;
    if (range) return timeTally(range);
    if (column.meaning === 'minutes') return timeTally(secondsIn(cell, this.mark, MINUTE));
    const tally = this.lengths.get(cell) ?? timeTally(secondsIn(cell, this.mark, HOUR));
    if (this.lengths.size < MOST_REMEMBERED) this.lengths.set(cell, tally);
    return tally;
  }
}
