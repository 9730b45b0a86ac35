import { MENU, expect, test } from './desk.ts';
import { MOST_FIRST_LOAD, firstLoad } from './first-load.ts';

const MOST_FOR_CARDS = 25_000;

test('the first load keeps to its size, and the rest is not fetched before the menu is up', async ({ page, site }) => {
  await page.addInitScript(() => {
    const { register } = ServiceWorkerContainer.prototype;
    ServiceWorkerContainer.prototype.register = function (...given) {
      window.screenThen = document.querySelector('#screen-text').textContent;
      return register.apply(this, given);
    };
  });
  const { first, after } = await firstLoad(page, site);
  expect(first).toBeLessThanOrEqual(MOST_FIRST_LOAD);
  expect(after).toBeLessThanOrEqual(MOST_FOR_CARDS);
  await expect.poll(() => page.evaluate(() => window.screenThen)).toContain(MENU);
});
