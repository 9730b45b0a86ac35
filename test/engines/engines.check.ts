// The built page in Firefox and in WebKit. With SCREENSHOTS naming a folder, what was judged is kept there.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { extractText } from 'unpdf';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { inkByColumn } from '../browser/columns.ts';
import { COMMAND, newFolder } from '../support/command-line.ts';
import { startFirefox } from './firefox.ts';
import { Operator } from './operator.ts';
import { startWebKit } from './webkit.ts';

const golden = (name) => readFileSync(`test/golden/pay-run/${name}.txt`, 'latin1');
const holdClock = (time) => `22\n\t${time}\ty\n`;
const SIZES = [
  [1920, 1080],
  [1366, 768],
  [1366, 653],
  [1024, 768],
  [844, 390],
];

let server, site;
beforeAll(async () => {
  server = spawn(process.execPath, [COMMAND, 'serve', '--no-open', '--port', '0']);
  [site] = /http\S+/.exec(await once(server.stdout, 'data'));
});
afterAll(() => server.kill());

describe.each([
  ['Firefox', startFirefox],
  ['WebKit', startWebKit],
])('%s', (engine, start) => {
  let home, browser, operator;
  beforeAll(async () => {
    home = newFolder();
    browser = await start(home);
    operator = new Operator(browser, home);
  });
  afterAll(async () => {
    await browser?.close();
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  });

  async function showStep(step) {
    await browser.goto(`${site}#lesson=pay-run&step=${step}`);
    await operator.reads('#lesson h2', `step ${step} of`);
    await operator.choose('Lesson speed', '20');
    await operator.reads('#lesson .main', 'Play');
  }

  async function expectOnColumns(part, name) {
    for (const [width, height] of SIZES) {
      await operator.resize(width, height);
      const judged = async () => {
        const screenshot = await browser.screenshot();
        const { SCREENSHOTS } = process.env;
        if (SCREENSHOTS)
          writeFileSync(join(SCREENSHOTS, `${engine}-${name}-${width}x${height}.png`), screenshot, 'base64');
        const { characters, astray } = await browser.evaluate(inkByColumn, screenshot, part);
        return { isInSight: characters > 60, astray: astray.slice(0, 3) };
      };
      await expect
        .poll(judged, { message: `At ${width} by ${height}`, timeout: 8000 })
        .toEqual({ isInSight: true, astray: [] });
    }
  }

  test("a pay run, with a reload in the middle, prints the brochure's register and checks, and a PDF", async () => {
    await browser.goto(site);
    await operator.resize(1366, 768);
    await operator.sees('Payroll menu');
    await operator.choose('Printer speed', 'Infinity');
    await operator.keys('2\n8000\t7\t8\n9000\t1\t40\n16000\t1\t40\n21000\t1\t2\t\t\tDOFC\n21000\t1\t38\n<F9>\n');
    await operator.keys('2\n25000\t1\t40\t3.750\n25000\t2\t2\n');
    await operator.sees('Last line 7');
    await browser.reload();
    await operator.sees('session 2 is open');
    await operator.keys('2\n64000\t1\t40\n75000\t5\t4\n76000\t1\t40\t3.850\n<F9>\n');
    await operator.keys('2\n21000\t11\t\t\t24\t\t\tMSHS\n48500\t8\t\t\t125\n68500\t4\t80\t\t1100\n<F9>\n');
    await operator.keys(`${holdClock('09:21:36')}4\n\t\t\t101\n`);
    await operator.sees('14 checks to print');
    expect(await operator.saved('Save as text', '.txt', /chks in batch/)).toBe(golden('002-register'));

    await operator.keys('5\nn\n\n\n');
    await operator.sees('checks are printed');
    expect(await operator.saved('Save as text', '.txt', /114/)).toBe(golden('003-checks'));
    await operator.click('Read');
    const pdf = await operator.saved('PDF on the form', '.pdf', /%%EOF\s*$/);
    const { text } = await extractText(new Uint8Array(Buffer.from(pdf, 'latin1')));
    expect(text).toHaveLength(14);
    expect(text[1]).toContain('$*******104.41');
    await operator.click('Close');

    await operator.keys('6\ny\n\n');
    await operator.sees('Batch 2: no lines yet');
    await browser.reload();
    await operator.sees('Batch 2: no lines yet');
  });

  test('every character of the console is on its column, down to the last row', async () => {
    await browser.goto(`${site}#sample=brochure`);
    await operator.sees('Batch 1: no lines yet');
    await expectOnColumns('console', 'menu');
  });

  test('every character of a register is on its column', async () => {
    await showStep(10);
    await expectOnColumns('paper', 'register');
  });

  test('every character of a check is on its column', async () => {
    await showStep(12);
    await expectOnColumns('paper', 'check');
  });
});
