// The master files on paper.
import type { Moment } from '../../../common/dates.ts';
import { chunks } from '../../../common/lists.ts';
import { sumOf } from '../../../common/money.ts';
import { compose, from } from '../../../printer5322/line.ts';
import type { Block } from '../../../printer5322/pages.ts';
import { STOCK_PAPER, type Printout } from '../../../printer5322/printout.ts';
import { Table, amounts, figures, left, right } from '../../../printer5322/table.ts';
import { group, omit, type Field } from '../../../records/field.ts';
import { leaves } from '../../../records/paths.ts';
import { balances } from '../model/balances.ts';
import { company } from '../model/company.ts';
import { LEAVE_FIELDS, employee, type Employee } from '../model/employee.ts';
import { LEAVE, PAY_NAMES } from '../model/line.ts';
import type { MasterFiles } from '../model/master.ts';
import { tax, taxTable, type Tax } from '../model/tax.ts';
import { deductionLines, deductionsTable, taxLines, taxesTable } from './inquiry.ts';
import { report } from './report.ts';

export type Listing = (master: MasterFiles, at: Moment) => Printout;

const INDENT = 7;
const LABEL_WIDTH = 19;
const indented = (lines: readonly string[]): string[] => lines.map((line) => ' '.repeat(INDENT) + line);

/** Each field that has a value, under the label that it has on the screen. */
function fieldLines<Value>(record: Field<Value>, value: Value, across: number): string[] {
  const width = Math.floor((STOCK_PAPER.columns - INDENT) / across);
  const shown = leaves(record, value, 'keyed').filter(({ text }) => text !== '');
  return chunks(shown, across).flatMap((row) =>
    compose(
      STOCK_PAPER.columns,
      row.map(({ field, text }, place) => from(INDENT + place * width, field.label.padEnd(LABEL_WIDTH) + text)),
    ),
  );
}

const listing =
  (
    name: string,
    title: string,
    number: string,
    blocks: (master: MasterFiles) => Block[],
    heading: readonly string[] = [],
  ): Listing =>
  (master, at) =>
    report({ report: name, title, number }, { company: master.company, at }, [{ heading, blocks: blocks(master) }]);

const codes = new Table({
  code: left('Code', 4),
  name: left('Description', 11),
  account: left('Account', 8),
  kind: left('Kind', 9),
  yearly: left('Cleared each year', 17),
});
const departments = new Table({
  code: left('Code', 4),
  name: left('Description', 11),
  account: left('Labor account', 13),
});
const jobs = new Table({ number: right('Job', 5), name: left('Job name', 30) });
const brackets = new Table(
  {
    over: amounts('Over', 12),
    base: figures('Base tax', 14, { commas: true, morePlaces: 2 }),
    percent: figures('Percent', 9, { places: 1, morePlaces: 3 }),
  },
  { indent: INDENT },
);
const leave = new Table({
  type: left('Hours', 8),
  accrual: figures('Accrued|a check', 9),
  taken: figures('Taken|this year', 10),
  available: figures('Available', 10),
});
const taxBalances = new Table({
  code: left('Code', 4),
  ytdTaxable: amounts('YTD taxable', 13),
  ytdTax: amounts('YTD tax', 13),
  qtdTaxable: amounts('QTD taxable', 13),
  qtdTax: amounts('QTD tax', 13),
});

const companyHead = group('Company', omit(company, 'checkBody'));
const taxHead = group('Tax', omit(tax, 'code', 'name', 'tables'));
const tableHead = group('Table', omit(taxTable, 'brackets'));

const taxBlocks = (each: Tax): Block[] => [
  [`${each.code.padEnd(INDENT)}${each.name}`, ...fieldLines(taxHead, each, 3), ''],
  ...each.tables.map((table) => [
    ...indented([`${each.code} ${table.frequency ? '' : 'annual '}table`]),
    ...fieldLines(tableHead, table, 3),
    ...brackets.heading,
    ...brackets.rows(table.brackets),
    '',
  ]),
];

const employeeHead = group(
  'Employee',
  omit(
    employee,
    'number',
    'name',
    'address',
    'ytd',
    'qtd',
    'taxes',
    'deductions',
    'yearSums',
    'excluded',
    'medicareNotPaid',
    ...LEAVE_FIELDS,
  ),
);

function employeeBlock(master: MasterFiles, each: Employee): Block {
  const under = (heading: readonly string[], rows: string[]): string[] =>
    rows.length > 0 ? ['', ...indented([...heading, ...rows])] : [];
  const hours = LEAVE.map((type) => ({
    type: PAY_NAMES[type],
    accrual: each[`${type}Accrual`],
    taken: sumOf(each.yearSums, (sum) => (sum.type === type ? sum.hours : undefined)),
    available: each[`${type}Available`],
  }));
  const taxes = each.taxes.map(({ code, ytd, qtd }) => ({
    code,
    ytdTaxable: ytd.taxable,
    ytdTax: ytd.tax,
    qtdTaxable: qtd.taxable,
    qtdTax: qtd.tax,
  }));
  return [
    `${String(each.number).padEnd(INDENT)}${[each.name, ...each.address.filter(Boolean)].join(', ')}`,
    ...fieldLines(employeeHead, each, 3),
    ...under(leave.heading, leave.rows(hours)),
    ...['', ...indented(['Year to date']), ...fieldLines(balances, each.ytd, 4)],
    ...[...indented(['Quarter to date']), ...fieldLines(balances, each.qtd, 4)],
    ...under(taxesTable.heading, taxLines(master, each)),
    ...under(taxBalances.heading, taxBalances.rows(taxes)),
    ...under(deductionsTable.heading, deductionLines(master, each)),
    '',
  ];
}

export const LISTINGS = {
  company: listing('company-list', 'Company listing', '4111', (master) => [fieldLines(companyHead, master.company, 2)]),
  departments: listing(
    'department-list',
    'Department listing',
    '4112',
    (master) => master.departments.map((each) => departments.row(each)),
    departments.heading,
  ),
  deductions: listing(
    'code-list',
    'Deduction and benefit code listing',
    '4113',
    (master) => master.deductions.map((each) => codes.row({ ...each, yearly: each.yearly ? 'Y' : 'N' })),
    codes.heading,
  ),
  taxes: listing('tax-list', 'Tax table listing', '4114', (master) => master.taxes.flatMap(taxBlocks)),
  employees: listing('employee-list', 'Employee listing', '4115', (master) =>
    master.employees.map((each) => employeeBlock(master, each)),
  ),
  jobs: listing(
    'job-list',
    'Job name listing',
    '4116',
    (master) => master.jobs.map((each) => jobs.row(each)),
    jobs.heading,
  ),
} as const;
