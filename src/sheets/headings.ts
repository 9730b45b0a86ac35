// Between a field's path and its column's heading: taxes[0].ytd.tax is tax1.ytd.tax.
import type { Path } from '../common/refusal.ts';
import type { Field } from '../records/field.ts';

const singular = (name: string): string => name.replace(/(?<=x)es$|(?<!s)s$/, '');

export const headingOf = (path: Path): string =>
  path
    .map((step, index) =>
      typeof step === 'number'
        ? String(step + 1)
        : `${index > 0 ? '.' : ''}${typeof path[index + 1] === 'number' ? singular(step) : step}`,
    )
    .join('');

/** Letter case, blanks and punctuation make no difference. */
export const plainHeading = (heading: string): string =>
  heading
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}%#]/gu, '');

const spellings = new Map<string, readonly string[]>();

/** A list's name may be singular, as in tax1. */
function spellingsOf(name: string): readonly string[] {
  const known = spellings.get(name) ?? [name, singular(name)].map(plainHeading);
  spellings.set(name, known);
  return known;
}

/** The path of the value that a plain heading names. A short list of values may be named whole. */
export function pathOf(field: Field, heading: string): Path | undefined {
  if (field.kind === 'value') return heading === '' ? [] : undefined;
  if (field.kind === 'list') {
    if (heading === '') return field.item.kind === 'value' && field.item.holds === 'whole' ? [] : undefined;
    const [, place = '0', rest = ''] = /^(\d+)(.*)/.exec(heading) ?? [];
    const inner = Number(place) >= 1 && Number(place) <= field.most ? pathOf(field.item, rest) : undefined;
    return inner && [Number(place) - 1, ...inner];
  }
  for (const [name, member] of Object.entries(field.members)) {
    for (const spelling of spellingsOf(name).slice(0, member.kind === 'list' ? 2 : 1)) {
      const inner = heading.startsWith(spelling) ? pathOf(member, heading.slice(spelling.length)) : undefined;
      if (inner) return [name, ...inner];
    }
  }
  return undefined;
}
