import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { JobError } from '../input/job-error.ts';
import { prepareExercise } from '../lessons/exercise.ts';
import { noResults } from '../lessons/messages.ts';
import { markHeading, markResult, marksFile, marksSummary } from '../lessons/result.ts';
import { readScript } from '../lessons/script.ts';
import { EXERCISE_IDS, shippedExercise } from '../lessons/shipped.ts';
import { exists, readInput, withFile } from './files.ts';
import { intoFolder } from './output-folder.ts';
import { say, warn } from './terminal.ts';

const isHandedIn = (path: string): boolean => /\.(result|imd)$/i.test(path);

/** A folder is searched through, since a school's system may give each learner a folder of their own. */
function resultsAt(path: string): string[] {
  if (!withFile(path, 'read', () => statSync(path).isDirectory())) return [path];
  const all = withFile(path, 'read', () => readdirSync(path, { recursive: true, withFileTypes: true }))
    .filter((entry) => !entry.isDirectory() && !entry.name.startsWith('.'))
    .map((entry) => join(entry.parentPath, entry.name))
    .sort();
  if (!all.some(isHandedIn)) throw new JobError([{ file: path, reason: noResults() }]);
  warn(all.filter((each) => !isHandedIn(each)).map((each) => `${each}: left out, since it is no .result or .imd file`));
  return all.filter(isHandedIn);
}

export async function mark(name: string, places: readonly string[], { out }: { out?: string }): Promise<void> {
  const isShipped = EXERCISE_IDS.includes(name) && !(exists(name) && statSync(name).isFile());
  const exercise = await prepareExercise(isShipped ? shippedExercise(name) : readScript(readInput(name)));
  const paths = places.flatMap(resultsAt);
  const marks = paths.map((path) => markResult(exercise, path, () => readInput(path)));
  say([
    ...marks.flatMap((each) => [markHeading(each), ...each.remarks.map((remark) => `  ${remark}`)]),
    marksSummary(marks),
  ]);
  if (out !== undefined) {
    const table = marksFile(marks);
    await intoFolder({ out, inputs: isShipped ? paths : [name, ...paths] }, (folder) =>
      folder.write(table.name, table.bytes),
    );
  }
  if (marks.some(({ verdict }) => verdict === 'not marked')) process.exitCode = 1;
}
