// A sorted, totalled report of one's own over a year of weekly batches, from an image, through the built command line.
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';
import { median, verdict } from './figures.js';

const BUILT = 'node_modules/.cache/bench';
const RUNS = { 200: 3, 2000: 1 };
const REPORT = {
  name: 'EARNINGS',
  file: 'earnings',
  sort: ['department', 'name', '-date'],
  breaks: ['department', 'name'],
  columns: ['employee', 'name', 'date', 'type', 'hours', 'amount'],
  totals: ['hours', 'amount'],
};

const node = (...args) => execFileSync(process.execPath, args, { stdio: 'inherit' });

function measure(size) {
  const folder = mkdtempSync(join(tmpdir(), 'datamaster-bench-'));
  try {
    const [year, image, job, out] = ['year.imd', 'copy.imd', 'report.json', 'out'].map((name) => join(folder, name));
    node(join(BUILT, 'year-image.js'), String(size), year);
    const steps = [{ do: 'print', report: 'defined', name: REPORT.name }];
    writeFileSync(job, JSON.stringify({ format: 'datamaster-job/1', reports: [REPORT], steps }));
    const times = Array.from({ length: RUNS[size] }, () => {
      rmSync(out, { recursive: true, force: true });
      // Each run has the definition to keep, and so the image to write. Printing a kept report is quicker.
      copyFileSync(year, image);
      const started = performance.now();
      node('dist/cli/datamaster.js', 'run', job, '--out', out, '--disk', image);
      return (performance.now() - started) / 1000;
    });
    const rows = readFileSync(join(out, 'EARNINGS.csv'), 'utf8').trim().split('\n').length - 1;
    return { employees: size, rows, 'whole command, s': Number(median(times).toFixed(2)) };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

await build({ configFile: false, logLevel: 'warn', build: { ssr: 'bench/year-image.ts', outDir: BUILT } });
writeFileSync(join(BUILT, 'package.json'), '{ "type": "module" }');
const [small, large] = [measure(200), measure(2000)];
console.table([small, large]);
const times = large['whole command, s'] / small['whole command, s'];
verdict(small['whole command, s'] <= 2, 'A report on a year of 200 employees in at most 2 s');
verdict(times <= 12, `2,000 employees in at most 12 times that (${times.toFixed(1)})`);
