// Splits a grid into tables, each under its own row of headings.
import { refuse } from '../../common/refusal.ts';
import { checkLimit } from '../../input/limits.ts';
import { looksLikeDate } from '../dates.ts';
import { tidied, type Grid, type GridRow } from '../grid/grid.ts';
import { merged, type Mapping } from '../mapping.ts';
import * as messages from '../messages.ts';
import { LINE_SHEET, SHEETS } from '../sheets.ts';
import { isOtherPay } from '../words.ts';
import { isFigure, isLabel } from './contents.ts';
import { isShortDay } from './day-headings.ts';
import { HeadingReader, stacked, type HeadingRow } from './heading-row.ts';
import { Table } from './table.ts';

/** The first headings must be within this many rows of the top, not counting empty ones. */
const TITLE_ROWS = 100;

export interface Layout {
  readonly grid: Grid;
  readonly tables: readonly Table[];
  /** The first rows, if no headings were found. */
  readonly loose: readonly GridRow[];
  readonly skipped: readonly number[];
  /** Reading stopped at this row. */
  readonly badQuotesAt?: number;
}

function* filledRows(grid: Grid): Generator<GridRow> {
  for (const row of grid.rows()) {
    checkLimit('rows in a sheet, with the empty ones', row.number);
    if (row.cells.some((cell) => cell !== '' && tidied(cell) !== '')) yield row;
  }
}

const textsOf = ({ cells }: GridRow): string[] => cells.map((cell) => tidied(cell).replace(/\s+/g, ' '));
const signatureOf = (texts: readonly string[]): string => texts.join('\n').trimEnd();

/** How well the top of a grid reads. It tells one delimiter from another. */
export function headingScore(grid: Grid, mappings: readonly Mapping[]): number {
  const reader = new HeadingReader(mappings);
  let [best, rows] = [0, 0];
  for (const row of filledRows(grid)) {
    // With no headings to go by, the delimiter that makes the most cells is the likeliest.
    best = Math.max(best, reader.read(textsOf(row))?.known ?? 1 - 1 / row.cells.length);
    if (++rows >= TITLE_ROWS) break;
  }
  return best;
}

/** "Week ending, 1/10/81", and not the dates of the days below. */
const isDatedTitle = (texts: readonly string[]): boolean =>
  isLabel(texts.find(Boolean) ?? '') && texts.filter(looksLikeDate).length < 3;

const differentIn = ({ headings }: HeadingRow): number =>
  new Set(headings.flatMap(({ text, meaning }) => (meaning ? text : []))).size;

/** It has more meanings, or tells like columns apart: Mon and Tue, each over Reg and OT. */
const saysMore = (both: HeadingRow, alone: HeadingRow | undefined): boolean =>
  !alone || both.known > alone.known || (both.known === alone.known && differentIn(both) > differentIn(alone));

class Splitter {
  readonly tables: Table[] = [];
  titles: GridRow[] = [];
  private readonly reader: HeadingReader;
  /** The last table's rows of headings, by which they are known when they come again. */
  private signatures: string[] = [];
  private above?: GridRow;

  constructor(
    private readonly grid: Grid,
    mappings: readonly Mapping[],
  ) {
    this.reader = new HeadingReader(mappings);
  }

  take(row: GridRow): void {
    const table = this.tables.at(-1);
    if (!(this.mayBeHeadings(table, row) && this.takeHeadings(table, row))) {
      if (table) table.add(row);
      else this.titles.push(row);
    }
    this.above = row;
  }

  start(row: GridRow, headings: HeadingRow, rows: readonly (readonly string[])[]): void {
    const last = this.tables.at(-1);
    // Headings with nothing under them were a title, or the upper half of these.
    const titles = last?.rows.length === 0 ? [...(this.tables.pop()?.titles ?? [])] : this.titles.splice(0);
    // "Overtime" on the row before is the title of this table, and no remark on the last one.
    const [word = '', more] = last?.rows.at(-1)?.text ?? [];
    const caption = isOtherPay(word) && !more ? last?.rows.pop() : undefined;
    if (caption) titles.push({ number: caption.number, cells: [word] });
    this.tables.push(new Table(this.grid, row.number, headings, titles));
    this.signatures = rows.map(signatureOf);
  }

  /** Days may be headed 1, 2, 3, so a row of figures is looked at too if it begins as the headings did. */
  private mayBeHeadings(table: Table | undefined, row: GridRow): boolean {
    const first = table?.columns.find(({ text }) => text !== '');
    return !table?.hasFigures(row) || tidied(row.cells[first?.index ?? 0]) === first?.text || table.rows.length === 0;
  }

  private takeHeadings(table: Table | undefined, row: GridRow): boolean {
    const texts = textsOf(row);
    if (table && this.signatures.includes(signatureOf(texts))) {
      table.repeatHeadings();
      return true;
    }
    // Under repeated headings, the dates of the days are not repeated.
    if (table?.rows.length && texts.every((text) => text === '' || looksLikeDate(text))) return false;
    const alone = this.reader.read(texts);
    const upper = this.above?.number === row.number - 1 ? textsOf(this.above) : [];
    const isUnderHeadings = table?.rows.length === 0;
    const both =
      upper.filter(Boolean).length > (isUnderHeadings ? 1 : 0) &&
      (!table || isUnderHeadings || alone) &&
      !upper.some(isFigure)
        ? this.underneath(isUnderHeadings ? table : undefined, upper, texts, alone)
        : undefined;
    if (both) this.start(row, both, [upper, texts]);
    else if (alone) this.start(row, alone, [texts]);
    return (both ?? alone) !== undefined;
  }

  /** The two rows as one row of headings, if they say more that way than either does alone. */
  private underneath(
    table: Table | undefined,
    upper: string[],
    lower: string[],
    alone?: HeadingRow,
  ): HeadingRow | undefined {
    if (alone && isDatedTitle(upper)) return undefined;
    const both = this.reader.read(stacked(upper, lower));
    if (!both || !saysMore(both, alone)) return undefined;
    if (!table) return lower.some(isFigure) && !lower.some(isShortDay) ? undefined : both;
    // Under headings that stand by themselves, only a row that names nobody can be more of them: dates, or In and Out.
    const before = this.reader.as(table.sheet, upper);
    const first = before.headings.findIndex(({ meaning }) => meaning !== undefined);
    const isWords = lower.every((cell) => !isFigure(cell) || looksLikeDate(cell));
    return table.sheet === LINE_SHEET && !lower[first] && isWords && both.sheet === LINE_SHEET ? both : undefined;
  }
}

/** `forced` is the number of a row to take for the headings, whatever it says. */
export function findTables(grid: Grid, mappings: readonly Mapping[], forced?: number): Layout {
  const splitter = new Splitter(grid, mappings);
  const { tables } = splitter;
  const { kind } = merged(mappings);
  const skipped: number[] = [];
  let [rows, badQuotesAt]: [number, number?] = [0];
  const skips = new Map(SHEETS.map((sheet) => [sheet, new Set(merged(mappings, sheet.name).skipRows)]));
  const skipsAbove = new Set(merged(mappings).skipRows);
  for (const row of filledRows(grid)) {
    const table = tables.at(-1);
    if (row.hasBadQuotes && (table || row.cells.some((cell) => cell.includes('\n')))) {
      badQuotesAt = row.number;
      break;
    }
    if ((table ? skips.get(table.sheet) : skipsAbove)?.has(row.number)) skipped.push(row.number);
    else if (row.number !== forced) splitter.take(row);
    else {
      const sheet = SHEETS.find(({ name }) => name === kind) ?? LINE_SHEET;
      splitter.start(row, new HeadingReader(mappings).as(sheet, textsOf(row)), [textsOf(row)]);
    }
    if (table && table.rows.at(-1)?.number === row.number && !table.rows.at(-1)?.total)
      checkLimit(grid.worksheet === undefined ? 'rows in a CSV file' : 'rows in a worksheet', ++rows);
    if (splitter.titles.length >= TITLE_ROWS) break;
  }
  if (grid.worksheet === undefined && !badQuotesAt && tables[0]?.rows.length === 0) refuse(messages.noRows());
  return {
    grid,
    tables: tables.filter((table) => table.rows.length > 0),
    loose: splitter.titles,
    skipped,
    badQuotesAt,
  };
}

/** Of rows that no heading is known in, the one most like headings. It gives the user columns to map. */
export function likeliestHeadings(rows: readonly GridRow[]): number | undefined {
  const width = (row: GridRow): number => (textsOf(row).some(isFigure) ? 0 : textsOf(row).filter(Boolean).length);
  const widest = rows
    .slice(0, -1)
    .reduce<GridRow | undefined>((a, b) => (a && width(a) >= width(b) ? a : b), undefined);
  return widest && width(widest) >= 2 ? widest.number : undefined;
}
