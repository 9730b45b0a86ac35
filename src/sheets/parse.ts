// From text to rows under known headings.
import Papa from 'papaparse';
import { refuse, type Path } from '../common/refusal.ts';
import { plainQuotes } from '../common/text.ts';
import { JobError, type Problem } from '../input/job-error.ts';
import { checkLimit } from '../input/limits.ts';
import { plainHeading } from './headings.ts';
import * as messages from './messages.ts';
import { SHEETS, columnPath, type Sheet } from './sheets.ts';

export interface SheetColumn {
  readonly heading: string;
  /** Absent under an empty heading. */
  readonly path?: Path;
}

export interface SheetRow {
  /** As a spreadsheet numbers it. */
  readonly number: number;
  readonly cells: readonly string[];
}

export interface ParsedSheet {
  readonly sheet: Sheet;
  readonly delimiter: string;
  readonly columns: readonly SheetColumn[];
  readonly rows: readonly SheetRow[];
}

const DELIMITERS = [',', ';', '\t', '|'];
/** The headings must be within this many rows of the top. */
const TITLE_ROWS = 50;
const SAMPLE_LENGTH = 1_000_000;

const tidied = (cell: string): string =>
  plainQuotes(cell.replace(/[\u200b-\u200f\u2060\ufeff]/g, '').trim()).replace(/^="(.*)"$/, '$1');

/** Some people put a blank after each comma, even before a quotation mark. */
function parse(text: string, delimiter: string, preview = 0): Papa.ParseResult<string[]> {
  const tight = text.replace(new RegExp(`(^|[${delimiter}]) *("[^"]*(?:""[^"]*)*")`, 'gm'), '$1$2');
  return Papa.parse<string[]>(tight, { delimiter, newline: '\n', preview });
}

/** The row, the delimiter and the kind of sheet that together make the most headings known. */
function findHeadings(text: string): { sheet: Sheet; delimiter: string; index: number } {
  const sample = text.slice(0, SAMPLE_LENGTH);
  let best: { sheet: Sheet; delimiter: string; index: number; known: number } | undefined;
  for (const delimiter of DELIMITERS) {
    parse(sample, delimiter, TITLE_ROWS).data.forEach((cells, index) => {
      checkLimit('columns in a CSV file', cells.length);
      for (const sheet of SHEETS.filter(({ keyHeading }) => cells.some((cell) => plainHeading(cell) === keyHeading))) {
        const known = cells.filter((cell) => columnPath(sheet, cell)).length;
        // Pay lines and employees come last, and win a tie.
        if (known >= 2 && (known > (best?.known ?? 0) || (known === best?.known && index === best.index)))
          best = { sheet, delimiter, index, known };
      }
    });
  }
  return best ?? refuse(messages.noHeadings());
}

export function parseSheet(file: string, text: string): ParsedSheet {
  const { sheet, delimiter, index } = findHeadings(text);
  let lineEnds = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1))
    checkLimit('rows in a CSV file', ++lineEnds - 1);
  const { data, errors } = parse(text, delimiter);
  const problems: Problem[] = errors
    .filter(({ row = 0 }) => row >= index)
    .slice(0, 1)
    .map(({ row = 0 }) => ({ file, place: `row ${row + 1}`, reason: messages.badQuotes() }));

  const seen = new Set<string>();
  const columns = (data[index] ?? []).map(tidied).map((heading, place) => {
    const path = columnPath(sheet, heading);
    const reason = path
      ? seen.has(path.join()) && messages.headingTwice()
      : heading !== '' && messages.unknownHeading(sheet.noun);
    if (reason) problems.push({ file, place: `row ${index + 1}, column ${place + 1}`, value: heading, reason });
    seen.add(path?.join() ?? '');
    return { heading, path };
  });
  if (problems.length > 0) throw new JobError(problems);

  const rows = data
    .map((cells, place) => ({ number: place + 1, cells: cells.map(tidied) }))
    .filter(({ number, cells }) => number > index + 1 && cells.some(Boolean));
  return rows.length > 0 ? { sheet, delimiter, columns, rows } : refuse(messages.noRows());
}
