// What a change to an employee must not do to the year so far, and what is worth saying about it.
import { refuse, type Message } from '../../../common/refusal.ts';
import { openingEntries } from '../calc/balance-figures.ts';
import { hasYearFigures } from '../calc/year-figures.ts';
import * as messages from '../messages/books.ts';
import type { Employee } from '../model/employee.ts';
import type { OpeningEntry } from '../model/ledgers.ts';
import { find, type MasterFiles } from '../model/master.ts';
import type { Payroll } from './payroll.ts';

/** One record has one set of balances, which go on a W-2 or on a 1099. So what was paid as either must stay so. */
export function checkSameKindOfPay(before: Employee | undefined, after: Employee): void {
  if (!before || before.contractor === after.contractor || !hasYearFigures(before) || !hasYearFigures(after)) return;
  // FICA shows that the pay was wages, whatever the record says. With neither that nor a check, it is still being set up.
  const isRight = after.ytd.fica.isZero() ? after.yearSums.length === 0 : !after.contractor;
  if (!isRight) refuse(messages.paidOtherwise(after.number, before.contractor), 'contractor');
}

export function noticesOfChange({ taxes }: MasterFiles, before: Employee | undefined, after: Employee): Message[] {
  if (!before) return [];
  const statesOf = (employee: Employee): string[] =>
    employee.taxes.filter((own) => !own.stopped && find(taxes, own.code)?.kind === 'state').map(({ code }) => code);
  const [old, now] = [statesOf(before), statesOf(after)];
  const keepsOldParts = before.name !== after.name && after.w2Name && after.w2Name.last === before.w2Name?.last;
  return [
    ...(old.length > 0 && now.length > old.length ? [messages.severalStates(after.number, now)] : []),
    ...(before.terminated && !after.terminated ? [messages.rehired(after.number)] : []),
    ...(keepsOldParts ? [messages.keepsW2Name(after.number, after.w2Name.last)] : []),
  ];
}

/** Until the year's first posting a keyed balance is an opening balance. After it, `verify` lists it as an edit. */
export function keyedEntries(
  { files, clock }: Payroll,
  before: readonly Employee[],
  after: readonly Employee[],
): OpeningEntry[] {
  const { lastBatch = 0, lastBatchOfOldYear = 0 } = files.control;
  const entries = openingEntries(before, after);
  if (lastBatch <= lastBatchOfOldYear) return entries;
  const edit = { on: clock.today(), afterBatch: lastBatch };
  // A new employee may well start with leave or a loan, but not with wages.
  const isEdit = ({ employee, balance }: OpeningEntry): boolean =>
    find(before, employee) !== undefined || /[yq]td\./.test(balance);
  return entries.map((entry) => (isEdit(entry) ? { ...entry, edit } : entry));
}
