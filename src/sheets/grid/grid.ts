// A CSV file or a worksheet as rows of text. Rows are made as they are asked for, so that none need be kept.
import { plainQuotes } from '../../common/text.ts';

export interface GridRow {
  /** As a spreadsheet numbers it. */
  readonly number: number;
  /** Not yet tidied: most cells of a wide sheet are never looked at. */
  readonly cells: readonly string[];
  readonly hidden?: boolean;
  /** The columns in which the cell is merged with the one above. */
  readonly merged?: readonly number[];
  readonly hasBadQuotes?: boolean;
}

export interface Grid {
  /** A worksheet has a name, and a CSV file a delimiter. */
  readonly worksheet?: string;
  readonly delimiter?: string;
  readonly hidden?: boolean;
  rows(): Iterable<GridRow>;
}

/** Stands for a formula that was saved without being calculated. */
export const NO_STORED_VALUE = '#UNCALCULATED';

const UNTIDY = /[^ -<>-~]/;

export const tidied = (cell = ''): string =>
  UNTIDY.test(cell)
    ? plainQuotes(cell.replace(/[\u200b-\u200f\u2060\ufeff]/g, '').trim()).replace(/^="(.*)"$/, '$1')
    : cell.trim();
