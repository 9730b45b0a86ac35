// Deleting from the master files. History keeps its own copies, so only what is live can be in use.
import { refuse } from '../../../common/refusal.ts';
import { openingEntries } from '../calc/balance-figures.ts';
import { hasBodyBalances, hasYearFigures } from '../calc/year-figures.ts';
import { AUDIT, OPENING } from '../files/layouts.ts';
import { append, replace, type PayrollFiles } from '../files/payroll-files.ts';
import * as messages from '../messages/master.ts';
import { hasBalances } from '../model/balances.ts';
import type { Employee } from '../model/employee.ts';
import type { BatchLine } from '../model/line.ts';
import { find, keyOf, onFile } from '../model/master.ts';
import { auditEntry, fieldChanges } from './audit.ts';
import { checkDependants, saveMaster } from './maintain.ts';
import { masterFile, recordsOf, type MasterFileName } from './master-files.ts';
import { changedBatch, type Payroll } from './payroll.ts';

type Key = string | number;

const USED_BY_LINE: Readonly<Record<MasterFileName, keyof BatchLine | undefined>> = {
  departments: 'department',
  deductions: 'code',
  taxes: undefined,
  jobs: 'job',
  employees: 'employee',
};

function usedByEmployee({ master }: PayrollFiles, name: MasterFileName, key: Key, employee: Employee): boolean {
  if (name === 'departments') return employee.department === key;
  if (name === 'deductions') return [...employee.deductions, ...employee.yearSums].some(({ code }) => code === key);
  if (name !== 'taxes') return false;
  const kind = find(master.taxes, key)?.kind;
  if (kind === 'federal') return employee.withholdFit || hasBalances(employee.ytd);
  return kind === 'eic' ? employee.eic !== undefined : employee.taxes.some(({ code }) => code === key);
}

function useOf(files: PayrollFiles, name: MasterFileName, key: Key): string | undefined {
  const { master, batch } = files;
  const field = USED_BY_LINE[name];
  const line =
    field && [...batch.lines, ...batch.specials.flatMap(({ lines }) => lines)].find((each) => each[field] === key);
  if (line) return `line ${line.line} of the open batch uses it`;
  if (name !== 'employees') {
    const user = master.employees.find((employee) => usedByEmployee(files, name, key, employee));
    return user && `employee ${user.number} has it`;
  }
  const employee = onFile('Employee', master.employees, key);
  if ([...batch.specials, ...batch.forms].some((each) => each.employee === key))
    return 'the open batch has a check for them';
  if (!employee.advanceBalance.isZero() || !employee.negativePay.isZero()) return 'they owe an advance or negative pay';
  return hasYearFigures(employee) ? 'the W-2 needs their balances. Key a termination date' : undefined;
}

export async function removeRecord({ files, clock }: Payroll, name: MasterFileName, key: Key): Promise<void> {
  const { noun, file } = masterFile(name);
  const record = onFile(noun, recordsOf(files.master, name), key);
  const use = useOf(files, name, key);
  if (use) refuse(messages.inUse(noun, key, use));
  const rest = recordsOf(files.master, name).filter((other) => keyOf(other) !== key);
  const after = { ...files.master, [name]: rest };
  checkDependants(files, after);
  const entry = auditEntry(
    clock.now(),
    noun,
    { key, name: record.name },
    'deleted',
    fieldChanges(file.record, record, undefined),
  );
  await files.commit(
    replace(file, rest),
    changedBatch(files.batch),
    append(AUDIT, [entry]),
    append(OPENING, openingEntries(files.master.employees, after.employees)),
  );
}

export async function removeEmployeeTax(payroll: Payroll, employee: Employee, code: string): Promise<void> {
  const own = onFile('Tax', employee.taxes, code);
  if (hasBodyBalances(own)) refuse(messages.inUse('Tax', code, 'the W-2 needs its balances. Mark it as stopped'));
  await saveMaster(payroll, { employees: [{ ...employee, taxes: employee.taxes.filter((other) => other !== own) }] });
}
