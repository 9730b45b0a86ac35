// Finding things in the posted batches without reading them all.
import { dateOf } from '../../../common/dates.ts';
import { certain } from '../../../common/lists.ts';
import { refuse } from '../../../common/refusal.ts';
import type { Volume } from '../../../diskette/volume.ts';
import type { Field } from '../../../records/field.ts';
import * as messages from '../messages/batch.ts';
import type { PostedBatch } from '../model/batch.ts';
import { issuedChecks } from '../model/issued.ts';
import type { BatchSummary, MovedBatch, NumberRun } from '../model/ledgers.ts';
import { CHECK_NUMBERS, HISTORY, MOVED } from './layouts.ts';
import type { PayrollFiles } from './payroll-files.ts';

function readBatch(volume: Volume, wanted: (head: PostedBatch) => boolean): PostedBatch | undefined {
  return HISTORY.readOne(volume, HISTORY.readHeads(volume).findIndex(wanted));
}

/** The time of posting tells this company's batch from another's of the same number. */
const isMoved = (moved: MovedBatch, { run, postedAt }: PostedBatch): boolean =>
  run.batch === moved.batch && postedAt === moved.postedAt && run.company.name === moved.company;

/** The last posted batch, if no number is given. */
export function postedBatch(files: PayrollFiles, wanted?: number): PostedBatch {
  const number = wanted ?? files.control.lastBatch ?? refuse(messages.nothingPosted(), 'batch');
  const here = readBatch(files.volume, ({ run }) => run.batch === number);
  if (here) return here;
  const moved = files.read(MOVED).find(({ batch }) => batch === number) ?? refuse(messages.notPosted(number), 'batch');
  for (const volume of files.otherVolumes()) {
    const there = readBatch(volume, (head) => isMoved(moved, head));
    if (there) return there;
  }
  return refuse(messages.historyMoved(number, moved.volume), 'batch');
}

export const numbersUsedIn = (files: PayrollFiles, year: number): NumberRun[] =>
  files.read(CHECK_NUMBERS).filter((run) => run.year === year);

export const covers = ({ first, last }: NumberRun, number: number): boolean => number >= first && number <= last;

/** One at a time, since all together they may be more than memory holds. */
export function* postedBatches({ volume }: PayrollFiles, unread?: ReadonlySet<Field>): Generator<PostedBatch> {
  for (let index = 0; index < HISTORY.count(volume); index++)
    yield certain(HISTORY.readOne(volume, index, unread), 'A posted batch');
}

export function summaryOf(posted: PostedBatch): BatchSummary {
  const { periodEnding, checkDate, frequencies } = posted.run;
  const checks = issuedChecks(posted).flatMap(({ kind, amounts, number, payee }): BatchSummary['checks'] => {
    if (kind === 'payoff') return [{ employee: payee.number, number, use: 'payoff' }];
    return kind === 'regular' ? [{ employee: payee.number, number, use: amounts.weeks > 0 ? 'period' : 'again' }] : [];
  });
  return {
    periodEnding,
    checkDate,
    frequencies,
    deposits: posted.forms.filter(({ deposit }) => deposit).length,
    checks,
  };
}

/** A posted batch never changes, and each later batch of the same day or period asks about it again. */
const summaries = new WeakMap<PayrollFiles, Map<string, BatchSummary>>();

export function batchSummary(files: PayrollFiles, batch: number): BatchSummary {
  const moved = files.read(MOVED).find((each) => each.batch === batch);
  if (moved) return moved.summary ?? summaryOf(postedBatch(files, batch));
  const known = summaries.get(files) ?? new Map<string, BatchSummary>();
  // With its time of posting, in case a backup has taken the diskette's place.
  const key = `${batch} ${HISTORY.readHeads(files.volume).find(({ run }) => run.batch === batch)?.postedAt ?? ''}`;
  const summary = known.get(key) ?? summaryOf(postedBatch(files, batch));
  summaries.set(files, known.set(key, summary));
  return summary;
}

export type PostedPeriod = Pick<BatchSummary, 'periodEnding' | 'checkDate' | 'frequencies'> & {
  readonly batch: number;
};

/** Every posted batch in order, moved or not. One that was moved in format 1 is here only while its diskette is in. */
export function postedPeriods(files: PayrollFiles): PostedPeriod[] {
  const all = files.read(MOVED);
  const inDrives = all.every(({ summary }) => summary)
    ? []
    : files.otherVolumes().flatMap((volume) => HISTORY.readHeads(volume));
  const moved = all.flatMap((each) => {
    const dates = each.summary ?? inDrives.find((head) => isMoved(each, head))?.run;
    return dates ? { ...dates, batch: each.batch } : [];
  });
  return [...moved, ...HISTORY.readHeads(files.volume).map(({ run }) => run)];
}

/** Asks for the diskette of any batch after `after` whose dates are not known without it. */
export function checkPeriodsKnown(files: PayrollFiles, after: number, field: string): void {
  const known = new Set(postedPeriods(files).map(({ batch }) => batch));
  const unknown = files.read(MOVED).findLast(({ batch }) => batch > after && !known.has(batch));
  if (unknown) refuse(messages.historyMoved(unknown.batch, unknown.volume), field);
}

/** The batches that were posted before this one on the same day. */
export const postedEarlierThatDay = (files: PayrollFiles, { run, postedAt }: PostedBatch): number[] =>
  [...files.read(MOVED), ...HISTORY.readHeads(files.volume).map((head) => ({ ...head, batch: head.run.batch }))]
    .filter((each) => each.batch < run.batch && dateOf(each.postedAt) === dateOf(postedAt))
    .map(({ batch }) => batch);
