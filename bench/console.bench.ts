// From a key's time stamp to the end of the main thread's work on the first frame that shows it.
import { setTimeout as sleep } from 'node:timers/promises';
import { ONE_LINE, REGISTER, expect, test } from '../test/browser/desk.ts';
import { median, percentile, verdict } from './figures.js';

const KEYS = 300;
/** Milliseconds, as a quick typist holds a key. */
const HELD = 40;

function watchKeys() {
  window.delays = [];
  const rows = document.querySelector('.xterm-rows');
  const observe = (node, callback) =>
    new MutationObserver(callback).observe(node, { childList: true, characterData: true, subtree: true });
  let [pressed, drawn, shown] = [[], [], rows.textContent];
  addEventListener('keydown', ({ timeStamp }) => pressed.push({ at: timeStamp }), { capture: true });
  observe(document.querySelector('#screen-text'), () => pressed.forEach((key) => (key.answeredAt = performance.now())));

  // A change of size is reported as its frame is laid out, and a message posted then arrives after the painting.
  const probe = document.body.appendChild(Object.assign(document.createElement('div'), { style: 'position: fixed' }));
  observe(rows, () => {
    if (rows.textContent === shown) return;
    [pressed, drawn, shown] = [[], [...drawn, ...pressed], rows.textContent];
    probe.style.height = probe.style.height === '1px' ? '2px' : '1px';
  });
  new ResizeObserver(() => {
    const [channel, keys, frameAt] = [new MessageChannel(), drawn.splice(0), document.timeline.currentTime];
    channel.port1.onmessage = () => {
      for (const { at, answeredAt } of keys) {
        const whole = performance.now() - at;
        window.delays.push({ whole, work: whole - Math.max(0, frameAt - answeredAt) });
      }
    };
    channel.port2.postMessage(undefined);
  }).observe(probe);
}

async function keyToPaint(desk, name) {
  await desk.keys('2\n');
  await desk.sees('Payroll data entry');
  await desk.page.evaluate(watchKeys);
  for (let index = 0; index < KEYS; index++) {
    await desk.page.keyboard.press(index % 8 < 4 ? String(1 + (index % 4)) : 'Backspace', { delay: HELD });
    // Uneven, so that the keys fall all over the frame.
    await sleep(35 + ((index * 7) % 17));
  }
  const delays = await desk.page.evaluate(() => window.delays);
  expect(delays).toHaveLength(KEYS);
  for (const [part, what] of [
    ['work', 'less the wait for the next 60 Hz frame'],
    ['whole', 'with that wait'],
  ]) {
    const values = delays.map((delay) => delay[part]);
    const [middle, most] = [median(values), percentile(values, 95)];
    verdict(most <= 16, `key to paint ${name}, ${what}: median ${middle.toFixed(1)} ms, 95% ${most.toFixed(1)} ms`);
  }
}

test('key to paint', ({ desk }) => keyToPaint(desk, 'at rest'));

test('key to paint while printing', async ({ desk, page }) => {
  await desk.keys(ONE_LINE + REGISTER);
  await desk.sees('1 check to print');
  await keyToPaint(desk, 'while printing');
  await expect(page.locator('#printer-panel')).toContainText('Printing', { timeout: 100 });
});
