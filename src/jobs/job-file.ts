import { refuse, within } from '../common/refusal.ts';
import { notExpected } from '../records/messages.ts';
import { isObject } from '../records/read.ts';
import { inFile } from '../input/job-error.ts';
import { JOB_FORMAT } from './job-format.ts';
import { parseJson } from '../input/json.ts';
import { checkLimit } from '../input/limits.ts';
import * as messages from './messages.ts';
import { JOB_DATA_FIELDS, applyJobData, checkFieldNames, runStep, under } from './steps.ts';
import { reporting, type Task } from './tasks.ts';
import type { InputFile } from '../input/text-file.ts';

export function jobFileTasks(file: InputFile): Task[] {
  const document = parseJson(file);
  const translate = (error: unknown): unknown => inFile(file.name, error, document);
  try {
    if (!isObject(document) || document.format !== JOB_FORMAT) refuse(messages.notAJob(JOB_FORMAT), 'format');
    checkFieldNames(document, ['format', ...JOB_DATA_FIELDS, 'steps']);
    const { steps = [] } = document;
    if (!Array.isArray(steps)) refuse(notExpected('"steps"', 'a list'), 'steps');
    within(['steps'], () => checkLimit('steps in a job file', steps.length));
    return [
      { run: reporting(translate, (job) => applyJobData(job, document)) },
      ...steps.map((step: unknown, index) => ({
        step,
        run: reporting(translate, (job) => under(['steps', index], () => runStep(job, step))),
      })),
    ];
  } catch (error) {
    throw translate(error);
  }
}
