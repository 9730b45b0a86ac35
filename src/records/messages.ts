import { message } from '../common/refusal.ts';
import { codePointName, withCommas } from '../common/text.ts';

export const required = message('A0101', (label: string, expected: string) => `${label} is needed: ${expected}`);
export const notExpected = message('A0102', (label: string, expected: string) => `${label} must be ${expected}`);
export const unprintable = message(
  'A0103',
  (label: string, character: string) =>
    `${label} has ${/\p{C}/u.test(character) ? 'a control character' : 'a character'} that this machine cannot ` +
    `print (${codePointName(character)})`,
);
export const unknownField = message(
  'A0104',
  (name: string, known: string[]) => `There is no field "${name}" here. The fields are ${known.join(', ')}`,
);
export const tooMany = message(
  'A0105',
  (label: string, most: number) => `${label}: there is room for at most ${withCommas(most)}`,
);
export const tooLarge = message(
  'A0106',
  (label: string, value: string) => `${label} ${value} is too large for its field`,
);
