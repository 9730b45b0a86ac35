import { Command } from 'commander';
import { expect, test } from 'vitest';
import { sheetOptionsFrom, withSheetOptions } from '../../src/cli/sheet-options.ts';
import { LIMITS } from '../../src/input/limits.ts';
import { portableDigest as digest, readManifest } from '../../src/jobs/manifest.ts';
import { runRecorded, verifyRun } from '../../src/jobs/recorded-run.ts';
import { previewSheet, sheetKindOf } from '../../src/jobs/sheet-preview.ts';
import { mappingFile } from '../../src/sheets/mapping.ts';
import { NOW, file, textOf } from '../support/jobs.ts';
import { fixture, imported, refused } from '../support/sheets.ts';

const SHEET = 'Name,Hours,Miles\nAda Vell,42,12\n';
const MAPPING = { columns: { Miles: 'ignore' }, overtimeAfter: '40' };

test('the flags make mappings', () => {
  const words = '--column Miles=ignore --overtime-after 40 --skip-rows in/a.csv:3,4 --dates dmy'.split(' ');
  expect(sheetOptionsFrom(withSheetOptions(new Command()).parse(words, { from: 'user' }).opts())).toEqual({
    dates: 'dmy',
    mappings: [MAPPING, { file: 'a.csv', skipRows: [3, 4] }],
  });
});

test('the manifest records the mapping, and verify runs the job with it', async () => {
  const inputs = [fixture('co.json'), file('hours.csv', SHEET), fixture('pay.json')];
  const outputs = [];
  await runRecorded(inputs, { now: NOW, digest, mappings: [MAPPING], output: (each) => void outputs.push(each) });
  const find = (name) => [...inputs, ...outputs].find((each) => each.name === name)?.bytes;
  expect(textOf(find('checks.csv'))).toContain(',215.00,');
  const manifest = readManifest(outputs.at(-1));
  expect(manifest.mappings).toEqual([MAPPING]);
  expect((await verifyRun(manifest, { digest, find })).faults).toEqual([]);
});

test("a saved mapping among the inputs is for its own sheet, or else for next week's, less its skipped rows", async () => {
  const saved = (name) => mappingFile(name, { ...MAPPING, file: name, kind: 'lines', skipRows: [3] });
  const sheet = `${SHEET}Bo Tarn,8,\n`;
  expect((await imported(sheet, undefined, saved('sheet.csv'))).lines).toBe('1 regular 40; 1 overtime 2');
  expect((await imported(sheet, undefined, saved('old.csv'))).lines).toBe('1 regular 40; 1 overtime 2; 2 regular 8');
  await expect(imported(sheet, undefined, saved('other.csv'), file('other.csv', SHEET))).rejects.toThrow('sheet.csv');
});

test('a mapping with a field that is none is refused', async () => {
  await expect(imported(SHEET, undefined, mappingFile('a.csv', { colums: {} }))).rejects.toThrow(
    'a.mapping.json: colums',
  );
});

test('a preview gives the columns, the first lines and the totals, or else the columns and the problems', async () => {
  const preview = (mapping) => previewSheet(file('hours.csv', SHEET), mapping, [fixture('co.json')], { now: NOW });
  const before = await preview({});
  expect(before.tables[0].columns.map(({ meaning }) => meaning)).toEqual(['name', 'hours', undefined]);
  expect(before.problems.map(({ reason }) => reason.number)).toEqual(['J5102']);
  const [table] = (await preview(MAPPING)).tables;
  expect(table.first[1]).toMatchObject({ employee: '1 Ada Vell', type: 'overtime', hours: '2.00' });
  expect(table.totals[0]).toEqual({ label: 'hours', value: '42.00' });
});

test('a dropped file is told by what it holds', async () => {
  const files = [
    ...['staff.csv', 'hours.xlsx', 'co.json', 'in-out.csv'].map(fixture),
    mappingFile('a.csv', {}),
    file('old.txt', 'PAYROLL REGISTER\n'),
  ];
  expect(await Promise.all(files.map(sheetKindOf))).toEqual([
    'employees',
    'lines',
    undefined,
    'lines',
    'mapping',
    undefined,
  ]);
});

test('the limit on columns holds in every row', async () => {
  const wide = `employee,hours\n${'1,1\n'.repeat(200)}${','.repeat(LIMITS['columns in a CSV file'])}\n`;
  expect(await refused(wide)).toContain('16,384 columns');
});

test('rows and line ends that lie across the pieces of a large file are read whole', async () => {
  const row = `1,0.01,"é, and\r\n${'x'.repeat(88)}"\r\n`;
  expect((await imported(`employee,hours,notes\r\n${row.repeat(6000)}`)).lines).toBe('1 regular 60');
});
