// The payroll while it is being rebuilt. Each stage fills in its own part, and the job is written from the whole.
import type { Check, Warning } from '../../apps/payroll/model/check.ts';
import type { Company } from '../../apps/payroll/model/company.ts';
import type { Employee } from '../../apps/payroll/model/employee.ts';
import type { Frequency } from '../../apps/payroll/model/fields.ts';
import type { PayLine, PayType } from '../../apps/payroll/model/line.ts';
import type { Tax } from '../../apps/payroll/model/tax.ts';
import type { CalendarDate, Moment } from '../../common/dates.ts';
import type { Decimal } from '../../common/money.ts';
import type { PaperCheck, PaperEarning, PaperRegister, Reading } from '../paper.ts';

/** A row of earnings. A figure is absent if it could not be read, or could not have been keyed. */
export interface Earned {
  readonly paper: PaperEarning;
  readonly type: PayType;
  readonly line?: number;
  readonly department: string;
  readonly shift?: number;
  readonly hours?: Decimal;
  readonly rate?: Decimal;
  /** What was most likely paid: as printed, unless the check's own gross sides with another amount. */
  readonly amount: Decimal;
  /** The figure that the amount comes from, which is the gross if the row's own cannot be read. */
  readonly source?: Reading;
}

/** A tax, a deduction or a benefit. */
export interface Row {
  /** Absent on a special deduction. */
  readonly code?: string;
  readonly name?: string;
  readonly line?: number;
  readonly oneTime: boolean;
  readonly isBenefit: boolean;
  /** As printed, so below zero for EIC. */
  readonly taken?: Decimal;
  /** With what short pay left untaken. */
  readonly due?: Decimal;
  /** The figures that the amount due comes from. */
  readonly sources: readonly Reading[];
  /** It cannot be read, and is what the check's total leaves for it. */
  readonly isImplied: boolean;
  /** Present if the order in which short pay was shared out shows it. */
  readonly isPreTax?: boolean;
}

/** A line to key, with the number that the paper shows for it. */
export type DraftLine = PayLine & { readonly line?: number };

/** One check. A reversal's figures have the signs of the check that it undoes. */
export interface Slip {
  readonly paper: PaperCheck;
  readonly kind: Check['kind'];
  readonly employee: number;
  readonly number?: number;
  readonly earnings: readonly Earned[];
  /** Taxes and deductions in the order printed, then benefits. */
  rows: readonly Row[];
  readonly negativePay?: Row;
  readonly warnings: readonly Warning[];
  /** Pay that the gross, the total and the net all bear out, and that no row shows. */
  readonly unplacedPay: Decimal;
  /** By how much the taxes and deductions are above their printed total. */
  readonly excess: Decimal;
  /** For a reversal. */
  undoes?: Slip;
  lines: readonly DraftLine[];
  /** The taxes that are keyed, by code. */
  readonly keyed: Map<string, Decimal>;
}

/** One employee in one batch. */
export interface Payday {
  readonly period: Period;
  /** Special checks first. */
  readonly slips: readonly Slip[];
  readonly regular?: Slip;
  /** The auditor supplied the employee's record, so nothing in it is fitted. */
  readonly isSupplied: boolean;
  /** The record as it has to stand for these checks, balances aside. */
  readonly employee: Employee;
  /** Present if a salary's hours show it. */
  frequency?: Frequency;
  /** The deductions and benefits that are not taxable: their codes, or a special deduction's description. */
  untaxed: readonly string[];
  /** By tax code: the wages that count towards its limit so far this year, before the regular check. */
  readonly wagesSoFar: Map<string, Decimal>;
  /** By tax code: wages of this year that are on no register, to be added to the balances first. */
  readonly opening: Map<string, Decimal>;
}

/** An employee's paydays, in order. */
export type Career = readonly [Payday, ...Payday[]];

/** A tax as it stands in one batch. */
export interface Levy {
  readonly tax: Tax;
  /** As in "by the table Federal, 1988". */
  readonly name: string;
  /** If not, the paper does not bear it out, and it is only the nearest. */
  readonly isBorneOut: boolean;
}

export interface Dated {
  readonly paper: PaperRegister;
  readonly batch: number;
  readonly printedAt: Moment;
  readonly periodEnding: CalendarDate;
  readonly checkDate: CalendarDate;
  /** A later register of the same batch is the one that was posted. */
  readonly isSuperseded: boolean;
  /** It is on no paper, and is there to post checks that the paper reverses. */
  readonly isStandIn: boolean;
}

/** One register. */
export interface Period extends Dated {
  readonly cycle: number;
  readonly paydays: Payday[];
  company: Company;
  readonly levies: Map<string, Levy>;
}

/** Each payday has a record of its own, changed in place, since a copy at every stage would take most of the time. */
export function setUp({ employee, isSupplied }: Payday, fields: Partial<Employee>): void {
  if (!isSupplied) Object.assign(employee, fields);
}

export const slipsOf = (period: Period): Slip[] => period.paydays.flatMap(({ slips }) => slips);

/** The checks that are calculated, and not merely negated. */
export const paidSlips = ({ slips }: Payday): Slip[] => slips.filter(({ kind }) => kind !== 'reversal');

export const rowFor = (slip: Slip | undefined, code: string): Row | undefined =>
  slip?.rows.find((row) => row.code === code && !row.oneTime);

/** Pay that is due with no line keyed. */
export const isAutomaticSalary = ({ type, line, paper }: Earned): boolean =>
  type === 'salary' && line === undefined && !paper.preCalculated;

export const whoIs = ({ employee }: Payday): string => `${employee.name} (${employee.number})`;
