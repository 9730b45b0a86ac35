// How checks are distributed to the general ledger's accounts.
import { certain, compare, sortBy } from '../../../common/lists.ts';
import { ZERO, add, isAboveZero, negate, type Decimal } from '../../../common/money.ts';
import type { PayRun } from '../model/batch.ts';
import { isBenefit, type Check, type Earning, type Item } from '../model/check.ts';
import type { IssuedCheck } from '../model/issued.ts';
import { PAY_NAMES } from '../model/line.ts';
import { find } from '../model/master.ts';
import { STATE_AND_LOCAL } from '../model/tax.ts';

/** Takes what belongs to an account that the company has not named. */
export const SUSPENSE = 'SUSPENSE';

export interface Posting {
  readonly account: string;
  readonly name: string;
  readonly amount: Decimal;
}

export interface Distribution {
  readonly debits: readonly Posting[];
  readonly cash: Posting;
  readonly fit: Posting;
  readonly fica: Posting;
  readonly otherCredits: readonly Posting[];
}

const posting = (account: string | undefined, name: string, amount: Decimal): Posting => ({
  account: account ?? SUSPENSE,
  name,
  amount,
});
const moves = ({ amount }: Posting): boolean => !amount.isZero();
const isNumeric = (account: string): boolean => /^\d+(\.\d+)?$/.test(account);

/** By value, so that 450 comes before 1020. Accounts that are not numbers follow. */
export function compareAccounts(a: string, b: string): number {
  if (a === b) return 0;
  if (isNumeric(a) !== isNumeric(b)) return isNumeric(a) ? -1 : 1;
  return (isNumeric(a) && Number(a) - Number(b)) || compare(a, b);
}

export const itemName = ({ deductions }: PayRun, { type, code, description }: Item): string =>
  find(deductions, code)?.name ?? description ?? code ?? PAY_NAMES[type];

export function itemAccount({ deductions, company }: PayRun, { type, code, account }: Item): string | undefined {
  return account ?? (type === 'advance-repayment' ? company.accounts.advances : find(deductions, code)?.account);
}

/** Tips come from customers, and go to no account. */
export function earningAccount(
  { company, departments }: PayRun,
  { type, department, account }: Earning,
): string | undefined {
  if (type === 'tips') return undefined;
  return account ?? (type === 'advance' ? company.accounts.advances : find(departments, department)?.account);
}

function laborDebits(run: PayRun, earnings: readonly Earning[]): Posting[] {
  const debits = new Map<string, Posting>();
  for (const earning of sortBy(earnings, (each) => each.department)) {
    const { type, department, account, description, amount } = earning;
    if (type === 'tips') continue;
    const worked = type === 'advance' ? PAY_NAMES.advance : find(run.departments, department)?.name;
    const key = `${type === 'advance' ? '' : department} ${account ?? ''}`;
    const { name = (account && description) ?? worked ?? department, amount: soFar = ZERO } = debits.get(key) ?? {};
    debits.set(key, posting(earningAccount(run, earning), name, add(soFar, amount)));
  }
  return [...debits.values()];
}

/** The company's own accounts. FIT and EIC may be named on their taxes instead. */
export function controlAccounts({
  company,
  taxes,
}: PayRun): Record<'cash' | 'fit' | 'fica' | 'eic' | 'negativePay', string> {
  const ofTax = (kind: string): string => taxes.find((tax) => tax.kind === kind)?.account ?? SUSPENSE;
  const {
    cash = SUSPENSE,
    fit = ofTax('federal'),
    fica = SUSPENSE,
    eic = ofTax('eic'),
    negativePay = SUSPENSE,
  } = company.accounts;
  return { cash, fit, fica, eic, negativePay };
}

function distribute(run: PayRun, check: Check): Distribution {
  const accounts = controlAccounts(run);
  const items = (benefits: boolean): Posting[] =>
    check.items
      .filter((item) => isBenefit(item) === benefits)
      .map((item) => posting(itemAccount(run, item), itemName(run, item), item.taken));
  const taxes = check.taxes
    .filter(({ kind }) => STATE_AND_LOCAL.includes(kind))
    .map(({ code, taken }) => posting(find(run.taxes, code)?.account, find(run.taxes, code)?.name ?? code, taken));
  // A reversal stays in the columns of the check that it undoes.
  const isLent = isAboveZero(check.carried) !== (check.kind === 'reversal');
  const negativePay = posting(accounts.negativePay, 'Negative pay', isLent ? check.carried : negate(check.carried));
  const eic = posting(accounts.eic, 'EIC', check.amounts.eic);
  return {
    debits: [...laborDebits(run, check.earnings), ...items(true), eic, ...(isLent ? [negativePay] : [])].filter(moves),
    cash: posting(accounts.cash, 'Cash', check.net),
    fit: posting(accounts.fit, 'FIT', check.amounts.fit),
    fica: posting(accounts.fica, 'FICA', check.amounts.fica),
    otherCredits: [...taxes, ...items(false), ...(isLent ? [] : [negativePay])]
      .filter(moves)
      .sort((a, b) => compareAccounts(a.account, b.account)),
  };
}

/** The journal and its summary both ask for them. */
const distributed = new WeakMap<PayRun, readonly Distribution[]>();

/** One for each of the run's checks, in their order. */
function distributions(run: PayRun): readonly Distribution[] {
  const all = distributed.get(run) ?? run.checks.map((check) => distribute(run, check));
  distributed.set(run, all);
  return all;
}

export const distributionOf = (run: PayRun, { place }: IssuedCheck): Distribution =>
  certain(distributions(run)[place], 'The distribution');

export const creditsOf = ({ cash, fit, fica, otherCredits }: Distribution): Posting[] =>
  [cash, fit, fica, ...otherCredits].filter(moves);

/** What the run would post to no account of the company's, in one sum for each name. */
export function suspensePostings(run: PayRun): Posting[] {
  const sums = new Map<string, Decimal>();
  for (const distribution of distributions(run)) {
    for (const { account, name, amount } of [...distribution.debits, ...creditsOf(distribution)])
      if (account === SUSPENSE) sums.set(name, add(sums.get(name) ?? ZERO, amount));
  }
  return [...sums].map(([name, amount]) => posting(SUSPENSE, name, amount));
}

export interface AccountTotal {
  readonly account: string;
  /** Absent if nothing went to that side. */
  readonly debit?: Decimal;
  readonly credit?: Decimal;
}

export function accountTotals(run: PayRun): AccountTotal[] {
  const totals = new Map<string, { account: string; debit?: Decimal; credit?: Decimal }>();
  const enter = (side: 'debit' | 'credit', postings: readonly Posting[]): void => {
    for (const { account, amount } of postings) {
      const total = totals.get(account) ?? { account };
      total[side] = add(total[side] ?? ZERO, amount);
      totals.set(account, total);
    }
  };
  for (const distribution of distributions(run)) {
    enter('debit', distribution.debits);
    enter('credit', creditsOf(distribution));
  }
  return [...totals.values()].sort((a, b) => compareAccounts(a.account, b.account));
}
