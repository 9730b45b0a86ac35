import { refuse } from '../common/refusal.ts';
import { damaged } from '../diskette/messages.ts';
import type { FileWrite, Volume } from '../diskette/volume.ts';
import type { Field } from './field.ts';
import { UnreadableField, layoutOf, type DetailReader, type FileLayout } from './layout.ts';
import { RecordWriter } from './record-writer.ts';

const recordCount = (volume: Volume, { name, record }: FileLayout): number =>
  Math.floor((volume.file(name)?.length ?? 0) / record.size);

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
    const writer = new RecordWriter((file) => (after ? recordCount(after, file) : 0));
    writer.add(this.main, records);
    return this.layouts.map((file) => ({
      name: file.name,
      recordLength: file.record.size,
      bytes: writer.bytesOf(file),
      append: after !== undefined,
    }));
  }

  private decode(volume: Volume, first: number, count: number, withDetails: boolean): Entry[] {
    volume.verify();
    const wrong = (what: string): never => refuse(damaged(volume.id, what));
    for (const { name, record } of this.layouts) {
      if ((volume.file(name)?.recordLength ?? record.size) !== record.size)
        wrong(`${name} has the wrong record length`);
    }
    const positions = new Map([[this.main, first]]);
    const reader: DetailReader = {
      seek(file, position) {
        // Never going back stops a forged file from having one record read many times over.
        if (position < (positions.get(file) ?? 0)) wrong(`the records of ${file.name} are out of order`);
        positions.set(file, position);
      },
      next: (file, length) => {
        if (length === 0 || (file !== this.main && !withDetails)) return [];
        const { size } = file.record;
        const start = positions.get(file) ?? 0;
        if (start + length > recordCount(volume, file)) wrong(`records of ${file.name} are missing`);
        positions.set(file, start + length);
        const bytes = volume.read(file.name, start * size, length * size);
        return Array.from({ length }, (_, index) => {
          try {
            return file.record.decode(bytes, index * size, reader);
          } catch (error) {
            if (!(error instanceof UnreadableField)) throw error;
            return wrong(`${error.message} cannot be read in record ${start + index + 1} of ${file.name}`);
          }
        });
      },
    };
    return reader.next(this.main, count) as Entry[];
  }
}
