// The index cylinder of a volume that this machine prepared.
import { refuse } from '../common/refusal.ts';
import { zeroFilled } from '../common/text.ts';
import { GEOMETRY, INDEX_SIZE, LABEL_SIZE, sectorAddress, sectorCount, sectorNumber, sizeCode } from './geometry.ts';
import type { Geometry } from './geometry.ts';
import * as labels from './labels.ts';
import * as messages from './messages.ts';
import { readImage, type SectorImage } from './sector-image.ts';

/** Raise this, and add a migration, whenever a record layout changes after a release. */
export const FORMAT_VERSION = 2;
const SYSTEM_CODE = /^DATAMASTER (\d\d)$/;

export interface FileEntry {
  readonly name: string;
  readonly recordLength: number;
  /** YYMMDD */
  readonly created: string;
  readonly firstSector: number;
  /** The size of the extent, which leaves room to grow. */
  readonly sectors: number;
  readonly length: number;
}

export interface VolumeIndex {
  readonly id: string;
  readonly version: number;
  readonly files: readonly FileEntry[];
}

function fileLabel(geometry: Geometry, file: FileEntry): Uint8Array {
  const address = (offset: number): string => labels.addressText(sectorAddress(geometry, file.firstSector + offset));
  const used = Math.ceil(file.length / geometry.sectorSize);
  return labels.encodeLabel(labels.FILE_LABEL, {
    tag: 'HDR1',
    name: file.name,
    blockLength: zeroFilled(geometry.sectorSize, 5),
    recordAttribute: 'R',
    first: address(0),
    sectorSize: String(sizeCode(geometry.sectorSize)),
    last: address(file.sectors - 1),
    exchangeType: 'E',
    created: file.created,
    recordLength: zeroFilled(file.recordLength, 4),
    unusedBytes: zeroFilled(used * geometry.sectorSize - file.length, 5),
    next: address(used),
  });
}

export function encodeIndex(geometry: Geometry, { id, version, files }: VolumeIndex): Uint8Array {
  if (files.length > labels.FILE_SLOTS) refuse(messages.indexFull(id));
  const index = new Uint8Array(INDEX_SIZE);
  const put = (slot: number, label: Uint8Array): void => index.set(label, slot * LABEL_SIZE);
  const blank = labels.encodeLabel(labels.ERROR_MAP, {});
  const deleted = labels.encodeLabel(labels.FILE_LABEL, { tag: 'DDR1' });
  for (let slot = 0; slot < INDEX_SIZE / LABEL_SIZE; slot++) {
    const file = files[slot - labels.FIRST_FILE_SLOT];
    put(slot, file ? fileLabel(geometry, file) : slot < labels.FIRST_FILE_SLOT ? blank : deleted);
  }
  put(labels.ERROR_MAP_SLOT, labels.encodeLabel(labels.ERROR_MAP, { tag: 'ERMAP' }));
  put(
    labels.VOLUME_SLOT,
    labels.encodeLabel(labels.VOLUME_LABEL, {
      tag: 'VOL1',
      id,
      systemCode: `DATAMASTER ${zeroFilled(version, 2)}`,
      surface: 'M',
      sectorSize: String(sizeCode(geometry.sectorSize)),
      version: 'W',
    }),
  );
  return index;
}

function fileEntry(geometry: Geometry, label: labels.Label<typeof labels.FILE_LABEL>): FileEntry | undefined {
  const [first = NaN, last = NaN, next = NaN] = [label.first, label.last, label.next].map((text) => {
    const address = labels.addressFromText(text);
    return address && sectorNumber(geometry, address);
  });
  const length = (next - first) * geometry.sectorSize - Number(label.unusedBytes);
  const recordLength = Number(label.recordLength);
  const inBounds = first >= 0 && last < sectorCount(geometry) && next > first && next <= last + 1;
  const wholeRecords = /^\d+$/.test(label.unusedBytes + label.recordLength) && length % recordLength === 0;
  if (!inBounds || !wholeRecords || length <= 0) return undefined;
  const { name, created } = label;
  return { name, recordLength, created, firstSector: first, sectors: last - first + 1, length };
}

/** The format version named by a VOL1 label, if it is one of ours. */
export function formatVersion(volumeLabel: Uint8Array): number | undefined {
  const version = SYSTEM_CODE.exec(labels.decodeLabel(labels.VOLUME_LABEL, 'VOL1', volumeLabel)?.systemCode ?? '');
  return version ? Number(version[1]) : undefined;
}

export const labelledFormat = (image: SectorImage): number =>
  formatVersion(readImage(image, labels.VOLUME_SLOT * LABEL_SIZE, LABEL_SIZE)) ?? refuse(messages.notOurVolume());

export function decodeIndex(image: SectorImage): VolumeIndex {
  const slot = (number: number): Uint8Array => readImage(image, number * LABEL_SIZE, LABEL_SIZE);
  const version = labelledFormat(image);
  const id = labels.decodeLabel(labels.VOLUME_LABEL, 'VOL1', slot(labels.VOLUME_SLOT))?.id ?? '';
  if (version > FORMAT_VERSION) refuse(messages.newerFormat(id, version, FORMAT_VERSION));

  const files: FileEntry[] = [];
  for (let number = 0; number < labels.FILE_SLOTS; number++) {
    const label = labels.decodeLabel(labels.FILE_LABEL, 'HDR1', slot(labels.FIRST_FILE_SLOT + number));
    if (!label) continue;
    const file = fileEntry(GEOMETRY[image.medium], label);
    const clashes = (other: FileEntry): boolean =>
      file !== undefined &&
      (other.name === file.name ||
        (other.firstSector < file.firstSector + file.sectors && file.firstSector < other.firstSector + other.sectors));
    if (!file || files.some(clashes)) refuse(messages.damaged(id, `the label of ${label.name} is wrong`));
    files.push(file);
  }
  return { id, version, files };
}
