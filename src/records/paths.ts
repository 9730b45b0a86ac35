// Reaching into records and their declarations by path.
import type { Path } from '../common/refusal.ts';
import type { Field, Spelling, ValueField } from './field.ts';

type Container = Record<string | number, unknown>;

/** `accounts.cash`, or `address.0` for a place in a list. */
export const pathFrom = (dotted: string): Path =>
  dotted.split('.').map((step) => (/^\d+$/.test(step) ? Number(step) : step));

export const valueAt = (record: unknown, path: Path): unknown =>
  path.reduce((part, step) => (typeof part === 'object' && part ? (part as Container)[step] : undefined), record);

export function setAt(record: object, path: Path, value: unknown): void {
  let part = record as Container;
  path.forEach((step, index) => {
    const next = path[index + 1];
    if (next === undefined) part[step] = value;
    else part = (part[step] ??= typeof next === 'number' ? [] : {}) as Container;
  });
}

export function fieldAt(record: Field, path: Path): Field | undefined {
  let field: Field | undefined = record;
  for (const step of path) {
    if (field?.kind === 'list') field = field.item;
    else field = field?.kind === 'group' && Object.hasOwn(field.members, step) ? field.members[step] : undefined;
  }
  return field;
}

export interface Leaf {
  readonly path: Path;
  readonly field: ValueField;
  readonly text: string;
}

/** Every value that the record holds, as text, in the order declared. */
export function leaves(field: Field, value: unknown, spelling: Spelling, path: Path = []): Leaf[] {
  if (value === undefined) return [];
  if (field.kind === 'value') return [{ path, field, text: field.format(value, spelling) }];
  if (field.kind === 'list') {
    return (value as unknown[]).flatMap((item, index) => leaves(field.item, item, spelling, [...path, index]));
  }
  return Object.entries(field.members).flatMap(([name, member]) =>
    leaves(member, (value as Container)[name], spelling, [...path, name]),
  );
}

/** The record as a job file gives it. Reading that gives the record back. */
export function toJobData(field: Field, value: unknown): unknown {
  if (value === undefined) return undefined;
  if (field.kind === 'value')
    return field.holds === 'whole' || field.holds === 'flag' ? value : field.format(value, 'job');
  if (field.kind === 'list') return (value as unknown[]).map((item) => toJobData(field.item, item));
  const members = Object.entries(field.members).map(
    ([name, member]) => [name, toJobData(member, (value as Container)[name])] as const,
  );
  if (field.positional) return members.map(([, data]) => data);
  return Object.fromEntries(members.filter(([, data]) => data !== undefined));
}

export const sameRecord = <Value>(field: Field<Value>, a: Value, b: Value): boolean =>
  a === b || JSON.stringify(toJobData(field, a)) === JSON.stringify(toJobData(field, b));
