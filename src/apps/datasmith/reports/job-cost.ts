import { groupBy, sortBy } from '../../../common/lists.ts';
import { ZERO } from '../../../common/money.ts';
import { STOCK_PAPER_COMPRESSED, printout, type Printout } from '../../../printer5322/printout.ts';
import { Table, figures, left, right } from '../../../printer5322/table.ts';
import type { PayRun } from '../../payroll/model/batch.ts';
import { isBenefit } from '../../payroll/model/check.ts';
import { inEmployeeOrder } from '../../payroll/model/issued.ts';
import { find, type MasterFiles } from '../../payroll/model/master.ts';
import type { JobCostExtract, JobCostLine } from '../files.ts';
import { money, pagesOf, slashedDate, type Styled } from './style.ts';
import { PAY_TITLES } from './sums.ts';

/** The pay lines that bear a job, with the shift differential that they earned. */
export const jobCostLines = ({ checks, periodEnding: date }: PayRun): JobCostLine[] =>
  inEmployeeOrder(checks).flatMap(({ payee: { number: employee, ssn, name }, earnings, items }) => {
    const benefits = items
      .filter(isBenefit)
      .map(({ job, taken }) => ({ job, type: 'benefit' as const, hours: ZERO, rate: ZERO, amount: taken }));
    return [...earnings, ...benefits].flatMap(({ job, type, hours, rate, amount }) =>
      job === undefined ? [] : [{ date, job, employee, ssn, name, type, hours, rate, amount, deleted: false }],
    );
  });

const COLUMNS = {
  job: right('JOB', 5),
  date: left('PERIOD', 8, 3),
  employee: right('ID', 6),
  ssn: left('SOC. SEC. #', 11, 2),
  name: left('EMPLOYEE', 30, 2),
  category: left('CATEGORY', 14),
  hours: money('HOURS', 14),
  rate: { ...figures('RATE', 10, { leadingZero: true, morePlaces: 1 }), totalled: false },
  amount: money('COST', 18),
};
const NARROWER_COLUMNS = {
  ...COLUMNS,
  date: left('PERIOD', 8),
  name: left('EMPLOYEE', 25, 2),
  hours: money('HOURS', 12),
  amount: money('COST', 14),
};

const layout = (columns: typeof COLUMNS, width: number): { table: Table<typeof COLUMNS>; width: number } => ({
  table: new Table(columns, { width }),
  width,
});
const USUAL_LAYOUT = layout(COLUMNS, 132);
/** The manual asks for a printer of 115 columns. */
const MANUAL_LAYOUT = layout(NARROWER_COLUMNS, 115);

export function jobCostReport(
  { company, jobs }: MasterFiles,
  { title, lines }: JobCostExtract,
  { manualStyle }: Styled,
): Printout {
  const { table, width } = manualStyle ? MANUAL_LAYOUT : USUAL_LAYOUT;
  const kept = lines.filter(({ deleted }) => !deleted);
  const total = (label: string, some: readonly JobCostLine[]): string[] =>
    table.row({ ...table.total([{ hours: ZERO, amount: ZERO }, ...some]), name: label });
  const blocks = sortBy(
    groupBy(kept, ({ job }) => job),
    ([job]) => job,
  ).map(([job, own]) => [
    ...table.row({ job, date: find(jobs, job)?.name ?? '(no name on file)' }),
    ...table.rows(
      own.map((line) => ({
        ...line,
        job: undefined,
        date: slashedDate(line.date),
        category: PAY_TITLES[line.type],
        rate: line.rate.isZero() ? undefined : line.rate,
      })),
    ),
    ...total(`TOTAL FOR JOB ${job}`, own),
    '',
  ]);
  const pages = pagesOf({ company: company.name, title, width }, [
    { heading: table.heading, blocks: [...blocks, total('TOTAL FOR ALL JOBS', kept)] },
  ]);
  return printout('job-cost', 'Job cost report', STOCK_PAPER_COMPRESSED, pages);
}
