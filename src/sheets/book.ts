// From a file's bytes to its tables. Nothing here needs the company.
import { refuse } from '../common/refusal.ts';
import { listed } from '../common/text.ts';
import { fromLatin1 } from '../diskette/ebcdic.ts';
import { inFile } from '../input/job-error.ts';
import { checkLimit } from '../input/limits.ts';
import type { InputFile } from '../input/text-file.ts';
import { DELIMITERS, csvGrid } from './grid/csv.ts';
import type { Grid } from './grid/grid.ts';
import { findTables, headingScore, likeliestHeadings, type Layout } from './layout/find-tables.ts';
import { comparable } from './layout/heading-row.ts';
import { merged, type Mapping } from './mapping.ts';
import * as messages from './messages.ts';

/** A CSV file is a book of one sheet. */
export interface Book {
  readonly file: string;
  readonly mappings: readonly Mapping[];
  readonly layouts: readonly Layout[];
  /** Every worksheet's name, whether it was read or not. */
  readonly worksheets: readonly string[];
  /** No headings were known, and the table is under the row that looks most like them. */
  readonly isGuess: boolean;
}

export const isSheetName = (name: string): boolean => /\.(csv|tsv|tab|txt|xlsx|xlsm|xlsb?|ods|numbers)$/i.test(name);

/** The delimiter is chosen on this much of the file. */
const SAMPLE_BYTES = 200_000;

function bestCsvGrid(bytes: Uint8Array, mappings: readonly Mapping[]): Grid {
  // An even length leaves UTF-16 whole, and a cut at a line's end leaves UTF-8 so.
  const lineEnd = bytes.length > SAMPLE_BYTES ? bytes.indexOf(0x0a, SAMPLE_BYTES) : -1;
  const sample = lineEnd < 0 ? bytes : bytes.subarray(0, lineEnd + (lineEnd % 2));
  const scores = DELIMITERS.map((delimiter) => headingScore(csvGrid(sample, delimiter), mappings));
  return csvGrid(bytes, DELIMITERS[scores.indexOf(Math.max(...scores))] ?? ',');
}

/** A file is known by how it begins, since programs give .xls and .csv as the ending of anything. */
async function gridsOf(bytes: Uint8Array, mappings: readonly Mapping[]): Promise<Grid[]> {
  checkLimit('bytes in a file', bytes.length);
  const start = fromLatin1(bytes.subarray(0, 200));
  if (start.startsWith('\xd0\xcf\x11\xe0'))
    refuse(messages.saveAsXlsx('an old Excel workbook (.xls), or one with a password'));
  if (/^\W*<(\?xml|!doctype|html|table)/i.test(start)) refuse(messages.saveAsXlsx('a web page or an XML file'));
  if (!start.startsWith('PK\x03\x04')) return [bestCsvGrid(bytes, mappings)];
  const { workbookGrids } = await import('./grid/workbook.ts');
  return workbookGrids(bytes);
}

function chosenGrids(grids: readonly Grid[], mappings: readonly Mapping[]): readonly Grid[] {
  const { worksheets: wanted = [] } = merged(mappings);
  const names = grids.flatMap(({ worksheet }) => worksheet ?? []);
  if (wanted.length === 0 || names.length === 0) return grids.filter(({ hidden }) => !hidden);
  const isWanted = (name = ''): boolean => wanted.some((each) => each.toLowerCase() === name.trim().toLowerCase());
  const chosen = grids.filter(({ worksheet }) => isWanted(worksheet));
  // The names may be meant for another workbook of the job.
  if (chosen.length === 0 && grids.length === 1) return grids;
  return chosen.length > 0 ? chosen : refuse(messages.noSuchWorksheet(listed(wanted), listed(names, 'and')));
}

export async function openBook({ name, bytes }: InputFile, mappings: readonly Mapping[]): Promise<Book> {
  try {
    const grids = await gridsOf(bytes, mappings);
    const layouts = chosenGrids(grids, mappings).map((grid) => findTables(grid, mappings));
    const book = { file: name, mappings, layouts, worksheets: grids.flatMap(({ worksheet }) => worksheet ?? []) };
    if (layouts.some(({ tables, badQuotesAt }) => tables.length > 0 || badQuotesAt)) return { ...book, isGuess: false };
    for (const { grid, loose } of layouts) {
      const row = likeliestHeadings(loose);
      if (row) return { ...book, layouts: [findTables(grid, mappings, row)], isGuess: true };
    }
    return refuse(messages.noHeadings());
  } catch (error) {
    throw inFile(name, error);
  }
}

/** The names in the mappings' `columns` that none of these books has a column for. */
export function unmatchedColumns(books: readonly Book[]): string[] {
  const columns = books.flatMap(({ layouts }) =>
    layouts.flatMap(({ tables }) => tables.flatMap((each) => each.columns)),
  );
  const matched = new Set(columns.flatMap(({ text, index }) => [text, `column ${index + 1}`].map(comparable)));
  const given = books.flatMap(({ mappings }) => Object.keys(merged(mappings).columns ?? {}));
  return [...new Set(given)].filter((name) => !matched.has(comparable(name)));
}
