// The balances that have to be keyed before a payday, because its checks show that the employee had them.
import type { Warning } from '../../apps/payroll/model/check.ts';
import type { Employee } from '../../apps/payroll/model/employee.ts';
import { FICA_CODE } from '../../apps/payroll/model/tax.ts';
import {
  ZERO,
  add,
  exceeds,
  fixed,
  greater,
  isAboveZero,
  isBelowZero,
  negate,
  subtract,
  sumOf,
  type Decimal,
} from '../../common/money.ts';
import { whoIs, type Payday, type Slip } from './draft.ts';
import type { Notes } from './notes.ts';
import { CENT } from './search.ts';

interface Drawing {
  readonly amount: Decimal;
  readonly isWarned: boolean;
  readonly canWarn: boolean;
}

function drawings({ slips }: Payday, warning: Warning, drawnBy: (slip: Slip) => Decimal): Drawing[] {
  return slips.map((slip) => {
    const amount = slip.kind === 'reversal' ? negate(drawnBy(slip.undoes ?? slip)) : drawnBy(slip);
    return {
      amount,
      isWarned: slip.warnings.includes(warning),
      canWarn: slip.kind !== 'reversal' && isAboveZero(amount),
    };
  });
}

/** A balance that is overdrawn on just the checks that warn of it. `isKept` says whether one is looked at. */
function balanceFor(present: Decimal, all: readonly Drawing[], isKept: (balance: Decimal) => boolean): Decimal {
  const fits = (start: Decimal): boolean => {
    let balance = start;
    return all.every(({ amount, isWarned, canWarn }) => {
      const wasKept = isKept(balance);
      balance = subtract(balance, amount);
      return isWarned === (canWarn && wasKept && isBelowZero(balance));
    });
  };
  let [drawn, needed] = [ZERO, ZERO];
  for (const { amount, isWarned, canWarn } of all) {
    drawn = add(drawn, amount);
    if (canWarn && !isWarned) needed = greater(needed, drawn);
  }
  return [present, needed, add(needed, CENT), negate(CENT), ZERO].find(fits) ?? present;
}

const vacationOn = ({ earnings }: Slip): Decimal =>
  sumOf(earnings, ({ type, hours }) => (type === 'vacation' ? hours : undefined));
const repaidOn = ({ rows, earnings, lines }: Slip): Decimal =>
  subtract(
    sumOf(rows, ({ due, taken }) =>
      lines.some(({ type, amount }) => type === 'advance-repayment' && amount === due) ? taken : undefined,
    ),
    sumOf(earnings, ({ type, amount }) => (type === 'advance' ? amount : undefined)),
  );

/** What the employee must have owed for the payday's first check to recover what it does. */
function owedBefore(payday: Payday, present: Decimal, notes: Notes): Decimal {
  const [first] = payday.slips;
  if (!first || first.kind === 'reversal') return present;
  const recovered = first.negativePay?.taken ?? ZERO;
  const paidOut = sumOf(first.rows, ({ taken }) => (taken && isBelowZero(taken) ? negate(taken) : undefined));
  const isPaidUp = exceeds(first.paper.net?.value ?? ZERO, paidOut);
  if (isBelowZero(recovered) || (isPaidUp ? recovered.equals(present) : !exceeds(recovered, present))) return present;
  // A check that does not foot has been misread, and says nothing of what was owed.
  if (!first.excess.isZero() || payday.period.company.shortPay !== 'carry-forward') return present;
  if (first.negativePay) notes.givenRow(first.negativePay, 'No earlier check on the paper left this owing.');
  notes.remark(
    `${whoIs(payday)} is taken to owe ${fixed(recovered)} of negative pay before batch ${payday.period.batch}.`,
  );
  return recovered;
}

/** As fields of an update. */
export function balancesFor(payday: Payday, present: Employee, notes: Notes): Record<string, unknown> {
  const wanted = {
    vacationAvailable: balanceFor(
      present.vacationAvailable,
      drawings(payday, 'vacation-overdrawn', vacationOn),
      (hours) => !hours.isZero(),
    ),
    advanceBalance: balanceFor(present.advanceBalance, drawings(payday, 'advance-overpaid', repaidOn), () => true),
    negativePay: owedBefore(payday, present.negativePay, notes),
  };
  const fields: Record<string, unknown> = {};
  for (const key of ['vacationAvailable', 'advanceBalance', 'negativePay'] as const)
    if (!wanted[key].equals(present[key])) fields[key] = fixed(wanted[key]);
  if (fields.vacationAvailable ?? fields.advanceBalance)
    notes.remark('Vacation and advance balances are placeholders, set so that the same checks have warnings.');
  const wages = payday.opening.get(FICA_CODE);
  if (wages) {
    const medicare = payday.period.company.fica?.medicare && {
      medicareWages: fixed(add(present.ytd.medicareWages, wages)),
    };
    fields.ytd = { ficaWages: fixed(add(present.ytd.ficaWages, wages)), ...medicare };
  }
  return fields;
}
