import { gzipSync } from 'node:zlib';
import { Desk, MENU } from './desk.ts';

export const MOST_FIRST_LOAD = 200_000;

/** The menu's text is put in the page as the machine begins to wait for a key. */
function noteMenu(menu) {
  new MutationObserver(() => {
    if (document.querySelector('#screen-text')?.textContent.includes(menu)) window.menuUpAt ??= performance.now();
  }).observe(document, { childList: true, characterData: true, subtree: true });
}

const askedForAfterMenu = () =>
  performance
    .getEntriesByType('resource')
    .filter(({ name, startTime }) => startTime > window.menuUpAt && !name.endsWith('.woff2'))
    .map(({ name }) => name);

/**
 * The gzipped bytes of a first visit. `first` is all that it asks for until its menu takes keys, and both fonts.
 * `after` is what follows, until the time cards are on the desk.
 */
export async function firstLoad(page, site) {
  await page.addInitScript(noteMenu, MENU);
  const responses = [];
  page.on('response', (response) => responses.push(response));
  await new Desk(page).open(site);
  await page.locator('.run-sheet').waitFor({ state: 'attached' });
  await page.evaluate(() => Promise.all([...document.fonts].map((font) => font.load())));
  await Promise.all(responses.map((response) => response.finished()));
  const later = await page.evaluate(askedForAfterMenu);
  const bytes = { first: 0, after: 0 };
  for (const response of responses)
    bytes[later.includes(response.url()) ? 'after' : 'first'] += gzipSync(await response.body()).length;
  return bytes;
}
