// An exercise at the desk: the learner has the machine, and the books are checked on request.
import { counted } from '../../common/text.ts';
import { prepareExercise, preparation, type Exercise } from '../../lessons/exercise.ts';
import { companyVolume } from '../../lessons/marking/books.ts';
import { playScript } from '../../lessons/player.ts';
import { Recorder } from '../../lessons/recorder.ts';
import { resultFile } from '../../lessons/result.ts';
import type { Script } from '../../lessons/script.ts';
import { focusConsole } from '../console/typing.ts';
import { askForText, attempt as attempting, confirmed, dismiss, notice } from '../dialog.ts';
import { button, element, fill, row, setText } from '../dom.ts';
import { forgetLink, linkTo, rememberLink } from '../links.ts';
import { desk } from '../station.ts';
import { download } from '../user-files.ts';
import { leaveButton, showCard, showLink } from './card.ts';
import { keptAttempt, newAttempt, type Attempt } from './kept-attempts.ts';
import { playLesson, scriptLinkFields } from './lesson-card.ts';
import { Papers, pilesOf } from './paperwork/papers.ts';
import { stationTakingUp } from './scripted-station.ts';

let onTheDesk: Exercise | undefined;
export const exerciseOnTheDesk = (): Exercise | undefined => onTheDesk;

const listOf = (texts: readonly string[]): HTMLElement[] => texts.map((text) => element('li', {}, text));

/** `id` is that of an exercise that ships. Work that was kept goes on where it stopped. */
export async function openExercise(script: Script, id?: string): Promise<void> {
  const exercise = await prepareExercise(script);
  const keeping = keptAttempt(script);
  let attempt = (await keeping.read()) ?? newAttempt(script);
  const session = await playScript({ ...script, steps: [...preparation(script), ...attempt.work] });
  const recorder = new Recorder(script, session, attempt.work);
  const linkFields = id ? { exercise: id } : scriptLinkFields(script);

  const status = element(
    'p',
    { class: 'hint', role: 'status' },
    attempt.work.length > 0 && 'Your work goes on where it stopped.',
  );
  const faults = element('ul', { class: 'faults', 'aria-live': 'polite' });
  const hints = element('ol', { 'aria-live': 'polite' }, ...listOf(exercise.hints.slice(0, attempt.hints)));
  const task = element('article', { class: 'task' }, faults, element('p', {}, script.task), hints);
  const papers = new Papers([['Task', [task]], ...pilesOf(exercise.paperwork)]);

  const keep = (changes: Partial<Attempt>): void => {
    attempt = { ...attempt, ...changes };
    keeping.write(attempt).then(
      () => dismiss('exercise'),
      (error: unknown) => notice('exercise', `Your work will not outlast a reload: ${(error as Error).message}.`),
    );
  };
  const stopKeeping = recorder.changed.listen(() => {
    if (attempt.isPassed) setText(status, '');
    keep({ work: recorder.steps, isPassed: false });
  });

  const check = (): void => {
    const found = exercise.mark(companyVolume(session.box));
    keep({ isPassed: found.length === 0 });
    fill(faults, listOf(found));
    setText(
      status,
      attempt.isPassed
        ? 'Passed. The books are right.'
        : `Not yet: ${counted(found.length, 'thing')} to do or put right.`,
    );
    papers.turnTo(0);
    task.parentElement?.scrollTo(0, 0);
  };
  const hasHints = (): boolean => attempt.hints < exercise.hints.length;
  const helpLabel = (): string => (hasHints() ? 'Hint' : 'Show me');
  const giveHint = (): void => {
    hints.append(element('li', {}, exercise.hints[attempt.hints]));
    keep({ hints: attempt.hints + 1 });
    setText(help, helpLabel());
    papers.turnTo(0);
    hints.lastElementChild?.scrollIntoView({ block: 'nearest' });
  };
  const showItDone = (): Promise<void> => {
    keep({ sawItDone: true });
    const back = button('Back to the exercise', () => attempting(() => openExercise(script, id)));
    return playLesson({ ...script, task: undefined }, { step: preparation(script).length + 1, leave: back });
  };
  const help = button(helpLabel(), () => (hasHints() ? giveHint() : attempting(showItDone)));
  const saveResult = (): Promise<boolean> =>
    askForText('Save my result', 'Your name', { maxlength: 60 }, (name) =>
      download(resultFile(script.title, name, attempt, companyVolume(session.box), session.clock.now())),
    );
  const startAgain = async (): Promise<void> => {
    if (!(await confirmed('Start again', 'All that you have keyed in this exercise will be lost.', 'Start again')))
      return;
    keep({ work: [], isPassed: false });
    await openExercise(script, id);
  };

  task.append(
    row(
      button('Start again', () => attempting(startAgain)),
      button('Link', () => showLink(linkTo(linkFields))),
    ),
  );
  const controls = row(
    button('Check my work', () => attempting(check), { class: 'main' }),
    help,
    button('Save my result', saveResult),
    leaveButton('Leave'),
  );
  controls.classList.add('controls');
  showCard([element('h2', {}, `Exercise: ${script.title}`), status, controls], () => {
    stopKeeping();
    papers.remove();
    onTheDesk = undefined;
    if (location.href === linkTo(linkFields)) forgetLink();
  });
  onTheDesk = exercise;
  rememberLink(linkFields);
  desk.show(stationTakingUp(session));
  focusConsole();
}
