// The standard labels of IBM GA21-9182-3.
import { keysOf, fromKeys } from '../common/lists.ts';
import { zeroFilled } from '../common/text.ts';
import { fromEbcdic, fromLatin1, printable, writeEbcdic } from './ebcdic.ts';
import { LABEL_SIZE, type SectorAddress } from './geometry.ts';

/** Each field's first and last position, counting from 1 as the manual does. */
type LabelLayout = Readonly<Record<string, readonly [number, number]>>;
export type Label<Layout> = Record<keyof Layout & string, string>;

export const ERROR_MAP = { tag: [1, 5], firstBad: [7, 8], secondBad: [11, 12] } as const;

export const VOLUME_LABEL = {
  tag: [1, 4],
  id: [5, 10],
  systemCode: [25, 37],
  owner: [38, 51],
  surface: [72, 72],
  sectorSize: [76, 76],
  version: [80, 80],
} as const;

export const FILE_LABEL = {
  tag: [1, 4],
  name: [6, 22],
  blockLength: [23, 27],
  recordAttribute: [28, 28],
  first: [29, 33],
  sectorSize: [34, 34],
  last: [35, 39],
  protection: [43, 43],
  exchangeType: [44, 44],
  multivolume: [45, 45],
  volumeSequence: [46, 47],
  created: [48, 53],
  recordLength: [54, 57],
  unusedBytes: [58, 62],
  next: [75, 79],
} as const;

// Labels are numbered from 0 along the index cylinder: sector 5 is ERMAP, 7 is VOL1, and the rest name files.
export const ERROR_MAP_SLOT = 4;
export const VOLUME_SLOT = 6;
export const FIRST_FILE_SLOT = 7;
export const FILE_SLOTS = 71;

const LABEL_TEXT_LENGTH = 80;

export function encodeLabel<Layout extends LabelLayout>(layout: Layout, label: Partial<Label<Layout>>): Uint8Array {
  const bytes = new Uint8Array(LABEL_SIZE);
  writeEbcdic(' '.repeat(LABEL_TEXT_LENGTH), bytes, 0);
  for (const key of keysOf(layout)) {
    const [first, last] = layout[key] as [number, number];
    const text = label[key] ?? '';
    if (text.length > last - first + 1) throw new Error(`${text} does not fit the label's ${key}`);
    writeEbcdic(text, bytes, first - 1);
  }
  return bytes;
}

/** The label, if the bytes begin with `tag` in EBCDIC or in ASCII. */
export function decodeLabel<Layout extends LabelLayout>(
  layout: Layout,
  tag: string,
  bytes: Uint8Array,
): (Label<Layout> & { ascii: boolean }) | undefined {
  const ascii = fromLatin1(bytes).startsWith(tag);
  const text = printable(ascii ? fromLatin1(bytes) : fromEbcdic(bytes), ' ');
  if (!text.startsWith(tag)) return undefined;
  const fields = fromKeys(keysOf(layout), (key) => {
    const [first, last] = layout[key] as [number, number];
    return text.slice(first - 1, last).trim();
  });
  return { ...fields, ascii };
}

export const addressText = ({ cylinder, head, sector }: SectorAddress): string =>
  `${zeroFilled(cylinder, 2)}${head}${zeroFilled(sector, 2)}`;

export const addressFromText = (text: string): SectorAddress | undefined =>
  /^\d{5}$/.test(text)
    ? { cylinder: Number(text.slice(0, 2)), head: Number(text[2]), sector: Number(text.slice(3)) }
    : undefined;
