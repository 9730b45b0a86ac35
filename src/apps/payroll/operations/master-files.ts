// The keyed master files, described alike so that one operation can change any of them.
import type { ValueField } from '../../../records/field.ts';
import type { RecordFile } from '../../../records/record-file.ts';
import { DEDUCTIONS, DEPARTMENTS, EMPLOYEES, JOBS, TAXES } from '../files/layouts.ts';
import * as field from '../model/fields.ts';
import { checkEmployee, checkTax } from '../model/master-rules.ts';
import type { MasterFiles } from '../model/master.ts';

export type MasterFileName = Exclude<keyof MasterFiles, 'company'>;
export type MasterRecord<Name extends MasterFileName = MasterFileName> = MasterFiles[Name][number];

export interface MasterFile<Entry> {
  readonly noun: string;
  readonly file: RecordFile<Entry>;
  readonly key: 'code' | 'number';
  readonly keyField: ValueField<string | number>;
  check?(master: MasterFiles, record: Entry): void;
}

export const MASTER_FILES: { readonly [Name in MasterFileName]: MasterFile<MasterRecord<Name>> } = {
  departments: { noun: 'Department', file: DEPARTMENTS, key: 'code', keyField: field.departmentCode },
  deductions: { noun: 'Code', file: DEDUCTIONS, key: 'code', keyField: field.deductionCode },
  taxes: { noun: 'Tax', file: TAXES, key: 'code', keyField: field.taxCode, check: checkTax },
  jobs: { noun: 'Job', file: JOBS, key: 'number', keyField: field.jobNumber },
  employees: { noun: 'Employee', file: EMPLOYEES, key: 'number', keyField: field.employeeNumber, check: checkEmployee },
};

export const masterFile = (name: MasterFileName): MasterFile<MasterRecord> => MASTER_FILES[name];
export const recordsOf = (master: Partial<MasterFiles>, name: MasterFileName): readonly MasterRecord[] =>
  master[name] ?? [];
