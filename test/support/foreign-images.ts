// Diskettes as other machines wrote them, made here byte by byte.
import { toEbcdic } from '../../src/diskette/ebcdic.ts';

const ascii = (text) => Uint8Array.from(text, (character) => character.charCodeAt(0));
const TYPES = {
  1: { heads: 1, count: 26, size: 0, mode: 0, code: ' ' },
  2: { heads: 2, count: 15, size: 1, mode: 0, code: '2' },
  '2D': { heads: 2, count: 8, size: 3, mode: 3, code: 'M' },
};

/** One file, NOTES, on the first two data sectors; and if there is a side 1, another labelled there. */
export function foreignImage(type, { inAscii = false, damaged = false, volumeLabel = true } = {}) {
  const { heads, count, size, mode, code } = TYPES[type];
  const encode = inAscii ? ascii : toEbcdic;
  const header = (name, first, last, next) => `${`HDR1 ${name}`.padEnd(22)}00080 ${first} ${last}`.padEnd(74) + next;
  const texts = {
    '0 0 7': volumeLabel ? `${'VOL1OTHER'.padEnd(71)}${code}` : '',
    '0 0 8': header('NOTES', '01001', '01005', '01003'),
    '0 0 9': 'DDR1 GONE',
    '0 1 1': header('BACK', '02001', '02001', '02002'),
    '1 0 1': 'FIRST RECORD',
    '1 0 2': 'SECOND RECORD',
  };
  const bytes = [...ascii('IMD 1.18: 01/01/2020 00:00:00\r\n'), 0x1a];
  for (let cylinder = 0; cylinder < 77; cylinder++) {
    for (let head = 0; head < heads; head++) {
      const [sectors, sizeCode, trackMode] =
        cylinder > 0 ? [count, size, mode] : head === 1 && type === '2D' ? [26, 1, 3] : [26, 0, 0];
      // Interleaved, with a cylinder map, as real images may be.
      const numbers = Array.from({ length: sectors }, (_, index) => index + 1).reverse();
      bytes.push(trackMode, cylinder, head | 0x80, sectors, sizeCode, ...numbers, ...numbers.map(() => cylinder));
      for (const number of numbers) {
        const text = texts[`${cylinder} ${head} ${number}`];
        if (damaged && text === 'SECOND RECORD') bytes.push(0);
        else bytes.push(...(text ? [1, ...encode(text.padEnd(128 << sizeCode))] : [2, 0xe5]));
      }
    }
  }
  return Uint8Array.from(bytes);
}
