import { CHECKS, Desk, ONE_LINE, REGISTER, expect, test } from './desk.ts';

/** From now on a write to the tray never ends, after `allowed` that do. */
async function stallTray(page, allowed = 0) {
  await page.evaluate((left) => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (value, key) {
      const linger = () => (this.get('none').onsuccess = () => ((window.isStalled = true), linger()));
      if (key[0] === 'entry' && left-- <= 0) linger();
      return put.call(this, value, key);
    };
  }, allowed);
}

async function titlesInTray(desk) {
  await desk.click('Printouts');
  const reads = desk.dialog.getByRole('button', { name: /^Read/ });
  await expect(reads.first()).toBeVisible();
  return reads.evaluateAll((all) => all.map(({ ariaLabel }) => /^Read: ([^,]*)/.exec(ariaLabel)[1]));
}

test('checks that were recorded and not printed are printed on return, once', async ({ desk, page }) => {
  await desk.keys(ONE_LINE + REGISTER);
  await desk.sees('1 check to print');
  await stallTray(page);
  await desk.keys(CHECKS);
  await page.waitForFunction(() => window.isStalled);
  await desk.reload();
  await expect(page.getByRole('alert')).toContainText('Checks and earnings statements, number 101');
  await desk.sees('Batch 1: checks are printed');
  expect(await desk.savedText()).toContain('104.41');

  await desk.reload();
  await expect(page.getByRole('alert')).toHaveCount(0);
  expect(await titlesInTray(desk)).toEqual(['Checks and earnings statements', 'Register']);
});

test("of a posting's two printouts, only the one that is missing is printed on return", async ({ desk, page }) => {
  await desk.keys(`${ONE_LINE}${REGISTER}${CHECKS}6\nY`);
  await desk.sees('Post this batch?');
  await stallTray(page, 1);
  await desk.keys('\n');
  await page.waitForFunction(() => window.isStalled);
  await desk.reload();
  await expect(page.getByRole('alert')).toContainText(/tray: [\w ]*summary\./i);
  expect((await titlesInTray(desk)).filter((title) => /journal/i.test(title))).toHaveLength(2);
});

test('a recording goes on after a reload, and can be taken up after its tab is closed', async ({
  desk,
  page,
  context,
}) => {
  const isKept = () => page.evaluate(() => dispatchEvent(new Event('beforeunload', { cancelable: true })));
  await desk.click('Lessons');
  await desk.dialog.getByRole('button', { name: 'Record' }).click();
  await page.getByLabel('Caption for the next step').fill('One time card');
  await desk.keys(`\n${ONE_LINE}`);
  await desk.sees('1 line, session 1');
  await expect.poll(isKept).toBe(true);
  await desk.reload();
  await desk.sees('1 line, session 1');
  await desk.keys(REGISTER);
  await desk.sees('1 check to print');
  await expect.poll(isKept).toBe(true);
  await page.close();

  const later = await new Desk(await context.newPage()).open();
  await later.sees('no lines yet');
  await later.click('Lessons');
  await later.dialog.getByRole('button', { name: 'Go on: My lesson' }).click();
  await later.sees('1 check to print');
  await expect(later.page.getByRole('dialog')).toHaveCount(0);
  await later.click('Finish');
  expect(await later.savedText('Save as a file')).toMatch(/say One time card\nkeys 2<Enter>\n[^]*101<Enter>\n$/);
  await later.close();
  await later.click('Leave');
  await later.sees('no lines yet');
  await later.click('Lessons');
  await expect(later.dialog).toContainText('Your recording, of 1 step');
  await later.click('Throw away: My lesson');
  await later.click('Throw away');
  await expect(later.dialog).not.toContainText('My lesson');
});
