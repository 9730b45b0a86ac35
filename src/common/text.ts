/** Breaks text at blanks into lines of at most `width`; a longer word is broken too. */
export function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  let rest = text.trim();
  while (rest.length > width) {
    const blank = rest.lastIndexOf(' ', width);
    const end = blank > 0 ? blank : width;
    lines.push(rest.slice(0, end).trimEnd());
    rest = rest.slice(end).trimStart();
  }
  return [...lines, rest];
}

export const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : noun.endsWith('ch') ? 'es' : 's'}`;

export const withArticle = (noun: string): string => `${/^[aeiou]/i.test(noun) ? 'An' : 'A'} ${noun}`;

export const numberRange = (first: number, last: number): string =>
  first === last ? `${first}` : `${first} to ${last}`;

export const listed = (words: readonly string[], joiner = 'or'): string =>
  words.length < 2 ? words.join('') : `${words.slice(0, -1).join(', ')} ${joiner} ${words.at(-1) ?? ''}`;

export const zeroFilled = (value: number, digits: number): string => String(value).padStart(digits, '0');

export const withCommas = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');

export const codePointName = (character: string): string =>
  `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;

/** Spells out control and direction characters, so that users' text cannot drive a terminal. */
export const inert = (text: string): string =>
  text.replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, (character) => `<${codePointName(character)}>`);

// Every host has this, but the core is compiled without any host's types.
declare const TextEncoder: new () => { encode(text: string): Uint8Array };

export const toUtf8 = (text: string): Uint8Array => new TextEncoder().encode(text);

/** Word processors and spreadsheets curl quotes, lengthen dashes and harden blanks. The machine has the plain ones. */
export const plainQuotes = (text: string): string =>
  text
    .replace(/[\xa0\u202f]/g, ' ')
    .replace(/[‘’ʼ]/g, "'")
    .replace(/[“”]/g, '"')
    .replace(/[‐‑–—−]/g, '-');

export const withoutAccents = (text: string): string =>
  /^[ -~]*$/.test(text) ? text : text.normalize('NFD').replace(/\p{M}/gu, '');
