// Deductions and benefits: what is due, and how taking it moves the to-date amounts.
import { certain, gathered, revised } from '../../../common/lists.ts';
import {
  ZERO,
  add,
  cents,
  lesser,
  notBelowZero,
  percentOf,
  subtract,
  sum,
  type Decimal,
} from '../../../common/money.ts';
import type { Item } from '../model/check.ts';
import type { Employee, EmployeeDeduction } from '../model/employee.ts';
import type { BatchLine } from '../model/line.ts';
import { find, type MasterFiles } from '../model/master.ts';
import { isItemLine } from './earnings.ts';

export type DueItem = Omit<Item, 'taken' | 'toDate' | 'wraps'>;

/** The pay cycles in which each deduction frequency, 0 to 7, falls due. */
const CYCLES: readonly (readonly number[])[] = [[], [1], [2], [3], [4], [1, 3], [2, 4], [1, 2, 3, 4, 5]];

/** A limit of zero is no limit. */
const limitOf = ({ limit }: Pick<Item, 'limit'>): Decimal | undefined => (limit?.isZero() ? undefined : limit);

export function standingItems(
  master: MasterFiles,
  employee: Employee,
  cycle: number,
  earned: Decimal,
  hours: Decimal,
): DueItem[] {
  return gathered(employee.deductions, (standing): DueItem[] => {
    const { code, amount, percent, hourlyRate, taxable, resets, toDate } = standing;
    if (!CYCLES[standing.frequency]?.includes(cycle)) return [];
    const full = cents(sum(amount, percentOf(percent, earned), hourlyRate.isZero() ? ZERO : hourlyRate.times(hours)));
    const limit = limitOf(standing);
    const due = limit && !resets ? lesser(full, notBelowZero(subtract(limit, toDate))) : full;
    if (due.isZero()) return [];
    const type = certain(find(master.deductions, code), code).kind;
    return [{ type, code, taxable, limit, resets, terms: { amount, percent, hourlyRate, full }, due }];
  });
}

const standingFor = ({ deductions }: Employee, code: string | undefined): EmployeeDeduction | undefined =>
  deductions.find((standing) => standing.code === code);

export const oneTimeItems = (employee: Employee, lines: readonly BatchLine[]): DueItem[] =>
  lines.filter(isItemLine).map(({ type, code, line, description, account, job, taxable, amount = ZERO }) => {
    const standing = standingFor(employee, code);
    return {
      type: type as Item['type'],
      code,
      line,
      description,
      account,
      job,
      taxable: standing?.taxable ?? taxable ?? true,
      limit: standing && limitOf(standing),
      resets: standing?.resets ?? false,
      due: amount,
    };
  });

export interface ToDate {
  readonly toDate: Decimal;
  readonly wraps: number;
}

/** Brings a resetting amount back under its limit. `downward` also lifts one that has gone below zero. */
export function wrapped(item: Pick<Item, 'limit' | 'resets'>, amount: Decimal, downward = false): ToDate {
  const limit = item.resets ? limitOf(item) : undefined;
  if (!limit || (amount.isNegative() && !downward)) return { toDate: amount, wraps: 0 };
  const wraps = amount.dividedBy(limit).floor();
  return { toDate: subtract(amount, limit.times(wraps)), wraps: wraps.toNumber() + 0 };
}

/** Goes through a check's items in order, moving the to-date amount of each that has one. */
export function withToDate<Each extends DueItem>(
  employee: Employee,
  items: readonly Each[],
  settle: (item: Each, before: Decimal | undefined) => Item,
): Item[] {
  const moved = new Map<string | undefined, Decimal | undefined>();
  return items.map((item) => {
    const settled = settle(item, moved.get(item.code) ?? standingFor(employee, item.code)?.toDate);
    moved.set(item.code, settled.toDate);
    return settled;
  });
}

export const settleItems = (
  employee: Employee,
  items: readonly DueItem[],
  taken: ReadonlyMap<DueItem, Decimal>,
): Item[] =>
  withToDate(employee, items, (item, before) => {
    const amount = taken.get(item) ?? item.due;
    const { toDate, wraps = 0 } = before ? wrapped(item, add(before, amount)) : {};
    return revised(item, { taken: amount, toDate, wraps });
  });
