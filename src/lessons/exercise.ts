// An exercise is a script with a task. Playing it gives the right books, so nobody writes the answers down.
import type { BatchLine } from '../apps/payroll/model/line.ts';
import { refuse } from '../common/refusal.ts';
import type { Volume } from '../diskette/volume.ts';
import { readingFile } from '../input/job-error.ts';
import { booksOn, calculatedBatches, companyVolume, filesOn, type Books } from './marking/books.ts';
import { faultsIn } from './marking/faults.ts';
import * as messages from './messages.ts';
import { runSheet, timeCards, type Paperwork } from './paperwork.ts';
import { perform, playScript } from './player.ts';
import type { Script, Step } from './script.ts';

export interface Exercise {
  readonly script: Script;
  readonly hints: readonly string[];
  readonly paperwork: Paperwork;
  /** What is wrong with the books on this volume: nothing, if the task is done. */
  mark(volume: Volume | undefined): string[];
}

export const isExercise = ({ task }: Script): boolean => Boolean(task?.trim());
export const preparation = ({ steps, begin = 0 }: Script): readonly Step[] => steps.slice(0, begin);
const solution = ({ steps, begin = 0 }: Script): readonly Step[] => steps.slice(begin);

interface Worked {
  readonly start?: Books;
  readonly finished?: Volume;
  /** The lines of each batch as they last stood, since posting does not keep them. */
  readonly lines: ReadonlyMap<number, readonly BatchLine[]>;
}

async function workThrough(script: Script): Promise<Worked> {
  const session = await playScript({ ...script, steps: preparation(script) });
  const lines = new Map<number, readonly BatchLine[]>();
  let volume = companyVolume(session.box);
  const start = volume && booksOn(volume);
  const noteLines = (): void => {
    const files = volume && filesOn(volume);
    if (files) lines.set(files.master.company.nextBatch, files.batch.lines);
  };
  noteLines();
  for (const action of solution(script).flatMap(({ actions }) => actions)) {
    const before = volume;
    await perform(session, script, action);
    volume = companyVolume(session.box);
    if (volume !== before) noteLines();
  }
  session.powerOff();
  return { start: start && { ...start, posted: [] }, finished: volume, lines };
}

function paperworkOf({ memo = [], paperwork = [], sample }: Script, right: Books, { lines }: Worked): Paperwork {
  const batches = calculatedBatches(right);
  const sheets = batches.map(({ run }) => ({
    ...runSheet(run, lines.get(run.batch) ?? [], sample.program),
    reaches: run === right.register?.run ? right.stage : ('posted' as const),
  }));
  const cards = [...lines].flatMap(([batch, keyed]) =>
    timeCards(right.master, keyed, batches.find(({ run }) => run.batch === batch)?.run.periodEnding),
  );
  return {
    memo,
    cards: paperwork.includes('cards') ? cards : [],
    runSheets: paperwork.includes('run-sheet') ? sheets : [],
  };
}

/** Refuses one that could be passed by doing nothing. */
export async function prepareExercise(script: Script): Promise<Exercise> {
  if (!isExercise(script)) readingFile(script.title, () => refuse(messages.noTask()));
  const worked = await workThrough(script);
  const { start, finished } = worked;
  return readingFile(script.title, () => {
    const right = booksOn(finished ?? refuse(messages.noBooks()), start);
    const faultsAtStart = start && faultsIn(start, right, start);
    if (faultsAtStart?.length === 0) refuse(messages.nothingToMark());
    return {
      script,
      hints: solution(script).flatMap(({ caption }) => caption || []),
      paperwork: paperworkOf(script, right, worked),
      mark(volume) {
        if (!volume) return [`${messages.noBooks().text}.`];
        const books = booksOn(volume, start);
        const faults = faultsIn(books, right, start);
        // The whole list would give away a planted mistake to someone who has not looked for it.
        const isUntouched =
          books.posted.length === 0 &&
          books.batch.session === start?.batch.session &&
          faults.join() === faultsAtStart?.join();
        return isUntouched ? ['Nothing that the task asks for has been done yet.'] : faults;
      },
    };
  });
}
