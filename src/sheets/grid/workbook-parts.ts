// A workbook is a zip of XML parts. Each is checked here a little at a time, before anything unpacks it whole.
import CRC32 from 'crc-32';
import { Inflate, strFromU8 } from 'fflate';
import { Parser, decode as decodeEntities } from 'saxen';
import { Refusal, refuse } from '../../common/refusal.ts';
import { checkLimit } from '../../input/limits.ts';
import { streamDecoder } from '../../input/text-file.ts';
import * as messages from '../messages.ts';

interface Part {
  readonly packed: Uint8Array;
  readonly isStored: boolean;
  readonly size: number;
  readonly crc: number;
}

/** Deflate packs at most about a thousand to one, so this much unpacks to at most 4 MB. */
const PACKED_STEP = 4096;
const [DIRECTORY_END, DIRECTORY_ENTRY] = [0x06054b50, 0x02014b50];
const IN_ZIP64_FIELD = 0xffffffff;

const damaged = (cause: string): never => refuse(messages.damagedWorkbook(cause));

/** fflate reads a zip's directory only to unpack each file whole, and checks neither its size nor its CRC. */
function directoryOf(zip: Uint8Array): Map<string, Part> {
  const view = new DataView(zip.buffer, zip.byteOffset, zip.length);
  const short = (at: number): number => view.getUint16(at, true);
  const long = (at: number): number => view.getUint32(at, true);
  let end = zip.length - 22;
  while (end >= 0 && long(end) !== DIRECTORY_END) end--;
  if (end < 0) damaged('its end is missing');

  const parts = new Map<string, Part>();
  // With Zip64, the record that gives the directory's place is found through the 20 bytes before the end.
  let at = long(end + 16) === IN_ZIP64_FIELD ? long(long(end - 12) + 48) : long(end + 16);
  while (long(at) === DIRECTORY_ENTRY) {
    const extra = at + 46 + short(at + 28);
    let wide = extra - 4;
    const [size = 0, packedSize = 0, header = 0] = [24, 20, 42].map((field) =>
      long(at + field) === IN_ZIP64_FIELD ? long((wide += 8)) : long(at + field),
    );
    const start = header + 30 + short(header + 26) + short(header + 28);
    const name = strFromU8(zip.subarray(at + 46, extra));
    if (parts.has(name)) damaged(`${name} is in it twice`);
    parts.set(name, {
      packed: zip.subarray(start, start + packedSize),
      isStored: short(at + 10) === 0,
      size,
      crc: long(at + 16),
    });
    at = extra + short(at + 30) + short(at + 32);
  }
  return parts;
}

function orDamaged<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) throw error;
    return damaged(error instanceof RangeError ? 'its list of parts is wrong' : (error as Error).message);
  }
}

export type Attributes = Readonly<Partial<Record<string, string>>>;

/** Names come without their prefixes. */
export interface XmlReader {
  open?(name: string, attributes: () => Attributes): void;
  close?(name: string): void;
  text?(text: string): void;
}

const unprefixed = (name: string): string => name.slice(name.indexOf(':') + 1);

export class WorkbookParts {
  private readonly parts: Map<string, Part>;
  private readonly checked = new Set<string>();

  /** The stated sizes are checked here, and no part is ever unpacked past the size that it states. */
  constructor(zip: Uint8Array) {
    this.parts = orDamaged(() => directoryOf(zip));
    const sizes = [...this.parts.values()].map(({ size }) => size);
    checkLimit(
      'bytes in a workbook when it is unpacked',
      sizes.reduce((total, size) => total + size, 0),
    );
  }

  has(name: string): boolean {
    return this.parts.has(name);
  }

  read(name: string, reader: XmlReader): void {
    const parser = new Parser();
    const decode = streamDecoder('UTF-8');
    parser.on('error', () => damaged(`${name} is not XML`));
    parser.on('openTag', (tag, attributes) => reader.open?.(unprefixed(tag), attributes));
    parser.on('closeTag', (tag) => reader.close?.(unprefixed(tag)));
    parser.on('text', (text) => reader.text?.(text));
    this.unpack(name, (bytes) => parser.write(decode(bytes) ?? damaged(`${name} is not UTF-8`)));
    parser.end();
  }

  /** The parts that have not been read. */
  checkTheRest(): void {
    for (const name of this.parts.keys()) if (!this.checked.has(name)) this.unpack(name, () => undefined);
  }

  private unpack(name: string, take: (bytes: Uint8Array) => void): void {
    const part = this.parts.get(name) ?? damaged(`${name} is missing`);
    const unpacked: Uint8Array[] = [];
    const inflate = new Inflate((bytes) => unpacked.push(bytes));
    let [size, crc] = [0, 0];
    for (let at = 0; at < part.packed.length; at += PACKED_STEP) {
      const step = part.packed.subarray(at, at + PACKED_STEP);
      if (part.isStored) unpacked.push(step);
      else orDamaged(() => inflate.push(step, at + PACKED_STEP >= part.packed.length));
      for (const bytes of unpacked.splice(0)) {
        size += bytes.length;
        if (size > part.size) damaged(`${name} unpacks to more than its stated size`);
        crc = CRC32.buf(bytes, crc);
        take(bytes);
      }
    }
    if (crc >>> 0 !== part.crc) damaged(`${name} fails its checksum`);
    this.checked.add(name);
  }
}

/** The parser leaves the entities in an attribute's value. */
export const attributeText = (value = ''): string => decodeEntities(value);
