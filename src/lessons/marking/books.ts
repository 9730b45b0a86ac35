// A company's books, as far as an exercise is marked on them.
import { postedBatches } from '../../apps/payroll/files/history.ts';
import { PayrollFiles, holdsCompany } from '../../apps/payroll/files/payroll-files.ts';
import type { Batch, CalculatedBatch } from '../../apps/payroll/model/batch.ts';
import { unprintedChecks } from '../../apps/payroll/model/issued.ts';
import type { MasterFiles } from '../../apps/payroll/model/master.ts';
import type { DisketteBox } from '../../diskette/box.ts';
import { readableVolume } from '../../diskette/diskette.ts';
import { memoryMount, type Volume } from '../../diskette/volume.ts';
import { FIRST_SAMPLE } from '../../jobs/samples.ts';
import { Clock } from '../../machine/clock.ts';

/** How far the open batch has got, in order. */
export const STAGES = ['empty', 'keyed', 'registered', 'printed'] as const;
export type Stage = (typeof STAGES)[number];

export interface Books {
  readonly volumeId: string;
  readonly master: MasterFiles;
  readonly batch: Batch;
  readonly stage: Stage;
  /** The open batch, if its register is current. */
  readonly register?: CalculatedBatch;
  /** Only those posted since the start. */
  readonly posted: readonly CalculatedBatch[];
}

/** The volume in drive 2, if a company is on it. */
export function companyVolume(box: DisketteBox): Volume | undefined {
  const diskette = box.inDrive(2);
  const volume = diskette && readableVolume(diskette);
  return volume && holdsCompany(volume) ? volume : undefined;
}

/** For reading, so neither the password nor the time matters. */
export const filesOn = (volume: Volume): PayrollFiles =>
  new PayrollFiles(memoryMount(volume), Clock.heldAt(FIRST_SAMPLE.clock));

function stageOf({ lines, specials, forms }: Batch, register: CalculatedBatch | undefined): Stage {
  if (register) return unprintedChecks(register).length > 0 ? 'registered' : 'printed';
  return lines.length + specials.length + forms.length > 0 ? 'keyed' : 'empty';
}

/** With no `start`, or one on another diskette, every posted batch counts. */
export function booksOn(volume: Volume, start?: Books): Books {
  const files = filesOn(volume);
  const { master, batch, run } = files;
  const register = run && batch.registerIsCurrent ? { run, forms: batch.forms } : undefined;
  const firstBatch = start?.volumeId === volume.id ? start.master.company.nextBatch : 1;
  const posted: CalculatedBatch[] = [];
  for (const each of postedBatches(files)) if (each.run.batch >= firstBatch) posted.push(each);
  return { volumeId: volume.id, master, batch, stage: stageOf(batch, register), register, posted };
}

export const calculatedBatches = ({ posted, register }: Books): readonly CalculatedBatch[] =>
  register ? [...posted, register] : posted;
