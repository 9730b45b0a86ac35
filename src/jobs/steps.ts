// What each `do` of a job does. Every one calls the operation that the screens call.
import { options, w2SetUp } from '../apps/datasmith/files.ts';
import { stationeryFor } from '../apps/datasmith/forms/stationery.ts';
import * as datasmith from '../apps/datasmith/operations.ts';
import { optionsOf, saveOptions, saveW2SetUp, w2SetUpOf } from '../apps/datasmith/settings.ts';
import { postedBatch } from '../apps/payroll/files/history.ts';
import { registerStep, type PostedBatch } from '../apps/payroll/model/batch.ts';
import * as field from '../apps/payroll/model/fields.ts';
import { printAuditListing } from '../apps/payroll/operations/audit.ts';
import {
  checksRequest,
  issueForms,
  planForms,
  spoilForms,
  spoilRequest,
  voidForms,
  voidRequest,
} from '../apps/payroll/operations/checks.ts';
import { closePeriod, closeRequest } from '../apps/payroll/operations/close.ts';
import { countersRequest, setCounters } from '../apps/payroll/operations/counters.ts';
import { correctClosedYear } from '../apps/payroll/operations/closed-year.ts';
import { endVisit, enterLines, entryRequest } from '../apps/payroll/operations/enter.ts';
import { explanation } from '../apps/payroll/operations/explain.ts';
import { MASTER_DATA_FIELDS, applyMasterData } from '../apps/payroll/operations/master-data.ts';
import { MASTER_FILES, masterFile } from '../apps/payroll/operations/master-files.ts';
import type { Payroll } from '../apps/payroll/operations/payroll.ts';
import { postBatch, saveForLedger } from '../apps/payroll/operations/post.ts';
import { REPORTS, REPRINTS, ofBatch, ofYear, printReport, type Report } from '../apps/payroll/operations/print.ts';
import { notifyAttention } from '../apps/payroll/operations/attention.ts';
import {
  calculateRegister,
  currentRegister,
  printRegister,
  saveRegister,
} from '../apps/payroll/operations/register.ts';
import { removeRecord } from '../apps/payroll/operations/remove.ts';
import { addSpecial, deleteSpecial, specialRequest } from '../apps/payroll/operations/special.ts';
import { fromKeys, keysOf } from '../common/lists.ts';
import { placedUnder, refuse, within, type Path } from '../common/refusal.ts';
import { group, list, omit, type Field } from '../records/field.ts';
import { notExpected, unknownField } from '../records/messages.ts';
import { isObject, read } from '../records/read.ts';
import { code, moment, oneOf, whole } from '../records/values.ts';
import type { InputFile } from '../input/text-file.ts';

export interface Job extends Payroll {
  posted(batch: PostedBatch): void;
  /** Writes a file that is not a printout. */
  write(file: InputFile): void;
}

type Fields = Record<string, unknown>;
type Step = (job: Job, fields: Fields) => unknown;

export async function under(path: Path, work: () => unknown): Promise<void> {
  try {
    await work();
  } catch (error) {
    throw placedUnder(path, error);
  }
}

export function checkFieldNames(fields: Fields, known: readonly string[]): void {
  const unknown = Object.keys(fields).find((name) => !known.includes(name));
  if (unknown !== undefined) refuse(unknownField(unknown, [...known]), unknown);
}

const step =
  <Request>(record: Field<Request>, run: (job: Job, request: Request) => unknown): Step =>
  (job, fields) =>
    run(job, read(record, fields));

const clockRequest = group('Clock', { at: moment('The time') });

// Like the rest of the report writer, these stay out of the page's first load.
const writer = (): Promise<typeof import('../apps/writer/operations.ts')> => import('../apps/writer/operations.ts');

export const JOB_DATA_FIELDS = [...MASTER_DATA_FIELDS, 'reports'];

/** The master data of a job file, or of an `update` step. */
export async function applyJobData(job: Job, data: Fields): Promise<void> {
  await applyMasterData(job, data);
  if (data.reports !== undefined)
    await under(['reports'], async () => (await writer()).applyDefinitions(job, data.reports));
}

const ALL_REPORTS: Readonly<Record<string, Report>> = {
  ...REPORTS,
  explain: explanation,
  ...datasmith.DATASMITH_REPORTS,
};
const reportName = oneOf('Report', [...Object.keys(ALL_REPORTS), 'audit', 'defined']);

async function print(job: Job, { report: given, ...fields }: Fields): Promise<void> {
  const name = within(['report'], () => read(reportName, given));
  if (name === 'defined') return (await (await writer()).printDefined(job, fields)).forEach((file) => job.write(file));
  const report = ALL_REPORTS[name];
  if (report) return printReport(job, report, read(report.request, fields));
  checkFieldNames(fields, []);
  await printAuditListing(job);
}

const reprintRequest = group('Reprint', { report: oneOf('Report', [...keysOf(REPRINTS), 'checks']), ...ofBatch });

const specialHeading = group('Special check', omit(specialRequest, 'taxes'));

/** A job gives the keyed taxes as an object, by code. */
function special(job: Job, { taxes: keyed = {}, ...fields }: Fields): Promise<void> {
  if (!isObject(keyed)) refuse(notExpected('"taxes"', 'an object of amounts by tax code'), 'taxes');
  const taxes = Object.entries(keyed).map(([code, amount]) =>
    within(['taxes', code], () => ({ code: read(field.taxCode, code), amount: read(field.amount('The tax'), amount) })),
  );
  return addSpecial(job, { ...read(specialHeading, fields), taxes });
}

const calculateStep = group('Calculate', { ...datasmith.calculateRequest.members, ...registerStep.members });

const deleteRequest = group('Delete', {
  specials: list('Special checks', whole('Special check', 1, 9999)),
  reports: list('Reports', code('Report name', 20)),
  ...fromKeys(keysOf(MASTER_FILES), (name) => list(name, masterFile(name).keyField)),
});

// The page's first load runs steps to make the samples, and has no need of CSV.
const exporting = (): Promise<typeof import('./export.ts')> => import('./export.ts');

const STEPS: Readonly<Record<string, Step>> = {
  clock: step(clockRequest, ({ clock }, { at }) => clock.set(at, true)),
  update(job, fields) {
    checkFieldNames(fields, JOB_DATA_FIELDS);
    return applyJobData(job, fields);
  },
  delete: step(deleteRequest, async (job, { specials, reports, ...keys }) => {
    for (const [index, name] of reports.entries())
      await under(['reports', index], async () => (await writer()).removeDefinition(job, name));
    // From the last, so that each number means what it did when the step began.
    for (const position of new Set(specials.toSorted((a, b) => b - a)))
      await under(['specials'], () => deleteSpecial(job, position));
    // Employees go first, since they are what keeps the other records in use.
    for (const name of keysOf(MASTER_FILES).reverse()) {
      for (const [index, key] of keys[name].entries()) await under([name, index], () => removeRecord(job, name, key));
    }
  }),
  enter: step(entryRequest, async (job, request) => {
    await endVisit(job);
    await enterLines(job, request, true);
  }),
  special,
  counters: step(countersRequest, setCounters),
  register: step(registerStep, async (job, request) => {
    await printRegister(job, calculateRegister(job, request));
    notifyAttention(job);
  }),
  checks: step(checksRequest, async (job, request) => {
    const stationery = stationeryFor(currentRegister(job.files).run.company);
    const forms = planForms(job.files, stationery, request).flat();
    if (forms.length > 0) await job.print(await issueForms(job, stationery, forms));
  }),
  void: step(voidRequest, voidForms),
  'void-blank': step(spoilRequest, spoilForms),
  post: step(group('Post', {}), async (job) => job.posted(await postBatch(job))),
  ledger: step(group('Ledger', ofBatch), async (job, { batch }) => {
    await saveForLedger(job, postedBatch(job.files, batch));
    job.write((await exporting()).ledgerFile(job.files));
  }),
  export: step(group('Export', {}), async (job) => {
    const { exportFiles, exportNotices } = await exporting();
    for (const file of exportFiles(job.files)) job.write(file);
    for (const notice of exportNotices(job.files)) job.notify(notice);
  }),
  print,
  reprint: step(reprintRequest, (job, { report, batch }) =>
    report === 'checks'
      ? printReport(job, datasmith.DATASMITH_REPORTS.checks, { batch })
      : job.print(REPRINTS[report](postedBatch(job.files, batch))),
  ),
  close: step(closeRequest, (job, { period }) => closePeriod(job, period)),
  correct: correctClosedYear,

  calculate: step(calculateStep, async (job, request) => {
    await saveRegister(job, datasmith.calculate(job, request));
    notifyAttention(job);
  }),
  'deposit-file': step(group('Deposits', ofBatch), (job, request) => job.write(datasmith.depositFile(job, request))),
  'job-cost-file': step(group('Job cost file', {}), (job) => job.write(datasmith.extractFile(job))),
  options: (job, fields) => saveOptions(job, read(options, fields, { present: optionsOf(job.files) })),
  'w2-setup': (job, fields) => saveW2SetUp(job, read(w2SetUp, fields, { present: w2SetUpOf(job.files) })),
  'w2-file': step(group('W-2 file', ofYear), (job, request) => job.write(datasmith.w2File(job, request))),
};

const stepName = oneOf('"do"', Object.keys(STEPS));

export async function runStep(job: Job, input: unknown): Promise<void> {
  if (!isObject(input)) refuse(notExpected('A step', 'an object with a "do"'));
  const { do: name, ...fields } = input;
  await STEPS[within(['do'], () => read(stepName, name))]?.(job, fields);
}
