import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { prepareExercise, preparation } from '../../src/lessons/exercise.ts';
import { companyVolume } from '../../src/lessons/marking/books.ts';
import { playScript, startScript } from '../../src/lessons/player.ts';
import { Recorder } from '../../src/lessons/recorder.ts';
import { markResult, marksFile, marksSummary, resultFile } from '../../src/lessons/result.ts';
import { samplePaperwork } from '../../src/lessons/sample-paperwork.ts';
import { readScript, scriptText } from '../../src/lessons/script.ts';
import { EXERCISE_IDS, shippedExercise, shippedLesson } from '../../src/lessons/shipped.ts';
import { BROCHURE, finishPayRun, keysIn, sitDown } from '../support/console.ts';
import { NOW, file, refusal, squeezed } from '../support/jobs.ts';
import { keysOfCards } from '../support/paperwork.ts';

const prepared = {};
const shipped = (id) => (prepared[id] ??= prepareExercise(shippedExercise(id)));
const written = (text) => prepareExercise(readScript(file('mine.keys', `datamaster-keys/1\ntitle Mine\n${text}`)));

async function booksAfter({ script }, keys) {
  const session = await playScript({ ...script, steps: preparation(script) });
  const { beeps } = session;
  await session.press(...keysIn(keys));
  expect(session.beeps, session.screen).toBe(beeps);
  return companyVolume(session.box);
}
const marked = async (exercise, keys) => exercise.mark(await booksAfter(exercise, keys));

test('every exercise in the folder ships', () => {
  expect(readdirSync('roms-free-assets/lessons/exercises').sort()).toEqual(
    EXERCISE_IDS.map((id) => `${id}.keys`).sort(),
  );
});

test.each(EXERCISE_IDS)('%s is passed by its own steps with no beep, and not by doing nothing', async (id) => {
  const exercise = await shipped(id);
  const session = await playScript(exercise.script);
  expect([session.beeps, exercise.mark(companyVolume(session.box))]).toEqual([0, []]);
  expect(session.screen).toContain('is posted');
  expect(await marked(exercise, '')).toEqual(['Nothing that the task asks for has been done yet.']);
  expect(exercise.hints.length).toBeGreaterThan(3);
});

describe('a pay run', () => {
  const cards = (erhart = '16000\t1\t37.5\n') =>
    `2\n76000\t1\t40\n64000\t1\t30\n64000\t1\t2\n${erhart}9000\t1\t40\n<Cmd9>\n`;
  const FINISH = finishPayRun('\t\t\t101');

  test.each([
    ['in another order', cards() + FINISH, []],
    [
      'posted wrong, and mended by a reversal',
      `${cards('16000\t1\t3\n')}${FINISH}3\nR\t\t102\nY\n<Cmd9>2\n16000\t1\t37.5\n<Cmd9>\n${finishPayRun('4/03/82\t4/09/82\t2')}`,
      [],
    ],
    ['with no register', cards(), ['Batch 1 needs a register, which calculates its pay.']],
    ['not posted', `${cards()}4\n\t\t\t101\n5\nN\n\n\n`, ['Batch 1 is not posted yet.']],
    [
      'with wrong hours, before the checks',
      `${cards('16000\t1\t35\n')}4\n\t\t\t101\n`,
      ['John G. Erhart: regular hours are 2.50 too few.', 'Batch 1 has checks that are not printed yet.'],
    ],
    ['at a wrong rate', cards('16000\t1\t37.5\t5.85\n') + FINISH, ['John G. Erhart: regular pay is 37.50 too much.']],
    [
      'in a wrong department',
      cards('16000\t1\t37.5\t\t\tDSHP\n') + FINISH,
      ['John G. Erhart: department DOFC is charged 181.88 too little and department DSHP is charged 181.88 too much.'],
    ],
    [
      'for the wrong person',
      cards('21000\t1\t10\n') + FINISH,
      ['John G. Erhart has not been paid.', 'Barry E. Forrest is paid 57.50 gross, and should have no check.'],
    ],
    [
      'with a wrong date and number',
      cards() + finishPayRun('\t4/10/82\t\t500'),
      ['The check date is 4/10/82, and should be 4/09/82.', 'The first check is number 500, and should be 101.'],
    ],
  ])('%s', async (_, keys, faults) => {
    expect(await marked(await shipped('plain-run'), keys)).toEqual(faults);
  });
});

test.each(['plain-run', 'odd-cards'])('%s can be passed from its paperwork alone', async (id) => {
  const exercise = await shipped(id);
  const { cards, runSheets } = exercise.paperwork;
  const keys = `2\n${keysOfCards(cards)}<Cmd9>\n${finishPayRun(`\t\t\t${runSheets[0].run.firstCheck}`)}`;
  expect(await marked(exercise, keys)).toEqual([]);
});

test("the sample's cards come to IBM's totals, which are those on its run sheet", async () => {
  const { cards, runSheets } = await samplePaperwork();
  const [{ run, control }] = runSheets;
  const clerk = await sitDown();
  expect(await clerk.key(`2\n${keysOfCards(cards)}<Cmd9>`)).toContain(
    `Total ${control.lines} ${control.hours.toFixed(2)} ${control.amount.toFixed(2)}`,
  );
  await clerk.key(`\n${finishPayRun(`\t\t\t${run.firstCheck}`)}`);
  expect(squeezed(clerk.printed('journal-summary')[0])).toContain('Totals 9,764.60 9,764.60');
  expect(run.checks.reduce((sum, { net }) => net.plus(sum), 0).toFixed(2)).toBe('6263.50');
});

test("records are marked field by field, but not on capitals or a new employee's short name", async () => {
  const keys = `20\n5\n81000\nDANA NEWCOMB\tDANA\t000081000\t\t\t\t\t3/29/82\t\tDSHP\tWK\tH\t4.40\nM\t1\n`;
  expect((await marked(await shipped('new-hire'), keys)).slice(0, 3)).toEqual([
    'Chaz Cone: Hourly rate is 5.000, and should be 5.350.',
    'Dana Newcomb: Marital status is M, and should be S.',
    "Dana Newcomb's state or local tax SGA is not on file, and should be.",
  ]);
});

test('planted mistakes are named until they are mended, and the cards are the true ones', async () => {
  const batch = await shipped('wrong-batch');
  expect(keysOfCards(batch.paperwork.cards).replace(/\t+\n/g, '\n')).toBe(
    '9000\t1\t40\n16000\t1\t32\n21000\t1\t40\n21000\t2\t3\n25000\t1\t38\n64000\t1\t40\n',
  );
  expect(await marked(batch, '5\nN\n\n\n6\nY\n\n')).toEqual([
    'John G. Erhart: regular hours are 9.00 too few.',
    'Barry E. Forrest: regular hours are 3.00 too many and overtime hours are 3.00 too few.',
    'Pat Q. Placeholder: regular hours are 40.00 too many.',
  ]);
  expect(
    await marked(await shipped('wrong-check'), `2\n25000\t1\t34\n<Cmd9>\n${finishPayRun('4/03/82\t4/09/82\t2')}`),
  ).toEqual(['Timothy P. Glinski: check 103 is wrong, and has not been reversed.']);
});

describe("a trainer's own", () => {
  test('is recorded with its preparation, and may end at data entry', async () => {
    const start = { title: 'Mine', sample: BROCHURE, clock: NOW };
    const session = await startScript(start);
    const recorder = new Recorder(start, session);
    recorder.caption('The secret');
    await session.press(...keysIn('2\n9000\t1\t4\n<Cmd9>\n'));
    recorder.beginExercise();
    recorder.caption('Add the rest');
    await session.press(...keysIn('2\n9000\t1\t36\n<Cmd9>\n'));
    recorder.describe({ task: 'Make it\n40 hours.', memo: ['One', 'Two'], paperwork: ['cards'] });
    const exercise = await prepareExercise(readScript(file('mine.keys', scriptText(recorder.script()))));
    expect([exercise.script.task, exercise.hints, exercise.paperwork.memo]).toEqual([
      'Make it 40 hours.',
      ['Add the rest'],
      ['One', 'Two'],
    ]);
    expect(await marked(exercise, '2\n<Cmd3>1\n\t\t40\n<Cmd9>\n')).toEqual([]);
    expect(await marked(exercise, '2\n9000\t1\t40\n<Cmd9>\n')).toEqual([
      'Chaz Cone, regular in DSHP: the hours are 4.00 too many.',
    ]);
  });

  test('may be to set up a company, or to void a form', async () => {
    const company = await prepareExercise({ ...shippedLesson('set-up'), task: 'Set it up.' });
    const session = await playScript(company.script);
    expect(company.mark(companyVolume(session.box))).toEqual([]);
    expect(company.mark(undefined)).toEqual(['There is no company on the diskette in drive 2.']);
    const jam = await prepareExercise({ ...shippedLesson('paper-jam'), task: 'Form 103 is ruined.', begin: 3 });
    expect(await marked(jam, '6\nY\n\n')).toEqual(['Form 103 should be void, and is not.']);
  });

  test.each([
    ['keys 2<Enter>', 'K7102'],
    ['task Look\nkeys 1<Enter>', 'K7103'],
    ['task Eject\neject 2', 'K7104'],
  ])('is refused if it cannot be marked (%#)', async (text, number) => {
    expect(await refusal(written(text))).toContain(number);
  });
});

test('a result is marked from its books, whatever else it claims', async () => {
  const exercise = await shipped('plain-run');
  const { title } = exercise.script;
  const help = { hints: 2, sawItDone: false };
  const right = resultFile(title, '=Zoë', help, companyVolume((await playScript(exercise.script)).box), NOW);
  const wrong = JSON.parse(Buffer.from(resultFile(title, 'Al', help, await booksAfter(exercise, ''), NOW).bytes));
  const changed = (changes) => file('al.result', JSON.stringify({ ...wrong, ...changes }));
  const marks = [
    right,
    changed({ verdict: 'passed' }),
    changed({ exercise: 'Another' }),
    changed({ diskette: wrong.diskette.slice(0, 500) }),
    changed({ learner: 7 }),
    file('empty.result', ''),
  ].map((each) => markResult(exercise, each.name, () => each));
  expect(marks.map(({ verdict, remarks }) => /[A-Z]\d{4}/.exec(remarks.join())?.[0] ?? verdict)).toEqual([
    ...['passed', 'not passed', 'K7106', 'K7007', 'K7105'],
    expect.stringMatching(/^J/),
  ]);
  expect(marksSummary(marks)).toBe('1 of 2 passed, and 4 could not be marked.');
  expect(String(Buffer.from(marksFile(marks).bytes))).toContain("'=Zoë");
});
