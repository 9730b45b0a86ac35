// Columns are declared once; headings, rows and totals follow from them, on paper and on the screen alike.
import { certain, keysOf } from '../common/lists.ts';
import { add, figureText, isDecimal, type Decimal, type FigureStyle } from '../common/money.ts';
import { compose, from, setPiece, upTo, type Placed } from './line.ts';
import { STOCK_PAPER } from './printout.ts';

export interface Column<Cell> {
  /** Its lines are divided by `|`. A heading may overhang into the spare room of its neighbour. */
  readonly heading: string;
  readonly width: number;
  readonly align: 'left' | 'right';
  /** Blanks before the column; 1 if not given. */
  readonly gap?: number;
  readonly totalled?: boolean;
  /** Its decimals, if it is a column of amounts, hours or rates. */
  readonly places?: number;
  text(cell: Cell): string;
}

type Columns = Readonly<Record<string, Column<never>>>;
export type Row<Declared extends Columns> = {
  readonly [Key in keyof Declared]?: Declared[Key] extends Column<infer Cell> ? Cell : never;
};

export const left = (heading: string, width: number, gap?: number): Column<string | number> => ({
  heading,
  width,
  gap,
  align: 'left',
  text: String,
});

export const right = (heading: string, width: number, gap?: number): Column<string | number> => ({
  ...left(heading, width, gap),
  align: 'right',
});

/** A whole number that is added up in a total. */
export const count = (heading: string, width: number): Column<number> => ({ ...right(heading, width), totalled: true });

export interface FigureColumn extends FigureStyle {
  /** Decimals that may appear beyond `places`. Room is kept for them, so that the points line up. */
  readonly morePlaces?: number;
  readonly gap?: number;
}

export function figures(heading: string, width: number, style: FigureColumn = {}): Column<Decimal> {
  const { places = 2, morePlaces = 0, gap } = style;
  const pointAligned = (text: string): string =>
    text.padEnd((text.includes('.') ? text.indexOf('.') : text.length) + 1 + places + morePlaces);
  return {
    heading,
    width,
    gap,
    align: 'right',
    totalled: true,
    places,
    text(value) {
      const full = figureText(value, style);
      // The commas give way before the figure leaves its column.
      const text = full.length > width ? full.replaceAll(',', '') : full;
      return morePlaces > 0 ? pointAligned(text) : text;
    },
  };
}

/** Dollars and cents, with commas. */
export const amounts = (heading: string, width: number, gap?: number): Column<Decimal> =>
  figures(heading, width, { commas: true, gap });

export interface TableOptions<Key> {
  readonly width?: number;
  readonly indent?: number;
  /** Headings over several columns: the text, the first column and the last. */
  readonly spans?: readonly (readonly [string, Key, Key])[];
}

interface PlacedColumn<Key> {
  readonly key: Key;
  readonly column: Column<unknown>;
  readonly start: number;
  readonly end: number;
}

/** `line` counts back from the heading's last, which is -1. */
function headingPiece({ column, start, end }: PlacedColumn<unknown>, line: number): Placed {
  const text = column.heading.split('|').at(line) ?? '';
  return column.align === 'left' ? from(start, text) : upTo(end, text);
}

/** A column of figures, as a reader of the report knows it. */
export interface FigureHeading {
  readonly key: string;
  /** Its heading on one line, after any that spans it. */
  readonly title: string;
}

export class Table<Declared extends Columns> {
  readonly heading: readonly string[];
  /** From left to right. */
  readonly figures: readonly FigureHeading[];
  private readonly width: number;
  private readonly columns: PlacedColumn<keyof Declared & string>[] = [];

  constructor(declared: Declared, options: TableOptions<keyof Declared> = {}) {
    this.width = options.width ?? STOCK_PAPER.columns;
    for (const key of keysOf(declared)) {
      const column = declared[key] as Column<unknown>;
      const before = this.columns.at(-1);
      const start = before ? before.end + (column.gap ?? 1) : (options.indent ?? 0);
      this.columns.push({ key, column, start, end: start + column.width });
    }
    this.heading = this.composeHeading(options.spans ?? []);
    this.figures = this.figureHeadings(options.spans ?? []);
    if (this.columns.some(({ end }) => end > this.width)) throw new Error(`Too wide: ${this.heading.join(' / ')}`);
  }

  /** One line, or more if a value is too wide to stay clear of its neighbour. */
  row(cells: Row<Declared>): string[] {
    const lines = [''];
    for (const { key, column, start, end } of this.columns) {
      const cell = cells[key];
      const text = cell === undefined ? '' : column.text(cell);
      setPiece(lines, this.width, column.align === 'left' ? start : end - text.length, text);
    }
    return lines;
  }

  rows(rows: readonly Row<Declared>[]): string[] {
    const lines: string[] = [];
    for (const cells of rows) for (const line of this.row(cells)) lines.push(line);
    return lines;
  }

  /** The sums of the columns of figures. */
  total(rows: readonly Row<Declared>[]): Row<Declared> {
    const totals: Record<string, unknown> = {};
    for (const { key } of this.columns.filter(({ column }) => column.totalled)) {
      for (const row of rows) {
        const [cell, soFar]: unknown[] = [row[key], totals[key]];
        if (soFar === undefined) totals[key] = cell;
        else if (isDecimal(cell)) totals[key] = add(soFar as Decimal, cell);
        else if (typeof cell === 'number') totals[key] = (soFar as number) + cell;
      }
    }
    return totals as Row<Declared>;
  }

  private figureHeadings(spans: NonNullable<TableOptions<keyof Declared>['spans']>): FigureHeading[] {
    const keys = this.columns.map(({ key }): keyof Declared => key);
    return this.columns.flatMap(({ key, column }, at) => {
      const [span = ''] = spans.find(([, first, last]) => keys.indexOf(first) <= at && at <= keys.indexOf(last)) ?? [];
      return column.places === undefined ? [] : [{ key, title: `${span} ${column.heading.replace('|', ' ')}`.trim() }];
    });
  }

  private composeHeading(spans: NonNullable<TableOptions<keyof Declared>['spans']>): string[] {
    const depth = Math.max(
      spans.length > 0 ? 2 : 1,
      ...this.columns.map(({ column }) => column.heading.split('|').length),
    );
    const find = (key: keyof Declared): PlacedColumn<unknown> =>
      certain(
        this.columns.find((placed) => placed.key === key),
        String(key),
      );
    const spanning = spans.map(([text, first, last]) => {
      const width = find(last).end - find(first).start;
      return from(find(first).start, text.padStart((width + text.length) >> 1, '-').padEnd(width, '-'));
    });
    return Array.from({ length: depth }, (_, line) => {
      const words = this.columns.map((placed) => headingPiece(placed, line - depth));
      const pieces = [...words, ...(line === 0 ? spanning : [])].sort((a, b) => a.at - b.at);
      const [heading = '', ...collided] = compose(this.width, pieces);
      if (collided.length > 0) throw new Error(`Headings collide: ${heading}`);
      return heading;
    });
  }
}
