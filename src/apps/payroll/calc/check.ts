// One check, from an employee's record and lines. docs/pay-rules.md gives the same rules in words.
import type { CalendarDate } from '../../../common/dates.ts';
import { revised } from '../../../common/lists.ts';
import { ZERO, add, exceeds, negate, notBelowZero, subtract, sum, sumOf, type Decimal } from '../../../common/money.ts';
import { refuse } from '../../../common/refusal.ts';
import * as messages from '../messages/batch.ts';
import { hoursOf, isBenefit, payOf, taxOf, type Check } from '../model/check.ts';
import type { Employee } from '../model/employee.ts';
import type { BatchLine } from '../model/line.ts';
import type { MasterFiles } from '../model/master.ts';
import { FICA_CODE } from '../model/tax.ts';
import { afterCheck, type CheckFigures } from './balances.ts';
import { EARNED, UNTAXED, calculateEarnings } from './earnings.ts';
import { ficaBalances, ficaParts } from './fica.ts';
import { oneTimeItems, settleItems, standingItems, type DueItem } from './items.ts';
import { PERIODS } from './periods.ts';
import { warningsFor } from './warnings.ts';
import { taxesDue } from './withholding.ts';

export interface CheckOrder extends Pick<Check, 'kind' | 'number' | 'date' | 'cycle'> {
  readonly lines: readonly BatchLine[];
  readonly salaryIsDue: boolean;
  readonly periodEnding?: CalendarDate;
  /** An earlier check has counted this period's weeks and leave. */
  readonly isCounted?: boolean;
  /** On a manual or payoff check, by tax code. */
  readonly keyedTaxes?: ReadonlyMap<string, Decimal>;
  /** On a regular check, the few taxes that were withheld by no rule. The others are calculated. */
  readonly withheld?: ReadonlyMap<string, Decimal>;
  /** The FICA on tips that goes with a FICA so withheld. */
  readonly withheldOnTips?: Decimal;
}

export interface Paid {
  readonly check: Check;
  /** With the check in the balances. */
  readonly employee: Employee;
}

/** The gross, from which each tax and deduction is taken in turn. */
class Purse {
  constructor(
    public left: Decimal,
    private readonly mayGoNegative: boolean,
  ) {}

  take(due: Decimal): Decimal {
    const taken = this.mayGoNegative || due.isZero() || !exceeds(due, this.left) ? due : this.left;
    this.left = subtract(this.left, taken);
    return taken;
  }
}

export const NOTHING_ACCRUED = { vacation: ZERO, holiday: ZERO, sick: ZERO };

function checkFigures(master: MasterFiles, employee: Employee, order: CheckOrder): CheckFigures {
  const { company } = master;
  const { kind, number, date, cycle, lines, keyedTaxes } = order;
  const earnings = calculateEarnings(company, employee, lines, order.salaryIsDue);
  const earned = payOf({ earnings }, ...EARNED);
  const [tips, sick] = [payOf({ earnings }, 'tips'), payOf({ earnings }, 'sick')];
  const items = [
    ...standingItems(master, employee, cycle, earned, hoursOf({ earnings })),
    ...oneTimeItems(employee, lines),
  ];
  const benefits = items.filter(isBenefit);
  const gross = sum(
    earned,
    sumOf(benefits, ({ due }) => due),
    payOf({ earnings }, ...UNTAXED),
  );
  const wagesLessTips = add(
    earned,
    sumOf(benefits, ({ due, taxable }) => (taxable ? due : undefined)),
  );
  const wages = add(wagesLessTips, tips);
  const parts = ficaParts(company, employee, { wages: wagesLessTips, sick, tips });

  const carriesForward = company.shortPay === 'carry-forward';
  const purse = new Purse(gross, carriesForward);
  const taken = new Map<DueItem, Decimal>();
  const takeDeductions = (taxable: boolean): Decimal =>
    sumOf(items, (item) =>
      isBenefit(item) || item.taxable !== taxable ? undefined : taken.set(item, purse.take(item.due)).get(item),
    );
  const takeTax = (due: Decimal): Decimal => {
    const amount = purse.take(due);
    return keyedTaxes && !amount.equals(due) ? refuse(messages.taxesExceedGross(employee.number), 'taxes') : amount;
  };

  const keyed = (code: string): Decimal | undefined =>
    keyedTaxes ? (keyedTaxes.get(code) ?? ZERO) : order.withheld?.get(code);
  const keyedFica = keyed(FICA_CODE);

  // The order of these steps is the order in which short pay is shared out.
  const ficaOnWages = takeTax(keyedFica ?? sumOf(parts, ({ onWages }) => onWages));
  const incomeWages = notBelowZero(subtract(wages, takeDeductions(false)));
  const pay = { wages, incomeWages, adjustments: payOf({ earnings }, 'taxable-adjustment') };
  const taxes = taxesDue(master, employee, pay, keyed).map((tax) =>
    revised(tax, { taken: tax.kind === 'eic' ? tax.due : takeTax(tax.due) }),
  );
  const dueOnTips = keyedFica ? (order.withheldOnTips ?? ZERO) : sumOf(parts, ({ onTips }) => onTips);
  const ficaOnTips = purse.take(dueOnTips);
  takeDeductions(true);
  const owed = carriesForward ? purse.take(employee.negativePay) : ZERO;

  const countsPeriod = kind === 'regular' && !order.isCounted;
  const eic = taxOf({ taxes }, 'eic');
  const { vacationAccrual: vacation, holidayAccrual: holiday, sickAccrual } = employee;
  return {
    kind,
    number,
    date,
    cycle,
    salary: employee.payType === 'H' ? undefined : employee.salary,
    earnings,
    items: settleItems(employee, items, taken),
    taxes,
    ficaParts: parts,
    amounts: {
      gross,
      taxable: incomeWages,
      sick,
      fit: taxOf({ taxes }, 'federal'),
      eic,
      weeks: countsPeriod ? PERIODS[employee.frequency].weeks : 0,
      ...ficaBalances(parts, tips, add(ficaOnWages, ficaOnTips), subtract(dueOnTips, ficaOnTips)),
    },
    accrued: countsPeriod ? { vacation, holiday, sick: sickAccrual } : NOTHING_ACCRUED,
    carried: subtract(purse.left.isNegative() ? negate(purse.left) : ZERO, owed),
    net: add(notBelowZero(purse.left), eic),
  };
}

export function calculateCheck(master: MasterFiles, before: Employee, order: CheckOrder): Paid {
  const figures = checkFigures(master, before, order);
  const employee = afterCheck(before, figures);
  return {
    check: revised(figures, {
      payee: employee,
      warnings: warningsFor(master.company, before, employee, figures, order.periodEnding),
    }),
    employee,
  };
}
