// Between a diskette in the box and an ImageDisk file.
import type { Moment } from '../common/dates.ts';
import { Refusal, refuse, type Message } from '../common/refusal.ts';
import { contentsOf, type Diskette } from './diskette.ts';
import { GEOMETRY, INDEX_SECTORS, LABEL_SIZE, type Medium } from './geometry.ts';
import { readImageDisk, sectorBytes, writeImageDisk, type ImageDisk, type Track } from './imagedisk.ts';
import { VOLUME_SLOT } from './labels.ts';
import * as messages from './messages.ts';
import { CHUNK_SIZE, DATA_START, ImageDraft, readImage, type SectorImage } from './sector-image.ts';
import { FORMAT_VERSION, formatVersion } from './volume-index.ts';
import { Volume } from './volume.ts';

/** A track of one of our volumes, and where it lies in the image. */
interface TrackPlace extends Omit<Track, 'sectors'> {
  readonly count: number;
  readonly start: number;
}

/** Cylinders 75 and 76 are spares, and hold nothing. */
const DISKETTE_CYLINDERS = 77;
/** No real diskette comes near this, and the box keeps a foreign image whole. */
const LARGEST_FOREIGN_IMAGE = 4_000_000;

/** ImageDisk knows two heads only, so a fixed disk's tracks are dealt out two to a cylinder. */
function trackPlaces(medium: Medium): TrackPlace[] {
  const { dataCylinders, heads, sectorsPerTrack: count, sectorSize } = GEOMETRY[medium];
  const dataTracks = medium === 'diskette' ? (DISKETTE_CYLINDERS - 1) * heads : dataCylinders * heads;
  return [
    { cylinder: 0, head: 0, isDoubleDensity: false, sectorSize: LABEL_SIZE, count: INDEX_SECTORS, start: 0 },
    {
      cylinder: 0,
      head: 1,
      isDoubleDensity: true,
      sectorSize: LABEL_SIZE * 2,
      count: INDEX_SECTORS,
      start: INDEX_SECTORS * LABEL_SIZE,
    },
    ...Array.from({ length: dataTracks }, (_, track) => ({
      cylinder: 1 + (track >> 1),
      head: track & 1,
      isDoubleDensity: true,
      sectorSize,
      count,
      start: DATA_START + track * count * sectorSize,
    })),
  ];
}

/** A diskette from another machine goes out as the very file that it came in. */
export function exportImage(contents: Diskette['contents'], name: string, at: Moment): Uint8Array {
  if (contents instanceof Uint8Array) return contents;
  // Sector sizes divide the chunk size, so no sector of data lies across two chunks.
  const dataAt = (start: number, size: number): Uint8Array | number =>
    contents.chunks.has(Math.floor(start / CHUNK_SIZE)) ? readImage(contents, start, size) : 0;
  const tracks = trackPlaces(contents.medium).map(({ count, start, ...track }) => ({
    ...track,
    sectors: Array.from({ length: count }, (_, index) => ({
      number: index + 1,
      data: dataAt(start + index * track.sectorSize, track.sectorSize),
    })),
  }));
  return writeImageDisk({ comment: name, tracks }, at);
}

/** The sectors that fit our geometry, if the volume label is ours. Any that cannot be read are left as zeros. */
function ourImage({ tracks }: ImageDisk): SectorImage | undefined {
  const index = tracks.find(({ cylinder, head }) => cylinder === 0 && head === 0);
  const labelSector = index?.sectors.find(({ number }) => number === VOLUME_SLOT + 1);
  const label = index && labelSector && sectorBytes(index, labelSector);
  const version = label && formatVersion(label);
  if (version === undefined) return undefined;

  const isFixed = tracks.some(({ sectorSize }) => sectorSize === GEOMETRY['fixed-disk'].sectorSize);
  const draft = new ImageDraft({ medium: isFixed ? 'fixed-disk' : 'diskette', chunks: new Map() });
  for (const { cylinder, head, sectorSize, count, start } of trackPlaces(draft.medium)) {
    const track = tracks.find(
      (each) => each.cylinder === cylinder && each.head === head && each.sectorSize === sectorSize,
    );
    for (const sector of track?.sectors ?? []) {
      // A fixed disk's filled sectors are free space, and spelling them out would take hundreds of megabytes.
      const isFree = sector.data === 0 || (isFixed && typeof sector.data === 'number' && cylinder > 0);
      const bytes = track && !isFree && sector.number >= 1 && sector.number <= count && sectorBytes(track, sector);
      if (bytes) draft.write(start + (sector.number - 1) * sectorSize, bytes);
    }
  }
  const image = draft.finish();
  if (version > FORMAT_VERSION) Volume.open(image);
  return image;
}

export interface ImportedImage {
  readonly contents: Diskette['contents'];
  /** Present if it is one of ours, and sound. */
  readonly volume?: Volume;
  /** Present if it is one of ours, and not sound. It is then kept as it came, like a foreign one. */
  readonly damage?: Message;
  readonly comment: string;
}

/** Refuses a file that is no image, or a volume of a later format. */
export function importImage(bytes: Uint8Array): ImportedImage {
  const disk = readImageDisk(bytes);
  const { comment } = disk;
  const image = ourImage(disk);
  if (!image) {
    return bytes.length > LARGEST_FOREIGN_IMAGE
      ? refuse(messages.tooLarge('A foreign image', LARGEST_FOREIGN_IMAGE))
      : { contents: bytes.slice(), comment };
  }
  try {
    const volume = Volume.open(image);
    volume.verify();
    return { contents: contentsOf(volume), volume, comment };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { contents: bytes.slice(), damage: error.reason, comment };
  }
}

/** For a program that will compute with it. */
export function importVolume(bytes: Uint8Array): Volume {
  const { volume, damage } = importImage(bytes);
  return volume ?? refuse(damage ?? messages.notOurVolume());
}
