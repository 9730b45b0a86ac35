import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { datamasterIn, newFolder } from '../support/command-line.ts';
import { Desk, MENU, ONE_LINE, REGISTER, expect, test } from './desk.ts';

const card = (page) => page.locator('#lesson');

test("the invitation plays a pay run, and the visitor's own diskettes are as they were", async ({ desk, page }) => {
  await desk.keys(ONE_LINE);
  await desk.click('Show me a pay run');
  await expect(card(page)).toContainText('The weekly pay run: step 1 of');
  await expect(page.locator('.pointer')).toBeVisible();
  await page.getByLabel('Lesson speed').selectOption('Very fast');
  await expect(card(page)).toContainText('That is the end of this lesson');
  await desk.sees('Batch 2: no lines yet');
  await desk.click('Leave');
  await desk.sees('Batch 1: 1 line, session 1');
  await desk.reload();
  await desk.sees('Batch 1: 1 line, session 1');
  await expect(page.locator('#invitation')).toBeVisible();
});

/** What is wrong with where the pointer is, if anything. */
function pointerFault() {
  const pointer = document.querySelector('.pointer, #paper .mark');
  if (!pointer) return 'there is none';
  const { x, width, top, bottom, height } = pointer.getBoundingClientRect();
  const isOnPaper = pointer.matches('.mark');
  const rowHeight = isOnPaper ? 12 * pointer.getScreenCTM().d : pointer.parentElement.clientHeight / 24;
  if (height > rowHeight + 0.5) return 'it cuts through other rows';
  const flap = pointer.closest('.sheet')?.querySelector('.flap')?.getBoundingClientRect();
  // What is on a folded sheet's flap is drawn there as if the paper had not been scrolled.
  const unscrolled = x + document.querySelector('#paper').scrollLeft;
  const left = flap && unscrolled < flap.right - 4 ? unscrolled : x;
  const right = left + width;
  if (flap && left < flap.right - 4 && (left !== unscrolled || right > flap.right + 4))
    return 'it is partly under the fold';
  const frame = document.querySelector(isOnPaper ? '#paper' : '#tube');
  const corners = [left + 4, right - 4].flatMap((across) =>
    [top + 2, bottom - 2].map((y) => document.elementFromPoint(across, y)),
  );
  return corners.every((corner) => frame.contains(corner)) ? '' : 'it is out of sight';
}

const LESSONS = readdirSync('roms-free-assets/lessons').filter((name) => name.endsWith('.keys'));
for (const [device, viewport] of Object.entries({
  laptop: { width: 1366, height: 768 },
  phone: { width: 390, height: 844 },
})) {
  for (const name of LESSONS) {
    test(`${name} steps to its end on a ${device}, with every pointer in sight`, async ({ page }) => {
      await page.setViewportSize(viewport);
      await page.goto(`./#lesson=${name.replace('.keys', '')}`);
      await page.getByRole('button', { name: 'Pause' }).click();
      await page.getByLabel('Lesson speed').selectOption('Very fast');
      const steps = Number(/of (\d+)$/.exec(await card(page).locator('h2').textContent())[1]);
      for (let step = 1; step <= steps; step++) {
        await page.getByRole('button', { name: 'Step', exact: true }).click();
        await expect(card(page).locator('h2')).toContainText(`step ${step} of`);
        await expect(card(page).locator('.main')).toHaveText(/Play|Again/);
        await expect.poll(() => page.evaluate(pointerFault), `step ${step}`).toBe('');
      }
      await expect(card(page)).toContainText('That is the end of this lesson');
      await expect(page.getByRole('alert')).toHaveCount(0);
    });
  }
}

test('a link opens a step; Step, Back and "You try" go from there', async ({ page }) => {
  const desk = await new Desk(page).open('./#lesson=pay-run&step=3', 'Frederick A. Collins');
  await page.getByLabel('Lesson speed').selectOption('Very fast');
  await expect(page.getByRole('button', { name: 'Play', exact: true })).toBeVisible();
  await desk.click('Step');
  await desk.sees('Last line 3');
  await expect(card(page)).toContainText('step 4 of');
  await desk.click('Back');
  await desk.sees(/No lines yet[^]*Frederick A. Collins/);
  await expect(page.getByRole('button', { name: 'Play', exact: true })).toBeVisible();

  await desk.click('You try');
  await expect(card(page)).toContainText('Your turn: press Enter');
  await desk.keys('x');
  await expect(card(page)).toContainText('That was "x". Press Enter.');
  await desk.keys('\n9000\t1\t40\n');
  await desk.sees('Last line 2');
});

test('a recording is saved as a script that the command line replays, and shared as a link', async ({
  desk,
  page,
  context,
}) => {
  await desk.click('Lessons');
  await desk.dialog.getByRole('button', { name: 'Record' }).click();
  for (const [caption, keys] of [
    ['One time card', ONE_LINE],
    ['The register', REGISTER],
  ]) {
    await page.getByLabel('Caption for the next step').fill(caption);
    await desk.keys(`\n${keys}`);
  }
  await desk.sees('1 check to print');
  const register = await desk.savedText();
  await desk.click('Finish');
  const script = await desk.savedText('Save as a file');
  expect(script).toContain('say One time card\nkeys 2<Enter>\nkeys 9000<Tab>1<Tab>40<Enter>\n');

  const folder = newFolder();
  writeFileSync(join(folder, 'mine.keys'), script);
  expect(datamasterIn(folder, ['play', 'mine.keys']).stdout).toBe(register);
  rmSync(folder, { recursive: true });

  await desk.click('Make a link');
  const pupil = await new Desk(await context.newPage()).open(
    `${await desk.dialog.getByLabel('Link').inputValue()}&step=2`,
    '1 check to print',
  );
  expect(await pupil.savedText()).toBe(register);
});

test("a sample's link and a framed page get scratch diskettes, and store nothing", async ({ page, site }) => {
  await new Desk(page).open('./#sample=midwest', 'Midwest Manufacturing Co.');
  await expect(page.locator('#saved')).toHaveText('Scratch diskettes');
  await page.route('**/class.html', (route) =>
    route.fulfill({ contentType: 'text/html', body: `<iframe src="${site}" width="1200" height="700"></iframe>` }),
  );
  await page.goto('./class.html');
  const frame = page.frameLocator('iframe');
  await expect(frame.locator('#screen-text')).toContainText(MENU);
  await expect(frame.locator('#saved')).toHaveText('Scratch diskettes');
  await expect(frame.getByRole('navigation')).toBeHidden();
  expect(await page.evaluate(() => indexedDB.databases())).toEqual([]);
});

test('a damaged link says so, over a machine that works', async ({ page }) => {
  await new Desk(page).open('./#script=AAAA-broken');
  await expect(page.getByRole('alert')).toContainText('K700');
});
