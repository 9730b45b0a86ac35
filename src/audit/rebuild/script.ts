// The job is run as it is written. So it holds no step that is refused, and what it calculates is at hand.
import type { PayrollFiles } from '../../apps/payroll/files/payroll-files.ts';
import type { Moment } from '../../common/dates.ts';
import { Refusal } from '../../common/refusal.ts';
import { Volume } from '../../diskette/volume.ts';
import { JOB_FORMAT } from '../../jobs/job-format.ts';
import { openCompany } from '../../jobs/open-company.ts';
import { DATA_VOLUME_ID } from '../../jobs/run-job.ts';
import { runStep, type Job } from '../../jobs/steps.ts';
import { Clock } from '../../machine/clock.ts';
import { isObject } from '../../records/read.ts';

export type Data = Record<string, unknown>;
export type Step = Data & { readonly do: string };

/** One record, line or step to a line of text. */
function laidOut(value: unknown, indent: string): string {
  const inner = `${indent}  `;
  const holdsRecords = (each: unknown): boolean => Array.isArray(each) && each.some(isObject);
  if (holdsRecords(value))
    return `[\n${(value as unknown[]).map((each) => inner + laidOut(each, inner)).join(',\n')}\n${indent}]`;
  const isSpread =
    isObject(value) && (value.format ?? value.do) !== undefined && Object.values(value).some(holdsRecords);
  if (!isSpread) return JSON.stringify(value);
  const fields = Object.entries(value).filter(([, each]) => each !== undefined);
  return `{\n${fields.map(([key, each]) => `${inner}"${key}": ${laidOut(each, inner)}`).join(',\n')}\n${indent}}`;
}

export class Script {
  private readonly job: Job;
  private readonly steps: Step[] = [];

  constructor(startedAt: Moment) {
    const clock = Clock.heldAt(startedAt);
    const files = openCompany(Volume.prepare(DATA_VOLUME_ID, 'fixed-disk'), clock, undefined);
    const ignore = (): void => undefined;
    this.job = { files, clock, print: () => Promise.resolve(), notify: ignore, posted: ignore, write: ignore };
  }

  get files(): PayrollFiles {
    return this.job.files;
  }

  /** Keeps the step if it runs. If not, nothing has changed, and the refusal is given back. */
  async attempt(step: Step): Promise<Refusal | undefined> {
    try {
      await runStep(this.job, step);
      this.steps.push(step);
      return undefined;
    } catch (error) {
      if (error instanceof Refusal) return error;
      throw error;
    }
  }

  /** Drops from the step's lists each item that is refused, until the step runs. Gives every refusal. */
  async attemptWithout(step: Step): Promise<{ hasRun: boolean; refusals: Refusal[] }> {
    const refusals: Refusal[] = [];
    for (let rest = step; ;) {
      const refusal = await this.attempt(rest);
      if (!refusal) return { hasRun: true, refusals };
      refusals.push(refusal);
      const [name = '', index] = refusal.path;
      const list = rest[name];
      if (!Array.isArray(list) || typeof index !== 'number' || index >= list.length) return { hasRun: false, refusals };
      rest = { ...rest, [name]: list.toSpliced(index, 1) };
    }
  }

  /** The first update becomes the file's master data. */
  get text(): string {
    const [first, ...rest] = this.steps;
    const head = first?.do === 'update' ? { ...first, do: undefined, steps: rest } : { steps: this.steps };
    return `${laidOut({ format: JOB_FORMAT, ...head }, '')}\n`;
  }
}
