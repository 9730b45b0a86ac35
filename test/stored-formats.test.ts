// What users stored with a release opens whole in every later one. These fixtures are never made again.
import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { proveBooks } from '../src/apps/payroll/operations/prove.ts';
import { diskettesIn, unzipped } from '../src/diskette/box-zip.ts';
import { volumeOf } from '../src/diskette/diskette.ts';
import { importVolume } from '../src/diskette/interchange.ts';
import { playScript } from '../src/lessons/player.ts';
import { readScript } from '../src/lessons/script.ts';
import { file, print, runWith, squeezed, textOf } from './support/jobs.ts';

const stored = (name) => file(name, new Uint8Array(readFileSync(`test/fixtures/format-1/${name}`)));
const rows = (text) => Papa.parse(text, { header: true, skipEmptyLines: true }).data;

/** Two batches of a closed year, then a new year's open batch with its checks printed. */
const onImage = (steps, password = 'format1') =>
  runWith({ volume: importVolume(stored('company.imd').bytes), password }, steps);

test('an image of format 1 has its master files, balances and history', async () => {
  const { named, files } = await onImage([{ do: 'export' }]);
  for (const name of ['employees.csv', 'history.csv'])
    expect(rows(named(name))).toMatchObject(rows(textOf(stored(name).bytes)));
  expect(proveBooks(files).faults).toEqual([]);
});

test('it reprints the same bytes, and has its closed year, job cost extract and password', async () => {
  const { last } = await onImage([
    { do: 'reprint', report: 'register', batch: 1 },
    print('w2', { year: 1982, employee: 8000 }),
    print('job-cost-reprint'),
  ]);
  expect(last('register')).toBe(textOf(stored('register.txt').bytes));
  expect(squeezed(last('w2'))).toMatch(/Frederick A. Collins/);
  expect(squeezed(last('job-cost'))).toMatch(/Dock repair[^]*194.00/);
  await expect(onImage([], 'another')).rejects.toThrow(/password/i);
});

test('its open batch can be posted', async () => {
  const { checks, files } = await onImage([{ do: 'post' }]);
  expect(checks.map(({ check, kind, gross }) => `${check} ${kind} ${gross}`)).toEqual([
    '9001 payoff 23.00',
    // 40 hours at 5.000, and a benefit of .50.
    '201 regular 200.50',
  ]);
  expect(proveBooks(files).faults).toEqual([]);
});

test('a zip of a box of format 1 gives its diskettes', () => {
  const volumes = diskettesIn(unzipped(stored('box.zip').bytes)).map(volumeOf);
  volumes.forEach((volume) => volume.verify());
  expect(volumes.map(({ id }) => id)).toEqual(['PAYPGM', 'DSMITH', 'PAYDAT', 'MIDWST']);
});

test('a recording of format 1 plays, on the diskette that it carries', async () => {
  const { paper } = await playScript(readScript(stored('recording.keys')));
  expect(paper).toEqual([expect.stringMatching(/Chaz Cone[^]*104.41/)]);
});
