// Who and what the recap, the W-2s and the 1099s report. The forms print these figures, and `verify` proves the same ones.
import { groupBy, revised } from '../../../common/lists.ts';
import { ZERO, add, lesser, subtract, sumOf, type Decimal } from '../../../common/money.ts';
import { hasBalances, hasTaxBalances, type TaxBalances } from '../model/balances.ts';
import type { PayRun } from '../model/batch.ts';
import { isBenefit, payOf, type Check } from '../model/check.ts';
import type { Employee, Excluded, YearPayee } from '../model/employee.ts';
import { payeesAfter } from '../model/issued.ts';
import type { TaxBody } from '../model/tax.ts';
import { EARNED } from './earnings.ts';

/** The federal balances that have a box on a W-2 or a 1099. */
export const FORM_BALANCES = [
  'taxable',
  'fit',
  'ficaWages',
  'ficaTips',
  'fica',
  'ficaNotPaid',
  'medicareWages',
  'medicare',
  'eic',
] as const;

export interface BodyBalances extends Record<'ytd' | 'qtd', TaxBalances> {
  readonly excluded: Excluded;
}

export const hasYearFigures = ({ ytd, taxes, yearSums }: YearPayee): boolean =>
  hasBalances(ytd) || yearSums.length > 0 || taxes.some((own) => hasTaxBalances(own.ytd));

export const hasBodyBalances = ({ ytd, qtd, excluded }: BodyBalances): boolean =>
  hasTaxBalances(ytd) || hasTaxBalances(qtd) || !excluded.ytd.isZero() || !excluded.qtd.isZero();

/** An employee's wages and tax under one taxing body, if there are any this year. A contractor has no wages. */
export function balancesUnder(tax: TaxBody, employee: YearPayee): BodyBalances | undefined {
  const { ytd, qtd, excluded, contractor } = employee;
  if (contractor) return undefined;
  if (tax.kind !== 'federal') return employee.taxes.find((own) => own.code === tax.code && hasBodyBalances(own));
  if (!hasBalances(ytd) && !hasBalances(qtd)) return undefined;
  return { ytd: { taxable: ytd.taxable, tax: ytd.fit }, qtd: { taxable: qtd.taxable, tax: qtd.fit }, excluded };
}

/** Someone whose checks were all reversed, or who had only an advance, gets no form. */
export const getsW2 = ({ contractor, ytd, excluded, taxes }: YearPayee): boolean =>
  !contractor &&
  (FORM_BALANCES.some((name) => !ytd[name].isZero()) ||
    !excluded.ytd.isZero() ||
    taxes.some((own) => hasTaxBalances(own.ytd)));

/** What a check adds to the balances that format 2 brought. History has no field for them, since they follow from it. */
export interface Exclusions {
  readonly federal: Decimal;
  readonly states: ReadonlyMap<string, Decimal>;
  readonly medicareNotPaid: Decimal;
}

export function exclusionsOf(check: Check): Exclusions {
  const { amounts, items, taxes, ficaParts } = check;
  const benefits = sumOf(items, (item) => (isBenefit(item) && item.taxable ? item.taken : undefined));
  const wages = add(payOf(check, ...EARNED, 'tips'), benefits);
  // On tips, social security is taken first, so Medicare is the first to go unpaid.
  const medicare = lesser(amounts.ficaNotPaid.abs(), ficaParts[1]?.onTips ?? ZERO);
  return {
    federal: subtract(wages, amounts.taxable),
    states: new Map(taxes.filter(({ kind }) => kind === 'state').map((tax) => [tax.code, subtract(wages, tax.wages)])),
    medicareNotPaid: check.kind === 'reversal' ? subtract(ZERO, medicare) : medicare,
  };
}

export function withExclusions<Person extends YearPayee>(
  person: Person,
  { federal, states, medicareNotPaid }: Exclusions,
  isInOpenQuarter = true,
): Person {
  const raised = ({ ytd, qtd }: Excluded, more = ZERO): Excluded => ({
    ytd: add(ytd, more),
    qtd: isInOpenQuarter ? add(qtd, more) : qtd,
  });
  if ([federal, medicareNotPaid, ...states.values()].every((amount) => amount.isZero())) return person;
  return Object.assign({}, person, {
    excluded: raised(person.excluded, federal),
    medicareNotPaid: add(person.medicareNotPaid, medicareNotPaid),
    taxes: person.taxes.map((own) => revised(own, { excluded: raised(own.excluded, states.get(own.code)) })),
  });
}

export const deferredIn = ({ yearSums }: Pick<Employee, 'yearSums'>): Decimal =>
  sumOf(yearSums, ({ type, amount }) => (type === 'deferred-deduction' ? amount : undefined));

export const deferredBy = ({ items }: Check): Decimal =>
  sumOf(items, ({ type, taxable, taken }) => (type === 'deduction' && !taxable ? taken : undefined));

/**
 * For pre-tax deductions that are known only by their sum for the year. They are a state's if all of the year's wages
 * were, and the quarter's if all of the year's wages were paid in it.
 */
export function withDeferredSum<Person extends YearPayee>(person: Person, federal: Decimal): Person {
  const isAll = (part: { taxable: Decimal }): boolean => part.taxable.equals(person.ytd.taxable);
  const states = new Map(person.taxes.filter((own) => isAll(own.ytd)).map(({ code }) => [code, federal]));
  return withExclusions(person, { federal, states, medicareNotPaid: ZERO }, isAll(person.qtd));
}

/** Every employee as a batch left them, for a recap made from that batch alone. */
export function yearPayeesAfter(run: PayRun): YearPayee[] {
  const excluded = { ytd: ZERO, qtd: ZERO };
  const checks = groupBy(run.checks, ({ payee }) => payee.number);
  return payeesAfter(run).map((payee) => {
    const own = checks.get(payee.number) ?? [];
    const earlier = subtract(deferredIn(payee), sumOf(own, deferredBy));
    const plain = {
      ...payee,
      excluded,
      medicareNotPaid: ZERO,
      taxes: payee.taxes.map((tax) => ({ ...tax, excluded })),
    };
    return own.reduce((person, check) => withExclusions(person, exclusionsOf(check)), withDeferredSum(plain, earlier));
  });
}
