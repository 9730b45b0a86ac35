import { listed } from '../../../../common/text.ts';
import { Table, left, right } from '../../../../printer5322/table.ts';
import { read } from '../../../../records/read.ts';
import { caption } from '../../../../screens/form-layout.ts';
import { STAY, type Form } from '../../../../screens/form.ts';
import { bright, type Line } from '../../../../screens/frame.ts';
import { maintain } from '../../../../screens/maintenance.ts';
import * as messages from '../../messages/set-up.ts';
import { LEAVE_FIELDS, employee, employeeTax, type Employee } from '../../model/employee.ts';
import { find, type MasterFiles } from '../../model/master.ts';
import { unmetNeeds } from '../../model/needs.ts';
import { saveMaster } from '../../operations/maintain.ts';
import type { Desk } from '../clerk.ts';
import { employeeByKey, employeeKey } from '../find-employee.ts';
import { pickLists } from '../pick-lists.ts';
import { proposeSetUp } from '../set-up/proposals.ts';
import { maintainDepartments } from './codes.ts';
import { ADDRESS_FIELDS } from './company.ts';
import { editBalances, maintainOwnDeductions, maintainOwnTaxes } from './employee-records.ts';
import { masterMaintenance } from './master-file.ts';

const NEEDED_ON_PAGE_1 = 'Needed: name, soc sec no., department, frequency, pay type, and rate or salary';

const employeeForm: Form<Employee> = {
  number: '4115',
  title: 'Employees',
  record: employee,
  pages: [
    {
      columns: [
        [
          'number',
          'name',
          'shortName',
          'ssn',
          ...ADDRESS_FIELDS,
          'occupation',
          'hired',
          'terminated',
          caption(),
          caption(),
          caption(NEEDED_ON_PAGE_1),
        ],
        [
          { field: 'department', hint: 'The home department. Cmd 7 lists them, and can add one' },
          { field: 'frequency', hint: 'WK weekly, BW biweekly, SM semimonthly, MO monthly' },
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
          { field: 'marital', hint: 'S single or M married, as on the W-4' },
          { field: 'exemptions', hint: 'The number claimed on the W-4' },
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
        [
          ...LEAVE_FIELDS,
          caption(),
          'advanceBalance',
          'auxiliaryBalance',
          'negativePay',
          caption(),
          caption('Needed here: only marital status'),
        ],
      ],
    },
  ],
};

const employeesTable = new Table({
  number: right('Emp', 5),
  name: left('Name', 25),
  shortName: left('Short name', 10),
  department: left('Dept', 4),
  frequency: left('Freq', 4),
  payType: left('Type', 4),
  status: left('', 10),
});

async function addEmployee(desk: Desk, keyed: Employee): Promise<void> {
  const { company, taxes } = desk.files.master;
  const home = keyed.contractor ? undefined : find(taxes, company.homeState);
  await saveMaster(desk, { employees: [{ ...keyed, taxes: home ? [read(employeeTax, { code: home.code })] : [] }] });
  if (home) desk.notify(messages.gotHomeTax(keyed.number, home.code));
  else if (!keyed.contractor && taxes.some(({ kind }) => kind === 'state'))
    desk.notify(messages.noStateTaxYet(keyed.number));
}

function needsLines(master: MasterFiles): Line[] {
  const needs = unmetNeeds(master);
  const lines = [
    `First the company needs ${listed(needs, 'and')}.`,
    'Cmd 2 proposes what it lacks, and comes back to what is keyed here.',
  ];
  return needs.length > 0 ? lines.map(bright) : [];
}

export function maintainEmployees(desk: Desk): Promise<void> {
  const { dialogue, files } = desk;
  const shared = masterMaintenance(desk, 'employees');
  let needs: Line[] = [];
  /** Runs a job from the employee's form, after which the company may need less. */
  async function aside(job: (desk: Desk) => Promise<unknown>): Promise<typeof STAY> {
    await dialogue.runJob(() => job(desk));
    needs = needsLines(files.master);
    return STAY;
  }
  return maintain(dialogue, {
    ...shared,
    screen: employeeForm,
    form: employeeForm,
    keyLabel: employeeKey.label,
    heading: employeesTable.heading,
    whenEmpty: () => 'None on file yet. To add one, key a number for the employee, such as 1.',
    lines: (each) => employeesTable.row({ ...each, status: each.terminated && 'Terminated' }),
    locate: (key) => (/^\d+$/.test(key) ? shared.locate(key) : { present: employeeByKey(files.master, key) }),
    extras() {
      needs = needsLines(files.master);
      return {
        below: () => needs,
        commands: needs.length > 0 ? { Cmd2: ['Set up', () => aside(proposeSetUp)] } : {},
        lists: { department: { ...pickLists(files).departments, add: () => aside(maintainDepartments) } },
      };
    },
    save: (keyed, present) => (present ? shared.save(keyed, present) : addEmployee(desk, keyed)),
    related: {
      Cmd3: ['Taxes', (each) => maintainOwnTaxes(desk, each)],
      Cmd6: ['Ded/ben', (each) => maintainOwnDeductions(desk, each)],
      Cmd7: ['Balances', (each) => editBalances(desk, each)],
    },
  });
}
