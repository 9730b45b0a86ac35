import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { openCompany } from '../../src/jobs/open-company.ts';
import { runJob } from '../../src/jobs/run-job.ts';
import { Clock } from '../../src/machine/clock.ts';
import { NOW, file, jobFile, refusal } from './jobs.ts';

export const fixture = (name) => file(name, new Uint8Array(readFileSync(`test/fixtures/sheets/${name}`)));

const person = (number, name, more) => ({
  ...{ number, name, ssn: `000-00-000${number}`, department: 'SHOP', frequency: 'WK', payType: 'H', marital: 'S' },
  ...more,
});

/** Beside Ada Vell (1) at 5.000 and Bo Tarn (2) at 6.000. */
const MORE = jobFile({
  departments: [{ code: 'OFFC', name: 'OFFICE', account: '5020' }],
  deductions: [{ code: 'INS', name: 'INSURANCE', account: '2330' }],
  employees: [
    person(5, 'Eli J. Moss', { payType: 'S', salary: '400' }),
    person(6, 'Fay Moss', { rate: '7', frequency: 'BW' }),
  ],
});

const asSheet = (sheet) => (sheet.bytes ? sheet : file(typeof sheet === 'string' ? 'sheet.csv' : 'book.xlsx', sheet));

/** Imports a sheet into Quill Mill. Each line comes back as its employee, type and figures: "1 regular 40". */
export async function imported(sheet, mapping, ...later) {
  const { volume, notices } = await runJob([fixture('co.json'), MORE, asSheet(sheet), ...later], {
    now: NOW,
    mappings: mapping && [mapping],
    output: () => undefined,
  });
  const { batch, master } = openCompany(volume, Clock.heldAt(NOW));
  const lines = batch.lines.map(({ employee, type, hours, rate, amount, code, department }) =>
    [employee, type, hours, rate && `@${rate}`, amount && `$${amount}`, code, department !== 'SHOP' && department]
      .filter(Boolean)
      .join(' '),
  );
  return {
    lines: lines.join('; '),
    said: notices.join('\n'),
    employee: (number) => master.employees.find((each) => each.number === number),
  };
}

export const refused = (sheet, mapping) => refusal(imported(sheet, mapping));

export const pays = (cases) =>
  test.each(Object.entries(cases))('%s', async (_, [sheet, lines, notice = '', mapping]) => {
    const result = await imported(sheet, mapping);
    expect(result.lines).toBe(lines);
    expect(result.said).toContain(notice);
  });

export const stops = (cases) =>
  test.each(Object.entries(cases))('%s', async (_, [sheet, said, mapping]) => {
    expect(await refused(sheet, mapping)).toContain(said);
  });
