import fc from 'fast-check';
import { expect, test } from 'vitest';
import { JobError } from '../../src/input/job-error.ts';
import { LIMITS } from '../../src/input/limits.ts';
import {
  company,
  employee,
  enter,
  file,
  hours,
  jobFile,
  payRun,
  print,
  refusal,
  run,
  runWith,
  textOf,
} from '../support/jobs.ts';

const json = (body) => file('job.json', `{"format": "datamaster-job/1",\n${body}}`);

test.each([
  [file('job.json', '{"format": "other"}'), 'format: "other": J5002'],
  [json('"steps": [],\n'), 'line 3: J5001'],
  [json('"steps": [], "steps": []'), 'line 2: J5004'],
  [json('"company": {"minimumWage": 3.35000000000000001}'), 'line 2: J5007'],
  [json('"__proto__": {}'), '__proto__: A0104'],
  [{ employees: [{ number: 1, wage: 5 }] }, 'employees[0].wage: 5: A0104'],
  [[{ do: 'pay' }], 'steps[0].do: "pay": A0102'],
  [[enter(hours('40'), hours('-1'))], 'steps[0].lines[1].hours: "-1": A0102 * Hours must be a number from 0 to 999.99'],
  [[{ do: 'clock', at: '1982-02-30T09:00:00' }], 'steps[0].at: "1982-02-30T09:00:00": A0102'],
  [[print('everything')], 'steps[0].report: "everything": A0102'],
])('bad input is named by file, place, value and cause (%#)', async (input, said) => {
  expect(await refusal(run(company(), input))).toContain(`job.json: ${said}`);
});

test("a message cannot drive the terminal with a user's text", async () => {
  const said = await refusal(run(company([employee({ '\x1b[2J\x9b': 1 })])));
  expect(said).toContain('<U+001B>[2J<U+009B>');
  expect(said).not.toMatch(/\p{Cc}/u);
});

test.each([
  ['levels of nesting', () => json(`"steps": ${'['.repeat(100_000)}`)],
  ['steps in a job file', () => json(`"steps": [${'0,'.repeat(LIMITS['steps in a job file'])}0]`)],
  ['rows in a CSV file', () => file('a.csv', `employee,type\n${'1,1\n'.repeat(LIMITS['rows in a CSV file'] + 1)}`)],
  ['columns in a CSV file', () => file('a.csv', ','.repeat(LIMITS['columns in a CSV file']))],
  ['bytes in a file', () => file('a.json', new Uint8Array(LIMITS['bytes in a file'] + 1))],
])('beyond the limit on %s, a file is refused', async (what, make) => {
  expect(await refusal(run(make()))).toMatch(new RegExp(`J5003 \\* The limit is [\\d,]+ ${what}`));
});

test("with a clock step first, the host's time leaves no trace", async () => {
  const inputs = [company(), [{ do: 'clock', at: '1982-04-08 10:30' }, ...payRun([hours('40')]), print('audit')]];
  const [early, late] = await Promise.all(
    ['1990-01-01T00:00:00', '2030-06-06T06:06:06'].map((now) => runWith({ now }, ...inputs)),
  );
  expect(late.outputs.map(({ bytes }) => textOf(bytes))).toEqual(early.outputs.map(({ bytes }) => textOf(bytes)));
  expect(late.last('register')).toContain('Time 10:30:00');
});

test('a job shows its progress, and can be cancelled between steps', async () => {
  const seen = [];
  const progress = (done, total) => {
    seen.push(`${done}/${total}`);
    if (done === 3) throw new JobError([]);
  };
  await refusal(runWith({ progress }, company(), payRun([hours('40')])));
  expect(seen).toEqual(['0/6', '1/6', '2/6', '3/6']);
});

test('any value in any place of a job gives a result or a refusal', () => {
  const job = {
    ...company([employee({ taxes: [{ code: 'SGA' }], deductions: [{ code: 'INS', amount: 1 }] })]),
    steps: payRun([hours('40')]),
  };
  const places = (value, path = []) => [
    path,
    ...(typeof value === 'object'
      ? Object.entries(value).flatMap(([key, inner]) => places(inner, [...path, key]))
      : []),
  ];
  const odd = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    fc.constantFrom(0, -1, 1e21, '', '0', '99999.99', 'constructor', null),
  );
  return fc.assert(
    fc.asyncProperty(fc.constantFrom(...places(job).slice(1)), odd, async (path, value) => {
      const changed = structuredClone(job);
      path.slice(0, -1).reduce((part, key) => part[key], changed)[path.at(-1)] = value;
      const outcome = await run(jobFile(changed)).catch((error) => error);
      expect(outcome instanceof JobError || outcome.checks !== undefined, outcome.stack).toBe(true);
    }),
    { numRuns: 5 * fc.readConfigureGlobal().numRuns },
  );
});
