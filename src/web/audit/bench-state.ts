// What lies on the bench: the files that were dropped, what the user has said about them, and the last run.
import { holdsCompany } from '../../apps/payroll/files/payroll-files.ts';
import { noCompany } from '../../apps/payroll/messages/master.ts';
import { readCorrections } from '../../audit/corrections-file.ts';
import type { Corrections } from '../../audit/result.ts';
import { refuse } from '../../common/refusal.ts';
import { Signal } from '../../common/signal.ts';
import { readableVolume, volumeOf, type Diskette } from '../../diskette/diskette.ts';
import type { Volume } from '../../diskette/volume.ts';
import type { OutputFile } from '../../jobs/run-job.ts';
import { readMappingFile, type SheetOptions } from '../../sheets/mapping.ts';
import type { Station } from '../station.ts';
import type { BenchFile, FileKind } from './bench-files.ts';

export interface RunResult {
  readonly files: readonly OutputFile[];
  readonly notices: readonly string[];
  readonly volume: Volume;
  /** The diskette as it was when the run began. */
  readonly from?: Diskette;
}

/** All that the user has put into the bench, as plain data that can be kept across a reload. */
export interface BenchContents {
  readonly files: readonly BenchFile[];
  readonly sheetOptions: SheetOptions;
  readonly corrections: Corrections;
  /** Absent until the user chooses. With no key, the choice was no diskette. */
  readonly company?: { readonly key?: number };
}

export const EMPTY_BENCH: BenchContents = { files: [], sheetOptions: {}, corrections: {} };

const INPUT_KINDS: readonly FileKind[] = ['job file', 'sheet', '.PAY file'];

export class Bench {
  readonly changed = new Signal();
  contents = EMPTY_BENCH;
  result: RunResult | undefined;

  constructor(readonly station: Station) {}

  get files(): readonly BenchFile[] {
    return this.contents.files;
  }

  get sheetOptions(): SheetOptions {
    return this.contents.sheetOptions;
  }

  get corrections(): Corrections {
    return this.contents.corrections;
  }

  get inputs(): BenchFile[] {
    return this.files.filter(({ kind }) => INPUT_KINDS.includes(kind));
  }

  get papers(): BenchFile[] {
    return this.ofKind('printout');
  }

  /** The printouts beside a manifest are there to be verified. */
  get isAuditing(): boolean {
    return this.papers.length > 0 && this.ofKind('manifest').length === 0;
  }

  get companies(): Diskette[] {
    return this.station.box.contents.diskettes.filter((diskette) =>
      [readableVolume(diskette)].some((volume) => volume && holdsCompany(volume)),
    );
  }

  /** Unless the user chooses, it is the one in a drive. Paper alone needs none, nor do files that bring a company. */
  get diskette(): Diskette | undefined {
    const { companies, inputs, contents, station } = this;
    if (contents.company) return companies.find(({ key }) => key === contents.company?.key);
    if (this.isAuditing && inputs.length === 0) return undefined;
    if (inputs.some(({ setsUpCompany }) => setsUpCompany)) return undefined;
    const inDrives = ([2, 1, 3] as const).map((drive) => station.box.inDrive(drive));
    return inDrives.find((diskette) => diskette && companies.includes(diskette));
  }

  /** The company as the last run left it, or else as its diskette has it. */
  get volume(): Volume {
    return this.result?.volume ?? volumeOf(this.diskette ?? refuse(noCompany()));
  }

  ofKind(kind: FileKind): BenchFile[] {
    return this.files.filter((file) => file.kind === kind);
  }

  /** A file that is dropped again, once mended, takes the place of the one with its name. */
  add(dropped: readonly BenchFile[]): void {
    const [mappings = [], corrections = []] = (['mapping', 'corrections'] as const).map((wanted) =>
      dropped.filter(({ kind }) => kind === wanted),
    );
    const others = dropped.filter((file) => !mappings.includes(file) && !corrections.includes(file));
    const { sheetOptions } = this;
    const allMappings = [...(sheetOptions.mappings ?? []), ...mappings.map((file) => readMappingFile(file))];
    this.change({
      files: [...new Map([...this.files, ...others].map((file) => [file.name, file])).values()],
      sheetOptions: mappings.length > 0 ? { ...sheetOptions, mappings: allMappings } : sheetOptions,
      corrections: corrections.map(readCorrections).at(-1) ?? this.corrections,
    });
  }

  chooseCompany(key: number | undefined): void {
    this.change({ company: { key } });
  }

  setCorrections(corrections: Corrections): void {
    this.change({ corrections });
  }

  /** A run's result goes when what it was made from changes. */
  change(changes: Partial<BenchContents>): void {
    const madeFrom = (): unknown[] => [this.contents.company, this.sheetOptions, ...this.inputs];
    const before = madeFrom();
    this.contents = changes.files?.length === 0 ? EMPTY_BENCH : { ...this.contents, ...changes };
    this.setResult(areSame(before, madeFrom()) ? this.result : undefined);
  }

  setResult(result: RunResult | undefined): void {
    this.result = result;
    this.changed.send();
  }
}

export const areSame = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((part, index) => part === b[index]);
