// From a key's time stamp to the end of the main thread's work on the first frame that shows it. That includes
// the wait for a frame, which no page can avoid, so the measure is a bare xterm.js in the same browser.
import { setTimeout as sleep } from 'node:timers/promises';
import { ONE_LINE, REGISTER, expect, test } from '../test/browser/desk.ts';
import { median, percentile, verdict } from './figures.js';

const KEYS = 300;
/** Milliseconds, as a quick typist holds a key. */
const HELD = 40;
const MOST_OVER_BARE = 4;
const XTERM = 'node_modules/@xterm/xterm';

function watchKeys() {
  window.delays = [];
  const rows = document.querySelector('.xterm-rows');
  let [pressed, drawn, shown] = [[], [], rows.textContent];
  addEventListener('keydown', ({ timeStamp }) => pressed.push(timeStamp), { capture: true });

  // A change of size is reported as its frame is laid out, and a message posted then arrives after the painting.
  const probe = document.body.appendChild(Object.assign(document.createElement('div'), { style: 'position: fixed' }));
  new MutationObserver(() => {
    if (rows.textContent === shown) return;
    [pressed, drawn, shown] = [[], [...drawn, ...pressed], rows.textContent];
    probe.style.height = probe.style.height === '1px' ? '2px' : '1px';
  }).observe(rows, { childList: true, characterData: true, subtree: true });
  new ResizeObserver(() => {
    const [channel, keys] = [new MessageChannel(), drawn.splice(0)];
    channel.port1.onmessage = () => window.delays.push(...keys.map((at) => performance.now() - at));
    channel.port2.postMessage(undefined);
  }).observe(probe);
}

async function keyToPaint(page) {
  await page.evaluate(watchKeys);
  for (let index = 0; index < KEYS; index++) {
    await page.keyboard.press(index % 8 < 4 ? String(1 + (index % 4)) : 'Backspace', { delay: HELD });
    // Uneven, so that the keys fall all over the frame.
    await sleep(35 + ((index * 7) % 17));
  }
  const delays = await page.evaluate(() => window.delays);
  expect(delays).toHaveLength(KEYS);
  return { middle: median(delays), most: percentile(delays, 95) };
}

/** Its defaults, on an empty page, echoing each key. */
async function bareTerminal(context) {
  const page = await context.newPage();
  await page.addStyleTag({ path: `${XTERM}/css/xterm.css` });
  await page.addScriptTag({ path: `${XTERM}/lib/xterm.js` });
  await page.evaluate(() => {
    const terminal = new window.Terminal({ cols: 80, rows: 24 });
    terminal.open(document.body);
    terminal.onData((text) => terminal.write(text === '\x7f' ? '\b \b' : text));
    terminal.focus();
  });
  const delays = await keyToPaint(page);
  await page.close();
  return delays;
}

/** The bare one goes first, while the desk is idle, so that our printing cannot slow it. */
async function compare(desk, context, name, prepare) {
  const bare = await bareTerminal(context);
  await prepare?.();
  await desk.keys('2\n');
  await desk.sees('Payroll data entry');
  const ours = await keyToPaint(desk.page);
  const figures = ({ middle, most }) => `median ${middle.toFixed(1)} ms, 95% ${most.toFixed(1)} ms`;
  verdict(ours.most <= bare.most + MOST_OVER_BARE, `key to paint ${name}: ${figures(ours)}; bare: ${figures(bare)}`);
}

test('key to paint', ({ desk, context }) => compare(desk, context, 'at rest'));

test('key to paint while printing', async ({ desk, context, page }) => {
  await compare(desk, context, 'while printing', async () => {
    await desk.keys(ONE_LINE + REGISTER);
    await desk.sees('1 check to print');
  });
  await expect(page.locator('#printer-panel')).toContainText('Printing', { timeout: 100 });
});
