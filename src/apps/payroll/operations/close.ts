import { quarterAfter, yearOf } from '../../../common/dates.ts';
import { ZERO } from '../../../common/money.ts';
import { refuse } from '../../../common/refusal.ts';
import { group, type ValueOf } from '../../../records/field.ts';
import { choice } from '../../../records/values.ts';
import { isOnForms, openingEntries } from '../calc/balance-figures.ts';
import * as file from '../files/layouts.ts';
import { append, replace } from '../files/payroll-files.ts';
import * as messages from '../messages/batch.ts';
import { balancesTakenFor } from '../messages/books.ts';
import { NO_BALANCES, NO_TAX_BALANCES } from '../model/balances.ts';
import type { Employee } from '../model/employee.ts';
import { pays } from '../model/issued.ts';
import type { OpeningEntry, PayYear } from '../model/ledgers.ts';
import { find, type MasterFiles } from '../model/master.ts';
import { recapReport } from '../reports/recap.ts';
import { auditEntry } from './audit.ts';
import { leaversAtClose } from './leavers.ts';
import { checkDependants } from './maintain.ts';
import { changedBatch, type Payroll } from './payroll.ts';
import { hasUndatedBalances, openQuarter, openYear } from './quarters.ts';

export const closeRequest = group('Close', { period: choice('Period to close', { quarter: 'Q', year: 'Y' }) });
export type ClosedPeriod = ValueOf<typeof closeRequest>['period'];

/** The open year as it stands, or a closed one as it stood at its close. */
export function payYear(payroll: Payroll, year = openYear(payroll)): PayYear {
  const { files } = payroll;
  if (year !== openYear(payroll))
    return (
      files.read(file.YEARS).findLast((closed) => closed.year === year) ?? refuse(messages.noSuchYear(year), 'year')
    );
  if (hasUndatedBalances(files)) payroll.notify(balancesTakenFor(openQuarter(payroll), 'the clock'));
  return { ...files.master, year };
}

const inNewQuarter = (employee: Employee): Employee => ({
  ...employee,
  qtd: NO_BALANCES,
  excluded: { ...employee.excluded, qtd: ZERO },
  taxes: employee.taxes.map((own) => ({ ...own, qtd: NO_TAX_BALANCES, excluded: { ...own.excluded, qtd: ZERO } })),
});

const inNewYear = ({ deductions }: MasterFiles, employee: Employee): Employee => ({
  ...employee,
  ytd: NO_BALANCES,
  yearSums: [],
  excluded: { ...employee.excluded, ytd: ZERO },
  medicareNotPaid: ZERO,
  taxes: employee.taxes.map((own) => ({ ...own, ytd: NO_TAX_BALANCES, excluded: { ...own.excluded, ytd: ZERO } })),
  deductions: employee.deductions.map((own) => (find(deductions, own.code)?.yearly ? { ...own, toDate: ZERO } : own)),
});

/** A closed year keeps what it takes to prove its forms, and the list of its edits. */
const entriesKept = (entries: readonly OpeningEntry[], year: number): OpeningEntry[] =>
  entries
    .filter((entry) => entry.edit ?? isOnForms(entry))
    .map((entry) => ({ ...entry, closedYear: entry.closedYear ?? year }));

/** Keyed lines may wait across a close. Checks that already belong to the old period may not. */
export function checkCanClose(payroll: Payroll, period: ClosedPeriod): void {
  const { batch, control } = payroll.files;
  if (batch.forms.some(pays) || batch.specials.length > 0) refuse(messages.postFirst());
  if (period === 'quarter' && control.awaitsYearClose) refuse(messages.yearCloseIsNext(openYear(payroll)), 'period');
}

export async function closePeriod(payroll: Payroll, period: ClosedPeriod): Promise<void> {
  const { files, clock } = payroll;
  const { master, control, batch } = files;
  checkCanClose(payroll, period);
  const quarter = openQuarter(payroll);
  const closesYear = period === 'year';
  const awaitsYearClose = !closesYear && quarter.endsWith('4');
  const next = closesYear ? `${yearOf(quarter) + 1}-Q1` : awaitsYearClose ? quarter : quarterAfter(quarter);

  const { dropped, notices } = closesYear ? leaversAtClose(payroll) : { dropped: [], notices: [] };
  const employees = master.employees
    .filter(({ number }) => !find(dropped, number))
    .map((employee) => inNewQuarter(closesYear ? inNewYear(master, employee) : employee));
  checkDependants(files, { ...master, employees });

  const year = payYear(payroll);
  // First, since it cannot be printed again once the quarter's balances are gone.
  await payroll.print(recapReport(year, year.taxes, clock.now()));
  await files.commit(
    replace(file.COMPANY, [{ ...master.company, openQuarter: next }]),
    replace(file.CONTROL, [
      { ...control, awaitsYearClose, ...(closesYear && { lastBatchOfOldYear: control.lastBatch }) },
    ]),
    replace(file.EMPLOYEES, employees),
    changedBatch(batch),
    closesYear
      ? replace(file.OPENING, [...entriesKept(files.read(file.OPENING), year.year), ...openingEntries([], employees)])
      : append(file.OPENING, openingEntries(master.employees, employees)),
    append(file.YEARS, closesYear ? [year] : []),
    append(
      file.AUDIT,
      dropped.map(({ number, name }) => auditEntry(clock.now(), 'Employee', { key: number, name }, 'deleted', [])),
    ),
  );
  for (const notice of notices) payroll.notify(notice);
}
