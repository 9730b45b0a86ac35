import { refuse } from '../common/refusal.ts';
import { damaged } from '../diskette/messages.ts';
import { formatOf } from '../diskette/stored-format.ts';
import { FORMAT_VERSION } from '../diskette/volume-index.ts';
import type { FileWrite, Volume } from '../diskette/volume.ts';
import type { Field } from './field.ts';
import { UnreadableField, layoutOf, type DetailReader, type FileLayout, type ListFiles } from './layout.ts';
import { RecordWriter } from './record-writer.ts';

const recordCount = (volume: Volume, { name, record }: FileLayout): number =>
  Math.floor((volume.file(name)?.length ?? 0) / record.size);

/** A labelled file of fixed-length records, with a detail file for each of the record's long lists. */
export class RecordFile<Entry> {
  /** The main file and then its detail files, in the present format. */
  readonly layouts: ListFiles;
  private readonly byFormat = new Map<number, ListFiles>();

  constructor(
    readonly name: string,
    readonly record: Field<Entry>,
  ) {
    this.layouts = this.layoutsIn(FORMAT_VERSION);
  }

  layoutsIn(format: number): ListFiles {
    const known = this.byFormat.get(format);
    if (known) return known;
    const record = layoutOf(this.record, this.name, format);
    const layouts: ListFiles = [{ name: this.name, record }, ...record.details];
    this.byFormat.set(format, layouts);
    return layouts;
  }

  /** The volume has the file in an older layout. It can be read, and any write lays all of it out anew. */
  isOutdatedOn(volume: Volume): boolean {
    const sizes = (layouts: ListFiles): string => layouts.map(({ record }) => record.size).join();
    return this.count(volume) > 0 && sizes(this.layoutsIn(formatOf(volume))) !== sizes(this.layouts);
  }

  count(volume: Volume): number {
    return recordCount(volume, this.layoutsIn(formatOf(volume))[0]);
  }

  readAll(volume: Volume): Entry[] {
    return this.decode(volume, 0, this.count(volume), true);
  }

  /** Decoding is most of the work of a report on a year, so a reader may name members that it will never look at. */
  readOne(volume: Volume, index: number, unread?: ReadonlySet<Field>): Entry | undefined {
    return index >= 0 && index < this.count(volume) ? this.decode(volume, index, 1, true, unread)[0] : undefined;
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
    if (this.isOutdatedOn(volume)) return this.replacing([...this.readAll(volume), ...records]);
    return this.encode(records, volume);
  }

  private encode(records: readonly Entry[], after: Volume | undefined): FileWrite[] {
    const writer = new RecordWriter((file) => (after ? recordCount(after, file) : 0));
    writer.add(this.layouts[0], records);
    return this.layouts.map((file) => ({
      name: file.name,
      recordLength: file.record.size,
      bytes: writer.bytesOf(file),
      append: after !== undefined,
    }));
  }

  private decode(
    volume: Volume,
    first: number,
    count: number,
    withDetails: boolean,
    unread?: ReadonlySet<Field>,
  ): Entry[] {
    volume.verify();
    const wrong = (what: string): never => refuse(damaged(volume.id, what));
    const layouts = this.layoutsIn(formatOf(volume));
    const [main] = layouts;
    for (const { name, record } of layouts) {
      if ((volume.file(name)?.recordLength ?? record.size) !== record.size)
        wrong(`${name} has the wrong record length`);
    }
    const positions = new Map([[main, first]]);
    const reader: DetailReader = {
      unread,
      seek(file, position) {
        // Never going back stops a forged file from having one record read many times over.
        if (position < (positions.get(file) ?? 0)) wrong(`the records of ${file.name} are out of order`);
        positions.set(file, position);
      },
      next: (file, length) => {
        if (length === 0 || (file !== main && !withDetails)) return [];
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
    return reader.next(main, count) as Entry[];
  }
}
