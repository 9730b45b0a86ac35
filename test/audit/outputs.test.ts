import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { readCorrections } from '../../src/audit/corrections-file.ts';
import { audit } from '../../src/library.ts';
import { file, sample, textOf } from '../support/jobs.ts';

const REGISTER = readFileSync('test/golden/pay-run/002-register.txt', 'utf8');
const ALTERED = REGISTER.replace('12.90', '12.09');
const PAY_RUN = ['your-company.json', 'pay-run.json'].map((name) => ({ name, content: sample(name).bytes }));
const CORRECTION = { file: 'old.txt', page: 1, line: 23, column: 128, value: '12.90' };

async function audited(content, { name = 'old.txt', ...options } = {}) {
  const result = await audit([{ name, content }], { with: PAY_RUN, ...options });
  const written = Object.fromEntries(result.files.map((each) => [each.name, textOf(each.bytes)]));
  return { ...result, written };
}

const altered = await audited(ALTERED);

test('figures.csv has a row for each figure, with plain figures', () => {
  const { data, meta } = Papa.parse(altered.written['figures.csv'], { header: true, skipEmptyLines: true });
  expect(meta.fields.join()).toBe('file,page,line,report,batch,check,employee,item,paper,calculated,verdict,note');
  expect(data).toHaveLength(REGISTER.match(/\d*\.\d{2,3}\b/g).length);
  expect(data.filter(({ verdict }) => verdict !== 'agrees')).toMatchObject([
    { file: 'old.txt', page: '1', line: '23', check: '103', employee: '16000', paper: '12.09', calculated: '12.90' },
  ]);
});

describe('findings.html', () => {
  test("has the finding, its place on the paper, the calculation's steps and the inputs' hashes", () => {
    const html = altered.written['findings.html'];
    expect(html).toContain('Check 103, John G. Erhart, FICA: 12.09 on the paper, 12.90 calculated');
    expect(html).toMatch(/F002 FICA +<span class="verdict differs chosen">12.09<\/span>/);
    expect(html).toContain('6.65% of 194.00 in wages');
    expect(html.match(/<code>[0-9a-f]{64}<\/code>/g)).toHaveLength(3);
  });

  test("keeps the paper's text, and its name, as text", async () => {
    const hostile = ALTERED.replace('John G. Erhart  ', 'John <b>G\x1b Erhart');
    const { written } = await audited(hostile, { name: '=<script>.txt' });
    expect(written['findings.html']).not.toMatch(/<script|<b>G/);
    expect(written['findings.html']).not.toContain('\x1b');
    expect(written['figures.csv']).toContain("\n'=<script>.txt,1,");
  });
});

describe('a correction', () => {
  test('is listed, and saved in a file that makes the same audit again', async () => {
    const { findings, corrections, written } = await audited(ALTERED, { corrections: { figures: [CORRECTION] } });
    expect(findings).toEqual([]);
    expect(corrections).toEqual([expect.stringMatching(/12\.09.*12\.90/)]);
    expect(written['findings.html']).toContain('Corrections by the auditor');
    const again = readCorrections(file('corrections.json', written['corrections.json']));
    expect((await audited(ALTERED, { name: 'scans/old.txt', corrections: again })).findings).toEqual([]);
  });

  test('in a bad file is refused with its place', () => {
    const bad = JSON.stringify({ format: 'datamaster-corrections/1', figures: [{ ...CORRECTION, line: 'top' }] });
    expect(() => readCorrections(file('corrections.json', bad))).toThrow('corrections.json: figures[0].line');
  });
});

test('a paper given twice is refused, and an audit can be cancelled', async () => {
  const paper = { name: 'old.txt', content: REGISTER };
  await expect(audit([paper, paper])).rejects.toThrow('given twice');
  const progress = () => Promise.reject(new Error('Enough'));
  await expect(audit([paper], { progress })).rejects.toThrow('Enough');
});
