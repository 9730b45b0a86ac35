// The totals of a department or of the company, for the bookkeeper's entries.
import { add, decimal, negate, subtract, sum, sumOf, type Decimal } from '../../../common/money.ts';
import { centered, compose } from '../../../printer5322/line.ts';
import type { Section } from '../../../printer5322/pages.ts';
import { Table, figures, left, type Row } from '../../../printer5322/table.ts';
import { controlAccounts } from '../../payroll/calc/distribution.ts';
import { EARNED } from '../../payroll/calc/earnings.ts';
import type { PayRun } from '../../payroll/model/batch.ts';
import type { Check } from '../../payroll/model/check.ts';
import type { Payee } from '../../payroll/model/employee.ts';
import type { PayType } from '../../payroll/model/line.ts';
import { find } from '../../payroll/model/master.ts';
import { FIT_CODE, type TaxKind } from '../../payroll/model/tax.ts';
import { WIDTH, money, narrow, type Styled } from './style.ts';
import { DEDUCTION_LETTERS, PAY_TITLES, Sums, isShown, negativePayOf, type Pair } from './sums.ts';

const COLUMNS = {
  title: left('', 14),
  account: left('', 8),
  currentHours: money('HOURS', 11),
  current: money('GROSS', 13),
  yearHours: money('HOURS', 13),
  year: money('GROSS', 15),
};
export const totalsTable = new Table(COLUMNS, {
  ...narrow,
  spans: [
    ['CURRENT', 'currentHours', 'current'],
    ['YEAR TO DATE', 'yearHours', 'year'],
  ],
});
type Cells = Row<typeof COLUMNS>;

/** These print without their decimals, if they have none. */
export const STANDING_LABELS = {
  advances: 'ADVANCES',
  auxiliary: 'AUX BALANCES',
  vacation: 'ACCRUED VACATION',
} as const;
export const TAX_BASIS = 'TAX BASIS:';

const counts = new Table(
  { title: left('', 18), figure: figures('', 12, { places: 0, morePlaces: 2, leadingZero: true }) },
  narrow,
);
const basis = new Table(
  { title: left(TAX_BASIS, 35), current: money('CURRENT', 13), year: money('YEAR TO DATE', 29) },
  narrow,
);

const PAY_ROWS: readonly (readonly PayType[])[] = [
  ['regular', 'salary'],
  ...(
    [
      'overtime',
      'premium',
      'vacation',
      'holiday',
      'sick',
      'differential',
      'guarantee',
      'benefit',
      'taxable-adjustment',
    ] as const
  ).map((type) => [type]),
];

export const titleLine = (title: string): string[] => compose(WIDTH, [centered(WIDTH, title)]);

class Totals {
  readonly now: Sums;
  readonly year: Sums;

  constructor(
    readonly run: PayRun,
    readonly checks: readonly Check[],
    readonly payees: readonly Payee[],
  ) {
    this.now = Sums.current(checks);
    this.year = Sums.year(payees);
  }

  pair(title: string, of: (sums: Sums) => Decimal, account?: string): Cells & Pair {
    return { title, account, current: of(this.now), year: of(this.year) };
  }

  /** Hours show only where there are some. */
  withHours(cells: Cells, ...types: PayType[]): Cells {
    const [currentHours, yearHours] = [this.now.hours(...types), this.year.hours(...types)];
    return currentHours.isZero() && yearHours.isZero() ? cells : { ...cells, currentHours, yearHours };
  }

  /** Each body, indented, and then their sum. */
  taxes(kind: TaxKind, title: string): Cells[] {
    const bodies = this.run.taxes.filter(
      (tax) => tax.kind === kind && isShown(this.pair('', (sums) => sums.tax(tax.code))),
    );
    const accounts = new Set(bodies.map(({ account }) => account));
    const shared = accounts.size === 1 ? bodies[0]?.account : undefined;
    const each = bodies.map(({ code, name, account }) => ({
      title: `  ${name}`,
      account: shared ? '' : account,
      currentHours: this.now.tax(code),
      yearHours: this.year.tax(code),
    }));
    return bodies.length > 0
      ? [...each, this.pair(title, (sums) => sumOf(bodies, ({ code }) => sums.tax(code)), shared)]
      : [];
  }
}

function payRows(totals: Totals): Cells[] {
  const pay = PAY_ROWS.map((types) =>
    totals.withHours(
      totals.pair(PAY_TITLES[types[0] ?? 'regular'] ?? '', (sums) => sums.amount(...types)),
      ...types,
    ),
  );
  // Opening balances give the year's gross without saying what kinds of pay it was.
  const broughtForward = totals.pair('BROUGHT FORWARD', (sums) =>
    subtract(sums.gross, sums.amount(...EARNED, 'benefit')),
  );
  return [
    ...[...pay, broughtForward].filter((row) => isShown(row) || row.currentHours),
    totals.withHours(totals.pair('NON-ADJ GROSS', (sums) => sums.gross)),
    totals.pair('ADJ GROSS', (sums) => subtract(sums.gross, sums.item('deferred-deduction', undefined))),
  ];
}

function takenRows(totals: Totals): Cells[] {
  const { run, checks, payees } = totals;
  const accounts = controlAccounts(run);
  const deductions = run.deductions.flatMap(({ code, name, account }) =>
    DEDUCTION_LETTERS.map(([type, letter]) =>
      totals.pair(`${name} ${letter}`, (sums) => sums.item(type, code), account),
    ),
  );
  const negativePay = checks.map((check) => negativePayOf(run, check));
  const carried = {
    title: 'CARRIED FWD  +',
    account: run.company.accounts.negativePay,
    current: sumOf(negativePay, ({ owing }) => owing),
  };
  const occasional = [
    totals.pair('ADVANCE      +', (sums) => sums.amount('advance'), run.company.accounts.advances),
    totals.pair('ADVANCE REPAID', (sums) => sums.amount('advance-repayment'), run.company.accounts.advances),
    totals.pair('EIC          +', (sums) => sums.balances.eic, accounts.eic),
  ];
  return [
    totals.pair(find(run.taxes, FIT_CODE)?.name ?? 'FED TAX', (sums) => sums.balances.fit, accounts.fit),
    ...totals.taxes('state', 'STATE TAX'),
    totals.pair('FICA TAX', (sums) => sums.balances.fica, accounts.fica),
    ...totals.taxes('sdi', 'SDI'),
    ...totals.taxes('local', 'LOCAL TAX'),
    ...deductions.filter(isShown),
    totals.pair('SPEC TAX DEF.', (sums) => sums.item('deferred-deduction', undefined)),
    totals.pair('SPECIAL OTHER', (sums) => sums.item('deduction', undefined)),
    totals.pair('AFTER TAX AMT +', (sums) => sums.amount('nontaxable-adjustment')),
    ...[...occasional, carried].filter(isShown),
    {
      title: 'NEGATIVE PAY',
      account: run.company.accounts.negativePay,
      current: sumOf(negativePay, ({ recovered }) => recovered),
      year: negate(sumOf(payees, ({ negativePay }) => negativePay)),
    },
    {},
    totals.pair('NET', (sums) => sums.amount('net'), accounts.cash),
  ];
}

function basisRows(totals: Totals): Cells[] {
  const states = totals.run.taxes.filter(({ kind }) => kind === 'state');
  return [
    totals.pair('FEDERAL', (sums) => sums.balances.taxable),
    totals.pair('FICA', ({ balances }) => add(balances.ficaWages, balances.ficaTips)),
    ...[
      totals.pair('MEDICARE', (sums) => sums.balances.medicareWages),
      ...states.map(({ code, name }) => totals.pair(name, (sums) => sums.tax(code, 'taxable'))),
    ].filter(isShown),
  ];
}

/** The employer's share equals the employees', with what could not be collected from them on tips. */
function depositLines(totals: Totals): string[] {
  const plain = { leadingZero: true };
  const deposit = new Table(
    {
      title: left(`Employer ID #${totals.run.company.federalId}`, 35),
      current: figures('CURRENT', 13, plain),
      year: figures('YEAR TO DATE', 29, plain),
    },
    narrow,
  );
  return [
    ...deposit.heading,
    ...deposit.rows([
      totals.pair('Federal Tax Withheld', (sums) => sums.balances.fit),
      totals.pair("Employee's share of FICA", (sums) => sums.balances.fica),
      totals.pair("Employer's share of FICA", ({ balances }) => add(balances.fica, balances.ficaNotPaid)),
      totals.pair('Earned Income Credit Paid', (sums) => sums.balances.eic),
      {},
      totals.pair('FEDERAL DEPOSIT', ({ balances: { fit, fica, ficaNotPaid, eic } }) =>
        subtract(sum(fit, fica, fica, ficaNotPaid), eic),
      ),
    ]),
  ];
}

/** The manual gives the federal deposit a page of its own, which has no title. */
export function totalsSections(
  run: PayRun,
  title: string,
  checks: readonly Check[],
  payees: readonly Payee[],
  { manualStyle }: Styled,
): Section[] {
  const totals = new Totals(run, checks, payees);
  const standing = counts.rows([
    { title: 'EMPLOYEES PAID', figure: decimal(new Set(checks.map(({ payee }) => payee.number)).size) },
    { title: STANDING_LABELS.advances, figure: sumOf(payees, ({ advanceBalance }) => advanceBalance) },
    { title: STANDING_LABELS.auxiliary, figure: sumOf(payees, ({ auxiliaryBalance }) => auxiliaryBalance) },
    { title: STANDING_LABELS.vacation, figure: sumOf(payees, ({ vacationAvailable }) => vacationAvailable) },
  ]);
  const blocks = [
    [...totalsTable.heading, ...totalsTable.rows(payRows(totals))],
    totalsTable.rows(takenRows(totals)),
    standing,
    [...basis.heading, ...basis.rows(basisRows(totals))],
  ].map((block) => [...block, '']);
  const heading = titleLine(title);
  const deposit = [...depositLines(totals), ''];
  return manualStyle ? [{ heading, blocks }, { blocks: [deposit] }] : [{ heading, blocks: [...blocks, deposit] }];
}
