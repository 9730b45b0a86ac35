// What this program adds to the shared operations. Screens and jobs both come here.
import { shortDate } from '../../common/dates.ts';
import { refuse } from '../../common/refusal.ts';
import { printout, STOCK_PAPER } from '../../printer5322/printout.ts';
import { group, list, optional, orElse, type RecordOf, type ValueOf } from '../../records/field.ts';
import { date, flag } from '../../records/values.ts';
import { hasLeftBy } from '../payroll/calc/employment.ts';
import { getsW2 } from '../payroll/calc/year-figures.ts';
import {
  batchSummary,
  checkPeriodsKnown,
  postedBatch,
  postedEarlierThatDay,
  postedPeriods,
  type PostedPeriod,
} from '../payroll/files/history.ts';
import { replace, type PayrollFiles } from '../payroll/files/payroll-files.ts';
import { nothingToReport } from '../payroll/messages/books.ts';
import { registerRequest, type CalculatedBatch } from '../payroll/model/batch.ts';
import type { Payee } from '../payroll/model/employee.ts';
import * as field from '../payroll/model/fields.ts';
import { onFile } from '../payroll/model/master.ts';
import { FIT_CODE } from '../payroll/model/tax.ts';
import { compareIn, sequence } from '../payroll/operations/checks.ts';
import { payYear } from '../payroll/operations/close.ts';
import type { Payroll } from '../payroll/operations/payroll.ts';
import { checksAsPrinted, declareReport, ofBatch, ofYear } from '../payroll/operations/print.ts';
import { openYear } from '../payroll/operations/quarters.ts';
import { calculateRegister } from '../payroll/operations/register.ts';
import { w2Form } from '../payroll/reports/w2-form.ts';
import { combinedW2Report } from '../payroll/reports/w2.ts';
import { JOB_COST, jobCostExtract, type JobCostExtract } from './files.ts';
import type { DataFile } from './filing/fixed-record.ts';
import { jobCostFile } from './filing/job-cost-file.ts';
import { mmrefFile } from './filing/mmref.ts';
import { nachaFile } from './filing/nacha.ts';
import { contractorsToReport, miscForms, miscSummary } from './forms/form-1099.ts';
import { checkSamples, stationeryFor } from './forms/stationery.ts';
import { w2Form2001, w2Forms2001, w3Report } from './forms/w2-2001.ts';
import * as messages from './messages.ts';
import { checkRegister } from './reports/check-register.ts';
import { deductionReport } from './reports/deduction-report.ts';
import { jobCostLines, jobCostReport } from './reports/job-cost.ts';
import { labelsReport } from './reports/labels.ts';
import { payrollReport } from './reports/payroll-report.ts';
import { slashedDate } from './reports/style.ts';
import { optionsOf, w2SetUpOf } from './settings.ts';

export const calculateRequest = group('Calculate', {
  ...registerRequest.members,
  force: orElse(flag('Force Recalculation'), false),
  employee: optional(field.employeeNumber),
});

/** Forcing cancels the checks already printed, for one employee or for all, so that they can be written again. */
export function calculate(
  payroll: Payroll,
  { force, employee, ...request }: ValueOf<typeof calculateRequest>,
): CalculatedBatch {
  if (employee !== undefined) onFile('Employee', payroll.files.master.employees, employee, 'employee');
  return calculateRegister(payroll, request, (form) => force && form.employee === (employee ?? form.employee));
}

const ofPeriod = { ...ofBatch, periodEnding: optional(date('Period ending')) };

/** With neither a batch nor a date, the last period calculated, posted or not. */
function period(files: PayrollFiles, { batch, periodEnding }: RecordOf<typeof ofPeriod>): CalculatedBatch {
  const { run, control } = files;
  if (run && run.batch === (batch ?? run.batch) && run.periodEnding === (periodEnding ?? run.periodEnding))
    return { run, forms: files.batch.forms };
  if (periodEnding === undefined)
    return (batch ?? control.lastBatch) ? postedBatch(files, batch) : refuse(messages.notCalculated());
  const found = postedPeriods(files).findLast(
    (each) => each.periodEnding === periodEnding && each.batch === (batch ?? each.batch),
  );
  if (!found) checkPeriodsKnown(files, 0, 'periodEnding');
  return postedBatch(files, found?.batch ?? refuse(messages.noSuchPeriod(shortDate(periodEnding)), 'periodEnding'));
}

export const periodRange = { first: optional(date('First Period')), last: optional(date('Last Period')) };

/** With neither date, the open year's periods. */
export function periodsIn(payroll: Payroll, { first, last }: RecordOf<typeof periodRange>): PostedPeriod[] {
  const year = String(openYear(payroll));
  const { files } = payroll;
  const all = postedPeriods(files);
  const before = first === undefined ? undefined : all.findLast(({ periodEnding }) => periodEnding < first);
  checkPeriodsKnown(files, ((first ?? last) ? before?.batch : files.control.lastBatchOfOldYear) ?? 0, 'first');
  return all.filter(({ periodEnding, checkDate }) =>
    (first ?? last)
      ? periodEnding >= (first ?? periodEnding) && periodEnding <= (last ?? periodEnding)
      : checkDate.startsWith(year),
  );
}

export function suggestedTitle(runs: readonly PostedPeriod[]): string {
  const dates = runs.map(({ periodEnding }) => periodEnding).sort();
  return `JOB COST REPORT FOR PERIODS ${slashedDate(dates[0] ?? '')} - ${slashedDate(dates.at(-1) ?? '')}`;
}

const lastExtract = (files: PayrollFiles): JobCostExtract => files.read(JOB_COST)[0] ?? refuse(messages.noExtract());

export const w2FormOf = (files: PayrollFiles): typeof w2Form | typeof w2Form2001 =>
  w2SetUpOf(files).style === '1982' ? w2Form : w2Form2001;

const someEmployees = {
  ...ofYear,
  employee: optional(field.employeeNumber),
  fromEmployee: optional(field.employeeNumber),
};

function chosenAmong(
  employees: readonly Payee[],
  { employee, fromEmployee = 0 }: RecordOf<typeof someEmployees>,
): (payee: Payee) => boolean {
  if (employee !== undefined) onFile('Employee', employees, employee, 'employee');
  return ({ number }) => number >= fromEmployee && number === (employee ?? number);
}

export const DATASMITH_REPORTS = {
  'payroll-report': declareReport(
    { ...ofPeriod, employee: optional(field.employeeNumber), order: sequence },
    ({ files, clock }, request) => {
      const isCurrent = (request.batch ?? request.periodEnding) === undefined;
      return payrollReport(
        period(files, request),
        { ...request, ...optionsOf(files) },
        isCurrent && files.master.company.stampReports ? clock.now() : undefined,
      );
    },
  ),
  'deduction-report': declareReport(
    {
      ...ofPeriod,
      codes: list('Deductions', field.deductionCode, { most: 99 }),
      order: sequence,
      zeroAmounts: orElse(flag('Include zero amounts'), false),
    },
    ({ files }, request) => {
      const { run } = period(files, request);
      const chosen = request.codes.map((code, index) => onFile('Code', run.deductions, code, 'codes', index));
      return deductionReport(
        run,
        chosen.length > 0 ? chosen : run.deductions.filter(({ kind }) => kind === 'deduction'),
        { ...request, ...optionsOf(files) },
      );
    },
  ),
  'check-register': declareReport(ofPeriod, ({ files }, request) => checkRegister(period(files, request))),
  checks: declareReport(ofBatch, ({ files }, { batch }) => {
    const posted = postedBatch(files, batch);
    return checksAsPrinted(posted, stationeryFor(posted.run.company));
  }),
  'check-samples': declareReport({}, ({ files }) => checkSamples(files.master.company)),
  'check-alignment': declareReport({}, ({ files }) => stationeryFor(files.master.company).alignmentTest()),
  labels: declareReport({ order: sequence }, ({ files, clock }, { order }) =>
    labelsReport(files.master.employees.filter((each) => !hasLeftBy(each, clock.today())).sort(compareIn(order))),
  ),

  'job-cost': declareReport(
    {
      ...periodRange,
      batches: optional(list('Batches', field.batchNumber)),
      title: optional(jobCostExtract.members.title),
    },
    async (payroll, { batches, title, ...range }) => {
      const { files } = payroll;
      const numbers = new Set(batches ?? periodsIn(payroll, range).map(({ batch }) => batch));
      if (numbers.size === 0) refuse(messages.noPeriods(), 'first');
      const periods = [...numbers]
        .map((number) => postedBatch(files, number).run)
        .map((run) => ({ run: { ...run, checks: [], unpaid: [] }, lines: jobCostLines(run) }));
      const extract = {
        title: title ?? suggestedTitle(periods.map(({ run }) => run)),
        lines: periods.flatMap(({ lines }) => lines),
      };
      await files.commit(replace(JOB_COST, [extract]));
      return jobCostReport(files.master, extract, optionsOf(files));
    },
  ),
  'job-cost-reprint': declareReport({}, ({ files }) =>
    jobCostReport(files.master, lastExtract(files), optionsOf(files)),
  ),

  'w2-forms': declareReport(someEmployees, (payroll, request) => {
    const year = payYear(payroll, request.year);
    const wanted = chosenAmong(year.employees, request);
    const { style, firstControl } = w2SetUpOf(payroll.files);
    if (request.employee !== undefined && !year.employees.filter(wanted).some(getsW2))
      payroll.notify(nothingToReport(request.employee, year.year));
    if (style === '2001') return w2Forms2001(year, firstControl, wanted);
    const federal = onFile('Tax', year.taxes, FIT_CODE);
    return { ...combinedW2Report({ ...year, employees: year.employees.filter(wanted) }, federal), report: 'w2-forms' };
  }),
  'w2-alignment': declareReport({}, ({ files }) =>
    printout('alignment', 'Alignment test', w2FormOf(files).paper, [w2FormOf(files).pattern()]),
  ),
  'form-feed': declareReport({}, () => printout('form-feed', 'Form feed', STOCK_PAPER, [[]])),
  w3: declareReport(ofYear, (payroll, { year }) => w3Report(payYear(payroll, year))),
  '1099': declareReport(someEmployees, (payroll, request) => {
    const year = payYear(payroll, request.year);
    return miscForms(year, contractorsToReport(year).filter(chosenAmong(year.employees, request)));
  }),
  '1096': declareReport(ofYear, (payroll, { year }) => miscSummary(payYear(payroll, year))),
};

export function depositFile(payroll: Payroll, { batch }: RecordOf<typeof ofBatch>): DataFile {
  const { files } = payroll;
  const posted = postedBatch(files, batch);
  const earlier = postedEarlierThatDay(files, posted).map((each) => batchSummary(files, each).deposits);
  return nachaFile(
    posted,
    earlier.filter((count) => count > 0),
    (notice) => payroll.notify(notice),
  );
}

export const w2File = (payroll: Payroll, { year }: RecordOf<typeof ofYear>): DataFile =>
  mmrefFile(payYear(payroll, year), w2SetUpOf(payroll.files), (notice) => payroll.notify(notice));
export const extractFile = ({ files }: Payroll): DataFile => jobCostFile(lastExtract(files));
