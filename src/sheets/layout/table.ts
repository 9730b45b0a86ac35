// The rows under one row of headings. Only the columns that mean something are kept; the others are only looked over.
import { looksLikeDate } from '../dates.ts';
import { tidied, type Grid, type GridRow } from '../grid/grid.ts';
import { LINE_SHEET, type Sheet } from '../sheets.ts';
import { isNothing } from '../words.ts';
import { AsideFinder, type Aside } from './asides.ts';
import { beginsWithPay, isFigure, isNameplate, isTotalLabel, isZero } from './contents.ts';
import type { HeadingRow, PlacedHeading } from './heading-row.ts';
import { IDENTITIES, isPay } from './pay-headings.ts';
import { IGNORE } from './person-headings.ts';

/** Where a column first showed what it holds. */
export interface Example {
  readonly row: number;
  readonly cell: string;
}

export interface Column extends PlacedHeading {
  /** These are filled in as the rows go by. */
  first?: Example;
  /** The first figure that is not zero, in a column with no meaning. */
  figure?: Example;
  /** It only numbers the rows. */
  isCount?: boolean;
  /** The first few different short texts of a column that is not kept. */
  readonly words: Set<string>;
}

export interface Row {
  readonly number: number;
  readonly cells: readonly string[];
  /** What marks it as a row of totals. */
  readonly total?: string;
  /** If it has no figure where one is expected: all that it does say. It may be a remark. */
  readonly text?: readonly string[];
  readonly asides?: readonly Aside[];
  /** It has something in a column that is not kept. */
  readonly saysMore?: boolean;
  /** The headings are repeated just above it. */
  readonly startsPage?: boolean;
  readonly hidden?: boolean;
}

export const cellOf = ({ cells }: Row, column: Column | undefined): string => cells[column?.slot ?? -1] ?? '';

const MOST_WORDS = 200;
const LONGEST_WORD = 24;
const MOST_TEXT_CELLS = 30;
/** A merged cell says these of every row that it covers. A merged figure must count only once. */
const SHARED_WHEN_MERGED = [...IDENTITIES, 'date', 'week', 'department', 'type', 'shift', 'job', 'rate', 'frequency'];

/** Longer than any field. */
const LONGEST_KEPT = 100;
/** A shorter part of a text is a copy. A longer one points into the whole, and keeps it in memory. */
const SHORTEST_SLICE = 13;

const filledIn = ({ cells }: GridRow): string[] =>
  cells
    .filter((cell) => cell.trim())
    .slice(0, MOST_TEXT_CELLS)
    .map(keepable);

function keepable(cell = ''): string {
  const text = tidied(cell.trim().slice(0, LONGEST_KEPT));
  return text.length < SHORTEST_SLICE ? text : ` ${text}`.slice(1);
}

export class Table {
  readonly sheet: Sheet;
  readonly columns: Column[];
  readonly rows: Row[] = [];
  /** The columns that the headings cover. Any after them were made by cells with no heading. */
  readonly width: number;
  private readonly kept: Column[];
  private readonly figures: Column[];
  private readonly identities: Column[];
  private readonly labels: Column[];
  private readonly asides: AsideFinder;
  private isNewPage = false;
  private cellsAbove: readonly string[] = [];

  constructor(
    readonly grid: Pick<Grid, 'worksheet' | 'delimiter'>,
    readonly headingRow: number,
    { sheet, headings }: HeadingRow,
    /** The rows above the headings. */
    readonly titles: readonly GridRow[],
  ) {
    let slots = 0;
    this.sheet = sheet;
    this.width = headings.length;
    this.columns = headings.map((heading, index) => {
      const isKept = heading.meaning !== undefined && heading.meaning !== IGNORE;
      return { ...heading, index, slot: isKept ? slots++ : undefined, words: new Set() };
    });
    this.kept = this.columns.filter(({ slot }) => slot !== undefined);
    const meaning = (...meanings: string[]): Column[] =>
      this.kept.filter((each) => meanings.includes(each.meaning ?? ''));
    const isPaySheet = sheet === LINE_SHEET;
    this.identities = isPaySheet
      ? meaning(...IDENTITIES)
      : meaning(sheet.keyHeading, 'name', 'first-name', 'last-name');
    this.labels = [...this.identities, ...(isPaySheet ? meaning('type', 'date', 'week', 'in', 'out') : [])];
    this.figures = isPaySheet ? this.kept.filter((column) => isPay(column.meaning)) : meaning('number');
    this.asides = new AsideFinder(isPaySheet ? this.columns : []);
  }

  /** A quick test, which spares most rows the search for headings. */
  hasFigures({ cells }: GridRow): boolean {
    return this.figures.some(({ index, meaning }) => {
      const cell = tidied(cells[index]);
      return isFigure(cell) || ((meaning === 'in' || meaning === 'out') && /\d:\d\d|^\d+ ?[ap]/i.test(cell));
    });
  }

  repeatHeadings(): void {
    this.isNewPage = true;
  }

  add(row: GridRow): void {
    const above = this.rows.at(-1);
    const cells = this.kept.map((column) => {
      const isShared = above && row.merged?.includes(column.index) && SHARED_WHEN_MERGED.includes(column.meaning ?? '');
      return isShared ? cellOf(above, column) : keepable(row.cells[column.index]);
    });
    const isTitle = this.identities.length === 0 && isNameplate(filledIn(row));
    const total = isTitle ? undefined : this.totalLabel(row);
    if (total === undefined && !isTitle) this.lookOver(row);
    this.rows.push({
      number: row.number,
      cells: isTitle ? [] : cells,
      total,
      text: isTitle || !this.hasFigures(row) ? filledIn(row) : undefined,
      asides: this.asides.in(row.cells),
      saysMore: row.cells.some((cell, index) => cell !== '' && this.columns[index]?.slot === undefined),
      startsPage: this.isNewPage,
      hidden: row.hidden,
    });
    this.isNewPage = false;
  }

  private totalLabel({ cells }: GridRow): string | undefined {
    const textIn = (columns: readonly Column[]): string[] => columns.map(({ index }) => tidied(cells[index]));
    const names = textIn(this.identities);
    if (
      this.sheet !== LINE_SHEET &&
      !this.identities.some(({ meaning }) => meaning === 'number' || meaning === 'last-name')
    )
      // A department may well be called TOTAL.
      return this.sheet.name === 'employees' ? names.find((name) => /^(grand )?totals?:?$/i.test(name)) : undefined;
    // So may a contractor be called Total Care, and have a number.
    if (names.some((name) => /^\d+$/.test(name)))
      return this.sheet === LINE_SHEET ? textIn(this.labels).find((cell) => /\btotals?\W*$/i.test(cell)) : undefined;
    const isNamed = names.some(Boolean) || textIn(this.labels).some((cell) => /\d/.test(cell) && !isFigure(cell));
    return (isNamed ? textIn(this.labels) : cells.map(tidied)).find(isTotalLabel);
  }

  private lookOver({ number, cells }: GridRow): void {
    const above = this.cellsAbove;
    this.cellsAbove = cells;
    // A count has no number twice.
    const [count] = this.columns;
    if (count?.isCount && cells[0] === above[0]) count.isCount = false;
    for (let index = 0; index < cells.length; index++) {
      if (cells[index] === '' || cells[index] === above[index]) continue;
      const column = this.columns[index] ?? this.widenedTo(index);
      const isSettled = column.meaning === undefined ? column.figure && !column.isCount : column.slot !== undefined;
      if (column.first && (isSettled || column.words.has(cells[index] ?? ''))) continue;
      const cell = keepable(cells[index]);
      if (isNothing(cell)) continue;
      column.first ??= { row: number, cell };
      if (!(isFigure(cell) || (this.sheet === LINE_SHEET && beginsWithPay(cell))) || isZero(cell)) {
        const isWord = cell.length <= LONGEST_WORD && !looksLikeDate(cell);
        if (isWord && column.words.size < MOST_WORDS) column.words.add(cell);
      } else if (column.meaning === undefined) {
        const place = Number(cell) - this.rows.length;
        column.isCount = index === 0 && column.text === '' && (column.isCount ?? true) && (place === 0 || place === 1);
        column.figure ??= { row: number, cell };
      }
    }
  }

  private widenedTo(last: number): Column {
    for (;;) {
      const index = this.columns.length;
      const column = {
        text: '',
        name: `column ${index + 1}`,
        meaning: undefined,
        mapped: undefined,
        index,
        words: new Set<string>(),
      };
      this.columns.push(column);
      if (index === last) return column;
    }
  }
}
