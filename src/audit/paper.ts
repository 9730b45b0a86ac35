// A register as it was read from paper. Whatever the paper does not show, or could not be read, is absent.
import type { Check } from '../apps/payroll/model/check.ts';
import type { PayType } from '../apps/payroll/model/line.ts';
import type { CalendarDate, Moment } from '../common/dates.ts';
import type { Decimal } from '../common/money.ts';
import type { Place } from './result.ts';

/** One figure as it stands on the paper. Each is one object, so it can be the key of a map. */
export interface Reading {
  readonly place: Place;
  readonly text: string;
  /** With the sign that the register prints. Absent if it looks like a figure and cannot be read. */
  readonly value?: Decimal;
}

export interface PaperEarning {
  /** Absent on pay that the calculation adds, such as a salary that is due. */
  readonly line?: number;
  readonly department?: string;
  readonly type?: PayType;
  readonly hours?: Reading;
  readonly shift?: number;
  readonly rate?: Reading;
  readonly preCalculated: boolean;
  readonly amount?: Reading;
}

/** One of several rows that OCR has folded into one line, where there is no telling which words are whose label. */
export interface Fold {
  readonly words: readonly string[];
  /** Counting from 0. */
  readonly row: number;
  readonly rows: number;
}

/** A tax, a deduction, a benefit or negative pay. */
export interface PaperItem {
  /** Absent on a special deduction, which has only its description, and on negative pay. */
  readonly code?: string;
  readonly name?: string;
  /** Only a one-time benefit prints its line. */
  readonly line?: number;
  readonly oneTime: boolean;
  readonly fold?: Fold;
  readonly amount?: Reading;
}

export interface PaperCheck {
  readonly kind: Check['kind'];
  readonly employee?: number;
  readonly name?: string;
  readonly cycle?: number;
  readonly home?: string;
  readonly number?: number;
  /** In the order printed, with tips last. */
  readonly earnings: readonly PaperEarning[];
  readonly benefits: readonly PaperItem[];
  readonly taken: readonly PaperItem[];
  readonly warnings: Check['warnings'];
  readonly notTaken: readonly { readonly name: string; readonly amount: Reading }[];
  readonly gross?: Reading;
  readonly totalTaken?: Reading;
  readonly net?: Reading;
}

/** A row of totals, by the keys of the columns that print it. */
export type PaperTotals = Readonly<Partial<Record<string, Reading>>>;

export interface PaperDepartment {
  readonly code?: string;
  readonly name?: string;
  readonly hours: PaperTotals;
  readonly earnings: PaperTotals;
}

export interface PaperRegister {
  readonly company?: string;
  readonly printedAt?: Moment;
  readonly batch?: number;
  readonly session?: number;
  readonly periodEnding?: CalendarDate;
  readonly checkDate?: CalendarDate;
  /** In the register's own order, whatever the order of the pages. */
  readonly checks: readonly PaperCheck[];
  readonly departments: readonly PaperDepartment[];
  readonly summary: Readonly<Record<'hours' | 'earnings' | 'taken' | 'checks' | 'tips', PaperTotals>>;
  readonly counts: Readonly<Partial<Record<'employees' | 'lines' | 'checksToPrint' | 'checks', number>>>;
  readonly voided: readonly number[];
}
