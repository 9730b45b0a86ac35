import type { Moment } from '../../../common/dates.ts';
import { sortBy } from '../../../common/lists.ts';
import { ZERO, subtract, sumOf } from '../../../common/money.ts';
import type { Printout } from '../../../printer5322/printout.ts';
import { Table, amounts, left, right } from '../../../printer5322/table.ts';
import { itemName } from '../calc/distribution.ts';
import type { PostedBatch } from '../model/batch.ts';
import { isBenefit, type Check, type Item } from '../model/check.ts';
import type { Deduction } from '../model/codes.ts';
import { inEmployeeOrder } from '../model/issued.ts';
import { batchHeading, report, sideBySide } from './report.ts';

export const DEDUCTIONS = { report: 'deductions', title: 'Deduction and benefit register', number: '41501' };

export const DEDUCTIONS_LABELS = {
  all: 'All deductions and benefits',
  only: 'Ded/Ben:',
  deductions: 'Total deduction amount taken',
  benefits: 'Total benefit amount paid',
} as const;

export const deductionsTable = new Table(
  {
    number: right('Emp|number', 6),
    name: left('Employee name', 25),
    department: left('Home|dept', 4),
    cycle: left('P|C', 1),
    code: left('Ded/Ben|code', 4, 2),
    item: left('Descr', 14),
    limit: amounts('Maximum', 12),
    taken: amounts('Taken', 13),
    notTaken: amounts('Not taken', 12),
    toDate: amounts('To date', 13),
    resets: right('yes', 4, 2),
    advice: right('advice', 10),
  },
  { spans: [['Resetting', 'resets', 'advice']] },
);

export function deductionsReport(posted: PostedBatch, at: Moment, only?: Deduction): Printout {
  const { run } = posted;
  const itemsOf = ({ items }: Check): Item[] => items.filter(({ code }) => !only || code === only.code);
  const blocks = inEmployeeOrder(run.checks).flatMap((check) => {
    const rows = sortBy(itemsOf(check), ({ code }) => code ?? '~').map((item) => ({
      code: item.code,
      item: itemName(run, item),
      limit: item.limit ?? ZERO,
      taken: item.taken,
      notTaken: subtract(item.due, item.taken),
      toDate: item.toDate,
      resets: item.resets ? 'X' : '',
      advice: item.wraps || '',
    }));
    const { number, name, department } = check.payee;
    return rows.length > 0
      ? [[...deductionsTable.rows(sideBySide<object>([{ number, name, department, cycle: check.cycle }], rows)), '']]
      : [];
  });
  const all = run.checks.flatMap(itemsOf);
  const totals = deductionsTable.rows([
    { code: DEDUCTIONS_LABELS.deductions, taken: sumOf(all, (item) => (isBenefit(item) ? undefined : item.taken)) },
    { code: DEDUCTIONS_LABELS.benefits, taken: sumOf(all, (item) => (isBenefit(item) ? item.taken : undefined)) },
  ]);
  const heading = batchHeading(posted, at);
  const subject = [
    ...(heading.subject ?? []),
    only ? `${DEDUCTIONS_LABELS.only} ${only.code} ${only.name}` : DEDUCTIONS_LABELS.all,
  ];
  return report(DEDUCTIONS, { ...heading, subject }, [
    { heading: deductionsTable.heading, blocks: [...blocks, totals] },
  ]);
}
