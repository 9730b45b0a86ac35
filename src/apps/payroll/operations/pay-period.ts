// What a register's dates mean for the people on it, and for the year.
import { quarterOf, shortDate, yearOf, type CalendarDate } from '../../../common/dates.ts';
import { groupBy } from '../../../common/lists.ts';
import type { Message } from '../../../common/refusal.ts';
import { employmentIn } from '../calc/employment.ts';
import { batchSummary, covers, postedPeriods } from '../files/history.ts';
import { CHECK_NUMBERS } from '../files/layouts.ts';
import type { PayrollFiles } from '../files/payroll-files.ts';
import * as messages from '../messages/books.ts';
import type { PayRun } from '../model/batch.ts';
import type { Check } from '../model/check.ts';
import type { Employee } from '../model/employee.ts';
import { hasUndatedBalances } from './quarters.ts';

/** The employees, batch by batch, whose week and leave a check that still stands has counted for this period. */
function* countedIn(files: PayrollFiles, periodEnding: CalendarDate): Generator<number> {
  const open = files.batch.specials.flatMap(({ kind, check }) => (kind === 'reversal' ? (check ?? []) : []));
  for (const period of postedPeriods(files).filter((each) => each.periodEnding === periodEnding)) {
    const year = yearOf(period.checkDate);
    const posted = files.read(CHECK_NUMBERS).filter((run) => run.use === 'reversed' && run.year === year);
    for (const { employee, number, use } of batchSummary(files, period.batch).checks) {
      const isReversed = number !== undefined && (open.includes(number) || posted.some((run) => covers(run, number)));
      if (use === 'period' && !isReversed) yield employee;
    }
  }
}

/** Reads no more history than it takes to answer. */
export function periodIsCounted(files: PayrollFiles, periodEnding: CalendarDate): (employee: number) => boolean {
  const counted = new Set<number>();
  const rest = countedIn(files, periodEnding);
  return (employee) => {
    while (!counted.has(employee)) {
      const next = rest.next();
      if (next.done) return false;
      counted.add(next.value);
    }
    return true;
  };
}

function employmentNotices(employee: Employee, run: PayRun, checks: readonly Check[]): Message[] {
  const { number, hired = '', terminated = '', payType, frequency } = employee;
  const employment = employmentIn(employee, run.periodEnding);
  if (employment === 'all') return [];
  const isSalaryRun = payType !== 'H' && run.frequencies.includes(frequency);
  const hasLeft = terminated !== '' && terminated < run.periodEnding;
  const cause = hasLeft ? `left on ${shortDate(terminated)}` : `starts on ${shortDate(hired)}`;
  if (employment === 'part') {
    const paidInFull = checks.some(({ earnings }) => earnings[0]?.basis === 'automatic-salary');
    return paidInFull ? [messages.partOfPeriod(number, cause)] : [];
  }
  if (checks.some(({ kind }) => kind !== 'reversal')) return [messages.outsideEmployment(number, cause)];
  return isSalaryRun && !hasLeft ? [messages.noSalaryYet(number, cause)] : [];
}

export function periodNotices(files: PayrollFiles, run: PayRun): Message[] {
  const checks = groupBy(run.checks, ({ payee }) => payee.number);
  const again = run.checks.filter(({ kind, amounts }) => kind === 'regular' && amounts.weeks === 0);
  return [
    ...(hasUndatedBalances(files) ? [messages.balancesTakenFor(quarterOf(run.checkDate), 'the check date')] : []),
    ...files.master.employees.flatMap((employee) =>
      employmentNotices(employee, run, checks.get(employee.number) ?? []),
    ),
    ...(again.length > 0 ? [messages.periodPaidBefore(again.length, shortDate(run.periodEnding))] : []),
  ];
}
