// What a learner hands in: a name and a diskette. It holds no verdict, since whoever marks it checks the books again.
import type { Moment } from '../common/dates.ts';
import { refuse } from '../common/refusal.ts';
import { toUtf8 } from '../common/text.ts';
import { holdsCompany } from '../apps/payroll/files/payroll-files.ts';
import { importVolume } from '../diskette/interchange.ts';
import { fileNameFor } from '../diskette/jacket.ts';
import type { Volume } from '../diskette/volume.ts';
import { JobError, readingFile } from '../input/job-error.ts';
import { parseJson } from '../input/json.ts';
import type { InputFile } from '../input/text-file.ts';
import { imageOfVolume } from '../jobs/recorded-run.ts';
import { isObject } from '../records/read.ts';
import { csvFile, csvText } from '../sheets/write.ts';
import type { Exercise } from './exercise.ts';
import * as messages from './messages.ts';
import { packed, unpacked } from './packing.ts';

const RESULT_FORMAT = 'datamaster-result/1';

/** As the learner's own browser counted it. */
export interface Help {
  readonly hints: number;
  readonly sawItDone: boolean;
}

export function resultFile(
  exercise: string,
  learner: string,
  { hints, sawItDone }: Help,
  volume: Volume | undefined,
  at: Moment,
): InputFile {
  const name = learner.trim() || refuse(messages.nameNeeded());
  const diskette = packed(imageOfVolume(volume ?? refuse(messages.noBooks()), at));
  const result = { format: RESULT_FORMAT, exercise, learner: name, hints, sawItDone, diskette };
  return {
    name: `${fileNameFor(`${name} - ${exercise}`)}.result`,
    bytes: toUtf8(`${JSON.stringify(result, null, 2)}\n`),
  };
}

export interface Mark {
  readonly file: string;
  readonly learner: string;
  readonly verdict: 'passed' | 'not passed' | 'not marked';
  readonly help?: Help;
  /** What is wrong with the books, or why the file could not be marked. */
  readonly remarks: readonly string[];
}

function handedIn(file: InputFile, title: string): { learner: string; help?: Help; image: Uint8Array } {
  if (/\.imd$/i.test(file.name)) return { learner: file.name.replace(/^.*[\\/]|\.imd$/gi, ''), image: file.bytes };
  const result = parseJson(file);
  if (!isObject(result) || result.format !== RESULT_FORMAT) refuse(messages.notAResult());
  const { exercise, learner, hints, sawItDone, diskette } = result;
  if (typeof exercise !== 'string' || typeof learner !== 'string' || typeof diskette !== 'string')
    refuse(messages.notAResult());
  if (exercise !== title) refuse(messages.otherExercise(exercise));
  const help = typeof hints === 'number' ? { hints, sawItDone: sawItDone === true } : undefined;
  return { learner, help, image: unpacked(diskette) };
}

/** A file that cannot be read gets a mark that says so, and does not stop the rest. */
export function markResult(exercise: Exercise, name: string, readFile: () => InputFile): Mark {
  try {
    return readingFile(name, () => {
      const { learner, help, image } = handedIn(readFile(), exercise.script.title);
      const volume = importVolume(image);
      const remarks = exercise.mark(holdsCompany(volume) ? volume : undefined);
      return { file: name, learner, help, verdict: remarks.length === 0 ? 'passed' : 'not passed', remarks };
    });
  } catch (error) {
    if (!(error instanceof JobError)) throw error;
    return { file: name, learner: '', verdict: 'not marked', remarks: [error.message] };
  }
}

export function markHeading({ learner, file, verdict, help }: Mark): string {
  const helped = [help && help.hints > 0 && `hints: ${help.hints}`, help?.sawItDone && 'saw it done'].filter(Boolean);
  return `${learner || file}: ${verdict}${helped.length > 0 ? ` (${helped.join(', ')})` : ''}`;
}

export function marksSummary(marks: readonly Mark[]): string {
  const count = (wanted: Mark['verdict']): number => marks.filter(({ verdict }) => verdict === wanted).length;
  const unmarked = count('not marked');
  return `${count('passed')} of ${marks.length - unmarked} passed${unmarked > 0 ? `, and ${unmarked} could not be marked` : ''}.`;
}

export const marksFile = (marks: readonly Mark[]): InputFile =>
  csvFile(
    'marks.csv',
    csvText([
      ['learner', 'verdict', 'hints', 'saw it done', 'file', 'remarks'],
      ...marks.map(({ learner, verdict, help, file, remarks }) => [
        ...[learner, verdict, help?.hints, help && (help.sawItDone ? 'yes' : 'no')],
        ...[file, remarks.join(' ')],
      ]),
    ]),
  );
