import type { Printout } from '../../../printer5322/printout.ts';
import { Table, amounts, count, left, right } from '../../../printer5322/table.ts';
import { sumBalances } from '../model/balances.ts';
import type { Check } from '../model/check.ts';
import type { Payee } from '../model/employee.ts';
import { report, type Heading } from './report.ts';

export const EARNINGS = { report: 'earnings', title: 'YTD and QTD earnings register', number: '41503' };

export const PERIOD_TOTAL = 'Total period';

// The name has a line to itself and runs on over the next columns, as in the brochure.
export const earningsTable = new Table({
  number: right('Emp|number', 6),
  name: left('Employee name', 13),
  department: left('Home|dept', 4),
  period: left('', 3),
  gross: amounts('Gross|earnings', 14),
  taxable: amounts('Gross|taxable', 14),
  sick: amounts('Sick|pay', 10),
  tipsTaxed: amounts('Tips|taxed', 10),
  tipsNotTaxed: amounts('Tips not|taxed', 9),
  fit: amounts('FIT', 12),
  fica: amounts('FICA', 11),
  eic: amounts('EIC', 8),
  weeks: count('Weeks|worked', 6),
});

/** `checks` are those of the period. */
export function earningsReport(heading: Heading, employees: readonly Payee[], checks: readonly Check[]): Printout {
  const blocks = employees.map(({ number, name, department, ytd, qtd }) => [
    ...earningsTable.rows([
      { number, name },
      { department, period: 'YTD', ...ytd },
      { period: 'QTD', ...qtd },
    ]),
    '',
  ]);
  const totals = earningsTable.rows([
    { name: 'Total', period: 'YTD', ...sumBalances(employees.map(({ ytd }) => ytd)), weeks: undefined },
    { name: 'Total', period: 'QTD', ...sumBalances(employees.map(({ qtd }) => qtd)), weeks: undefined },
    { name: PERIOD_TOTAL, ...sumBalances(checks.map((check) => check.amounts)), weeks: undefined },
  ]);
  return report(EARNINGS, heading, [{ heading: earningsTable.heading, blocks: [...blocks, totals] }]);
}
