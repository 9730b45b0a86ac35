// From the papers' text to the printouts in them, within the limits and with the auditor's corrections.
import { groupBy } from '../../common/lists.ts';
import { decimal, type Decimal } from '../../common/money.ts';
import { JobError } from '../../input/job-error.ts';
import * as messages from '../messages.ts';
import type { Corrections, PaperText, Place } from '../result.ts';
import { printingsIn, type PaperPage, type Printing } from './pages.ts';
import type { SourceLine } from './tokens.ts';

/** A year of weekly registers for 200 employees is 1,500 pages and 75,000 lines. */
export const PAPER_LIMITS = {
  pages: 20_000,
  lines: 1_000_000,
  characters: 100_000_000,
  charactersInLine: 20_000,
} as const;

export const lineKey = ({ file, page, line }: Pick<Place, 'file' | 'page' | 'line'>): string =>
  `${page} ${line} ${file}`;

/** The page that each of a printing's lines is on, and how wide the line is, by its key. */
export const pagesByLine = ({ pages }: Printing): Map<string, { page: PaperPage; width: number }> =>
  new Map(pages.flatMap((page) => page.lines.map((line) => [lineKey(line), { page, width: line.text.length }])));

function checkLimits(papers: readonly PaperText[]): void {
  const soFar = { pages: 0, lines: 0, characters: 0 };
  for (const { name: file, lines } of papers) {
    const long = lines.find(({ text }) => text.length > PAPER_LIMITS.charactersInLine);
    if (long) {
      const reason = messages.lineTooLong(PAPER_LIMITS.charactersInLine);
      throw new JobError([{ file, place: `page ${long.page}, line ${long.line}`, reason }]);
    }
    soFar.pages += new Set(lines.map(({ page }) => page)).size;
    soFar.lines += lines.length;
    for (const { text } of lines) soFar.characters += text.length;
    const passed = (['pages', 'lines', 'characters'] as const).find((what) => soFar[what] > PAPER_LIMITS[what]);
    if (passed) throw new JobError([{ file, reason: messages.tooMuchPaper(PAPER_LIMITS[passed], passed) }]);
  }
}

function correctedValue({ file, page, line, value }: NonNullable<Corrections['figures']>[number]): Decimal {
  const plain = value.trim().replaceAll(',', '');
  if (/^-?(\d{1,12}|\d{0,12}\.\d{1,3})$/.test(plain)) return decimal(plain);
  throw new JobError([{ file, place: `page ${page}, line ${line}`, value, reason: messages.notAFigure() }]);
}

export function printingsOf(papers: readonly PaperText[], corrections: Corrections = {}): Printing[] {
  checkLimits(papers);
  const corrected = new Map(
    [...groupBy(corrections.figures ?? [], lineKey)].map(([key, same]) => [
      key,
      new Map(same.map((correction) => [correction.column, correctedValue(correction)])),
    ]),
  );
  const printings = printingsIn(
    papers.map(({ name: file, lines }) =>
      lines.map(({ page, line, text }): SourceLine => ({
        file,
        page,
        line,
        text,
        corrected: corrected.get(lineKey({ file, page, line })),
      })),
    ),
  );
  const recognised = new Set(printings.flatMap(({ report, pages }) => (report ? pages.map(({ file }) => file) : [])));
  const problems = papers
    .filter(({ name }) => !recognised.has(name))
    .map(({ name }) => ({ file: name, reason: messages.noReport() }));
  if (problems.length > 0) throw new JobError(problems);
  return printings;
}
