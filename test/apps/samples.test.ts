import { readFileSync, readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { print, run, sample, textOf } from '../support/jobs.ts';

const FOLDER = 'test/fixtures/transcribed';
const plain = (line) =>
  line
    .replace(/[-=]{2,}/g, ' ')
    .trim()
    .split(/\s+/)
    .join(' ');
const escaped = (text) => text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
/** The words in order on one line, where … stands for anything. */
const patternOf = (wanted) =>
  new RegExp(
    `(?:^| )${wanted
      .split('…')
      .map((part) => escaped(plain(part)))
      .join(' (?:.* )?')}(?: |$)`,
  );

describe.each(readdirSync(FOLDER))('the scans in %s', (name) => {
  const [head, ...sections] = readFileSync(`${FOLDER}/${name}`, 'utf8').split(/^== /m);
  const running = run(...head.trim().split(' ').slice(1).map(sample));

  test.each(sections.map((section) => section.trim().split('\n')).map(([title, ...lines]) => [title, lines]))(
    'every legible line of %s is printed',
    async (title, wanted) => {
      const [report, anyOrder] = title.split(', ');
      let lines = (await running)
        .all(report)
        .join('\n')
        .split(/[\n\f]/)
        .map(plain);
      for (const line of wanted) {
        const found = lines.findIndex((printed) => patternOf(line).test(printed));
        expect(found, line).toBeGreaterThanOrEqual(0);
        if (!anyOrder) lines = lines.slice(found);
      }
    },
  );
});

describe('golden printouts', () => {
  const LISTINGS = ['company-list', 'department-list', 'code-list', 'tax-list', 'employee-list', 'recap'].map(
    (report) => print(report),
  );
  const cases = {
    'pay-run': [
      ['your-company.json', 'pay-run.json'],
      [print('explain', { check: 102 }), ...LISTINGS],
    ],
    'recap-and-w2': [['your-company.json', 'recap-and-w2.json'], []],
    'deduction-run': [['your-company.json', 'deduction-run.json'], [], ['register', 'journal', 'deductions']],
    'comp-run': [['your-company.json', 'comp-run.json'], [], ['workers-comp']],
    'midwest-manual': [['midwest.json', 'midwest-manual.json'], [], ['job-cost', 'deduction-report']],
    midwest: [
      ['midwest.json'],
      ['deduction-report', 'check-register', 'job-cost', 'labels', 'check-samples', 'w2-forms', 'w3'].map((report) =>
        print(report),
      ),
    ],
  };

  test.each(Object.entries(cases))('%s', async (name, [files, steps, only]) => {
    const { outputs } = await run(...files.map(sample), steps);
    for (const output of outputs.filter(({ printout }) => !only || only.includes(printout?.report))) {
      await expect(textOf(output.bytes)).toMatchFileSnapshot(`../golden/${name}/${output.name}`);
    }
  });
});

test("without the errata, the department's total has the sick pay and the W-2 has the right number", async () => {
  const { last } = await run(sample('your-company.json'), { company: { errata: false } }, sample('pay-run.json'), [
    print('w2'),
  ]);
  expect(last('register')).toMatch(/Earnings +2695.00 .* 75.00 +2770.00 +.00 +2770.00/);
  expect(last('w2')).toContain('092-36-7149');
});
