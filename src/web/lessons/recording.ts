import { toUtf8 } from '../../common/text.ts';
import { fileNameFor } from '../../diskette/jacket.ts';
import { startScript } from '../../lessons/player.ts';
import { Recorder } from '../../lessons/recorder.ts';
import { scriptText, type Script } from '../../lessons/script.ts';
import { focusConsole } from '../console/typing.ts';
import { attempt, confirmed, openDialog } from '../dialog.ts';
import { button, element, labelled, row } from '../dom.ts';
import { linkTo } from '../links.ts';
import { desk, scratchStation } from '../station.ts';
import { download } from '../user-files.ts';
import { backToOwnDiskettes, leaveButton, showCard, showLink } from './card.ts';
import { playLesson, scriptLinkFields } from './lesson-card.ts';

const saveScript = (script: Script): void =>
  download({ name: `${fileNameFor(script.title)}.keys`, bytes: toUtf8(scriptText(script)) });

/** The recording goes on behind it. */
function review(recorder: Recorder, named: { title: string; isSaved: boolean }): void {
  const title = element('input', { value: named.title, size: 40 });
  title.addEventListener('input', () => (named.title = title.value));
  const captions = recorder.steps.map((step, index) => {
    const input = element('input', { value: step.caption, size: 70 });
    input.addEventListener('input', () => (step.caption = input.value));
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

export async function record(start: Omit<Script, 'steps'>): Promise<void> {
  const session = await startScript(start);
  const recorder = new Recorder(start, session);
  const station = scratchStation(session, true);
  const named = { title: start.title, isSaved: true };
  session.machine.keyboard.taken.listen(() => (named.isSaved = false));

  const caption = element('input', {
    'aria-label': 'Caption for the next step',
    placeholder: 'What the clerk does next, and why',
  });
  const status = element(
    'p',
    { role: 'status' },
    'Everything that you key is recorded, passwords too. The clock is held.',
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
    if (
      named.isSaved ||
      (await confirmed('Leave the recording', 'What you have keyed since it was last saved will be lost.', 'Leave'))
    )
      await backToOwnDiskettes();
  };
  showCard([
    element('h2', {}, 'Recording, on scratch diskettes'),
    status,
    form,
    row(
      button('Finish', () => review(recorder, named), { class: 'main' }),
      leaveButton('Leave', leave),
    ),
  ]);
  desk.show(station);
  focusConsole();
}
