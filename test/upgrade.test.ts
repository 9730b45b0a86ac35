// Version 0.1.0 made these files, from the jobs of the same names on base.json. They are never made again.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { copyToFixedDisk } from '../src/apps/payroll/operations/make-room.ts';
import { proveBooks } from '../src/apps/payroll/operations/prove.ts';
import { importVolume } from '../src/diskette/interchange.ts';
import { formatOf } from '../src/diskette/stored-format.ts';
import { portableDigest, readManifest } from '../src/jobs/manifest.ts';
import { verifyRun } from '../src/jobs/recorded-run.ts';
import { BASE, bookCase, change, payrollOn, withHistoryMoved } from './support/books.ts';
import { file, print, run, runWith, squeezed } from './support/jobs.ts';

const stored = (name) => file(name, new Uint8Array(readFileSync(`test/fixtures/format-1-books/${name}`)));
const onImage = (name, steps = []) => runWith({ volume: importVolume(stored(name).bytes) }, steps);
const CLOCK = { do: 'clock', at: '1983-04-08T09:00:00' };

test('reading leaves a volume in format 1, and the first write brings it to format 2', async () => {
  const read = await onImage('pension.imd', [print('recap')]);
  const posted = await read.more([{ do: 'post' }]);
  expect([read, posted].map(({ volume }) => formatOf(volume))).toEqual([1, 2]);
  for (const { files } of [read, posted])
    expect(proveBooks(files)).toEqual({ notes: [expect.any(String)], faults: [] });
});

test('a year begun in format 1 goes on as if it had been begun in format 2', async () => {
  const rest = [CLOCK, { do: 'post' }, print('recap'), print('recap', { year: 1982 }), { do: 'export' }];
  const upgraded = await onImage('pension.imd', rest);
  const fresh = await (await run(BASE, stored('pension.json'))).more(rest);
  expect(upgraded.all('recap')).toEqual(fresh.all('recap'));
  expect(upgraded.named('company.json')).toBe(fresh.named('company.json'));
  expect(squeezed(upgraded.all('recap')[0])).toMatch(
    /Bob Baker.*\nYTD 1,140.00 \S+ 1,200.00 .*\nQTD 760.00 \S+ 800.00/,
  );
});

test('it can first be moved to a fixed disk, or have its history moved', async () => {
  const { files } = await onImage('pension.imd');
  for (const volume of [copyToFixedDisk(payrollOn(files)), withHistoryMoved(files, 2).company])
    expect(proveBooks((await runWith({ volume }, [{ do: 'post' }])).files).faults).toEqual([]);
});

test("an export of format 1 gets the year's unemployment wages from its year sums", async () => {
  const { last } = await run(stored('pension-export.json'), [print('recap', { tax: 'SGA' })]);
  expect(squeezed(last('recap'))).toMatch(/Bob Baker.*\nYTD 760.00 \S+ 800.00/);
});

test('verify finds the balances that format 1 lost', async () => {
  const { notes, faults } = proveBooks((await onImage('exemptions.imd')).files);
  expect(notes).toContain("EDITED: 1982, employee 1: LOAN.toDate was lowered by 100.00 after the year's first posting");
  expect(faults).toContain(
    '1982, employee 1: SGA.ytd.taxable is 500.00 on the W-2 and recap, but the checks alone come to 1500.00',
  );
});

test('and wages that it put on a 1099, which can be put back', async () => {
  const damaged = await onImage('contractor.imd');
  expect(proveBooks(damaged.files).faults).toEqual([
    '1982, employee 1: checks paid 500.00 as wages, but it is on the 1099',
  ]);
  expect((await damaged.more([change({ contractor: false }), print('w2')])).last('w2')).toContain('Ann Able');
});

test('blank forms go back to the year in which they were spoiled', async () => {
  expect(proveBooks((await onImage('void-across-year.imd')).files).faults).toEqual([]);
});

test('a manifest of format 1 verifies, and says that the diskette was not compared', async () => {
  const made = await run(BASE, bookCase('payoff-then-move.json'));
  const all = [BASE, bookCase('payoff-then-move.json'), ...made.outputs];
  const evidence = { digest: portableDigest, find: (name) => all.find((each) => each.name === name)?.bytes };
  const { notes, faults } = await verifyRun(readManifest(stored('manifest.json')), evidence);
  expect(faults).toEqual([]);
  expect(notes.join('\n')).toMatch(/diskette .* format 1/);
});

test('a full diskette still reads, and goes on once its history is moved', async () => {
  const old = importVolume(stored('pension.imd').bytes);
  const filler = { name: 'FILLER', recordLength: 1, bytes: new Uint8Array(old.freeBytes) };
  const full = await runWith({ volume: old.write([filler], '1983-04-08') }, [print('recap')]);
  expect(full.last('recap')).toContain('Bob Baker');
  const { checks } = await runWith({ volume: withHistoryMoved(full.files, 3).company }, [{ do: 'post' }]);
  expect(checks).toHaveLength(2);
});
