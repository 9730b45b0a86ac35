// What is reached from the list of employees: one employee's taxes, deductions and opening balances.
import { keysOf } from '../../../../common/lists.ts';
import { within } from '../../../../common/refusal.ts';
import { listed } from '../../../../common/text.ts';
import { read } from '../../../../records/read.ts';
import { caption, type Entry } from '../../../../screens/form-layout.ts';
import { form } from '../../../../screens/form.ts';
import { editRecord, maintain, type Located } from '../../../../screens/maintenance.ts';
import { balances } from '../../model/balances.ts';
import { employee, employeeDeduction, employeeTax, type Employee } from '../../model/employee.ts';
import { deductionCode } from '../../model/fields.ts';
import { employeeOnFile, onFile } from '../../model/master.ts';
import { STATE_AND_LOCAL, type Tax } from '../../model/tax.ts';
import { saveMaster } from '../../operations/maintain.ts';
import { removeEmployeeTax } from '../../operations/remove.ts';
import { deductionLines, deductionsTable, taxLines, taxesTable } from '../../reports/inquiry.ts';
import type { Desk } from '../clerk.ts';
import { codeRow, pickLists } from '../pick-lists.ts';
import { maintainCodes } from './codes.ts';
import { putInPlace } from './master-file.ts';
import { loadPeriodTables } from './taxes.ts';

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

const EXEMPTIONS_HINT = 'How many of each kind the tax has. In Georgia, 1 is personal and 2 dependents';

const taxForm = form(
  { number: '4115a', title: "Employee's state and local taxes" },
  employeeTax,
  [
    'code',
    { field: 'marital', hint: "S or M. Leave it blank for the employee's federal status" },
    ...[0, 1, 2].map((place) => ({
      field: `exemptions.${place}`,
      label: `Exemptions ${place + 1}`,
      hint: EXEMPTIONS_HINT,
    })),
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

const MOST_OFFERED = 12;

function howToStart(file: readonly { code: string; name: string }[], noun: string): string {
  if (file.length === 0) return `None yet, and the company has no ${noun} to give. Cmd 7, then Cmd 2, adds one.`;
  const offered = listed(file.slice(0, MOST_OFFERED).map(({ code, name }) => `${code} (${name})`));
  return `None yet. To add one, key ${offered}. Cmd 7 lists them all.`;
}

export function maintainOwnTaxes(desk: Desk, { number }: Employee): Promise<void> {
  const { files } = desk;
  const owner = (): Employee => employeeOnFile(files.master, number);
  const offered = (): Tax[] => files.master.taxes.filter(({ kind }) => STATE_AND_LOCAL.includes(kind));
  return maintain(desk.dialogue, {
    screen: taxForm,
    form: taxForm,
    subject: subjectOf(owner()),
    keyLabel: 'Tax code',
    keys: { ...pickLists(files).taxes, rows: () => offered().map(codeRow), add: () => loadPeriodTables(desk) },
    whenEmpty: () => howToStart(offered(), 'state or local tax'),
    reachedFrom: 'employees',
    fixed: ['code'],
    heading: taxesTable.heading,
    records: () => owner().taxes,
    lines: (own) => taxLines(files.master, { ...owner(), taxes: [own] }),
    locate: (key) => locateOwn(owner().taxes, 'Tax', files.master.taxes, key),
    save: (own, old) => saveMaster(desk, { employees: [{ ...owner(), taxes: putInPlace(owner().taxes, own, old) }] }),
    remove: ({ code }) => removeEmployeeTax(desk, owner(), code),
  });
}

export function maintainOwnDeductions(desk: Desk, { number }: Employee): Promise<void> {
  const { files } = desk;
  const owner = (): Employee => employeeOnFile(files.master, number);
  const save = (deductions: Employee['deductions']): Promise<void> =>
    saveMaster(desk, { employees: [{ ...owner(), deductions }] });
  return maintain(desk.dialogue, {
    screen: deductionForm,
    form: deductionForm,
    subject: subjectOf(owner()),
    keyLabel: 'Ded/ben code',
    keys: { ...pickLists(files).deductions, add: () => maintainCodes(desk) },
    whenEmpty: () => howToStart(files.master.deductions, 'deduction or benefit code'),
    reachedFrom: 'employees',
    fixed: ['code'],
    heading: deductionsTable.heading,
    records: () => owner().deductions,
    lines: (own) => deductionLines(files.master, { ...owner(), deductions: [own] }),
    locate: (key) => locateOwn(owner().deductions, 'Code', files.master.deductions, key),
    save: (own, old) => save(putInPlace(owner().deductions, own, old)),
    remove: (own) => save(owner().deductions.filter((other) => other !== own)),
  });
}

export function editBalances(desk: Desk, present: Employee): Promise<void> {
  const { openQuarter = 'the quarter of the first pay run' } = desk.files.master.company;
  const above = [`${subjectOf(present)}, in ${openQuarter}`];
  return editRecord(desk.dialogue, balancesForm, { present, above }, (keyed) =>
    saveMaster(desk, { employees: [keyed] }),
  );
}
