import { refuse } from '../../../common/refusal.ts';
import { sumOf } from '../../../common/money.ts';
import { text } from '../../../records/values.ts';
import { employee, type Employee } from '../../payroll/model/employee.ts';
import * as field from '../../payroll/model/fields.ts';
import { LEAVE, PAY_NAMES } from '../../payroll/model/line.ts';
import { find, type MasterFiles } from '../../payroll/model/master.ts';
import * as messages from '../messages.ts';
import { fieldsOf, folded, reportField, type ReportField } from '../report-field.ts';
import type { Source } from './source.ts';

export interface EmployeeRow {
  readonly employee: Employee;
  readonly master: MasterFiles;
}

const STREET_WORDS: Readonly<Partial<Record<string, string>>> = {
  STREET: 'ST',
  AVENUE: 'AVE',
  ROAD: 'RD',
  DRIVE: 'DR',
  LANE: 'LN',
  BOULEVARD: 'BLVD',
  COURT: 'CT',
  PLACE: 'PL',
  APARTMENT: 'APT',
  NORTH: 'N',
  SOUTH: 'S',
  EAST: 'E',
  WEST: 'W',
};

/** So that "12 Main Street" and "12 MAIN ST." are seen to be one place. */
const plainAddress = (lines: readonly string[]): string =>
  (
    folded(lines.join(' '))
      .replaceAll('.', '')
      .match(/[\p{L}\d]+/gu) ?? []
  )
    .map((word) => STREET_WORDS[word] ?? word)
    .join(' ');

/** Banks take 0012-345 and 12345 for one account. */
const plainAccount = (account: string | undefined): string | undefined =>
  account?.replace(/[^A-Z\d]/g, '').replace(/^0+(?=.)/, '');

const PERIODS = ['ytd', 'qtd'] as const;
const TAX_KINDS = { state: 'state tax', sdi: 'SDI', local: 'local tax' } as const;
const WHOLE_ADDRESS = 94;

const taxBalances = PERIODS.flatMap((period) =>
  Object.entries(TAX_KINDS).map(([kind, label]) =>
    reportField<EmployeeRow>(`${period}.${kind}`, field.total(label), (row) =>
      sumOf(row.employee.taxes, (own) =>
        find(row.master.taxes, own.code)?.kind === kind ? own[period].tax : undefined,
      ),
    ),
  ),
);

const yearSum = (
  { employee: { yearSums } }: EmployeeRow,
  type: string,
  part: 'hours' | 'amount',
): ReturnType<typeof sumOf> => sumOf(yearSums, (sum) => (sum.type === type ? sum[part] : undefined));

/** The year's and the quarter's balances have the same labels. */
function withPeriod(each: ReportField<EmployeeRow>): ReportField<EmployeeRow> {
  const period = PERIODS.find((name) => each.name.startsWith(`${name}.`));
  return period ? { ...each, label: `${period.toUpperCase()} ${each.label}` } : each;
}

export const EMPLOYEE_FIELDS: readonly ReportField<EmployeeRow>[] = [
  ...fieldsOf<EmployeeRow>(employee, (row) => row.employee),
  reportField<EmployeeRow>('ytd.net', field.total('Net pay'), (row) => yearSum(row, 'net', 'amount')),
  ...taxBalances,
  ...LEAVE.map((type) =>
    reportField<EmployeeRow>(`${type}Taken`, field.totalHours(`${PAY_NAMES[type]} taken`), (row) =>
      yearSum(row, type, 'hours'),
    ),
  ),
  reportField<EmployeeRow>('address', text('Address', WHOLE_ADDRESS), (row) =>
    row.employee.address.filter(Boolean).join(', '),
  ),
  reportField<EmployeeRow>('plainAddress', text('Plain address', WHOLE_ADDRESS), (row) =>
    plainAddress(row.employee.address),
  ),
  reportField<EmployeeRow>('plainAccount', text('Plain account', 17), (row) =>
    plainAccount(row.employee.deposit?.account),
  ),
  ...[0, 1, 2].map((line) =>
    reportField<EmployeeRow>(
      `address${line + 1}`,
      text(`Address line ${line + 1}`, 30),
      (row) => row.employee.address[line],
    ),
  ),
].map(withPeriod);

export const employees: Source<EmployeeRow> = {
  rowIs: 'employee, with the balances',
  fields: [
    reportField('employee', field.employeeNumber, (row) => row.employee.number),
    ...EMPLOYEE_FIELDS,
    reportField(
      'departmentName',
      text('Department name', 10),
      (row) => find(row.master.departments, row.employee.department)?.name,
    ),
  ],
  rows({ master }, { from, to }) {
    if ((from ?? to) !== undefined) refuse(messages.noDates(), from === undefined ? 'to' : 'from');
    return master.employees.map((each) => ({ employee: each, master }));
  },
};
