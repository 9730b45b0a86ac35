// How a check moves an employee's balances. A reversal goes the same way, with its amounts negated.
import { revised } from '../../../common/lists.ts';
import { ZERO, add, subtract, sumOf, type Decimal } from '../../../common/money.ts';
import { addBalances, addTaxBalances, type YearSum } from '../model/balances.ts';
import { hoursOf, payOf, type Check, type Item } from '../model/check.ts';
import type { Employee } from '../model/employee.ts';
import { exclusionsOf, withExclusions } from './year-figures.ts';

export type CheckFigures = Omit<Check, 'payee' | 'warnings'>;

const yearSumType = ({ type, taxable }: Item): YearSum['type'] =>
  type === 'deduction' && !taxable ? 'deferred-deduction' : type;

/** What a check adds to the year sums. */
export const sumsOf = ({ earnings, items, net }: CheckFigures): YearSum[] => [
  ...earnings.map(({ type, hours, amount }) => ({ type, hours, amount })),
  ...items.map((item) => ({ type: yearSumType(item), code: item.code, hours: ZERO, amount: item.taken })),
  { type: 'net', hours: ZERO, amount: net },
];

export function addYearSums(sums: readonly YearSum[], more: readonly YearSum[]): YearSum[] {
  const result = [...sums];
  for (const { type, code, hours, amount } of more) {
    const index = result.findIndex((sum) => sum.type === type && sum.code === code);
    const before = result[index];
    const after = { type, code, hours: add(before?.hours ?? ZERO, hours), amount: add(before?.amount ?? ZERO, amount) };
    result[before ? index : result.length] = after;
  }
  return result.filter(({ hours, amount }) => !hours.isZero() || !amount.isZero());
}

const withToDates = (deductions: Employee['deductions'], items: readonly Item[]): Employee['deductions'] =>
  deductions.map((standing) => {
    const toDate = items.findLast(({ code }) => code === standing.code)?.toDate;
    return toDate ? revised(standing, { toDate }) : standing;
  });

export function afterCheck(employee: Employee, check: CheckFigures): Employee {
  const leave = (available: Decimal, type: keyof Check['accrued']): Decimal =>
    subtract(add(available, check.accrued[type]), hoursOf(check, type));
  const repaid = sumOf(check.items, (item) => (item.type === 'advance-repayment' ? item.taken : undefined));
  return revised(employee, {
    vacationAvailable: leave(employee.vacationAvailable, 'vacation'),
    holidayAvailable: leave(employee.holidayAvailable, 'holiday'),
    sickAvailable: leave(employee.sickAvailable, 'sick'),
    advanceBalance: subtract(add(employee.advanceBalance, payOf(check, 'advance')), repaid),
    negativePay: add(employee.negativePay, check.carried),
    ytd: addBalances(employee.ytd, check.amounts),
    qtd: addBalances(employee.qtd, check.amounts),
    taxes: employee.taxes.map((own) => {
      const withheld = check.taxes.find(({ code }) => code === own.code);
      if (!withheld) return own;
      const change = { taxable: withheld.wages, tax: withheld.taken };
      return revised(own, { ytd: addTaxBalances(own.ytd, change), qtd: addTaxBalances(own.qtd, change) });
    }),
    deductions: withToDates(employee.deductions, check.items),
    yearSums: addYearSums(employee.yearSums, sumsOf(check)),
  });
}

/** The employee with the very balances that the register showed after this check. */
export function asPaid(employee: Employee, check: Check): Employee {
  const { payee, items } = check;
  const { vacationAvailable, holidayAvailable, sickAvailable, advanceBalance, negativePay, ytd, qtd, yearSums } = payee;
  const paid = revised(employee, {
    vacationAvailable,
    holidayAvailable,
    sickAvailable,
    advanceBalance,
    negativePay,
    ytd,
    qtd,
    yearSums,
    taxes: employee.taxes.map((own, index) => {
      const shown = payee.taxes[index] ?? own;
      return revised(own, { ytd: shown.ytd, qtd: shown.qtd });
    }),
    deductions: withToDates(employee.deductions, items),
  });
  return withExclusions(paid, exclusionsOf(check));
}
