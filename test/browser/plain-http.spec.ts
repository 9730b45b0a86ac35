// A classroom's server, reached by name over plain http. The page then has no secure context.
import config from '../../playwright.config.ts';
import { Desk, MENU, ONE_LINE, REGISTER, expect, test } from './desk.ts';

const { launchOptions } = config.use;
test.use({
  launchOptions: {
    ...launchOptions,
    args: [...launchOptions.args, '--no-proxy-server', '--host-resolver-rules=MAP classroom.test 127.0.0.1'],
  },
  baseURL: ({ site }, use) => use(site.replace('localhost', 'classroom.test')),
});

test('a second tab asks before it takes the diskettes, and a reload does not', async ({ desk, page, context }) => {
  expect(await page.evaluate(() => isSecureContext)).toBe(false);
  await desk.keys(ONE_LINE);
  await desk.sees('1 line, session 1');
  await desk.reload();

  const second = new Desk(await context.newPage());
  await second.page.goto('./');
  await expect(second.page.getByRole('alert')).toContainText('in use in another tab');
  await desk.keys(REGISTER);
  await desk.sees('1 check to print');
  await second.click('Use them here');
  await second.sees('1 check to print');
  await expect(page.getByRole('alert')).toContainText('Another tab has taken over');
  await expect(desk.screen).not.toContainText(MENU);

  await second.page.close();
  await desk.reload();
  await desk.click('Printouts');
  await desk.dialog.getByRole('button', { name: /^Read/ }).click();
  expect(await desk.savedText('Plain PDF')).toMatch(/^%PDF/);
});

test('the mark of a tab that crashed does not keep the diskettes', async ({ page }) => {
  await page.addInitScript(() => localStorage.setItem('datamaster-writer', 'held'));
  await new Desk(page).open();
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('Copy puts a link on the clipboard', async ({ desk, page }) => {
  await desk.click('Lessons');
  await desk.dialog.getByRole('button', { name: 'Record' }).click();
  await expect(page.getByLabel('Caption for the next step')).toBeVisible();
  await desk.click('Finish');
  await desk.click('Make a link');
  const link = await desk.dialog.getByLabel('Link').inputValue();
  await desk.click('Copy');
  await expect(await desk.button('Copied')).toBeVisible();
  await desk.close();
  await page.getByLabel('Title').fill('');
  await desk.keys('<Control+v>');
  await expect(page.getByLabel('Title')).toHaveValue(link);
});
