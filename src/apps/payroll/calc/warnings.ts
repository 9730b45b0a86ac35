import type { CalendarDate } from '../../../common/dates.ts';
import { keysOf } from '../../../common/lists.ts';
import { exceeds, isAboveZero, isBelowZero } from '../../../common/money.ts';
import { hoursOf, type Warning } from '../model/check.ts';
import type { Company } from '../model/company.ts';
import type { Employee } from '../model/employee.ts';
import { WORKED } from '../model/line.ts';
import type { CheckFigures } from './balances.ts';
import { hasLeftBy } from './employment.ts';

/** What the register points out. The check is paid all the same. */
export function warningsFor(
  company: Company,
  before: Employee,
  after: Employee,
  check: CheckFigures,
  periodEnding: CalendarDate | undefined,
): Warning[] {
  const isHourly = before.payType === 'H';
  const limit = isHourly ? company.hourlyCheckLimit : company.salaryCheckLimit;
  const isOverLimit = limit !== undefined && !limit.isZero() && check.amounts.gross.greaterThan(limit);
  // Many companies keep no count of vacation, and should not be warned every time that some is taken.
  const countsVacation = !before.vacationAccrual.isZero() || !before.vacationAvailable.isZero();
  const applies: Partial<Record<Warning, boolean>> = {
    'salary-limit': isOverLimit && !isHourly,
    'hourly-limit': isOverLimit && isHourly,
    'under-minimum-wage':
      !before.tipped &&
      check.earnings.some(
        ({ type, basis, rate }) =>
          WORKED.includes(type) && basis !== 'keyed-amount' && exceeds(company.minimumWage, rate),
      ),
    'vacation-overdrawn':
      countsVacation && isBelowZero(after.vacationAvailable) && isAboveZero(hoursOf(check, 'vacation')),
    terminated: periodEnding !== undefined && hasLeftBy(before, periodEnding),
    'not-taken':
      !check.amounts.ficaNotPaid.isZero() ||
      [...check.items, ...check.taxes].some(({ due, taken }) => due !== taken && !due.equals(taken)),
    'negative-pay': isAboveZero(check.carried),
    'advance-overpaid': isBelowZero(after.advanceBalance) && after.advanceBalance.lessThan(before.advanceBalance),
  };
  return keysOf(applies).filter((warning) => applies[warning]);
}
