// The ImageDisk (.imd) file format.
import type { Moment } from '../common/dates.ts';
import { refuse } from '../common/refusal.ts';
import { fromLatin1 } from './ebcdic.ts';
import { LARGEST_IMAGE, sizeCode } from './geometry.ts';
import * as messages from './messages.ts';

export interface Sector {
  readonly number: number;
  /** A number is the byte that fills the whole sector; it is not spelled out until it is read. Absent if unreadable. */
  readonly data: Uint8Array | number | undefined;
  readonly hasError?: boolean;
  /** It was written with the address mark of a deleted record. */
  readonly isDeleted?: boolean;
}

export interface Track {
  readonly cylinder: number;
  readonly head: number;
  readonly isDoubleDensity: boolean;
  readonly sectorSize: number;
  readonly sectors: readonly Sector[];
}

export interface ImageDisk {
  readonly comment: string;
  readonly tracks: readonly Track[];
  /** Why the file's tracks could not be read to the end. */
  readonly fault?: string;
}

const SIGNATURE = 'IMD ';
const END_OF_COMMENT = 0x1a;
const LONGEST_COMMENT = 65_536;
const [FM, MFM, LAST_MODE] = [0, 3, 5];
const [HAS_CYLINDER_MAP, HAS_HEAD_MAP] = [0x80, 0x40];
const [WHOLE, FILLED, FIRST_ERROR_TYPE, LAST_TYPE] = [1, 2, 5, 8];
const DELETED_TYPES = [3, 4, 7, 8];
const LARGEST_SIZE_CODE = 6;
const MOST_TRACKS = 512;

export const isImageDisk = (bytes: Uint8Array): boolean =>
  fromLatin1(bytes.subarray(0, SIGNATURE.length)) === SIGNATURE;

class BadTrack extends Error {}

export function readImageDisk(bytes: Uint8Array): ImageDisk {
  if (bytes.length > LARGEST_IMAGE) refuse(messages.tooLarge('The image', LARGEST_IMAGE));
  if (!isImageDisk(bytes)) refuse(messages.notImageDisk());
  const headerEnd = bytes.subarray(0, LONGEST_COMMENT).indexOf(END_OF_COMMENT);
  if (headerEnd < 0) refuse(messages.badImageDisk('its heading has no end'));
  let at = headerEnd + 1;
  const take = (count: number): Uint8Array => {
    if (at + count > bytes.length) throw new BadTrack('the file is cut short');
    return bytes.subarray(at, (at += count));
  };

  const readTrack = (): Track => {
    const [mode = 0, cylinder = 0, flags = 0, count = 0, size = 0] = take(5);
    if (mode > LAST_MODE || size > LARGEST_SIZE_CODE || (flags & 0x3e) !== 0)
      throw new BadTrack('a track header is wrong');
    const numbers = take(count);
    // The maps say what each sector claims to be. It is where the track was read that counts.
    for (const map of [HAS_CYLINDER_MAP, HAS_HEAD_MAP]) if (flags & map) take(count);
    const sectorSize = 128 << size;
    const sectors = Array.from(numbers, (number): Sector => {
      const [type = 0] = take(1);
      if (type > LAST_TYPE) throw new BadTrack('a sector has an unknown type');
      const data = type === 0 ? undefined : type % 2 === WHOLE ? take(sectorSize) : take(1)[0];
      return { number, data, hasError: type >= FIRST_ERROR_TYPE, isDeleted: DELETED_TYPES.includes(type) };
    });
    return { cylinder, head: flags & 1, isDoubleDensity: mode >= MFM, sectorSize, sectors };
  };

  const comment = fromLatin1(bytes.subarray(0, headerEnd)).split(/\r?\n/).slice(1).join('\n').trim();
  const tracks: Track[] = [];
  try {
    while (at < bytes.length) {
      if (tracks.length === MOST_TRACKS) throw new BadTrack('there are more tracks than a disk can have');
      tracks.push(readTrack());
    }
  } catch (error) {
    if (!(error instanceof BadTrack)) throw error;
    if (tracks.length === 0) refuse(messages.badImageDisk(error.message));
    return { comment, tracks, fault: `After ${tracks.length} tracks, ${error.message}` };
  }
  return tracks.length > 0 ? { comment, tracks } : refuse(messages.badImageDisk('it has no tracks'));
}

export const sectorBytes = ({ sectorSize }: Track, { data }: Sector): Uint8Array | undefined =>
  typeof data === 'number' ? new Uint8Array(sectorSize).fill(data) : data;

function sectorPieces({ data = 0 }: Sector): ArrayLike<number>[] {
  if (typeof data === 'number') return [[FILLED, data]];
  const [first = 0] = data;
  return data.every((byte) => byte === first) ? [[FILLED, first]] : [[WHOLE], data];
}

export function writeImageDisk({ comment, tracks }: ImageDisk, at: Moment): Uint8Array {
  const stamp = `${at.slice(8, 10)}/${at.slice(5, 7)}/${at.slice(0, 4)} ${at.slice(11)}`;
  const header = `${SIGNATURE}1.18: ${stamp}\r\n${comment.replace(/[^ -~]/g, '?')}\r\n`;
  const pieces: ArrayLike<number>[] = [Array.from(header, (character) => character.charCodeAt(0)), [END_OF_COMMENT]];
  for (const { cylinder, head, isDoubleDensity, sectorSize, sectors } of tracks) {
    pieces.push([isDoubleDensity ? MFM : FM, cylinder, head, sectors.length, sizeCode(sectorSize)]);
    pieces.push(
      sectors.map(({ number }) => number),
      ...sectors.flatMap(sectorPieces),
    );
  }
  const bytes = new Uint8Array(pieces.reduce((length, piece) => length + piece.length, 0));
  pieces.reduce((offset, piece) => (bytes.set(piece, offset), offset + piece.length), 0);
  return bytes;
}
