import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { imageOfVolume } from '../../src/jobs/recorded-run.ts';
import { companyVolume } from '../../src/lessons/marking/books.ts';
import { playScript } from '../../src/lessons/player.ts';
import { resultFile } from '../../src/lessons/result.ts';
import { shippedExercise } from '../../src/lessons/shipped.ts';
import { datamasterIn, newFolder } from '../support/command-line.ts';
import { NOW } from '../support/jobs.ts';

test('a folder of results and diskettes is marked, and what could not be is named', async () => {
  const folder = newFolder();
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const script = shippedExercise('plain-run');
  const after = async (steps) => companyVolume((await playScript({ ...script, steps })).box);
  const ada = resultFile(script.title, 'Ada', { hints: 0, sawItDone: true }, await after(script.steps), NOW);
  mkdirSync(join(folder, 'in/ada'), { recursive: true });
  writeFileSync(join(folder, 'in/ada', ada.name), ada.bytes);
  writeFileSync(join(folder, 'in/Ben.imd'), imageOfVolume(await after(script.steps.slice(0, -1)), NOW));
  writeFileSync(join(folder, 'in/cut.result'), ada.bytes.slice(0, 200));
  writeFileSync(join(folder, 'in/notes.txt'), '');

  const { status, stdout, stderr } = datamasterIn(folder, ['mark', 'plain-run', 'in', '--out', 'out']);
  expect(stdout).toMatch(
    /^Ben: not passed\n {2}Batch 1 has checks that are not printed yet.\nAda: passed \(saw it done\)\nin.cut.result: not marked\n.*\n1 of 2 passed, and 1 could not be marked.\n$/,
  );
  expect([status, stderr]).toEqual([1, expect.stringContaining('notes.txt: left out')]);
  expect(readFileSync(join(folder, 'out/marks.csv'), 'utf8')).toContain('Ada,passed,0,yes,');
  expect(datamasterIn(folder, ['mark', 'plain-run', 'out']).stderr).toContain('K7107');
});
