// Each input file becomes tasks, whatever its kind.
import { loadPayFile } from '../apps/datasmith/pay-files.ts';
import { isDate, type CalendarDate } from '../common/dates.ts';
import { Refusal } from '../common/refusal.ts';
import { listed } from '../common/text.ts';
import { JobError, inFile, readingFile } from '../input/job-error.ts';
import { textOf, type InputFile } from '../input/text-file.ts';
import { isObject } from '../records/read.ts';
import { isSheetName, openBook, unmatchedColumns, type Book } from '../sheets/book.ts';
import { importBook } from '../sheets/import.ts';
import { isMappingFile, mappingsFor, readMappingFile, type SheetOptions } from '../sheets/mapping.ts';
import { noSuchColumn } from '../sheets/notices.ts';
import { jobFileTasks } from './job-file.ts';
import { reporting, type Task } from './tasks.ts';

/** The end of the pay period that the first register among these tasks is for. */
function periodEndingOf(tasks: readonly Task[]): CalendarDate | undefined {
  const step = tasks.map((task) => task.step).find((each) => isObject(each) && 'periodEnding' in each);
  return isObject(step) ? [String(step.periodEnding)].find(isDate) : undefined;
}

/** A mapping may be for any of the job's `books`, so what it fails to match is said once, with the last of them. */
const sheetTask = (book: Book, books: readonly Book[], later: () => readonly Task[]): Task => ({
  run: reporting(
    (error) => inFile(book.file, error),
    async (job) => {
      await importBook(job, book, periodEndingOf(later()));
      const unmatched = book === books.at(-1) ? unmatchedColumns(books) : [];
      if (unmatched.length > 0) job.notify(noSuchColumn(listed(unmatched, 'and')));
    },
  ),
});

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

/** A mapping file is no task. It is for the job's sheets, wherever it stands among them. */
export async function tasksOf(inputs: readonly InputFile[], { dates, mappings = [] }: SheetOptions): Promise<Task[]> {
  const mappingFiles = inputs.filter(isMappingFile);
  const all = [...mappingFiles.map((file) => readMappingFile(file)), ...mappings, ...(dates ? [{ dates }] : [])];
  const names = inputs.map(({ name }) => name);
  const books: Book[] = [];
  let tasks: Task[] = [];
  for (const file of inputs.filter((input) => !mappingFiles.includes(input))) {
    const place = tasks.length;
    if (/\.pay(\.txt)?$/i.test(file.name)) tasks.push(payFileTask(file));
    else if (!isSheetName(file.name)) tasks = tasks.concat(jobFileTasks(file));
    else {
      const book = await openBook(file, mappingsFor(file.name, all, names));
      books.push(book);
      tasks.push(sheetTask(book, books, () => tasks.slice(place)));
    }
  }
  return tasks;
}
