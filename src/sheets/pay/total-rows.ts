// The rows at the foot of a pay sheet, or of a part of it: totals of hours and amounts, rates, and pay.
import { sumOf } from '../../common/money.ts';
import { NO_STORED_VALUE } from '../grid/grid.ts';
import { isFigure } from '../layout/contents.ts';
import { cellOf, type Column, type Row } from '../layout/table.ts';
import * as notices from '../notices.ts';
import type { Reading } from '../reading.ts';
import type { Footing, StatedTotal } from '../totals.ts';
import { holdsHours, typeOfColumn, type Figure, type FigureReader } from './row-figures.ts';
import type { StatedPay } from './stated-pay.ts';
import { hoursIn, secondsIn, timeTally } from './times.ts';

export class TotalRows {
  /** A total of hours is often put under the last column of times. */
  private readonly times: readonly Column[];

  constructor(
    private readonly reading: Reading,
    private readonly figures: FigureReader,
    private readonly footing: Footing,
    private readonly stated: StatedPay,
    /** A rate at the foot is known to be somebody's only on one person's sheet. */
    private readonly isPersonal: boolean,
  ) {
    this.times = ['in', 'out', 'type'].flatMap((meaning) => reading.all(meaning));
  }

  take(row: Row): void {
    const underTimes = this.times.filter((column) => isFigure(cellOf(row, column)));
    const label = row.total ?? '';
    const filled = this.figures.columns.filter((column) => isFigure(cellOf(row, column)));
    const [first] = [...underTimes, ...filled];
    const isRate = /\brates?\b/i.test(label);
    if (isRate && this.isPersonal && row.text) return this.stated.takeTitle(row.number, row.text);
    if (isRate && this.isPersonal && first && (typeOfColumn(first) ?? 'regular') === 'regular')
      return this.stated.takeRate(row.number, cellOf(row, first));
    if (isRate || /employees|records|entries|count/i.test(label))
      return this.reading.findings.noticeRow(notices.notChecked, row.number);
    const isPay = /\bpay\b(?! ?(period|hours|hrs))|wage|amount|\$/i.test(label);
    const columns = filled.filter((column) => !(isPay && holdsHours(column)));
    const figures = columns.flatMap((column) => this.figures.figure(row, column) ?? []);
    if (isPay && figures.length === 0) return this.takePay(row, [...underTimes, ...filled]);
    const hours = underTimes.map((column) => ({
      column,
      tally: timeTally(secondsIn(cellOf(row, column), this.figures.mark)),
      of: ['hours' as const],
      shown: hoursIn,
    }));
    this.footing.total(row, [...figures.map(statedTotal), ...hours]);
  }

  /** It is under each type's hours, or all together under their total. */
  private takePay(row: Row, columns: readonly Column[]): void {
    const total = columns.findLast(({ meaning }) => meaning === 'total');
    const cells = (total ? [total] : columns).map((column) => cellOf(row, column));
    this.stated.takeFoot(
      row,
      sumOf(cells, (cell) => (cell === NO_STORED_VALUE ? undefined : this.figures.money(cell))),
    );
  }
}

export const statedTotal = (figure: Figure): StatedTotal =>
  holdsHours(figure.column)
    ? { column: figure.column, tally: figure, of: [figure.column, 'hours'], shown: hoursIn }
    : { column: figure.column, tally: figure, of: [figure.column] };
