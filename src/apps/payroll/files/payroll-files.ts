import { refuse } from '../../../common/refusal.ts';
import type { OwingMount } from '../../../diskette/store.ts';
import { formatOf, labelledAs } from '../../../diskette/stored-format.ts';
import { FORMAT_VERSION } from '../../../diskette/volume-index.ts';
import type { FileWrite, Volume } from '../../../diskette/volume.ts';
import type { Clock } from '../../../machine/clock.ts';
import type { Printout } from '../../../printer5322/printout.ts';
import type { RecordFile } from '../../../records/record-file.ts';
import * as messages from '../messages/master.ts';
import { NEW_BATCH, type Batch, type PayRun } from '../model/batch.ts';
import { NEW_CONTROL, type Control } from '../model/ledgers.ts';
import type { MasterFiles } from '../model/master.ts';
import * as file from './layouts.ts';
import { upgradedFiles, type FileContents } from './upgrade.ts';

export interface FileChange {
  readonly file: RecordFile<unknown>;
  readonly records: readonly unknown[];
  readonly append: boolean;
}

export const replace = <Entry>(target: RecordFile<Entry>, records: readonly NoInfer<Entry>[]): FileChange => ({
  file: target,
  records,
  append: false,
});

export const append = <Entry>(target: RecordFile<Entry>, records: readonly NoInfer<Entry>[]): FileChange => ({
  ...replace(target, records),
  append: true,
});

export const holdsCompany = (volume: Volume): boolean => volume.file(file.COMPANY.name) !== undefined;

const upgrades = new WeakMap<Volume, FileContents>();

/** The files that an older volume has yet to have written anew. */
function pendingUpgrade(volume: Volume): FileContents {
  const known = formatOf(volume) === FORMAT_VERSION ? new Map() : (upgrades.get(volume) ?? upgradedFiles(volume));
  upgrades.set(volume, known);
  return known;
}

/** The changes, after those of the upgrade. Each file comes once. */
function withUpgrade(volume: Volume, changes: readonly FileChange[]): FileChange[] {
  const pending = pendingUpgrade(volume);
  const all = new Map([...pending].map(([target, records]) => [target, replace(target, records)]));
  for (const change of changes) {
    const before = change.append ? pending.get(change.file) : undefined;
    all.set(change.file, before ? replace(change.file, [...before, ...change.records]) : change);
  }
  return [...all.values()];
}

/**
 * The company on a volume. What has been read is kept until the volume changes. An older volume reads as if it were
 * upgraded, and is upgraded by its first write, so that one which is full or write-protected still opens.
 */
export class PayrollFiles {
  private cache: { volume: Volume; records: Map<RecordFile<unknown>, readonly unknown[]> } | undefined;

  constructor(
    readonly mount: OwingMount,
    private readonly clock: Clock,
    /** Where history that was moved off the volume may be found. */
    readonly otherVolumes: () => readonly Volume[] = () => [],
  ) {}

  get volume(): Volume {
    return this.mount.volume();
  }

  read<Entry>(source: RecordFile<Entry>): readonly Entry[] {
    const { volume } = this;
    if (this.cache?.volume !== volume) this.cache = { volume, records: new Map() };
    const records = this.cache.records.get(source) ?? pendingUpgrade(volume).get(source) ?? source.readAll(volume);
    this.cache.records.set(source, records);
    return records as readonly Entry[];
  }

  get master(): MasterFiles {
    return {
      company: this.read(file.COMPANY)[0] ?? refuse(messages.noCompany()),
      departments: this.read(file.DEPARTMENTS),
      deductions: this.read(file.DEDUCTIONS),
      taxes: this.read(file.TAXES),
      jobs: this.read(file.JOBS),
      employees: this.read(file.EMPLOYEES),
    };
  }

  get control(): Control {
    return this.read(file.CONTROL)[0] ?? NEW_CONTROL;
  }

  get batch(): Batch {
    return this.read(file.BATCH)[0] ?? NEW_BATCH;
  }

  /** The open batch's last register, current or not. */
  get run(): PayRun | undefined {
    return this.read(file.REGISTER)[0];
  }

  /** The volume as it would be after these changes. */
  staged(changes: readonly FileChange[]): Volume {
    const { volume } = this;
    const writes = withUpgrade(volume, changes).flatMap(({ file: target, records, append: adds }): FileWrite[] =>
      adds ? target.appending(volume, records) : target.replacing(records),
    );
    return labelledAs(volume.write(writes, this.clock.today()));
  }

  /** One atomic write: all of the changes or none. */
  commit(...changes: FileChange[]): Promise<void> {
    return this.commitOwing([], ...changes);
  }

  /** The same, for a write that records printouts which the caller prints next. A host stopped in between still has them. */
  async commitOwing(printouts: readonly Printout[], ...changes: FileChange[]): Promise<void> {
    const records = new Map(this.cache?.volume === this.volume ? this.cache.records : []);
    const volume = this.staged(
      changes.filter((change) => change.append || records.get(change.file) !== change.records),
    );
    await this.mount.write(volume, printouts);
    for (const change of changes) {
      const before = change.append ? records.get(change.file) : [];
      if (before) records.set(change.file, before.length === 0 ? change.records : [...before, ...change.records]);
    }
    this.cache = { volume, records };
  }
}
