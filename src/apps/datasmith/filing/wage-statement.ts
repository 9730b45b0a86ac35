// The figures of the 2001 W-2, which the form, the W-3 and the MMREF-1 file all report.
import { fromKeys } from '../../../common/lists.ts';
import { lesser, notBelowZero, subtract, sumOf, type Decimal } from '../../../common/money.ts';
import { balancesUnder, getsW2 } from '../../payroll/calc/year-figures.ts';
import { hasTaxBalances } from '../../payroll/model/balances.ts';
import type { YearPayee } from '../../payroll/model/employee.ts';
import type { PayYear } from '../../payroll/model/ledgers.ts';
import { find } from '../../payroll/model/master.ts';
import type { TaxBody, TaxKind } from '../../payroll/model/tax.ts';

export const PLAN_CODES = ['D', 'E', 'F', 'G', 'H'] as const;
/** Box 12: social security and Medicare tax not collected on tips, then the retirement plans. */
export const BOX_12_CODES = ['A', 'B', ...PLAN_CODES] as const;
const FEDERAL_BOXES = [
  'wages',
  'fit',
  'socialWages',
  'socialTax',
  'medicareWages',
  'medicareTax',
  'socialTips',
  'eic',
  ...BOX_12_CODES,
] as const;
export type FederalFigures = Readonly<Record<(typeof FEDERAL_BOXES)[number], Decimal>>;

export function federalFigures({ deductions }: PayYear, { ytd, yearSums, medicareNotPaid }: YearPayee): FederalFigures {
  const medicareOnTips = lesser(notBelowZero(medicareNotPaid), notBelowZero(ytd.ficaNotPaid));
  return {
    wages: ytd.taxable,
    fit: ytd.fit,
    socialWages: ytd.ficaWages,
    socialTax: subtract(ytd.fica, ytd.medicare),
    medicareWages: ytd.medicareWages,
    medicareTax: ytd.medicare,
    socialTips: ytd.ficaTips,
    eic: ytd.eic,
    A: subtract(ytd.ficaNotPaid, medicareOnTips),
    B: medicareOnTips,
    ...fromKeys(PLAN_CODES, (plan) =>
      sumOf(yearSums, ({ code, amount }) => (find(deductions, code)?.w2Code === plan ? amount : undefined)),
    ),
  };
}

export function totalFigures(year: PayYear, employees: readonly YearPayee[]): FederalFigures {
  const each = employees.map((employee) => federalFigures(year, employee));
  return fromKeys(FEDERAL_BOXES, (name) => sumOf(each, (figures) => figures[name]));
}

export const wageEarners = ({ employees }: PayYear): YearPayee[] => employees.filter(getsW2);

export interface BodyFigures {
  readonly body: TaxBody;
  readonly taxable: Decimal;
  readonly tax: Decimal;
}

export const bodiesOf = ({ taxes }: PayYear, employee: YearPayee, kind: TaxKind): BodyFigures[] =>
  taxes.flatMap((body) => {
    const own = body.kind === kind ? balancesUnder(body, { ...employee, contractor: false })?.ytd : undefined;
    return own && hasTaxBalances(own) ? [{ body, ...own }] : [];
  });

/** A state's code is usually S and its postal abbreviation. */
export const stateOf = ({ code }: TaxBody): string => (/^S[A-Z]{2}$/.test(code) ? code.slice(1) : code);
