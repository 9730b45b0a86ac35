import Papa from 'papaparse';
import { refuse } from '../../common/refusal.ts';
import { checkLimit } from '../../input/limits.ts';
import { textPieces } from '../../input/text-file.ts';
import * as messages from '../messages.ts';
import type { Grid, GridRow } from './grid.ts';

export const DELIMITERS = [',', ';', '\t', '|'];
/** Text that runs on for this long with no end of a row is most likely inside a quotation that was never closed. */
const LONGEST_ROW = 4_000_000;

/** Some people put a blank after each comma, even before a quotation mark. */
const tightened = (text: string, delimiter: string): string =>
  new RegExp(`(?<=(^|[${delimiter}]) +)"`, 'm').test(text)
    ? text.replace(new RegExp(`(^|[${delimiter}]) *("[^"]*(?:""[^"]*)*")`, 'gm'), '$1$2')
    : text;

function* csvRows(bytes: Uint8Array, delimiter: string): Generator<GridRow> {
  let [rest, number] = ['', 0];

  function* rowsOf(more: string, isLast: boolean): Generator<GridRow> {
    const text = tightened(rest + more, delimiter);
    const parser = new Papa.Parser({ delimiter, newline: '\n' });
    const { data, errors, meta } = parser.parse(text, 0, !isLast) as Papa.ParseResult<string[]>;
    const badRows = new Set(errors.map(({ row }) => row));
    rest = text.slice(meta.cursor);
    for (const [index, cells] of data.entries()) {
      checkLimit('columns in a CSV file', cells.length);
      yield { number: ++number, cells, hasBadQuotes: badRows.has(index) };
    }
  }

  for (const piece of textPieces(bytes)) {
    yield* rowsOf(piece, false);
    if (rest.length <= LONGEST_ROW) continue;
    yield* rowsOf('', true);
    refuse(messages.rowTooLong(number, LONGEST_ROW));
  }
  yield* rowsOf('', true);
}

export const csvGrid = (bytes: Uint8Array, delimiter: string): Grid => ({
  delimiter,
  rows: () => csvRows(bytes, delimiter),
});
