import type { Message } from '../../../common/refusal.ts';
import type { Clock } from '../../../machine/clock.ts';
import type { Printout } from '../../../printer5322/printout.ts';
import { BATCH } from '../files/layouts.ts';
import { replace, type FileChange, type PayrollFiles } from '../files/payroll-files.ts';
import type { Batch } from '../model/batch.ts';

/** What an operation works with. A screen and a job each supply one, and so do the very same things. */
export interface Payroll {
  readonly files: PayrollFiles;
  readonly clock: Clock;
  /** Resolves once the printout is kept, so that nothing is called printed while it could still be lost. */
  print(printout: Printout): Promise<void>;
  /** Says what was assumed, kept or left out, on the screen or the terminal. It never reaches a printout. */
  notify(notice: Message): void;
}

/** Any change to the batch or to a master file calls for a new register. */
export const changedBatch = (batch: Batch): FileChange => replace(BATCH, [{ ...batch, registerIsCurrent: false }]);
