// Federal, state, SDI and local tax, and the earned income credit.
import { certain } from '../../../common/lists.ts';
import {
  ZERO,
  add,
  cents,
  isAboveZero,
  lesser,
  notBelowZero,
  percentOf,
  subtract,
  sum,
} from '../../../common/money.ts';
import type { Decimal } from '../../../common/money.ts';
import type { Withholding } from '../model/check.ts';
import type { Employee } from '../model/employee.ts';
import { find, type MasterFiles } from '../model/master.ts';
import { FIT_CODE, STATE_AND_LOCAL, tableFor, type Tax } from '../model/tax.ts';
import { recorded, taxByTable } from './tax-table.ts';

export type DueTax = Omit<Withholding, 'taken'>;

export interface TaxablePay {
  /** Earned pay, taxable benefits and tips. */
  readonly wages: Decimal;
  /** The same, less the deductions that are not taxable. */
  readonly incomeWages: Decimal;
  readonly adjustments: Decimal;
}

/** One tax as it applies to one employee. */
interface Liability {
  readonly tax: Tax;
  readonly status: string;
  readonly exemptions: readonly number[];
  readonly ownPercent?: Decimal;
  readonly extraAmount: Decimal;
  readonly extraPercent: Decimal;
  readonly wagesThisYear: Decimal;
  readonly excused?: 'exempt' | 'extras-only';
}

function liabilities({ taxes }: MasterFiles, employee: Employee): Liability[] {
  const { marital, exemptions, extraAmount, extraPercent, ytd } = employee;
  const all: Liability[] = [];
  const federal = find(taxes, FIT_CODE);
  const excused = !employee.withholdFit ? 'exempt' : employee.contractor ? 'extras-only' : undefined;
  const wagesThisYear = ytd.taxable;
  if (federal)
    all.push({
      tax: federal,
      status: marital,
      exemptions: [exemptions],
      extraAmount,
      extraPercent,
      wagesThisYear,
      excused,
    });
  for (const kind of STATE_AND_LOCAL) {
    for (const own of employee.taxes) {
      const tax = certain(find(taxes, own.code), own.code);
      if (tax.kind !== kind || own.stopped) continue;
      all.push({
        tax,
        status: own.marital ?? marital,
        exemptions: own.exemptions,
        ownPercent: own.percent,
        extraAmount: own.extraAmount,
        extraPercent: own.extraPercent,
        wagesThisYear: own.ytd.taxable,
      });
    }
  }
  const eic = employee.eic && taxes.find((tax) => tax.kind === 'eic');
  if (eic)
    all.push({ tax: eic, status: employee.eic, exemptions: [], extraAmount: ZERO, extraPercent: ZERO, wagesThisYear });
  return all;
}

type Base = Pick<Withholding, 'method' | 'percent' | 'table' | 'supplemental'> & { readonly amount: Decimal };

function baseTax(liability: Liability, { frequency }: Employee, wages: Decimal, adjustments: Decimal): Base {
  const { tax, ownPercent, excused } = liability;
  if (excused) return { method: excused, amount: ZERO };
  const percent = ownPercent ?? tax.percent;
  if (percent) return { method: ownPercent ? 'own-percent' : 'flat', percent, amount: percentOf(percent, wages) };

  const apart = tax.kind === 'eic' || adjustments.isZero() ? undefined : tax.supplementalPercent;
  const supplemental = apart && { wages: lesser(adjustments, wages), percent: apart };
  const table = certain(tableFor(tax, frequency, liability.status), `A table of ${tax.code}`);
  const byTable = taxByTable(table, frequency, subtract(wages, supplemental?.wages ?? ZERO), liability.exemptions);
  const amount = supplemental ? add(byTable.tax, percentOf(supplemental.percent, supplemental.wages)) : byTable.tax;
  return { method: 'table', table: byTable.steps, supplemental, amount };
}

/** In the order in which they are taken, with EIC last. An amount that was keyed takes the rule's place. */
export function taxesDue(
  master: MasterFiles,
  employee: Employee,
  pay: TaxablePay,
  keyedAmount: (code: string) => Decimal | undefined,
): DueTax[] {
  return liabilities(master, employee).map((liability) => {
    const { code, kind, wageLimit } = liability.tax;
    const subject = kind === 'sdi' || kind === 'local' ? pay.wages : pay.incomeWages;
    const room = wageLimit && notBelowZero(subtract(wageLimit, liability.wagesThisYear));
    const wages = room ? lesser(subject, room) : subject;
    const keyed = keyedAmount(code);
    const { amount, method, percent, table, supplemental }: Base = keyed
      ? { method: 'keyed', amount: keyed }
      : baseTax(liability, employee, wages, pay.adjustments);
    const hasExtras = !keyed && method !== 'exempt' && isAboveZero(wages);
    const extraAmount = hasExtras ? liability.extraAmount : ZERO;
    const extraPercent = hasExtras ? liability.extraPercent : ZERO;
    const exact = sum(amount, extraAmount, percentOf(extraPercent, wages));
    const unrounded = recorded(exact);
    const due = cents(exact);
    return { code, kind, method, room, wages, percent, table, supplemental, extraAmount, extraPercent, unrounded, due };
  });
}
