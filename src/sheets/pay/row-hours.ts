// A row may give its hours in several ways at once: by day, by the clock, by type and as a total. One way is paid, and
// the others must agree with it.
import { WORKED } from '../../apps/payroll/model/line.ts';
import { fixed, type Decimal } from '../../common/money.ts';
import { Refusal } from '../../common/refusal.ts';
import { refuseCell } from '../findings.ts';
import type { Row } from '../layout/table.ts';
import * as messages from '../messages.ts';
import * as notices from '../notices.ts';
import type { Reading } from '../reading.ts';
import { NO_TALLY, agree, plus, type Tally } from '../totals.ts';
import { holdsHours, typeOfColumn, type Figure } from './row-figures.ts';
import { HOUR, MINUTE, roundedHours, timeTally } from './times.ts';

const sumOf = (tallies: readonly Tally[]): Tally => tallies.reduce(plus, NO_TALLY);
const hoursText = ({ value }: Tally): string => fixed(roundedHours(value));

export interface RowHours {
  /** The hours that no heading gives a type to. */
  readonly untyped: readonly Figure[];
  /** With the typed ones. */
  readonly all: Tally;
}

export interface RowFacts {
  readonly row: Row;
  readonly figures: readonly Figure[];
  /** By the clock. It is read only if it is needed. */
  readonly clocked: () => Decimal | undefined;
  /** More hours than these, beside a column of overtime, may include that overtime. */
  readonly standardHours: Decimal;
}

/** A total may or may not count leave. */
function checkTotals(totals: readonly Figure[], worked: Tally, leave: Tally): void {
  const all = plus(worked, leave);
  const wrong = totals.find((total) => !agree(total, all) && !agree(total, worked));
  if (wrong) refuseCell(wrong.column, messages.rowDoesNotFoot(hoursText(all), wrong.column.name));
}

/** The figures with `extra` taken out, from the last one back. */
function less(figures: readonly Figure[], extra: Tally): Figure[] {
  let rest = extra.value;
  const reduced = figures.toReversed().map((figure) => {
    const taken = rest.lt(figure.value) ? rest : figure.value;
    rest = rest.minus(taken);
    return { ...figure, value: figure.value.minus(taken) };
  });
  if (!rest.isZero())
    refuseCell(figures[0]?.column, messages.rowDoesNotFoot(hoursText(extra), figures[0]?.column.name ?? ''));
  return reduced.reverse();
}

function compareWithClock({ findings }: Reading, { row, clocked }: RowFacts, stated: Tally): void {
  try {
    const seconds = clocked();
    if (seconds?.minus(stated.value).abs().gt(MINUTE)) findings.noticeRow(notices.differsFromClock, row.number);
  } catch (error) {
    // Times that decide no pay are no cause for refusal.
    if (!(error instanceof Refusal)) throw error;
  }
}

export function rowHours(reading: Reading, facts: RowFacts): RowHours {
  const figures = facts.figures.filter(({ column }) => holdsHours(column));
  const meaning = (...meanings: string[]): Figure[] =>
    figures.filter(({ column }) => meanings.includes(column.meaning ?? ''));
  const typed = figures.filter(({ column }) => typeOfColumn(column) ?? column.meaning === 'other-hours');
  const isWorked = ({ column }: Figure): boolean => WORKED.includes(typeOfColumn(column) ?? 'vacation');
  const [worked, leave] = [sumOf(typed.filter(isWorked)), sumOf(typed.filter((figure) => !isWorked(figure)))];
  const [stated, totals] = [meaning('hours', 'minutes', 'day', 'week-hours'), meaning('total')];
  const result = (untyped: readonly Figure[]): RowHours => ({ untyped, all: sumOf([...untyped, worked, leave]) });

  if (reading.one('regular') && typed.length > 0) {
    const [first] = stated;
    checkTotals(first ? [{ ...sumOf(stated), column: first.column }, ...totals] : totals, worked, leave);
    return result([]);
  }

  const clocked = stated.length === 0 ? facts.clocked() : undefined;
  const start = reading.one('in');
  const base = clocked && start ? [{ ...timeTally(clocked), column: start }] : stated;
  const [total] = totals;
  if (base.length === 0) {
    if (!total || agree(total, plus(worked, leave))) return result([]);
    if (reading.one('regular') ?? reading.one('day') ?? reading.one('week-hours')) checkTotals(totals, worked, leave);
    if (!leave.value.isZero()) refuseCell(total.column, messages.regularOrTotal(total.column.name));
    if (!worked.value.isZero()) reading.findings.noticeRow(notices.overtimeIncluded, facts.row.number);
    return result(less([total], worked));
  }

  const sum = sumOf(base);
  if (!clocked && start) compareWithClock(reading, facts, sum);
  const isInTotal = (hours: Tally): boolean => !!total && (agree(total, hours) || agree(total, plus(hours, leave)));
  const includesOvertime = !worked.value.isZero() && (total ? !isInTotal(plus(sum, worked)) : clocked !== undefined);
  checkTotals(totals, includesOvertime ? sum : plus(sum, worked), leave);
  if (includesOvertime) {
    reading.findings.noticeRow(notices.overtimeIncluded, facts.row.number);
    return result(less(base, worked));
  }
  if (!worked.value.isZero() && !total) {
    const column = base[0]?.column;
    if (sum.value.gt(facts.standardHours.times(HOUR))) refuseCell(column, messages.regularOrTotal(column?.name ?? ''));
    reading.findings.noticeRow(notices.overtimeOnTop, facts.row.number);
  }
  return result(base);
}
