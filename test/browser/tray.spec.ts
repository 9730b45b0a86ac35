import AxeBuilder from '@axe-core/playwright';
import { unzipSync } from 'fflate';
import { CHECKS, Desk, ONE_LINE, REGISTER, expect, test } from './desk.ts';

test('the tray groups and filters, and saves what is left as a zip', async ({ desk, page }) => {
  await desk.speed('Instant');
  await desk.keys(`${ONE_LINE}${REGISTER}${CHECKS}6\nY\n\n`);
  await desk.sees('Batch 2: no lines yet');
  await desk.insert(2, "Midwest Manufacturing (DATASMITH's sample)");
  await desk.keys('13\n\n');
  await expect(desk.paper).toContainText('YTD and QTD');
  await desk.reload();
  await desk.click('Printouts');
  const groups = desk.dialog.getByRole('heading', { level: 3 });
  await expect(groups).toHaveText(['Midwest Manufacturing Co., batch 1', 'Your Company Name, batch 1']);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

  const register = await desk.saved('Save as text: Register');
  expect(register.name).toMatch(/^your-company-name-batch-1-register-1982-04-08-09\d{4}\.txt$/);
  const all = unzipSync((await desk.saved('Save all as a zip')).bytes);
  expect(Object.keys(all)).toHaveLength(5);
  expect(register.bytes.equals(all[`001-${register.name}`])).toBe(true);

  await page.getByLabel('Filter').fill('batch 1 journal');
  await expect(desk.dialog.getByRole('status')).toHaveText('2 of 5 printouts');
  expect(Object.keys(unzipSync((await desk.saved('Save these as a zip')).bytes))).toHaveLength(2);
  await desk.click('Throw these away');
  await desk.click('Throw away');
  await expect(desk.dialog.getByRole('status')).toHaveText('0 of 3 printouts');
});

test('the tray keeps up while it is open, and an explanation is saved', async ({ desk, page }) => {
  await desk.keys(ONE_LINE + REGISTER);
  await desk.sees('1 check to print');
  // Keys that are pressed ahead wait for as long as the machine is held.
  await desk.keys(`<Pause>${CHECKS}`);
  await desk.click('Printouts');
  await expect(desk.dialog.getByRole('status')).toHaveText('1 printout');
  await page.locator('#keyboard').getByRole('button', { name: 'Hold', includeHidden: true }).dispatchEvent('click');
  await desk.click('Read: Checks and earnings statements');
  await expect(page.getByRole('dialog')).toHaveCount(2);
  await desk.click('Explain this check');
  await expect(page.getByRole('dialog')).toHaveCount(3);
  const { name, bytes } = await desk.saved('Save as text');
  expect(name).toBe('your-company-name-check-101-batch-1-explanation.txt');
  expect(String(bytes)).toBe(`${await page.getByRole('group', { name: 'Explanation' }).textContent()}\n`);
});

test("the sample's clock goes on across a reload, and stands still between visits", async ({ page, context }) => {
  async function timeOn(desk) {
    await desk.keys('<F9>');
    await desk.sees('READY INPUT');
    await desk.keys('DATE\nTIME\n');
    await desk.sees(/TIME\s+\d\d:\d\d/);
    return /(\d+\/\d+\/\d+)\s+\S* ?TIME\s+(\d\d:\d\d)/.exec(await desk.screen.textContent()).slice(1);
  }
  await page.clock.setFixedTime('2026-01-01T12:00:00');
  const desk = await new Desk(page).open();
  await page.clock.setFixedTime('2026-01-01T12:25:00');
  await desk.reload();
  expect(await timeOn(desk)).toEqual(['4/08/82', '09:25']);

  await page.goto('about:blank');
  await context.clock.setFixedTime('2026-06-01T12:00:00');
  expect(await timeOn(await desk.open())).toEqual(['4/08/82', '09:25']);
});
