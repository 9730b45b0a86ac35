import AxeBuilder from '@axe-core/playwright';
import { CHECKS, ONE_LINE, REGISTER, expect, test } from './desk.ts';
import { expectOnColumns, expectWholeScreen, paperColumns, placeOnScreen, showStep } from './sight.ts';

const WHOLE = { ratio: 0.99 };
const line = (page, text) => page.locator('#paper .printed text', { hasText: text }).last();
const axeFindings = async (page) =>
  (await new AxeBuilder({ page }).analyze()).violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);

for (const [width, height, consolePixels] of [
  [1920, 1080, 7.5],
  [1366, 768, 7],
  [1366, 653, 6.3],
  [1024, 768, 6.3],
]) {
  test(`at ${width} by ${height}, a register can be read as it prints and afterwards, and so can a check`, async ({
    desk,
    page,
  }) => {
    const expectLegible = async (text) => {
      await expect(line(page, text)).toBeInViewport();
      await expect.poll(async () => (await paperColumns(page, text)).pixels).toBeGreaterThanOrEqual(7);
      expect((await paperColumns(page, text)).areInSight).toBe(true);
      await expectWholeScreen(page, consolePixels);
    };
    await page.setViewportSize({ width, height });
    await desk.keys(ONE_LINE + REGISTER);
    await expect(desk.paper).toContainText('Batch - 1');
    await desk.click('Stop');
    await expectLegible('Batch - 1');
    await desk.click('Finish now');
    await expectLegible('chks in batch');
    await expectOnColumns(page, 'paper');
    await expectOnColumns(page, 'console');

    await desk.speed('Instant');
    await page.locator('#bezel').click({ position: { x: 30, y: 20 } });
    await desk.keys(CHECKS.slice(0, -1));
    await expect(desk.paper.locator('.check').last()).toBeInViewport(WHOLE);
    await expectOnColumns(page, 'paper');
  });
}

test('the last W-2 that is printed is left in sight, whole', async ({ desk, page }) => {
  await desk.speed('Instant');
  await desk.keys('9\n\n\n\n');
  await expect(desk.paper).toContainText('Your Company Name');
  const boxes = desk.paper.locator('.sheet').last().getByText('1 Control number');
  await expect(boxes.first()).toBeAttached();
  await expect(desk.paper.locator('.printed text').filter({ hasText: /\S/ }).last()).toBeInViewport(WHOLE);
  const filled = await desk.paper.locator('.printed').last().locator('text').count();
  await expect(boxes.nth(Math.ceil(filled / 22) - 1)).toBeInViewport(WHOLE);
  expect((await paperColumns(page, 'Your Company Name', 85)).pixels).toBeGreaterThanOrEqual(7);
});

test('either part can have the desk, until the other has something to show', async ({ desk, page }) => {
  await desk.speed('Instant');
  await desk.keys(ONE_LINE + REGISTER);
  await desk.sees('1 check to print');
  await desk.click('Paper');
  await expect(page.locator('#tube')).toBeHidden();
  await desk.keys('<PageUp><PageUp>');
  await expect(line(page, 'Chaz Cone')).toBeInViewport();
  await desk.keys('1');
  await expectWholeScreen(page, 7);
  await desk.click('Console');
  await expectWholeScreen(page, 8.5);
  await desk.keys('3\n\n');
  await expect(await desk.button('Both')).toHaveAttribute('aria-pressed', 'true');
});

test("the printer's lamp is green only while there is power", async ({ desk, page }) => {
  const lamp = () => page.locator('#printer-panel p').evaluate((p) => getComputedStyle(p, '::before').backgroundColor);
  const green = await lamp();
  await page.getByRole('switch', { name: 'Power' }).click();
  await expect(page.locator('#printer-panel p')).toHaveText('Off');
  expect(await lamp()).not.toBe(green);
  await page.getByRole('switch', { name: 'Power' }).click();
  await desk.sees('Payroll menu');
  expect(await lamp()).toBe(green);
});

test('clicks on a choice, a field and a command are keys, and a recording holds them', async ({ desk, page }) => {
  const click = async (...place) => page.mouse.click(...(await placeOnScreen(page, ...place)));
  await desk.click('Lessons');
  await desk.dialog.getByRole('button', { name: 'Record', exact: true }).click();
  await expect(page.locator('#lesson')).toContainText('Recording');
  await expectWholeScreen(page, 8.5);
  await page.mouse.dblclick(...(await placeOnScreen(page, 'Data entry')));
  await desk.sees('No lines yet');
  await desk.keys('9000');
  await click('Hours  .', 16);
  await desk.keys('40');
  await click('Line type', 15);
  await desk.keys('1\n');
  await desk.sees('Last line 1');
  await click('End job');
  await desk.sees('Session and batch totals');
  await desk.click('Finish');
  expect(await desk.savedText('Save as a file')).toContain(
    'keys 2<Enter>\nkeys 9000<Tab><Tab>40<FieldBack>1<Enter>\nkeys <Cmd9>',
  );
});

test('full screen keeps the caption, turns to the paper, and is stepped by a clicker', async ({ page }) => {
  const heading = page.locator('#lesson h2');
  await showStep(page, 9);
  await page.getByRole('button', { name: 'Full screen' }).click();
  await expectWholeScreen(page, 10);
  const caption = page.locator('#lesson .caption');
  await expect(caption).toBeInViewport(WHOLE);
  expect(await caption.evaluate((text) => parseInt(getComputedStyle(text).fontSize))).toBeGreaterThanOrEqual(24);

  await page.keyboard.press('PageDown');
  await expect(heading).toContainText('step 10 of');
  await expect(page.locator('.mark')).toBeVisible();
  await expect(page.locator('.mark')).toBeInViewport(WHOLE);
  expect(await paperColumns(page, 'A3542')).toMatchObject({ areInSight: true });
  expect(await axeFindings(page)).toEqual([]);
  for (const key of ['ArrowLeft', 'PageUp']) await page.keyboard.press(key);
  await expect(heading).toContainText('step 8 of');
  await expectWholeScreen(page, 10);
});

test('a click in the middle of a step shows what the step points at, and the next click goes on', async ({ page }) => {
  const heading = page.locator('#lesson h2');
  await showStep(page, 11);
  await page.getByLabel('Lesson speed').selectOption('Slow');
  await page.getByRole('button', { name: 'Full screen' }).click();
  await page.keyboard.press('PageDown');
  await expect(heading).toContainText('step 12 of');
  await page.keyboard.press('PageDown');
  await expect(page.locator('#lesson .main')).toHaveText('Play');
  await expect(heading).toContainText('step 12 of');
  await expect(line(page, '$*******104.41')).toBeInViewport(WHOLE);
  await page.keyboard.press('PageDown');
  await expect(heading).toContainText('step 13 of');
});

for (const [name, width, height] of [
  ['upright', 390, 664],
  ['on its side', 844, 390],
]) {
  test.describe(`on a phone ${name}`, () => {
    test.use({ viewport: { width, height }, hasTouch: true, isMobile: true, deviceScaleFactor: 2 });

    test('a time card is keyed by touch, and the view turns to the register and back', async ({ desk, page }) => {
      const tap = async (...names) => {
        for (const name of names)
          await page.locator('#keyboard').getByRole('button', { name, exact: true }).first().tap();
      };
      await expectWholeScreen(page, 4.3);
      await expect(page.locator('#keyboard')).toBeInViewport(WHOLE);
      await page.touchscreen.tap(...(await placeOnScreen(page, 'Data entry')));
      await desk.sees('No lines yet');
      await tap(...'9000', 'Field Advance', '1', 'Field Exit', ...'40', 'Enter', 'Cmd', '9', 'Enter');
      await tap('4', 'Enter', 'Field Advance', 'Field Advance', 'Field Advance', ...'101', 'Enter');
      await page.getByRole('button', { name: 'Finish now' }).tap();
      await expect(line(page, 'chks in batch')).toBeInViewport();
      expect(await axeFindings(page)).toEqual([]);
      await page.getByRole('button', { name: 'Console', exact: true }).tap();
      await expectWholeScreen(page, 4.3);
    });

    test('a lesson shows the paper that it speaks of, with the net pay in sight', async ({ page }) => {
      await showStep(page, 10);
      await expect(page.locator('#lesson .caption')).toBeInViewport(WHOLE);
      const netPay = line(page, '1225.76');
      await expect(netPay).toBeVisible();
      await expect(netPay).toBeInViewport();
      const { x, width: length } = await netPay.boundingBox();
      expect(x + length).toBeLessThanOrEqual(width);
      expect((await paperColumns(page, 'A3542')).pixels).toBeGreaterThan(5.4);
      await showStep(page, 13);
      await expectWholeScreen(page, 4.3);
    });
  });
}
