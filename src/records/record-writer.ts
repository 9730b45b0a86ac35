import { placedUnder } from '../common/refusal.ts';
import type { DetailWriter, FileLayout, ListFiles } from './layout.ts';

/** Bytes for one file, in a buffer that grows. */
class RecordBuffer {
  bytes = new Uint8Array(1024);
  length = 0;

  constructor(readonly firstRecord: number) {}

  /** Gives where the new room starts. */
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

/**
 * Lists are never changed in place, and the long ones are written more than once: a batch's lines at every stage, its
 * checks on the register and again as history.
 */
const encodedLists = new WeakMap<readonly unknown[], { declared: object; pieces: Uint8Array[] }>();

/** Collects the records of a main file and of its detail files. */
export class RecordWriter implements DetailWriter {
  private readonly buffers = new Map<FileLayout, RecordBuffer>();

  constructor(private readonly firstRecordOf: (file: FileLayout) => number) {}

  bytesOf(file: FileLayout): Uint8Array {
    const { bytes, length } = this.bufferOf(file);
    return bytes.subarray(0, length);
  }

  position(file: FileLayout): number {
    const { firstRecord, length } = this.bufferOf(file);
    return firstRecord + length / file.record.size;
  }

  add(file: FileLayout, records: readonly unknown[]): void {
    const { record } = file;
    const buffer = this.bufferOf(file);
    const start = buffer.extend(records.length * record.size);
    let index = 0;
    try {
      for (; index < records.length; index++)
        record.encode(records[index], buffer.bytes, start + index * record.size, this);
    } catch (error) {
      throw placedUnder([index], error);
    }
  }

  addWhole(declared: object, files: ListFiles, records: readonly unknown[]): void {
    const kept = encodedLists.get(records);
    const buffers = files.map((file) => this.bufferOf(file));
    if (kept?.declared === declared) {
      buffers.forEach((buffer, index) => {
        const piece = kept.pieces[index] ?? [];
        const start = buffer.extend(piece.length);
        buffer.bytes.set(piece, start);
      });
      return;
    }
    const starts = buffers.map(({ length }) => length);
    this.add(files[0], records);
    encodedLists.set(records, {
      declared,
      pieces: buffers.map(({ bytes, length }, index) => bytes.subarray(starts[index], length)),
    });
  }

  private bufferOf(file: FileLayout): RecordBuffer {
    let buffer = this.buffers.get(file);
    if (!buffer) this.buffers.set(file, (buffer = new RecordBuffer(this.firstRecordOf(file))));
    return buffer;
  }
}
