import AxeBuilder from '@axe-core/playwright';
import { PROGRAMS } from '../../src/jobs/programs.ts';
import { ONE_LINE, expect, test } from './desk.ts';

const SAMPLE = "Your Company Name (IBM's sample)";
const MIDWEST = "Midwest Manufacturing (DATASMITH's sample)";
const DATASMITH = 'DATASMITH Payroll program';
const STOCK = PROGRAMS.length + 2;

const slot = (desk, drive) => desk.dialog.locator(`[data-drive="${drive}"]`);
const diskettes = (desk) => desk.page.getByRole('listbox').getByRole('option');
const news = (desk) => desk.dialog.getByRole('status');

async function openBox(desk) {
  await desk.click('Diskettes');
  await expect(desk.page.getByRole('listbox')).toBeFocused();
}

async function deleteDiskette(desk, name) {
  await desk.diskette(name).click();
  await desk.click(`Delete: ${name}`);
  await desk.click('Delete');
  await expect(desk.diskette(name)).toHaveCount(0);
}

test('a diskette is dragged to a drive, to the other drive, and back to the box', async ({ desk }) => {
  await openBox(desk);
  await desk.diskette(MIDWEST).dragTo(slot(desk, 2));
  await desk.sees('Midwest Manufacturing Co.');
  await slot(desk, 2).locator('.floppy .label').dragTo(slot(desk, 1));
  await expect(slot(desk, 1)).toContainText(`Drive 1: ${MIDWEST}`);
  await slot(desk, 1).locator('.floppy .label').dragTo(desk.page.getByRole('listbox'));
  await expect(news(desk)).toHaveText(`${MIDWEST} is back in the box.`);
  await desk.diskette(SAMPLE).dragTo(desk.dialog.getByRole('heading', { name: 'Diskette box' }));
  await expect(desk.dialog.locator('.slot p')).toHaveText(['Drive 1: empty', 'Drive 2: empty']);
  await expect(desk.dialog.locator('.in-hand')).toHaveCount(0);
});

test('the keyboard alone picks, loads, ejects and reaches the actions', async ({ desk, page }) => {
  await openBox(desk);
  await expect(desk.diskette(SAMPLE)).toHaveAttribute('aria-selected', 'true');
  await desk.keys('<ArrowRight>2');
  await expect(news(desk)).toHaveText(`${MIDWEST} is in drive 2.`);
  await desk.keys('3');
  await expect(desk.dialog.getByRole('alert')).toContainText('A diskette goes in drive 1 or drive 2');
  await desk.keys('<Home>e');
  await expect(slot(desk, 1)).toContainText('empty');
  await desk.keys('\n\n');
  await expect(slot(desk, 1)).toContainText('Payroll program');
  await expect(await desk.button('Drive 1: Payroll program')).toBeFocused();
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test('a tap picks a diskette, and a finger pulls it up to a drive', async ({ desk, page, context }) => {
    await openBox(desk);
    await desk.diskette(MIDWEST).tap();
    await expect(desk.dialog.getByRole('heading', { name: MIDWEST })).toBeInViewport();
    const [from, to] = await Promise.all([desk.diskette(MIDWEST), slot(desk, 2)].map((each) => each.boundingBox()));
    const tools = await context.newCDPSession(page);
    const touch = (type, ...touchPoints) => tools.send('Input.dispatchTouchEvent', { type, touchPoints });
    const x = from.x + from.width / 2;
    await touch('touchStart', { x, y: from.y + 50 });
    await touch('touchMove', { x, y: from.y });
    await touch('touchMove', { x: to.x + 40, y: to.y + 40 });
    await touch('touchEnd');
    await expect(news(desk)).toHaveText(`${MIDWEST} is in drive 2.`);
    expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  });
});

test('DATASMITH starts in one step on its own sample and date, even when they were deleted', async ({ desk, page }) => {
  await desk.keys(ONE_LINE);
  await desk.sees('1 line, session 1');
  await openBox(desk);
  await deleteDiskette(desk, MIDWEST);
  await deleteDiskette(desk, DATASMITH);
  await desk.click('Start DATASMITH');
  await desk.sees(/10\/01\/87[^]*Midwest Manufacturing/);
  await page.reload();
  await desk.sees(/10\/01\/87[^]*Midwest Manufacturing/);

  await openBox(desk);
  await expect(diskettes(desk)).toHaveCount(STOCK);
  await desk.click('Start PAYROLL');
  await desk.sees(/4\/08\/82[^]*1 line, session 1/);
});

test('starting a sample does not put the time of day back', async ({ desk }) => {
  await desk.keys('22\n\t11:30:00\tn\n');
  await desk.sees('Payroll menu');
  await openBox(desk);
  await desk.click('Start DATASMITH');
  await desk.sees(/10-01-1987 +Time: 11:3/);
});

test('a box that lacks a program offers it', async ({ desk }) => {
  await openBox(desk);
  await deleteDiskette(desk, DATASMITH);
  await desk.click(`Add it: ${DATASMITH}`);
  await expect(desk.dialog).not.toContainText('Your box has no');
  await desk.click(`Restart with it: ${DATASMITH}`);
  await desk.sees(/MAIN MENU[^]*Your Company Name/);
});

test('new, rename, copy, protect, delete and restore; and the zip brings back only what differs', async ({
  desk,
  page,
}) => {
  const answer = async (text) => {
    await page.getByLabel('Name on the jacket').fill(text);
    await desk.keys('\n');
    await expect(page.getByRole('dialog')).toHaveCount(1);
  };
  await openBox(desk);
  await desk.click('New diskette');
  await answer('Spare');
  await desk.click('Rename: Spare');
  await answer('Mine');
  for (const name of ['Copy: Mine', 'Protect: Mine (2)', 'Delete: Mine (2)', 'Keep it', 'Restore'])
    await desk.click(name);
  await expect(desk.diskette(`${SAMPLE} (2)`)).toBeVisible();
  await expect(diskettes(desk)).toHaveCount(STOCK + 3);

  const zip = await desk.saved('Export all as a zip');
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), desk.click('Import')]);
  await chooser.setFiles({ name: zip.name, mimeType: 'application/zip', buffer: zip.bytes });
  await expect(news(desk)).toHaveText(`Added 0 diskettes. ${STOCK + 3} were in the box already, unchanged.`);

  await deleteDiskette(desk, 'Mine (2)');
  await desk.close();
  await desk.keys(ONE_LINE);
  await desk.sees('1 line, session 1');
  await desk.drop([zip]);
  await expect(news(desk)).toContainText('Added 2 diskettes.');
  await expect(desk.diskette(`${SAMPLE} (3)`)).toBeVisible();
  await expect(desk.diskette('Mine (2)')).toContainText('protected');
});
