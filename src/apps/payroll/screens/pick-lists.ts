// The lists behind every field that names a record of the company's.
import { shortDate } from '../../../common/dates.ts';
import { Table, left, right } from '../../../printer5322/table.ts';
import { read } from '../../../records/read.ts';
import type { Texts } from '../../../screens/field-editor.ts';
import type { PickList, PickRow } from '../../../screens/pick-list.ts';
import { HISTORY, YEARS } from '../files/layouts.ts';
import type { PayrollFiles } from '../files/payroll-files.ts';
import type { Employee } from '../model/employee.ts';
import { keyOf, onFile, type MasterFiles } from '../model/master.ts';
import type { TaxBody } from '../model/tax.ts';
import { masterFile, type MasterFileName, type MasterRecord } from '../operations/master-files.ts';

const PAY_TYPES = { H: 'Hourly', S: 'Salaried', N: 'Nonexempt' } as const;

const employeesTable = new Table({
  number: right('Emp', 5),
  name: left('Name', 25),
  shortName: left('Short name', 10),
  department: left('Dept', 4),
  frequency: left('Freq', 4),
  pay: left('Pay', 10),
});
const codesTable = new Table({ code: left('Code', 4), name: left('Description', 11), kind: left('', 9) });
const jobsTable = new Table({ number: right('Job', 5), name: left('Name', 30) });
const batchesTable = new Table({
  batch: right('Batch', 5),
  periodEnding: right('Period ending', 13),
  checkDate: right('Check date', 10),
});

const rowOf = (key: string | number, [line = '']: readonly string[]): PickRow => ({ key: String(key), line });

type ListedEmployee = Pick<Employee, 'number' | 'name' | 'department' | 'frequency' | 'payType' | 'terminated'>;

const employeeRow = (each: ListedEmployee): PickRow =>
  rowOf(each.number, employeesTable.row({ ...each, pay: each.terminated ? 'Terminated' : PAY_TYPES[each.payType] }));

export const codeRow = (each: Pick<TaxBody, 'code' | 'name'>): PickRow => rowOf(keyOf(each), codesTable.row(each));

/** A form that asks for a closed year is about the employees and the taxes of that year. */
function recordsFor(
  { volume, master }: PayrollFiles,
  { year = '' }: Texts,
): { employees: readonly ListedEmployee[]; taxes: readonly TaxBody[] } {
  const index = YEARS.readHeads(volume).findLastIndex((closed) => String(closed.year) === year.trim());
  return YEARS.readOne(volume, index) ?? master;
}

export function pickLists(files: PayrollFiles): Record<MasterFileName | 'batches', PickList> {
  const checkIn =
    (name: MasterFileName) =>
    (keyed: string): MasterRecord => {
      const { noun, keyField } = masterFile(name);
      const records: MasterFiles[MasterFileName] = files.master[name];
      return onFile<MasterRecord>(noun, records, read(keyField, keyed, { spelling: 'keyed' }));
    };
  const { heading } = codesTable;
  return {
    employees: {
      noun: 'employees',
      heading: employeesTable.heading,
      rows: (texts) => recordsFor(files, texts).employees.map(employeeRow),
      check: checkIn('employees'),
    },
    departments: {
      noun: 'departments',
      heading,
      rows: () => files.master.departments.map(codeRow),
      check: checkIn('departments'),
    },
    deductions: {
      noun: 'codes',
      heading,
      rows: () => files.master.deductions.map(codeRow),
      check: checkIn('deductions'),
    },
    taxes: {
      noun: 'taxes',
      heading,
      rows: (texts) => recordsFor(files, texts).taxes.map(codeRow),
      check: checkIn('taxes'),
    },
    jobs: {
      noun: 'jobs',
      heading: jobsTable.heading,
      // No check: a line may bear a job that has not been given a name.
      rows: () => files.master.jobs.map((job) => rowOf(job.number, jobsTable.row(job))),
    },
    batches: {
      noun: 'batches',
      heading: batchesTable.heading,
      rows: () =>
        HISTORY.readHeads(files.volume)
          .toReversed()
          .map(({ run: { batch, periodEnding, checkDate } }) =>
            rowOf(
              batch,
              batchesTable.row({ batch, periodEnding: shortDate(periodEnding), checkDate: shortDate(checkDate) }),
            ),
          ),
    },
  };
}
