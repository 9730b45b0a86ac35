import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PAY_RUN, datamasterIn, newFolder } from '../support/command-line.ts';
import { CHECKS, ONE_LINE, REGISTER, expect, test } from './desk.ts';

const END = 'chks in batch';

test('the paper moves at the pace of the clock, stops, starts, and can be finished at once', async ({ desk, page }) => {
  const printed = async () => (await desk.paper.locator('.printed').allTextContents()).join('').trim().length;
  await page.clock.install();
  await desk.keys(ONE_LINE + REGISTER.trimEnd());
  await desk.sees('101');
  await page.clock.pauseAt(Date.now() + 600_000);
  await desk.keys('\n');
  await expect(page.locator('#printer-panel')).toContainText('Printing: Register');
  await page.clock.runFor(1500);
  expect(await printed()).toBeGreaterThan(100);
  expect(await printed()).toBeLessThanOrEqual(120);

  await desk.click('Stop');
  await page.clock.runFor(100);
  const stoppedAt = await printed();
  await page.clock.runFor(5000);
  expect(await printed()).toBe(stoppedAt);
  await desk.click('Start');
  await page.clock.runFor(1000);
  expect(await printed()).toBeGreaterThan(stoppedAt);
  await desk.click('Finish now');
  await page.clock.runFor(100);
  await expect(desk.paper).toContainText(END);
});

test('a jam and a cancel spoil the paper, and never what is saved', async ({ desk, page }) => {
  const panel = page.locator('#printer-panel');
  await desk.keys(ONE_LINE + REGISTER);
  await desk.click('Jam');
  await expect(panel).toContainText('Paper jam');
  await desk.click('Start');
  await desk.click('Cancel');
  await expect(panel).toContainText('Ready');
  await expect(desk.paper).not.toContainText(END);
  expect(await desk.savedText()).toContain(END);
  await desk.click('Form feed');
  await expect(desk.paper.getByRole('group', { name: 'Form feed, page 1' })).toBeAttached();
});

test('checks are specimens on a drawn form, and a click explains one', async ({ desk }) => {
  await desk.speed('Instant');
  await desk.keys(ONE_LINE + REGISTER + CHECKS);
  await expect(desk.paper).toContainText('SPECIMEN - NOT NEGOTIABLE');
  await desk.paper.locator('.check').last().click();
  await expect(desk.dialog).toContainText(/Check 101, regular, to Chaz Cone[^]*200.00 x 52 = 10,400.00/);
});

for (const [sign, isShown] of Object.entries({
  'the screen goes on': (desk) => desk.sees('1 check to print'),
  'the paper moves': (desk) => expect(desk.page.locator('#printer-panel')).toContainText('Printing: Register'),
})) {
  test(`on a slow disk, a reload as soon as ${sign} does not lose the printout`, async ({ desk, page }) => {
    await page.evaluate(() => {
      const { put } = IDBObjectStore.prototype;
      IDBObjectStore.prototype.put = function (value, key) {
        const until = Date.now() + 3000;
        const linger = () => Date.now() < until && (this.count().onsuccess = linger);
        if (key[0] === 'printout') linger();
        return put.call(this, value, key);
      };
    });
    await desk.keys(ONE_LINE + REGISTER);
    await isShown(desk);
    await desk.reload();
    await desk.click('Printouts');
    await expect(desk.dialog).toContainText('Register');
    expect(await desk.savedText('Save as text: Register')).toContain(END);
  });
}

test('a printout that the tray cannot store is still printed, and can be saved', async ({ desk, page }) => {
  await page.evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (value, key) {
      if (key[0] === 'printout') throw new DOMException('Full', 'QuotaExceededError');
      return put.call(this, value, key);
    };
  });
  await desk.speed('Instant');
  await desk.keys(ONE_LINE + REGISTER);
  await desk.sees('1 check to print');
  await expect(page.getByRole('alert')).toContainText("after a reload: the browser's storage is full");
  await expect(desk.paper).toContainText(END);
  await desk.click('Printouts');
  await expect(desk.dialog).toBeVisible();
  expect(await desk.savedText('Save as text: Register')).toContain(END);
});

test('after a reload the tray has a long report, to search and to save whole in each form', async ({ desk, page }) => {
  const folder = newFolder();
  const job = (name, fields) => (
    writeFileSync(join(folder, name), JSON.stringify({ format: 'datamaster-job/1', ...fields })),
    name
  );
  const [model] = JSON.parse(readFileSync(PAY_RUN[0], 'utf8')).employees;
  const employees = Array.from({ length: 300 }, (_, index) => ({
    ...model,
    number: index + 1,
    name: `Clerk ${index + 1}`,
  }));
  const steps = [
    { do: 'clock', at: '1982-04-08T12:00:00' },
    { do: 'print', report: 'earnings' },
  ];
  datamasterIn(folder, [
    'run',
    PAY_RUN[0],
    job('more.json', { employees, steps }),
    '--out',
    '.',
    '--pdf',
    '--disk',
    'big.imd',
  ]);
  const [text, pdf, bytes] = ['001-earnings.txt', '001-earnings.pdf', 'big.imd'].map((name) =>
    readFileSync(join(folder, name)),
  );
  rmSync(folder, { recursive: true });

  await desk.drop([{ name: 'big.imd', bytes }], '.drive[data-drive="2"]');
  await expect(page.getByRole('button', { name: 'Drive 2: big' })).toBeVisible();
  await desk.keys('22\n\t12:00:00\tY\n13\n\n');
  await expect(desk.paper).toContainText('YTD and QTD');
  await desk.reload();
  await desk.click('Printouts');
  await desk.dialog.getByRole('button', { name: /^Read/ }).click();
  await page.getByLabel('Find').fill('clerk 299');
  await desk.keys('\n');
  await expect(desk.dialog.getByRole('status')).toHaveText('1 of 1, on page 25');
  await expect(desk.dialog.locator('.mark')).toBeInViewport();
  expect(await desk.savedText()).toBe(String(text));
  expect((await desk.saved('Save as EBCDIC')).bytes).toHaveLength(text.length + 1);
  expect((await desk.saved('PDF on green-bar')).bytes.equals(pdf)).toBe(true);
});
