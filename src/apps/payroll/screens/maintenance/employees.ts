import { keysOf } from '../../../../common/lists.ts';
import { within } from '../../../../common/refusal.ts';
import { Table, left, right } from '../../../../printer5322/table.ts';
import { read } from '../../../../records/read.ts';
import { caption, type Entry } from '../../../../screens/form-layout.ts';
import { form, type Form } from '../../../../screens/form.ts';
import { editRecord, maintain, type Located } from '../../../../screens/maintenance.ts';
import { balances } from '../../model/balances.ts';
import { LEAVE_FIELDS, employee, employeeDeduction, employeeTax, type Employee } from '../../model/employee.ts';
import { deductionCode } from '../../model/fields.ts';
import { employeeOnFile, onFile } from '../../model/master.ts';
import { saveMaster } from '../../operations/maintain.ts';
import { removeEmployeeTax } from '../../operations/remove.ts';
import { deductionLines, deductionsTable, taxLines, taxesTable } from '../../reports/inquiry.ts';
import type { Desk } from '../clerk.ts';
import { employeeByKey, employeeKey } from '../find-employee.ts';
import { ADDRESS_FIELDS } from './company.ts';
import { masterMaintenance, putInPlace } from './master-file.ts';

const employeeForm: Form<Employee> = {
  number: '4115',
  title: 'Employees',
  record: employee,
  pages: [
    {
      columns: [
        ['number', 'name', 'shortName', 'ssn', ...ADDRESS_FIELDS, 'occupation', 'hired', 'terminated'],
        [
          'department',
          'frequency',
          { field: 'payType', hint: 'H hourly, S salaried, N salaried nonexempt' },
          'rate',
          { field: 'salary', hint: 'For one pay period' },
          { field: 'overtimeRate', hint: 'Leave it blank for one and a half times the regular rate' },
          { field: 'premiumRate', hint: 'Leave it blank for twice the regular rate' },
          'shift',
          'workersComp',
          { field: 'tipped', hint: 'Y makes pay and tips up to the minimum wage' },
          { field: 'contractor', hint: 'Y for someone who gets a 1099, and pays no FICA or tax by table' },
        ],
      ],
    },
    {
      columns: [
        [
          'marital',
          'exemptions',
          'extraAmount',
          'extraPercent',
          'withholdFit',
          'withholdFica',
          'pension',
          { field: 'eic', hint: 'S if one certificate is on file, B if both spouses have one. Otherwise blank' },
          caption(),
          caption('Direct deposit (DATASMITH)'),
          'deposit.routing',
          'deposit.account',
          'deposit.type',
        ],
        [...LEAVE_FIELDS, caption(), 'advanceBalance', 'auxiliaryBalance', 'negativePay'],
      ],
    },
  ],
};

const balanceFields = (period: 'ytd' | 'qtd'): Entry[] => [
  caption(employee.members[period].label),
  ...keysOf(balances.members).map((name) => `${period}.${name}`),
];
const balancesForm = form(
  { number: '4115c', title: 'Opening balances' },
  employee,
  balanceFields('ytd'),
  balanceFields('qtd'),
);

const taxForm = form(
  { number: '4115a', title: "Employee's state and local taxes" },
  employeeTax,
  [
    'code',
    { field: 'marital', hint: "S or M. Leave it blank for the employee's federal status" },
    ...[0, 1, 2].map((place) => ({ field: `exemptions.${place}`, label: `Exemptions ${place + 1}` })),
    { field: 'percent', hint: "If given, it takes the place of the tax's own rate or tables" },
    'extraAmount',
    'extraPercent',
    { field: 'stopped', hint: 'Y withholds no more of this tax, and keeps its balances for the W-2' },
  ],
  [caption('Year to date'), 'ytd.taxable', 'ytd.tax', caption(), caption('Quarter to date'), 'qtd.taxable', 'qtd.tax'],
);

const deductionForm = form({ number: '4115b', title: "Employee's deductions and benefits" }, employeeDeduction, [
  'code',
  'amount',
  { field: 'percent', hint: 'Of the pay earned on each check' },
  { field: 'hourlyRate', hint: 'For each hour on the check' },
  { field: 'limit', hint: 'It stops when the amount to date reaches this. Leave it blank for no limit' },
  { field: 'frequency', hint: '0 never, 1 to 4 in that pay cycle, 5 in cycles 1 and 3, 6 in cycles 2 and 4, 7 always' },
  { field: 'taxable', hint: 'N takes a deduction before income tax, or pays a benefit free of tax' },
  'toDate',
  { field: 'resets', hint: 'Y starts again each time that the limit is reached, as for a savings bond' },
]);

const subjectOf = ({ number, name }: Employee): string => `${number} ${name}`;

/** One of the employee's own records, or a new one with a code that the company has. */
function locateOwn<Own extends { code: string }>(
  own: readonly Own[],
  noun: string,
  file: readonly { code: string }[],
  key: string,
): Located<Own> {
  const { code } = within(['key'], () => onFile(noun, file, read(deductionCode, key)));
  return { present: own.find((each) => each.code === code), suggested: { code } as Partial<Own> };
}

function maintainOwnTaxes(desk: Desk, { number }: Employee): Promise<void> {
  const { files } = desk;
  const owner = (): Employee => employeeOnFile(files.master, number);
  return maintain(desk.dialogue, {
    screen: taxForm,
    form: taxForm,
    subject: subjectOf(owner()),
    keyLabel: 'Tax code',
    fixed: ['code'],
    heading: taxesTable.heading,
    records: () => owner().taxes,
    lines: (own) => taxLines(files.master, { ...owner(), taxes: [own] }),
    locate: (key) => locateOwn(owner().taxes, 'Tax', files.master.taxes, key),
    save: (own, old) => saveMaster(desk, { employees: [{ ...owner(), taxes: putInPlace(owner().taxes, own, old) }] }),
    remove: ({ code }) => removeEmployeeTax(desk, owner(), code),
  });
}

function maintainOwnDeductions(desk: Desk, { number }: Employee): Promise<void> {
  const { files } = desk;
  const owner = (): Employee => employeeOnFile(files.master, number);
  const save = (deductions: Employee['deductions']): Promise<void> =>
    saveMaster(desk, { employees: [{ ...owner(), deductions }] });
  return maintain(desk.dialogue, {
    screen: deductionForm,
    form: deductionForm,
    subject: subjectOf(owner()),
    keyLabel: 'Ded/ben code',
    fixed: ['code'],
    heading: deductionsTable.heading,
    records: () => owner().deductions,
    lines: (own) => deductionLines(files.master, { ...owner(), deductions: [own] }),
    locate: (key) => locateOwn(owner().deductions, 'Code', files.master.deductions, key),
    save: (own, old) => save(putInPlace(owner().deductions, own, old)),
    remove: (own) => save(owner().deductions.filter((other) => other !== own)),
  });
}

const employeesTable = new Table({
  number: right('Emp', 5),
  name: left('Name', 25),
  shortName: left('Short name', 10),
  department: left('Dept', 4),
  frequency: left('Freq', 4),
  payType: left('Type', 4),
  status: left('', 10),
});

export function maintainEmployees(desk: Desk): Promise<void> {
  const shared = masterMaintenance(desk, 'employees');
  return maintain(desk.dialogue, {
    ...shared,
    screen: employeeForm,
    form: employeeForm,
    keyLabel: employeeKey.label,
    heading: employeesTable.heading,
    lines: (each) => employeesTable.row({ ...each, status: each.terminated && 'Terminated' }),
    locate: (key) => (/^\d+$/.test(key) ? shared.locate(key) : { present: employeeByKey(desk.files.master, key) }),
    related: {
      Cmd3: ['Taxes', (each) => maintainOwnTaxes(desk, each)],
      Cmd6: ['Ded/ben', (each) => maintainOwnDeductions(desk, each)],
      Cmd7: [
        'Balances',
        (present) =>
          editRecord(desk.dialogue, balancesForm, { present, above: [subjectOf(present)] }, (keyed) =>
            shared.save(keyed, present),
          ),
      ],
    },
  });
}
