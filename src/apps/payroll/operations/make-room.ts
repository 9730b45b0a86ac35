// What to do when a diskette fills.
import { yearOf } from '../../../common/dates.ts';
import { groupBy } from '../../../common/lists.ts';
import { refuse } from '../../../common/refusal.ts';
import { CHECKSUM_FILE } from '../../../diskette/checksums.ts';
import { formatOf, labelledAs } from '../../../diskette/stored-format.ts';
import { Volume } from '../../../diskette/volume.ts';
import { compacted, entriesForChecks, isOnForms } from '../calc/balance-figures.ts';
import { summaryOf } from '../files/history.ts';
import { HISTORY, MOVED, OPENING, REGISTER } from '../files/layouts.ts';
import { append, replace, type PayrollFiles } from '../files/payroll-files.ts';
import * as messages from '../messages/screens.ts';
import type { PostedBatch } from '../model/batch.ts';
import type { OpeningEntry } from '../model/ledgers.ts';
import type { Payroll } from './payroll.ts';

/** A guess for a company that has posted nothing yet. */
const BYTES_PER_CHECK = 1200;

const bytesOf = (volume: Volume, { layouts }: typeof HISTORY | typeof REGISTER): number =>
  layouts.reduce((bytes, { name }) => bytes + (volume.file(name)?.length ?? 0), 0);

/** How many more pay runs the volume should hold, going by those that it has. */
export function payRunsLeft({ volume, master }: PayrollFiles): number {
  const posted = HISTORY.count(volume);
  const each = posted > 0 ? bytesOf(volume, HISTORY) / posted : Math.max(1, master.employees.length) * BYTES_PER_CHECK;
  // Posting turns the register's files into history, so the room that they take is not lost.
  return Math.floor((volume.freeBytes + bytesOf(volume, REGISTER)) / each);
}

export const canTakeHistory = (volume: Volume): boolean =>
  volume.files.every(({ name }) => name === CHECKSUM_FILE || HISTORY.layouts.some((layout) => layout.name === name));

export interface HistoryMove {
  readonly count: number;
  /** Both must be stored in one transaction. */
  readonly company: Volume;
  readonly archive: Volume;
}

/** The sums that stand in for moved checks when the books are proved. */
function movedEntries({ control }: PayrollFiles, batches: readonly PostedBatch[]): OpeningEntry[] {
  const byYear = groupBy(batches, ({ run }) =>
    run.batch > (control.lastBatchOfOldYear ?? 0) ? undefined : yearOf(run.checkDate),
  );
  return [...byYear].flatMap(([closedYear, ofYear]) => {
    const checks = ofYear.flatMap(({ run }) => run.checks);
    return [...groupBy(checks, ({ payee }) => payee.contractor)].flatMap(([contractor, some]) =>
      entriesForChecks(some)
        .filter((entry) => closedYear === undefined || isOnForms(entry))
        .map((entry): OpeningEntry =>
          isOnForms(entry) ? { ...entry, closedYear, moved: contractor ? 'contract' : 'wages' } : entry,
        ),
    );
  });
}

export function moveHistory({ files, clock }: Payroll, archive: Volume, throughBatch: number): HistoryMove {
  const all = HISTORY.readAll(files.volume);
  const old = all.filter(({ run }) => run.batch <= throughBatch);
  if (old.length === 0) refuse(messages.nothingToMove(throughBatch), 'through');
  const moved = old.map((posted) => ({
    batch: posted.run.batch,
    journal: posted.journal,
    postedAt: posted.postedAt,
    follows: posted.follows,
    company: posted.run.company.name,
    volume: archive.id,
    summary: summaryOf(posted),
  }));
  return {
    count: old.length,
    archive: archive.write(HISTORY.appending(archive, old), clock.today()),
    company: files.staged([
      replace(HISTORY, all.slice(old.length)),
      append(MOVED, moved),
      replace(OPENING, compacted([...files.read(OPENING), ...movedEntries(files, old)])),
    ]),
  };
}

export function copyToFixedDisk({ files: { volume }, clock }: Payroll): Volume {
  if (volume.image.medium === 'fixed-disk') refuse(messages.alreadyOnFixedDisk());
  volume.verify();
  const files = volume.files
    .filter(({ name }) => name !== CHECKSUM_FILE)
    .map((file) => ({ ...file, bytes: volume.read(file.name) }));
  return labelledAs(Volume.prepare(volume.id, 'fixed-disk').write(files, clock.today()), formatOf(volume));
}
