// The calculation's own printout of the report that a paper is, asked for as the paper was.
import { checkRegister } from '../../apps/datasmith/reports/check-register.ts';
import { deductionReport } from '../../apps/datasmith/reports/deduction-report.ts';
import { payrollReport } from '../../apps/datasmith/reports/payroll-report.ts';
import { yearPayeesAfter } from '../../apps/payroll/calc/year-figures.ts';
import type { PostedBatch } from '../../apps/payroll/model/batch.ts';
import { payeesAfter } from '../../apps/payroll/model/issued.ts';
import type { Sequence } from '../../apps/payroll/operations/checks.ts';
import { DEDUCTIONS_LABELS, deductionsReport } from '../../apps/payroll/reports/deductions.ts';
import { earningsReport } from '../../apps/payroll/reports/earnings.ts';
import { journalSummaryReport } from '../../apps/payroll/reports/journal-summary.ts';
import { journalReport } from '../../apps/payroll/reports/journal.ts';
import { recapReport } from '../../apps/payroll/reports/recap.ts';
import { registerReport } from '../../apps/payroll/reports/register.ts';
import { batchHeading } from '../../apps/payroll/reports/report.ts';
import { stateLocalReport } from '../../apps/payroll/reports/state-local.ts';
import { workersCompReport } from '../../apps/payroll/reports/workers-comp.ts';
import { yearOf, type Moment } from '../../common/dates.ts';
import type { Printout } from '../../printer5322/printout.ts';
import { rowsOf } from '../foot/sums.ts';
import type { ReportKind } from '../read/kinds.ts';
import { readPrintout, type PaperReport } from '../read/reports.ts';
import type { Calculation, KnownBatch } from './calculation.ts';

type OfBatch = (posted: PostedBatch, at: Moment, paper: PaperReport) => Printout;

const orderOf = ({ blocks }: PaperReport): Sequence =>
  blocks.some(({ kind }) => kind === 'department') ? 'department' : 'employee';

const OF_BATCH: Readonly<Record<ReportKind, OfBatch>> = {
  register: ({ run }, at) => registerReport(run, at),
  journal: journalReport,
  'journal-summary': journalSummaryReport,
  'workers-comp': workersCompReport,
  deductions(posted, at, { printing }) {
    const heading = printing.pages.flatMap(({ lines }) => lines.slice(0, 2)).map(({ text }) => text);
    const only = posted.run.deductions.find(({ code }) =>
      heading.some((text) => text.includes(`${DEDUCTIONS_LABELS.only} ${code} `)),
    );
    return deductionsReport(posted, at, only);
  },
  // The heading does not say that one tax was asked for. A paper that names only one, in its totals too, is taken so.
  'state-local'(posted, at, { blocks }) {
    const [code, ...others] = new Set(rowsOf(blocks, 'code', 'body').map((row) => row.code));
    return stateLocalReport(posted, at, others.length === 0 && rowsOf(blocks, 'body').length === 1 ? code : undefined);
  },
  earnings: (posted, at) => earningsReport(batchHeading(posted, at), payeesAfter(posted.run), posted.run.checks),
  recap: ({ run }, at) =>
    recapReport({ ...run, year: yearOf(run.checkDate), employees: yearPayeesAfter(run) }, run.taxes, at),
  'payroll-report': (posted, _, paper) => payrollReport(posted, { order: orderOf(paper) }, undefined),
  'deduction-report': ({ run }, _, paper) =>
    deductionReport(run, run.deductions, { order: orderOf(paper), zeroAmounts: true }),
  'check-register': checkRegister,
};

export function counterpartIn(batch: KnownBatch, report: ReportKind, paper: PaperReport): PaperReport {
  return readPrintout(report, OF_BATCH[report](batch.load(), batch.head.printedAt, paper), paper);
}

/** The recap that the job printed on the paper's day; or else the balances as they stood then. */
function recapFor(
  paper: PaperReport,
  { known, recaps }: Calculation,
  batches: readonly KnownBatch[],
): PaperReport | undefined {
  const { date, time = '23:59:59' } = paper.printing.facts;
  const printed = recaps.map((recap) => readPrintout('recap', recap));
  const thatDay = printed.filter(({ printing: { facts } }) => date === undefined || facts.date === date);
  const subjects = new Set(paper.blocks.map(({ subject }) => subject));
  const ofTax = thatDay.filter(({ blocks }) => blocks.some(({ subject }) => subjects.has(subject)));
  const own = ofTax.findLast(({ printing }) => printing.facts.time === time) ?? ofTax.at(-1) ?? thatDay.at(-1);
  if (own) return own;
  const before = batches.findLast(({ head }) => date === undefined || head.printedAt <= `${date}T${time}`);
  if (before && (before !== batches.at(-1) || before.isRebuilt || recaps.length > 0))
    return counterpartIn(before, 'recap', paper);
  if (!known) return undefined;
  const at = `${date ?? '1982-01-01'}T${time}`;
  return readPrintout('recap', recapReport({ ...known.master, year: yearOf(at) }, known.master.taxes, at));
}

/** For a report of balances, which needs no batch. */
export function counterpartOfBalances(
  paper: PaperReport,
  calculation: Calculation,
  batches: readonly KnownBatch[],
): PaperReport | undefined {
  const { report, facts } = paper.printing;
  if (report === 'recap') return recapFor(paper, calculation, batches);
  if (report !== 'earnings' || facts.batch !== undefined || !calculation.known) return undefined;
  const { company, employees } = calculation.known.master;
  return readPrintout(report, earningsReport({ company, at: '1982-01-01T00:00:00' }, employees, []));
}
