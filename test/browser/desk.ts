// The built page, served by `datamaster serve`, and a person at it.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { test as base, expect } from '@playwright/test';
import { COMMAND, shipped } from '../support/command-line.ts';

export { expect };
export const MENU = 'Payroll menu';
export const golden = (name) => readFileSync(`test/golden/pay-run/${name}.txt`, 'utf8');
export const shippedFile = (name) => ({ name: name.split('/').at(-1), bytes: readFileSync(shipped(name)) });

/** From the menu and back to it. */
export const ONE_LINE = '2\n9000\t1\t40\n<F9>\n';
export const REGISTER = '4\n\t\t\t101\n';
export const CHECKS = '5\nN\n\n\n';

export class Desk {
  constructor(page) {
    this.page = page;
    this.screen = page.locator('#screen-text');
    this.paper = page.locator('#paper');
    this.dialog = page.getByRole('dialog').last();
  }

  async open(address = './', firstScreen = MENU) {
    await this.page.goto(address);
    await this.sees(firstScreen);
    return this;
  }

  async reload() {
    await this.page.reload();
    await this.sees(MENU);
  }

  sees(text) {
    return expect(this.screen).toContainText(text);
  }

  /** PC keys: a name in angle brackets, or a character. */
  async keys(text) {
    for (const [key, name] of text.matchAll(/<([\w+]+)>|[^]/g)) {
      const named = name ?? { '\t': 'Tab', '\n': 'Enter' }[key];
      await (named ? this.page.keyboard.press(named) : this.page.keyboard.type(key));
    }
  }

  /** In the dialog on top, if there is one. */
  async button(name) {
    const place = (await this.page.getByRole('dialog').count()) > 0 ? this.dialog : this.page;
    return place.getByRole('button', { name, exact: true });
  }

  async click(name) {
    await (await this.button(name)).click();
  }

  diskette(jacket) {
    return this.page.getByRole('listbox').getByRole('option', { name: jacket, exact: true });
  }

  /** From the diskette box. A drive shows its diskette only once the change is stored. */
  async insert(drive, jacket) {
    const name = `Drive ${drive}: ${jacket}`;
    await this.click('Diskettes');
    await this.diskette(jacket).click();
    await this.click(name);
    await this.close();
    await expect(await this.button(name)).toBeVisible();
  }

  async close() {
    await this.click('Close');
    await expect(this.page.locator('dialog:not([open])')).toHaveCount(0);
  }

  async saved(name) {
    // A missing button should fail as that, and not as a download that never came.
    await expect(await this.button(name)).toBeEnabled();
    const [download] = await Promise.all([this.page.waitForEvent('download'), this.click(name)]);
    return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
  }

  async savedText(name = 'Save as text') {
    return String((await this.saved(name)).bytes);
  }

  async drop(files, target = 'body') {
    const encoded = files.map(({ name, bytes }) => [name, Buffer.from(bytes).toString('base64')]);
    const dataTransfer = await this.page.evaluateHandle((all) => {
      const transfer = new DataTransfer();
      for (const [name, base64] of all)
        transfer.items.add(new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], name));
      return transfer;
    }, encoded);
    await this.page.dispatchEvent(target, 'drop', { dataTransfer });
  }

  speed(label) {
    return this.page.getByLabel('Printer speed').selectOption({ label });
  }
}

export const test = base.extend({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const server = spawn(process.execPath, [COMMAND, 'serve', '--no-open', '--port', '0']);
      await use(/http\S+/.exec(await once(server.stdout, 'data'))[0]);
      server.kill();
    },
    { scope: 'worker' },
  ],
  baseURL: ({ site }, use) => use(site),

  /** For a test that makes something fail on purpose. */
  expectedComplaint: [undefined, { option: true }],

  // Every test also holds the page to this: no error, no breach of its policy, and nothing asked of another host.
  async context({ context, expectedComplaint }, use) {
    const complaints = [];
    context.on('weberror', (error) => complaints.push(error.error().stack));
    context.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
    context.on(
      'request',
      (request) =>
        /^(http:\/\/(localhost|classroom\.test):|blob:|data:|file:)/.test(request.url()) ||
        complaints.push(request.url()),
    );
    await use(context);
    expect(complaints.filter((complaint) => !expectedComplaint?.test(complaint))).toEqual([]);
  },

  desk: async ({ page }, use) => use(await new Desk(page).open()),
});
