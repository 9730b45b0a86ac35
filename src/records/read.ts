// The one validation: what a job gives, a screen collects or a spreadsheet holds becomes a record here.
import { placedUnder, refuse } from '../common/refusal.ts';
import type { Field, GroupField, ListField, Spelling, ValueField } from './field.ts';
import * as messages from './messages.ts';

export interface Reading<Value> {
  /** The record being changed. Members that the input leaves out keep their values; lists are replaced whole. */
  readonly present?: Value;
  readonly spelling?: Spelling;
}

export const isObject = (input: unknown): input is Record<string, unknown> =>
  typeof input === 'object' && input !== null && !Array.isArray(input);

const isBlank = (input: unknown): boolean => input === null || (typeof input === 'string' && /^[ \xa0]*$/.test(input));

// Not trim(), which would let a tab or a line end through unremarked.
const withoutOuterBlanks = (text: string): string => text.replace(/^[ \xa0]+|(?<![ \xa0])[ \xa0]+$/g, '');

function expected(field: Field, spelling: Spelling): string {
  if (field.kind === 'value') return field.expected(spelling);
  if (field.kind === 'list') return 'a list';
  const names = Object.keys(field.members).join(', ');
  return field.positional ? `a list of ${names}` : `an object with the fields ${names}`;
}

function readUnder(step: string | number, field: Field, input: unknown, present: unknown, spelling: Spelling): unknown {
  try {
    return readField(field, input, present, spelling);
  } catch (error) {
    throw placedUnder([step], error);
  }
}

function readValue(field: ValueField, input: unknown, spelling: Spelling): unknown {
  if (typeof input === 'boolean') return field.holds === 'flag' ? input : undefined;
  if (typeof input === 'number') return field.parse(String(input), spelling);
  return typeof input === 'string' ? field.parse(withoutOuterBlanks(input), spelling) : undefined;
}

function readGroup(field: GroupField, input: unknown, present: unknown, spelling: Spelling): unknown {
  const names = Object.keys(field.members);
  const inOrder = field.positional && Array.isArray(input) && input.length === names.length;
  if (!inOrder && !isObject(input)) return undefined;
  const given = input as Record<string | number, unknown>;
  const unknown = inOrder ? undefined : Object.keys(given).find((name) => !Object.hasOwn(field.members, name));
  if (unknown !== undefined) refuse(messages.unknownField(unknown, names), unknown);

  const before = present as Record<string, unknown> | undefined;
  const record: Record<string, unknown> = {};
  names.forEach((name, index) => {
    const step = inOrder ? index : name;
    record[name] = readUnder(step, field.members[name] as Field, given[step], before?.[name], spelling);
  });
  return record;
}

function readList(field: ListField, input: unknown, spelling: Spelling): unknown {
  if (!Array.isArray(input)) return undefined;
  // A screen shows every place in a short list, and those left blank at the end are not items.
  const items = input.slice(0, input.findLastIndex((item) => !isBlank(item)) + 1);
  if (items.length > field.most) refuse(messages.tooMany(field.label, field.most));
  return items.map((item, index) => readUnder(index, field.item, item, undefined, spelling));
}

function readField(field: Field, input: unknown, present: unknown, spelling: Spelling): unknown {
  if (input === undefined && present !== undefined) return present;
  if (input === undefined || isBlank(input)) {
    if (field.fallback) return field.fallback();
    if (field.kind === 'group') return readGroup(field, {}, undefined, spelling);
    refuse(messages.required(field.label, expected(field, spelling)));
  }
  const value =
    field.kind === 'value'
      ? readValue(field, input, spelling)
      : field.kind === 'group'
        ? readGroup(field, input, present, spelling)
        : readList(field, input, spelling);
  return value ?? refuse(messages.notExpected(field.label, expected(field, spelling)));
}

/** Null or blank text puts a field back to its default. */
export const read = <Value>(field: Field<Value>, input: unknown, { present, spelling }: Reading<Value> = {}): Value =>
  readField(field, input, present, spelling ?? 'job') as Value;
