import { playScript } from '../../lessons/player.ts';
import { Recorder } from '../../lessons/recorder.ts';
import type { Script } from '../../lessons/script.ts';
import { focusConsole } from '../console/typing.ts';
import { dismiss, notice } from '../dialog.ts';
import { button, element, row } from '../dom.ts';
import { forgetLink, readLink, rememberLink } from '../links.ts';
import { desk } from '../station.ts';
import { leaveButton, showCard } from './card.ts';
import { KeptRecording } from './kept-recordings.ts';
import { review } from './review-dialog.ts';
import { stationTakingUp } from './scripted-station.ts';

export const record = (start: Omit<Script, 'steps'>): Promise<void> =>
  recordOn({ ...start, steps: [] }, new KeptRecording());

/** Plays what was kept, and records on from there. With nothing kept, the desk is left as it is. */
export async function resumeRecording(keeping: KeptRecording): Promise<void> {
  const script = await keeping.read();
  if (script) await recordOn(script, keeping);
  else forgetLink();
}

async function recordOn(soFar: Script, keeping: KeptRecording): Promise<void> {
  const session = await playScript(soFar);
  const recorder = new Recorder(soFar, session, soFar.steps);
  const stopKeeping = recorder.changed.listen(() => {
    keeping.write(recorder.script()).then(
      () => dismiss('recording'),
      (error: unknown) =>
        notice(
          'recording',
          `The recording will not outlast a reload: ${(error as Error).message}. Finish saves it as a file.`,
        ),
    );
  });
  const putAway = (): void => {
    stopKeeping();
    if (readLink().recording === keeping.id) forgetLink();
  };

  const caption = element('input', {
    'aria-label': 'Caption for the next step',
    placeholder: 'What the clerk does next, and why',
  });
  const status = element(
    'p',
    { role: 'status' },
    soFar.steps.length > 0
      ? `The recording goes on where it stopped, at step ${soFar.steps.length}.`
      : 'Everything that you key is recorded, passwords too, and is kept under Lessons. The clock is held.',
  );
  const form = element('form', { class: 'row' }, caption, element('button', {}, 'Add caption'));
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    recorder.caption(caption.value);
    status.textContent = `Step ${recorder.steps.length}: ${caption.value}`;
    caption.value = '';
    focusConsole();
  });
  const beginExercise = (): void => {
    recorder.beginExercise();
    status.textContent =
      'A learner will start with the diskette as it is now. Do the task once, and then press Finish.';
  };
  const controls = row(
    button('Finish', () => review(recorder), { class: 'main' }),
    button('The exercise starts here', beginExercise),
    leaveButton('Leave'),
  );
  controls.classList.add('controls');
  showCard([element('h2', {}, 'Recording, on scratch diskettes'), status, form, controls], putAway);
  rememberLink({ recording: keeping.id });
  desk.show(stationTakingUp(session));
  focusConsole();
}
