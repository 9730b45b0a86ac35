// One check in four columns, showing only what is not zero. It is both the payroll report's block and the stub.
import { groupBy } from '../../../common/lists.ts';
import { ZERO, figureText, isAboveZero, negate, sumOf, type Decimal } from '../../../common/money.ts';
import { compose, from, upTo } from '../../../printer5322/line.ts';
import { Table, figures, left, type Column, type Row } from '../../../printer5322/table.ts';
import { itemName } from '../../payroll/calc/distribution.ts';
import { UNTAXED } from '../../payroll/calc/earnings.ts';
import type { PayRun } from '../../payroll/model/batch.ts';
import { isBenefit, type Check } from '../../payroll/model/check.ts';
import { find } from '../../payroll/model/master.ts';
import { FIT_CODE, type TaxKind } from '../../payroll/model/tax.ts';
import { KIND_NAMES } from '../../payroll/reports/register.ts';
import { sideBySide } from '../../payroll/reports/report.ts';
import { WIDTH, money, narrow } from './style.ts';
import { DEDUCTION_LETTERS, PAY_TITLES, Sums, isShown, negativePayOf, type Pair } from './sums.ts';

export const BLOCK_LABELS = { hours: 'HOURS', gross: 'GROSS', net: 'NET PAY' } as const;
export const BLOCK_BALANCES = {
  tips: 'TIPS REPORTED',
  advance: 'ADVANCE BALANCE',
  auxiliary: 'AUX BALANCE',
  vacation: 'VACATION AVAILABLE',
} as const;

const CURRENT_WIDTH = 12;

function marked(heading: string, mark: string, gap: number): Column<Decimal> {
  const column = money(heading, CURRENT_WIDTH - 1, gap);
  return { ...column, width: CURRENT_WIDTH, text: (amount) => column.text(amount) + mark };
}

const COLUMNS = {
  pay: left('', 10),
  hours: figures('Hours', 7, { leadingZero: true }),
  rate: figures('Rate', 7, { leadingZero: true, morePlaces: 1 }),
  gross: money('Gross', 10),
  title: left('', 14, 3),
  current: marked('Current ', ' ', 1),
  // In the same place as `current`: an amount that adds to the net.
  added: marked('', '+', -CURRENT_WIDTH),
  year: money('Year', 11),
};
export const blockTable = new Table(COLUMNS, narrow);
type Cells = Row<typeof COLUMNS>;
const TITLE_COLUMN = 40;

/** On special pay, A is taxable and C is paid after tax. */
const payLetter = (taxable: boolean): string => (taxable ? 'A' : 'C');

function payCells(run: PayRun, { earnings, items, payee }: Check): Cells[] {
  const titled = earnings
    .filter(({ type }) => !UNTAXED.includes(type) && type !== 'tips')
    .map((each) => ({
      ...each,
      title: each.type === 'taxable-adjustment' && each.description ? `${each.description} A` : PAY_TITLES[each.type],
    }));
  const pay = [...groupBy(titled, ({ title, rate }) => `${title ?? ''} ${rate.toFixed()}`).values()].map((same) => {
    const [hours, rate = ZERO] = [sumOf(same, (each) => each.hours), same[0]?.rate];
    return {
      pay: same[0]?.title,
      hours: hours.isZero() ? undefined : hours,
      rate: rate.isZero() ? undefined : rate,
      gross: sumOf(same, ({ amount }) => amount),
    };
  });
  const benefits = items
    .filter(isBenefit)
    .map((item) => ({ pay: `${itemName(run, item)} ${payLetter(item.taxable)}`, gross: item.taken }));
  const vacation = `${BLOCK_BALANCES.vacation} ${figureText(payee.vacationAvailable, { leadingZero: true }).padStart(8)} Hrs`;
  const balances: Cells[] = [
    { pay: BLOCK_BALANCES.tips, gross: sumOf(earnings, ({ type, amount }) => (type === 'tips' ? amount : undefined)) },
    { pay: BLOCK_BALANCES.advance, gross: payee.advanceBalance },
    { pay: BLOCK_BALANCES.auxiliary, gross: payee.auxiliaryBalance },
  ].filter(({ gross }) => !gross.isZero());
  if (!payee.vacationAvailable.isZero()) balances.push({ pay: vacation });
  return [
    ...pay.filter(({ hours, gross }) => hours ?? !gross.isZero()),
    ...benefits,
    ...(balances.length > 0 ? [{}, ...balances] : []),
  ];
}

/** With EIC there is still a check, so the net is what it pays and the balance is shown apart. */
const showsNegativeNet = (run: PayRun, check: Check): boolean =>
  check.kind !== 'reversal' && check.net.isZero() && isAboveZero(negativePayOf(run, check).owing);

function amountCells(run: PayRun, check: Check): Cells[] {
  const [now, year] = [Sums.current([check]), Sums.year([check.payee])];
  const pair = (title: string, of: (sums: Sums) => Decimal): Cells & Pair => ({
    title,
    current: of(now),
    year: of(year),
  });
  const taxes = (kind: TaxKind): Cells[] =>
    run.taxes.filter((tax) => tax.kind === kind).map(({ code, name }) => pair(name, (sums) => sums.tax(code)));
  const special = check.items
    .filter((item) => !isBenefit(item) && item.code === undefined)
    .map((item) => ({
      title: item.type === 'deduction' ? `${itemName(run, item)} ${item.taxable ? 'A' : 'B'}` : PAY_TITLES[item.type],
      current: item.taken,
    }));
  const untaxed = check.earnings
    .filter(({ type }) => UNTAXED.includes(type))
    .map(({ type, description, amount }) => ({
      title: description ? `${description} C` : PAY_TITLES[type],
      added: amount,
    }));
  const change = showsNegativeNet(run, check) ? negate(negativePayOf(run, check).recovered) : check.carried;
  const carried = isAboveZero(change) ? { added: change } : { current: negate(change) };
  return [
    pair(BLOCK_LABELS.hours, (sums) => sums.hours()),
    pair(BLOCK_LABELS.gross, (sums) => sums.gross),
    pair(find(run.taxes, FIT_CODE)?.name ?? 'FED TAX', (sums) => sums.balances.fit),
    ...taxes('state'),
    pair('FICA TAX', (sums) => sums.balances.fica),
    ...taxes('sdi'),
    ...taxes('local'),
    ...run.deductions.flatMap(({ code, name }) =>
      DEDUCTION_LETTERS.map(([type, letter]) => pair(`${name} ${letter}`, (sums) => sums.item(type, code))),
    ),
    ...special,
    ...untaxed,
    { title: 'NEGATIVE PAY', ...carried },
    { title: 'EIC', added: now.balances.eic, year: year.balances.eic },
  ].filter((cells: Cells) => isShown({ current: cells.current ?? cells.added, year: cells.year }));
}

export function employeeBlock(run: PayRun, check: Check, number: number | undefined): string[] {
  const { payee, kind, net } = check;
  const { owing } = negativePayOf(run, check);
  const carriedForward = { pay: 'no pay, balance carried forward', current: negate(owing) };
  const netRows = showsNegativeNet(run, check)
    ? [{ ...carriedForward, title: BLOCK_LABELS.net }]
    : [
        { title: BLOCK_LABELS.net, current: net },
        ...(kind !== 'reversal' && isAboveZero(owing) ? [{ ...carriedForward, title: 'BALANCE' }] : []),
      ];
  return [
    ...compose(WIDTH, [
      from(0, payee.name),
      upTo(37, `ID ${payee.number}`),
      from(TITLE_COLUMN, payee.ssn),
      upTo(WIDTH, `Check # ${number ?? 'none'}`),
    ]),
    ...(kind === 'regular' ? [] : [KIND_NAMES[kind].toUpperCase()]),
    ...blockTable.heading,
    ...blockTable.rows(sideBySide(payCells(run, check), amountCells(run, check))),
    '',
    ...blockTable.rows(netRows),
  ];
}
