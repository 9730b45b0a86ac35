import { readdirSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { eject, insert } from '../../src/diskette/box.ts';
import { packed, unpacked } from '../../src/lessons/packing.ts';
import { playScript, startScript } from '../../src/lessons/player.ts';
import { Recorder } from '../../src/lessons/recorder.ts';
import { readScript, scriptText } from '../../src/lessons/script.ts';
import { LESSON_IDS, shippedLesson } from '../../src/lessons/shipped.ts';
import { imageOfVolume } from '../../src/jobs/recorded-run.ts';
import { NAMED_KEYS } from '../../src/machine/keyboard.ts';
import { Volume } from '../../src/diskette/volume.ts';
import { BROCHURE, keysIn } from '../support/console.ts';
import { NOW, company, file, refusal, run, runWith, sample } from '../support/jobs.ts';

const START = { title: 'Mine', sample: BROCHURE, clock: NOW };
const reread = (script) => readScript(file('mine.keys', scriptText(script)));
const playing = async (text) => playScript(readScript(file('mine.keys', text)));

test('every lesson in the folder ships', () => {
  expect(
    readdirSync('roms-free-assets/lessons')
      .filter((name) => name.endsWith('.keys'))
      .sort(),
  ).toEqual(LESSON_IDS.map((id) => `${id}.keys`).sort());
});

test("the pay run that is keyed prints the job's bytes", async () => {
  const { paper } = await playScript(shippedLesson('pay-run'));
  const { all } = await run(sample('your-company.json'), sample('pay-run.json'));
  for (const report of ['register', 'checks', 'journal']) expect(paper).toContain(all(report)[0]);
});

test("a recording on a copy of the trainer's own diskette replays to the same screen and paper", async () => {
  const { volume } = await runWith({ volume: Volume.prepare('MINE') }, company());
  const start = { ...START, diskette: packed(imageOfVolume(volume, NOW)) };
  const session = await startScript(start);
  const recorder = new Recorder(start, session);
  const { key } = session.box.inDrive(2);
  recorder.caption('Hours, with the diskette out at first');
  await session.press(...keysIn('2\n1\t1\t40'));
  await session.box.change(eject(key));
  await session.press('Enter');
  await session.box.change(insert(key, 2));
  recorder.caption('The register');
  await session.press(...keysIn('\n<Cmd9>\n4\n\t\t\t7\n<CopyDisplay>'));

  const script = reread(recorder.script('Mine'));
  const again = await playScript(script);
  expect(script.steps.map(({ caption }) => caption)).toEqual(['Hours, with the diskette out at first', 'The register']);
  expect(session.paper[0]).toContain('First Employee');
  expect([again.screen, again.paper]).toEqual([session.screen, session.paper]);
});

test('any keys come back from the text of a script', () => {
  const key = fc.constantFrom(...NAMED_KEYS, ...' <>#aé"');
  fc.assert(
    fc.property(fc.array(key), (keys) => {
      const { steps } = reread({
        ...START,
        steps: [{ caption: 'Keys', actions: keys.map((each) => ({ do: 'key', key: each })) }],
      });
      expect(steps[0].actions.map((action) => action.key)).toEqual(keys);
    }),
  );
});

test.each([
  ['keys 1', 'K7001'],
  ['datamaster-keys/1\npress 1', 'line 2: "press 1": K7002'],
  ['datamaster-keys/1\nkeys <Entr>', 'line 2: "keys <Entr>": K7003'],
  ['datamaster-keys/1\n\nexpect screen Not there', 'line 3: "Not there": K7005'],
  ['datamaster-keys/1\ninsert 2 My own diskette', 'line 2: K7006'],
])('a bad script is refused with its line and cause (%#)', async (text, said) => {
  expect(await refusal(playing(text))).toContain(said);
});

test('a link that is cut short, or that would unpack too large, is refused', () => {
  const link = packed(sample('pay-run.json').bytes);
  expect(unpacked(link)).toEqual(sample('pay-run.json').bytes);
  expect(() => unpacked(link.slice(0, 100))).toThrow('K7007');
  expect(() => unpacked(packed(new Uint8Array(5_000_000)))).toThrow('larger than the limit');
});
