// A year of weekly batches through the built command line, beside the bare calculation.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';
import { masterData, yearOfSteps } from './company.js';
import { median, verdict } from './figures.js';

const BASELINE = 'node_modules/.cache/bench';
const REPORT_MEMORY = 'data:text/javascript,process.on("exit",()=>console.log(process.resourceUsage().maxRSS))';
const RUNS = { 200: 3, 2000: 1 };

const node = (...args) => execFileSync(process.execPath, args, { encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'] });

function measure(size) {
  const folder = mkdtempSync(join(tmpdir(), 'datamaster-bench-'));
  try {
    const [job, out] = [join(folder, 'year.json'), join(folder, 'out')];
    writeFileSync(job, JSON.stringify({ ...masterData(size), steps: yearOfSteps(size) }));
    const runs = Array.from({ length: RUNS[size] }, () => {
      rmSync(out, { recursive: true, force: true });
      const started = performance.now();
      const kilobytes = Number(node('--import', REPORT_MEMORY, 'dist/cli/datamaster.js', 'run', job, '--out', out));
      return { seconds: (performance.now() - started) / 1000, kilobytes };
    });
    return {
      employees: size,
      'calculation, s': Number(Number(node(join(BASELINE, 'calculation.js'), String(size))).toFixed(2)),
      'whole run, s': Number(median(runs.map(({ seconds }) => seconds)).toFixed(2)),
      'peak memory, MB': Math.round(Math.max(...runs.map(({ kilobytes }) => kilobytes)) / 1024),
      'written, MB': Math.round(
        readdirSync(out).reduce((bytes, name) => bytes + statSync(join(out, name)).size, 0) / 1e6,
      ),
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

await build({ configFile: false, logLevel: 'warn', build: { ssr: 'bench/calculation.ts', outDir: BASELINE } });
writeFileSync(join(BASELINE, 'package.json'), '{ "type": "module" }');
const [small, large] = [measure(200), measure(2000)];
console.log(`${cpus().length} x ${cpus()[0].model}, Node ${process.version}`);
console.table([small, large]);
const times = large['whole run, s'] / small['whole run, s'];
verdict(small['whole run, s'] <= 5, '200 employees in at most 5 s');
verdict(times <= 12, `2,000 employees in at most 12 times that (${times.toFixed(1)})`);
verdict(large['peak memory, MB'] < 1000, '2,000 employees in under 1 GB');
