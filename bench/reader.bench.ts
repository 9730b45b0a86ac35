// The longest task of the page's main thread, from the browser's trace, over a report of 1,000 pages.
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from '../test/browser/desk.ts';
import { masterData, yearOfSteps } from './company.js';
import { verdict } from './figures.js';

async function longestTask({ page }, work) {
  const browser = page.context().browser();
  await browser.startTracing(page, { categories: ['toplevel', 'blink.user_timing'] });
  await page.evaluate(() => performance.mark('main thread'));
  await work();
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  const main = traceEvents.find(({ name }) => name === 'main thread');
  const tasks = traceEvents.filter(({ pid, tid, dur }) => pid === main.pid && tid === main.tid && dur);
  expect(tasks.length).toBeGreaterThan(0);
  return tasks.reduce((most, { dur }) => Math.max(most, dur), 0) / 1000;
}

async function runOnBench(desk, job) {
  await desk.drop([{ name: 'job.json', bytes: JSON.stringify(job) }]);
}

test('scrolling', async ({ desk, page }) => {
  await runOnBench(desk, { ...masterData(5000), steps: yearOfSteps(5000, 1).slice(0, 3) });
  await desk.click('Read: 001-register.txt');
  const pages = parseInt(await desk.dialog.getByRole('status').textContent());
  expect(pages).toBeGreaterThanOrEqual(1000);
  const reader = desk.dialog.getByRole('group', { name: 'Pages' });
  await reader.hover();
  const height = await reader.evaluate((box) => box.scrollHeight);
  const longest = await longestTask(desk, async () => {
    // As with a wheel, then as with the scroll bar, where every frame has new pages.
    for (const step of [...Array(200).fill(120), ...Array(200).fill(height / 200)]) {
      await page.mouse.wheel(0, step);
      await sleep(20);
    }
    await expect(reader.getByRole('group', { name: `Register, page ${pages}` })).toBeVisible();
  });
  verdict(longest <= 50, `scrolling ${pages} pages: the longest task took ${longest.toFixed(0)} ms`);
});

test('a long job', async ({ desk, page }) => {
  await runOnBench(desk, { ...masterData(200), steps: yearOfSteps(200) });
  await page.waitForFunction(() => document.querySelector('progress[value]')?.value > 0);
  const longest = await longestTask(desk, () => expect(desk.dialog).toContainText(/Done: \d+ printouts/));
  console.log(`a year for 200 employees on the bench: the page's longest task took ${longest.toFixed(0)} ms`);
});
