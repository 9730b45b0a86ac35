// The site on a trainer's own server, where one release takes the place of another.
import { once } from 'node:events';
import { cpSync, readFileSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import sirv from 'sirv';
import { generateSW } from 'workbox-build';
import { newFolder } from '../support/command-line.ts';
import { Desk, ONE_LINE, expect, test as base } from './desk.ts';

const HANDOUT = '<!doctype html><link rel="icon" href="data:,"><h1>Week 3</h1>';

/** The built site as another release would be: every script has another name. */
function publish(folder, release) {
  rmSync(folder, { recursive: true });
  cpSync('dist/site', folder, { recursive: true });
  const scripts = readdirSync(join(folder, 'assets')).filter((name) => name.endsWith('.js'));
  const renamed = (name) => name.replace(/\.js$/, `-${release}.js`);
  for (const file of ['index.html', 'sw.js', ...scripts.map((name) => `assets/${name}`)]) {
    const text = scripts.reduce(
      (all, name) => all.replaceAll(name, renamed(name)),
      readFileSync(join(folder, file), 'utf8'),
    );
    writeFileSync(join(folder, file), file === 'sw.js' ? text.replace(/"revision":"/g, `$&${release}`) : text);
  }
  for (const name of scripts) renameSync(join(folder, 'assets', name), join(folder, 'assets', renamed(name)));
  writeFileSync(join(folder, 'handout.html'), HANDOUT);
}

const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  async host({}, use) {
    const folder = newFolder();
    publish(folder, 'first');
    const server = createServer(sirv(folder, { dev: true })).listen(0, '127.0.0.1');
    await once(server, 'listening');
    await use({ folder, address: `http://localhost:${server.address().port}/` });
    server.close();
    server.closeAllConnections();
    rmSync(folder, { recursive: true });
  },
});

async function visit(page, { address }) {
  const desk = await new Desk(page).open(address);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  return desk;
}
const releaseIn = (page) => page.locator('script[type=module]').getAttribute('src');
const comeBackTo = (page) => page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));

test('the worker answers for its own files, and leaves the rest of the folder alone', async ({
  page,
  host,
  context,
}) => {
  await visit(page, host);
  expect((await page.goto(`${host.address}handout.html`)).fromServiceWorker()).toBe(false);
  await expect(page.getByRole('heading')).toHaveText('Week 3');
  expect(await page.evaluate(async () => (await fetch('licenses.md')).text())).toMatch(/^# Licences/);
  await context.setOffline(true);
  await new Desk(page).open(`${host.address}?sample=midwest`, 'Midwest Manufacturing');
});

test('a new release is offered, the open tab goes on working, and the reload loses nothing', async ({ page, host }) => {
  const desk = await visit(page, host);
  await desk.keys(ONE_LINE);
  await desk.sees('1 line, session 1');
  publish(host.folder, 'second');
  await comeBackTo(page);
  await expect(page.getByRole('alert')).toContainText('A new release is ready');
  await desk.click('Keys and help');
  await expect(desk.dialog).toBeVisible();
  await desk.close();

  await Promise.all([page.waitForEvent('load'), desk.click('Reload')]);
  await desk.sees('1 line, session 1');
  expect(await releaseIn(page)).toMatch(/-second\.js$/);
});

test("release 0.1.0's worker gives way while its tab is still open", async ({ page, host, context }) => {
  await generateSW({
    globDirectory: host.folder,
    globPatterns: ['index.html', 'assets/*'],
    swDest: join(host.folder, 'sw.js'),
    dontCacheBustURLsMatching: /^assets/,
    maximumFileSizeToCacheInBytes: 8_000_000,
    navigateFallback: 'index.html',
    inlineWorkboxRuntime: true,
    clientsClaim: true,
    mode: 'development',
    sourcemap: false,
  });
  const desk = await visit(page, host);
  publish(host.folder, 'second');
  const takenOver = page.evaluate(
    () => new Promise((done) => (navigator.serviceWorker.oncontrollerchange = () => done(true))),
  );
  await comeBackTo(page);
  await takenOver;
  await desk.click('Keys and help');
  await expect(desk.dialog).toBeVisible();

  const other = await context.newPage();
  await other.goto(`${host.address}handout.html`);
  await expect(other.getByRole('heading')).toHaveText('Week 3');
  await page.close();
  await new Desk(other).open(host.address);
  expect(await releaseIn(other)).toMatch(/-second\.js$/);
});

test.describe('with no worker', () => {
  test.use({ serviceWorkers: 'block', expectedComplaint: /404/ });

  test('a part that is gone gets the offer of a reload, which mends it', async ({ page, host }) => {
    const desk = await new Desk(page).open(host.address);
    publish(host.folder, 'second');
    await desk.click('Keys and help');
    await expect(page.getByRole('alert')).toContainText('A part of the page could not be loaded');
    await comeBackTo(page);
    await expect(page.getByRole('alert')).toContainText('A new release is ready');
    await Promise.all([page.waitForEvent('load'), desk.click('Reload')]);
    await desk.click('Keys and help');
    await expect(desk.dialog).toBeVisible();
  });
});
