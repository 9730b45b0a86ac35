import { rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { once } from 'node:events';
import { pathToFileURL } from 'node:url';
import sirv from 'sirv';
import { PAY_RUN, datamasterIn, filesIn, newFolder } from '../support/command-line.ts';
import { Desk, ONE_LINE, REGISTER, expect, golden, shippedFile, test } from './desk.ts';

const holdClock = (time) => `22\n\t${time}\tY\n`;

/** The brochure's three sessions, with a reload in the middle of the second and another after the register. */
async function keyPayRun(desk) {
  await desk.sees('4/08/82');
  await desk.keys('2\n8000\t7\t8\n9000\t1\t40\n16000\t1\t40\n21000\t1\t2\t\t\tDOFC\n21000\t1\t38\n<F9>\n');
  await desk.keys('2\n25000\t1\t40\t3.750\n25000\t2\t2\n');
  await desk.sees('Last line 7');
  await desk.reload();
  await desk.keys('2\n64000\t1\t40\n75000\t5\t4\n76000\t1\t40\t3.850\n<F9>\n');
  await desk.keys('2\n21000\t11\t\t\t24\t\t\tMSHS\n48500\t8\t\t\t125\n68500\t4\t80\t\t1100\n<F9>\n');
  await desk.keys(holdClock('09:21:36') + REGISTER);
  await desk.sees('14 checks to print');
  await desk.reload();
  await desk.keys(`5\n\n\n\n\n${holdClock('09:51:43')}6\nY\n\n`);
  await desk.sees('Batch 2: no lines yet');
  await desk.click('Printouts');
  await expect(desk.dialog).toContainText('Alignment test');
  const texts = [];
  for (const title of ['Register', 'Checks and earnings statements', 'Payroll distribution journal'])
    texts.push(await desk.savedText(`Save as text: ${title}`));
  await desk.close();
  return texts;
}

test("a pay run keyed on the console, with reloads, prints the command line's bytes", async ({ desk }) => {
  const folder = newFolder();
  datamasterIn(folder, ['run', ...PAY_RUN, '--out', '.']);
  const files = filesIn(folder);
  rmSync(folder, { recursive: true });
  expect(await keyPayRun(desk)).toEqual(
    ['002-register.txt', '003-checks.txt', '004-journal.txt'].map((name) => files[name]),
  );
});

test('the single file runs a pay run, a PDF and the bench from file://', async ({ page }) => {
  const desk = await new Desk(page).open(pathToFileURL('dist/datamaster.html').href);
  expect(await keyPayRun(desk)).toEqual(['002-register', '003-checks', '004-journal'].map(golden));
  await desk.click('Read');
  expect(await desk.savedText('Plain PDF')).toMatch(/^%PDF/);
  await desk.close();
  await desk.drop([shippedFile('audit/employees.csv')]);
  await expect(desk.dialog).toContainText('Done: 0 printouts');
});

test('the site works under a sub-path, and offline after one visit', async ({ page, context }) => {
  const files = sirv('dist/site');
  const server = createServer((request, response) => {
    request.url = request.url.startsWith('/a/b/') ? request.url.slice(4) : '/outside';
    files(request, response);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const desk = await new Desk(page).open(`http://localhost:${server.address().port}/a/b/`);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  server.close();
  server.closeAllConnections();
  await context.setOffline(true);

  await desk.reload();
  await desk.keys(ONE_LINE + REGISTER);
  await desk.sees('1 check to print');
  await desk.click('Read');
  expect(await desk.savedText('PDF on green-bar')).toMatch(/^%PDF/);
});
