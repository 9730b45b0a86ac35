// An address is kept as lines. A spreadsheet has it as street, city, state and ZIP code.
import { refuse } from '../common/refusal.ts';
import * as messages from './messages.ts';

const LINE_WIDTH = 30;

export const ADDRESS_PARTS = ['street', 'street2', 'city', 'state', 'zip'] as const;
export type AddressPart = (typeof ADDRESS_PARTS)[number];
export type AddressParts = Partial<Record<AddressPart, string>>;

export function addressLines({ street, street2, city, state, zip }: AddressParts): string[] {
  const last = [[city, state].filter(Boolean).join(', '), zip].filter(Boolean).join(' ');
  return [street, street2, last].filter((line): line is string => Boolean(line));
}

/** Undefined unless the parts would give these very lines back. */
export function addressParts(lines: readonly string[]): AddressParts | undefined {
  const [, city, state, zip] = /^(.+), ([A-Z]{2}) (\d{5}(?:-\d{4})?)$/.exec(lines.at(-1) ?? '') ?? [];
  const [street, street2] = city ? lines.slice(0, -1) : [];
  const parts = { street, street2, city, state, zip };
  return addressLines(parts).join('\n') === lines.join('\n') ? parts : undefined;
}

/** Puts back the zeros that a spreadsheet took off a ZIP code. None begins with more than two. */
export function plainAddressPart(part: AddressPart, text: string): string {
  if (part === 'state') return /^[a-z]{2}$/i.test(text) ? text.toUpperCase() : refuse(messages.badState());
  if (part !== 'zip') return text;
  const [, zip = '', more] =
    /^(\d{3,5})(?:[- ]?(\d{4}))?$/.exec(text.replace(/\.0+$/, '')) ?? refuse(messages.badZip());
  return zip.padStart(5, '0') + (more ? `-${more}` : '');
}

/** A whole address in one cell: "1 Sample St., Boston, MA 02138". */
export function splitAddress(cell = ''): AddressParts | undefined {
  const [, street, city, state, zip] = /^(.+?)[,\n] *([^,\n]+),? ([A-Z]{2}),? (\d{5}(?:-\d{4})?)$/.exec(cell) ?? [];
  // One that fits its line stays as it is written.
  return street && (cell.length > LINE_WIDTH || cell.includes('\n')) ? { street, city, state, zip } : undefined;
}
