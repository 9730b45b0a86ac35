// What users stored with a release opens whole in every later one. These fixtures are never made again.
import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { postedBatch } from '../src/apps/payroll/files/history.ts';
import { PayrollFiles } from '../src/apps/payroll/files/payroll-files.ts';
import { REPRINTS } from '../src/apps/payroll/operations/print.ts';
import { proveBooks } from '../src/apps/payroll/operations/prove.ts';
import { diskettesIn, unzipped } from '../src/diskette/box-zip.ts';
import { volumeOf } from '../src/diskette/diskette.ts';
import { importVolume } from '../src/diskette/interchange.ts';
import { memoryMount } from '../src/diskette/volume.ts';
import { playScript } from '../src/lessons/player.ts';
import { readScript } from '../src/lessons/script.ts';
import { Clock } from '../src/machine/clock.ts';
import { streamUtf8 } from '../src/printer5322/printout.ts';
import { NOW, file, print, runWith, squeezed, textOf } from './support/jobs.ts';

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

describe('format 2', () => {
  const image = (name) => importVolume(new Uint8Array(readFileSync(`test/fixtures/format-2/${name}`)));
  const text = (name) => readFileSync(`test/fixtures/format-2/${name}`, 'utf8');

  /** A closed year whose batch is on the archive, then a year with an edit, a posted batch and an open one. */
  const onCompany = (steps) => runWith({ volume: image('company.imd') }, steps);

  test('has its master files, its closed year and its edit, and its open batch can be posted', async () => {
    const { named, last, files } = await onCompany([{ do: 'export' }, print('recap', { year: 1982 }), { do: 'post' }]);
    expect(JSON.parse(named('company.json'))).toMatchObject(JSON.parse(text('company.json')));
    expect(squeezed(last('recap'))).toMatch(/Ann Able.*\nYTD 480.00 \S+ 500.00/);
    expect(proveBooks(files)).toEqual({
      faults: [],
      notes: expect.arrayContaining([expect.stringMatching(/^EDITED: 1983, employee 2: vacationAvailable/)]),
    });
  });

  test('reprints a batch from its archive with the same bytes', () => {
    const files = new PayrollFiles(memoryMount(image('company.imd')), Clock.heldAt(NOW), () => [image('archive.imd')]);
    expect(textOf(streamUtf8(REPRINTS.register(postedBatch(files, 1)).stream))).toBe(text('register.txt'));
  });
});
