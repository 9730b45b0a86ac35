// What can be seen of the paper and the console, and at what size.
import { inkByColumn } from './columns.ts';
import { expect } from './desk.ts';

/** The pixels to a column of the last sheet that has this text, and whether all of its columns are in sight. */
export const paperColumns = (page, text, columns = 132) =>
  page
    .locator('#paper .printed', { hasText: text })
    .last()
    .evaluate((group, count) => {
      const { a, e } = group.getScreenCTM();
      const { left, right } = document.querySelector('#paper').getBoundingClientRect();
      return { pixels: 7.2 * a, areInSight: e >= left && e + 7.2 * a * count <= Math.min(right, innerWidth) };
    }, columns);

export async function expectOnColumns(page, part) {
  const judged = async () => {
    const screenshot = (await page.screenshot()).toString('base64');
    const { characters, astray } = await page.evaluate(`(${inkByColumn})("${screenshot}", "${part}")`);
    return { isInSight: characters > 60, astray };
  };
  await expect.poll(judged).toEqual({ isInSight: true, astray: [] });
}

/** All 24 rows of 80, at so many pixels to a column or more, in a page that does not scroll. */
export async function expectWholeScreen(page, pixels) {
  const screen = page.locator('.xterm-screen');
  await expect(screen).toBeVisible();
  await expect(screen).toBeInViewport({ ratio: 0.999 });
  await expect.poll(async () => (await screen.boundingBox()).width / 80).toBeGreaterThanOrEqual(pixels);
  const { width, height } = page.viewportSize();
  const size = () => [document.documentElement.scrollWidth, document.documentElement.scrollHeight];
  expect(await page.evaluate(size)).toEqual([width, height]);
}

/** The middle of some text on the screen, or of the cell so many columns after its start. */
export async function placeOnScreen(page, text, after = text.length / 2) {
  const lines = (await page.locator('#screen-text').textContent()).split('\n');
  const row = lines.findIndex((line) => line.includes(text));
  const { x, y, width, height } = await page.locator('.xterm-screen').boundingBox();
  return [x + ((lines[row].indexOf(text) + after + 0.5) * width) / 80, y + ((row + 0.5) * height) / 24];
}

/** Opens a step of a lesson, and waits for its end. */
export async function showStep(page, step, lesson = 'pay-run') {
  await page.goto(`./#lesson=${lesson}&step=${step}`);
  await expect(page.locator('#lesson h2')).toContainText(`step ${step} of`);
  await page.getByLabel('Lesson speed').selectOption('Very fast');
  await expect(page.getByRole('button', { name: 'Play', exact: true })).toBeVisible();
}
