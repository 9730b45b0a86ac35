import { ZERO, add, negate, subtract, type Decimal } from '../../../common/money.ts';
import { negateBalances } from '../model/balances.ts';
import type { Check, Item } from '../model/check.ts';
import type { Employee } from '../model/employee.ts';
import { afterCheck, type CheckFigures } from './balances.ts';
import type { Paid } from './check.ts';
import { withToDate, wrapped, type ToDate } from './items.ts';

function unwound(item: Item, present: Decimal): ToDate {
  const less = subtract(present, item.taken);
  // If nothing has moved the amount since, it goes back to exactly what it was.
  return item.toDate?.equals(present)
    ? { toDate: add(less, item.limit?.times(item.wraps) ?? ZERO), wraps: 0 - item.wraps }
    : wrapped(item, less, true);
}

/** Negates a posted check's stored amounts. Nothing is calculated again, whatever has changed since. */
export function reverseCheck(before: Employee, posted: Check): Paid {
  const { accrued } = posted;
  const figures: CheckFigures = {
    kind: 'reversal',
    number: posted.number,
    cycle: 0,
    salary: posted.salary,
    earnings: posted.earnings.map((each) => ({ ...each, hours: negate(each.hours), amount: negate(each.amount) })),
    items: withToDate(before, posted.items.toReversed(), (item, present) => ({
      ...item,
      due: negate(item.taken),
      taken: negate(item.taken),
      ...(present && item.toDate ? unwound(item, present) : { toDate: present, wraps: 0 }),
    })),
    taxes: posted.taxes.map((tax) => ({
      ...tax,
      wages: negate(tax.wages),
      due: negate(tax.taken),
      taken: negate(tax.taken),
    })),
    // They tell how much of the FICA that was not paid is Medicare.
    ficaParts: posted.amounts.ficaNotPaid.isZero() || posted.ficaParts.length < 2 ? [] : posted.ficaParts,
    amounts: negateBalances(posted.amounts),
    accrued: { vacation: negate(accrued.vacation), holiday: negate(accrued.holiday), sick: negate(accrued.sick) },
    carried: negate(posted.carried),
    net: negate(posted.net),
  };
  const employee = afterCheck(before, figures);
  return { check: { ...figures, payee: employee, warnings: [] }, employee };
}
