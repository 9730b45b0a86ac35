// The CHECKSUM file has a record for every other file: its name in EBCDIC, then its CRC-32, high byte first.
import CRC32 from 'crc-32';
import { fromEbcdic, writeEbcdic } from './ebcdic.ts';

export const CHECKSUM_FILE = 'CHECKSUM';
const NAME_LENGTH = 17;
export const CHECKSUM_RECORD_LENGTH = NAME_LENGTH + 4;

export type Checksums = Map<string, number>;

/** `soFar` continues the sum of a file that is being added to. */
export const checksum = (bytes: Uint8Array, soFar = 0): number => CRC32.buf(bytes, soFar);

export function encodeChecksums(checksums: Checksums): Uint8Array {
  const bytes = new Uint8Array(checksums.size * CHECKSUM_RECORD_LENGTH);
  const view = new DataView(bytes.buffer);
  [...checksums].forEach(([name, sum], index) => {
    writeEbcdic(name.padEnd(NAME_LENGTH), bytes, index * CHECKSUM_RECORD_LENGTH);
    view.setInt32(index * CHECKSUM_RECORD_LENGTH + NAME_LENGTH, sum);
  });
  return bytes;
}

export function decodeChecksums(bytes: Uint8Array): Checksums {
  const checksums: Checksums = new Map();
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  for (let at = 0; at + CHECKSUM_RECORD_LENGTH <= bytes.length; at += CHECKSUM_RECORD_LENGTH) {
    checksums.set(fromEbcdic(bytes.subarray(at, at + NAME_LENGTH)).trimEnd(), view.getInt32(at + NAME_LENGTH));
  }
  return checksums;
}
