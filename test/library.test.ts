import { expect, test } from 'vitest';
import * as library from '../src/library.ts';
import { NOW, sample, textOf } from './support/jobs.ts';

const input = (name) => ({ name, content: textOf(sample(name).bytes) });

test('these are the exports, and each is kept for good', () => {
  expect(Object.keys(library).sort()).toEqual(['audit', 'powerOn', 'runJob']);
});

test("a job's diskette goes to the console, and the console's comes back to a job", async () => {
  const { disk } = await library.runJob([input('your-company.json')], { disk: 'new', clock: NOW });
  const machine = await library.powerOn({ disk });
  await machine.type('2\n9000\t1\t40\n');
  await machine.press('Cmd9');
  expect(machine.screen).toContain('Session and batch totals');

  const steps = [{ do: 'register', periodEnding: '1982-04-03', checkDate: '1982-04-09', cycle: 2, firstCheck: 1 }];
  const content = JSON.stringify({ format: 'datamaster-job/1', steps });
  const { files } = await library.runJob([{ name: 'register.json', content }], { disk: machine.disk() });
  expect(textOf(files[0].bytes)).toMatch(/Net pay +104.41/);
});

test('the console can change diskettes, and so run the report writer', async () => {
  const machine = await library.powerOn();
  await machine.press('Cmd9');
  await machine.insert(1, 'Report writer program');
  await machine.type('RUN\nLEAVE\n3\n');
  expect(machine.saved.map(({ name }) => name)).toEqual(['LEAVE.csv']);
  await expect(machine.insert(1, 'BRADS')).rejects.toThrow('"Payroll program"');
});

test('bad input rejects with an error that says why', async () => {
  await expect(library.runJob([{ name: 'a.json', content: '{}' }])).rejects.toMatchObject({
    name: 'JobError',
    message: expect.stringContaining('a.json'),
  });
  await expect(library.runJob([], { clock: 'noon' })).rejects.toThrow(RangeError);
  await expect((await library.powerOn()).press('Return')).rejects.toThrow('There is no key Return');
});
