// A person at the page, in a browser that has only the few commands of firefox.ts and webkit.ts.
import { readFileSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';

export class Operator {
  constructor(browser, downloads) {
    Object.assign(this, { browser, downloads });
  }

  reads(selector, text) {
    const textOf = (wanted) => document.querySelector(wanted)?.textContent ?? '';
    return expect.poll(() => this.browser.evaluate(textOf, selector)).toContain(text);
  }

  sees(text) {
    return this.reads('#screen-text', text);
  }

  /** PC keys: a name in angle brackets, or a character. */
  keys(text) {
    const named = { '\t': 'Tab', '\n': 'Enter' };
    return this.browser.press([...text.matchAll(/<(\w+)>|[^]/g)].map(([key, name]) => name ?? named[key] ?? key));
  }

  async resize(width, height) {
    await this.browser.resize(width, height);
    await expect.poll(() => this.browser.evaluate(() => [innerWidth, innerHeight])).toEqual([width, height]);
  }

  /** With the mouse, on the last button of that name. */
  async click(name) {
    const middleOf = (wanted) => {
      const buttons = [...document.querySelectorAll('button:enabled')];
      const button = buttons.findLast((each) => (each.getAttribute('aria-label') ?? each.textContent) === wanted);
      if (!button) return null;
      const { x, y, width, height } = button.getBoundingClientRect();
      return [x + width / 2, y + height / 2];
    };
    let place;
    const isAtRest = async () => {
      const before = String(place);
      place = await this.browser.evaluate(middleOf, name);
      return place !== null && String(place) === before;
    };
    await expect.poll(isAtRest, { message: name }).toBe(true);
    await this.browser.clickAt(...place);
  }

  choose(label, value) {
    const pick = (name, wanted) => {
      const list = document.querySelector(`select[aria-label="${name}"]`);
      list.value = wanted;
      list.dispatchEvent(new Event('change'));
    };
    return this.browser.evaluate(pick, label, value);
  }

  /** A file's bytes, one to a character, once it ends as it should. */
  async saved(button, extension, ending) {
    await this.click(button);
    const paths = () => readdirSync(this.downloads).filter((name) => name.endsWith(extension));
    const contents = () => readFileSync(join(this.downloads, paths()[0]), 'latin1');
    await expect.poll(contents).toMatch(ending);
    const bytes = contents();
    rmSync(join(this.downloads, paths()[0]));
    return bytes;
  }
}
