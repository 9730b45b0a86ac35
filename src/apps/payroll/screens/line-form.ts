// What data entry and special checks share: the fields of a line, and its place in a list.
import { chunks, keysOf } from '../../../common/lists.ts';
import { Table, figures, left, right } from '../../../printer5322/table.ts';
import type { Entry } from '../../../screens/form-layout.ts';
import { BODY_WIDTH } from '../../../screens/frame.ts';
import { LINE_TYPES, PAY_NAMES, type BatchLine } from '../model/line.ts';
import { find, type MasterFiles } from '../model/master.ts';

export const PAY_FIELDS: readonly Entry[] = [
  { field: 'type', hint: 'Key the number of a line type from the list' },
  { field: 'hours', hint: 'Hours and hundredths: 38.50 for 38 and a half' },
  { field: 'rate', hint: "Only if this line is not at the employee's own rate" },
  { field: 'amount', hint: 'For types 8 to 14. With hours, it is the pay for them, already calculated' },
  { field: 'department', hint: 'The department worked, if it is not the home department' },
  'shift',
];

export const CODE_FIELDS: readonly Entry[] = [
  { field: 'code', hint: 'For a deduction or benefit line' },
  { field: 'description', hint: 'Says what an adjustment is for, or a special deduction that has no code' },
  { field: 'account', hint: 'Only for an adjustment, an advance or a special deduction' },
  { field: 'taxable', hint: 'N if a special deduction is taken before income tax' },
  { field: 'job', hint: 'A job number, if job costing is on' },
];

export const LINE_TYPE_LEGEND: readonly string[] = chunks(keysOf(LINE_TYPES), 4).map((types) =>
  types
    .map((type) =>
      `${LINE_TYPES[type].padStart(2)} ${type.replace('-adjustment', ' adj').replace('advance-', '')}`.padEnd(19),
    )
    .join(''),
);

export const linesTable = new Table(
  {
    line: right('Line', 5),
    employee: right('Emp', 5),
    name: left('Name', 14),
    type: left('Type', 8),
    hours: figures('Hours', 6),
    rate: figures('Rate', 6, { places: 3 }),
    amount: figures('Amount', 8),
    department: left('Dept', 4),
    shift: right('Shf', 3),
    code: left('Code', 4),
    job: right('Job', 5),
  },
  { width: BODY_WIDTH },
);

/** The last name is enough to know a line by. */
export function lineRows({ employees }: MasterFiles, line: BatchLine): string[] {
  const { name = '', shortName } = find(employees, line.employee) ?? {};
  const known = shortName ?? name.split(' ').findLast((word) => !/^([IV]+|[JS]r\.?)$/.test(word));
  const rows = linesTable.row({ ...line, name: known, type: PAY_NAMES[line.type] });
  const special = [
    line.description,
    line.account && `account ${line.account}`,
    line.taxable === false && 'not taxable',
  ].filter(Boolean);
  return special.length > 0 ? [...rows, ...linesTable.row({ type: special.join(', ') })] : rows;
}
