import { holdsCompany } from '../../apps/payroll/files/payroll-files.ts';
import { counted } from '../../common/text.ts';
import { isFixedDisk, readableVolume } from '../../diskette/diskette.ts';
import { packed, unpacked } from '../../lessons/packing.ts';
import { readScript, sampleNamed, type Script } from '../../lessons/script.ts';
import { LESSON_IDS, shippedLesson } from '../../lessons/shipped.ts';
import { imageOfVolume } from '../../jobs/recorded-run.ts';
import { FIRST_SAMPLE, SAMPLES } from '../../jobs/samples.ts';
import { Session } from '../../jobs/session.ts';
import type { InputFile } from '../../input/text-file.ts';
import { focusConsole } from '../console/typing.ts';
import { confirmed, openDialog, type Dialog } from '../dialog.ts';
import { button, element, labelled, listItem, row, select } from '../dom.ts';
import { readLink, type Link } from '../links.ts';
import { desk, scratchStation } from '../station.ts';
import { chooseFiles, readUserFile } from '../user-files.ts';
import { leaveButton, showCard } from './card.ts';
import { KeptRecording } from './kept-recordings.ts';
import { playLesson } from './lesson-card.ts';
import { record, resumeRecording } from './recording.ts';

export const playFile = (file: InputFile): Promise<void> => playLesson(readScript(file));
export const playFirstLesson = (): Promise<void> => openLink({ lesson: LESSON_IDS[0], embed: false });

export async function openLink({ lesson, script, step, sample: id, recording, embed }: Link): Promise<void> {
  if (recording !== undefined && !embed) return resumeRecording(new KeptRecording(recording));
  if (script !== undefined) return playLesson(readScript({ name: 'The link', bytes: unpacked(script) }), { step });
  if (lesson !== undefined) return playLesson(shippedLesson(lesson), { id: lesson, step });
  const sample = id === undefined ? FIRST_SAMPLE : sampleNamed(id);
  const station = scratchStation(await Session.powerOn({ sample }), false);
  showCard(
    embed
      ? []
      : [
          element('h2', {}, sample.jacket),
          row('These are scratch diskettes, and the clock is held.', leaveButton('Go to my own diskettes')),
        ],
  );
  desk.show(station);
  if (!embed) focusConsole();
}

/** The samples, and the company in drive 2. Only a copy of that is used. */
function startingPoints(): { name: string; start: () => Omit<Script, 'steps'> }[] {
  const title = 'My lesson';
  const samples = SAMPLES.map((sample) => ({
    name: sample.jacket,
    start: () => ({ title, sample, clock: sample.clock }),
  }));
  const { station } = desk;
  const own = station?.box.inDrive(2);
  const volume = own && !isFixedDisk(own) ? readableVolume(own) : undefined;
  if (!station || !volume || !holdsCompany(volume)) return samples;
  const clock = station.clock.now();
  return [
    ...samples,
    {
      name: 'a copy of the diskette in drive 2 (it goes into the script)',
      start: () => ({ title, sample: FIRST_SAMPLE, clock, diskette: packed(imageOfVolume(volume, clock)) }),
    },
  ];
}

/** Recordings whose tab was closed before they were saved. */
async function listUnfinished(dialog: Dialog): Promise<void> {
  const list = element('ul', { class: 'items' });
  for (const keeping of await KeptRecording.all()) {
    const script = keeping.id === readLink().recording ? undefined : await keeping.read();
    if (!script) continue;
    const action = (label: string, work: () => Promise<void>): HTMLElement =>
      button(label, () => dialog.attempt(work), { 'aria-label': `${label}: ${script.title}` });
    const item = listItem(
      script.title,
      `An unfinished recording of ${counted(script.steps.length, 'step')}`,
      row(
        action('Go on', async () => {
          await resumeRecording(keeping);
          dialog.close();
        }),
        action('Throw away', async () => {
          if (!(await confirmed('Throw away', `Throw away "${script.title}" for good?`, 'Throw away'))) return;
          await keeping.clear();
          item.remove();
        }),
      ),
    );
    list.append(item);
    dialog.body.append(list);
  }
}

export function openLessons(): void {
  const dialog = openDialog(
    'Lessons',
    '',
    element(
      'p',
      {},
      'The machine types for itself and says why. Lessons use scratch diskettes, and never touch your own.',
    ),
  );
  const action = (label: string, work: () => Promise<unknown>, name = label): HTMLElement =>
    button(label, () => dialog.attempt(async () => (await work(), dialog.close())), { 'aria-label': name });
  const items = LESSON_IDS.map((id) => {
    const script = shippedLesson(id);
    return listItem(
      script.title,
      counted(script.steps.length, 'step'),
      action('Play', () => playLesson(script, { id }), `Play: ${script.title}`),
    );
  });
  const points = startingPoints();
  const from = select(points.map(({ name }, index) => [String(index), name]));
  dialog.body.append(
    element('ul', { class: 'items' }, ...items),
    element('h3', {}, 'Your own'),
    row(
      labelled('Start from', from),
      action('Record', () =>
        Promise.all(points.filter((_, index) => index === from.selectedIndex).map(({ start }) => record(start()))),
      ),
    ),
    row(
      action('Play a key script', async () =>
        Promise.all(
          (await chooseFiles('.keys,.txt')).slice(0, 1).map(async (file) => playFile(await readUserFile(file))),
        ),
      ),
    ),
  );
  void dialog.attempt(() => listUnfinished(dialog));
}
