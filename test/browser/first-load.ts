import { gzipSync } from 'node:zlib';
import { Desk } from './desk.ts';

export const MOST_FIRST_LOAD = 200_000;

/** The gzipped bytes of all that a first visit asks for until its menu takes keys, and of both fonts. */
export async function firstLoad(page, site) {
  // The sample's time cards are fetched just after that, and would be counted or not by chance.
  await page.addInitScript(() => localStorage.setItem('datamaster-settings', '{"cardsPutAway":true}'));
  const bodies = [];
  page.on('response', (response) => bodies.push(response.body()));
  await new Desk(page).open(site);
  await page.evaluate(() => Promise.all([...document.fonts].map((font) => font.load())));
  return (await Promise.all(bodies)).reduce((sum, body) => sum + gzipSync(body).length, 0);
}
