// Reads any diskette with IBM's standard labels, as far as it can be read.
import { indexBy } from '../common/lists.ts';
import { counted } from '../common/text.ts';
import { LABEL_SIZE, INDEX_SECTORS, sectorAddress, sectorNumber, type Geometry } from './geometry.ts';
import { sectorBytes, type ImageDisk, type Track } from './imagedisk.ts';
import * as labels from './labels.ts';

export interface ListedFile {
  readonly name: string;
  readonly recordLength: number;
  /** Absent if the label's extent makes no sense. */
  readonly length?: number;
  /** YYMMDD, or blank. */
  readonly created: string;
  readonly isAscii: boolean;
  readonly isProtected: boolean;
  /** Sectors that cannot be read are given as zeros, and named. */
  read(): { bytes: Uint8Array; problems: string[] };
}

export interface Directory {
  /** Absent if there is no volume label. */
  readonly id?: string;
  readonly kind: string;
  readonly files: readonly ListedFile[];
  readonly freeBytes?: number;
  readonly problems: readonly string[];
}

const LAST_CYLINDER = 76;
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
const MOST_NAMED = 6;

const named = (addresses: readonly string[]): string =>
  addresses.slice(0, MOST_NAMED).join(' ') +
  (addresses.length > MOST_NAMED ? ` and ${addresses.length - MOST_NAMED} more` : '');

class Surface {
  readonly geometry: Geometry;
  readonly kind: string;
  private readonly tracks: Map<number, Track>;

  /** The tracks themselves say more surely than a label does how the diskette is formatted. */
  constructor(all: readonly Track[], surfaceCode: string | undefined) {
    this.tracks = indexBy(all.toReversed(), ({ cylinder, head }) => cylinder * 2 + head);
    const data = all.filter(({ cylinder, sectors }) => cylinder > 0 && sectors.length > 0);
    const { sectorSize = LABEL_SIZE, isDoubleDensity = false } = data[0] ?? {};
    const twoSided =
      surfaceCode === '2' || surfaceCode === 'M' || (surfaceCode === undefined && data.some(({ head }) => head === 1));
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

  sector(cylinder: number, head: number, number: number): { bytes?: Uint8Array; isSound: boolean } {
    const track = this.tracks.get(cylinder * 2 + head);
    const sector = track?.sectors.find((each) => each.number === number);
    const bytes = track && sector && sectorBytes(track, sector);
    return { bytes, isSound: bytes !== undefined && !sector?.hasError };
  }

  /** The CCHSS of each data sector from `first` that is missing or was read with an error. */
  unsound(first: number, count: number): string[] {
    return Array.from({ length: count }, (_, index) => sectorAddress(this.geometry, first + index))
      .filter(({ cylinder, head, sector }) => !this.sector(cylinder, head, sector).isSound)
      .map(labels.addressText);
  }
}

function listedFile(
  surface: Surface,
  label: labels.Label<typeof labels.FILE_LABEL> & { ascii: boolean },
): ListedFile & { problems: string[] } {
  const { geometry } = surface;
  const { sectorSize } = geometry;
  const [first = NaN, last = NaN, next = last + 1] = [label.first, label.last, label.next].map((text) => {
    const address = labels.addressFromText(text);
    return address &&
      address.cylinder <= LAST_CYLINDER &&
      address.sector <= geometry.sectorsPerTrack + 1 &&
      address.head < geometry.heads
      ? sectorNumber(geometry, address)
      : undefined;
  });
  const number = (text: string): number => (/^\d+$/.test(text) ? Number(text) : 0);
  const sectors = Math.max(0, Math.min(next, last + 1) - first);
  const isSound = first >= 0 && last >= first;
  // A block shorter than its sector leaves the rest of the sector unused.
  const blockLength = Math.min(number(label.blockLength) || sectorSize, sectorSize);
  const length = isSound ? Math.max(0, sectors * blockLength - number(label.unusedBytes)) : undefined;
  const unsound = isSound ? surface.unsound(first, sectors) : [];
  const problems = [
    ...(isSound ? [] : [`${label.name}: its label gives no extent that this diskette has`]),
    ...(unsound.length > 0
      ? [`${label.name}: ${counted(unsound.length, 'sector')} cannot be read: ${named(unsound)}`]
      : []),
  ];
  return {
    name: label.name,
    recordLength: number(label.recordLength) || blockLength,
    length,
    created: label.created,
    isAscii: label.ascii,
    isProtected: label.protection === 'P',
    problems,
    read() {
      const bytes = new Uint8Array(isSound ? sectors * blockLength : 0);
      for (let index = 0; index * blockLength < bytes.length; index++) {
        const { cylinder, head, sector } = sectorAddress(geometry, first + index);
        bytes.set(surface.sector(cylinder, head, sector).bytes?.subarray(0, blockLength) ?? [], index * blockLength);
      }
      return { bytes: bytes.subarray(0, length), problems };
    },
  };
}

/** Bad sectors anywhere that the image marks, whether or not a file lies on them. */
function markedSectors(tracks: readonly Track[]): string[] {
  const marked = tracks.flatMap(({ cylinder, head, sectors }) =>
    sectors
      .filter(({ data, hasError }) => data === undefined || hasError)
      .map(({ number }) => labels.addressText({ cylinder, head, sector: number })),
  );
  return marked.length > 0 ? [`${counted(marked.length, 'sector')} marked as unreadable: ${named(marked)}`] : [];
}

export function foreignDirectory({ tracks, fault }: ImageDisk): Directory {
  const unlabelled = new Surface(tracks, undefined);
  const volume = labels.decodeLabel(
    labels.VOLUME_LABEL,
    'VOL1',
    unlabelled.sector(0, 0, labels.VOLUME_SLOT + 1).bytes?.subarray(0, LABEL_SIZE) ?? new Uint8Array(),
  );
  const surface = volume
    ? new Surface(tracks, volume.surface || (unlabelled.geometry.heads === 2 ? undefined : ''))
    : unlabelled;

  const files: ReturnType<typeof listedFile>[] = [];
  const unreadable: string[] = [];
  for (let head = 0; head < surface.geometry.heads; head++) {
    for (let sector = head === 0 ? labels.FIRST_FILE_SLOT + 1 : 1; sector <= INDEX_SECTORS; sector++) {
      const { bytes = new Uint8Array(), isSound } = surface.sector(0, head, sector);
      if (!isSound) unreadable.push(labels.addressText({ cylinder: 0, head, sector }));
      for (const at of [0, LABEL_SIZE]) {
        const label = labels.decodeLabel(labels.FILE_LABEL, 'HDR1', bytes.subarray(at, at + LABEL_SIZE));
        if (label) files.push(listedFile(surface, label));
      }
    }
  }
  const problems = [
    ...(fault ? [fault] : []),
    ...(volume ? [] : ['There is no VOL1 label']),
    ...(unreadable.length > 0
      ? [`Label sectors that cannot be read, so files may be missing: ${named(unreadable)}`]
      : []),
    ...files.flatMap((file) => file.problems),
    ...markedSectors(tracks),
  ];
  return { id: volume?.id, kind: surface.kind, files, problems };
}
