// Reads any diskette with IBM's standard labels, as far as it can be read.
import { counted } from '../common/text.ts';
import { LABEL_SIZE, INDEX_SECTORS, sectorAddress, sectorNumber, type SectorAddress } from './geometry.ts';
import { type ImageDisk, type Track } from './imagedisk.ts';
import * as labels from './labels.ts';
import { LAST_CYLINDER, Surface } from './surface.ts';

export interface ListedFile {
  readonly name: string;
  readonly recordLength: number;
  /** Absent if the label's extent makes no sense. */
  readonly length?: number;
  /** YYMMDD, or blank. */
  readonly created: string;
  readonly isAscii: boolean;
  readonly isProtected: boolean;
  /** Present if this is only a part of a file that lies on several diskettes. */
  readonly part?: 'continued' | 'last part';
  /** Sectors that cannot be read are given as zeros, and deleted ones are left out. Both are named. */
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

const MOST_NAMED = 6;

const named = (addresses: readonly SectorAddress[]): string =>
  addresses.slice(0, MOST_NAMED).map(labels.addressText).join(' ') +
  (addresses.length > MOST_NAMED ? ` and ${addresses.length - MOST_NAMED} more` : '');

/** A problem that names the sectors, if there are any. */
const sectorsThat = (what: string, addresses: readonly SectorAddress[]): string[] =>
  addresses.length > 0 ? [`${counted(addresses.length, 'sector')} ${what}: ${named(addresses)}`] : [];

/** The bad cylinders that have moved any of these sectors; or with none given, all of them. */
const movedCylinders = ({ badCylinders }: Surface, sectors?: readonly SectorAddress[]): string[] =>
  badCylinders
    .filter((bad, before) => sectors?.some(({ cylinder }) => cylinder + before >= bad) ?? true)
    .map((bad) => `ERMAP names cylinder ${bad} as bad, so the later ones are read one further on`);

type FileLabel = labels.Label<typeof labels.FILE_LABEL> & { ascii: boolean };

function partOf({ multivolume, volumeSequence }: FileLabel): { part?: ListedFile['part']; problems: string[] } {
  const sequence = Number(volumeSequence);
  const which = sequence > 0 ? `part ${sequence}` : 'a part';
  if (multivolume === 'C')
    return { part: 'continued', problems: [`this is ${which} of the file, which is continued on another diskette`] };
  // The last diskette of one is the whole file.
  if (multivolume === 'L' && sequence !== 1)
    return { part: 'last part', problems: [`this is ${which} of the file, which began on another diskette`] };
  return { problems: [] };
}

function listedFile(surface: Surface, label: FileLabel): ListedFile & { problems: string[] } {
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
  const isSound = first >= 0 && last >= first;
  const used = Array.from({ length: isSound ? Math.min(next, last + 1) - first : 0 }, (_, index) =>
    sectorAddress(geometry, first + index),
  );
  const deleted = used.filter((address) => surface.sector(address).isDeleted);
  const live = used.filter((address) => !surface.sector(address).isDeleted);
  const unsound = live.filter((address) => !surface.sector(address).isSound);
  // A block shorter than its sector leaves the rest of the sector unused.
  const blockLength = Math.min(number(label.blockLength) || sectorSize, sectorSize);
  const length = isSound ? Math.max(0, live.length * blockLength - number(label.unusedBytes)) : undefined;
  const { part, problems: partProblems } = partOf(label);
  const problems = [
    ...(isSound ? [] : ['its label gives no extent that this diskette has']),
    ...partProblems,
    ...sectorsThat('cannot be read', unsound),
    ...sectorsThat('marked as deleted, and left out', deleted),
  ].map((problem) => `${label.name}: ${problem}`);
  return {
    name: label.name,
    recordLength: number(label.recordLength) || blockLength,
    length,
    created: label.created,
    isAscii: label.ascii,
    isProtected: label.protection === 'P',
    part,
    problems,
    read() {
      const bytes = new Uint8Array(live.length * blockLength);
      live.forEach((address, index) =>
        bytes.set(surface.sector(address).bytes?.subarray(0, blockLength) ?? [], index * blockLength),
      );
      return { bytes: bytes.subarray(0, length), problems: [...movedCylinders(surface, used), ...problems] };
    },
  };
}

/** Bad sectors anywhere that the image marks, whether or not a file lies on them. */
const markedSectors = (tracks: readonly Track[]): SectorAddress[] =>
  tracks.flatMap(({ cylinder, head, sectors }) =>
    sectors
      .filter(({ data, hasError }) => data === undefined || hasError)
      .map(({ number }) => ({ cylinder, head, sector: number })),
  );

export function foreignDirectory({ tracks, fault }: ImageDisk): Directory {
  const surface = new Surface(tracks);
  const files: ReturnType<typeof listedFile>[] = [];
  const unreadable: SectorAddress[] = [];
  for (let head = 0; head < surface.geometry.heads; head++) {
    for (let sector = head === 0 ? labels.FIRST_FILE_SLOT + 1 : 1; sector <= INDEX_SECTORS; sector++) {
      const { bytes = new Uint8Array(), isSound } = surface.sector({ cylinder: 0, head, sector });
      if (!isSound) unreadable.push({ cylinder: 0, head, sector });
      for (const at of [0, LABEL_SIZE]) {
        const label = labels.decodeLabel(labels.FILE_LABEL, 'HDR1', bytes.subarray(at, at + LABEL_SIZE));
        if (label) files.push(listedFile(surface, label));
      }
    }
  }
  const problems = [
    ...(fault ? [fault] : []),
    ...(surface.id === undefined ? ['There is no VOL1 label'] : []),
    ...movedCylinders(surface),
    ...(unreadable.length > 0
      ? [`Label sectors that cannot be read, so files may be missing: ${named(unreadable)}`]
      : []),
    ...files.flatMap((file) => file.problems),
    ...sectorsThat(
      'marked as unreadable',
      markedSectors(tracks.filter(({ cylinder }) => !surface.badCylinders.includes(cylinder))),
    ),
  ];
  return { id: surface.id, kind: surface.kind, files, problems };
}
