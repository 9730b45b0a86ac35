// From a pay sheet's entries to the lines of a batch.
import * as field from '../../apps/payroll/model/fields.ts';
import { completeLine } from '../../apps/payroll/model/line-rules.ts';
import type { BatchLine } from '../../apps/payroll/model/line.ts';
import type { MasterFiles } from '../../apps/payroll/model/master.ts';
import type { CalendarDate } from '../../common/dates.ts';
import { groupBy } from '../../common/lists.ts';
import { ZERO, cents, sumOf, type Decimal } from '../../common/money.ts';
import { within } from '../../common/refusal.ts';

import { read } from '../../records/read.ts';
import * as notices from '../notices.ts';
import type { Reading } from '../reading.ts';
import type { Entry } from './entries.ts';
import type { EmployeeFinder } from './names.ts';
import { PayRows } from './rows.ts';
import { HOUR, roundedHours } from './times.ts';
import { checkDates, withOvertime } from './weeks.ts';

const FIELDS = { hours: field.hours('Hours'), amount: field.amount('Amount'), rate: field.rate('Rate') };

export function shapeOf(reading: Reading): string {
  const has = (...meanings: string[]): boolean => meanings.some((meaning) => reading.one(meaning));
  if (has('day', 'week-hours')) return has('day') ? 'a column for each day' : 'a column for each week';
  if (has('date', 'in')) return 'a row for each time entry';
  return has('regular', 'overtime', 'other-type') ? 'a column for each pay type' : 'a row for each line';
}

/** Only a sheet with a type in each row, and no days, keeps a line for each row. */
function gathered(entries: readonly Entry[], reading: Reading): (readonly Entry[])[] {
  const isLineByLine =
    reading.one('type') && !['date', 'in', 'day', 'week-hours'].some((meaning) => reading.one(meaning));
  if (isLineByLine) return entries.map((entry) => [entry]);
  const keyOf = ({ employee, type, rate, seconds, amount, details }: Entry): string =>
    [employee.number, type, rate?.toString(), !seconds, !amount, JSON.stringify(details)].join();
  const isEmpty = (alike: readonly Entry[]): boolean =>
    alike.every(({ type, seconds = ZERO, amount = ZERO }) => type !== 'salary' && seconds.isZero() && amount.isZero());
  return [...groupBy(entries, keyOf).values()].filter((alike) => !isEmpty(alike));
}

/** The one validation of a figure. The same few come again and again, and are then kept once. */
function validator(): (name: keyof typeof FIELDS, value: Decimal | undefined) => Decimal | undefined {
  const valid = new Map<string, Decimal>();
  return (name, value) => {
    if (!value) return undefined;
    const text = value.toFixed();
    const checked = valid.get(name + text) ?? within([name], () => read(FIELDS[name], text));
    valid.set(name + text, checked);
    return checked;
  };
}

function linesOf(entries: readonly Entry[], reading: Reading, master: MasterFiles): BatchLine[] {
  const { findings, table } = reading;
  const checked = validator();
  return gathered(entries, reading).flatMap((alike) => {
    const [{ row, column, employee, type, rate, details, ...first }] = alike as [Entry];
    const seconds = first.seconds && sumOf(alike, (entry) => entry.seconds);
    const hours = seconds && roundedHours(seconds);
    if (seconds && !hours?.times(HOUR).equals(seconds)) findings.noticeRow(notices.hoursRounded, row.number);
    const exact = first.amount && sumOf(alike, (entry) => entry.amount);
    // A formula's result is shown to the cent, but kept with all its decimals.
    const amount = exact && table.grid.worksheet !== undefined ? cents(exact) : exact;
    if (amount && !amount.equals(exact ?? amount)) findings.noticeRow(notices.amountsRounded, row.number);
    const line = findings.attempt(
      row,
      () => {
        const figures = {
          hours: checked('hours', hours),
          rate: checked('rate', rate),
          amount: checked('amount', amount),
        };
        return completeLine(master, { employee: employee.number, type, ...figures, ...details }, 1);
      },
      ({ path: [name] }) =>
        reading.one(String(name)) ?? (['hours', 'amount', 'type'].includes(String(name)) ? column : String(name)),
    );
    return line ?? [];
  });
}

/** A salary is paid without a line. One for the hours on a time sheet would pay a share of it instead. */
function withoutSalariedHours(entries: readonly Entry[], { findings }: Reading): Entry[] {
  return entries.filter(({ type, isNamed, employee, amount, row }) => {
    const isSalaried = type === 'regular' && !isNamed && !amount && employee.payType !== 'H';
    if (isSalaried) findings.noticeRow(notices.salariedHours, row.number);
    return !isSalaried;
  });
}

export function payLines(
  reading: Reading,
  master: MasterFiles,
  finder: EmployeeFinder,
  periodEnding?: CalendarDate,
): BatchLine[] {
  const rows = new PayRows(reading, finder);
  rows.read();
  const { calendar } = rows.figures;
  checkDates(rows.entries, reading, calendar, periodEnding);
  const lines = linesOf(withoutSalariedHours(withOvertime(rows.entries, reading, calendar), reading), reading, master);
  if (!reading.findings.hasProblems) rows.stated.check(lines, master);
  return lines;
}
