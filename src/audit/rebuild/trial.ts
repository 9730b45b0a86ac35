// Asks the calculation what a check would come to under a set-up that is being tried.
import { calculateCheck } from '../../apps/payroll/calc/check.ts';
import { EARNED } from '../../apps/payroll/calc/earnings.ts';
import { ficaParts, type FicaPay } from '../../apps/payroll/calc/fica.ts';
import { taxesDue, type DueTax, type TaxablePay } from '../../apps/payroll/calc/withholding.ts';
import { NO_BALANCES } from '../../apps/payroll/model/balances.ts';
import { hoursOf, payOf, type Check, type FicaPart } from '../../apps/payroll/model/check.ts';
import type { Company } from '../../apps/payroll/model/company.ts';
import type { Employee } from '../../apps/payroll/model/employee.ts';
import type { Frequency } from '../../apps/payroll/model/fields.ts';
import type { BatchLine } from '../../apps/payroll/model/line.ts';
import type { MasterFiles } from '../../apps/payroll/model/master.ts';
import { tableFor, type Tax } from '../../apps/payroll/model/tax.ts';
import { revised } from '../../common/lists.ts';
import { ZERO, subtract, sumOf, type Decimal } from '../../common/money.ts';
import { BLANK_COMPANY, BLANK_EMPLOYEE, BLANK_MASTER, BLANK_OWN_TAX, trialLine } from './blanks.ts';
import type { Payday, Row, Slip } from './draft.ts';

export type Untaxed = Payday['untaxed'];
export const keyOfRow = ({ code, name }: Row): string => code ?? `"${name ?? ''}"`;

export const isUntaxed = (row: Row, untaxed: Untaxed): boolean => row.isPreTax ?? untaxed.includes(keyOfRow(row));

export interface Pay extends TaxablePay {
  readonly earned: Decimal;
  readonly hours: Decimal;
  readonly forFica: FicaPay;
}

const TAKES_ALL = revised(BLANK_MASTER, { company: revised(BLANK_COMPANY, { shortPay: 'carry-forward' as const }) });

/** The check with every amount keyed as it was paid, and no tax. */
function untaxedCheck({ earnings, unplacedPay }: Slip, rows: readonly Row[], exempt: readonly Row[]): Check {
  const lines: BatchLine[] = [
    ...earnings.map(({ type, hours, amount }) =>
      type === 'differential' || type === 'guarantee' ? trialLine({ amount }) : trialLine({ type, hours, amount }),
    ),
    ...(unplacedPay.isZero() ? [] : [trialLine({ amount: unplacedPay })]),
    ...rows.map((row) =>
      trialLine({ type: row.isBenefit ? 'benefit' : 'deduction', amount: row.taken, taxable: !exempt.includes(row) }),
    ),
  ];
  return calculateCheck(TAKES_ALL, BLANK_EMPLOYEE, { kind: 'regular', cycle: 1, lines, salaryIsDue: false }).check;
}

const pays = new WeakMap<Slip, Map<string, Pay>>();

export const payOn = (slip: Slip, untaxed: Untaxed = []): Pay =>
  payWithout(
    slip,
    slip.rows.filter((row) => row.isPreTax ?? (untaxed.length > 0 && isUntaxed(row, untaxed))),
  );

function payWithout(slip: Slip, exempt: readonly Row[]): Pay {
  const key = exempt.map((row) => slip.rows.indexOf(row)).join();
  const known = pays.get(slip) ?? new Map<string, Pay>();
  let pay = known.get(key);
  if (pay) return pay;
  const deductions = exempt.filter(({ isBenefit }) => !isBenefit);
  const check = untaxedCheck(slip, [...slip.rows.filter(({ isBenefit }) => isBenefit), ...deductions], exempt);
  const incomeWages = check.amounts.taxable;
  const wages =
    deductions.length === 0
      ? incomeWages
      : payWithout(
          slip,
          exempt.filter(({ isBenefit }) => isBenefit),
        ).wages;
  const tips = payOf(check, 'tips');
  pay = {
    wages,
    incomeWages,
    adjustments: payOf(check, 'taxable-adjustment'),
    earned: payOf(check, ...EARNED),
    hours: hoursOf(check),
    forFica: { wages: subtract(wages, tips), sick: check.amounts.sick, tips },
  };
  pays.set(slip, (pays.get(slip) ?? known).set(key, pay));
  return pay;
}

export type Fica = NonNullable<Company['fica']>;
const PAYS_FICA = revised(BLANK_EMPLOYEE, { withholdFica: true });
const companies = new WeakMap<Fica, Company>();

export function ficaOn(fica: Fica, pay: Pay, soFar = ZERO): FicaPart[] {
  const company = companies.get(fica) ?? revised(BLANK_COMPANY, { fica });
  companies.set(fica, company);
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
  const [made, key] = [employees.get(status) ?? new Map<string, Employee>(), frequency + tax.kind + tax.code];
  const employee = made.get(key) ?? make();
  employees.set(status, made.set(key, employee));
  return employee;
}

const masters = new WeakMap<Tax, MasterFiles>();

/** Undefined if the tax has no table for such an employee. */
export function taxOn(tax: Tax, status: Status, frequency: Frequency, pay: Pay, soFar = ZERO): DueTax | undefined {
  if (!tax.percent && !status.percent && !tableFor(tax, frequency, status.marital)) return undefined;
  let master = masters.get(tax);
  if (!master) masters.set(tax, (master = revised(BLANK_MASTER, { taxes: [tax] })));
  return taxesDue(master, employeeWith(tax, status, frequency, soFar), pay, () => undefined)[0];
}
