import fc from 'fast-check';
import { expect, test } from 'vitest';
import { NAMED_KEYS } from '../../src/machine/keyboard.ts';
import { BROCHURE, MIDWEST, keysIn, sitDown } from '../support/console.ts';

const WORDS = [
  '1',
  '2',
  '3',
  '5',
  '11',
  '40',
  '101',
  '1001',
  '9000',
  '25000',
  '99999',
  '999.99',
  'Y',
  'N',
  'M',
  'R',
  'S',
  'Q',
  'SGA',
  'MBND',
  'WK',
  'W'.repeat(45),
];
const word = fc
  .tuple(fc.constantFrom('', ...WORDS), fc.constantFrom('\n', '\t'))
  .map((parts) => keysIn(parts.join('')));
const named = fc.constantFrom(...NAMED_KEYS.filter((key) => key !== 'Hold' && key !== 'Cmd9')).map((key) => [key]);
const keys = fc.array(fc.oneof({ arbitrary: word, weight: 4 }, named), { minLength: 15, maxLength: 40 });

const IBM_JOBS = [
  ...'1 2 3 4 5 7 8 9 11 12 13 14 15 16 22 23'.split(' '),
  ...[...'123456'].map((file) => `20\n${file}`),
];
const DATASMITH_JOBS = [
  'CO',
  'MC',
  'CA',
  'CK\nPC',
  'CK\nRC',
  'RE\nCS',
  'RE\nOR',
  'RE\nDR',
  'JC\nJN',
  'JC\nJC',
  'W2\n99',
  'W2\nW2\nSU',
];

test.each([
  ['Payroll', BROCHURE, '4\n\t\t\t101\n', IBM_JOBS],
  ['DATASMITH', MIDWEST, 'CA\n\t\t\t\tWK\n', DATASMITH_JOBS],
])('no keys make %s fail', (_, sample, calculate, jobs) =>
  fc.assert(
    fc.asyncProperty(fc.constantFrom(...jobs), keys, async (job, pressed) => {
      const clerk = await sitDown({ sample });
      await clerk.key(`${calculate}${job}\n`);
      // The session throws whatever stops a program.
      await expect(clerk.press(...pressed.flat())).resolves.toBeUndefined();
    }),
  ),
);
