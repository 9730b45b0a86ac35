// The end of the register: departments, then the report summary.
import { gathered, groupBy, revised, sortBy } from '../../../common/lists.ts';
import { add, sum, sumOf, type Decimal } from '../../../common/money.ts';
import type { Section } from '../../../printer5322/pages.ts';
import { Table, count, figures, left, type Column, type Row } from '../../../printer5322/table.ts';
import { UNTAXED } from '../calc/earnings.ts';
import { sumBalances } from '../model/balances.ts';
import type { PayRun } from '../model/batch.ts';
import { hoursOf, isBenefit, payOf, taxOf, type Check, type Earning, type Item } from '../model/check.ts';
import { needsForm } from '../model/issued.ts';
import { PAID_BY_THE_HOUR, type PayType } from '../model/line.ts';
import { find } from '../model/master.ts';

/** One entry for each type of pay, so that the many sums taken from them are quick. */
function byType(earnings: readonly Earning[]): Pick<Check, 'earnings'> {
  const totals = [...groupBy(earnings, ({ type }) => type).values()].map((same) =>
    revised(same[0] as Earning, {
      hours: sumOf(same, ({ hours }) => hours),
      amount: sumOf(same, ({ amount }) => amount),
    }),
  );
  return { earnings: totals };
}

export const TOTALS_LABELS = {
  departments: 'Hours and associated earnings by department',
  hours: 'Hours',
  earnings: 'Earnings',
  summary: 'Report summary',
} as const;

const wide = (heading: string): Column<Decimal> => figures(heading, 12);
const narrow = (heading: string): Column<Decimal> => figures(heading, 9);

type Categories = Record<'regular' | 'overtime' | 'vacation' | 'holiday' | 'sick' | 'premium', Decimal>;

const categories = (of: (...types: PayType[]) => Decimal): Categories => ({
  regular: of('regular', 'salary'),
  overtime: of('overtime'),
  vacation: of('vacation'),
  holiday: of('holiday'),
  sick: of('sick'),
  premium: of('premium'),
});

function withTotals(parts: Categories, sick = parts.sick): Categories & Record<'lessPremium' | 'total', Decimal> {
  const lessPremium = sum(parts.regular, parts.overtime, parts.vacation, parts.holiday, sick);
  return { ...parts, lessPremium, total: add(lessPremium, parts.premium) };
}

export const departmentTable = new Table({
  code: left('Code', 4),
  name: left('Descr', 10),
  label: left('', 8),
  regular: wide('Regular'),
  overtime: wide('Overtime'),
  vacation: wide('Vacation'),
  holiday: wide('Holiday'),
  sick: wide('Sick'),
  lessPremium: figures('Total less|premium', 13),
  premium: wide('Premium'),
  total: figures('Total', 13),
});

export function departmentSection(run: PayRun): Section {
  const worked = gathered(run.checks, ({ earnings }) => earnings).filter(({ type }) => PAID_BY_THE_HOUR.includes(type));
  const blocks = sortBy(
    groupBy(worked, ({ department }) => department),
    ([code]) => code,
  ).map(([code, earnings]) => {
    const totals = byType(earnings);
    const hours = categories((...types) => hoursOf(totals, ...types));
    const pay = categories((...types) => payOf(totals, ...types));
    // Erratum: the original adds sick hours, not sick pay, into a department's total earnings.
    const sick = run.company.errata ? hours.sick : pay.sick;
    const name = find(run.departments, code)?.name;
    return [
      ...departmentTable.rows([
        { code, name, label: TOTALS_LABELS.hours, ...withTotals(hours) },
        { label: TOTALS_LABELS.earnings, ...withTotals(pay, sick) },
      ]),
      '',
    ];
  });
  return { heading: [TOTALS_LABELS.departments, ...departmentTable.heading], blocks };
}

const hoursTable = new Table(
  {
    regular: wide('regular'),
    overtime: wide('overtime'),
    vacation: wide('vacation'),
    holiday: wide('holiday'),
    sick: wide('sick'),
    lessPremium: figures('total-less-premium', 20),
    premium: wide('premium'),
    total: wide('total'),
  },
  { spans: [['Hours', 'regular', 'total']] },
);

const earningsTable = new Table(
  {
    regular: wide('regular'),
    overtime: figures('overtime', 10),
    vacation: figures('vacation', 10),
    holiday: figures('holiday', 10),
    sick: narrow('sick'),
    premium: narrow('premium'),
    differential: narrow('shf-diff'),
    guarantee: narrow('guarantee'),
    taxable: figures('txbl', 10),
    untaxed: figures('non-txbl', 10),
    benefits: narrow('Benefits'),
    gross: figures('Total gross|earnings', 13),
  },
  {
    spans: [
      ['Earnings', 'regular', 'guarantee'],
      ['Earnings adj', 'taxable', 'untaxed'],
    ],
  },
);

const takenTable = new Table(
  {
    fit: figures('FIT', 11),
    fica: figures('FICA', 10),
    eic: figures('EIC', 8),
    state: figures('state', 10),
    sdi: figures('SDI', 8),
    local: narrow('local'),
    oneTimeDeductions: narrow('adj'),
    deductions: figures('total', 10),
    oneTimeBenefits: figures('adj', 8),
    taxableBenefits: narrow('txbl'),
    untaxedBenefits: narrow('non-txbl'),
    benefits: narrow('total'),
    preCalculated: figures('Pre calc|gross', 10),
  },
  {
    spans: [
      ['Federal taxes', 'fit', 'eic'],
      ['Other taxes', 'state', 'local'],
      ['Deductions', 'oneTimeDeductions', 'deductions'],
      ['Benefits', 'oneTimeBenefits', 'benefits'],
    ],
  },
);

const CHECK_COLUMNS = {
  manualGross: narrow('manual'),
  payoffGross: narrow('payoff'),
  reversalGross: narrow('reversal'),
  manualNet: narrow('manual'),
  payoffNet: narrow('payoff'),
  reversalNet: narrow('reversal'),
  toPrint: wide('Net pay|to print'),
  net: wide('Net pay|for batch'),
  employees: count('emps', 6),
  lines: count('trans', 6),
  checksToPrint: count('chks to print', 14),
  checks: count('chks in batch', 14),
};
const checksTable = new Table(CHECK_COLUMNS, {
  spans: [
    ['Special check gross', 'manualGross', 'reversalGross'],
    ['Special check net', 'manualNet', 'reversalNet'],
    ['Number of', 'employees', 'checks'],
  ],
});

const tipsTable = new Table({
  tips: wide('Tips|reported'),
  ficaNotPaid: wide('FICA|not paid'),
  carried: figures('Negative pay|carried', 14),
});

/** In the order in which they print. */
export const SUMMARY_TABLES = {
  hours: hoursTable,
  earnings: earningsTable,
  taken: takenTable,
  checks: checksTable,
  tips: tipsTable,
};

function checkCounts({ checks, company, lineCount }: PayRun): Row<typeof CHECK_COLUMNS> {
  const gross = (kind: Check['kind']): Decimal =>
    sumOf(checks, (check) => (check.kind === kind ? check.amounts.gross : undefined));
  const net = (kind: Check['kind']): Decimal => sumOf(checks, (check) => (check.kind === kind ? check.net : undefined));
  return {
    manualGross: gross('manual'),
    payoffGross: gross('payoff'),
    reversalGross: gross('reversal'),
    manualNet: net('manual'),
    payoffNet: net('payoff'),
    reversalNet: net('reversal'),
    toPrint: add(net('regular'), net('manual')),
    net: sumOf(checks, (check) => check.net),
    employees: new Set(checks.map(({ payee }) => payee.number)).size,
    lines: lineCount,
    checksToPrint: checks.filter((check) => needsForm(company, check)).length,
    checks: checks.length,
  };
}

export function summarySection(run: PayRun): Section {
  const { checks } = run;
  const everyEarning = gathered(checks, ({ earnings }) => earnings);
  const all = { taxes: gathered(checks, ({ taxes }) => taxes), ...byType(everyEarning) };
  const items = gathered(checks, ({ items }) => items);
  const taken = (benefit: boolean, which: (item: Item) => boolean = () => true): Decimal =>
    sumOf(items, (item) => (isBenefit(item) === benefit && which(item) ? item.taken : undefined));
  const isOneTime = ({ line }: Item): boolean => line !== undefined;
  const amounts = sumBalances(checks.map((check) => check.amounts));
  const extras = { ...amounts, tips: payOf(all, 'tips'), carried: sumOf(checks, ({ carried }) => carried) };

  const earnings = earningsTable.row({
    ...categories((...types) => payOf(all, ...types)),
    differential: payOf(all, 'differential'),
    guarantee: payOf(all, 'guarantee'),
    taxable: payOf(all, 'taxable-adjustment'),
    untaxed: payOf(all, ...UNTAXED),
    benefits: taken(true),
    gross: amounts.gross,
  });
  const withheld = takenTable.row({
    ...amounts,
    state: taxOf(all, 'state'),
    sdi: taxOf(all, 'sdi'),
    local: taxOf(all, 'local'),
    oneTimeDeductions: taken(false, isOneTime),
    deductions: taken(false),
    oneTimeBenefits: taken(true, isOneTime),
    taxableBenefits: taken(true, ({ taxable }) => taxable),
    untaxedBenefits: taken(true, ({ taxable }) => !taxable),
    benefits: taken(true),
    preCalculated: sumOf(everyEarning, ({ type, basis, amount }) =>
      basis === 'keyed-amount' && PAID_BY_THE_HOUR.includes(type) ? amount : undefined,
    ),
  });
  const parts = [
    [TOTALS_LABELS.summary],
    [...hoursTable.heading, ...hoursTable.row(withTotals(categories((...types) => hoursOf(all, ...types))))],
    [...earningsTable.heading, ...earnings],
    [...takenTable.heading, ...withheld],
    [...checksTable.heading, ...checksTable.row(checkCounts(run))],
    ...(extras.tips.isZero() && extras.carried.isZero() ? [] : [[...tipsTable.heading, ...tipsTable.row(extras)]]),
  ];
  return { blocks: [parts.flatMap((lines) => [...lines, ''])], continues: true };
}
