// A first visit: nothing cached, nothing stored, and the sample diskettes still to be made.
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { MENU, test } from '../test/browser/desk.ts';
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

async function visit(browser, site, { onResponse, settling = 0 }) {
  const context = await browser.newContext();
  const page = await context.newPage();
  if (onResponse) page.on('response', onResponse);
  await page.addInitScript(skipToMenu, MENU);
  await sleep(settling);
  await page.goto(site);
  const menuAt = await (await page.waitForFunction(() => window.menuAt, null, { polling: 200 })).jsonValue();
  // The printer's face is not fetched until it is needed.
  await page.evaluate(() => Promise.all([...document.fonts].map((font) => font.load())));
  return { context, menuAt };
}

test('first load', async ({ browser, site }) => {
  console.log(`Chromium ${browser.version()}`);
  const bodies = [];
  const { context } = await visit(browser, site, { onResponse: (response) => bodies.push(response.body()) });
  const bytes = (await Promise.all(bodies)).reduce((sum, body) => sum + gzipSync(body).length, 0);
  await context.close();
  verdict(bytes <= 250_000, `first load ${(bytes / 1000).toFixed(0)} kB gzipped, with both fonts`);

  for (const [where, settling] of STARTS) {
    const times = [];
    while (times.length < VISITS) {
      const { context, menuAt } = await visit(browser, site, { settling });
      times.push(menuAt);
      await context.close();
    }
    verdict(median(times) <= 1000, `the menu after ${median(times).toFixed(0)} ms, ${where}`);
  }
});
