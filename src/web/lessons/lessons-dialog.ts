import { holdsCompany } from '../../apps/payroll/files/payroll-files.ts';
import { certain } from '../../common/lists.ts';
import { counted } from '../../common/text.ts';
import { isFixedDisk, readableVolume } from '../../diskette/diskette.ts';
import { packed, unpacked } from '../../lessons/packing.ts';
import { readScript, sampleNamed, type Script } from '../../lessons/script.ts';
import { EXERCISE_IDS, LESSON_IDS, shippedExercise, shippedLesson } from '../../lessons/shipped.ts';
import { imageOfVolume } from '../../jobs/recorded-run.ts';
import { FIRST_SAMPLE, SAMPLES } from '../../jobs/samples.ts';
import { Session } from '../../jobs/session.ts';
import type { InputFile } from '../../input/text-file.ts';
import { focusConsole } from '../console/typing.ts';
import { openDialog, type Dialog } from '../dialog.ts';
import { element, labelled, listItem, row, select } from '../dom.ts';
import type { Link } from '../links.ts';
import { desk, scratchStation } from '../station.ts';
import { chooseFiles, readUserFile } from '../user-files.ts';
import { leaveButton, showCard } from './card.ts';
import { openExercise } from './exercise-card.ts';
import { keptAttempt } from './kept-attempts.ts';
import { listKept, opener, progressOf } from './kept-list.ts';
import { KeptRecording } from './kept-recordings.ts';
import { playLesson } from './lesson-card.ts';
import { openMarks } from './marks-dialog.ts';
import { openScript } from './open-script.ts';
import { askForSampleCards, isWeekUnpaid } from './paperwork/sample-cards.ts';
import { record, resumeRecording } from './recording.ts';

export const playFile = (file: InputFile): Promise<void> => openScript(readScript(file));
export const playFirstLesson = (): Promise<void> => openLink({ lesson: LESSON_IDS[0], embed: false });

export async function openLink({ lesson, exercise, script, step, sample: id, recording, embed }: Link): Promise<void> {
  if (recording !== undefined && !embed) return resumeRecording(new KeptRecording(recording));
  if (script !== undefined) return openScript(readScript({ name: 'The link', bytes: unpacked(script) }), step);
  if (exercise !== undefined) return openExercise(shippedExercise(exercise), exercise);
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

/** On a fresh copy of the sample, if the one at the desk has had that week's pay. */
async function keyTheBrochure(): Promise<void> {
  if (!isWeekUnpaid(desk.station)) await openLink({ sample: FIRST_SAMPLE.id, embed: false });
  await askForSampleCards();
}

function lessonItem(dialog: Dialog, id: string): HTMLElement {
  const script = shippedLesson(id);
  const play = opener(dialog, 'Play', () => playLesson(script, { id }), script.title);
  return listItem(script.title, counted(script.steps.length, 'step'), play);
}

async function exerciseItem(dialog: Dialog, id: string): Promise<HTMLElement> {
  const script = shippedExercise(id);
  const start = opener(dialog, 'Start', () => openExercise(script, id), script.title);
  return listItem(script.title, progressOf(await keptAttempt(script).read()), start);
}

async function openChosenScript(): Promise<void> {
  const [file] = await chooseFiles('.keys,.txt');
  if (file) await playFile(await readUserFile(file));
}

async function markChosenResults(): Promise<void> {
  const files = await Promise.all((await chooseFiles('.result,.imd,.keys')).map(readUserFile));
  if (files.length > 0) await openMarks(files);
}

export async function openLessons(): Promise<void> {
  const dialog = openDialog('Lessons', '');
  const items = (...children: HTMLElement[]): HTMLElement => element('ul', { class: 'items tiled' }, ...children);
  const [exercises, kept] = [items(), element('ul', { class: 'items' })];
  const points = startingPoints();
  const from = select(points.map(({ name }, index) => [String(index), name]));
  dialog.body.append(
    row(
      opener(dialog, 'Show me a pay run', playFirstLesson),
      opener(dialog, 'Let me key it from the time cards', keyTheBrochure),
    ),
    element('h3', {}, 'Lessons to watch'),
    element(
      'p',
      {},
      'The machine types for itself and says why. Lessons use scratch diskettes, and never touch your own.',
    ),
    items(...LESSON_IDS.map((id) => lessonItem(dialog, id))),
    element('h3', {}, 'Exercises to do'),
    element(
      'p',
      {},
      'You get a task and its paperwork, on scratch diskettes. The books are checked, and not the keys that you press.',
    ),
    exercises,
    element('h3', {}, 'Your own'),
    element('p', {}, 'To make a lesson or an exercise, record yourself doing it once.'),
    row(
      labelled('Start from', from),
      opener(dialog, 'Record', () => record(certain(points[from.selectedIndex], 'The starting point').start())),
    ),
    kept,
    row(
      opener(dialog, 'Open a lesson or exercise', openChosenScript),
      opener(dialog, 'Mark results', markChosenResults),
    ),
  );
  await dialog.attempt(async () => {
    exercises.append(...(await Promise.all(EXERCISE_IDS.map((id) => exerciseItem(dialog, id)))));
    await listKept(dialog, kept);
  });
}
