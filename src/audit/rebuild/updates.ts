// The changes to the master files that bring them to what a period needs.
import { holdsCompany, type PayrollFiles } from '../../apps/payroll/files/payroll-files.ts';
import { department } from '../../apps/payroll/model/codes.ts';
import { company as companyRecord, type Company } from '../../apps/payroll/model/company.ts';
import {
  employee as employeeRecord,
  employeeDeduction,
  employeeTax,
  type Employee,
} from '../../apps/payroll/model/employee.ts';
import type { Frequency } from '../../apps/payroll/model/fields.ts';
import { find, type MasterFiles } from '../../apps/payroll/model/master.ts';
import { tax as taxRecord, type Tax } from '../../apps/payroll/model/tax.ts';
import { MASTER_FILES, masterFile, recordsOf } from '../../apps/payroll/operations/master-files.ts';
import { quarterOf } from '../../common/dates.ts';
import { certain, gathered, keysOf, revised } from '../../common/lists.ts';
import { ZERO, add } from '../../common/money.ts';
import type { Field } from '../../records/field.ts';
import { sameRecord, toJobData } from '../../records/paths.ts';
import { isObject } from '../../records/read.ts';
import { balancesFor } from './balances.ts';
import { BLANK_COMPANY, BLANK_EMPLOYEE, BLANK_MASTER, BLANK_OWN_TAX, BLANK_STANDING } from './blanks.ts';
import { isItem, type Kinds } from './codes.ts';
import { slipsOf, type Payday, type Period } from './draft.ts';
import { keyableName } from './keyable.ts';
import type { Notes } from './notes.ts';
import type { Data } from './script.ts';

/** What an update gives to make `now` of `before`. Groups merge, lists go whole, and null clears a field. */
function changed(field: Field, before: unknown, now: unknown): unknown {
  if (before === now) return undefined;
  if (now === undefined) return null;
  if (field.kind !== 'group' || !isObject(now))
    return before !== undefined && sameRecord(field, before, now) ? undefined : toJobData(field, now);
  let fields: Data | undefined;
  for (const key in field.members) {
    const was = isObject(before) ? before[key] : undefined;
    const data = was === now[key] ? undefined : changed(certain(field.members[key], key), was, now[key]);
    if (data !== undefined) (fields ??= {})[key] = data;
  }
  return fields;
}

const changes = <Entry>(field: Field<Entry>, before: Entry | undefined, now: Entry): Data =>
  (changed(field, before, now) ?? {}) as Data;
const isEmpty = (data: Data): boolean => Object.keys(data).length === 0;

/** The fields that a new record must give, even where they are as the blank one has them. */
const REQUIRED = ['name', 'department', 'frequency', 'payType', 'marital', 'ssn'];
const NEW_EMPLOYEE = revised(BLANK_EMPLOYEE, { withholdFit: true, withholdFica: true, rate: undefined });

/** Balances are left out, and so stay as they are. */
function taxesOf({ employee, opening }: Payday, present: Employee | undefined): Data[] {
  return employee.taxes.map((own) => {
    const wages = opening.get(own.code);
    const taxable = wages && add(present?.taxes.find(({ code }) => code === own.code)?.ytd.taxable ?? ZERO, wages);
    return {
      code: own.code,
      ...changes(employeeTax, BLANK_OWN_TAX, taxable ? revised(own, { ytd: { taxable, tax: ZERO } }) : own),
    };
  });
}

const deductionsOf = ({ deductions }: Employee): Data[] =>
  deductions.map((own) => ({
    code: own.code,
    ...changes(employeeDeduction, BLANK_STANDING, own),
    toDate: own.limit && own.toDate.toFixed(2),
  }));

export class Updates {
  /** Each employee as last written, without balances. */
  private readonly written = new Map<number, Employee>();
  private company: Company = BLANK_COMPANY;

  constructor(
    private readonly files: PayrollFiles,
    private readonly kinds: Kinds,
    private readonly supplied: MasterFiles | undefined,
    private readonly notes: Notes,
  ) {}

  private get master(): MasterFiles {
    return holdsCompany(this.files.volume) ? this.files.master : BLANK_MASTER;
  }

  private companyFor(period: Period): Data {
    const { company, batch, checkDate } = period;
    const now = revised(company, { nextBatch: 1, nextJournal: 1, openQuarter: undefined });
    const fields = changes<Company>(companyRecord, this.company, now);
    this.company = now;
    if (!holdsCompany(this.files.volume))
      return { name: company.name, ...fields, nextBatch: batch, openQuarter: quarterOf(checkDate) };
    return this.master.company.nextBatch === batch ? fields : { ...fields, nextBatch: batch };
  }

  /** The supplied files, as they stood before the first of the registers. */
  opening(period: Period): Data {
    const { supplied } = this;
    if (!supplied) return {};
    for (const employee of supplied.employees) this.written.set(employee.number, employee);
    const files = keysOf(MASTER_FILES).map((name) => [
      name,
      recordsOf(supplied, name).map((each) => toJobData(masterFile(name).file.record, each)),
    ]);
    return { company: this.companyFor(period), ...(Object.fromEntries(files) as Data) };
  }

  private departmentsFor(period: Period): Data[] {
    const codes = new Set(
      gathered(period.paydays, ({ employee, slips }) => [
        employee.department,
        ...gathered(slips, ({ earnings }) => earnings.map((each) => each.department)),
      ]),
    );
    return [...codes].flatMap((code) => {
      const name = keyableName(
        department.members.name,
        period.paper.departments.find((each) => each.code === code)?.name,
      );
      const present = find(this.master.departments, code);
      const stands =
        present && (name === undefined || name === present.name || find(this.supplied?.departments ?? [], code));
      return stands ? [] : [{ code, name: name ?? code }];
    });
  }

  private codesFor(period: Period): { taxes: Data[]; deductions: Data[] } {
    const names = new Map<string, string | undefined>();
    for (const { code, name } of gathered(slipsOf(period), ({ rows }) => rows))
      if (code && name && !names.has(code)) names.set(code, name);
    const [taxes, deductions]: [Data[], Data[]] = [[], []];
    for (const [code, kind] of this.kinds) {
      const present = isItem(kind) ? find(this.master.deductions, code) : find(this.master.taxes, code);
      const isSupplied = this.supplied && (find(this.supplied.deductions, code) ?? find(this.supplied.taxes, code));
      const name = (isSupplied ? present?.name : names.get(code)) ?? present?.name ?? code;
      const levy = period.levies.get(code);
      if (isItem(kind) && name !== present?.name) deductions.push({ code, name, kind });
      const fields = levy ? changes<Tax>(taxRecord, find(this.master.taxes, code), revised(levy.tax, { name })) : {};
      if (!isEmpty(fields)) taxes.push({ code, ...fields });
    }
    return { taxes, deductions };
  }

  private employeeFor(payday: Payday): Data {
    const { employee, isSupplied, opening } = payday;
    const present = find(this.master.employees, employee.number);
    const before = present && this.written.get(employee.number);
    const fields = changes<Employee>(employeeRecord, before ?? NEW_EMPLOYEE, employee);
    this.written.set(employee.number, employee);
    const required = before
      ? []
      : Object.entries(toJobData(employeeRecord, employee) as Data).filter(([key]) => REQUIRED.includes(key));
    if (isSupplied) return { ...Object.fromEntries(required), ...fields };
    return {
      ...Object.fromEntries(required),
      ...fields,
      ...(fields.taxes || employee.taxes.some(({ code }) => opening.has(code))
        ? { taxes: taxesOf(payday, present) }
        : {}),
      ...(fields.deductions ? { deductions: deductionsOf(employee) } : {}),
      ...balancesFor(payday, present ?? BLANK_EMPLOYEE, this.notes),
    };
  }

  /** Someone whose salary would be due, and who has no check on the paper, is made hourly until the next one. */
  private absentFrom(period: Period, due: readonly Frequency[]): Data[] {
    const paid = new Set(period.paydays.map(({ employee }) => employee.number));
    const absent = this.master.employees.filter(
      ({ number, payType, frequency }) => payType !== 'H' && due.includes(frequency) && !paid.has(number),
    );
    return absent.map(({ number, name, rate = ZERO }) => {
      const before = this.written.get(number);
      if (before) this.written.set(number, revised(before, { payType: 'H' as const, rate }));
      if (!period.isStandIn && !before?.terminated)
        this.notes.remark(
          `${name} (${number}) has no check in batch ${period.batch}, though salaries were due. The job makes the record hourly until the next check.`,
        );
      return { number, payType: 'H', rate: rate.toFixed() };
    });
  }

  /** Empty if the files are already as the period needs them. */
  for(period: Period, due: readonly Frequency[]): Data {
    const company = this.companyFor(period);
    const employees = gathered(period.paydays, (payday) => {
      const fields = this.employeeFor(payday);
      return isEmpty(fields) ? [] : [{ number: payday.employee.number, ...fields }];
    });
    const files = {
      departments: this.departmentsFor(period),
      ...this.codesFor(period),
      employees: [...employees, ...this.absentFrom(period, due)],
    };
    return {
      ...(isEmpty(company) ? {} : { company }),
      ...Object.fromEntries(Object.entries(files).filter(([, list]) => list.length > 0)),
    };
  }
}
