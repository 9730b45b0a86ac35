// The package's export. Its types name nothing inside the emulator, so that they can be kept as they are.
import { auditFiles } from './audit/audit-files.ts';
import { readPapers } from './audit/lines/read-paper.ts';
import type { AuditResult, Corrections } from './audit/result.ts';
import { hostNow, isMoment } from './common/dates.ts';
import { toUtf8 } from './common/text.ts';
import { addDiskette, insert } from './diskette/box.ts';
import { contentsOf } from './diskette/diskette.ts';
import { exportImage, importVolume } from './diskette/interchange.ts';
import { isNamedKey } from './machine/keyboard.ts';
import { readingFile } from './input/job-error.ts';
import { disketteNamed } from './lessons/player.ts';
import { sampleNamed } from './lessons/script.ts';
import { portableDigest } from './jobs/manifest.ts';
import { runRecorded } from './jobs/recorded-run.ts';
import type { JobHost } from './jobs/run-job.ts';
import { readMapping } from './sheets/mapping.ts';
import { Session, scratchBox } from './jobs/session.ts';

export type { Assumption, AuditedFigure, Corrections, Finding, Place, Verdict } from './audit/result.ts';

export interface NamedFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export interface JobInput {
  /** Its ending says what kind of file it is, as on the command line. */
  readonly name: string;
  readonly content: string | Uint8Array;
}

export interface JobOptions {
  /** An ImageDisk file, or 'new' for an empty diskette. Without it, the company lives in memory. */
  readonly disk?: Uint8Array | 'new';
  /** YYYY-MM-DDTHH:MM:SS, until a step sets the clock. Without it, the host's time. */
  readonly clock?: string;
  readonly password?: string;
  readonly pdf?: boolean;
  readonly dates?: 'mdy' | 'dmy';
  /** How to read the job's sheets: what a mapping file holds. Such files can also be among the inputs. */
  readonly mapping?: Readonly<Record<string, unknown>>;
}

export interface JobOutput {
  /** What `datamaster run` would write to its folder. */
  readonly files: readonly NamedFile[];
  /** The diskette as the job left it, if one was asked for. */
  readonly disk?: Uint8Array;
  /** What the command would say on the terminal: whatever was assumed, kept or left out. */
  readonly notices: readonly string[];
}

function checkedClock(clock: string): string {
  if (!isMoment(clock)) throw new RangeError(`The clock must be YYYY-MM-DDTHH:MM:SS, and not ${clock}`);
  return clock;
}

const fileOf = ({ name, content }: JobInput): NamedFile => ({
  name,
  bytes: typeof content === 'string' ? toUtf8(content) : content,
});

function hostOf({ clock, password, dates, mapping }: JobOptions): Omit<JobHost, 'output'> {
  const mappings = mapping && [readingFile('mapping', () => readMapping(mapping))];
  return { now: clock === undefined ? hostNow() : checkedClock(clock), password, dates, mappings };
}

/** Bad input rejects with an error named JobError, whose message has a line for each problem. */
export async function runJob(inputs: readonly JobInput[], options: JobOptions = {}): Promise<JobOutput> {
  const { disk, pdf } = options;
  // As in a folder, a file that is written again takes the place of the first.
  const files = new Map<string, NamedFile>();
  const { image, notices } = await runRecorded(inputs.map(fileOf), {
    ...hostOf(options),
    disk: disk && { name: 'disk', bytes: disk === 'new' ? undefined : disk },
    pdf,
    digest: portableDigest,
    output: ({ name, bytes }) => void files.set(name, { name, bytes }),
  });
  return { files: [...files.values()], disk: image, notices };
}

export interface AuditOptions extends Omit<JobOptions, 'disk' | 'pdf'> {
  /** Job files and sheets to calculate from. Whatever they do not supply is rebuilt from the paper. */
  readonly with?: readonly JobInput[];
  /** An ImageDisk file to start from. */
  readonly disk?: Uint8Array;
  readonly corrections?: Corrections;
  /** Called often. To cancel the audit, throw from it. */
  readonly progress?: (done: number, total: number) => void | Promise<void>;
}

export interface AuditOutput extends AuditResult {
  /** What `datamaster audit` would write to its folder. */
  readonly files: readonly NamedFile[];
}

/** A paper is text, a spool file or a PDF with a text layer. Trouble rejects with an error named JobError. */
export async function audit(papers: readonly JobInput[], options: AuditOptions = {}): Promise<AuditOutput> {
  const { with: inputs = [], disk, corrections, progress } = options;
  const request = {
    ...hostOf(options),
    papers: await readPapers(papers.map(fileOf), progress),
    inputs: inputs.map(fileOf),
    disk: disk && { name: 'disk', bytes: disk },
    corrections,
  };
  const { result, files } = await auditFiles(request, { digest: portableDigest, progress });
  return { ...result, files };
}

export interface ConsoleOptions {
  /** Whose program and company are in the drives. */
  readonly sample?: 'brochure' | 'midwest';
  /** An ImageDisk file for drive 2, in place of the sample's company. */
  readonly disk?: Uint8Array;
  /** The clock is held at this time, or else at the sample's. */
  readonly clock?: string;
}

export interface DatamasterConsole {
  /** The 24 rows, without trailing blanks. */
  readonly screen: string;
  /** The text of each printout so far. */
  readonly paper: readonly string[];
  /** The files that programs have saved, such as a NACHA file. */
  readonly saved: readonly NamedFile[];
  /** A tab is Field Advance and a line end is Enter. It resolves when the machine waits for another key. */
  type(text: string): Promise<void>;
  /** Keys by the names that key scripts use: 'Enter', 'Cmd9', 'FieldExit'. */
  press(...keys: string[]): Promise<void>;
  /** Puts one of the box's diskettes in a drive, by its name: 'Report writer program'. */
  insert(drive: 1 | 2, name: string): Promise<void>;
  setClock(clock: string): void;
  /** The diskette in drive 2, as an ImageDisk file. */
  disk(): Uint8Array;
  powerOff(): void;
}

/** Resolves when the program's first screen waits for a key. */
export async function powerOn({
  sample: id = 'brochure',
  disk,
  clock,
}: ConsoleOptions = {}): Promise<DatamasterConsole> {
  const sample = readingFile('sample', () => sampleNamed(id));
  const box = await scratchBox(sample);
  if (disk)
    await box.change(
      addDiskette({ name: 'Data diskette', contents: contentsOf(readingFile('disk', () => importVolume(disk))) }, 2),
    );
  const session = await Session.powerOn({ box, clock: checkedClock(clock ?? sample.clock) });
  return {
    get screen() {
      return session.screen;
    },
    get paper() {
      return session.paper;
    },
    saved: session.saved,
    type: (text) => session.type(text),
    async press(...keys) {
      const unknown = keys.find((key) => key.length > 1 && !isNamedKey(key));
      if (unknown !== undefined) throw new RangeError(`There is no key ${unknown}`);
      await session.press(...keys);
    },
    async insert(drive, name) {
      await box.change(insert(readingFile('insert', () => disketteNamed(box, name)).key, drive));
    },
    setClock: (at) => session.clock.set(checkedClock(at), true),
    disk() {
      const diskette = box.inDrive(2) ?? box.inDrive(3);
      if (!diskette) throw new Error('Drive 2 is empty');
      return exportImage(diskette.contents, diskette.name, session.clock.now());
    },
    powerOff: () => session.powerOff(),
  };
}
