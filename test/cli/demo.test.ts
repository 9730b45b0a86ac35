import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { demo } from '../../src/cli/show.ts';
import { newFolder } from '../support/command-line.ts';

afterEach(() => vi.restoreAllMocks());

async function shown(options) {
  const write = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  await demo(options);
  return write.mock.calls.map(([bytes]) => String(bytes)).join('');
}

test("the journal summary is shown once, at the brochure's time", async () => {
  const summaries = (await shown({})).split('\f').filter((page) => page.includes('journal summary'));
  expect(summaries).toEqual([expect.stringContaining('09:54:07')]);
});

test('in a folder, every report keeps its number', async () => {
  const out = join(newFolder(), 'out');
  await shown({ out });
  expect(
    readdirSync(out)
      .filter((name) => /^00[5-7]/.test(name))
      .sort(),
  ).toEqual(['005-journal-summary.txt', '006-journal-summary.txt', '007-state-local.txt']);
  expect(readFileSync(join(out, '005-journal-summary.txt'), 'utf8')).toContain('09:54:07');
});

test("Midwest's demonstration has the manual's pages", async () => {
  const text = await shown({ sample: 'midwest' });
  expect(text.match(/(?<=PAYROLL REPORT.*PAGE )\d/g)).toEqual(['1', '2', '3', '4', '5']);
  expect(text.match(/(?<=1-15-89 +Page )\d/g)).toEqual(['1', '1', '2']);
});
