// The figures of the 2001 W-2, which the form, the W-3 and the MMREF-1 file all report.
import { fromKeys } from '../../../common/lists.ts';
import { subtract, sumOf, type Decimal } from '../../../common/money.ts';
import { hasBalances } from '../../payroll/model/balances.ts';
import type { Payee } from '../../payroll/model/employee.ts';
import type { PayYear } from '../../payroll/model/ledgers.ts';
import { find } from '../../payroll/model/master.ts';
import type { TaxBody, TaxKind } from '../../payroll/model/tax.ts';
import { balancesUnder } from '../../payroll/reports/recap.ts';

export const PLAN_CODES = ['D', 'E', 'F', 'G', 'H'] as const;
const FEDERAL_BOXES = [
  'wages',
  'fit',
  'socialWages',
  'socialTax',
  'medicareWages',
  'medicareTax',
  'socialTips',
  'eic',
  ...PLAN_CODES,
] as const;
export type FederalFigures = Readonly<Record<(typeof FEDERAL_BOXES)[number], Decimal>>;

export function federalFigures({ deductions }: PayYear, { ytd, yearSums }: Payee): FederalFigures {
  return {
    wages: ytd.taxable,
    fit: ytd.fit,
    socialWages: ytd.ficaWages,
    socialTax: subtract(ytd.fica, ytd.medicare),
    medicareWages: ytd.medicareWages,
    medicareTax: ytd.medicare,
    socialTips: ytd.ficaTips,
    eic: ytd.eic,
    ...fromKeys(PLAN_CODES, (plan) =>
      sumOf(yearSums, ({ code, amount }) => (find(deductions, code)?.w2Code === plan ? amount : undefined)),
    ),
  };
}

export function totalFigures(year: PayYear, employees: readonly Payee[]): FederalFigures {
  const each = employees.map((employee) => federalFigures(year, employee));
  return fromKeys(FEDERAL_BOXES, (name) => sumOf(each, (figures) => figures[name]));
}

export const wageEarners = ({ employees }: PayYear): Payee[] =>
  employees.filter(({ contractor, ytd }) => !contractor && hasBalances(ytd));

export interface BodyFigures {
  readonly body: TaxBody;
  readonly taxable: Decimal;
  readonly tax: Decimal;
}

export const bodiesOf = ({ taxes }: PayYear, employee: Payee, kind: TaxKind): BodyFigures[] =>
  taxes.flatMap((body) => {
    const own = body.kind === kind ? balancesUnder(body, { ...employee, contractor: false })?.ytd : undefined;
    return own ? [{ body, ...own }] : [];
  });

/** A state's code is usually S and its postal abbreviation. */
export const stateOf = ({ code }: TaxBody): string => (/^S[A-Z]{2}$/.test(code) ? code.slice(1) : code);

export interface NameParts {
  readonly first: string;
  readonly middle: string;
  readonly last: string;
  readonly suffix: string;
}

/** A name is kept as one field, written first name first or as "Last, First". */
export function nameParts(name: string): NameParts {
  const [, plain = name, suffix = ''] = /^(.+?),? (Jr|Sr|II|III|IV)\.?$/i.exec(name) ?? [];
  const [surname = '', given] = plain.split(/, */);
  const words = (given ?? surname).split(/ +/);
  const last = given === undefined ? (words.pop() ?? '') : surname;
  return { first: words[0] ?? '', middle: words.slice(1).join(' '), last, suffix };
}
