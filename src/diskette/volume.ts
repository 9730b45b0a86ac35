import type { CalendarDate } from '../common/dates.ts';
import { certain } from '../common/lists.ts';
import { refuse } from '../common/refusal.ts';
import { CHECKSUM_FILE, CHECKSUM_RECORD_LENGTH, checksum, decodeChecksums, encodeChecksums } from './checksums.ts';
import { allocate } from './extents.ts';
import { GEOMETRY, capacity, sectorCount, type Geometry, type Medium } from './geometry.ts';
import * as messages from './messages.ts';
import { DATA_START, ImageDraft, readImage, type SectorImage } from './sector-image.ts';
import { FORMAT_VERSION, decodeIndex, encodeIndex, type FileEntry, type VolumeIndex } from './volume-index.ts';

export interface FileWrite {
  readonly name: string;
  readonly recordLength: number;
  /** A file left with no bytes is deleted. */
  readonly bytes: Uint8Array;
  readonly append?: boolean;
}

/** Labelled files on a sector image. A write gives a new volume, so a failed one leaves nothing half done. */
export class Volume {
  private constructor(
    readonly image: SectorImage,
    private readonly index: VolumeIndex,
    private verified: boolean,
  ) {}

  static prepare(id: string, medium: Medium = 'diskette'): Volume {
    return new Volume({ medium, chunks: new Map() }, { id, version: FORMAT_VERSION, files: [] }, true).withId(id);
  }

  static open(image: SectorImage): Volume {
    return new Volume(image, decodeIndex(image), false);
  }

  get id(): string {
    return this.index.id;
  }

  get files(): readonly FileEntry[] {
    return this.index.files;
  }

  get geometry(): Geometry {
    return GEOMETRY[this.image.medium];
  }

  get freeBytes(): number {
    const used = this.files.reduce((sectors, file) => sectors + this.sectorsFor(file.length), 0);
    return capacity(this.geometry) - used * this.geometry.sectorSize;
  }

  file(name: string): FileEntry | undefined {
    return this.files.find((file) => file.name === name);
  }

  /** A file that is not there reads as empty. */
  read(name: string, start = 0, length = Infinity): Uint8Array {
    const file = this.file(name);
    if (!file || start >= file.length) return new Uint8Array();
    return readImage(this.image, this.startOf(file.firstSector) + start, Math.min(length, file.length - start));
  }

  /** Refuses a volume whose files are not as they were written. */
  verify(): void {
    if (this.verified) return;
    const checksums = decodeChecksums(this.read(CHECKSUM_FILE));
    // A sector that was lost reads as zeros, which are no file's name.
    if ([...checksums.keys()].some((name) => !/^[ -~]+$/.test(name)))
      refuse(messages.damaged(this.id, `file ${CHECKSUM_FILE} cannot be read`));
    for (const name of new Set([...checksums.keys(), ...this.files.map((file) => file.name)])) {
      if (name === CHECKSUM_FILE) continue;
      if (!this.file(name)) refuse(messages.damaged(this.id, `file ${name} is missing`));
      if (checksum(this.read(name)) !== checksums.get(name)) {
        refuse(messages.damaged(this.id, `file ${name} does not match its checksum`));
      }
    }
    this.verified = true;
  }

  withId(id: string): Volume {
    if (!/^[A-Z0-9]{1,6}$/.test(id)) refuse(messages.badVolumeId());
    return this.finished(new ImageDraft(this.image), { ...this.index, id });
  }

  write(writes: readonly FileWrite[], today: CalendarDate): Volume {
    this.verify();
    const checksums = decodeChecksums(this.read(CHECKSUM_FILE));
    for (const { name, bytes, append } of writes) {
      if (bytes.length > 0) checksums.set(name, checksum(bytes, append ? checksums.get(name) : 0));
      else if (!append) checksums.delete(name);
    }
    const sums = { name: CHECKSUM_FILE, recordLength: CHECKSUM_RECORD_LENGTH, bytes: encodeChecksums(checksums) };
    return this.store(new Map([sums, ...writes].map((write) => [write.name, write])), today);
  }

  private store(writes: ReadonlyMap<string, FileWrite>, today: CalendarDate): Volume {
    const plans = [...new Set([...this.files.map((file) => file.name), ...writes.keys()])]
      .map((name) => {
        const [present, write] = [this.file(name), writes.get(name)];
        const kept = !write || write.append ? (present?.length ?? 0) : 0;
        const length = kept + (write?.bytes.length ?? 0);
        return { name, present, write, kept, length, sectors: this.sectorsFor(length) };
      })
      .filter((plan) => plan.length > 0);
    const missing = plans.reduce((sectors, plan) => sectors + plan.sectors, 0) - sectorCount(this.geometry);
    if (missing > 0) refuse(messages.volumeFull(this.id, missing * this.geometry.sectorSize));

    const extents = allocate(plans, sectorCount(this.geometry));
    const files = plans.map(({ name, present, write, length }, index): FileEntry => {
      const { firstSector, sectors } = certain(extents[index], 'An extent');
      const recordLength = certain(write ?? present, name).recordLength;
      const created = present?.created ?? today.slice(2).replaceAll('-', '');
      return { name, recordLength, created, firstSector, sectors, length };
    });

    // What a file leaves behind is erased, so that an exported image holds no deleted pay data.
    const draft = new ImageDraft(this.image);
    for (const old of this.files) {
      const stays = files.find((file) => file.name === old.name && file.firstSector === old.firstSector)?.length ?? 0;
      draft.erase(this.startOf(old.firstSector) + stays, old.length - stays);
    }
    plans.forEach(({ name, present, write, kept }, index) => {
      const { firstSector } = certain(files[index], name);
      if (firstSector !== present?.firstSector) draft.write(this.startOf(firstSector), this.read(name, 0, kept));
      if (write) draft.write(this.startOf(firstSector) + kept, write.bytes);
    });
    return this.finished(draft, { ...this.index, files });
  }

  private finished(draft: ImageDraft, index: VolumeIndex): Volume {
    draft.write(0, encodeIndex(this.geometry, index));
    return new Volume(draft.finish(), index, this.verified);
  }

  private sectorsFor(length: number): number {
    return Math.ceil(length / this.geometry.sectorSize);
  }

  private startOf(sector: number): number {
    return DATA_START + sector * this.geometry.sectorSize;
  }
}

/** A program's hold on a volume, wherever it is kept. Either call may refuse, as when the diskette is out. */
export interface Mount {
  volume(): Volume;
  /** Resolves only once the volume is safely stored. */
  write(volume: Volume): Promise<void>;
}

export function memoryMount(initial: Volume): Mount {
  let present = initial;
  return {
    volume: () => present,
    write(volume) {
      present = volume;
      return Promise.resolve();
    },
  };
}
