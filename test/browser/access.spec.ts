import AxeBuilder from '@axe-core/playwright';
import { CHECKS, ONE_LINE, REGISTER, expect, shippedFile, test } from './desk.ts';

async function expectNoViolations(page) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join(' ')}`)).toEqual([]);
}

test('axe finds nothing on the desk or in any dialog', async ({ desk, page }) => {
  await expectNoViolations(page);
  await desk.speed('Instant');
  await desk.keys(ONE_LINE + REGISTER + CHECKS);
  await desk.sees('checks are printed');
  await expectNoViolations(page);
  for (const opener of ['Diskettes', 'Printouts', 'Lessons', 'Keys and help', 'Read']) {
    await desk.click(opener);
    await expect(desk.dialog).toBeVisible();
    await expectNoViolations(page);
    await desk.close();
  }
});

test('axe finds nothing on the bench, in a lesson, or on a phone', async ({ desk, page }) => {
  await desk.click("Auditor's bench");
  await expect(desk.dialog).toContainText('What do you have?');
  await expectNoViolations(page);
  await desk.drop(['employees.csv', 'hours.csv', 'old-register.txt'].map((name) => shippedFile(`audit/${name}`)));
  await expect(desk.dialog).toContainText('12.09 on the paper');
  await expectNoViolations(page);
  await desk.close();
  await desk.click('Show me a pay run');
  await desk.click('Pause');
  await expectNoViolations(page);
  await page.setViewportSize({ width: 390, height: 844 });
  await expectNoViolations(page);
});

test('a screen reader hears the screen, the field and the message', async ({ desk, page }) => {
  const heard = page.locator('#narration');
  await desk.keys('2\n');
  await expect(heard).toContainText('Payroll data entry. Employee no.: blank');
  await desk.keys('1\t1\t');
  await expect(heard).toContainText('Hours: blank');
  await desk.keys('8\n');
  await expect(heard).toContainText('Employee 1 is not on file');
  await expect(page.getByRole('textbox', { name: /^Console. Payroll data entry. Employee no.: 1/ })).toBeFocused();
});

test('Escape and then Tab leaves the console, and a dialog works by keyboard', async ({ desk, page }) => {
  await desk.keys('\t');
  await expect(page.getByRole('textbox', { name: /^Console/ })).toBeFocused();
  await desk.keys('<Escape>\t');
  await expect(page.getByRole('button', { name: 'Drive 1: Payroll program' })).toBeFocused();
  await desk.keys('\n');
  await expect(desk.dialog).toContainText('Diskette box');
  await desk.keys('<Escape>');
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await desk.keys('1\n');
  await desk.sees('Inquire into employee information');
});

test.describe('with reduced motion', () => {
  test.use({ contextOptions: { reducedMotion: 'reduce' } });

  test('nothing blinks, and the head stands still', async ({ desk, page }) => {
    await desk.keys(`${ONE_LINE}${REGISTER}99\n`);
    await expect(desk.paper).toContainText('Batch - 1');
    const head = await page.locator('#head').boundingBox();
    await expect(desk.paper).toContainText('Check date');
    expect(await page.locator('#head').boundingBox()).toEqual(head);
    expect(await page.evaluate(() => document.getAnimations().length)).toBe(0);
  });
});

test('the policy names no other origin and allows no inline script', async ({ desk }) => {
  const policy = await desk.page.locator('meta[http-equiv="Content-Security-Policy"]').getAttribute('content');
  expect(policy).toMatch(/^default-src 'none'; script-src 'self';/);
  expect(policy).not.toMatch(/\*|https?:/);
});

test('markup in a name stays text everywhere', async ({ desk, page }) => {
  const NAME = '<img src=x onerror=f()>';
  await desk.speed('Instant');
  await desk.drop([{ name: `${NAME}.csv`, bytes: `number,name\n9000,${NAME}\n` }]);
  await desk.dialog.getByRole('button', { name: 'Write to the diskette' }).click();
  await expect(desk.dialog).toContainText('Written');
  await expect(desk.dialog).toContainText(NAME);
  await expect(page.locator('img')).toHaveCount(0);
  await desk.close();
  await page.locator('#tube').click();
  await desk.keys('1\n9000\n');
  await expect(page.locator('.xterm-rows')).toContainText(NAME);
  await desk.keys(`<F9>${ONE_LINE}${REGISTER}${CHECKS}`);
  await desk.paper.locator('.check', { hasText: NAME }).click();
  await expect(desk.dialog).toContainText(NAME);
  await desk.drop([{ name: 'a.keys', bytes: `datamaster-keys/1\ntitle ${NAME}\nsay ${NAME}\n` }]);
  await expect(page.locator('#lesson .caption')).toHaveText(NAME);
  await expect(page.locator('img')).toHaveCount(0);
});
