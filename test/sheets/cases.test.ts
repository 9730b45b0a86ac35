// Small sheets through a whole pay run. Ada Vell earns 5.000 and Bo Tarn 6.000.
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { runJob } from '../../src/library.ts';
import { textOf } from '../support/jobs.ts';
import { fixture } from '../support/sheets.ts';

async function paid(...names) {
  const inputs = ['co.json', ...names, 'pay.json'].map(fixture).map(({ name, bytes }) => ({ name, content: bytes }));
  const { files, notices } = await runJob(inputs);
  const checks = Papa.parse(textOf(files.find(({ name }) => name === 'checks.csv').bytes), {
    header: true,
    skipEmptyLines: true,
  });
  return { gross: checks.data.map(({ gross }) => gross).join(' '), said: notices.join('\n') };
}

test.each([
  ['two-blocks.csv', '200.00 48.00'],
  ...['with-name.csv', 'empno.csv', 'no-type.csv', 'hours.xlsx', 'by-day.csv', 'blank-hours.csv'].map((name) => [
    name,
    '200.00',
  ]),
  ['reg-ot.csv', '215.00'],
  ['adp.csv', '215.00'],
  ['by-type.csv', '215.00 192.00'],
  ['total-row.csv', '200.00 192.00'],
  ['with-date.csv', '40.00'],
  ['hmm.csv', '192.50'],
  ['4dp.csv', '38.40 240.00'],
  ['tracker.csv', '80.40 48.00'],
  ['in-out.csv', '40.00 48.00'],
])('%s pays %s, with no warning', async (name, gross) => {
  const result = await paid(name);
  expect(result.gross).toBe(gross);
  expect(result.said).not.toContain('Warning');
});

test('rounding, and the columns left out, are said', async () => {
  expect((await paid('4dp.csv')).said).toContain('4dp.csv: Hours are summed, and then rounded to hundredths: row 2');
  expect((await paid('tracker.csv')).said).toContain(
    'left out: Email, Client, Project, Description, Billable, Amount (USD)',
  );
});

test('a sheet given twice is paid twice, with a warning', async () => {
  const { gross, said } = await paid('hours.csv', 'hours.csv');
  expect(gross).toBe('400.00');
  expect(said).toContain('J5343');
});

test('hours for an amount of nothing warn', async () => {
  expect((await paid('zero-amount.csv')).said).toContain('1 Ada Vell: 40.00 regular hours pay .00');
});

test('data above the headings is refused', async () => {
  await expect(paid('above.csv')).rejects.toThrow('above.csv: row 1: J5125');
});

test('an employee list may use words, and is told which columns it lacks', async () => {
  expect((await paid('words.csv', 'hours.csv')).said).toContain('3 Cora Wick 000-00-0003 SHOP WK H 4.250 S');
  await expect(paid('staff.csv')).rejects.toThrow(
    /J5124 .* no column for: frequency, marital\. .* --all frequency=WK --all marital=S/,
  );
});
