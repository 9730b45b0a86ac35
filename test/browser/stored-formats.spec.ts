// The fixture is what a browser held in format 1: IndexedDB and the settings. It is never made again.
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { CHECKS, expect, test } from './desk.ts';

const held = JSON.parse(gunzipSync(readFileSync('test/fixtures/format-1/browser.json.gz')));

test.use({
  storageState: ({ site }, use) => use({ cookies: [], origins: [{ ...held, origin: new URL(site).origin }] }),
});

test("a browser's diskettes, tray and settings of format 1 open whole", async ({ desk, page }) => {
  await desk.sees('Batch 1: 1 check to print');
  await expect(page.getByLabel('Printer speed')).toHaveValue('Infinity');
  await desk.click('Printouts');
  expect(await desk.savedText('Save as text: Register')).toMatch(/Time 09:30:00[^]*Net pay +104.41/);
  await desk.close();
  await desk.keys(`${CHECKS}6\nY\n\n`);
  await desk.sees('Batch 2: no lines yet');
});

test('a box of format 1 is offered the report writer, which keeps a report on its diskette', async ({ desk }) => {
  await desk.click('Diskettes');
  await desk.click('Add it: Report writer program');
  await desk.click('Restart with it: Report writer program');
  await desk.sees('TRIAL-BALANCE');
  await desk.keys('rates\nHourly rates\temployees\nname\trate\n14\n-rate\n5\n');
  await desk.sees('RATES is kept on the diskette');
  await desk.keys('2\n');
  await expect(desk.paper).toContainText('Hourly rates');
  await desk.page.reload();
  await desk.sees('Hourly rates');
});
