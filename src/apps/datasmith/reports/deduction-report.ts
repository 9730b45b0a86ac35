// A report for each deduction, and a company summary of them all.
import { chunks, groupBy } from '../../../common/lists.ts';
import { ZERO, sum, type Decimal } from '../../../common/money.ts';
import { counted } from '../../../common/text.ts';
import { BODY_LINES, type Section } from '../../../printer5322/pages.ts';
import { STOCK_PAPER, printout, type Page, type Printout } from '../../../printer5322/printout.ts';
import { Table, left, right } from '../../../printer5322/table.ts';
import type { PayRun } from '../../payroll/model/batch.ts';
import type { Deduction } from '../../payroll/model/codes.ts';
import { payeesAfter } from '../../payroll/model/issued.ts';
import { find } from '../../payroll/model/master.ts';
import { compareIn, type Sequence } from '../../payroll/operations/checks.ts';
import { WIDTH, dashedDate, money, narrow, pagesOf, type Styled } from './style.ts';
import { Sums, isShown, type Pair } from './sums.ts';
import { titleLine } from './totals.ts';

export const DEDUCTION_LABELS = {
  title: 'Deduction Report',
  page: 'Page Totals',
  department: 'Department Totals',
  company: 'Company Totals',
  all: 'All deductions listed',
} as const;

export const deductionTable = new Table(
  {
    name: left('Name', 30),
    ssn: left('Soc. Sec. #', 18),
    current: money('Current Amt', 14),
    year: money('YTD Amount', 14),
  },
  narrow,
);
const HEADING = [...deductionTable.heading, '='.repeat(WIDTH)];
const MANUAL_SUMMARY_HEADING = new Table(
  { name: left('', 49), current: right('CURRENT', 14), year: right('YEAR TO DATE', 14) },
  narrow,
).heading;
/** The rest of the page is kept for its totals. */
const ROWS_PER_PAGE = BODY_LINES - 8;

export interface DeductionChoices extends Styled {
  readonly order: Sequence;
  readonly zeroAmounts: boolean;
}

type Listed = Pair & { readonly name: string; readonly ssn: string; readonly department: string };

const totalLine = (label: string, rows: readonly Pair[], name?: string): string[] =>
  deductionTable.row({ ...deductionTable.total([{ current: ZERO, year: ZERO }, ...rows]), name, ssn: label });

/** One section for each page, so that each can end with its own totals. */
function pageSections(rows: readonly Listed[], closing: readonly string[]): Section[] {
  const pages = rows.length > 0 ? chunks(rows, ROWS_PER_PAGE) : [[]];
  return pages.map((page, index) => ({
    heading: HEADING,
    blocks: [
      [
        ...deductionTable.rows(page),
        '',
        ...totalLine(DEDUCTION_LABELS.page, page),
        ...(index === pages.length - 1 ? closing : []),
      ],
    ],
  }));
}

export function deductionReport(
  run: PayRun,
  chosen: readonly Deduction[],
  { order, zeroAmounts, manualStyle }: DeductionChoices,
): Printout {
  const checks = groupBy(run.checks, ({ payee }) => payee.number);
  const staff = payeesAfter(run)
    .sort(compareIn(order))
    .map((payee) => ({ payee, now: Sums.current(checks.get(payee.number) ?? []), year: Sums.year([payee]) }));
  const heading = {
    company: run.company.name,
    title: `${DEDUCTION_LABELS.title} for Period Ending ${dashedDate(run.periodEnding)}`,
    pageWord: 'Page',
  };

  const reports = chosen.map(({ code, name }): { pages: Page[]; summary: Listed[]; name: string } => {
    const amount = (sums: Sums): Decimal =>
      sum(sums.item('deduction', code), sums.item('deferred-deduction', code), sums.item('benefit', code));
    const rows = staff
      .map(({ payee, now, year }): Listed => ({ ...payee, current: amount(now), year: amount(year) }))
      .filter((row) => zeroAmounts || isShown(row));
    const groups =
      order === 'department' && rows.length > 0
        ? [...groupBy(rows, ({ department }) => department)]
        : [['', rows] as const];
    const listed = `${counted(rows.length, 'Employee')} Listed`;
    // The manual's sample has no totals but the page's. They serve for the company only if there is one page.
    const isOnePage = groups.length === 1 && rows.length <= ROWS_PER_PAGE;
    const closing = manualStyle && isOnePage ? [listed] : totalLine(DEDUCTION_LABELS.company, rows, listed);
    const sections = groups.flatMap(([department, own], index) =>
      pageSections(own, [
        ...(department
          ? totalLine(
              DEDUCTION_LABELS.department,
              own,
              `${department} ${find(run.departments, department)?.name ?? ''}`,
            )
          : []),
        ...(index === groups.length - 1 ? closing : []),
      ]),
    );
    return { pages: pagesOf({ ...heading, title: `${name} ${heading.title}` }, sections), summary: rows, name };
  });

  const summary = [
    ...reports.map(({ name, summary: rows }) => totalLine('', rows, name)),
    [
      '',
      ...totalLine(
        '',
        reports.flatMap(({ summary: rows }) => rows),
        DEDUCTION_LABELS.all,
      ),
    ],
  ];
  const summaryHeading = [...HEADING, ...titleLine('COMPANY TOTALS'), ...(manualStyle ? MANUAL_SUMMARY_HEADING : [])];
  // In the manual, the summary's page is numbered on from the last deduction's.
  const firstPage = manualStyle ? (reports.at(-1)?.pages.length ?? 0) + 1 : 1;
  const summaryPages = pagesOf({ ...heading, firstPage }, [{ heading: summaryHeading, blocks: summary }]);
  return {
    ...printout('deduction-report', 'Deduction report', STOCK_PAPER, [
      ...reports.flatMap(({ pages }) => pages),
      ...summaryPages,
    ]),
    company: run.company.name,
    batch: run.batch,
  };
}
