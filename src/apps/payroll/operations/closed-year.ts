// Correcting who and where on a closed year's forms. Its figures stay as the close left them.
import { keysOf } from '../../../common/lists.ts';
import { refuse, type Message } from '../../../common/refusal.ts';
import { group, optional, pick, type Field, type ValueOf } from '../../../records/field.ts';
import { sameRecord } from '../../../records/paths.ts';
import { read } from '../../../records/read.ts';
import { AUDIT, YEARS } from '../files/layouts.ts';
import { append, replace, type FileChange, type PayrollFiles } from '../files/payroll-files.ts';
import { formsKeepOld, notClosed, notOnForms, reachesClosedYear } from '../messages/books.ts';
import { company } from '../model/company.ts';
import { employee, type YearPayee } from '../model/employee.ts';
import { year as yearField } from '../model/fields.ts';
import type { PayYear } from '../model/ledgers.ts';
import { find, type MasterFiles } from '../model/master.ts';
import { tax } from '../model/tax.ts';
import { auditEntry, fieldChanges } from './audit.ts';
import type { Payroll } from './payroll.ts';

export const employeeIdentity = group('Employee', pick(employee, 'name', 'ssn', 'address', 'w2Name', 'w2Marks'));
export const employerIdentity = group('Company', pick(company, 'name', 'address', 'federalId'));
const nameAndAddress = group('Employee', pick(employee, 'name', 'address'));
const bodyIdentity = group('Tax', pick(tax, 'employerId'));

export const closedYear = (files: PayrollFiles, year: number): PayYear =>
  files.read(YEARS).findLast((each) => each.year === year) ?? refuse(notClosed(year), 'year');

export const personOn = ({ year, employees }: PayYear, number: number): YearPayee =>
  find(employees, number) ?? refuse(notOnForms(number, year), 'employee');

/** Those fields of `identity` that differ, with their new values. Undefined if none does. */
function changesTo<Value extends object>(
  identity: { members: Readonly<Record<string, Field>>; type?: Value },
  before: NoInfer<Value> | undefined,
  after: NoInfer<Value> | undefined,
): Partial<Value> | undefined {
  if (!before || !after || before === after) return undefined;
  const changed = keysOf(identity.members)
    .map((name) => [name, before[name as keyof Value], after[name as keyof Value]] as const)
    .filter(([name, old, now]) => !sameRecord(identity.members[name] as Field, old, now));
  return changed.length > 0 ? (Object.fromEntries(changed.map(([name, , now]) => [name, now])) as Value) : undefined;
}

const withYear = (files: PayrollFiles, year: PayYear): FileChange =>
  replace(
    YEARS,
    files.read(YEARS).map((each) => (each.year === year.year ? year : each)),
  );

/** Forms are filed after the close, so a name, number or address that changes on file changes on last year's too. */
export function lastYearCorrected(
  files: PayrollFiles,
  before: Partial<MasterFiles>,
  after: MasterFiles,
): { changes: FileChange[]; notices: Message[] } {
  const year = files.read(YEARS).at(-1);
  if (!year) return { changes: [], notices: [] };
  const notices: Message[] = [];
  const corrected = <Kept extends object>(whose: string, kept: Kept, changes: object | undefined): Kept => {
    if (!changes) return kept;
    notices.push(reachesClosedYear(whose, year.year));
    return { ...kept, ...changes };
  };
  const employees = year.employees.map((kept) => {
    const [old, now] = [before, after].map((master) => find(master.employees ?? [], kept.number));
    // Someone who is added again may have been keyed in less detail, so that is no correction.
    if (!old && now?.ssn === kept.ssn && changesTo(nameAndAddress, kept, now))
      notices.push(formsKeepOld(kept.number, year.year));
    // The number of someone whom the close dropped may since have gone to another.
    const isSamePerson = old?.ssn === kept.ssn || old?.name === kept.name;
    return isSamePerson ? corrected(`employee ${kept.number}`, kept, changesTo(employeeIdentity, old, now)) : kept;
  });
  const taxes = year.taxes.map((kept) => {
    const [old, now] = [before, after].map((master) => find(master.taxes ?? [], kept.code));
    return corrected(`tax ${kept.code}`, kept, changesTo(bodyIdentity, old, now));
  });
  const employer = corrected('the company', year.company, changesTo(employerIdentity, before.company, after.company));
  const changes = notices.length > 0 ? [withYear(files, { ...year, company: employer, taxes, employees })] : [];
  return { changes, notices };
}

/** For anyone on that year's forms, whether or not they are still on file. */
export async function correctEmployee(
  { files, clock }: Payroll,
  year: PayYear,
  number: number,
  identity: ValueOf<typeof employeeIdentity>,
): Promise<void> {
  const kept = personOn(year, number);
  const changes = fieldChanges(employeeIdentity, kept, identity);
  if (changes.length === 0) return;
  const employees = year.employees.map((each) => (each === kept ? { ...kept, ...identity } : each));
  await files.commit(
    withYear(files, { ...year, employees }),
    append(AUDIT, [
      auditEntry(clock.now(), `W-2 ${year.year}`, { key: number, name: identity.name }, 'changed', changes),
    ]),
  );
}

export async function correctEmployer(
  { files, clock }: Payroll,
  year: PayYear,
  identity: ValueOf<typeof employerIdentity>,
): Promise<void> {
  const changes = fieldChanges(employerIdentity, year.company, identity);
  if (changes.length === 0) return;
  await files.commit(
    withYear(files, { ...year, company: { ...year.company, ...identity } }),
    append(AUDIT, [auditEntry(clock.now(), `W-2 ${year.year}`, { key: '', name: identity.name }, 'changed', changes)]),
  );
}

export const correctionKey = group('Correction', { year: yearField, employee: optional(employee.members.number) });

/** A job's correction: a year, an employee or none for the company, and the fields that change. */
export function correctClosedYear(payroll: Payroll, fields: Record<string, unknown>): Promise<void> {
  const { year: givenYear, employee: givenNumber, ...identity } = fields;
  const key = read(correctionKey, { year: givenYear, employee: givenNumber });
  const year = closedYear(payroll.files, key.year);
  if (key.employee === undefined)
    return correctEmployer(payroll, year, read(employerIdentity, identity, { present: year.company }));
  const present = personOn(year, key.employee);
  return correctEmployee(payroll, year, key.employee, read(employeeIdentity, identity, { present }));
}
