import { sortBy } from '../../../common/lists.ts';
import { refuse, type Path } from '../../../common/refusal.ts';
import { covers, numbersUsedIn } from '../files/history.ts';
import type { PayrollFiles } from '../files/payroll-files.ts';
import * as messages from '../messages/batch.ts';
import type { Batch } from '../model/batch.ts';
import { LAST_CHECK_NUMBER } from '../model/fields.ts';
import type { NumberRun } from '../model/ledgers.ts';

/** Joins consecutive numbers into runs. */
export function numberRuns(like: Omit<NumberRun, 'first' | 'last'>, numbers: readonly number[]): NumberRun[] {
  const runs: NumberRun[] = [];
  for (const number of sortBy(numbers, Number)) {
    const open = runs.at(-1);
    if (open?.last === number - 1) runs[runs.length - 1] = { ...open, last: number };
    else runs.push({ ...like, first: number, last: number });
  }
  return runs;
}

/** The numbers that a year has used: in posted batches, on the open batch's forms, and on its payoff checks. */
export class UsedNumbers {
  private readonly runs: readonly NumberRun[];

  constructor(files: PayrollFiles, year: number, { forms, specials }: Batch = files.batch) {
    const payoffs = specials.flatMap(({ kind, check }) => (kind === 'payoff' ? (check ?? []) : []));
    const open = numberRuns({ year, batch: files.master.company.nextBatch, use: 'paid' }, [
      ...forms.map((form) => form.number),
      ...payoffs,
    ]);
    this.runs = [...numbersUsedIn(files, year), ...open];
  }

  /** 0 if there is none. */
  get highest(): number {
    return this.runs.reduce((highest, { last }) => Math.max(highest, last), 0);
  }

  has(number: number): boolean {
    return this.runs.some((run) => covers(run, number));
  }

  /** Refuses, at `path`, unless `count` numbers from `first` are all free. */
  checkFree(first: number, count: number, ...path: Path): void {
    const last = first + count - 1;
    if (last > LAST_CHECK_NUMBER) refuse(messages.outOfCheckNumbers(), ...path);
    const [clash] = sortBy(
      this.runs.filter((run) => count > 0 && run.first <= last && run.last >= first),
      (run) => run.first,
    );
    if (clash) refuse(messages.checkNumberUsed(Math.max(first, clash.first), clash.batch, this.highest), ...path);
  }
}
