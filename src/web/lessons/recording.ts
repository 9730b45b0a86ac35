import { toUtf8 } from '../../common/text.ts';
import { fileNameFor } from '../../diskette/jacket.ts';
import { playScript } from '../../lessons/player.ts';
import { Recorder } from '../../lessons/recorder.ts';
import { scriptText, type Script } from '../../lessons/script.ts';
import { focusConsole } from '../console/typing.ts';
import { attempt, confirmed, dismiss, notice, openDialog } from '../dialog.ts';
import { button, element, labelled, row } from '../dom.ts';
import { forgetLink, linkTo, readLink, rememberLink } from '../links.ts';
import { desk, scratchStation } from '../station.ts';
import { download } from '../user-files.ts';
import { backToOwnDiskettes, leaveButton, showCard, showLink } from './card.ts';
import { KeptRecording } from './kept-recordings.ts';
import { playLesson, scriptLinkFields } from './lesson-card.ts';

const saveScript = (script: Script): void =>
  download({ name: `${fileNameFor(script.title)}.keys`, bytes: toUtf8(scriptText(script)) });

interface Progress {
  title: string;
  /** All of it is in a file or a link. */
  isSaved: boolean;
}

/** The recording goes on behind it. */
function review(recorder: Recorder, named: Progress): void {
  const title = element('input', { value: named.title, size: 40 });
  title.addEventListener('input', () => {
    named.title = title.value;
    recorder.changed.send();
  });
  const captions = recorder.steps.map((step, index) => {
    const input = element('input', { value: step.caption, size: 70 });
    input.addEventListener('input', () => {
      step.caption = input.value;
      recorder.changed.send();
    });
    return row(labelled(`Step ${index + 1}`, input));
  });
  const script = (): Script => ((named.isSaved = true), recorder.script(title.value));
  const dialog = openDialog('Your lesson', '', row(labelled('Title', title)), ...captions);
  const playIt = (): Promise<void> => {
    // Playing it ends the recording, so it is saved first.
    if (!named.isSaved) saveScript(script());
    dialog.close();
    return attempt(() => playLesson(script()));
  };
  dialog.body.append(
    row(
      button('Save as a file', () => saveScript(script()), { class: 'main' }),
      button('Make a link', () => showLink(linkTo(scriptLinkFields(script())))),
      button('Save and play', playIt),
    ),
  );
}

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
  const station = scratchStation(session, true);
  for (const printout of session.printer.printouts) void station.tray.add(printout, session.clock.now(), false);
  const named: Progress = { title: soFar.title, isSaved: soFar.steps.length === 0 };
  const stopKeeping = recorder.changed.listen(() => {
    named.isSaved = false;
    keeping.write(recorder.script(named.title)).then(
      () => dismiss('recording'),
      (error: unknown) =>
        notice(
          'recording',
          `The recording will not outlast a reload: ${(error as Error).message}. Finish saves it as a file.`,
        ),
    );
  });
  // One that a lesson or a link pushes aside unsaved stays kept, and is listed under Lessons.
  const putAway = (): void => {
    stopKeeping();
    if (named.isSaved) void keeping.clear();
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
      : 'Everything that you key is recorded, passwords too. The clock is held.',
  );
  const form = element('form', { class: 'row' }, caption, element('button', {}, 'Add caption'));
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    recorder.caption(caption.value);
    status.textContent = `Step ${recorder.steps.length}: ${caption.value}`;
    caption.value = '';
    focusConsole();
  });
  const leave = async (): Promise<void> => {
    const question = 'What you have keyed since it was last saved will be lost.';
    if (!named.isSaved && !(await confirmed('Leave the recording', question, 'Leave'))) return;
    await keeping.clear();
    await backToOwnDiskettes();
  };
  showCard(
    [
      element('h2', {}, 'Recording, on scratch diskettes'),
      status,
      form,
      row(
        button('Finish', () => review(recorder, named), { class: 'main' }),
        leaveButton('Leave', leave),
      ),
    ],
    putAway,
  );
  rememberLink({ recording: keeping.id });
  desk.show(station);
  focusConsole();
}
