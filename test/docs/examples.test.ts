// Runs what the docs tell a reader to run, page by page, and looks for what they say it prints.
import { cpSync, existsSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { powerOn } from '../../src/library.ts';
import { datamasterIn, newFolder, withoutNotices } from '../support/command-line.ts';

const PAGES = [
  'README.md',
  'NOTICE.md',
  'roms-free-assets/README.md',
  ...readdirSync('docs').map((name) => `docs/${name}`),
]
  .filter((name) => name.endsWith('.md'))
  .map((name) => ({ name, text: readFileSync(name, 'utf8') }));
const COMMAND = /^npx datamaster (.*)/gm;

test.each(PAGES.filter(({ text }) => text.match(COMMAND)))('the commands in $name work', ({ text }) => {
  const folder = newFolder();
  cpSync('roms-free-assets/samples', join(folder, 'roms-free-assets/samples'), { recursive: true });
  let printed = '';
  for (const [, saveAs, kind, block] of text.matchAll(/(?:Save this as `(\S+)`[^`]*)?```(\w+)\n([^]*?)```/g)) {
    if (saveAs) writeFileSync(join(folder, saveAs), block);
    if (kind === 'text') for (const line of block.trim().split('\n')) expect(printed).toContain(line);
    printed = '';
    for (const [, words] of block.matchAll(COMMAND)) {
      const { status, stdout, stderr } = datamasterIn(folder, words.split(' '));
      expect({ words, status, stderr: withoutNotices(stderr) }).toEqual({
        words,
        status: /^(audit|compare)/.test(words) ? 1 : 0,
        stderr: '',
      });
      printed += stdout;
    }
  }
  rmSync(folder, { recursive: true });
});

test('the keys in payroll-cycle.md post a batch', async () => {
  const [table] = /^\| 2, data entry[^]*?\n\n/m.exec(readFileSync('docs/payroll-cycle.md', 'utf8'));
  const keys = table.split('\n').flatMap(
    (row) =>
      row
        .split('|')
        .at(-2)
        ?.match(/`\w+`|Enter|Tab|F9/g) ?? [],
  );
  const machine = await powerOn();
  for (const key of keys)
    await (key === 'F9' ? machine.press('Cmd9') : machine.type({ Enter: '\n', Tab: '\t' }[key] ?? key.slice(1, -1)));
  expect(machine.screen).toContain('Batch 2: no lines yet');
});

test('every link leads to a file, and to a heading in it', () => {
  const anchors = (path) =>
    readFileSync(path, 'utf8')
      .match(/(?<=^#+ ).*/gm)
      .map((heading) =>
        heading
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      );
  const links = PAGES.flatMap(({ name, text }) =>
    Array.from(text.matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g), ([, to, anchor]) => ({
      name,
      path: to ? join(dirname(name), to) : name,
      anchor,
    })),
  );
  expect(links.length).toBeGreaterThan(PAGES.length);
  expect(links.filter(({ path, anchor }) => !existsSync(path) || (anchor && !anchors(path).includes(anchor)))).toEqual(
    [],
  );
});
