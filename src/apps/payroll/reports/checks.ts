// IBM's form: an earnings statement above, the check below.
import { shortDate } from '../../../common/dates.ts';
import { certain, gathered, groupBy } from '../../../common/lists.ts';
import { ZERO, add, figureText, negate, subtract, sumOf, type Decimal } from '../../../common/money.ts';
import { BoxedForm, box, preprint } from '../../../printer5322/boxed-form.ts';
import { printout } from '../../../printer5322/printout.ts';
import { Table, amounts, figures, left, type Row } from '../../../printer5322/table.ts';
import { itemName } from '../calc/distribution.ts';
import type { PayRun, PrintedForm } from '../model/batch.ts';
import { deductionsOf, hoursOf, isBenefit, payOf, taxOf, type Check } from '../model/check.ts';
import { PAY_NAMES, WORKED } from '../model/line.ts';
import { find } from '../model/master.ts';
import type { TaxKind } from '../model/tax.ts';
import { protectedAmount, type Stationery } from './stationery.ts';

/** Lines for earnings, and for deductions and benefits. Any more are added together on the last. */
const ITEM_LINES = 10;

const form = new BoxedForm(
  { name: 'IBM check and earnings statement forms', lines: 51 },
  {
    company: box('Earnings statement', 1, 1, 43),
    period: box('', 1, 44, 25),
    statementNumber: box('', 1, 69, 15),
    employee: box('Employee', 3, 1, 83, 4),
    earnings: box('Earnings and benefits', 7, 1, 36, ITEM_LINES + 3),
    items: box('Deductions and benefits', 7, 37, 47, ITEM_LINES + 3),
    federal: box('Federal taxes', 20, 1, 36, 6),
    otherTaxes: box('State and local taxes', 20, 37, 47, 6),
    footing: box('This check', 26, 1, 83, 3),
    payer: box('', 31, 1, 43, 5),
    date: box('Check date', 35, 46, 10),
    number: box('Check no.', 35, 56, 10),
    amount: box('Check amount', 35, 66, 18),
    payee: box('Pay to the order of', 39, 1, 43, 5),
    notice: box('Authorized signature', 42, 46, 38),
  },
  [
    preprint('perforation', '', 30, 0, 85),
    preprint('serial', '', 32, 72, 12),
    preprint('stamp', 'SPECIMEN - NOT NEGOTIABLE', 46, 1, 83),
  ],
);

const EARNINGS = { name: left('Earnings', 12), hours: figures('Hours', 8), amount: amounts('Amount', 12) };
const ITEMS = {
  name: left('Description', 11),
  deducted: amounts('Deduction', 10),
  paid: amounts('Benefit', 10),
  toDate: amounts('To date', 11),
};
const earningsTable = new Table(EARNINGS);
const itemsTable = new Table(ITEMS);
const employeeTable = new Table({
  number: left('Emp no.', 7),
  name: left('Employee name', 25),
  ssn: left('Soc sec no.', 11, 2),
  department: left('Home dept', 9, 2),
});
const taxTable = new Table({ name: left('', 8), now: amounts('Current', 12), year: amounts('Year to date', 12) });
const footingTable = new Table({
  gross: amounts('Gross', 13),
  taxes: amounts('Less taxes', 13),
  deductions: amounts('Less deductions', 18),
  eic: amounts('Plus EIC', 13),
  net: amounts('Net pay', 18),
});

/** The rows under their heading, padded so that the total is always on the same line. */
function panel<Cells extends { name?: string | number }>(
  table: {
    heading: readonly string[];
    row(cells: Cells): string[];
    rows(rows: Cells[]): string[];
    total(rows: Cells[]): Cells;
  },
  rows: Cells[],
  total: Cells,
): string[] {
  let lines = table.rows(rows);
  for (let kept = ITEM_LINES - 1; lines.length > ITEM_LINES; kept--) {
    lines = table.rows([
      ...rows.slice(0, kept),
      { ...table.total(rows.slice(kept)), toDate: undefined, name: 'All other' },
    ]);
  }
  while (lines.length < ITEM_LINES) lines.push('');
  return table.heading.concat(lines, table.row(total));
}

function earningsPanel(run: PayRun, check: Check): string[] {
  const paid = groupBy(
    check.earnings.filter(({ type }) => type !== 'tips'),
    ({ type }) => type,
  );
  const rows: Row<typeof EARNINGS>[] = [...paid].map(([type, earnings]) => {
    const hours = sumOf(earnings, (each) => each.hours);
    return {
      name: PAY_NAMES[type],
      hours: hours.isZero() ? undefined : hours,
      amount: sumOf(earnings, (each) => each.amount),
    };
  });
  rows.push(...check.items.filter(isBenefit).map((item) => ({ name: itemName(run, item), amount: item.taken })));
  const hours = hoursOf(check);
  return panel(earningsTable, rows, {
    name: 'Gross',
    hours: hours.isZero() ? undefined : hours,
    amount: check.amounts.gross,
  });
}

function itemsPanel(run: PayRun, check: Check): string[] {
  const rows: Row<typeof ITEMS>[] = check.items.map((item) => ({
    name: itemName(run, item),
    [isBenefit(item) ? 'paid' : 'deducted']: item.taken,
    toDate: item.toDate,
  }));
  if (!check.carried.isZero())
    rows.unshift({ name: 'Negative pay', deducted: negate(check.carried), toDate: check.payee.negativePay });
  const { deducted = ZERO, paid } = itemsTable.total(rows);
  return panel(itemsTable, rows, { name: 'Total', deducted, paid });
}

/** The rates at which hours were reported. A rate that differs from line to line shows as the first. */
const ratesLine = ({ earnings }: Check): string =>
  gathered(WORKED, (type) => {
    const rate = earnings.find((each) => each.type === type && !each.rate.isZero())?.rate;
    return rate ? [`${PAY_NAMES[type]} rate ${figureText(rate, { places: 3 })}`] : [];
  }).join('    ');

function statement(run: PayRun, check: Check, { number, date }: PrintedForm): string[] {
  const { payee, amounts: now, net } = check;
  const { ytd } = payee;
  const otherTax = (name: string, kind: TaxKind): { name: string; now: Decimal; year: Decimal } => ({
    name,
    now: taxOf(check, kind),
    year: sumOf(payee.taxes, (own) => (find(run.taxes, own.code)?.kind === kind ? own.ytd.tax : undefined)),
  });
  const federal = (
    name: string,
    key: 'gross' | 'fit' | 'fica' | 'eic',
  ): { name: string; now: Decimal; year: Decimal } => ({ name, now: now[key], year: ytd[key] });
  const tips = { name: 'Tips', now: payOf(check, 'tips'), year: add(ytd.tipsTaxed, ytd.tipsNotTaxed) };
  const taxes = add(now.fica, taxOf(check, 'federal', 'state', 'sdi', 'local'));
  const isVoid = net.isZero();
  return form.fill({
    company: run.company.name,
    period: `Period ending ${shortDate(run.periodEnding)}`,
    statementNumber: `Check ${number}`,
    employee: [...employeeTable.heading, ...employeeTable.row(payee), ratesLine(check)],
    earnings: earningsPanel(run, check),
    items: itemsPanel(run, check),
    federal: [
      ...taxTable.heading,
      ...taxTable.rows([
        federal('Gross', 'gross'),
        federal('FIT', 'fit'),
        federal('FICA', 'fica'),
        federal('EIC', 'eic'),
      ]),
    ],
    otherTaxes: [
      ...taxTable.heading,
      ...taxTable.rows([
        otherTax('State', 'state'),
        otherTax('SDI', 'sdi'),
        otherTax('Local', 'local'),
        ...(tips.year.isZero() ? [] : [tips]),
      ]),
    ],
    footing: [
      ...footingTable.heading,
      ...footingTable.row({
        gross: now.gross,
        eic: now.eic,
        taxes,
        deductions: subtract(deductionsOf(check), check.carried),
        net,
      }),
    ],
    payer: [run.company.name, ...run.company.address],
    date: shortDate(date),
    number: String(number),
    amount: isVoid ? '*** VOID ***' : protectedAmount(net),
    payee: [payee.name, ...payee.address],
    notice: isVoid ? 'VOID VOID VOID VOID VOID VOID VOID' : '',
  });
}

export const ibmStationery: Stationery = {
  name: form.paper.name,
  takesDeposits: false,
  formCount: () => 1,
  print(run, forms) {
    const pages = forms.map((each) => statement(run, certain(run.checks[each.check ?? -1], 'The check'), each));
    return {
      ...printout('checks', 'Checks and earnings statements', form.paper, pages),
      serials: forms.map(({ number }) => number),
      company: run.company.name,
      batch: run.batch,
    };
  },
  alignmentTest() {
    const marks = { company: 'ALIGNMENT TEST', date: 'XX/XX/XX', number: 'XXXXXX', amount: '*** VOID ***' };
    return printout('alignment', 'Alignment test', form.paper, [
      form.fill({ ...marks, statementNumber: 'Check XXXXXX', payee: 'X'.repeat(25) }),
    ]);
  },
};
