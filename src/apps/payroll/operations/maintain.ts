// Adding to and changing the master files.
import { indexBy, keysOf, sortBy } from '../../../common/lists.ts';
import { Refusal, refuse, within, type Message } from '../../../common/refusal.ts';
import { sameRecord } from '../../../records/paths.ts';
import { AUDIT, COMPANY, OPENING } from '../files/layouts.ts';
import { append, holdsCompany, replace, type PayrollFiles } from '../files/payroll-files.ts';
import * as messages from '../messages/master.ts';
import { company as companyRecord, type Company } from '../model/company.ts';
import type { AuditEntry } from '../model/ledgers.ts';
import { completeLine } from '../model/line-rules.ts';
import { checkEmployee, checkNoneTwice } from '../model/master-rules.ts';
import { find, keyOf, type MasterFiles } from '../model/master.ts';
import { auditEntry, fieldChanges } from './audit.ts';
import { lastYearCorrected } from './closed-year.ts';
import { MASTER_FILES, masterFile, recordsOf, type MasterRecord } from './master-files.ts';
import { checkSameKindOfPay, keyedEntries, noticesOfChange, noticesOfPlans, noticesOfTax } from './mid-year.ts';
import { changedBatch, type Payroll } from './payroll.ts';

/** Whole records, each to be added or to take the place of the one with its key. */
export type MasterUpdate = Partial<MasterFiles>;

export interface Saving {
  /** A job file is its own record of what it added, and listing every field of it could fill a diskette. */
  readonly listAdditionsBriefly?: boolean;
}

export const masterOrEmpty = (files: PayrollFiles): Partial<MasterFiles> =>
  holdsCompany(files.volume) ? files.master : {};

function merged(present: readonly MasterRecord[], given: readonly MasterRecord[]): readonly MasterRecord[] {
  if (given.length === 0) return present;
  const records = [...indexBy([...present, ...given], keyOf).values()];
  return typeof keyOf(given[0] as MasterRecord) === 'number' ? sortBy(records, keyOf) : records;
}

function withUpdate(present: Partial<MasterFiles>, update: MasterUpdate): MasterFiles {
  const files = keysOf(MASTER_FILES).map((name) => [name, merged(recordsOf(present, name), recordsOf(update, name))]);
  const company = update.company ?? present.company ?? refuse(messages.noCompany(), 'company');
  return { ...Object.fromEntries(files), company } as MasterFiles;
}

function checkCompany({ control }: PayrollFiles, before: Company | undefined, company: Company): void {
  const { lastBatch = 0, lastJournal = 0 } = control;
  if (company.nextBatch <= lastBatch) refuse(messages.numberUsed('Batch', lastBatch), 'nextBatch');
  if (company.nextJournal <= lastJournal) refuse(messages.numberUsed('Journal', lastJournal), 'nextJournal');
  if ((lastBatch > 0 || control.awaitsYearClose) && company.openQuarter !== before?.openQuarter) {
    refuse(messages.quarterIsFixed(before?.openQuarter ?? ''), 'openQuarter');
  }
}

function reworded(reword: (cause: string) => Message, check: () => unknown): void {
  try {
    check();
  } catch (error) {
    throw error instanceof Refusal ? new Refusal(reword(error.reason.text)) : error;
  }
}

/** A change must not pull anything from under the employees or the lines that it leaves alone. */
export function checkDependants({ batch }: PayrollFiles, master: MasterFiles): void {
  for (const employee of master.employees) {
    reworded(
      (cause) => messages.breaksEmployee(employee.number, cause),
      () => checkEmployee(master, employee),
    );
  }
  for (const line of [...batch.lines, ...batch.specials.flatMap((special) => special.lines)]) {
    reworded(
      (cause) => messages.breaksLine(line.line, cause),
      () => completeLine(master, line, line.line),
    );
  }
}

function auditEntries(
  { clock }: Payroll,
  before: Partial<MasterFiles>,
  update: MasterUpdate,
  saving: Saving,
): AuditEntry[] {
  const companies = update.company
    ? [{ noun: 'Company', field: companyRecord, key: '', old: before.company, now: update.company }]
    : [];
  const records = keysOf(MASTER_FILES).flatMap((name) => {
    const { noun, file } = masterFile(name);
    const present = recordsOf(before, name);
    return recordsOf(update, name).map((now) => ({
      noun,
      field: file.record,
      key: keyOf(now),
      old: find(present, keyOf(now)),
      now,
    }));
  });
  return [...companies, ...records].flatMap(({ noun, field, key, old, now }) => {
    if (old && sameRecord<unknown>(field, old, now)) return [];
    const changes = !old && saving.listAdditionsBriefly ? [] : fieldChanges(field, old, now);
    return [auditEntry(clock.now(), noun, { key, name: now.name }, old ? 'changed' : 'added', changes)];
  });
}

export async function saveMaster(payroll: Payroll, update: MasterUpdate, saving: Saving = {}): Promise<void> {
  const { files } = payroll;
  const before = masterOrEmpty(files);
  const master = withUpdate(before, update);
  within(['company'], () => checkCompany(files, before.company, master.company));
  for (const name of keysOf(MASTER_FILES)) {
    const kind = masterFile(name);
    const given = recordsOf(update, name);
    within([name], () => {
      checkNoneTwice(kind.noun, given.map(keyOf), kind.key);
      given.forEach((record, index) => within([index], () => kind.check?.(master, record)));
    });
  }
  const changes = (update.employees ?? []).map((now) => ({ old: find(before.employees ?? [], now.number), now }));
  changes.forEach(({ old, now }, index) => within(['employees', index], () => checkSameKindOfPay(old, now)));
  checkDependants(files, master);

  const entries = auditEntries(payroll, before, update, saving);
  if (entries.length === 0) return;
  const lastYear = lastYearCorrected(files, before, master);
  await files.commit(
    replace(COMPANY, [master.company]),
    ...keysOf(MASTER_FILES).map((name) => replace(masterFile(name).file, recordsOf(master, name))),
    changedBatch(files.batch),
    append(AUDIT, entries),
    append(OPENING, keyedEntries(payroll, before.employees ?? [], master.employees)),
    ...lastYear.changes,
  );
  const notices = [
    ...(update.taxes ?? []).flatMap((now) => noticesOfTax(master, find(before.taxes ?? [], now.code), now)),
    ...changes.flatMap(({ old, now }) => [...noticesOfChange(master, old, now), ...noticesOfPlans(master, old, now)]),
    ...lastYear.notices,
  ];
  for (const notice of notices) payroll.notify(notice);
}
