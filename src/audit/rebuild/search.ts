// The searches that the fitting shares. They know nothing of pay.
import { certain, groupBy, sortBy } from '../../common/lists.ts';
import { ZERO, add, decimal, exceeds, isAboveZero, subtract, type Decimal } from '../../common/money.ts';

export interface Stretch<Item, Rule> {
  readonly rule: Rule;
  readonly items: Item[];
}

/** Splits items into stretches, each under one rule, at the least cost. Of rules that cost the same, the first wins. */
export function stretches<Item, Rule>(
  items: readonly Item[],
  rules: readonly Rule[],
  cost: (rule: Rule, item: Item) => number,
  costOfChange: number,
): Stretch<Item, Rule>[] {
  const cheapest = (totals: number[]): number =>
    totals.reduce((best, total, at) => (total < certain(totals[best], 'A total') - 1e-9 ? at : best), 0);
  let totals = rules.map(() => 0);
  const cameFrom = items.map((item) => {
    const best = cheapest(totals);
    const changed = certain(totals[best], 'A rule') + costOfChange;
    const from = totals.map((total, at) => (total <= changed ? at : best));
    totals = rules.map((rule, at) => Math.min(totals[at] ?? 0, changed) + cost(rule, item));
    return from;
  });
  const found: Stretch<Item, Rule>[] = [];
  let at = cheapest(totals);
  for (let index = items.length - 1; index >= 0; index--) {
    const rule = rules[at] as Rule;
    if (found.length === 0 || found.at(-1)?.rule !== rule) found.push({ rule, items: [] });
    found.at(-1)?.items.push(items[index] as Item);
    at = cameFrom[index]?.[at] ?? at;
  }
  for (const stretch of found) stretch.items.reverse();
  return found.reverse();
}

/** The first of those that score least. */
export function least<Item>(items: Iterable<Item>, score: (item: Item) => number): Item | undefined {
  let best: { item: Item; score: number } | undefined;
  for (const item of items) {
    const own = score(item);
    if (!best || own < best.score) best = { item, score: own };
  }
  return best?.item;
}

export const commonest = <Item>(items: readonly Item[], keyOf: (item: Item) => unknown = String): Item | undefined =>
  least(groupBy(items, keyOf).values(), (same) => -same.length)?.[0];

export const distinct = <Item>(items: readonly Item[], keyOf: (item: Item) => unknown = String): Item[] =>
  [...groupBy(items, keyOf).values()].map((same) => same[0] as Item);

export const countOf = <Item>(items: readonly Item[], test: (item: Item) => boolean): number =>
  items.reduce((count, item) => count + Number(test(item)), 0);

/** At most `most` items, evenly spaced from the first to the last. */
export const spread = <Item>(items: readonly Item[], most: number): Item[] =>
  items.length <= most
    ? [...items]
    : Array.from({ length: most }, (_, at) => items[Math.round((at * (items.length - 1)) / (most - 1))] as Item);

/** The subsets of at most `most` items, the smaller first. */
export function subsets<Item>(items: readonly Item[], most: number): Item[][] {
  let all: Item[][] = [[]];
  for (const item of items) all = [...all, ...all.filter((each) => each.length < most).map((each) => [...each, item])];
  return sortBy(all, (each) => each.length);
}

export const CENT = decimal('0.01');
const HALF_CENT = decimal('0.005');

/** A figure that may be some multiple of its base. */
export interface Proportion {
  readonly base: Decimal;
  readonly figure: Decimal;
}

export interface Tolerance {
  readonly slack?: Decimal;
  /** How many of the figures must have it. */
  readonly sharedBy?: number;
}

/** The multiple with the fewest decimals among those that bring the most bases within `slack` of their figures. */
export function commonMultiple(
  pairs: readonly Proportion[],
  places: number,
  { slack = HALF_CENT, sharedBy = 1 }: Tolerance = {},
): Decimal | undefined {
  const ranges = pairs
    .filter(({ base }) => isAboveZero(base))
    .map(({ base, figure }) => ({
      low: subtract(figure, slack).dividedBy(base),
      high: add(figure, slack).dividedBy(base),
    }));
  const covering = (value: Decimal): typeof ranges =>
    ranges.filter(({ low, high }) => !exceeds(low, value) && exceeds(high, value));
  const deepest = least(ranges, ({ low }) => -covering(low).length);
  if (!deepest || covering(deepest.low).length < sharedBy) return undefined;
  const high = covering(deepest.low).reduce(
    (lowest, range) => (exceeds(lowest, range.high) ? range.high : lowest),
    deepest.high,
  );
  const middle = add(deepest.low, high).dividedBy(2);
  for (let shown = 0; shown <= places; shown++) {
    const value = middle.toDecimalPlaces(shown);
    if (!exceeds(deepest.low, value) && exceeds(high, value)) return value.isNegative() ? undefined : value;
  }
  return undefined;
}

const PERCENT_PLACES = 4;

export function commonPercent(pairs: readonly Proportion[], tolerance?: Tolerance): Decimal | undefined {
  const percent = commonMultiple(pairs, PERCENT_PLACES + 2, tolerance)?.times(100);
  return percent?.lessThanOrEqualTo(100) ? percent : undefined;
}

const MOST_TRIES = 50_000;

/**
 * Those of `parts` whose amounts add up to every one of the targets, if any do. Parts that come first are tried first.
 * No amount is below zero.
 */
export function partsAddingUp<Part>(
  parts: readonly Part[],
  amountsOf: (part: Part) => readonly Decimal[],
  targets: readonly Decimal[],
  accepts: (chosen: readonly Part[]) => boolean = () => true,
): Part[] | undefined {
  const amounts = parts.map(amountsOf);
  let tries = 0;
  function search(from: number, chosen: Part[], rest: readonly Decimal[]): Part[] | undefined {
    if (rest.every((each) => each.isZero()) && accepts(chosen)) return chosen;
    for (let at = from; at < parts.length && tries++ < MOST_TRIES; at++) {
      const own = amounts[at] ?? [];
      if (rest.some((each, index) => exceeds(own[index] ?? ZERO, each))) continue;
      const left = rest.map((each, index) => subtract(each, own[index] ?? ZERO));
      const found = search(at + 1, [...chosen, parts[at] as Part], left);
      if (found) return found;
    }
    return undefined;
  }
  return search(0, [], targets);
}

/** One order that keeps each list's own, as far as they agree. It is given for each list in turn. */
export function ordersFor<Item>(lists: readonly (readonly Item[])[]): (readonly Item[])[] {
  let order: readonly Item[] = [];
  const keeping = (list: readonly Item[]): readonly Item[] => {
    const places = list.map((item) => order.indexOf(item));
    if (places.some((place, at) => place <= (places[at - 1] ?? -1)))
      order = [...list, ...order.filter((item) => !list.includes(item))];
    return order;
  };
  lists.forEach(keeping);
  return lists.map(keeping);
}

/** What is stored under the key, which is made the first time that it is asked for. */
export function remembered<Key, Value>(
  store: { get(key: Key): Value | undefined; set(key: Key, value: Value): unknown },
  key: Key,
  make: () => Value,
): Value {
  let value = store.get(key);
  if (value === undefined) store.set(key, (value = make()));
  return value;
}
