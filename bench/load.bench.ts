// A first visit: nothing cached and nothing stored.
import { setTimeout as sleep } from 'node:timers/promises';
import { MENU, test } from '../test/browser/desk.ts';
import { MOST_FIRST_LOAD, firstLoad } from '../test/browser/first-load.ts';
import { median, verdict } from './figures.js';

const VISITS = 5;
/** Each visit needs a new window, and the browser is busy with that for a while. */
const STARTS = [
  ['in an open window', 1500],
  ['in a window that is still opening', 0],
];

/** Skips the power-on test as soon as it shows, and notes when the menu does. */
function skipToMenu(menu) {
  let skipped = false;
  new MutationObserver(() => {
    if (document.querySelector('.xterm-rows')?.textContent.includes(menu)) window.menuAt ??= performance.now();
    if (skipped || !document.querySelector('#narration')?.textContent.includes('Power-on test')) return;
    skipped = true;
    document.querySelector('#terminal textarea').dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter' }));
  }).observe(document, { childList: true, subtree: true });
}

async function visit(browser, site, settling) {
  const context = await browser.newContext();
  const page = await context.newPage();
  await page.addInitScript(skipToMenu, MENU);
  await sleep(settling);
  await page.goto(site);
  const menuAt = await (await page.waitForFunction(() => window.menuAt, null, { polling: 200 })).jsonValue();
  await context.close();
  return menuAt;
}

test('first load', async ({ browser, page, site }) => {
  console.log(`Chromium ${browser.version()}`);
  const { first, after } = await firstLoad(page, site);
  await page.close();
  verdict(first <= MOST_FIRST_LOAD, `first load ${(first / 1000).toFixed(0)} kB gzipped, with both fonts`);
  console.log(`then ${(after / 1000).toFixed(0)} kB for the time cards`);

  for (const [where, settling] of STARTS) {
    const times = [];
    while (times.length < VISITS) times.push(await visit(browser, site, settling));
    verdict(median(times) <= 1000, `the menu after ${median(times).toFixed(0)} ms, ${where}`);
  }
});
