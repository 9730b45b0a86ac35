// Lays a declared record out as fixed-length bytes. Its long lists go to detail files, which it points into.
import { placedUnder, refuse } from '../common/refusal.ts';
import { EBCDIC_BLANK, toEbcdic, writeBlanks } from '../diskette/ebcdic.ts';
import { isOptional, type Field, type GroupField, type ListField, type ValueField } from './field.ts';
import * as messages from './messages.ts';
import { read } from './read.ts';
import { whole } from './values.ts';

export interface FileLayout {
  readonly name: string;
  readonly record: Layout;
}

/** A long list's own detail file, then those of the lists within its items. */
export type ListFiles = readonly [FileLayout, ...FileLayout[]];

export interface DetailWriter {
  /** The number that the file's next record will have. */
  position(file: FileLayout): number;
  add(file: FileLayout, records: readonly unknown[]): void;
  /** The same, for a list whose bytes are worth keeping for next time. `declared` tells it from other lists. */
  addWhole(declared: object, files: ListFiles, records: readonly unknown[]): void;
}

export interface DetailReader {
  /** Members that are left out of their records. */
  readonly unread?: ReadonlySet<Field>;
  seek(file: FileLayout, position: number): void;
  next(file: FileLayout, count: number): unknown[];
}

export interface Layout {
  readonly size: number;
  /** Every detail file under this one. */
  readonly details: readonly FileLayout[];
  /** For the page of record layouts. */
  describe(path: string): { path: string; size: number; picture: string }[];
  encode(value: unknown, bytes: Uint8Array, at: number, writer: DetailWriter): void;
  decode(bytes: Uint8Array, at: number, reader: DetailReader): unknown;
}

/** A shorter list is quicker to encode again than to keep the bytes of. */
const WORTH_KEEPING = 50;

/** The bytes of a record are no value of the field with this label. */
export class UnreadableField extends Error {}

function valueLayout(field: ValueField): Layout {
  const { codec } = field;
  return {
    size: codec.size,
    details: [],
    describe: (path) => [{ path, size: codec.size, picture: codec.picture }],
    encode(value, bytes, at) {
      if (!codec.encode(value, bytes, at)) refuse(messages.tooLarge(field.label, field.format(value, 'job')));
    },
    decode(bytes, at) {
      const value = codec.decode(bytes, at);
      if (value === undefined) throw new UnreadableField(field.label);
      return value;
    },
  };
}

/** A member that this format does not have takes no room, and reads as its default. */
function absentLayout(field: Field): Layout {
  const usual = read(field, undefined);
  return { size: 0, details: [], describe: () => [], encode: () => undefined, decode: () => usual };
}

function groupLayout(field: GroupField, file: string, format: number): Layout {
  let size = 0;
  const members = Object.entries(field.members).map(([name, member]) => {
    const layout = (member.since ?? 1) > format ? absentLayout(member) : layoutOf(member, file, format);
    size += layout.size;
    return { name, member, layout, offset: size - layout.size };
  });
  return {
    size,
    details: members.flatMap(({ layout }) => layout.details),
    describe: (path) => members.flatMap(({ name, layout }) => layout.describe(path ? `${path}.${name}` : name)),
    encode(value, bytes, at, writer) {
      for (const { name, layout, offset } of members) {
        try {
          layout.encode((value as Record<string, unknown>)[name], bytes, at + offset, writer);
        } catch (error) {
          throw placedUnder([name], error);
        }
      }
    },
    decode(bytes, at, reader) {
      const record: Record<string, unknown> = {};
      for (const { name, member, layout, offset } of members)
        if (!reader.unread?.has(member)) record[name] = layout.decode(bytes, at + offset, reader);
      return record;
    },
  };
}

/** A count, then a place for each item. */
function inlineListLayout(field: ListField, file: string, format: number): Layout {
  const count = valueLayout(whole(field.label, 0, field.most));
  const item = layoutOf(field.item, file, format);
  const size = count.size + item.size * field.most;
  const placeOf = (at: number, index: number): number => at + count.size + index * item.size;
  return {
    size,
    details: item.details,
    describe: (path) => [
      ...count.describe(`${path} (count)`),
      ...Array.from({ length: field.most }, (_, index) => item.describe(`${path}[${index}]`)).flat(),
    ],
    encode(value, bytes, at, writer) {
      const items = value as unknown[];
      count.encode(items.length, bytes, at, writer);
      items.forEach((each, index) => item.encode(each, bytes, placeOf(at, index), writer));
      writeBlanks(bytes, placeOf(at, items.length), at + size);
    },
    decode: (bytes, at, reader) =>
      Array.from({ length: count.decode(bytes, at, reader) as number }, (_, index) =>
        item.decode(bytes, placeOf(at, index), reader),
      ),
  };
}

/**
 * A count. In a main file it is followed by the number, from 0, of the list's first record in each of its files.
 * Deeper lists need none, since details lie in their owners' order.
 */
function detailListLayout(field: ListField, owner: string, format: number): Layout {
  const name = `${owner}.${field.file ?? ''}`;
  const count = valueLayout(whole(field.label, 0, field.most));
  const first = valueLayout(whole(field.label, 0, 9_999_999));
  const file = { name, record: layoutOf(field.item, name, format) };
  const files: ListFiles = [file, ...file.record.details];
  const pointedInto = owner.includes('.') ? [] : files;
  const placeOf = (at: number, index: number): number => at + count.size + index * first.size;
  return {
    size: placeOf(0, pointedInto.length),
    details: files,
    describe: (path) => [
      ...count.describe(`${path} (count in ${name})`),
      ...pointedInto.flatMap((each) => first.describe(`${path} (first in ${each.name})`)),
    ],
    encode(value, bytes, at, writer) {
      const items = value as unknown[];
      if (items.length > field.most) refuse(messages.tooMany(field.label, field.most));
      count.encode(items.length, bytes, at, writer);
      pointedInto.forEach((each, index) => first.encode(writer.position(each), bytes, placeOf(at, index), writer));
      if (pointedInto.length > 0 && items.length >= WORTH_KEEPING) writer.addWhole(field, files, items);
      else writer.add(file, items);
    },
    decode(bytes, at, reader) {
      pointedInto.forEach((each, index) =>
        reader.seek(each, first.decode(bytes, placeOf(at, index), reader) as number),
      );
      return reader.next(file, count.decode(bytes, at, reader) as number);
    },
  };
}

const [PRESENT = 0] = toEbcdic('Y');

/** A value that is absent is all blanks. A group has a byte before it, Y or blank, since its members may be blank. */
function optionalLayout(present: Layout, marked: boolean): Layout {
  const mark = marked ? 1 : 0;
  const size = mark + present.size;
  return {
    size,
    details: present.details,
    describe: (path) => [
      ...(marked ? [{ path: `${path} (present)`, size: 1, picture: 'X(1)' }] : []),
      ...present.describe(path),
    ],
    encode(value, bytes, at, writer) {
      if (value === undefined) return writeBlanks(bytes, at, at + size);
      if (marked) bytes[at] = PRESENT;
      present.encode(value, bytes, at + mark, writer);
    },
    decode(bytes, at, reader) {
      for (let index = at; index < at + size; index++) {
        if (bytes[index] !== EBCDIC_BLANK) return present.decode(bytes, at + mark, reader);
      }
      return undefined;
    },
  };
}

export function layoutOf(field: Field, file: string, format: number): Layout {
  const layout =
    field.kind === 'value'
      ? valueLayout(field)
      : field.kind === 'group'
        ? groupLayout(field, file, format)
        : field.file === undefined
          ? inlineListLayout(field, file, format)
          : detailListLayout(field, file, format);
  return isOptional(field) ? optionalLayout(layout, field.kind === 'group') : layout;
}
