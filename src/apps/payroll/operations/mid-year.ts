// What a change to an employee must not do to the year so far, and what is worth saying about it.
import { exceeds } from '../../../common/money.ts';
import { refuse, type Message } from '../../../common/refusal.ts';
import { openingEntries } from '../calc/balance-figures.ts';
import { deferredIn, hasBodyBalances, hasYearFigures } from '../calc/year-figures.ts';
import * as messages from '../messages/books.ts';
import type { Employee } from '../model/employee.ts';
import type { OpeningEntry } from '../model/ledgers.ts';
import { find, type MasterFiles } from '../model/master.ts';
import type { TaxBody } from '../model/tax.ts';
import type { Payroll } from './payroll.ts';

/** One record has one set of balances, which go on a W-2 or on a 1099. So what was paid as either must stay so. */
export function checkSameKindOfPay(before: Employee | undefined, after: Employee): void {
  if (!before || before.contractor === after.contractor || !hasYearFigures(before) || !hasYearFigures(after)) return;
  // FICA shows that the pay was wages, whatever the record says. With neither that nor a check, it is still being set up.
  const isRight = after.ytd.fica.isZero() ? after.yearSums.length === 0 : !after.contractor;
  if (!isRight) refuse(messages.paidOtherwise(after.number, before.contractor), 'contractor');
}

/** An employee's deductions that go in box 12 of the W-2. */
export const plansOf = ({ deductions }: MasterFiles, employee: Employee): Employee['deductions'] =>
  employee.deductions.filter(({ code }) => find(deductions, code)?.w2Code);

/** Box 12 comes from the year sums. These plans have none, though other balances show that something was paid in. */
function plansLackingSum(master: MasterFiles, employee: Employee): string[] {
  const hasUnlistedPreTax = exceeds(employee.excluded.ytd, deferredIn(employee));
  return plansOf(master, employee)
    .filter(({ code }) => !employee.yearSums.some((sum) => sum.code === code))
    .filter(
      ({ code, taxable, toDate }) =>
        (hasUnlistedPreTax && !taxable) || (find(master.deductions, code)?.yearly && !toDate.isZero()),
    )
    .map(({ code }) => code);
}

export function noticesOfPlans(master: MasterFiles, before: Employee | undefined, after: Employee): Message[] {
  const told = before ? plansLackingSum(master, before) : [];
  return plansLackingSum(master, after)
    .filter((code) => !told.includes(code))
    .map((code) => messages.planNotKeyed(after.number, code));
}

/** A tax's kind decides its boxes on the W-2, for what has been withheld already too. */
export function noticesOfTax(
  { employees }: MasterFiles,
  before: TaxBody | undefined,
  { code, kind }: TaxBody,
): Message[] {
  if (!before || before.kind === kind) return [];
  const hasBalances = employees.some(({ taxes }) => taxes.some((own) => own.code === code && hasBodyBalances(own)));
  return hasBalances ? [messages.kindChanged(code, before.kind, kind)] : [];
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
