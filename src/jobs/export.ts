// A company as files for a spreadsheet, and as a job that sets it up again.
import { creditsOf, distributionOf } from '../apps/payroll/calc/distribution.ts';
import { Journals } from '../apps/payroll/calc/journals.ts';
import { postedBatches } from '../apps/payroll/files/history.ts';
import { LEDGER, MOVED } from '../apps/payroll/files/layouts.ts';
import type { PayrollFiles } from '../apps/payroll/files/payroll-files.ts';
import { journalName, type PostedBatch } from '../apps/payroll/model/batch.ts';
import { issuedChecks } from '../apps/payroll/model/issued.ts';
import { DEFINITIONS } from '../apps/writer/definition.ts';
import { groupBy } from '../common/lists.ts';
import { fixed } from '../common/money.ts';
import type { Message } from '../common/refusal.ts';
import { toUtf8 } from '../common/text.ts';
import { toJobData } from '../records/paths.ts';
import { CHECK_HEADINGS, checkRows } from '../sheets/checks.ts';
import { recordsCsv } from '../sheets/records.ts';
import { SHEETS, type Sheet } from '../sheets/sheets.ts';
import { csvFile, csvText, type Cell } from '../sheets/write.ts';
import { JOB_FORMAT } from './job-format.ts';
import { ledgerJournal } from './ledger-journal.ts';
import { movedLeftOut } from './messages.ts';
import type { InputFile } from '../input/text-file.ts';

const recordsOf = ({ master, batch }: PayrollFiles, { name }: Sheet): readonly object[] =>
  name === 'lines' ? batch.lines : name === 'company' ? [master.company] : master[name];

function journalRows(posted: PostedBatch): Cell[][] {
  return issuedChecks(posted).flatMap((check) => {
    const distribution = distributionOf(posted.run, check);
    const start = [
      journalName(posted.journal),
      posted.run.batch,
      check.date,
      check.number,
      check.payee.number,
      check.payee.name,
    ];
    return [
      ...distribution.debits.map(({ account, name, amount }) => [...start, account, name, fixed(amount), '']),
      ...creditsOf(distribution).map(({ account, name, amount }) => [...start, account, name, '', fixed(amount)]),
    ];
  });
}

export function ledgerFile(files: PayrollFiles): InputFile {
  const rows = files
    .read(LEDGER)
    .map(({ journal, batch, date, account, debit, credit }) => [
      journalName(journal),
      batch,
      date,
      account,
      fixed(debit),
      fixed(credit),
    ]);
  return csvFile('ledger.csv', csvText([['journal', 'batch', 'date', 'account', 'debit', 'credit'], ...rows]));
}

function companyJob(files: PayrollFiles): InputFile {
  const data = SHEETS.filter(({ name }) => name !== 'lines').map((sheet) => {
    const records = recordsOf(files, sheet).map((record) => toJobData(sheet.record, record));
    return [sheet.name, sheet.name === 'company' ? records[0] : records] as const;
  });
  const reports = files.read(DEFINITIONS).map((each) => toJobData(DEFINITIONS.record, each));
  const job = { format: JOB_FORMAT, ...Object.fromEntries(data), ...(reports.length > 0 && { reports }) };
  return { name: 'company.json', bytes: toUtf8(`${JSON.stringify(job, undefined, 2)}\n`) };
}

/** What an export of this volume lacks, if any history has been moved off it. */
export function exportNotices(files: PayrollFiles): Message[] {
  const volumes = groupBy(files.read(MOVED), ({ volume }) => volume);
  return [...volumes].map(([volume, moved]) => movedLeftOut(moved.length, volume));
}

export function exportFiles(files: PayrollFiles): InputFile[] {
  const checks = [csvText([CHECK_HEADINGS])];
  const journal = [
    csvText([['journal', 'batch', 'date', 'check', 'employee', 'name', 'account', 'description', 'debit', 'credit']]),
  ];
  const ledger = new Journals();
  for (const posted of postedBatches(files)) {
    checks.push(csvText(checkRows(posted)));
    journal.push(csvText(journalRows(posted)));
    ledger.add(posted);
  }
  const remarks = exportNotices(files).map(({ text }) => text);
  return [
    companyJob(files),
    ...SHEETS.filter((sheet) => recordsOf(files, sheet).length > 0).map((sheet) =>
      csvFile(`${sheet.name}.csv`, recordsCsv(sheet, recordsOf(files, sheet))),
    ),
    csvFile('history.csv', checks.join('')),
    csvFile('journal.csv', journal.join('')),
    ledgerFile(files),
    { name: 'ledger.journal', bytes: toUtf8(ledgerJournal(files.master.company.name, ledger.all, remarks)) },
  ];
}
