import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { intoFolder } from '../../src/cli/output-folder.ts';
import { OWN_NAME } from '../../src/cli/processes.ts';
import { newFolder } from '../support/command-line.ts';

test("the next run clears away a killed run's unfinished files, and nobody else's", async () => {
  const out = newFolder();
  onTestFinished(() => rmSync(out, { recursive: true }));
  const ended = OWN_NAME.replace(/^\d+/, `${spawnSync(process.execPath, ['--version']).pid}`);
  const others = [`.unfinished-${OWN_NAME}+abcdef`, `.unfinished-${ended}-elsewhere+abcdef`, '.unfinished-notes'];
  for (const name of [`.unfinished-${ended}+abcdef`, ...others]) {
    mkdirSync(join(out, name));
    writeFileSync(join(out, name, '001-register.txt'), 'pay');
  }
  await intoFolder({ out }, (folder) => folder.write('checks.csv', new Uint8Array(1)));
  expect(readdirSync(out).sort()).toEqual([...others, 'checks.csv'].sort());
});
