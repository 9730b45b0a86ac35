import { Desk, MENU, ONE_LINE, REGISTER, expect, test } from './desk.ts';

const rows = (page) => page.locator('.xterm-rows > div');

test('the keyboard unfolds and stays so, has 83 keys, and Shift stays down for one', async ({ desk, page }) => {
  await expect(page.locator('#keyboard')).toBeHidden();
  await desk.click('Keyboard');
  await desk.reload();
  await expect(page.locator('#keyboard')).toBeInViewport({ ratio: 0.99 });
  await expect(page.locator('#keyboard button')).toHaveCount(83);
  await desk.keys('1\n');
  for (const name of ['Shift', 'A', 'B'])
    await page.locator('#keyboard').getByRole('button', { name, exact: true }).first().click();
  await desk.sees('short name . Ab');
});

test("the machine's keys, on a PC keyboard", async ({ desk }) => {
  await desk.keys('2\n16000<Home><Delete><Insert>2<End><Backspace>0\t1\t405<ArrowLeft><Shift+Enter><Shift+Tab>');
  await desk.sees(/no\. \. 26000[^]*Hours[ .]+40 [^]*Hours and hundredths/);
  await desk.keys('\n');
  await desk.sees('Employee 26000 is not on file');
  await desk.keys('<Escape><Shift+Backspace>9000<Control+Enter>i25000\n');
  await desk.sees('Timothy P. Glinski');
  await desk.keys('<Control+Enter>=');
  await expect(desk.paper).toContainText('Inquire into employee information');
  await desk.keys('<F9><Control+Enter>h\n');
  await desk.sees(/No lines yet[^]*HOLD/);
  await desk.keys('<Control+Enter>h');
  await desk.sees('Last employee 9000');
  await desk.keys('<F8><Control+Enter>9\n');
  await desk.sees(MENU);
});

test('text is taken by character, whatever key or composition gave it', async ({ desk, page }) => {
  await desk.keys('1\n');
  await desk.sees('short name');
  await page.keyboard.insertText('é');
  await page.locator('.xterm-helper-textarea').dispatchEvent('keydown', { key: 'z', code: 'KeyY', keyCode: 90 });
  await desk.sees('short name . éz');
});

test('a paste feeds the fields, and the screen can be copied', async ({ desk, page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate(() => navigator.clipboard.writeText('9000\t1\t40\r\n16000\t1\t38.5\r\n'));
  await desk.keys('2\n');
  await desk.sees('No lines yet');
  await desk.keys('<ControlOrMeta+v>');
  await desk.sees('Last line 2');
  const { x, y, width, height } = await rows(page).nth(1).boundingBox();
  await page.mouse.click(x + width / 2, y + height / 2, { clickCount: 3 });
  await desk.keys('<ControlOrMeta+c>');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain('Payroll data entry');
});

test('highlight, underline, reverse and blink each look different from plain text', async ({ desk, page }) => {
  await desk.keys('99\n');
  await desk.sees('A0');
  const styleOf = (row, text) =>
    rows(page)
      .nth(row)
      .locator('span', { hasText: text })
      .first()
      .evaluate((span) => {
        const { color, backgroundColor, textDecorationLine, animationName } = getComputedStyle(span);
        return { color, backgroundColor, textDecorationLine, animationName };
      });
  const plain = await styleOf(3, 'The pay run');
  expect((await styleOf(1, MENU)).color).not.toBe(plain.color);
  expect((await styleOf(16, '9')).textDecorationLine).toBe('underline');
  expect((await styleOf(20, 'A0')).backgroundColor).not.toBe(plain.backgroundColor);
  expect((await styleOf(23, 'A0')).animationName).not.toBe(plain.animationName);
});

test('a key skips the power-on test, and is not taken for a selection', async ({ page }) => {
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  const desk = new Desk(page);
  await page.goto('./');
  await expect(
    async () => (await page.clock.runFor(20), await expect(desk.screen).toContainText('01', { timeout: 100 })),
  ).toPass();
  await desk.keys('x');
  await page.clock.runFor(100);
  await desk.sees(/Payroll menu[^]*Selection \. *\n/);
});

test('glow can be turned off for good', async ({ desk, page }) => {
  const glow = () => page.locator('.xterm-rows').evaluate((text) => getComputedStyle(text).textShadow);
  expect(await glow()).not.toBe('none');
  await desk.click('Glow');
  await desk.reload();
  expect(await glow()).toBe('none');
});

test('nothing sounds before the first gesture, or when the sound is off', async ({ page }) => {
  await page.addInitScript(() => {
    window.sounds = 0;
    const { start } = AudioScheduledSourceNode.prototype;
    AudioScheduledSourceNode.prototype.start = function () {
      window.sounds++;
      start.call(this);
    };
  });
  const desk = await new Desk(page).open();
  const sounds = () => page.evaluate(() => window.sounds);
  expect(await sounds()).toBe(0);
  await desk.keys('99');
  await page.waitForFunction(() => window.sounds > 0);
  const before = await sounds();
  await expect.poll(async () => (await desk.keys('\n'), sounds())).toBeGreaterThan(before);

  await desk.click('Sound');
  const muted = await sounds();
  await desk.keys(`\n<Shift+Backspace>${ONE_LINE}${REGISTER}`);
  await expect(desk.paper).toContainText('Batch - 1');
  expect(await sounds()).toBe(muted);
});

test('the cursor blinks, with no animation to keep the page busy', async ({ desk, page }) => {
  await desk.keys('1');
  const cursor = page.locator('.xterm-cursor');
  const isDark = () => cursor.evaluate((cell) => getComputedStyle(cell).borderBottomColor === 'rgba(0, 0, 0, 0)');
  for (const wanted of [true, false, true]) await expect.poll(isDark, { intervals: [100] }).toBe(wanted);
  expect(await cursor.evaluate((cell) => cell.getAnimations().length)).toBe(0);
});
