// What the auditor's files and diskette calculate, in memory.
import { postedBatch } from '../../apps/payroll/files/history.ts';
import { HISTORY } from '../../apps/payroll/files/layouts.ts';
import { holdsCompany, type PayrollFiles } from '../../apps/payroll/files/payroll-files.ts';
import type { CalculatedBatch, PayRun, PostedBatch, PrintedForm } from '../../apps/payroll/model/batch.ts';
import { needsForm } from '../../apps/payroll/model/issued.ts';
import type { InputFile } from '../../input/text-file.ts';
import { openCompany } from '../../jobs/open-company.ts';
import { runJob, type JobHost } from '../../jobs/run-job.ts';
import { Clock } from '../../machine/clock.ts';
import type { Printout } from '../../printer5322/printout.ts';

import type { Known } from '../rebuild/rebuilt.ts';

/** A batch that papers can be set against. A year of them is more than memory holds, so each is read when wanted. */
export interface KnownBatch {
  readonly head: Pick<PayRun, 'batch' | 'session' | 'periodEnding' | 'checkDate' | 'printedAt'>;
  readonly isRebuilt: boolean;
  load(): PostedBatch;
}

export interface Calculation {
  /** Absent if nothing was given that holds a company. */
  readonly known?: Known;
  readonly batches: readonly KnownBatch[];
  /** A recap is of no batch, and a close clears what it shows, so those that the job printed are kept. */
  readonly recaps: readonly Printout[];
  readonly notices: readonly string[];
}

/** The forms that the register's checks would be printed on. */
const formsToCome = (run: PayRun): PrintedForm[] =>
  run.checks.flatMap((check, place) => {
    const { number, date = run.checkDate, payee } = check;
    if (number === undefined || !needsForm(run.company, check)) return [];
    return [
      { number, date, employee: payee.number, name: payee.name, use: 'check' as const, check: place, printing: 1 },
    ];
  });

/** A batch that is calculated and not posted, as it would be if it were. */
export function unposted({ run, forms }: CalculatedBatch, isRebuilt: boolean): KnownBatch {
  const posted = { journal: 1, postedAt: run.printedAt, run, forms: forms.length > 0 ? forms : formsToCome(run) };
  return { head: run, isRebuilt, load: () => posted };
}

function batchesOn(files: PayrollFiles): KnownBatch[] {
  let last: PostedBatch | undefined;
  const posted = HISTORY.readHeads(files.volume).map(({ run: head }) => ({
    head,
    isRebuilt: false,
    load: () => (last = last?.run.batch === head.batch ? last : postedBatch(files, head.batch)),
  }));
  const { run, batch } = files;
  return run && batch.registerIsCurrent ? [...posted, unposted({ run, forms: batch.forms }, false)] : posted;
}

export async function calculate(inputs: readonly InputFile[], host: Omit<JobHost, 'output'>): Promise<Calculation> {
  const recaps: Printout[] = [];
  const { volume, notices, endedAt } = await runJob(inputs, {
    ...host,
    output({ printout }) {
      if (printout?.report === 'recap') recaps.push(printout);
    },
  });
  if (!holdsCompany(volume)) return { batches: [], recaps, notices };
  const files = openCompany(volume, Clock.heldAt(endedAt), host.password);
  return { known: { master: files.master, lines: files.batch.lines }, batches: batchesOn(files), recaps, notices };
}
