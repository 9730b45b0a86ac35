import { placedUnder, refuse } from '../common/refusal.ts';
import { damaged } from '../diskette/messages.ts';
import type { FileWrite, Volume } from '../diskette/volume.ts';
import type { Field } from './field.ts';
import { UnreadableField, layoutOf, type AddDetails, type FileLayout, type ReadDetails } from './layout.ts';

const recordCount = (volume: Volume, { name, record }: FileLayout): number =>
  Math.floor((volume.file(name)?.length ?? 0) / record.size);

/** Bytes for one file, in a buffer that grows. */
class RecordBuffer {
  bytes = new Uint8Array(1024);
  length = 0;

  constructor(readonly firstRecord: number) {}

  extend(size: number): number {
    const start = this.length;
    this.length += size;
    if (this.length > this.bytes.length) {
      const larger = new Uint8Array(this.length * 2);
      larger.set(this.bytes);
      this.bytes = larger;
    }
    return start;
  }
}

/** A labelled file of fixed-length records, with a detail file for each of the record's long lists. */
export class RecordFile<Entry> {
  readonly layouts: readonly FileLayout[];
  private readonly main: FileLayout;

  constructor(
    readonly name: string,
    readonly record: Field<Entry>,
  ) {
    this.main = { name, record: layoutOf(record, name) };
    this.layouts = [this.main, ...this.main.record.details];
  }

  count(volume: Volume): number {
    return recordCount(volume, this.main);
  }

  readAll(volume: Volume): Entry[] {
    return this.decode(volume, 0, this.count(volume), true);
  }

  readOne(volume: Volume, index: number): Entry | undefined {
    return index >= 0 && index < this.count(volume) ? this.decode(volume, index, 1, true)[0] : undefined;
  }

  /** Every record with its long lists left empty: a quick way to find one. */
  readHeads(volume: Volume): Entry[] {
    return this.decode(volume, 0, this.count(volume), false);
  }

  /** The writes that make these records the whole file. */
  replacing(records: readonly Entry[]): FileWrite[] {
    return this.encode(records, undefined);
  }

  appending(volume: Volume, records: readonly Entry[]): FileWrite[] {
    return this.encode(records, volume);
  }

  private encode(records: readonly Entry[], after: Volume | undefined): FileWrite[] {
    const buffers = new Map(this.layouts.map((file) => [file, new RecordBuffer(after ? recordCount(after, file) : 0)]));
    const add: AddDetails = (file, items) => {
      const buffer = buffers.get(file) as RecordBuffer;
      const { size } = file.record;
      const start = buffer.extend(items.length * size);
      items.forEach((item, index) => {
        try {
          file.record.encode(item, buffer.bytes, start + index * size, add);
        } catch (error) {
          throw placedUnder([index], error);
        }
      });
      return buffer.firstRecord + start / size;
    };
    add(this.main, records);
    return [...buffers].map(([{ name, record }, { bytes, length }]) => ({
      name,
      recordLength: record.size,
      bytes: bytes.subarray(0, length),
      append: after !== undefined,
    }));
  }

  private decode(volume: Volume, first: number, count: number, withDetails: boolean): Entry[] {
    volume.verify();
    const wrong = (what: string): never => refuse(damaged(volume.id, what));
    // Details lie in their owners' order. Holding to that stops a forged file from having one read many times over.
    const readUpTo = new Map<FileLayout, number>();
    const fetch: ReadDetails = (file, start, length) => {
      if (length === 0 || (file !== this.main && !withDetails)) return [];
      const { size } = file.record;
      if (start < (readUpTo.get(file) ?? 0) || start + length > recordCount(volume, file)) {
        wrong(`records of ${file.name} are missing`);
      }
      readUpTo.set(file, start + length);
      const bytes = volume.read(file.name, start * size, length * size);
      return Array.from({ length }, (_, index) => {
        try {
          return file.record.decode(bytes, index * size, fetch);
        } catch (error) {
          if (!(error instanceof UnreadableField)) throw error;
          return wrong(`${error.message} cannot be read in record ${start + index + 1} of ${file.name}`);
        }
      });
    };
    for (const { name, record } of this.layouts) {
      if ((volume.file(name)?.recordLength ?? record.size) !== record.size)
        wrong(`${name} has the wrong record length`);
    }
    return fetch(this.main, first, count) as Entry[];
  }
}
