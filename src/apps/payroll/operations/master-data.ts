// Master data as a job gives it: records that may hold only the fields that change.
import { keysOf } from '../../../common/lists.ts';
import { refuse, within } from '../../../common/refusal.ts';
import { list } from '../../../records/field.ts';
import { notExpected } from '../../../records/messages.ts';
import { isObject, read } from '../../../records/read.ts';
import { oneOf } from '../../../records/values.ts';
import { holdsCompany } from '../files/payroll-files.ts';
import { company } from '../model/company.ts';
import { find, type MasterFiles } from '../model/master.ts';
import { PERIOD_TABLES, type PeriodTable } from '../model/period-tables.ts';
import { readEmployee, withBalancesKept, type Lists } from './employee-changes.ts';
import { masterOrEmpty, saveMaster, type MasterUpdate } from './maintain.ts';
import { MASTER_FILES, masterFile, recordsOf, type MasterFileName, type MasterRecord } from './master-files.ts';
import type { Payroll } from './payroll.ts';

export const MASTER_DATA_FIELDS: readonly string[] = ['company', 'periodTables', ...keysOf(MASTER_FILES)];

const periodTableIds = list(
  'Period tables',
  oneOf(
    'Period table',
    PERIOD_TABLES.map(({ id }) => id),
  ),
);

export function readMasterRecord(
  present: Partial<MasterFiles>,
  name: MasterFileName,
  input: unknown,
  lists: Lists = 'whole',
): MasterRecord {
  const { file, key, keyField } = masterFile(name);
  const known = isObject(input) ? within([key], () => read(keyField, input[key])) : undefined;
  if (name === 'employees' && isObject(input)) return readEmployee(find(present.employees ?? [], known), input, lists);
  return read(file.record, input, { present: find(recordsOf(present, name), known) });
}

function readMasterData(present: Partial<MasterFiles>, data: Record<string, unknown>): MasterUpdate {
  const update: Record<string, unknown> = {};
  if (data.company !== undefined)
    update.company = within(['company'], () => read(company, data.company, { present: present.company }));
  for (const name of keysOf(MASTER_FILES)) {
    const input = data[name];
    if (input === undefined) continue;
    if (!Array.isArray(input)) refuse(notExpected(`"${name}"`, 'a list'), name);
    update[name] = input.map((record, index) => within([name, index], () => readMasterRecord(present, name, record)));
  }
  return update;
}

/** The update that lays period tables over `present`, one after another. */
export function periodTableUpdate(
  present: Partial<MasterFiles>,
  tables: readonly PeriodTable[],
  account?: string,
): MasterUpdate {
  const taxes = new Map<string, MasterFiles['taxes'][number]>();
  let { company: latest } = present;
  for (const table of tables) {
    const data = { company: table.company, taxes: table.tax && [{ ...table.tax, account }] };
    const update = readMasterData({ ...present, company: latest }, data);
    latest = update.company ?? latest;
    for (const tax of update.taxes ?? []) taxes.set(tax.code, tax);
  }
  return { company: latest, taxes: [...taxes.values()] };
}

/** The period tables that it names are laid down first, so that its own company and taxes can amend them. */
export async function applyMasterData(payroll: Payroll, data: Record<string, unknown>): Promise<void> {
  const { files } = payroll;
  const saving = { listAdditionsBriefly: true };
  const ids = within(['periodTables'], () => read(periodTableIds, data.periodTables));
  if (ids.length > 0) {
    const present = holdsCompany(files.volume) ? files.master : readMasterData({}, { company: data.company });
    const tables = ids.flatMap((id) => PERIOD_TABLES.filter((table) => table.id === id));
    await saveMaster(payroll, periodTableUpdate(present, tables), saving);
  }
  const before = masterOrEmpty(files);
  const update = readMasterData(before, data);
  const employees = update.employees?.map((changed) => {
    const present = find(before.employees ?? [], changed.number);
    return present ? withBalancesKept(payroll, present, changed) : changed;
  });
  if (Object.keys(update).length > 0) await saveMaster(payroll, { ...update, employees }, saving);
}
