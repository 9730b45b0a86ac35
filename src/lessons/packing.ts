// Bytes as short text that is safe in a link: deflated, then base64url.
import { deflateSync, inflateSync } from 'fflate';
import { refuse } from '../common/refusal.ts';
import { fromLatin1 } from '../diskette/ebcdic.ts';
import { tooLarge } from '../diskette/messages.ts';
import * as messages from './messages.ts';

// Every host has these, but the core is compiled without any host's types.
declare function btoa(text: string): string;
declare function atob(text: string): string;

/** More than any diskette's image, or any script. */
const LARGEST_UNPACKED = 4_000_000;

export const packed = (bytes: Uint8Array): string =>
  btoa(fromLatin1(deflateSync(bytes, { level: 9 })))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replaceAll('=', '');

function inflated(text: string): Uint8Array {
  try {
    const bytes = Uint8Array.from(atob(text.replaceAll('-', '+').replaceAll('_', '/')), (character) =>
      character.charCodeAt(0),
    );
    return inflateSync(bytes, { out: new Uint8Array(LARGEST_UNPACKED + 1) });
  } catch {
    return refuse(messages.badPacking());
  }
}

export function unpacked(text: string): Uint8Array {
  const bytes = inflated(text);
  return bytes.length > LARGEST_UNPACKED ? refuse(tooLarge('What is packed here', LARGEST_UNPACKED)) : bytes.slice();
}
