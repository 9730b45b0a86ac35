// A register's figures in the form that every report shares.
import { PAY_NAMES, type PayType } from '../../apps/payroll/model/line.ts';
import { SUMMARY_TABLES, TOTALS_LABELS, departmentTable } from '../../apps/payroll/reports/register-totals.ts';
import { REGISTER_LABELS } from '../../apps/payroll/reports/register.ts';
import { fromKeys, keysOf } from '../../common/lists.ts';
import type { PaperCheck, PaperDepartment, PaperEarning, PaperItem, PaperRegister } from '../paper.ts';
import { ONE_AMOUNT, headingsOf, type Block, type Row } from './blocks.ts';

const PAY_HEADINGS = { hours: 'hours', rate: 'rate', amount: 'pay' };
const TOTAL_HEADINGS = {
  gross: REGISTER_LABELS.gross,
  totalTaken: REGISTER_LABELS.totalTaken,
  net: REGISTER_LABELS.net,
};
const DEPARTMENT_HEADINGS = headingsOf(departmentTable);
const SUMMARY_HEADINGS = fromKeys(keysOf(SUMMARY_TABLES), (table) => headingsOf(SUMMARY_TABLES[table]));

function payRow({ type, line, hours, rate, amount }: PaperEarning): Row {
  const name = PAY_NAMES[type as PayType];
  return { kind: `pay ${name}`, role: type, line, title: name, headings: PAY_HEADINGS, cells: { hours, rate, amount } };
}

const itemRow = (
  kind: string,
  { code, name, fold, amount }: Omit<PaperItem, 'oneTime'>,
  title = name ?? code ?? '',
): Row => ({ kind, code, name, fold, title, headings: ONE_AMOUNT, cells: { amount } });

function checkBlock(check: PaperCheck): Block {
  const { employee, number, name, kind, gross, totalTaken, net } = check;
  const rows = [
    ...check.earnings.map(payRow),
    ...check.benefits.map((item) => itemRow('benefit', item)),
    ...check.taken.map((item) => itemRow('taken', item)),
    ...check.notTaken.map((item) => itemRow('not taken', item, `${item.name} not taken`)),
    { kind: 'totals', title: '', headings: TOTAL_HEADINGS, cells: { gross, totalTaken, net } },
  ];
  return { kind: 'check', employee, check: number, name, variant: kind, rows };
}

const departmentBlock = (department: PaperDepartment): Block => ({
  kind: 'department',
  code: department.code,
  name: department.name,
  rows: (['hours', 'earnings'] as const).map((kind) => ({
    kind,
    title: `${TOTALS_LABELS[kind]},`,
    headings: DEPARTMENT_HEADINGS,
    cells: department[kind],
  })),
});

export const registerBlocks = ({ checks, departments, summary }: PaperRegister): Block[] => [
  ...checks.map(checkBlock),
  ...departments.map(departmentBlock),
  {
    kind: 'totals',
    rows: keysOf(summary).map((kind) => ({ kind, title: '', headings: SUMMARY_HEADINGS[kind], cells: summary[kind] })),
  },
];
