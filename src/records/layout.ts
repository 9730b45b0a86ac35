// Lays a declared record out as fixed-length bytes. Its long lists go to detail files, which it points into.
import { placedUnder, refuse } from '../common/refusal.ts';
import { EBCDIC_BLANK, toEbcdic } from '../diskette/ebcdic.ts';
import { isOptional, type Field, type GroupField, type ListField, type ValueField } from './field.ts';
import * as messages from './messages.ts';
import { whole } from './values.ts';

export interface FileLayout {
  readonly name: string;
  readonly record: Layout;
}

/** Adds records to a detail file and gives the number of the first. */
export type AddDetails = (file: FileLayout, records: readonly unknown[]) => number;
export type ReadDetails = (file: FileLayout, first: number, count: number) => unknown[];

export interface Layout {
  readonly size: number;
  /** Every detail file under this one. */
  readonly details: readonly FileLayout[];
  /** For the page of record layouts. */
  describe(path: string): { path: string; size: number; picture: string }[];
  encode(value: unknown, bytes: Uint8Array, at: number, add: AddDetails): void;
  decode(bytes: Uint8Array, at: number, fetch: ReadDetails): unknown;
}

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

function groupLayout(field: GroupField, file: string): Layout {
  let size = 0;
  const members = Object.entries(field.members).map(([name, member]) => {
    const layout = layoutOf(member, file);
    size += layout.size;
    return { name, layout, offset: size - layout.size };
  });
  return {
    size,
    details: members.flatMap(({ layout }) => layout.details),
    describe: (path) => members.flatMap(({ name, layout }) => layout.describe(path ? `${path}.${name}` : name)),
    encode(value, bytes, at, add) {
      for (const { name, layout, offset } of members) {
        try {
          layout.encode((value as Record<string, unknown>)[name], bytes, at + offset, add);
        } catch (error) {
          throw placedUnder([name], error);
        }
      }
    },
    decode(bytes, at, fetch) {
      const record: Record<string, unknown> = {};
      for (const { name, layout, offset } of members) record[name] = layout.decode(bytes, at + offset, fetch);
      return record;
    },
  };
}

/** A count, then a place for each item. */
function inlineListLayout(field: ListField, file: string): Layout {
  const count = valueLayout(whole(field.label, 0, field.most));
  const item = layoutOf(field.item, file);
  const size = count.size + item.size * field.most;
  const placeOf = (at: number, index: number): number => at + count.size + index * item.size;
  return {
    size,
    details: item.details,
    describe: (path) => [
      ...count.describe(`${path} (count)`),
      ...Array.from({ length: field.most }, (_, index) => item.describe(`${path}[${index}]`)).flat(),
    ],
    encode(value, bytes, at, add) {
      const items = value as unknown[];
      count.encode(items.length, bytes, at, add);
      items.forEach((each, index) => item.encode(each, bytes, placeOf(at, index), add));
      bytes.fill(EBCDIC_BLANK, placeOf(at, items.length), at + size);
    },
    decode: (bytes, at, fetch) =>
      Array.from({ length: count.decode(bytes, at, fetch) as number }, (_, index) =>
        item.decode(bytes, placeOf(at, index), fetch),
      ),
  };
}

/** The number of the first detail record, counting from 0, then a count. */
function detailListLayout(field: ListField, name: string): Layout {
  const first = valueLayout(whole(field.label, 0, 9_999_999));
  const count = valueLayout(whole(field.label, 0, field.most));
  const file = { name, record: layoutOf(field.item, name) };
  return {
    size: first.size + count.size,
    details: [file, ...file.record.details],
    describe: (path) => [...first.describe(`${path} (first in ${name})`), ...count.describe(`${path} (count)`)],
    encode(value, bytes, at, add) {
      const items = value as unknown[];
      if (items.length > field.most) refuse(messages.tooMany(field.label, field.most));
      first.encode(add(file, items), bytes, at, add);
      count.encode(items.length, bytes, at + first.size, add);
    },
    decode: (bytes, at, fetch) =>
      fetch(file, first.decode(bytes, at, fetch) as number, count.decode(bytes, at + first.size, fetch) as number),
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
    encode(value, bytes, at, add) {
      if (value === undefined) return void bytes.fill(EBCDIC_BLANK, at, at + size);
      if (marked) bytes[at] = PRESENT;
      present.encode(value, bytes, at + mark, add);
    },
    decode(bytes, at, fetch) {
      for (let index = at; index < at + size; index++) {
        if (bytes[index] !== EBCDIC_BLANK) return present.decode(bytes, at + mark, fetch);
      }
      return undefined;
    },
  };
}

export function layoutOf(field: Field, file: string): Layout {
  const layout =
    field.kind === 'value'
      ? valueLayout(field)
      : field.kind === 'group'
        ? groupLayout(field, file)
        : field.file === undefined
          ? inlineListLayout(field, file)
          : detailListLayout(field, `${file}.${field.file}`);
  return isOptional(field) ? optionalLayout(layout, field.kind === 'group') : layout;
}
