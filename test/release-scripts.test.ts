// Each .txt is what the released command printed for the script beside it. They are never made again.
import { readFileSync, readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { playScript } from '../src/lessons/player.ts';
import { readScript } from '../src/lessons/script.ts';

const FOLDER = 'test/fixtures/release-scripts';

test.each(readdirSync(FOLDER).filter((name) => name.endsWith('.keys')))(
  '%s, written for the release, prints what it printed then',
  async (name) => {
    const session = await playScript(readScript({ name, bytes: readFileSync(`${FOLDER}/${name}`) }));
    expect(session.paper.join('\f')).toBe(readFileSync(`${FOLDER}/${name.replace('.keys', '.txt')}`, 'utf8'));
  },
);
