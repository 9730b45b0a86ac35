// What lies on the bench: the files that were dropped, the company that they go with, and the last run.
import { holdsCompany } from '../../apps/payroll/files/payroll-files.ts';
import { noCompany } from '../../apps/payroll/messages/master.ts';
import { refuse } from '../../common/refusal.ts';
import { Signal } from '../../common/signal.ts';
import { readableVolume, volumeOf, type Diskette } from '../../diskette/diskette.ts';
import type { Volume } from '../../diskette/volume.ts';
import { bestCsvGrid } from '../../sheets/book.ts';
import { findTables } from '../../sheets/layout/find-tables.ts';
import { MANIFEST_NAME } from '../../jobs/manifest.ts';
import type { OutputFile } from '../../jobs/run-job.ts';
import type { InputFile } from '../../input/text-file.ts';
import type { Station } from '../station.ts';

export type FileKind = 'job file' | 'CSV' | '.PAY file' | 'printout' | 'manifest' | 'starting image';

export interface BenchFile extends InputFile {
  readonly kind: FileKind;
  /** What a CSV file holds, if that can be told. */
  readonly sheet?: string;
}

function sheetIn({ bytes }: InputFile): string | undefined {
  try {
    return findTables(bestCsvGrid(bytes, []), []).tables[0]?.sheet.name;
  } catch {
    // Running it will say what is wrong.
    return undefined;
  }
}

function classified(file: InputFile): BenchFile {
  const { name } = file;
  if (name.endsWith(MANIFEST_NAME)) return { ...file, kind: 'manifest' };
  if (/\.imd$/i.test(name)) return { ...file, kind: 'starting image' };
  if (/\.json$/i.test(name)) return { ...file, kind: 'job file' };
  if (/\.pay(\.txt)?$/i.test(name)) return { ...file, kind: '.PAY file' };
  const sheet = /\.(csv|tsv|txt)$/i.test(name) ? sheetIn(file) : undefined;
  return { ...file, sheet, kind: sheet !== undefined || /\.(csv|tsv)$/i.test(name) ? 'CSV' : 'printout' };
}

export interface RunResult {
  readonly files: readonly OutputFile[];
  readonly volume: Volume;
  /** The diskette as it was when the run began. */
  readonly from?: Diskette;
}

export class Bench {
  readonly changed = new Signal();
  files: readonly BenchFile[] = [];
  result: RunResult | undefined;
  /** Absent for a new company. */
  private companyKey: number | undefined;

  constructor(readonly station: Station) {
    const { box } = station;
    this.companyKey = [box.inDrive(2), box.inDrive(1), box.inDrive(3)].find(
      (diskette) => diskette && this.companies.includes(diskette),
    )?.key;
  }

  get companies(): Diskette[] {
    return this.station.box.contents.diskettes.filter((diskette) =>
      [readableVolume(diskette)].some((volume) => volume && holdsCompany(volume)),
    );
  }

  get diskette(): Diskette | undefined {
    return this.companies.find(({ key }) => key === this.companyKey);
  }

  /** The company as the last run left it, or else as its diskette has it. */
  get volume(): Volume {
    return this.result?.volume ?? volumeOf(this.diskette ?? refuse(noCompany()));
  }

  get inputs(): BenchFile[] {
    return this.files.filter(({ kind }) => kind === 'job file' || kind === 'CSV' || kind === '.PAY file');
  }

  ofKind(kind: FileKind): BenchFile[] {
    return this.files.filter((file) => file.kind === kind);
  }

  chooseCompany(key: number | undefined): void {
    this.companyKey = key;
    this.setResult(undefined);
  }

  /** A file that is dropped again, once mended, takes the place of the one with its name. */
  add(files: readonly InputFile[]): void {
    const byName = new Map([...this.files, ...files.map(classified)].map((file) => [file.name, file]));
    this.setFiles([...byName.values()]);
  }

  setFiles(files: readonly BenchFile[]): void {
    const before = this.inputs;
    this.files = files;
    const same = before.length === this.inputs.length && before.every((file, index) => file === this.inputs[index]);
    this.setResult(same ? this.result : undefined);
  }

  setResult(result: RunResult | undefined): void {
    this.result = result;
    this.changed.send();
  }
}
