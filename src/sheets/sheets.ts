// The kinds of CSV file. Each is known by the heading of its key.
import { company } from '../apps/payroll/model/company.ts';
import { payLine } from '../apps/payroll/model/line.ts';
import { masterFile, type MasterFileName } from '../apps/payroll/operations/master-files.ts';
import type { Path } from '../common/refusal.ts';
import type { Field } from '../records/field.ts';
import { fieldAt } from '../records/paths.ts';
import { ADDRESS_PARTS } from './address.ts';
import { headingOf, pathOf, plainHeading } from './headings.ts';

export type SheetName = MasterFileName | 'company' | 'lines';

export interface Sheet {
  readonly name: SheetName;
  readonly noun: string;
  readonly record: Field;
  readonly key: string;
  readonly keyHeading: string;
}

function masterSheet(name: MasterFileName, noun: string, keyHeading: string): Sheet {
  const { file, key } = masterFile(name);
  return { name, noun, record: file.record, key, keyHeading };
}

export const EMPLOYEE_SHEET = masterSheet('employees', 'employees', 'number');
export const LINE_SHEET: Sheet = {
  name: 'lines',
  noun: 'pay lines',
  record: payLine,
  key: 'employee',
  keyHeading: 'employee',
};

/** In the order in which they can be imported. */
export const SHEETS: readonly Sheet[] = [
  { name: 'company', noun: 'the company', record: company, key: 'name', keyHeading: 'company' },
  masterSheet('departments', 'departments', 'department'),
  masterSheet('deductions', 'deductions', 'deduction'),
  masterSheet('taxes', 'taxes', 'tax'),
  masterSheet('jobs', 'jobs', 'job'),
  EMPLOYEE_SHEET,
  LINE_SHEET,
];

/** A part of the address has the path ['address', part]. */
export function columnPath({ record, key, keyHeading }: Sheet, heading: string): Path | undefined {
  const plain = plainHeading(heading);
  if (plain === keyHeading) return [key];
  if ((ADDRESS_PARTS as readonly string[]).includes(plain) && fieldAt(record, ['address'])) return ['address', plain];
  const path = pathOf(record, plain);
  return path?.[0] === key ? undefined : path;
}

export const columnHeading = ({ key, keyHeading }: Sheet, path: Path): string =>
  path[0] === key ? keyHeading : path[0] === 'address' && typeof path[1] === 'string' ? path[1] : headingOf(path);
