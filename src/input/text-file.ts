// The one place where users' bytes become text.
import { refuse } from '../common/refusal.ts';
import { fromLatin1 } from '../diskette/ebcdic.ts';
import { checkLimit } from './limits.ts';
import * as messages from './messages.ts';

// Every host has this, but the core is compiled without any host's types.
declare const TextDecoder: new (
  encoding: string,
  options: { fatal: boolean },
) => { decode(bytes: Uint8Array, options: { stream: boolean }): string };

/** A file that a user gave. */
export interface InputFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** 80 to 9F. Some releases of Node decode this code page as Latin-1, so it is spelled out. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** Decodes a text piece by piece. It gives undefined for a piece that is not in the encoding. */
export function streamDecoder(encoding: string): (piece: Uint8Array, isLast?: boolean) => string | undefined {
  const decoder = new TextDecoder(encoding, { fatal: true });
  return (piece, isLast = false) => {
    try {
      return decoder.decode(piece, { stream: !isLast });
    } catch {
      return undefined;
    }
  };
}

const PIECE = 262_144;

function* piecesOf(bytes: Uint8Array): Generator<{ piece: Uint8Array; at: number; isLast: boolean }> {
  for (let at = 0; at < bytes.length; at += PIECE)
    yield { piece: bytes.subarray(at, at + PIECE), at, isLast: at + PIECE >= bytes.length };
}

function isUtf8(bytes: Uint8Array): boolean {
  const decode = streamDecoder('UTF-8');
  for (const { piece, isLast } of piecesOf(bytes)) if (decode(piece, isLast) === undefined) return false;
  return true;
}

/** By its byte-order mark, or for UTF-16 without one, by the zero bytes of its first characters. */
function markedEncoding([first, second, third, fourth]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0 && fourth === 0)) return 'UTF-16LE';
  if ((first === 0xfe && second === 0xff) || (first === 0 && third === 0 && second !== 0)) return 'UTF-16BE';
  return first === 0xef && second === 0xbb && third === 0xbf ? 'UTF-8' : undefined;
}

/** Western text has neither UTF-8's pairs of bytes nor whole words of accented letters. */
const NOT_WESTERN = /[\xc2\xc3][\x80-\xbf]|\xe2\x80[\x80-\xbf]|[\xa1-\xff]{4}/;

function* fromWindows1252(bytes: Uint8Array): Generator<string> {
  if (bytes.includes(0)) refuse(messages.notText());
  for (const { piece, at } of piecesOf(bytes)) {
    const text = fromLatin1(piece);
    const found = text.search(NOT_WESTERN);
    if (found >= 0)
      refuse(messages.unknownEncoding(1 + bytes.subarray(0, at + found).filter((byte) => byte === 0x0a).length));
    yield text.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));
  }
}

function* fromUnicode(bytes: Uint8Array, encoding: string): Generator<string> {
  const decode = streamDecoder(encoding);
  for (const { piece, isLast } of piecesOf(bytes))
    yield decode(piece, isLast) ?? refuse(messages.badEncoding(encoding));
}

const withLineFeeds = (text: string): string => text.replace(/\r\r\n|\r\n?/g, '\n');

/** The text of `textOf` in pieces, for a reader that need not hold it all. */
export function* textPieces(bytes: Uint8Array): Generator<string> {
  checkLimit('bytes in a file', bytes.length);
  const encoding = markedEncoding(bytes) ?? (isUtf8(bytes) ? 'UTF-8' : undefined);
  // Each piece waits for the next, which may finish its line end, or show that it was not the last.
  let waiting: string | undefined;
  for (const piece of encoding ? fromUnicode(bytes, encoding) : fromWindows1252(bytes)) {
    if (piece.includes('\0')) refuse(messages.notText());
    if (waiting === undefined) waiting = piece.replace(/^\ufeff/, '');
    else {
      const unfinished = /\r*$/.exec(waiting.slice(-2))?.[0] ?? '';
      yield withLineFeeds(waiting.slice(0, waiting.length - unfinished.length));
      waiting = unfinished + piece;
    }
  }
  const last = waiting ?? '';
  const end = last.lastIndexOf('\x1a');
  yield withLineFeeds(end >= 0 && last.slice(end + 1).trim() === '' ? last.slice(0, end) : last);
}

/** UTF-8, UTF-16 or Windows-1252, with any line ends and without a closing Ctrl-Z. */
export const textOf = (bytes: Uint8Array): string => [...textPieces(bytes)].join('');
