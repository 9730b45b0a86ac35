// The one migration: a company's files in format 1, as they are in format 2. Posted batches lie alike in both.
import { quarterOf, yearOf } from '../../../common/dates.ts';
import { indexBy } from '../../../common/lists.ts';
import { ZERO, add, negate, subtract, type Decimal } from '../../../common/money.ts';
import type { Volume } from '../../../diskette/volume.ts';
import type { RecordFile } from '../../../records/record-file.ts';
import { BalanceSheet, isOnForms } from '../calc/balance-figures.ts';
import { deferredBy, deferredIn, exclusionsOf, withDeferredSum, withExclusions } from '../calc/year-figures.ts';
import type { PayRun } from '../model/batch.ts';
import type { YearPayee } from '../model/employee.ts';
import { payeesAfter } from '../model/issued.ts';
import type { NumberRun, OpeningEntry } from '../model/ledgers.ts';
import * as file from './layouts.ts';

export type FileContents = ReadonlyMap<RecordFile<unknown>, readonly unknown[]>;

/** Format 1 did not have these balances, or kept no opening entries for them. */
const isNewBalance = ({ balance }: OpeningEntry): boolean =>
  /excluded$|medicareNotPaid$|\.ytd\.amount$|^auxiliary/.test(balance);

/** Goes through one year's batches, to work out what format 1 did not record. */
class YearUpgrade<Person extends YearPayee> {
  private readonly people: Map<number, Person>;
  private readonly deferred = new Map<number, Decimal>();
  private readonly checks = new BalanceSheet();
  /** Each balance as history first shows it, and the checks after that. */
  private readonly unedited = new BalanceSheet();
  private readonly seen = new Set<string>();

  constructor(
    people: readonly Person[],
    private readonly openQuarter: string | undefined,
  ) {
    this.people = indexBy(people, ({ number }) => number);
  }

  enter(run: PayRun): void {
    for (const check of run.checks) {
      const { number } = check.payee;
      const person = this.people.get(number);
      const isOpen = quarterOf(run.checkDate) === this.openQuarter;
      if (person) this.people.set(number, withExclusions(person, exclusionsOf(check), isOpen));
      this.deferred.set(number, add(this.deferred.get(number) ?? ZERO, deferredBy(check)));
      this.checks.enterCheck(check);
      this.unedited.enterCheck(check, ({ balance }) => this.seen.has(this.subjectOf(number, balance)));
      for (const { code = '', toDate } of check.items.toReversed()) {
        const entry = { employee: number, balance: `${code}.toDate`, amount: toDate ?? ZERO };
        if (toDate && this.isFirstSight(number, entry.balance)) this.unedited.enter(entry);
      }
    }
    for (const payee of payeesAfter(run)) if (this.isFirstSight(payee.number)) this.unedited.enterStanding(payee, 1);
  }

  /** With the pre-tax deductions of opening balances and of moved batches, which only the year's sums show. */
  get employees(): Person[] {
    return [...this.people.values()].map((person) =>
      withDeferredSum(person, subtract(deferredIn(person), this.deferred.get(person.number) ?? ZERO)),
    );
  }

  /** The entries that are `known`, with the edits told apart, and with an opening for each balance that `lacks` one. */
  entries(known: readonly OpeningEntry[], lacks: (entry: OpeningEntry) => boolean): OpeningEntry[] {
    const edits = this.standingLess(this.unedited)
      .filter(({ employee, balance }) => this.seen.has(this.subjectOf(employee, balance)) && this.people.has(employee))
      .filter(({ balance }) => !/qtd\.|excluded$|medicareNotPaid$/.test(balance));
    const opening = new BalanceSheet();
    for (const entry of [...known, ...this.standingLess(this.checks).filter(lacks)]) opening.enter(entry);
    for (const edit of edits) opening.enter({ ...edit, amount: negate(edit.amount) });
    return [...opening.entries, ...edits.map((entry) => ({ ...entry, edit: {} }))];
  }

  private standingLess(sheet: BalanceSheet): OpeningEntry[] {
    const rest = new BalanceSheet();
    for (const person of this.employees) rest.enterStanding(person, 1);
    for (const entry of sheet.entries) rest.enter({ ...entry, amount: negate(entry.amount) });
    return rest.entries;
  }

  /** History shows an employee's balances all at once, but an amount to date only when the deduction is taken. */
  private subjectOf(employee: number, balance = ''): string {
    return balance.endsWith('.toDate') ? `${employee} ${balance}` : String(employee);
  }

  private isFirstSight(employee: number, balance?: string): boolean {
    const subject = this.subjectOf(employee, balance);
    return !this.seen.has(subject) && Boolean(this.seen.add(subject));
  }
}

/** Format 1 gave forms that were spoiled before a close to the next year. They are those that fill a gap in the old one. */
function inTheirYears(runs: readonly NumberRun[]): NumberRun[] {
  return runs.map((run) => {
    if (run.use !== 'void') return run;
    const old = runs.filter(({ year, use }) => year === run.year - 1 && use !== 'reversed');
    const isFirstOfYear = !runs.some(({ year, batch }) => year === run.year && batch < run.batch);
    const fillsGap =
      old.some(({ last }) => last < run.first) &&
      old.some(({ first }) => first > run.last) &&
      !old.some(({ first, last }) => first <= run.last && last >= run.first);
    return isFirstOfYear && fillsGap ? { ...run, year: run.year - 1 } : run;
  });
}

function workedOut(volume: Volume): [RecordFile<unknown>, readonly unknown[]][] {
  const [company] = file.COMPANY.readAll(volume);
  if (!company) return [];
  const [control] = file.CONTROL.readAll(volume);
  const open = new YearUpgrade(
    file.EMPLOYEES.readAll(volume),
    control?.awaitsYearClose ? undefined : company.openQuarter,
  );
  const closed = file.YEARS.readAll(volume).map((year) => {
    const hadQuarter = year.employees.some(({ qtd }) => !qtd.gross.isZero());
    return { year, upgrade: new YearUpgrade(year.employees, hadQuarter ? year.company.openQuarter : undefined) };
  });
  for (let index = 0; index < file.HISTORY.count(volume); index++) {
    const run = file.HISTORY.readOne(volume, index)?.run;
    if (!run) continue;
    if (run.batch > (control?.lastBatchOfOldYear ?? 0)) open.enter(run);
    else closed.find(({ year }) => year.year === yearOf(run.checkDate))?.upgrade.enter(run);
  }
  const oldEntries = closed.flatMap(({ year, upgrade }) =>
    upgrade
      .entries([], isOnForms)
      .filter(isOnForms)
      .map((entry) => ({ ...entry, closedYear: year.year })),
  );
  return [
    [file.EMPLOYEES, open.employees],
    [file.YEARS, closed.map(({ year, upgrade }) => ({ ...year, employees: upgrade.employees }))],
    [file.OPENING, [...oldEntries, ...open.entries(file.OPENING.readAll(volume), isNewBalance)]],
    [file.CHECK_NUMBERS, inTheirYears(file.CHECK_NUMBERS.readAll(volume))],
  ];
}

/**
 * The records of every file that differs in format 2. A field that is declared with `since` needs nothing here, unless
 * its value has to be worked out from what format 1 kept.
 */
export function upgradedFiles(volume: Volume): FileContents {
  const files = new Map(workedOut(volume));
  for (const each of Object.values<RecordFile<unknown>>(file)) {
    if (!files.has(each) && each.isOutdatedOn(volume)) files.set(each, each.readAll(volume));
  }
  return files;
}
