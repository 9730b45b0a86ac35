import type { Moment } from '../common/dates.ts';
import { Refusal, refuse } from '../common/refusal.ts';
import * as messages from './messages.ts';
import type { SectorImage } from './sector-image.ts';
import { Volume } from './volume.ts';

/** One of the user's diskettes or fixed disks. */
export interface Diskette {
  readonly key: number;
  /** What is written on the jacket. */
  readonly name: string;
  readonly writeProtected: boolean;
  /** By the host's clock, not the machine's. */
  readonly exportedAt?: Moment;
  readonly changedSinceExport: boolean;
  /** One prepared elsewhere is kept as the ImageDisk file that it came in. */
  readonly contents: SectorImage | Uint8Array;
}

export const imageOf = ({ contents }: Diskette): SectorImage | undefined =>
  contents instanceof Uint8Array ? undefined : contents;

export const isFixedDisk = (diskette: Diskette): boolean => imageOf(diskette)?.medium === 'fixed-disk';

const volumes = new WeakMap<SectorImage, Volume>();

/** The volume's image. Opening that again gives this same volume, with no need to read it through. */
export function contentsOf(volume: Volume): SectorImage {
  volumes.set(volume.image, volume);
  return volume.image;
}

export function volumeOf(diskette: Diskette): Volume {
  const image = imageOf(diskette) ?? refuse(messages.notOurVolume());
  const volume = volumes.get(image) ?? Volume.open(image);
  volumes.set(image, volume);
  return volume;
}

export function readableVolume(diskette: Diskette): Volume | undefined {
  try {
    return volumeOf(diskette);
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}
