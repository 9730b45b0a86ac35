/** Code page 037, sixteen codes a row. It holds the same 256 characters as Latin-1. */
const CHARACTERS = [
  '\x00\x01\x02\x03\x9c\x09\x86\x7f\x97\x8d\x8e\x0b\x0c\x0d\x0e\x0f',
  '\x10\x11\x12\x13\x9d\x85\x08\x87\x18\x19\x92\x8f\x1c\x1d\x1e\x1f',
  '\x80\x81\x82\x83\x84\x0a\x17\x1b\x88\x89\x8a\x8b\x8c\x05\x06\x07',
  '\x90\x91\x16\x93\x94\x95\x96\x04\x98\x99\x9a\x9b\x14\x15\x9e\x1a',
  ' \xa0âäàáãåçñ¢.<(+|',
  '&éêëèíîïìß!$*);¬',
  '-/ÂÄÀÁÃÅÇÑ¦,%_>?',
  'øÉÊËÈÍÎÏÌ`:#@\'="',
  'Øabcdefghi«»ðýþ±',
  '°jklmnopqrªºæ¸Æ¤',
  'µ~stuvwxyz¡¿ÐÝÞ®',
  '^£¥·©§¶¼½¾[]¯¨´×',
  '{ABCDEFGHI\xadôöòóõ',
  '}JKLMNOPQR¹ûüùúÿ',
  '\\÷STUVWXYZ²ÔÖÒÓÕ',
  '0123456789³ÛÜÙÚ\x9f',
].join('');

export const EBCDIC_BLANK = 0x40;
const QUESTION_MARK = 0x6f;

const LATIN_1 = Uint8Array.from(CHARACTERS, (character) => character.charCodeAt(0));
const CODES = Uint8Array.from(LATIN_1, (_, latin1) => LATIN_1.indexOf(latin1));

// The soft hyphen is in the code page but takes up no column on a modern screen.
const UNPRINTABLE = /[^\x20-\x7e\xa0-\xac\xae-\xff]/gu;

/** The first character that the machine can neither show nor print, if there is one. */
export const firstUnprintable = (text: string): string | undefined => text.match(UNPRINTABLE)?.[0];

export const printable = (text: string, substitute = '?'): string => text.replace(UNPRINTABLE, substitute);

export function writeEbcdic(text: string, bytes: Uint8Array, at: number): void {
  const [codes, { length }] = [CODES, text];
  for (let index = 0; index < length; index++) bytes[at + index] = codes[text.charCodeAt(index)] ?? QUESTION_MARK;
}

/** For a few bytes, this is quicker than `fill`. */
export function writeBlanks(bytes: Uint8Array, start: number, end: number): void {
  for (let at = start; at < end; at++) bytes[at] = EBCDIC_BLANK;
}

export function toEbcdic(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  writeEbcdic(text, bytes, 0);
  return bytes;
}

/** Arguments to one call are limited, so long text is made in pieces. */
const PIECE = 8192;

export function fromLatin1(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += PIECE) {
    text += String.fromCharCode.apply(null, bytes.subarray(at, at + PIECE) as unknown as number[]);
  }
  return text;
}

export function fromEbcdic(bytes: Uint8Array): string {
  const latin1 = new Uint8Array(bytes.length);
  for (let index = 0; index < bytes.length; index++) latin1[index] = LATIN_1[bytes[index] ?? 0] ?? 0;
  return fromLatin1(latin1);
}

/** A record's field, without the blanks that pad it. For a few bytes, this is quicker than `fromEbcdic`. */
export function readEbcdic(bytes: Uint8Array, start: number, end: number): string {
  let last = end - 1;
  while (last >= start && bytes[last] === EBCDIC_BLANK) last--;
  let text = '';
  for (let at = start; at <= last; at++) text += CHARACTERS.charAt(bytes[at] ?? 0);
  return text;
}
