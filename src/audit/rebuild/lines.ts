// The lines that give a check's earnings and one-time items, and which of their figures are only inputs.
import type { Employee } from '../../apps/payroll/model/employee.ts';
import * as field from '../../apps/payroll/model/fields.ts';
import { PAID_BY_THE_HOUR, PAY_NAMES, type LineType } from '../../apps/payroll/model/line.ts';
import { gathered } from '../../common/lists.ts';
import { isBelowZero } from '../../common/money.ts';
import { isItemRow, type Kinds } from './codes.ts';
import {
  isAutomaticSalary,
  paidSlips,
  type DraftLine,
  type Earned,
  type Payday,
  type Row,
  type Slip,
} from './draft.ts';
import { frequencyShownBy } from './frequency.ts';
import { keyable } from './keyable.ts';
import type { Notes } from './notes.ts';
import { priced, sharesOfSalary, unkeyed } from './pay.ts';
import { isUntaxed } from './trial.ts';

type Figures = Pick<DraftLine, 'hours' | 'rate' | 'amount'>;

const UNREAD = 'Its hours or its rate cannot be read, so nothing confirms it.';

function keyedAmount({ amount, source, paper }: Earned, notes: Notes): Figures {
  if (source === paper.amount) notes.given(source);
  else notes.copied(source, 'An amount of pay cannot be read, and is taken from this total.');
  return { amount };
}

/** With no hours to go by, those that give the amount keep the totals of hours right. */
function withoutHours(employee: Employee, earned: Earned, notes: Notes): Figures {
  const { rate, amount, source } = earned;
  const hours =
    rate && !rate.isZero() ? keyable(field.hours('Hours'), amount.dividedBy(rate).toDecimalPlaces(2)) : undefined;
  notes.copied(source, UNREAD);
  notes.given(earned.paper.rate);
  return hours && priced(employee, { hours, rate })?.amount.equals(amount) ? { hours, rate } : { amount };
}

function hourlyFigures({ employee, isSupplied }: Payday, earned: Earned, notes: Notes): Figures {
  const { paper, hours, rate, amount, type } = earned;
  notes.given(paper.hours);
  if (paper.preCalculated) return { hours, ...keyedAmount(earned, notes) };
  if (!hours) return withoutHours(employee, earned, notes);
  const own = unkeyed(employee, earned);
  const hasOwnRate = rate !== undefined && own?.rate.equals(rate) === true;
  const isPaidOwnRate = own?.amount.equals(amount) === true;
  // A rate that does not give the amount, where the employee's own does, was misread or altered.
  const isMisread =
    isPaidOwnRate && !hasOwnRate && (!rate || !priced(employee, { hours, rate })?.amount.equals(amount));
  if (isMisread || (hasOwnRate && (!rate.isZero() || isPaidOwnRate || own.basis === 'share-of-salary'))) {
    if (hasOwnRate && own.basis === 'own-rate' && !isSupplied) notes.given(paper.rate);
    if (own.basis === 'share-of-salary' && earned.source !== paper.amount) keyedAmount(earned, notes);
    return { hours };
  }
  if (rate && !rate.isZero()) {
    notes.given(
      paper.rate,
      isSupplied || type === 'regular' ? "It is not the employee's own rate, and is keyed on the line." : undefined,
    );
    return { hours, rate };
  }
  notes.copied(earned.source, UNREAD);
  return { hours, amount };
}

function earningLine(payday: Payday, earned: Earned, notes: Notes): DraftLine[] {
  const { employee } = payday;
  const { type, line, department, shift, paper } = earned;
  if (type === 'differential' || type === 'guarantee') return [];
  if (isAutomaticSalary(earned) && employee.payType !== 'H' && payday.regular?.earnings.includes(earned)) return [];
  const figures = PAID_BY_THE_HOUR.includes(type) ? hourlyFigures(payday, earned, notes) : keyedAmount(earned, notes);
  const isHourly = employee.payType === 'H';
  // A misread type must not have the line refused.
  const allowed: LineType =
    type === 'salary' && isHourly ? 'regular' : type === 'regular' && !isHourly ? 'salary' : type;
  return [
    {
      line,
      employee: employee.number,
      type: allowed,
      ...figures,
      department: department === employee.department ? undefined : department,
      shift: shift === employee.shift || !paper.hours ? undefined : shift,
    },
  ];
}

/** The salary and its hours come from the paper, so the first amount that shows it confirms nothing. */
function noteSalary({ employee, isSupplied, frequency }: Payday, slip: Slip, notes: Notes): void {
  if (isSupplied || employee.payType === 'H') return;
  const [first, calculated] = [...sharesOfSalary(employee, slip)][0] ?? [];
  if (first && calculated?.equals(first.amount)) keyedAmount(first, notes);
  if (frequency && frequency === frequencyShownBy(slip)) notes.given(first?.paper.hours);
}

function itemLine({ employee, untaxed }: Payday, row: Row, kinds: Kinds, notes: Notes): DraftLine[] {
  const { code, name, line, due: amount, isBenefit } = row;
  if (!amount || isBelowZero(amount)) return [];
  notes.givenRow(row);
  const common = { line, employee: employee.number, amount };
  if (code && (kinds.get(code) === 'benefit') === isBenefit && isItemRow(kinds, row))
    return [{ ...common, type: isBenefit ? 'benefit' : 'deduction', code }];
  if (isBenefit) return [{ ...common, type: 'taxable-adjustment' }];
  if (name === PAY_NAMES['advance-repayment']) return [{ ...common, type: 'advance-repayment' }];
  return [
    {
      ...common,
      type: 'deduction',
      description: name ?? code ?? 'Unread',
      taxable: isUntaxed(row, untaxed) ? false : undefined,
    },
  ];
}

export function writeLines(payday: Payday, kinds: Kinds, notes: Notes): void {
  for (const slip of paidSlips(payday)) {
    // A special check takes no standing deduction.
    const items = slip.rows.filter((row) => row.oneTime || (slip.kind !== 'regular' && isItemRow(kinds, row)));
    slip.lines = [
      ...gathered(slip.earnings, (earned) => earningLine(payday, earned, notes)),
      ...gathered(items, (row) => itemLine(payday, row, kinds, notes)),
    ];
    noteSalary(payday, slip, notes);
  }
}
