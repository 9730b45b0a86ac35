// What a register's dates mean for the people on it, and for the year.
import { quarterOf, shortDate } from '../../../common/dates.ts';
import { groupBy } from '../../../common/lists.ts';
import type { Message } from '../../../common/refusal.ts';
import { employmentIn } from '../calc/employment.ts';
import type { PayrollFiles } from '../files/payroll-files.ts';
import * as messages from '../messages/books.ts';
import type { PayRun } from '../model/batch.ts';
import type { Check } from '../model/check.ts';
import type { Employee } from '../model/employee.ts';
import { hasUndatedBalances } from './quarters.ts';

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
