// A record is declared once, as fields. Validation, screens, files and listings are all driven from that.

/** Jobs write dates as 1982-04-08 and flags as true; an operator keys 4/08/82 and Y. */
export type Spelling = 'job' | 'keyed';

/** How a value lies in a fixed-length record. */
export interface Codec<Value> {
  readonly size: number;
  /** For the page of record layouts. */
  readonly picture: string;
  /** False if the value does not fit. */
  encode(value: Value, bytes: Uint8Array, at: number): boolean;
  /** Undefined if the bytes are no such value. */
  decode(bytes: Uint8Array, at: number): Value | undefined;
}

interface Declared<Value> {
  readonly label: string;
  /** The value when none is given. A field without one is required. */
  readonly fallback?: () => Value;
  /** The first stored format that has the field, if that is not format 1. */
  readonly since?: number;
  /** Never set: it carries the value's type. */
  readonly type?: Value;
}

export interface ValueField<Value = unknown> extends Declared<Value> {
  readonly kind: 'value';
  /** Columns on a screen. */
  readonly width: number;
  readonly holds: 'text' | 'whole' | 'figure' | 'flag' | 'date';
  readonly codec: Codec<Value>;
  /** The file whose records it names, so that a screen can offer them. */
  readonly names?: string;
  /** Completes "Hours must be ...". */
  expected(spelling: Spelling): string;
  /** Undefined if the text is not what is expected. It may refuse with a more exact cause. */
  parse(text: string, spelling: Spelling): Value | undefined;
  format(value: Value, spelling: Spelling): string;
}

export interface GroupField<Value = unknown, Parts extends Members = Members> extends Declared<Value> {
  readonly kind: 'group';
  readonly members: Parts;
  /** A job gives the members as a list in their order, as it does a tax bracket. */
  readonly positional?: boolean;
}

export interface ListField<Value = unknown> extends Declared<Value> {
  readonly kind: 'list';
  readonly item: Field;
  readonly most: number;
  /** The items are records of a detail file with this suffix. Without one they lie in the record itself. */
  readonly file?: string;
}

export type Field<Value = unknown> = ValueField<Value> | GroupField<Value> | ListField<Value>;
export type Members = Readonly<Record<string, Field>>;

export type ValueOf<Declaration extends { type?: unknown }> = Required<Declaration>['type'];

type OptionalKeys<Parts extends Members> = {
  [Key in keyof Parts]: Parts[Key] extends { optional: true } ? Key : never;
}[keyof Parts];

export type RecordOf<Parts extends Members> = {
  readonly [Key in Exclude<keyof Parts, OptionalKeys<Parts>>]: ValueOf<Parts[Key]>;
} & { readonly [Key in OptionalKeys<Parts>]?: ValueOf<Parts[Key]> };

export type Group<Parts extends Members> = GroupField<RecordOf<Parts>, Parts>;
export type Optional<Declaration extends Field> = Declaration & { readonly optional: true };

export const group = <Parts extends Members>(label: string, members: Parts): Group<Parts> => ({
  kind: 'group',
  label,
  members,
});

export const tuple = <Parts extends Members>(label: string, members: Parts): Group<Parts> => ({
  ...group(label, members),
  positional: true,
});

export function list<Item extends Field>(
  label: string,
  item: Item,
  { most = 9_999_999, file }: { most?: number; file?: string } = {},
): ListField<readonly ValueOf<Item>[]> {
  return { kind: 'list', label, item, most, file, fallback: () => [] };
}

export const optional = <Declaration extends Field>(field: Declaration): Optional<Declaration> =>
  Object.assign({}, field, { optional: true, fallback: () => undefined } as const);

export const isOptional = (field: Field): boolean => 'optional' in field;

export const orElse = <Declaration extends Field>(field: Declaration, value: ValueOf<Declaration>): Declaration => ({
  ...field,
  fallback: () => value,
});

/** A member that a later format added to a record. Read from an older volume, it has its default. */
export const since = <Declaration extends Field>(format: number, field: Declaration): Declaration => ({
  ...field,
  since: format,
});

export const labelled = <Declaration extends Field>(label: string, field: Declaration): Declaration => ({
  ...field,
  label,
});

export const naming = <Value>(file: string, field: ValueField<Value>): ValueField<Value> => ({ ...field, names: file });

export function pick<Parts extends Members, Key extends keyof Parts & string>(
  record: { members: Parts },
  ...keys: Key[]
): Pick<Parts, Key> {
  return Object.fromEntries(keys.map((key) => [key, record.members[key]])) as Pick<Parts, Key>;
}

export function omit<Parts extends Members, Key extends keyof Parts & string>(
  record: { members: Parts },
  ...keys: Key[]
): Omit<Parts, Key> {
  const kept = Object.entries(record.members).filter(([key]) => !(keys as string[]).includes(key));
  return Object.fromEntries(kept) as Omit<Parts, Key>;
}
