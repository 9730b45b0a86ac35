// Finding things in the posted batches without reading them all.
import { certain } from '../../../common/lists.ts';
import { refuse } from '../../../common/refusal.ts';
import type { Volume } from '../../../diskette/volume.ts';
import * as messages from '../messages/batch.ts';
import type { PostedBatch } from '../model/batch.ts';
import type { NumberRun } from '../model/ledgers.ts';
import { CHECK_NUMBERS, HISTORY, MOVED } from './layouts.ts';
import type { PayrollFiles } from './payroll-files.ts';

function readBatch(volume: Volume, wanted: (head: PostedBatch) => boolean): PostedBatch | undefined {
  return HISTORY.readOne(volume, HISTORY.readHeads(volume).findIndex(wanted));
}

/** The last posted batch, if no number is given. */
export function postedBatch(files: PayrollFiles, wanted?: number): PostedBatch {
  const number = wanted ?? files.control.lastBatch ?? refuse(messages.nothingPosted(), 'batch');
  const here = readBatch(files.volume, ({ run }) => run.batch === number);
  if (here) return here;
  const moved = files.read(MOVED).find(({ batch }) => batch === number) ?? refuse(messages.notPosted(number), 'batch');
  for (const volume of files.otherVolumes()) {
    // The time of posting tells this company's batch from another's of the same number.
    const there = readBatch(
      volume,
      ({ run, postedAt }) => run.batch === number && postedAt === moved.postedAt && run.company.name === moved.company,
    );
    if (there) return there;
  }
  return refuse(messages.historyMoved(number, moved.volume), 'batch');
}

export const numbersUsedIn = (files: PayrollFiles, year: number): NumberRun[] =>
  files.read(CHECK_NUMBERS).filter((run) => run.year === year);

export const covers = ({ first, last }: NumberRun, number: number): boolean => number >= first && number <= last;

/** One at a time, since all together they may be more than memory holds. */
export function* postedBatches({ volume }: PayrollFiles): Generator<PostedBatch> {
  for (let index = 0; index < HISTORY.count(volume); index++)
    yield certain(HISTORY.readOne(volume, index), 'A posted batch');
}
