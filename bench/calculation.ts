// The baseline: the same year's checks calculated, with nothing read, stored or printed.
import { calculateBatch } from '../src/apps/payroll/calc/batch.ts';
import { completeLine } from '../src/apps/payroll/model/line-rules.ts';
import { payLine } from '../src/apps/payroll/model/line.ts';
import { toUtf8 } from '../src/common/text.ts';
import { openCompany } from '../src/jobs/open-company.ts';
import { runJob } from '../src/jobs/run-job.ts';
import { Clock } from '../src/machine/clock.ts';
import { read } from '../src/records/read.ts';
import { WEEKS, linesOf, masterData } from './company.js';

const size = Number(process.argv[2]);
const now = '1982-01-08T09:00:00';
const { volume } = await runJob([{ name: 'company.json', bytes: toUtf8(JSON.stringify(masterData(size))) }], {
  now,
  output() {},
});
let { master } = openCompany(volume, Clock.heldAt(now), undefined);

let milliseconds = 0;
for (let week = 0; week < WEEKS; week++) {
  const lines = linesOf(size, week).map((line, index) => completeLine(master, read(payLine, line), index + 1));
  const started = performance.now();
  const checks = calculateBatch(
    master,
    { lines, specials: [] },
    { cycle: 1 + (week % 4), frequencies: ['WK'] },
    undefined,
  );
  milliseconds += performance.now() - started;
  master = { ...master, employees: checks.map(({ payee }) => payee) };
}
console.log(milliseconds / 1000);
