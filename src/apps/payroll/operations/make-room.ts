// What to do when a diskette fills.
import { refuse } from '../../../common/refusal.ts';
import { CHECKSUM_FILE } from '../../../diskette/checksums.ts';
import { Volume } from '../../../diskette/volume.ts';
import { entriesForChecks } from '../calc/balance-figures.ts';
import { HISTORY, MOVED, OPENING, REGISTER } from '../files/layouts.ts';
import { append, replace, type PayrollFiles } from '../files/payroll-files.ts';
import * as messages from '../messages/screens.ts';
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

export function moveHistory({ files, clock }: Payroll, archive: Volume, throughBatch: number): HistoryMove {
  const all = HISTORY.readAll(files.volume);
  const old = all.filter(({ run }) => run.batch <= throughBatch);
  if (old.length === 0) refuse(messages.nothingToMove(throughBatch), 'through');
  const moved = old.map(({ run, journal, postedAt, follows }) => ({
    batch: run.batch,
    journal,
    postedAt,
    follows,
    company: run.company.name,
    volume: archive.id,
  }));
  const thisYear = old.filter(({ run }) => run.batch > (files.control.lastBatchOfOldYear ?? 0));
  return {
    count: old.length,
    archive: archive.write(HISTORY.appending(archive, old), clock.today()),
    company: files.staged([
      replace(HISTORY, all.slice(old.length)),
      append(MOVED, moved),
      append(OPENING, entriesForChecks(thisYear.flatMap(({ run }) => run.checks))),
    ]),
  };
}

export function copyToFixedDisk({ files: { volume }, clock }: Payroll): Volume {
  if (volume.image.medium === 'fixed-disk') refuse(messages.alreadyOnFixedDisk());
  volume.verify();
  const files = volume.files
    .filter(({ name }) => name !== CHECKSUM_FILE)
    .map((file) => ({ ...file, bytes: volume.read(file.name) }));
  return Volume.prepare(volume.id, 'fixed-disk').write(files, clock.today());
}
