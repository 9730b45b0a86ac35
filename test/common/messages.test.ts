import { readFileSync, readdirSync } from 'node:fs';
import { expect, test } from 'vitest';

test('no two messages have one number', () => {
  const numbers = readdirSync('src', { recursive: true })
    .filter((name) => name.endsWith('.ts'))
    .flatMap((name) => [...readFileSync(`src/${name}`, 'utf8').matchAll(/\bmessage\(\s*'(\w+)'/g)])
    .map(([, number]) => number);
  expect(numbers).toContain('A3547');
  expect(numbers.filter((number, index) => numbers.indexOf(number) < index)).toEqual([]);
});
