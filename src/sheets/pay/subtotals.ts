// A subtotal may have the employee's name, and no word to say that it is one. Paid, it would double the hours.
import { ZERO } from '../../common/money.ts';
import { Refusal } from '../../common/refusal.ts';
import { cellOf, type Column, type Row } from '../layout/table.ts';
import type { Reading } from '../reading.ts';
import { agree, plus, type Tally } from '../totals.ts';
import { holdsHours, type FigureReader } from './row-figures.ts';
import { timeTally } from './times.ts';

/** What a row is the total of. It is doubtful if it may as well be an entry with its date left off. */
export type Subtotal = 'rows above' | 'rows below' | 'doubtful';

/** How many of the row's figures are the sums of these other rows'. */
function footsWith(figures: FigureReader, row: Row, parts: readonly Row[]): 'all' | 'some' | 'none' {
  if (parts.length === 0) return 'none';
  const partOf = (part: Row, column: Column): Tally => {
    const isWorked = column.meaning === 'hours' || column.meaning === 'total';
    const cell = figures.figure(part, column);
    return cell ?? timeTally((isWorked && figures.clock.worked(part)) || ZERO);
  };
  try {
    const stated = figures.columns
      .flatMap((column) => figures.figure(row, column) ?? [])
      .filter(({ value, column }) => !value.isZero() && column.meaning !== 'gross');
    const footing = stated.filter((total) =>
      agree(total, parts.map((part) => partOf(part, total.column)).reduce(plus)),
    );
    if (!footing.some(({ column }) => holdsHours(column))) return 'none';
    return footing.length === stated.length ? 'all' : 'some';
  } catch (error) {
    // It is reported when its row is read.
    if (error instanceof Refusal) return 'none';
    throw error;
  }
}

export function findSubtotals(reading: Reading, figures: FigureReader, names: readonly Column[]): Map<Row, Subtotal> {
  const { rows } = reading.table;
  const when = ['date', 'in', 'out'].flatMap((meaning) => reading.all(meaning));
  const nameIn = (row: Row): string => names.map((column) => cellOf(row, column)).join('');
  const isDated = (row: Row): boolean => when.some((column) => /^(?!week|wk|period)./i.test(cellOf(row, column)));
  const run = (from: number, step: number, belongs: (row: Row) => boolean): Row[] => {
    const found: Row[] = [];
    for (let row = rows[from]; row && row.total === undefined && belongs(row); row = rows[(from += step)])
      found.push(row);
    return found;
  };

  const candidates = rows.flatMap((row, index) => {
    const name = nameIn(row);
    if (!name || row.total !== undefined || row.text || isDated(row) || cellOf(row, reading.one('type'))) return [];
    const below = run(index + 1, 1, (each) => !nameIn(each) && (isDated(each) || (!!each.saysMore && !row.saysMore)));
    const parts =
      below.length > 0 ? below : run(index - 1, -1, (each) => [name, ''].includes(nameIn(each)) && isDated(each));
    const of: Subtotal = below.length > 0 ? 'rows below' : 'rows above';
    return parts.length > 0 ? [{ row, of, parts: parts.length, foots: footsWith(figures, row, parts) }] : [];
  });
  // One row like the one above it proves nothing. But a sheet that has such totals has them for everybody.
  const hasThem = candidates.some(({ of, parts, foots }) => foots === 'all' && (parts > 1 || of === 'rows below'));
  return new Map(
    candidates
      .filter(({ foots }) => hasThem || foots !== 'none')
      .map(({ row, of, foots }) => [row, hasThem && foots === 'all' ? of : 'doubtful']),
  );
}
