import type { Medium } from './geometry.ts';

/** The unit of copying and of saving: large enough for IndexedDB to be quick, small enough to rewrite for a line. */
export const CHUNK_SIZE = 16_384;
/** The index cylinder has the first chunk to itself; the data sectors follow in order. */
export const DATA_START = CHUNK_SIZE;

/** Every sector of a disk. It never changes: an edit makes a new image that shares the untouched chunks. */
export interface SectorImage {
  readonly medium: Medium;
  /** A chunk that is absent is all zeros. */
  readonly chunks: ReadonlyMap<number, Uint8Array>;
}

const BLANK_CHUNK = new Uint8Array(CHUNK_SIZE);

function eachPiece(
  start: number,
  length: number,
  visit: (chunk: number, offset: number, done: number, size: number) => void,
): void {
  for (let done = 0; done < length;) {
    const offset = (start + done) % CHUNK_SIZE;
    const size = Math.min(CHUNK_SIZE - offset, length - done);
    visit(Math.floor((start + done) / CHUNK_SIZE), offset, done, size);
    done += size;
  }
}

export function readImage({ chunks }: SectorImage, start: number, length: number): Uint8Array {
  const bytes = new Uint8Array(length);
  eachPiece(start, length, (number, offset, done, size) => {
    const chunk = chunks.get(number);
    if (chunk) bytes.set(chunk.subarray(offset, offset + size), done);
  });
  return bytes;
}

function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}

/** An image being edited. The one that it started from is left as it was. */
export class ImageDraft implements SectorImage {
  readonly medium: Medium;
  readonly chunks: Map<number, Uint8Array>;
  private readonly copied = new Set<Uint8Array>();

  constructor(original: SectorImage) {
    this.medium = original.medium;
    this.chunks = new Map(original.chunks);
  }

  write(start: number, bytes: Uint8Array): void {
    eachPiece(start, bytes.length, (number, offset, done, size) => {
      this.writePiece(number, offset, bytes.subarray(done, done + size));
    });
  }

  erase(start: number, length: number): void {
    eachPiece(start, length, (number, offset, _done, size) => {
      if (size === CHUNK_SIZE) this.chunks.delete(number);
      else this.writePiece(number, offset, BLANK_CHUNK.subarray(0, size));
    });
  }

  finish(): SectorImage {
    return { medium: this.medium, chunks: this.chunks };
  }

  private writePiece(number: number, offset: number, piece: Uint8Array): void {
    let chunk = this.chunks.get(number) ?? BLANK_CHUNK;
    if (sameBytes(chunk.subarray(offset, offset + piece.length), piece)) return;
    if (!this.copied.has(chunk)) {
      chunk = chunk.slice();
      this.copied.add(chunk);
      this.chunks.set(number, chunk);
    }
    chunk.set(piece, offset);
  }
}
