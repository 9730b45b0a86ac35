// What this browser keeps: the user's recordings, and exercises that came in a link or a file and were begun.
import { counted, toUtf8 } from '../../common/text.ts';
import { isExercise } from '../../lessons/exercise.ts';
import { readScript, type Script } from '../../lessons/script.ts';
import { EXERCISE_IDS, shippedExercise } from '../../lessons/shipped.ts';
import { confirmed, type Dialog } from '../dialog.ts';
import { button, listItem, row } from '../dom.ts';
import { readLink } from '../links.ts';
import { keptAttempt, keptAttempts, type Attempt } from './kept-attempts.ts';
import { KeptRecording } from './kept-recordings.ts';
import { openScript } from './open-script.ts';
import { resumeRecording } from './recording.ts';
import { saveScript } from './review-dialog.ts';

/** A button of the Lessons dialog that puts something on the desk, and closes the dialog if it has. */
export const opener = (dialog: Dialog, label: string, work: () => Promise<unknown>, subject?: string): HTMLElement =>
  button(
    label,
    () =>
      dialog.attempt(async () => {
        await work();
        dialog.close();
      }),
    { 'aria-label': subject && `${label}: ${subject}` },
  );

export const progressOf = (attempt: Attempt | undefined): string =>
  attempt?.isPassed ? 'Passed' : attempt?.work.length ? 'Begun' : 'Not begun';

function keptItem(
  dialog: Dialog,
  { title }: Script,
  detail: string,
  keeping: { clear(): Promise<void> },
  ...actions: HTMLElement[]
): HTMLElement {
  const throwAway = async (): Promise<void> => {
    if (!(await confirmed('Throw away', `Throw away "${title}" for good?`, 'Throw away'))) return;
    await keeping.clear();
    item.remove();
  };
  const item = listItem(
    title,
    detail,
    row(
      ...actions,
      button('Throw away', () => dialog.attempt(throwAway), { 'aria-label': `Throw away: ${title}` }),
    ),
  );
  return item;
}

export async function listKept(dialog: Dialog, list: HTMLElement): Promise<void> {
  for (const keeping of await KeptRecording.all()) {
    const script = keeping.id === readLink().recording ? undefined : await keeping.read();
    if (!script) continue;
    const { title, steps } = script;
    list.append(
      keptItem(
        dialog,
        script,
        `Your ${isExercise(script) ? 'exercise' : 'recording'}, of ${counted(steps.length, 'step')}`,
        keeping,
        opener(dialog, isExercise(script) ? 'Try it' : 'Play', () => openScript(script), title),
        opener(dialog, 'Go on', () => resumeRecording(keeping), title),
        button('Save', () => saveScript(script), { 'aria-label': `Save: ${title}` }),
      ),
    );
  }
  const shipped = EXERCISE_IDS.map((id) => keptAttempt(shippedExercise(id)));
  for (const keeping of await keptAttempts()) {
    const attempt = shipped.includes(keeping) ? undefined : await keeping.read();
    if (!attempt) continue;
    const script = readScript({ name: 'The exercise', bytes: toUtf8(attempt.exercise) });
    const start = opener(dialog, 'Start', () => openScript(script), script.title);
    list.append(keptItem(dialog, script, `Your work on an exercise. ${progressOf(attempt)}`, keeping, start));
  }
}
