import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { expect } from 'vitest';
import { toUtf8 } from '../../src/common/text.ts';
import { JobError } from '../../src/input/job-error.ts';
import { openCompany } from '../../src/jobs/open-company.ts';
import { runJob } from '../../src/jobs/run-job.ts';
import { Clock } from '../../src/machine/clock.ts';

export const NOW = '1982-04-08T09:00:00';
export const textOf = (bytes) => new TextDecoder().decode(bytes);
export const file = (name, content) => ({ name, bytes: typeof content === 'string' ? toUtf8(content) : content });
export const sample = (name) => file(name, new Uint8Array(readFileSync(`roms-free-assets/samples/${name}`)));
export const jobFile = (job) => file('job.json', JSON.stringify({ format: 'datamaster-job/1', ...job }));

const asFile = (input) => (input.bytes ? input : jobFile(Array.isArray(input) ? { steps: input } : input));

/** Each input is a file, a job, or a list of steps. */
export async function runWith(host, ...inputs) {
  const outputs = [];
  const { volume } = await runJob(inputs.map(asFile), { now: NOW, output: (each) => void outputs.push(each), ...host });
  const named = (name) => textOf(outputs.findLast((each) => each.name === name).bytes);
  const all = (report) =>
    outputs.filter(({ printout }) => printout?.report === report).map(({ bytes }) => textOf(bytes));
  const files = openCompany(volume, Clock.heldAt(NOW), host.password);
  return {
    volume,
    files,
    outputs,
    named,
    all,
    last: (report) => all(report).at(-1),
    checks: Papa.parse(named('checks.csv'), { header: true, skipEmptyLines: true }).data,
    employee: (number) => files.master.employees.find((each) => each.number === number),
    more: (...later) => runWith({ ...host, volume }, ...later),
  };
}

export const run = (...inputs) => runWith({}, ...inputs);

/** The message that a job is refused with. */
export async function refusal(running) {
  const error = await running.then(
    () => undefined,
    (thrown) => thrown,
  );
  expect(error).toBeInstanceOf(JobError);
  return error.message;
}

/** Each line with its runs of blanks closed up. */
export const squeezed = (text) => text.replace(/[ \f]+/g, ' ').replace(/^ | $/gm, '');

export const employee = (fields = {}) => ({
  number: 1,
  name: 'First Employee',
  ssn: '000-00-0001',
  department: 'SHOP',
  frequency: 'WK',
  payType: 'H',
  rate: '5.000',
  marital: 'S',
  ...fields,
});

/** FICA is 6.70% to 32,400, and the federal tax a flat 10%, so that figures can be worked out by eye. */
export const company = (employees = [employee()], settings = {}) => ({
  company: {
    name: 'Test Company',
    federalId: '12-3456789',
    address: ['1 Sample St.', 'Atlanta, GA 30301'],
    minimumWage: '3.35',
    fica: { percent: '6.70', wageLimit: '32400' },
    futa: { percent: '0.7', wageLimit: '6000' },
    accounts: { cash: '1020', fit: '2200', fica: '2160', eic: '2210', negativePay: '1300', advances: '1310' },
    ...settings,
  },
  departments: [
    { code: 'SHOP', name: 'SHOP', account: '5010' },
    { code: 'OFFC', name: 'OFFICE', account: '5020' },
  ],
  deductions: [
    { code: 'INS', name: 'INSURANCE', account: '2330' },
    { code: 'PEN', name: 'PENSION', account: '2340', yearly: true },
    { code: 'CAR', name: 'CAR', kind: 'benefit', account: '6100' },
  ],
  taxes: [
    { code: 'F001', name: 'FIT', kind: 'federal', percent: '10' },
    {
      code: 'F003',
      name: 'EIC',
      kind: 'eic',
      tables: [
        {
          brackets: [
            ['0', '0', '10'],
            ['5000', '500', '0'],
          ],
        },
      ],
    },
    {
      code: 'SGA',
      name: 'GEORGIA',
      kind: 'state',
      account: '2190',
      percent: '3',
      unemployment: { percent: '2.7', wageLimit: '1000' },
    },
    { code: 'DCA', name: 'SDI', kind: 'sdi', account: '2195', percent: '1', wageLimit: '1500' },
    { code: 'LCLE', name: 'CLEVELAND', kind: 'local', account: '2180', percent: '2' },
  ],
  employees,
});

export const hours = (count, fields = {}) => ({ employee: 1, type: 'regular', hours: count, ...fields });
export const amount = (type, figure, fields = {}) => ({ employee: 1, type, amount: figure, ...fields });
export const enter = (...lines) => ({ do: 'enter', lines });
export const print = (report, fields = {}) => ({ do: 'print', report, ...fields });

export const register = (fields = {}) => ({
  do: 'register',
  periodEnding: '1982-04-03',
  checkDate: '1982-04-09',
  cycle: 2,
  firstCheck: 101,
  frequencies: ['WK'],
  ...fields,
});

export const payRun = (lines, fields) => [enter(...lines), register(fields), { do: 'checks' }, { do: 'post' }];

/** One pay run for each list of lines, on consecutive check numbers if one employee is paid. */
export const payRuns = (...batches) => batches.flatMap((lines, index) => payRun(lines, { firstCheck: 101 + index }));
