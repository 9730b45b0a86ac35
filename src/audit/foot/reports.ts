// The sums of each report other than the register.
import { groupBy } from '../../common/lists.ts';
import { cellsOf, type Block, type Row } from '../read/blocks.ts';
import type { ReportKind } from '../read/kinds.ts';
import type { PaperReport } from '../read/reports.ts';
import { registerSums } from './register.ts';
import { column, columnSums, hoursTimesRate, ofKind, rowsOf, sumTo, wholeSum, type Sum } from './sums.ts';

function journalSums(blocks: readonly Block[]): Sum[] {
  const balance = (rows: readonly Row[]): Sum[] =>
    rows.flatMap(({ cells: { cash, fit, fica } }) =>
      fit && fica
        ? sumTo(cash, 'the debits less the other credits', column(rows, 'debit'), [
            fit,
            fica,
            ...column(rows, 'credit'),
          ])
        : [],
    );
  const checks = ofKind(blocks, 'check');
  const totals = rowsOf(blocks, 'totals');
  return [
    ...checks.flatMap(({ rows }) => balance(rows)),
    ...columnSums(totals, 'the checks above it', rowsOf(checks, 'debit', 'controls', 'credit')),
    ...totals.flatMap((row) => balance([row])),
  ];
}

function summarySums(blocks: readonly Block[]): Sum[] {
  const [totals, accounts] = [rowsOf(blocks, 'totals'), rowsOf(blocks, 'account')];
  const hasSides = accounts.every(({ cells }) => cells.debit ?? cells.credit);
  return [
    ...(hasSides ? columnSums(totals, 'the accounts above it', accounts) : []),
    ...totals.flatMap(({ cells }) =>
      wholeSum(cells.credit, 'the debits', [cells.debit]).map((sum): Sum => ({ ...sum, kind: 'balance' })),
    ),
  ];
}

/** The report does not say which codes are benefits, so its two totals are footed together. */
function deductionSums(blocks: readonly Block[]): Sum[] {
  const [[deductions], [benefits]] = [
    column(rowsOf(blocks, 'deductions'), 'taken'),
    column(rowsOf(blocks, 'benefits'), 'taken'),
  ];
  return benefits
    ? sumTo(deductions, 'the amounts taken, less the benefits', column(rowsOf(blocks, 'code'), 'taken'), [benefits])
    : [];
}

/** Only the period is footed: the totals for the year and the quarter take in employees who were not paid. */
function stateLocalSums(blocks: readonly Block[]): Sum[] {
  const taxes = groupBy(rowsOf(blocks, 'code'), ({ code }) => code);
  const bodies = rowsOf(blocks, 'body');
  return [
    ...bodies.flatMap(({ code, cells }) =>
      taxes.has(code) ? sumTo(cells.period, "the employees' tax", column(taxes.get(code) ?? [], 'tax')) : [],
    ),
    ...columnSums(rowsOf(blocks, 'all'), 'the taxing bodies', bodies),
  ];
}

const bySubject = (blocks: readonly Block[]): Block[][] => [...groupBy(blocks, ({ subject }) => subject).values()];

const yearToDateSums = (all: readonly Block[]): Sum[] =>
  bySubject(all).flatMap((blocks) =>
    ['YTD', 'QTD'].flatMap((period) =>
      columnSums(
        rowsOf(ofKind(blocks, 'totals'), period),
        'the employees above it',
        rowsOf(ofKind(blocks, 'employee'), period),
      ),
    ),
  );

const compSums = (blocks: readonly Block[]): Sum[] => [
  ...rowsOf(blocks, 'class', 'state', 'all').flatMap(
    ({ cells: { total, regular, overtime, vacation, holiday, sick } }) =>
      wholeSum(total, 'the columns before it', [regular, overtime, vacation, holiday, sick]),
  ),
  ...blocks.flatMap((block) => columnSums(rowsOf([block], 'state'), "the state's classes", rowsOf([block], 'class'))),
  ...columnSums(rowsOf(blocks, 'all'), 'the states', rowsOf(blocks, 'state')),
];

function payrollReportSums(blocks: readonly Block[]): Sum[] {
  const checks = ofKind(blocks, 'check');
  const amounts = (some: readonly Block[], wanted: string): ReturnType<typeof column> =>
    column(
      rowsOf(some, 'line').filter(({ role }) => role === wanted),
      'amount',
    );
  const companyTotal = (label: string): ReturnType<typeof column>[number] =>
    rowsOf(ofKind(blocks, 'totals'), 'line').find(({ name }) => name === label)?.cells.amount;
  const checkSums = (check: Block): Sum[] => {
    const [[gross], [net]] = [amounts([check], 'gross'), amounts([check], 'net')];
    const products = check.rows.flatMap(({ cells }) => hoursTimesRate(cells));
    return [
      ...products,
      ...sumTo(gross, 'the lines of pay', amounts([check], 'pay')),
      ...wholeSum(
        net,
        'the gross less the deductions',
        [gross, ...amounts([check], 'added')],
        amounts([check], 'taken'),
      ),
    ];
  };
  return [
    ...checks.flatMap(checkSums),
    ...(checks.length > 0 ? sumTo(companyTotal('NON-ADJ GROSS'), "the checks' gross", amounts(checks, 'gross')) : []),
    ...(checks.length > 0 ? sumTo(companyTotal('NET'), "the checks' net", amounts(checks, 'net')) : []),
    ...columnSums(
      rowsOf(blocks, 'special totals'),
      'the special amounts',
      rowsOf(blocks, 'special').filter(({ cells }) => !cells.any),
    ),
  ];
}

function deductionReportSums(all: readonly Block[]): Sum[] {
  return bySubject(all).flatMap((blocks) => {
    let page: Row[] = [];
    const pages = blocks.flatMap(({ kind, rows }) => {
      if (kind === 'employee') page.push(...rows);
      if (kind !== 'page') return [];
      // A deduction that no one has prints a page with only its totals, which are zero.
      const isEmpty = page.length === 0 && rows.flatMap(cellsOf).every(([, { value }]) => value?.isZero());
      const sums = columnSums(
        rows,
        'the employees on the page',
        isEmpty ? rows.map((row) => ({ ...row, cells: {} })) : page,
      );
      page = [];
      return sums;
    });
    return [...pages, ...columnSums(rowsOf(blocks, 'company', 'all'), 'the amounts listed', rowsOf(blocks, 'amounts'))];
  });
}

const SUMS: Readonly<Record<Exclude<ReportKind, 'register'>, (blocks: readonly Block[]) => Sum[]>> = {
  journal: journalSums,
  'journal-summary': summarySums,
  deductions: deductionSums,
  'state-local': stateLocalSums,
  earnings: yearToDateSums,
  recap: yearToDateSums,
  'workers-comp': compSums,
  'payroll-report': payrollReportSums,
  'deduction-report': deductionReportSums,
  'check-register': (blocks) =>
    columnSums(rowsOf(ofKind(blocks, 'totals'), 'net'), 'the checks', rowsOf(ofKind(blocks, 'check'), 'net')),
};

/** A sum comes after those that give its parts. */
export function sumsOf({ printing: { report }, blocks, register }: PaperReport): Sum[] {
  if (register) return registerSums(register);
  return report && report !== 'register' ? SUMS[report](blocks) : [];
}
