// The reports that can be asked for at any time. Each declares what it takes, for screens and jobs alike.
import { groupBy } from '../../../common/lists.ts';
import { refuse } from '../../../common/refusal.ts';
import type { Printout } from '../../../printer5322/printout.ts';
import { group, list, optional, orElse, type Group, type Members, type RecordOf } from '../../../records/field.ts';
import { postedBatch } from '../files/history.ts';
import { COMPANY } from '../files/layouts.ts';
import * as messages from '../messages/batch.ts';
import { nothingToReport } from '../messages/books.ts';
import type { CalculatedBatch, PostedBatch } from '../model/batch.ts';
import * as field from '../model/fields.ts';
import { payeesAfter } from '../model/issued.ts';
import type { PayYear } from '../model/ledgers.ts';
import { employeeOnFile, onFile } from '../model/master.ts';
import { FIT_CODE, type TaxBody } from '../model/tax.ts';
import { deductionsReport } from '../reports/deductions.ts';
import { earningsReport } from '../reports/earnings.ts';
import { inquiryReport } from '../reports/inquiry.ts';
import { journalSummaryReport } from '../reports/journal-summary.ts';
import { journalReport } from '../reports/journal.ts';
import { LISTINGS, type Listing } from '../reports/listings.ts';
import { recapReport } from '../reports/recap.ts';
import { registerReport } from '../reports/register.ts';
import { batchHeading } from '../reports/report.ts';
import { stateLocalReport } from '../reports/state-local.ts';
import type { Stationery } from '../reports/stationery.ts';
import { getsW2Under, w2Choices, w2Report } from '../reports/w2.ts';
import { workersCompReport } from '../reports/workers-comp.ts';
import { payYear } from './close.ts';
import type { Payroll } from './payroll.ts';

type Made = Printout | readonly Printout[];

export interface Report<Parts extends Members = Members> {
  readonly request: Group<Parts>;
  make(payroll: Payroll, request: RecordOf<Parts>): Made | Promise<Made>;
}

/** What it makes is marked with the company's name, for the tray. */
export const declareReport = <Parts extends Members>(members: Parts, make: Report<Parts>['make']): Report<Parts> => ({
  request: group('Report', members),
  async make(payroll, request) {
    const made = [await make(payroll, request)].flat();
    const company = payroll.files.read(COMPANY)[0]?.name;
    return made.map((printout) => ({ company, ...printout }));
  },
});

export async function printReport<Parts extends Members>(
  payroll: Payroll,
  report: Report<Parts>,
  request: RecordOf<Parts>,
): Promise<void> {
  for (const printout of [await report.make(payroll, request)].flat()) await payroll.print(printout);
}

export const ofBatch = { batch: optional(field.batchNumber) };
export const ofYear = { year: optional(field.year) };

const onBatch = (make: (posted: PostedBatch, at: string) => Printout): Report<typeof ofBatch> =>
  declareReport(ofBatch, ({ files, clock }, { batch }) => make(postedBatch(files, batch), clock.now()));

const listing = (make: Listing): Report<Record<string, never>> =>
  declareReport({}, ({ files, clock }) => make(files.master, clock.now()));

function taxingBody({ taxes }: PayYear, code: string): TaxBody {
  const tax = onFile('Tax', taxes, code, 'tax');
  return tax.kind === 'eic' ? refuse(messages.noW2ForTax(code), 'tax') : tax;
}

export const REPORTS = {
  inquiry: declareReport({ employee: field.employeeNumber }, ({ files: { master }, clock }, { employee }) =>
    inquiryReport(master, employeeOnFile(master, employee), clock.today()),
  ),
  register: onBatch(({ run }, at) => registerReport(run, at)),
  journal: onBatch(journalReport),
  'journal-summary': onBatch(journalSummaryReport),
  'workers-comp': onBatch(workersCompReport),

  deductions: declareReport(
    { ...ofBatch, code: optional(field.deductionCode), codes: list('Codes', field.deductionCode, { most: 10 }) },
    ({ files, clock }, { batch, code, codes }) => {
      const posted = postedBatch(files, batch);
      const chosen = [
        ...(code === undefined ? [] : [onFile('Code', posted.run.deductions, code, 'code')]),
        ...codes.map((each, index) => onFile('Code', posted.run.deductions, each, 'codes', index)),
      ];
      return (chosen.length > 0 ? chosen : [undefined]).map((only) => deductionsReport(posted, clock.now(), only));
    },
  ),

  'state-local': declareReport({ ...ofBatch, tax: optional(field.taxCode) }, ({ files, clock }, { batch, tax }) => {
    const posted = postedBatch(files, batch);
    return stateLocalReport(posted, clock.now(), tax && onFile('Tax', posted.run.taxes, tax, 'tax').code);
  }),

  // With a batch, the balances as that posting left them. Without one, as they stand now.
  earnings: declareReport(ofBatch, ({ files, clock }, { batch }) => {
    const { company, employees } = files.master;
    if ((batch ?? files.control.lastBatch) === undefined)
      return earningsReport({ company, at: clock.now() }, employees, []);
    const posted = postedBatch(files, batch);
    const heading = batchHeading(posted, clock.now());
    return batch === undefined
      ? earningsReport({ ...heading, company }, employees, posted.run.checks)
      : earningsReport(heading, payeesAfter(posted.run), posted.run.checks);
  }),

  recap: declareReport({ tax: optional(field.taxCode), ...ofYear }, (payroll, { tax, year }) => {
    const figures = payYear(payroll, year);
    return recapReport(figures, tax === undefined ? figures.taxes : [taxingBody(figures, tax)], payroll.clock.now());
  }),

  w2: declareReport(
    { tax: orElse(field.taxCode, FIT_CODE), ...ofYear, employee: optional(field.employeeNumber), ...w2Choices.members },
    (payroll, { tax, year, employee, ...choices }) => {
      const figures = payYear(payroll, year);
      const employees =
        employee === undefined ? figures.employees : [onFile('Employee', figures.employees, employee, 'employee')];
      const body = taxingBody(figures, tax);
      if (employee !== undefined && !employees.some((each) => getsW2Under(body, each)))
        payroll.notify(nothingToReport(employee, figures.year));
      return w2Report({ ...figures, employees }, body, choices);
    },
  ),

  'company-list': listing(LISTINGS.company),
  'department-list': listing(LISTINGS.departments),
  'code-list': listing(LISTINGS.deductions),
  'tax-list': listing(LISTINGS.taxes),
  'employee-list': listing(LISTINGS.employees),
  'job-list': listing(LISTINGS.jobs),
};

/** The checks that stand, one printout for each time that checks were printed. */
export const checksAsPrinted = ({ run, forms }: CalculatedBatch, stationery: Stationery): Printout[] =>
  [
    ...groupBy(
      forms.filter(({ use }) => use !== 'void'),
      ({ printing }) => printing,
    ).values(),
  ].map((some) => stationery.print(run, some));

/** A posted batch's reports with the times that they first bore, and so with the same bytes. */
export const REPRINTS = {
  register: ({ run }: PostedBatch): Printout => registerReport(run, run.printedAt),
  journal: (posted: PostedBatch): Printout => journalReport(posted, posted.postedAt),
  'journal-summary': (posted: PostedBatch): Printout => journalSummaryReport(posted, posted.postedAt),
};
