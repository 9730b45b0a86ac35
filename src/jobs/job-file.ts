import { MASTER_DATA_FIELDS, applyMasterData } from '../apps/payroll/operations/master-data.ts';
import { refuse, within } from '../common/refusal.ts';
import { notExpected } from '../records/messages.ts';
import { isObject } from '../records/read.ts';
import { inFile } from './job-error.ts';
import { parseJson } from './json.ts';
import { checkLimit } from './limits.ts';
import * as messages from './messages.ts';
import { checkFieldNames, runStep, under, type Job } from './steps.ts';
import type { InputFile } from './text-file.ts';

export const JOB_FORMAT = 'datamaster-job/1';

/** The smallest piece of a job. Progress is shown, and a job can be cancelled, between tasks. */
export interface Task {
  /** As the file gives it, if the task is a step. */
  readonly step?: unknown;
  run(job: Job): Promise<void>;
}

export function jobFileTasks(file: InputFile): Task[] {
  const document = parseJson(file);
  const task = (run: Task['run'], step?: unknown): Task => ({
    step,
    run: (job) =>
      run(job).catch((error: unknown) => {
        throw inFile(file.name, error, document);
      }),
  });
  try {
    if (!isObject(document) || document.format !== JOB_FORMAT) refuse(messages.notAJob(JOB_FORMAT), 'format');
    checkFieldNames(document, ['format', ...MASTER_DATA_FIELDS, 'steps']);
    const { steps = [] } = document;
    if (!Array.isArray(steps)) refuse(notExpected('"steps"', 'a list'), 'steps');
    within(['steps'], () => checkLimit('steps in a job file', steps.length));
    return [
      task((job) => applyMasterData(job, document)),
      ...steps.map((step: unknown, index) => task((job) => under(['steps', index], () => runStep(job, step)), step)),
    ];
  } catch (error) {
    throw inFile(file.name, error, document);
  }
}
