import { Table, left } from '../../../../printer5322/table.ts';
import { form } from '../../../../screens/form.ts';
import { maintain } from '../../../../screens/maintenance.ts';
import { deduction, department } from '../../model/codes.ts';
import type { Desk } from '../clerk.ts';
import { masterMaintenance } from './master-file.ts';

const COLUMNS = { code: left('Code', 4), name: left('Description', 11), account: left('Account', 8) };

const departmentTable = new Table(COLUMNS);
const departmentForm = form({ number: '4112', title: 'Departments' }, department, ['code', 'name', 'account']);

export const maintainDepartments = (desk: Desk): Promise<void> =>
  maintain(desk.dialogue, {
    ...masterMaintenance(desk, 'departments'),
    screen: departmentForm,
    form: departmentForm,
    heading: departmentTable.heading,
    lines: (each) => departmentTable.row(each),
  });

const codeTable = new Table({ ...COLUMNS, kind: left('Kind', 9) });
const codeForm = form({ number: '4113', title: 'Deduction and benefit codes' }, deduction, [
  'code',
  'name',
  'kind',
  'account',
  { field: 'yearly', hint: "Y puts every employee's amount to date back to zero at the year close" },
  {
    field: 'w2Code',
    hint: 'For the 2001 W-2: D 401(k), E 403(b), F 408(k)(6), G 457(b), H 501(c)(18)(D). Usually blank',
  },
]);

export const maintainCodes = (desk: Desk): Promise<void> =>
  maintain(desk.dialogue, {
    ...masterMaintenance(desk, 'deductions'),
    screen: codeForm,
    form: codeForm,
    heading: codeTable.heading,
    lines: (each) => codeTable.row(each),
  });
