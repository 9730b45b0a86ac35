// A name is kept as one field, written first name first or as "Last, First". The W-2 wants it in parts.
import type { YearPayee } from '../../payroll/model/employee.ts';

export interface NameParts {
  readonly first: string;
  readonly middle: string;
  readonly last: string;
  readonly suffix: string;
}

const GENERATION = /^(Jr|Sr|II|III|IV)\.?$/i;
/** Titles and degrees are no part of the name that Social Security has. */
const DEGREE = /^(M\.?D|Ph\.?D|D\.?D\.?S|D\.?V\.?M|C\.?P\.?A|R\.?N|Esq|D\.O)\.?$/i;
const TITLE = /^(Mr|Mrs|Ms|Miss|Dr|Rev)\.?$/i;
/** These begin a last name of several words. */
const PARTICLE = /^(van|von|de|del|della|der|di|du|la|st\.?)$/i;

function partsByRule(name: string): NameParts {
  const pieces = name.split(',').map((piece) => piece.split(' ').filter(Boolean));
  let suffix = '';
  const wordsLeft = (): number => pieces.flat().length;
  for (const words of pieces) {
    while (wordsLeft() > 2 && (GENERATION.test(words.at(-1) ?? '') || DEGREE.test(words.at(-1) ?? ''))) {
      const word = words.pop() ?? '';
      if (GENERATION.test(word)) suffix = word.replace('.', '');
    }
    if (wordsLeft() > 2 && TITLE.test(words[0] ?? '')) words.shift();
  }
  const [words = [], ...after] = pieces.filter((piece) => piece.length > 0);
  let surnameAt = words.length - 1;
  while (surnameAt > 1 && PARTICLE.test(words[surnameAt - 1] ?? '')) surnameAt--;
  const [given, surname] =
    after.length > 0 ? [after.flat(), words] : [words.slice(0, surnameAt), words.slice(surnameAt)];
  return { first: given[0] ?? '', middle: given.slice(1).join(' '), last: surname.join(' '), suffix };
}

export const nameParts = ({ name, w2Name }: Pick<YearPayee, 'name' | 'w2Name'>): NameParts =>
  w2Name ? { ...w2Name, middle: w2Name.middle ?? '', suffix: w2Name.suffix ?? '' } : partsByRule(name);
