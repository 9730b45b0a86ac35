// Asks the calculation what a check would come to under a set-up that is being tried.
import { EARNED } from '../../apps/payroll/calc/earnings.ts';
import { ficaParts, type FicaPay } from '../../apps/payroll/calc/fica.ts';
import { taxesDue, type DueTax, type TaxablePay } from '../../apps/payroll/calc/withholding.ts';
import { NO_BALANCES } from '../../apps/payroll/model/balances.ts';
import type { FicaPart } from '../../apps/payroll/model/check.ts';
import type { Company } from '../../apps/payroll/model/company.ts';
import type { Employee } from '../../apps/payroll/model/employee.ts';
import type { Frequency } from '../../apps/payroll/model/fields.ts';
import type { PayType } from '../../apps/payroll/model/line.ts';
import type { MasterFiles } from '../../apps/payroll/model/master.ts';
import { tableFor, type Tax } from '../../apps/payroll/model/tax.ts';
import { revised } from '../../common/lists.ts';
import { ZERO, add, notBelowZero, subtract, sumOf, type Decimal } from '../../common/money.ts';
import { BLANK_COMPANY, BLANK_EMPLOYEE, BLANK_MASTER, BLANK_OWN_TAX } from './blanks.ts';
import type { Payday, Row, Slip } from './draft.ts';
import { remembered } from './search.ts';

export type Untaxed = Payday['untaxed'];
export const keyOfRow = ({ code, name }: Row): string => code ?? `"${name ?? ''}"`;

export const isUntaxed = (row: Row, untaxed: Untaxed): boolean => row.isPreTax ?? untaxed.includes(keyOfRow(row));

export interface Pay extends TaxablePay {
  readonly earned: Decimal;
  readonly hours: Decimal;
  readonly forFica: FicaPay;
}

const ON_TOP_OF_HOURS: readonly PayType[] = ['differential', 'guarantee'];

function payWithout(slip: Slip, exempt: readonly Row[]): Pay {
  const paidAs = (...types: readonly PayType[]): Decimal =>
    sumOf(slip.earnings, ({ type, amount }) => (types.includes(type) ? amount : undefined));
  const earned = add(paidAs(...EARNED), slip.unplacedPay);
  const benefits = sumOf(slip.rows, (row) => (row.isBenefit && !exempt.includes(row) ? row.taken : undefined));
  const deferred = sumOf(exempt, (row) => (row.isBenefit ? undefined : row.taken));
  const forFica = { wages: add(earned, benefits), sick: paidAs('sick'), tips: paidAs('tips') };
  const wages = add(forFica.wages, forFica.tips);
  return {
    wages,
    incomeWages: notBelowZero(subtract(wages, deferred)),
    adjustments: paidAs('taxable-adjustment'),
    earned,
    hours: sumOf(slip.earnings, ({ type, hours }) => (ON_TOP_OF_HOURS.includes(type) ? undefined : hours)),
    forFica,
  };
}

/** By the places of the rows that are not taxable. */
const pays = new WeakMap<Slip, Map<string, Pay>>();

/** What the check paid, as each kind of tax and deduction sees it. */
export function payOn(slip: Slip, untaxed: Untaxed = []): Pay {
  const exempt = slip.rows.filter((row) => row.isPreTax ?? (untaxed.length > 0 && isUntaxed(row, untaxed)));
  const key = exempt.length === 0 ? '' : exempt.map((row) => slip.rows.indexOf(row)).join();
  const known = remembered(pays, slip, () => new Map<string, Pay>());
  return remembered(known, key, () => payWithout(slip, exempt));
}

export type Fica = NonNullable<Company['fica']>;
const PAYS_FICA = revised(BLANK_EMPLOYEE, { withholdFica: true });
const companies = new WeakMap<Fica, Company>();

export function ficaOn(fica: Fica, pay: Pay, soFar = ZERO): FicaPart[] {
  const company = remembered(companies, fica, () => revised(BLANK_COMPANY, { fica }));
  const ytd = revised(NO_BALANCES, { ficaWages: soFar, medicareWages: soFar });
  return ficaParts(company, soFar.isZero() ? PAYS_FICA : revised(PAYS_FICA, { ytd }), pay.forFica);
}

export const ficaDue = (parts: readonly FicaPart[]): Decimal =>
  sumOf(parts, ({ onWages, onTips }) => onWages.plus(onTips));

/** How one employee stands to one tax. */
export interface Status {
  /** S or M, and for EIC S or B. */
  readonly marital: 'S' | 'M' | 'B';
  readonly exemptions: readonly number[];
  readonly extraAmount?: Decimal;
  readonly extraPercent?: Decimal;
  /** The employee's own, in place of the tax's rule. */
  readonly percent?: Decimal;
  readonly contractor?: boolean;
}

export const PLAIN: Status = { marital: 'S', exemptions: [] };

/** The fields of an employee's record that give it this status. */
export function statusFields(employee: Employee, { code, kind }: Tax, status: Status, soFar = ZERO): Partial<Employee> {
  const { exemptions, percent, extraAmount = ZERO, extraPercent = ZERO, contractor = false } = status;
  if (kind === 'eic') return { eic: status.marital === 'B' ? 'B' : 'S' };
  const marital = status.marital === 'M' ? 'M' : 'S';
  if (kind === 'federal')
    return { withholdFit: true, marital, exemptions: exemptions[0] ?? 0, extraAmount, extraPercent, contractor };
  const ytd = { taxable: soFar, tax: ZERO };
  return {
    taxes: [
      ...employee.taxes,
      revised(BLANK_OWN_TAX, { code, marital, exemptions, percent, extraAmount, extraPercent, ytd }),
    ],
  };
}

const employees = new WeakMap<Status, Map<string, Employee>>();

/** Making the record takes longer than working out the tax, and the same few are tried on every check. */
function employeeWith(tax: Tax, status: Status, frequency: Frequency, soFar: Decimal): Employee {
  const make = (): Employee =>
    Object.assign({}, BLANK_EMPLOYEE, { frequency }, statusFields(BLANK_EMPLOYEE, tax, status, soFar));
  if (!soFar.isZero()) return make();
  const made = remembered(employees, status, () => new Map<string, Employee>());
  return remembered(made, frequency + tax.kind + tax.code, make);
}

const masters = new WeakMap<Tax, MasterFiles>();

/** Undefined if the tax has no table for such an employee. */
export function taxOn(tax: Tax, status: Status, frequency: Frequency, pay: Pay, soFar = ZERO): DueTax | undefined {
  if (!tax.percent && !status.percent && !tableFor(tax, frequency, status.marital)) return undefined;
  const master = remembered(masters, tax, () => revised(BLANK_MASTER, { taxes: [tax] }));
  return taxesDue(master, employeeWith(tax, status, frequency, soFar), pay, () => undefined)[0];
}
