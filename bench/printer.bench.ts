// The paper's pace against the timing model, by the page's own clock.
import { setTimeout as sleep } from 'node:timers/promises';
import { STOCK_PAPER } from '../src/printer5322/printout.ts';
import { printingTime } from '../src/printer5322/timing.ts';
import { ONE_LINE, REGISTER, expect, test } from '../test/browser/desk.ts';
import { verdict } from './figures.js';

const SPELL = 15_000;
const isWithinOnePercent = (measured, wanted) => Math.abs(measured / wanted - 1) <= 0.01;

/** Notes when the printer's light goes on and off, and the longest wait for a frame in between. */
function watchPrinter() {
  const status = document.querySelector('#printer-panel p');
  const watch = (window.watch = { longestGap: 0 });
  new MutationObserver(() => {
    if (status.textContent.startsWith('Printing')) watch.began ??= performance.now();
    else if (watch.began) watch.ended ??= performance.now();
  }).observe(status, { childList: true, characterData: true, subtree: true });
  let last = performance.now();
  const frame = () => {
    watch.longestGap = Math.max(watch.longestGap, performance.now() - last);
    last = performance.now();
    requestAnimationFrame(frame);
  };
  frame();
}

async function pace(desk, speed, name, meanwhile) {
  const { page } = desk;
  await desk.speed(speed === 80 ? '5241: 80 cps' : '5242: 160 cps');
  await page.evaluate(watchPrinter);
  await desk.keys(ONE_LINE + REGISTER);
  await sleep(3000);
  await meanwhile?.();
  await page.waitForFunction(() => window.watch.ended, null, { polling: 500, timeout: 0 });
  const { began, ended, longestGap } = await page.evaluate(() => window.watch);
  const pages = (await desk.savedText()).split('\f').map((text) => text.trimEnd().split('\n'));
  const [measured, model] = [ended - began, printingTime(STOCK_PAPER, pages, speed)];
  verdict(
    isWithinOnePercent(measured, model),
    `a register at ${speed} cps ${name}: ${(measured / 1000).toFixed(2)} s, model ${(model / 1000).toFixed(2)} s`,
  );
  return longestGap;
}

test('pace in sight', ({ desk }) => pace(desk, 160, 'in sight'));

// A headless tab is never hidden. Stopping the page is harsher than hiding it: it gets no frame and no timer at all.
test('pace across a spell with the page stopped', async ({ desk, page, context }) => {
  const session = await context.newCDPSession(page);
  const longestGap = await pace(desk, 80, `with the page stopped for ${SPELL / 1000} s`, async () => {
    await session.send('Debugger.enable');
    await session.send('Debugger.pause');
    await sleep(SPELL);
    await session.send('Debugger.disable');
  });
  expect(longestGap).toBeGreaterThan(SPELL * 0.9);
});

test('a solid line', async ({ desk, page }) => {
  await desk.keys('<F9>');
  await desk.sees('READY INPUT');
  await desk.keys('#'.repeat(76));
  await page.evaluate(() => {
    const paper = document.querySelector('#paper');
    window.struck = new Map();
    new MutationObserver(() => {
      const count = paper.textContent.split('#').length - 1;
      if (count > 0 && !window.struck.has(count)) window.struck.set(count, performance.now());
    }).observe(paper, { childList: true, characterData: true, subtree: true });
  });
  await desk.keys('<Control+Enter>=');
  await page.waitForFunction(() => window.struck.has(76), null, { polling: 500 });
  // The last sample is left out, since the line may have been complete for part of a frame.
  const samples = (await page.evaluate(() => [...window.struck])).slice(0, -1);
  const mean = (value) => samples.reduce((sum, sample) => sum + value(sample), 0) / samples.length;
  const [count, time] = [mean(([each]) => each), mean(([, at]) => at)];
  const cps = (1000 * mean(([each, at]) => (each - count) * (at - time))) / mean(([, at]) => (at - time) ** 2);
  verdict(isWithinOnePercent(cps, 80), `a solid line at ${cps.toFixed(1)} cps`);
});
