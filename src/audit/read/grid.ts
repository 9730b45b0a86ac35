// Gives the figures of a table's rows their columns: by their order if they are all there, and else by where they stand
// beside a row that is whole. A figure's value is never looked at.
import { groupBy } from '../../common/lists.ts';
import type { Cells } from './blocks.ts';
import type { Line, Token } from './tokens.ts';

interface Waiting {
  readonly line: Line;
  readonly figures: readonly Token[];
  readonly rows: readonly Cells[];
}

const positionOf = ({ layout }: Line, { cell, place }: Token): number =>
  layout === 'tabs' ? cell : place.column + place.width;

/** What is left of a figure that has lost its point, or its digits. */
export const mayBeFigure = ({ isFigure, text }: Token): boolean =>
  isFigure || /^\W?[\d,.]{2,}\W?$|^\W?[oO0]\w{1,2}$/.test(text);

/** In a line laid out with blanks, a figure must be three times as far from any other column. Else it has none: -1. */
function columnAt(positions: readonly number[], at: number, { layout }: Line): number {
  if (layout === 'tabs') return positions.indexOf(at) === positions.lastIndexOf(at) ? positions.indexOf(at) : -1;
  const distances = positions.map((position) => Math.abs(position - at));
  const [nearest = 0, next = 0] = distances.toSorted((a, b) => a - b);
  return nearest * 3 < next ? distances.indexOf(nearest) : -1;
}

export class Grid {
  private guide: { layout: Line['layout']; positions: number[] } | undefined;
  private waiting: Waiting[] = [];

  /** `counts` is how many whole numbers end each row, such as weeks worked. They are not figures. */
  constructor(
    readonly columns: readonly string[],
    private readonly counts = 0,
  ) {}

  /**
   * The cells of `depth` rows, which is more than one if OCR has folded them into one line. A row that lacks figures
   * may have its cells filled in later, when a whole row shows where the columns are.
   */
  read(line: Line, tokens: readonly Token[], depth = 1): Cells[] {
    const rows = Array.from({ length: depth }, (): Cells => ({}));
    const figures = tokens.filter(({ isFigure }) => isFigure);
    if (figures.length === 0) return rows;
    const stacks = this.stacks(line, tokens, depth);
    if (!stacks) {
      const row = { line, figures, rows };
      if (!this.placeByGuide(row) && line.layout !== 'none') this.waiting.push(row);
      return rows;
    }
    stacks.forEach((stack, column) => this.fill(rows, column, stack));
    this.guideBy(
      line,
      stacks.map(([top]) => top as Token),
    );
    return rows;
  }

  /** Takes the columns to be where these stand: a whole row's figures, or the words of a heading. */
  guideBy(line: Line, tokens: readonly Token[]): void {
    if (line.layout === 'none') return;
    this.guide = { layout: line.layout, positions: tokens.map((token) => positionOf(line, token)) };
    for (const row of this.waiting.splice(0)) this.placeByGuide(row);
  }

  hasGuideFor({ layout }: Line): boolean {
    return this.guide?.layout === layout;
  }

  /** How many rows a line holds. */
  depthOf(line: Line, tokens: readonly Token[]): number {
    const figures = tokens.filter(({ isFigure }) => isFigure);
    const byCount = figures.length / this.columns.length;
    if (line.layout !== 'tabs') return Number.isInteger(byCount) ? Math.max(1, byCount) : 1;
    const cells = [...groupBy(figures, ({ cell }) => cell).values()];
    // Two rows that have lost half their figures have as many as one, but still stand in their own cells.
    const isGuided = this.hasGuideFor(line) && cells.every(([top]) => this.guide?.positions.includes(top?.cell ?? -1));
    return byCount === 1 && !isGuided ? 1 : cells.reduce((most, { length }) => Math.max(most, length), 1);
  }

  /** What stands in each column, if the line has something for every one. */
  private stacks(line: Line, tokens: readonly Token[], depth: number): Token[][] | undefined {
    const wanted = this.columns.length;
    const last = tokens.findLastIndex(({ isFigure }) => isFigure);
    const inside = tokens.slice(0, Math.max(last + 1, tokens.length - this.counts * depth));
    for (const figures of [inside.filter(({ isFigure }) => isFigure), inside.filter(mayBeFigure)]) {
      if (figures.length === wanted * depth)
        return this.columns.map((_, column) => figures.slice(column * depth, (column + 1) * depth));
      const cells = [...groupBy(figures, ({ cell }) => cell).values()];
      if (line.layout === 'tabs' && cells.length === wanted && cells.every((cell) => cell.length <= depth))
        return cells;
    }
    return undefined;
  }

  private placeByGuide({ line, figures, rows }: Waiting): boolean {
    if (this.guide?.layout !== line.layout) return false;
    const { positions } = this.guide;
    const stacks = groupBy(figures, (figure) => columnAt(positions, positionOf(line, figure), line));
    if ([...stacks].some(([column, stack]) => column < 0 || stack.length > rows.length)) return false;
    for (const [column, stack] of stacks) this.fill(rows, column, stack);
    return true;
  }

  /** A folded cell that has lost a figure is taken to have lost its last. */
  private fill(rows: readonly Cells[], column: number, stack: readonly Token[]): void {
    stack.forEach((figure, row) => ((rows[row] as Cells)[this.columns[column] ?? ''] = figure));
  }
}
