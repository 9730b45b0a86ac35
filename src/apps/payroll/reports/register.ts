import type { Moment } from '../../../common/dates.ts';
import { figureText, negate, subtract } from '../../../common/money.ts';
import { messageLine } from '../../../common/refusal.ts';
import { wrap } from '../../../common/text.ts';
import type { Block } from '../../../printer5322/pages.ts';
import type { Printout } from '../../../printer5322/printout.ts';
import { Table, figures, left, right, type Row } from '../../../printer5322/table.ts';
import { itemName } from '../calc/distribution.ts';
import { WARNINGS } from '../messages/batch.ts';
import type { PayRun } from '../model/batch.ts';
import { isBenefit, type Check, type Earning, type Item } from '../model/check.ts';
import { inEmployeeOrder } from '../model/issued.ts';
import { PAID_BY_THE_HOUR, PAY_NAMES, PAY_TYPES } from '../model/line.ts';
import { find } from '../model/master.ts';
import { FICA_CODE } from '../model/tax.ts';
import { departmentSection, summarySection } from './register-totals.ts';
import { report, sideBySide } from './report.ts';

export const REGISTER = { report: 'register', title: 'Register', number: '41402' };

export const REGISTER_LABELS = {
  gross: 'Gross earnings',
  totalTaken: 'Total ded/ben',
  net: 'Net pay',
  negativePay: 'Negative pay',
  notTaken: 'Not taken:',
  voided: 'Void check forms, not to be issued:',
} as const;

const COLUMNS = {
  number: right('Emp|number', 6),
  name: left('Employee name', 25),
  cycle: left('P|C', 1),
  home: left('Home|dept', 4),
  check: right('Check|no.', 6),
  line: right('line', 5),
  department: left('dept', 4),
  type: right('typ', 3),
  pay: left('descr', 8),
  hours: figures('hours', 7),
  shift: left('shf', 1),
  rate: figures('rate', 8, { places: 3 }),
  preCalculated: left('pre', 1),
  amount: figures('amount', 10),
  code: left('code', 4, 2),
  item: left('descr', 10),
  oneTime: left('adj', 1),
  taken: figures('amount', 10),
};
export const registerTable = new Table(COLUMNS, {
  spans: [
    ['Earnings', 'line', 'amount'],
    ['Ded/Ben', 'code', 'taken'],
  ],
});
type Cells = Row<typeof COLUMNS>;

export const KIND_NAMES = { manual: 'Manual check', payoff: 'Payoff check', reversal: 'Reversal check' } as const;

function earningCells({ type, line, department, shift, hours, rate, amount, basis }: Earning): Cells {
  const [byTheHour, isDifferential] = [PAID_BY_THE_HOUR.includes(type), type === 'differential'];
  return {
    line,
    department,
    type: PAY_TYPES[type],
    pay: PAY_NAMES[type],
    hours: byTheHour ? hours : undefined,
    shift: byTheHour || isDifferential ? shift : undefined,
    rate: byTheHour || isDifferential ? rate : undefined,
    preCalculated: byTheHour && basis === 'keyed-amount' ? 'X' : '',
    amount,
  };
}

const itemCells = (run: PayRun, item: Item): Cells => ({
  // A special deduction has no code, which leaves more room for its description.
  code: item.code ?? itemName(run, item),
  item: item.code && itemName(run, item),
  oneTime: item.line === undefined ? '' : 'X',
});

function takenCells(run: PayRun, check: Check): Cells[] {
  const taxes = check.taxes
    .filter(({ method }) => method !== 'exempt')
    .map(({ code, kind, taken }) => ({
      kind,
      code,
      item: find(run.taxes, code)?.name,
      taken: kind === 'eic' ? negate(taken) : taken,
    }));
  const paysFica = check.ficaParts.length > 0 || !check.amounts.fica.isZero();
  return [
    ...taxes.filter(({ kind }) => kind === 'federal'),
    ...(paysFica ? [{ code: FICA_CODE, item: 'FICA', taken: check.amounts.fica }] : []),
    ...taxes.filter(({ kind }) => kind !== 'federal'),
    ...check.items.filter((item) => !isBenefit(item)).map((item) => ({ taken: item.taken, ...itemCells(run, item) })),
    ...(check.carried.isZero() ? [] : [{ code: REGISTER_LABELS.negativePay, taken: negate(check.carried) }]),
  ];
}

function notes(run: PayRun, { warnings, taxes, items, amounts }: Check): string[] {
  if (warnings.length === 0) return [];
  const short = [
    ...taxes.map(({ code, due, taken }) => ({ name: find(run.taxes, code)?.name ?? code, rest: subtract(due, taken) })),
    { name: 'FICA on tips', rest: amounts.ficaNotPaid },
    ...items.map((item) => ({ name: itemName(run, item), rest: subtract(item.due, item.taken) })),
  ].filter(({ rest }) => !rest.isZero());
  return [
    ...warnings.map((warning) => messageLine(WARNINGS[warning])),
    ...short.map(({ name, rest }) => `        ${REGISTER_LABELS.notTaken} ${name} ${figureText(rest)}`),
  ].flatMap((name) => registerTable.row({ name }));
}

function checkBlock(run: PayRun, check: Check): Block {
  const { payee, kind, amounts, net } = check;
  const who: Cells[] = [
    { number: payee.number, name: payee.name, cycle: check.cycle, home: payee.department, check: check.number },
  ];
  if (kind !== 'regular') who.push({ name: KIND_NAMES[kind] });
  const earnings = (tips: boolean): Cells[] =>
    check.earnings.filter(({ type }) => (type === 'tips') === tips).map(earningCells);
  // A benefit is a part of the gross, so its amount stands with the earnings and both columns foot.
  const benefits = check.items
    .filter(isBenefit)
    .map((item) => ({
      line: item.line,
      type: PAY_TYPES.benefit,
      pay: PAY_NAMES.benefit,
      amount: item.taken,
      ...itemCells(run, item),
    }));
  return [
    ...registerTable.rows([...sideBySide(who, earnings(false), takenCells(run, check)), ...benefits]),
    ...notes(run, check),
    '',
    ...registerTable.row({
      pay: REGISTER_LABELS.gross,
      amount: amounts.gross,
      code: REGISTER_LABELS.totalTaken,
      taken: subtract(amounts.gross, net),
    }),
    // Tips are taxed but not paid, so they come after the gross.
    ...registerTable.rows(sideBySide(earnings(true), [{ code: REGISTER_LABELS.net, taken: net }])),
    '',
  ];
}

export function registerReport(run: PayRun, at: Moment): Printout {
  const { company, batch, session, periodEnding, checkDate, voided } = run;
  const subject = [`Batch - ${batch}  Session - ${session}`];
  const voidNotice = voided.length > 0 ? [wrap(`${REGISTER_LABELS.voided} ${voided.join(', ')}`, 132)] : [];
  return report(
    REGISTER,
    {
      company,
      at,
      batch,
      subject,
      dates: [
        ['Period ending', periodEnding],
        ['Check date', checkDate],
      ],
    },
    [
      { heading: registerTable.heading, blocks: inEmployeeOrder(run.checks).map((check) => checkBlock(run, check)) },
      departmentSection(run),
      summarySection(run),
      { blocks: voidNotice, continues: true },
    ],
  );
}
