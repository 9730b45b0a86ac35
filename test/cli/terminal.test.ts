import { expect, test } from 'vitest';
import { briefly } from '../../src/cli/terminal.ts';

test('a notice that comes very often is counted after its first fifty, and hides no other', () => {
  const many = Array.from({ length: 1060 }, (_, employee) => `P4303 * Employee ${employee}`);
  expect(briefly([...many, 'P4307 * SUSPENSE'])).toEqual([
    ...many.slice(0, 50),
    'P4307 * SUSPENSE',
    'P4303 * And 1,010 more like these',
  ]);
});
