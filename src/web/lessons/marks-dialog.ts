import { refuse } from '../../common/refusal.ts';
import type { InputFile } from '../../input/text-file.ts';
import { prepareExercise } from '../../lessons/exercise.ts';
import { exerciseNotOpen } from '../../lessons/messages.ts';
import { markHeading, markResult, marksFile, marksSummary } from '../../lessons/result.ts';
import { readScript } from '../../lessons/script.ts';
import { openDialog } from '../dialog.ts';
import { button, element, listItem, row } from '../dom.ts';
import { download } from '../user-files.ts';
import { exerciseOnTheDesk } from './exercise-card.ts';

/** Against the exercise whose script is among the files, or else the one on the desk. */
export async function openMarks(files: readonly InputFile[]): Promise<void> {
  const script = files.find(({ name }) => /\.keys$/i.test(name));
  const results = files.filter((file) => file !== script);
  const exercise = script
    ? await prepareExercise(readScript(script))
    : (exerciseOnTheDesk() ?? refuse(exerciseNotOpen()));
  const marks = results.map((file) => markResult(exercise, file.name, () => file));
  openDialog(
    `Marks: ${exercise.script.title}`,
    '',
    element('p', {}, marksSummary(marks)),
    element('ul', { class: 'items' }, ...marks.map((mark) => listItem(markHeading(mark), mark.remarks.join(' ')))),
    row(button('Save as CSV', () => download(marksFile(marks)))),
  );
}
