import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { LIMITS } from '../../src/input/limits.ts';
import { file } from '../support/jobs.ts';
import { imported, refused } from '../support/sheets.ts';
import { workbook } from '../support/workbook.ts';

const time = (hours) => ({ value: hours / 24, format: 'time' });
const duration = (hours) => ({ value: hours / 24, format: 'duration' });
const hours = (...rows) => [['Name', 'Hours'], ...rows];

test.each([false, true])('dates, times and durations are what they show (from 1904: %s)', async (from1904) => {
  const day = (number) => ({ value: number - (from1904 ? 1462 : 0), format: 'date' });
  const book = workbook(
    {
      Staff: [
        ['ID', 'Name', 'Hire date', 'deduction1.code', 'deduction1.percent'],
        [1, 'Ada Vell', day(29_221), 'INS', { value: 0.025, format: 'percent' }],
      ],
      Clock: [
        [],
        ['Name', 'Date', 'In', 'Out', 'Break'],
        ['Ada Vell', day(29_591), time(22), time(6 + 1 / 3), duration(0.5)],
      ],
      Totals: hours(['Bo Tarn', duration(38.5)], ['Fay Moss', { value: 7.25, format: 'hundredths' }]),
    },
    { from1904 },
  );
  const { lines, employee } = await imported(book);
  expect(lines).toBe('1 regular 7.83; 2 regular 38.5; 6 regular 7.25');
  expect([employee(1).hired, employee(1).deductions[0].percent].join()).toBe('1980-01-01,2.5');
});

test("a formula's stored value is read, and one with none or with an error is no empty cell", async () => {
  const formula = (more) =>
    workbook({ A: hours(['Ada Vell', { formula: 'C2*5', ...more }], ['Total', { formula: 'B2' }]) });
  expect((await imported(formula({ value: 38.499999999999993 }))).lines).toBe('1 regular 38.5');
  expect(await refused(formula({}))).toContain('worksheet A, row 2, column Hours: "#UNCALCULATED": J5145');
  expect(await refused(formula({ error: '#REF!' }))).toContain('"#REF!": J5143');
});

test('a cell that shows dollars is an amount, and never hours', async () => {
  const under = (heading) =>
    workbook({
      A: [
        ['Name', 'Reg', heading],
        ['Ada Vell', 32, { value: 15, format: 'dollars' }],
      ],
    });
  expect((await imported(under('Bonus'))).lines).toBe('1 regular 32; 1 taxable-adjustment $15');
  expect(await refused(under('Overtime'))).toContain('"$15": J5146');
});

test('a merged name is of all its rows, and merged hours count once', async () => {
  const rows = [
    ['Name', 'Date', 'Hours', 'Bonus'],
    ['Ada Vell', '1981-01-05', 8, 10],
    ['', '1981-01-06', 7],
  ];
  expect((await imported(workbook({ A: { rows, merges: ['A2:A3', 'D2:D3'] } }))).lines).toBe(
    '1 regular 15; 1 taxable-adjustment $10',
  );
});

test('hidden rows are entered, hidden worksheets and notes are left out, and all are said', async () => {
  const { lines, said } = await imported(
    workbook({
      'Read me': [['Fill in the hours'], ['by Friday']],
      'A & B': { rows: hours(['Ada Vell', 8], ['Bo Tarn', 4]), hiddenRows: [3] },
      Old: { rows: hours(['Ada Vell', 99]), hidden: true },
    }),
  );
  expect(lines).toBe('1 regular 8; 2 regular 4');
  for (const notice of [
    'worksheet A & B: Hidden in the worksheet, and entered all the same: row 3',
    'not asked for: Old',
    'Worksheet Read me is left out',
  ])
    expect(said).toContain(notice);
});

test('two worksheets with pay for one employee must be chosen between', async () => {
  const book = workbook({ Detail: hours(['Ada Vell', 8], ['Ada Vell', 7]), Summary: hours(['Ada Vell', 15]) });
  expect(await refused(book)).toContain('J5120');
  expect((await imported(book, { worksheets: ['summary'] })).lines).toBe('1 regular 15');
  expect(await refused(book, { worksheets: ['Week 9'] })).toContain('The workbook has Detail and Summary');
});

test('a worksheet may be named for its employee, and one of data with no headings is refused', async () => {
  const own = [
    ['Date', 'Hours'],
    ['1981-01-05', 8],
  ];
  expect((await imported(workbook({ 'Ada Vell': own, 'Bo Tarn': own }))).lines).toBe('1 regular 8; 2 regular 8');
  expect(await refused(workbook({ 'Ada Vell': own, More: [['Bo Tarn', 8]] }))).toContain(
    'worksheet More, row 1: J5136',
  );
});

test.each([
  ['old.xls', new Uint8Array([0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1, 0x1a, 0xe1]), 'old Excel workbook'],
  ['open.ods', zipSync({ 'content.xml': strToU8('<a/>') }), 'OpenDocument'],
  ['page.xls', '<html><table></table></html>', 'web page'],
])('%s is told how to be saved', async (name, content, what) => {
  expect(await refused(file(name, content))).toMatch(new RegExp(`J5116 .*${what}.* Save As`));
});

/** Changes one field of the zip's last entry in its directory. */
function patched(zip, offset, value) {
  const copy = Buffer.from(zip);
  copy.writeUInt32LE(value, copy.lastIndexOf('PK\x01\x02', undefined, 'latin1') + offset);
  return new Uint8Array(copy);
}

test('a workbook that would unpack past the limits is refused, whatever sizes it states', async () => {
  const book = workbook({ A: hours(['Ada Vell', 8]) }, { more: { 'xl/padding.xml': ' '.repeat(1_000_000) } });
  expect(await refused(patched(book, 24, LIMITS['bytes in a workbook when it is unpacked']))).toContain('J5003');
  expect(await refused(patched(book, 24, 1000))).toContain('unpacks to more than its stated size');
  expect(await refused(patched(book, 16, 1))).toContain('fails its checksum');
  expect(await refused(book.slice(0, -30))).toContain('J5117');
  const farCorner = '<worksheet><sheetData><row r="900000"><c r="XFD900000"><v>1</v></c></row></sheetData></worksheet>';
  expect(await refused(workbook({ A: [] }, { more: { 'xl/worksheets/1.xml': farCorner } }))).toContain(
    'cells in a worksheet',
  );
});
