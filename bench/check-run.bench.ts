// DATASMITH records each check before it prints it. What that stores, and the time that it takes, must grow with the
// number of checks and not with its square.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { contentsOf } from '../src/diskette/diskette.ts';
import { exportImage } from '../src/diskette/interchange.ts';
import { Volume } from '../src/diskette/volume.ts';
import { Desk, expect, test } from '../test/browser/desk.ts';
import { datamasterIn, newFolder } from '../test/support/command-line.ts';
import { masterData, yearOfSteps } from './company.js';
import { verdict } from './figures.js';

function calculatedDisk(size) {
  const folder = newFolder();
  const master = masterData(size);
  const company = { ...master.company, checkForm: 'stub-over' };
  const steps = yearOfSteps(size, 1).slice(0, 3);
  writeFileSync(join(folder, 'job.json'), JSON.stringify({ ...master, company, steps }));
  const empty = contentsOf(Volume.prepare('BIG', 'fixed-disk'));
  writeFileSync(join(folder, 'big.imd'), exportImage(empty, 'big', '1982-01-08T09:00:00'));
  const { stderr, status } = datamasterIn(folder, ['run', 'job.json', '--out', 'out', '--disk', 'big.imd']);
  expect(status, stderr).toBe(0);
  const bytes = readFileSync(join(folder, 'big.imd'));
  rmSync(folder, { recursive: true });
  return { name: 'big.imd', bytes };
}

function countStoredBytes() {
  const sizeOf = (value) =>
    value instanceof Uint8Array
      ? value.buffer.byteLength
      : Object.values(typeof value === 'object' ? (value ?? {}) : {}).reduce((sum, each) => sum + sizeOf(each), 0);
  const { put } = IDBObjectStore.prototype;
  window.stored = 0;
  IDBObjectStore.prototype.put = function (value, key) {
    window.stored += sizeOf(value);
    return put.call(this, value, key);
  };
}

async function checkRun(browser, baseURL, size) {
  const page = await browser.newPage({ baseURL });
  const desk = await new Desk(page).open();
  await desk.speed('Instant');
  await desk.drop([calculatedDisk(size)], '.drive[data-drive="3"]');
  await expect(page.getByRole('button', { name: 'Fixed disk: big' })).toBeAttached();
  await desk.insert(2, 'DATASMITH Payroll program');
  await page.locator('#terminal').click();
  await desk.keys('<F9>');
  await desk.sees('READY INPUT');
  await desk.keys('RUN DATASMITH\nCK\nPC\nN\n');
  await desk.sees('checks to print');
  await page.evaluate(countStoredBytes);
  const began = performance.now();
  await desk.keys('\n');
  await page.waitForFunction(() => document.querySelector('#screen-text').textContent.includes('take out the forms'));
  const run = {
    seconds: (performance.now() - began) / 1000,
    megabytes: (await page.evaluate(() => window.stored)) / 1e6,
  };
  expect((await desk.savedText()).split('\f')).toHaveLength(size);
  console.log(`${size} DATASMITH checks: ${run.seconds.toFixed(1)} s, and ${run.megabytes.toFixed(1)} MB stored`);
  await page.close();
  return run;
}

test('a long check run', async ({ browser, baseURL }) => {
  const [short, long] = [await checkRun(browser, baseURL, 500), await checkRun(browser, baseURL, 2000)];
  const [time, bytes] = [long.seconds / short.seconds, long.megabytes / short.megabytes];
  // A square would be 16 times.
  verdict(
    time <= 6 && bytes <= 6,
    `4 times the checks: ${time.toFixed(1)} times the time, ${bytes.toFixed(1)} times the bytes`,
  );
});
