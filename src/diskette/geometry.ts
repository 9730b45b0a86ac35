export type Medium = 'diskette' | 'fixed-disk';

/** The data area. Cylinder 0 is the index, and data starts on cylinder 1. */
export interface Geometry {
  readonly dataCylinders: number;
  readonly heads: number;
  readonly sectorsPerTrack: number;
  readonly sectorSize: number;
}

export const GEOMETRY: Record<Medium, Geometry> = {
  // Type 2D: 1,136,640 bytes.
  diskette: { dataCylinders: 74, heads: 2, sectorsPerTrack: 15, sectorSize: 512 },
  // Ours: 317,915,136 bytes, in a shape that both the labels' CCHSS addresses and an ImageDisk file can describe.
  'fixed-disk': { dataCylinders: 98, heads: 4, sectorsPerTrack: 99, sectorSize: 8192 },
};

export const INDEX_SECTORS = 26;
/** Side 0 of the index has a label to a sector, side 1 has two. */
export const LABEL_SIZE = 128;
export const INDEX_SIZE = INDEX_SECTORS * LABEL_SIZE * 3;

export interface SectorAddress {
  readonly cylinder: number;
  readonly head: number;
  /** Counts from 1. */
  readonly sector: number;
}

export const sectorCount = ({ dataCylinders, heads, sectorsPerTrack }: Geometry): number =>
  dataCylinders * heads * sectorsPerTrack;

export const capacity = (geometry: Geometry): number => sectorCount(geometry) * geometry.sectorSize;

/** Data sectors are numbered from 0, side by side within each cylinder. */
export const sectorNumber = ({ heads, sectorsPerTrack }: Geometry, address: SectorAddress): number =>
  ((address.cylinder - 1) * heads + address.head) * sectorsPerTrack + address.sector - 1;

export function sectorAddress({ heads, sectorsPerTrack }: Geometry, number: number): SectorAddress {
  const track = Math.floor(number / sectorsPerTrack);
  return { cylinder: 1 + Math.floor(track / heads), head: track % heads, sector: 1 + (number % sectorsPerTrack) };
}

/** 0 for 128 bytes, 1 for 256 and so on, in labels and in ImageDisk files alike. */
export const sizeCode = (sectorSize: number): number => Math.log2(sectorSize / 128);

/** Bytes in the image file of a full fixed disk, with room for its track headers. */
export const LARGEST_IMAGE = 320_000_000;
