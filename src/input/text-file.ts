// The one place where users' bytes become text.
import { refuse } from '../common/refusal.ts';
import { fromLatin1 } from '../diskette/ebcdic.ts';
import { checkLimit } from './limits.ts';
import * as messages from './messages.ts';

// Every host has this, but the core is compiled without any host's types.
declare const TextDecoder: new (encoding: string, options: { fatal: boolean }) => { decode(bytes: Uint8Array): string };

/** A file that a user gave. */
export interface InputFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** 80 to 9F. Some releases of Node decode this code page as Latin-1, so it is spelled out. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function decoded(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** By its byte-order mark, or for UTF-16 without one, by the zero bytes of its first characters. */
function markedEncoding([first, second, third, fourth]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0 && fourth === 0)) return 'UTF-16LE';
  if ((first === 0xfe && second === 0xff) || (first === 0 && third === 0 && second !== 0)) return 'UTF-16BE';
  return first === 0xef && second === 0xbb && third === 0xbf ? 'UTF-8' : undefined;
}

/** Western text has neither UTF-8's pairs of bytes nor whole words of accented letters. */
const NOT_WESTERN = /[\xc2\xc3][\x80-\xbf]|\xe2\x80[\x80-\xbf]|[\xa1-\xff]{4}/;

function fromWindows1252(bytes: Uint8Array): string {
  const text = fromLatin1(bytes);
  const at = text.search(NOT_WESTERN);
  if (at >= 0 && !text.includes('\0')) refuse(messages.unknownEncoding(text.slice(0, at).split('\n').length));
  return text.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));
}

/** UTF-8, UTF-16 or Windows-1252, with any line ends and without a closing Ctrl-Z. */
export function textOf(bytes: Uint8Array): string {
  checkLimit('bytes in a file', bytes.length);
  const marked = markedEncoding(bytes);
  const text = marked
    ? (decoded(marked, bytes) ?? refuse(messages.badEncoding(marked)))
    : (decoded('UTF-8', bytes) ?? fromWindows1252(bytes));
  if (text.includes('\0')) refuse(messages.notText());
  const end = text.lastIndexOf('\x1a');
  return (end >= 0 && text.slice(end + 1).trim() === '' ? text.slice(0, end) : text)
    .replace(/^\ufeff/, '')
    .replace(/\r\r\n|\r\n?/g, '\n');
}
