// What the screens and jobs do with definitions. None of it changes payroll data, or calls for a new register.
import SHIPPED from '../../../roms-free-assets/reports/definitions.json' with { type: 'json' };
import { indexBy } from '../../common/lists.ts';
import { refuse, within } from '../../common/refusal.ts';
import { STOCK_PAPER, type Printout } from '../../printer5322/printout.ts';
import { group, optional } from '../../records/field.ts';
import { notExpected } from '../../records/messages.ts';
import { isObject, read } from '../../records/read.ts';
import { date } from '../../records/values.ts';
import { csvFile } from '../../sheets/write.ts';
import { holdsCompany, replace, type PayrollFiles } from '../payroll/files/payroll-files.ts';
import { noCompany } from '../payroll/messages/master.ts';
import type { Payroll } from '../payroll/operations/payroll.ts';
import { definedCsv, definedReport } from './defined-report.ts';
import { DEFINITIONS, definition, reportName, type Definition } from './definition.ts';
import * as messages from './messages.ts';
import { planOf } from './plan.ts';
import type { Dates } from './sources/source.ts';
import { linesOf, tabulate } from './tabulate.ts';

const SHIPPED_DEFINITIONS = SHIPPED.reports.map((each) => read(definition, each));

export const keptDefinition = (files: PayrollFiles, name: string): Definition | undefined =>
  files.read(DEFINITIONS).find((each) => each.name === name);

/** The company's own, then those that ship. One of its own takes the place of a shipped one with the same name. */
export const allDefinitions = (files: PayrollFiles): Definition[] => [
  ...files.read(DEFINITIONS),
  ...SHIPPED_DEFINITIONS.filter(({ name }) => !keptDefinition(files, name)),
];

export const findDefinition = (files: PayrollFiles, name: string): Definition | undefined =>
  allDefinitions(files).find((each) => each.name === name);

function definitionNamed(files: PayrollFiles, name: string): Definition {
  const names = allDefinitions(files).map((each) => each.name);
  return findDefinition(files, name) ?? refuse(messages.noSuchReport(name, names));
}

/** Each is added, or takes the place of the one with its name. */
export async function keepDefinitions({ files }: Payroll, definitions: readonly Definition[]): Promise<void> {
  if (!holdsCompany(files.volume)) refuse(noCompany());
  definitions.forEach((each, index) => {
    within([index], () => planOf(each));
    if (definitions.findIndex(({ name }) => name === each.name) < index)
      refuse(messages.givenTwice(each.name), index, 'name');
  });
  const all = indexBy([...files.read(DEFINITIONS), ...definitions], ({ name }) => name);
  await files.commit(replace(DEFINITIONS, [...all.values()]));
}

/** A condition's value is kept as text, whatever its field holds, and JSON has words of its own for a flag. */
const withFlagsAsText = (conditions: unknown): unknown =>
  Array.isArray(conditions)
    ? conditions.map((each: unknown) =>
        isObject(each) && typeof each.value === 'boolean' ? { ...each, value: String(each.value) } : each,
      )
    : conditions;

/** As with other master data, a job gives only the fields that change. `like` starts from a copy of another report. */
export function applyDefinitions(payroll: Payroll, input: unknown): Promise<void> {
  if (!Array.isArray(input)) refuse(notExpected('"reports"', 'a list'));
  const { files } = payroll;
  const definitions = input.map((given: unknown, index) =>
    within([index], () => {
      if (!isObject(given)) return read(definition, given);
      const { like, ...fields } = given;
      const present =
        like === undefined
          ? keptDefinition(
              files,
              within(['name'], () => read(reportName, fields.name)),
            )
          : { ...within(['like'], () => definitionNamed(files, read(reportName, like))), name: undefined };
      const conditions = { select: withFlagsAsText(fields.select), groups: withFlagsAsText(fields.groups) };
      return read(definition, { ...fields, ...conditions }, { present: present as Definition | undefined });
    }),
  );
  return keepDefinitions(payroll, definitions);
}

export async function removeDefinition({ files }: Payroll, name: string): Promise<void> {
  const unwanted = definitionNamed(files, name);
  if (!keptDefinition(files, name)) refuse(messages.isShipped(name));
  await files.commit(
    replace(
      DEFINITIONS,
      files.read(DEFINITIONS).filter((each) => each !== unwanted),
    ),
  );
}

export const reportDates = group('Dates', {
  from: optional(date('First check date')),
  to: optional(date('Last check date')),
});

export function checkDates({ from, to }: Dates): void {
  if (from && to && to < from) refuse(messages.datesBackward(), 'to');
}

type CsvFile = ReturnType<typeof csvFile>;

/** The rows are read once. Paper and CSV are each made only when asked for, since a report may be too wide for paper. */
export interface ReportResult {
  readonly lines: number;
  printout(): Printout;
  csv(): CsvFile;
}

export function runDefinition(payroll: Payroll, defined: Definition, dates: Dates): ReportResult {
  checkDates(dates);
  const plan = planOf(defined);
  const tabulation = tabulate(payroll, plan, dates);
  return {
    lines: linesOf(plan, tabulation).length,
    printout() {
      const occasion = { ...dates, company: payroll.files.master.company, at: payroll.clock.now() };
      const { width, ...printout } = definedReport(plan, tabulation, occasion);
      if (width > STOCK_PAPER.columns) payroll.notify(messages.compressed(defined.name, width));
      return printout;
    },
    csv: () => csvFile(`${defined.name}.csv`, definedCsv(plan, tabulation)),
  };
}

const printRequest = group('Report', { name: reportName, ...reportDates.members });

/** The CSV files that each job has written so far. */
const writtenBy = new WeakMap<Payroll, CsvFile[]>();

/** A job may print one report again, as for other dates. The rows that this would write over get a name of their own. */
function withEarlierKept(job: Payroll, csv: CsvFile): CsvFile[] {
  const written = writtenBy.get(job) ?? [];
  writtenBy.set(job, [...written, csv]);
  const earlier = written.filter(({ name }) => name === csv.name);
  const last = earlier.at(-1);
  if (!last) return [csv];
  const name = csv.name.replace(/csv$/, `${earlier.length}.csv`);
  job.notify(messages.earlierCsvKept(csv.name, name));
  return [{ ...last, name }, csv];
}

/** The `defined` report of a job. It gives the CSV files to write. */
export async function printDefined(payroll: Payroll, input: unknown): Promise<CsvFile[]> {
  const { name, ...dates } = read(printRequest, input);
  const result = runDefinition(
    payroll,
    within(['name'], () => definitionNamed(payroll.files, name)),
    dates,
  );
  await payroll.print(within(['name'], () => result.printout()));
  return withEarlierKept(payroll, result.csv());
}
