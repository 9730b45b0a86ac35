// DATASMITH's way with dates, figures and page headings.
import { dateOf, timeOf, type CalendarDate, type Moment } from '../../../common/dates.ts';
import type { Decimal } from '../../../common/money.ts';
import { compose, from, upTo } from '../../../printer5322/line.ts';
import { paginate, type Section } from '../../../printer5322/pages.ts';
import type { Page } from '../../../printer5322/printout.ts';
import { figures, type Column } from '../../../printer5322/table.ts';
import { BODY_WIDTH } from '../../../screens/frame.ts';

/** A report may go to the screen, so it is no wider than that. */
export const WIDTH = BODY_WIDTH;
export const narrow = { width: WIDTH };

/** 10- 1-87 */
export const dashedDate = (date: CalendarDate): string =>
  `${Number(date.slice(5, 7))}-${String(Number(date.slice(8))).padStart(2)}-${date.slice(2, 4)}`;
/** 10/01/87 */
export const slashedDate = (date: CalendarDate): string => `${date.slice(5, 7)}/${date.slice(8)}/${date.slice(2, 4)}`;
/** 10-01-1987 */
export const longDate = (date: CalendarDate): string => `${date.slice(5)}-${date.slice(0, 4)}`;

export const money = (heading: string, width: number, gap?: number): Column<Decimal> =>
  figures(heading, width, { commas: true, leadingZero: true, gap });

export interface Styled {
  /** The pages break, and are numbered, as in the samples in DATASMITH's manual. */
  readonly manualStyle?: boolean;
}

export interface PageHeading {
  readonly company: string;
  readonly title: string;
  /** The date and time stamp, if the company has it on. */
  readonly stamp?: Moment;
  readonly pageWord?: string;
  readonly firstPage?: number;
  readonly width?: number;
}

export function pagesOf(
  { company, title, stamp, pageWord = 'PAGE', firstPage = 1, width = WIDTH }: PageHeading,
  sections: readonly Section[],
): Page[] {
  const stamped = stamp ? `${longDate(dateOf(stamp))} ${timeOf(stamp)}` : '';
  return paginate(
    (page) => [
      ...compose(width, [from(0, company), upTo(width, stamped)]),
      ...compose(width, [from(0, title), upTo(width, `${pageWord} ${firstPage + page - 1}`)]),
    ],
    sections,
  );
}
