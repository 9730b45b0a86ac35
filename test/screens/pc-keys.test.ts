import { expect, test } from 'vitest';
import { functionKeyCommand, howToPress } from '../../src/web/console/pc-keys.ts';

test('F10 is Cmd 0, and F5 and F11 are left to the browser', () => {
  expect(['F1', 'F5', 'F10', 'F11'].map(functionKeyCommand)).toEqual(['Cmd1', undefined, 'Cmd0', undefined]);
  expect(howToPress('Cmd0')).toBe('Cmd 0 (F10)');
});
