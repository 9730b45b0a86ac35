// Each input file becomes tasks, whatever its kind.
import { loadPayFile } from '../apps/datasmith/pay-files.ts';
import { Refusal } from '../common/refusal.ts';
import type { DateOrder } from '../sheets/dates.ts';
import { importSheet } from '../sheets/import.ts';
import type { SheetOptions } from '../sheets/mapping.ts';
import { parseSheet } from '../sheets/parse.ts';
import { JobError, inFile, readingFile } from '../input/job-error.ts';
import { jobFileTasks } from './job-file.ts';
import { reporting, type Task } from './tasks.ts';
import { textOf, type InputFile } from '../input/text-file.ts';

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

function tasksOfFile(file: InputFile, dates: DateOrder | undefined): Task[] {
  if (/\.pay(\.txt)?$/i.test(file.name)) return [payFileTask(file)];
  return /\.(csv|tsv|txt)$/i.test(file.name) ? [csvTask(file, dates)] : jobFileTasks(file);
}

export const tasksOf = (inputs: readonly InputFile[], { dates }: SheetOptions): Promise<Task[]> =>
  Promise.resolve(inputs.flatMap((file) => tasksOfFile(file, dates)));
