// The audit of paper alone, through the built command line: a year of registers, and a tenth of that.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { masterData, yearOfSteps } from './company.js';
import { REPORT_USE, verdict } from './figures.js';

function datamaster(...args) {
  const started = performance.now();
  const command = ['--import', REPORT_USE, 'dist/cli/datamaster.js', ...args];
  const { status, stdout, stderr } = spawnSync(process.execPath, command, { encoding: 'utf8' });
  if (status !== 0) throw new Error(`datamaster ${args[0]} exited with ${status}\n${stdout}${stderr}`);
  return { seconds: (performance.now() - started) / 1000, ...JSON.parse(stdout.trim().split('\n').at(-1)) };
}

const registersIn = (folder) =>
  readdirSync(folder)
    .filter((name) => name.endsWith('-register.txt'))
    .sort()
    .map((name) => join(folder, name));
const textOf = (paths) => paths.map((path) => readFileSync(path, 'utf8')).join('\f');

function measure(size, weeks) {
  const folder = mkdtempSync(join(tmpdir(), 'datamaster-bench-'));
  try {
    const [job, paper, audit, again] = ['year.json', 'paper', 'audit', 'again'].map((name) => join(folder, name));
    writeFileSync(job, JSON.stringify({ ...masterData(size), steps: yearOfSteps(size, weeks) }));
    datamaster('run', job, '--out', paper);
    const { seconds, userCPUTime, maxRSS } = datamaster('audit', ...registersIn(paper), '--out', audit);
    datamaster('run', join(audit, 'rebuilt.json'), '--out', again);
    const text = textOf(registersIn(paper));
    return {
      employees: size,
      registers: weeks,
      pages: text.split('\f').length,
      seconds: Number(seconds.toFixed(1)),
      'CPU, s': Number((userCPUTime / 1e6).toFixed(1)),
      'peak memory, MB': Math.round(maxRSS / 1024),
      reprints: text === textOf(registersIn(again)),
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const [fewer, shorter, year] = [measure(20, 52), measure(200, 5), measure(200, 52)];
console.table([fewer, shorter, year]);
verdict(year.reprints, 'the rebuilt job prints the year again');
verdict(year.seconds <= 30, 'a year of 200 employees in at most 30 s');
verdict(year['peak memory, MB'] < 1000, 'in under 1 GB');
for (const [name, tenth] of Object.entries({ employees: fewer, registers: shorter })) {
  const times = year.seconds / tenth.seconds;
  verdict(times <= 12, `ten times the ${name} in at most 12 times as long (${times.toFixed(1)})`);
}
