// What reading a file has found: the problems that stop its import, and the notices that do not.
import { Refusal, type Message } from '../common/refusal.ts';
import { listed, withCommas } from '../common/text.ts';
import type { Problem } from '../input/job-error.ts';
import type { Grid } from './grid/grid.ts';
import { cellOf, type Column, type Row } from './layout/table.ts';

const MOST_LISTED = 6;

/** "a, b and 3 more" */
export const someOf = (words: readonly string[]): string =>
  listed(
    words.length > MOST_LISTED
      ? [...words.slice(0, MOST_LISTED - 1), `${withCommas(words.length - MOST_LISTED + 1)} more`]
      : words,
    'and',
  );

export const rowsText = (numbers: readonly number[]): string =>
  `${numbers.length === 1 ? 'row' : 'rows'} ${someOf(numbers.map(String))}`;

export const worksheetText = (name: string | undefined): string | undefined => name && `worksheet ${name}`;

/** A refusal that knows its column. */
class CellRefusal extends Refusal {
  constructor(
    reason: Message,
    readonly column: Column | undefined,
  ) {
    super(reason);
  }
}

export function refuseCell(column: Column | undefined, reason: Message): never {
  throw new CellRefusal(reason, column);
}

/** Any refusal in the work is of this column's cell. */
export function inColumn<Result>(column: Column, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof Refusal && !(error instanceof CellRefusal) ? new CellRefusal(error.reason, column) : error;
  }
}

export class Findings {
  private readonly found: { row: number; problem: Problem }[] = [];
  private readonly given: Message[] = [];
  private readonly byRow = new Map<(rows: string) => Message, number[]>();

  constructor(
    readonly file: string,
    private readonly grid: Pick<Grid, 'worksheet'>,
  ) {}

  /** In the order of their rows. */
  get problems(): Problem[] {
    return this.found.toSorted((a, b) => a.row - b.row).map(({ problem }) => problem);
  }

  get hasProblems(): boolean {
    return this.found.length > 0;
  }

  get notices(): Message[] {
    return [...this.given, ...[...this.byRow].map(([notice, rows]) => notice(rowsText(rows)))];
  }

  problem(reason: Message, { row, column, value }: { row?: number; column?: string; value?: string } = {}): void {
    const place = [worksheetText(this.grid.worksheet), row && `row ${row}`, column && `column ${column}`];
    const problem = { file: this.file, place: place.filter(Boolean).join(', '), value: value || undefined, reason };
    this.found.push({ row: row ?? 0, problem });
  }

  cellProblem(reason: Message, row: Row, column: Column | undefined): void {
    const name = column && (column.text || String(column.index + 1));
    this.problem(reason, { row: row.number, column: name, value: cellOf(row, column) });
  }

  /** Undefined if the work is refused, which is then a problem of this row. */
  attempt<Result>(
    row: Row,
    work: () => Result,
    place?: (refusal: Refusal) => Column | string | undefined,
  ): Result | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const column = error instanceof CellRefusal ? error.column : place?.(error);
      if (typeof column === 'string') this.problem(error.reason, { row: row.number, column });
      else this.cellProblem(error.reason, row, column);
      return undefined;
    }
  }

  notice(notice: Message): void {
    this.given.push(notice);
  }

  /** A notice is given once, with all the rows that it is about. */
  noticeRow(notice: (rows: string) => Message, row: number): void {
    const rows = this.byRow.get(notice) ?? [];
    if (rows.at(-1) !== row) rows.push(row);
    this.byRow.set(notice, rows);
  }
}
