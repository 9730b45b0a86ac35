// The heading and paging that every report on stock paper shares.
import { dateOf, shortDate, timeOf, type CalendarDate, type Moment } from '../../../common/dates.ts';
import { centered, compose, from, upTo } from '../../../printer5322/line.ts';
import { paginate, type Section } from '../../../printer5322/pages.ts';
import { STOCK_PAPER, printout, type Page, type Printout } from '../../../printer5322/printout.ts';
import { journalName, type PostedBatch } from '../model/batch.ts';
import type { Company } from '../model/company.ts';

export interface ReportName {
  /** In jobs and file names. */
  readonly report: string;
  readonly title: string;
  /** In the top right corner. */
  readonly number: string;
}

export interface Heading {
  readonly company: Pick<Company, 'name'>;
  readonly at: Moment;
  /** For the tray. What the page says of the batch is in `subject`. */
  readonly batch?: number;
  /** Under the company's name. */
  readonly subject?: readonly string[];
  /** Under today's date, each with its label. */
  readonly dates?: readonly (readonly [string, CalendarDate])[];
}

const WIDTH = STOCK_PAPER.columns;
const DATE_LABEL_END = 105;
const DATE_END = 114;

function headingLines(
  { title, number }: ReportName,
  { company, at, subject = [], dates = [] }: Heading,
  page: number,
): string[] {
  const top = compose(WIDTH, [
    from(0, company.name),
    centered(WIDTH, 'Payroll'),
    from(86, `Time ${timeOf(at)}`),
    upTo(DATE_LABEL_END, 'Date'),
    upTo(DATE_END, shortDate(dateOf(at))),
    from(116, 'Page'),
    upTo(126, String(page)),
    upTo(WIDTH, number),
  ]);
  const rest = Array.from({ length: Math.max(1, subject.length, dates.length) }, (_, line) => {
    const [label = '', date] = dates[line] ?? [];
    const pieces = [
      from(0, subject[line] ?? ''),
      centered(WIDTH, line === 0 ? title : ''),
      upTo(DATE_LABEL_END, label),
    ];
    return compose(WIDTH, [...pieces, upTo(DATE_END, date ? shortDate(date) : '')]);
  });
  return [...top, ...rest.flat()];
}

export const reportPages = (name: ReportName, heading: Heading, sections: readonly Section[]): Page[] =>
  paginate((page) => headingLines(name, heading, page), sections);

export const report = (name: ReportName, heading: Heading, sections: readonly Section[]): Printout => ({
  ...printout(name.report, name.title, STOCK_PAPER, reportPages(name, heading, sections)),
  company: heading.company.name,
  batch: heading.batch,
});

/** The heading of a report on a posted batch. */
export const batchHeading = ({ journal, run }: PostedBatch, at: Moment): Heading => ({
  company: run.company,
  at,
  batch: run.batch,
  subject: [`Journal - ${journalName(journal)}  Batch - ${run.batch}`],
  dates: [['Period ending', run.periodEnding]],
});

/** Sets lists of rows side by side: the first rows of all on one line, and so on. */
export function sideBySide<Row extends object>(...lists: (readonly Row[])[]): Row[] {
  const rows: Row[] = [];
  for (const list of lists)
    list.forEach((row, index) => (rows[index] = rows[index] ? Object.assign({}, rows[index], row) : row));
  return rows;
}
