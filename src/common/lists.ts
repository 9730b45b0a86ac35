export function groupBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

export const indexBy = <Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item> =>
  new Map(items.map((item) => [keyOf(item), item]));

/** Orders by code point, not by locale. */
export const compare = <Key extends string | number>(a: Key, b: Key): number => (a < b ? -1 : a > b ? 1 : 0);

export const sortBy = <Item>(items: Iterable<Item>, keyOf: (item: Item) => string | number): Item[] =>
  [...items].sort((a, b) => compare(keyOf(a), keyOf(b)));

export const chunks = <Item>(items: readonly Item[], size: number): Item[][] =>
  Array.from({ length: Math.ceil(items.length / size) }, (_, index) => items.slice(index * size, (index + 1) * size));

export const keysOf = <Subject extends object>(subject: Subject): (keyof Subject & string)[] =>
  Object.keys(subject) as (keyof Subject & string)[];

export function fromKeys<Key extends string, Value>(
  keys: readonly Key[],
  valueOf: (key: Key) => Value,
): Record<Key, Value> {
  const result = {} as Record<Key, Value>;
  for (const key of keys) result[key] = valueOf(key);
  return result;
}

/** For a look-up that validation has already made certain. */
export function certain<Value>(value: Value | undefined, what: string): Value {
  if (value === undefined) throw new Error(`${what} is missing`);
  return value;
}

/** As `{ ...record, ...changes }`. In Node 20 that gives each copy a shape of its own, which slows all that reads it. */
export const revised = <Subject extends object, Changes extends object>(
  record: Subject,
  changes: Changes,
): Omit<Subject, keyof Changes> & Changes => Object.assign({}, record, changes);

/** As flatMap, which is several times slower. */
export function gathered<Item, Part>(items: readonly Item[], partsOf: (item: Item) => readonly Part[]): Part[] {
  const parts: Part[] = [];
  for (const item of items) for (const part of partsOf(item)) parts.push(part);
  return parts;
}
