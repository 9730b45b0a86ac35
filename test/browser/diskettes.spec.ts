import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { datamasterIn, newFolder } from '../support/command-line.ts';
import { foreignImage } from '../support/foreign-images.ts';
import { CHECKS, Desk, MENU, ONE_LINE, REGISTER, expect, test } from './desk.ts';

const SAMPLE = "Your Company Name (IBM's sample)";
const MIDWEST = "Midwest Manufacturing (DATASMITH's sample)";

function onCommandLine({ bytes }, args, ...steps) {
  const folder = newFolder();
  writeFileSync(join(folder, 'data.imd'), bytes);
  writeFileSync(join(folder, 'job.json'), JSON.stringify({ format: 'datamaster-job/1', steps }));
  const { stdout } = datamasterIn(folder, args);
  const after = readFileSync(join(folder, 'data.imd'));
  rmSync(folder, { recursive: true });
  return { stdout, name: 'data.imd', bytes: after };
}

async function exported(desk, name = SAMPLE) {
  await desk.click('Diskettes');
  await desk.diskette(name).click();
  const file = await desk.saved(`Export: ${name}`);
  await desk.close();
  return file;
}

test('a reload in the middle of posting leaves the batch wholly unposted, and it then posts once', async ({
  desk,
  page,
}) => {
  await desk.keys(`${ONE_LINE}${REGISTER}${CHECKS}6\nY`);
  await desk.sees('Post this batch?');
  // Once the posting has begun to write, its transaction is kept open until the page goes.
  await page.evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (value, key) {
      const linger = () => (this.get('box').onsuccess = () => ((window.isWriting = true), linger()));
      if (key === 'box') linger();
      return put.call(this, value, key);
    };
  });
  await desk.keys('\n');
  await page.waitForFunction(() => window.isWriting);
  await desk.reload();
  await desk.sees('Batch 1: checks are printed');

  await desk.keys('6\nY\n');
  await desk.sees('Batch 1 is posted');
  await desk.reload();
  await desk.keys('6\n');
  await desk.sees(/A35\d\d \* .*register/);
  expect(onCommandLine(await exported(desk), ['verify', 'data.imd']).stdout).toMatch(/in 1 posted batch\nVerified/);
});

test('a second tab cannot write until it takes over, and then the first cannot', async ({ desk, context }) => {
  await desk.keys(ONE_LINE);
  await desk.sees('1 line, session 1');
  const second = new Desk(await context.newPage());
  await second.page.goto('./');
  await expect(second.page.getByRole('alert')).toContainText('in use in another tab');
  await second.click('Use them here');
  await second.sees('1 line, session 1');
  await expect(desk.page.getByRole('alert')).toContainText('Another tab has taken over');
  await expect(desk.screen).not.toContainText(MENU);
});

test('with the quota full, the failure is shown, an export is offered, and the line is not lost', async ({
  desk,
  page,
  context,
  site,
}) => {
  const tools = await context.newCDPSession(page);
  const quota = (limit) => tools.send('Storage.overrideQuotaForOrigin', { origin: new URL(site).origin, ...limit });
  await desk.keys('2\n9000\t1\t40');
  await page.evaluate(() => {
    // Chromium looks at its quota only now and then, so the refusal is made certain.
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (value, key) {
      if (window.isFull && value instanceof Uint8Array) throw new DOMException('Full', 'QuotaExceededError');
      return put.call(this, value, key);
    };
    window.isFull = true;
  });
  await quota({ quotaSize: 1 });
  await desk.keys('\n');
  await desk.sees("D4109 * Not saved, and nothing has changed: the browser's storage is full");
  await expect(page.locator('#saved')).toHaveText('Not saved');
  expect((await desk.saved('Export all diskettes')).name).toMatch(/^diskettes-.*zip$/);

  await quota({});
  await page.evaluate(() => (window.isFull = false));
  await desk.keys('\n');
  await desk.sees('Last line 1');
  await expect(page.locator('#saved')).toHaveText('Saved');
});

test('with no storage at all, the page says so and still works', async ({ page }) => {
  await page.addInitScript(() => {
    IDBFactory.prototype.open = () => {
      throw new DOMException('Private', 'SecurityError');
    };
  });
  const desk = await new Desk(page).open();
  await expect(page.getByRole('alert')).toContainText('will not store anything');
  await desk.keys(ONE_LINE);
  await desk.sees('1 line, session 1');
});

test("swapping drives loses neither diskette's changes, nor the line in hand", async ({ desk }) => {
  await desk.keys(`${ONE_LINE}2\n16000\t1\t38`);
  await desk.insert(2, MIDWEST);
  await desk.keys('\n');
  await desk.sees('Put volume PAYDAT back in a drive');
  await desk.insert(1, SAMPLE);
  await desk.keys('\n<F9>\n2\n2\t1\t40\n<F9>\n');
  await desk.sees(/Midwest[^]*1 line, session 1/);

  await desk.insert(2, SAMPLE);
  await desk.insert(1, 'Payroll program');
  await desk.reload();
  await desk.sees(/Your Company Name[^]*2 lines, session 2/);
  await desk.insert(2, MIDWEST);
  await desk.sees(/Midwest[^]*1 line, session 1/);
});

test('an image takes the open batch to the command line and back, and replaces nothing', async ({ desk }) => {
  await desk.keys(ONE_LINE);
  await desk.sees('1 line, session 1');
  const more = { do: 'enter', lines: [{ employee: 16000, type: 'regular', hours: 40 }] };
  const back = onCommandLine(await exported(desk), ['run', 'job.json', '--out', 'out', '--disk', 'data.imd'], more);
  await desk.drop([{ ...back, name: `${SAMPLE}.imd` }], '.drive[data-drive="2"]');
  await desk.sees('2 lines, session 2');
  await desk.click('Diskettes');
  await expect(desk.dialog).toContainText(`${SAMPLE} (2) (in drive 2)`);
  await desk.diskette(SAMPLE).click();
  await expect(desk.dialog).toContainText('Last exported');
});

test('a foreign diskette opens write-protected, and a file that is no image is refused', async ({ desk, page }) => {
  await desk.drop([{ name: 'notes.imd', bytes: 'Not an image' }]);
  await expect(page.getByRole('alert')).toContainText('notes.imd: D4111');
  await desk.drop([{ name: 'Other.imd', bytes: foreignImage('2', { damaged: true }) }]);
  await expect(desk.dialog.getByRole('button', { name: 'Unprotect: Other' })).toBeDisabled();
  await desk.click('Files: Other');
  await expect(desk.dialog).toContainText('NOTES: 1 sector cannot be read');
  expect((await desk.saved('Save: NOTES')).bytes).toHaveLength(160);
  await desk.click('Text: NOTES');
  await expect(desk.dialog).toContainText('FIRST RECORD');
});

test('a write lights its drive, asks for lasting storage, and outlasts the power switch', async ({ desk, page }) => {
  await page.evaluate(() => {
    navigator.storage.persist = async () => (window.asked = true);
    const light = document.querySelector('[data-drive="2"] .light');
    new MutationObserver(() => (window.lit ||= light.matches('.lit'))).observe(light, { attributes: true });
  });
  await desk.keys(ONE_LINE);
  await page.waitForFunction(() => window.asked && window.lit);
  await desk.sees('1 line, session 1');
  await page.getByRole('switch', { name: 'Power' }).click();
  await expect(desk.screen).not.toContainText(MENU);
  await page.getByRole('switch', { name: 'Power' }).click();
  await desk.sees('1 line, session 1');
});
