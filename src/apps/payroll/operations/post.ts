import { quarterOf, yearOf } from '../../../common/dates.ts';
import { refuse } from '../../../common/refusal.ts';
import { asPaid } from '../calc/balances.ts';
import { accountTotals } from '../calc/distribution.ts';
import { ZERO } from '../../../common/money.ts';
import * as file from '../files/layouts.ts';
import { append, replace, type PayrollFiles } from '../files/payroll-files.ts';
import * as messages from '../messages/batch.ts';
import { journalName, type CalculatedBatch, type PostedBatch, type PrintedForm } from '../model/batch.ts';
import type { Employee } from '../model/employee.ts';
import { issuedChecks, pays, postingDate, unprintedChecks } from '../model/issued.ts';
import type { NumberRun } from '../model/ledgers.ts';
import { employeeOnFile, type MasterFiles } from '../model/master.ts';
import { journalReport } from '../reports/journal.ts';
import { journalSummaryReport } from '../reports/journal-summary.ts';
import { numberRuns } from './check-numbers.ts';
import type { Payroll } from './payroll.ts';
import { currentRegister } from './register.ts';

export function readyToPost(files: PayrollFiles): CalculatedBatch {
  const batch = currentRegister(files);
  const waiting = unprintedChecks(batch).length;
  return waiting > 0 ? refuse(messages.checksNotPrinted(waiting)) : batch;
}

function employeesAfter(master: MasterFiles, { run }: CalculatedBatch): Employee[] {
  const moved = new Map<number, Employee>();
  for (const check of run.checks) {
    const { number } = check.payee;
    moved.set(number, asPaid(moved.get(number) ?? employeeOnFile(master, number), check));
  }
  return master.employees.map((employee) => moved.get(employee.number) ?? employee);
}

export function numbersUsedBy(batch: CalculatedBatch): NumberRun[] {
  const checks = issuedChecks(batch);
  const year = yearOf(batch.run.checkDate);
  const spoiled = batch.forms.filter((form) => !pays(form));
  // Spoiled forms wait in the open batch across the year's close. A company's first batch has no year before it.
  const isOfOldYear = ({ date }: PrintedForm): boolean =>
    yearOf(date) === year - 1 && batch.run.company.openQuarter !== undefined;
  const runsOf = (use: NumberRun['use'], numbered: readonly { number?: number }[]): NumberRun[] =>
    numberRuns(
      { year, batch: batch.run.batch, use },
      numbered.flatMap(({ number }) => number ?? []),
    );
  return [
    ...runsOf(
      'paid',
      checks.filter(({ kind }) => kind !== 'reversal'),
    ),
    ...runsOf('void', spoiled.filter(isOfOldYear)).map((run) => ({ ...run, year: year - 1 })),
    ...runsOf(
      'void',
      spoiled.filter((form) => !isOfOldYear(form)),
    ),
    ...runsOf(
      'reversed',
      checks.filter(({ kind }) => kind === 'reversal'),
    ),
  ];
}

/** One write moves the balances, stores the history and opens the next batch, so it cannot happen twice or by half. */
export async function postBatch(payroll: Payroll): Promise<PostedBatch> {
  const { files, clock } = payroll;
  const { master, control } = files;
  const { company } = master;
  const posted = {
    journal: company.nextJournal,
    postedAt: clock.now(),
    follows: control.lastBatch,
    ...readyToPost(files),
  };
  const printouts = [journalReport(posted, posted.postedAt), journalSummaryReport(posted, posted.postedAt)];
  const openQuarter = quarterOf(posted.run.checkDate);
  await files.commitOwing(
    printouts,
    replace(file.COMPANY, [
      { ...company, openQuarter, nextBatch: company.nextBatch + 1, nextJournal: company.nextJournal + 1 },
    ]),
    replace(file.CONTROL, [{ ...control, lastBatch: posted.run.batch, lastJournal: posted.journal }]),
    replace(file.EMPLOYEES, employeesAfter(master, posted)),
    replace(file.BATCH, []),
    replace(file.REGISTER, []),
    append(file.HISTORY, [posted]),
    append(file.CHECK_NUMBERS, numbersUsedBy(posted)),
  );
  for (const printout of printouts) await payroll.print(printout);
  return posted;
}

/** Adds a journal's summary to the file that the General Ledger reads. */
export async function saveForLedger({ files }: Payroll, posted: PostedBatch): Promise<void> {
  const { journal, run } = posted;
  if (files.read(file.LEDGER).some((entry) => entry.journal === journal))
    refuse(messages.alreadySaved(journalName(journal)), 'batch');
  const date = postingDate(posted);
  const entries = accountTotals(run).map(({ account, debit = ZERO, credit = ZERO }) => ({
    journal,
    batch: run.batch,
    date,
    account,
    debit,
    credit,
  }));
  await files.commit(append(file.LEDGER, entries));
}
