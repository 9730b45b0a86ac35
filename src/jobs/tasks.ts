// Each input file becomes tasks, whatever its kind.
import { loadPayFile } from '../apps/datasmith/pay-files.ts';
import { MASTER_DATA_FIELDS, applyMasterData } from '../apps/payroll/operations/master-data.ts';
import { Refusal, refuse, within } from '../common/refusal.ts';
import { notExpected } from '../records/messages.ts';
import { isObject } from '../records/read.ts';
import type { DateOrder } from './csv/dates.ts';
import { importSheet } from './csv/import.ts';
import { parseSheet } from './csv/parse.ts';
import { JobError, inFile, readingFile } from './job-error.ts';
import { JOB_FORMAT } from './job-format.ts';
import { parseJson } from './json.ts';
import { checkLimit } from './limits.ts';
import * as messages from './messages.ts';
import { checkFieldNames, runStep, under, type Job } from './steps.ts';
import { textOf, type InputFile } from './text-file.ts';

/** The smallest piece of a job. Progress is shown, and a job can be cancelled, between tasks. */
export interface Task {
  /** As the file gives it, if the task is a step. */
  readonly step?: unknown;
  /** It loads a .PAY file, and so can wait until there is a company. */
  readonly canWait?: boolean;
  run(job: Job): Promise<void>;
}

const reporting =
  (translate: (error: unknown) => unknown, run: Task['run']): Task['run'] =>
  (job) =>
    run(job).catch((error: unknown) => {
      throw translate(error);
    });

function jobFileTasks(file: InputFile): Task[] {
  const document = parseJson(file);
  const translate = (error: unknown): unknown => inFile(file.name, error, document);
  try {
    if (!isObject(document) || document.format !== JOB_FORMAT) refuse(messages.notAJob(JOB_FORMAT), 'format');
    checkFieldNames(document, ['format', ...MASTER_DATA_FIELDS, 'steps']);
    const { steps = [] } = document;
    if (!Array.isArray(steps)) refuse(notExpected('"steps"', 'a list'), 'steps');
    within(['steps'], () => checkLimit('steps in a job file', steps.length));
    return [
      { run: reporting(translate, (job) => applyMasterData(job, document)) },
      ...steps.map((step: unknown, index) => ({
        step,
        run: reporting(translate, (job) => under(['steps', index], () => runStep(job, step))),
      })),
    ];
  } catch (error) {
    throw translate(error);
  }
}

function csvTask({ name, bytes }: InputFile, dates: DateOrder | undefined): Task {
  const parsed = readingFile(name, () => parseSheet(name, textOf(bytes)));
  return {
    run: reporting(
      (error) => inFile(name, error),
      (job) => importSheet(job, name, parsed, dates),
    ),
  };
}

function payFileTask({ name, bytes }: InputFile): Task {
  const text = readingFile(name, () => textOf(bytes));
  const translate = (error: unknown): unknown => {
    const line = error instanceof Refusal ? error.path[0] : undefined;
    if (typeof line !== 'number') return inFile(name, error);
    return new JobError([
      { file: name, place: `line ${line}`, value: text.split('\n')[line - 1], reason: (error as Refusal).reason },
    ]);
  };
  return { canWait: true, run: reporting(translate, (job) => loadPayFile(job, name, text)) };
}

export function tasksOf(file: InputFile, dates: DateOrder | undefined): Task[] {
  if (/\.pay(\.txt)?$/i.test(file.name)) return [payFileTask(file)];
  return /\.(csv|tsv|txt)$/i.test(file.name) ? [csvTask(file, dates)] : jobFileTasks(file);
}
