import { holdsCompany } from '../apps/payroll/files/payroll-files.ts';
import { momentFrom, type Moment } from '../common/dates.ts';
import { messageLine } from '../common/refusal.ts';
import { inert, toUtf8, zeroFilled } from '../common/text.ts';
import { Volume } from '../diskette/volume.ts';
import { Clock } from '../machine/clock.ts';
import { streamUtf8, type Printout } from '../printer5322/printout.ts';
import { isObject } from '../records/read.ts';
import { CHECK_HEADINGS, checkRows } from '../sheets/checks.ts';
import type { SheetOptions } from '../sheets/mapping.ts';
import { csvText } from '../sheets/write.ts';
import { tasksOf } from './input-tasks.ts';
import { openCompany } from './open-company.ts';
import type { Job } from './steps.ts';
import type { Task } from './tasks.ts';
import type { InputFile } from '../input/text-file.ts';

export interface OutputFile extends InputFile {
  /** Present if the file is the text of a printout. */
  readonly printout?: Printout;
}

export interface JobHost extends SheetOptions {
  /** The host's own time. The clock stands there until a step sets it. */
  readonly now: Moment;
  /** Without one, the company lives on a fixed disk in memory. */
  readonly volume?: Volume;
  readonly password?: string;
  /** Takes each file as it is made. If the job then fails, they are all to be thrown away. */
  output(file: OutputFile): void | Promise<void>;
  /** Called before each task. It cancels the job by throwing. */
  progress?(done: number, total: number): void | Promise<void>;
}

export interface JobResult {
  /** The volume that was given is never changed: this is the one to keep. */
  readonly volume: Volume;
  readonly startedAt: Moment;
  readonly endedAt: Moment;
  /** What the job assumed, kept or left out: a line each, safe to show on a terminal. */
  readonly notices: readonly string[];
}

export const DATA_VOLUME_ID = 'PAYDAT';
const SILENT_STEPS: readonly unknown[] = ['update', 'delete', 'enter', 'special'];

/** If nothing prints before the first `clock` step, it counts from the start, and the host's time leaves no trace. */
function startingTime(tasks: readonly Task[], now: Moment): Moment {
  const first = tasks
    .map(({ step }) => step)
    .filter(isObject)
    .find((step) => !SILENT_STEPS.includes(step.do));
  const at = first?.do === 'clock' && typeof first.at === 'string' ? momentFrom(first.at) : undefined;
  return at ?? now;
}

/** A .PAY file that comes before there is a company is loaded as soon as there is one, ahead of any step. */
function inWorkingOrder(tasks: readonly Task[], volume: Volume): readonly Task[] {
  const first = holdsCompany(volume) ? 0 : tasks.findIndex(({ canWait }) => !canWait);
  return first > 0 ? [...tasks.slice(first, first + 1), ...tasks.toSpliced(first, 1)] : tasks;
}

/** 001-register.txt */
export const printoutFile = (printout: Printout, position: number): OutputFile => ({
  name: `${zeroFilled(position, 3)}-${printout.report}.txt`,
  bytes: streamUtf8(printout.stream),
  printout,
});

/** Every file is read before any is applied. Bad input throws a JobError. */
export async function runJob(inputs: readonly InputFile[], host: JobHost): Promise<JobResult> {
  const { volume = Volume.prepare(DATA_VOLUME_ID, 'fixed-disk') } = host;
  const tasks = inWorkingOrder(await tasksOf(inputs, host), volume);
  const startedAt = startingTime(tasks, host.now);
  const clock = Clock.heldAt(startedAt);
  const files = openCompany(volume, clock, host.password);

  const made: OutputFile[] = [];
  const checks = [csvText([CHECK_HEADINGS])];
  const notices: string[] = [];
  let printed = 0;
  const job: Job = {
    files,
    clock,
    print(printout) {
      made.push(printoutFile(printout, ++printed));
      return Promise.resolve();
    },
    notify: (notice) => void notices.push(inert(messageLine(notice))),
    posted: (batch) => void checks.push(csvText(checkRows(batch))),
    write: (file) => void made.push(file),
  };
  for (const [index, task] of tasks.entries()) {
    await host.progress?.(index, tasks.length);
    await task.run(job);
    for (const file of made.splice(0)) await host.output(file);
  }
  await host.output({ name: 'checks.csv', bytes: toUtf8(checks.join('')) });
  return { volume: files.volume, startedAt, endedAt: clock.now(), notices };
}
