// The tracks of a diskette from any machine, addressed as its labels address them.
import { indexBy } from '../common/lists.ts';
import { LABEL_SIZE, type Geometry, type SectorAddress } from './geometry.ts';
import { sectorBytes, type Track } from './imagedisk.ts';
import * as labels from './labels.ts';

export const LAST_CYLINDER = 76;
const SECTORS_BY_SIZE = {
  single: new Map([
    [128, 26],
    [256, 15],
    [512, 8],
  ]),
  double: new Map([
    [256, 26],
    [512, 15],
    [1024, 8],
  ]),
};

interface ReadSector {
  readonly bytes?: Uint8Array;
  readonly isSound: boolean;
  readonly isDeleted: boolean;
}

export class Surface {
  readonly geometry: Geometry;
  readonly kind: string;
  /** Absent if there is no volume label. */
  readonly id: string | undefined;
  /** The cylinders that ERMAP says were passed over when the diskette was prepared, in order. */
  readonly badCylinders: readonly number[] = [];
  private readonly tracks: Map<number, Track>;

  /** The tracks themselves say more surely than a label does how the diskette is formatted. */
  constructor(all: readonly Track[]) {
    this.tracks = indexBy(all.toReversed(), ({ cylinder, head }) => cylinder * 2 + head);
    const volume = labels.decodeLabel(labels.VOLUME_LABEL, 'VOL1', this.labelBytes(labels.VOLUME_SLOT));
    const errorMap = labels.decodeLabel(labels.ERROR_MAP, 'ERMAP', this.labelBytes(labels.ERROR_MAP_SLOT));
    this.id = volume?.id;
    this.badCylinders = [...new Set([errorMap?.firstBad, errorMap?.secondBad].map(Number))]
      .filter((cylinder) => Number.isInteger(cylinder) && cylinder >= 1 && cylinder <= LAST_CYLINDER)
      .sort((a, b) => a - b);

    const data = all.filter(
      ({ cylinder, sectors }) => cylinder > 0 && sectors.length > 0 && !this.badCylinders.includes(cylinder),
    );
    const { sectorSize = LABEL_SIZE, isDoubleDensity = false } = data[0] ?? {};
    const twoSided = volume?.surface ? ['2', 'M'].includes(volume.surface) : data.some(({ head }) => head === 1);
    const standard = SECTORS_BY_SIZE[isDoubleDensity ? 'double' : 'single'].get(sectorSize);
    this.geometry = {
      dataCylinders: LAST_CYLINDER,
      heads: twoSided ? 2 : 1,
      sectorSize,
      sectorsPerTrack: standard ?? 0,
    };
    const type = !twoSided ? '1' : isDoubleDensity ? '2D' : '2';
    this.kind = standard
      ? `type ${type} diskette, ${sectorSize}-byte sectors`
      : `no IBM diskette type: ${sectorSize}-byte sectors`;
  }

  sector({ cylinder, head, sector: number }: SectorAddress): ReadSector {
    // A bad cylinder's number went to the next good one, and all those after it moved up.
    const physical = this.badCylinders.reduce((place, bad) => (place >= bad ? place + 1 : place), cylinder);
    const track = this.tracks.get(physical * 2 + head);
    const sector = track?.sectors.find((each) => each.number === number);
    const bytes = track && sector && sectorBytes(track, sector);
    return { bytes, isSound: bytes !== undefined && !sector?.hasError, isDeleted: sector?.isDeleted ?? false };
  }

  private labelBytes(slot: number): Uint8Array {
    return this.sector({ cylinder: 0, head: 0, sector: slot + 1 }).bytes?.subarray(0, LABEL_SIZE) ?? new Uint8Array();
  }
}
