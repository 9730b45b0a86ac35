// Which rule a company followed. Among enough set-ups one fits any figure, so a fit counts only for its unlikelihood.
import { gathered } from '../../common/lists.ts';
import { decimal, sumOf, type Decimal } from '../../common/money.ts';
import * as field from '../../apps/payroll/model/fields.ts';
import type { Period } from './draft.ts';
import type { Figure } from './figures.ts';
import { keyable } from './keyable.ts';
import { countOf, distinct, least, spread, stretches } from './search.ts';
import { payOn } from './trial.ts';

/** Other set-ups' figures within this much of the paper's say how likely it is that one fits by chance. */
export const NEARBY = decimal(1);
const CENTS_NEARBY = 200;
/** The share of figures that even the right rule may miss, through extra withholding or error. */
const MISSED = 0.2;
/** A rule is borne out if it makes the paper this many times likelier than chance does. */
const ENOUGH = Math.log(5);
/** More than any one figure can weigh. */
const COST_OF_CHANGE = 8;
const SAMPLE = 10;
const PROBES = 2;

const WEIGHT_OF_MISS = Math.log(MISSED);

/** The logarithm of how much likelier a rule makes the figure, if `near` is what its set-ups give near it. */
export function weigh({ due }: Figure, near: readonly Decimal[]): number {
  if (!near.some((each) => each.equals(due))) return WEIGHT_OF_MISS;
  return Math.log(MISSED + ((1 - MISSED) * CENTS_NEARBY) / distinct(near).length);
}

export interface Candidate<Rule> {
  readonly rule: Rule;
  /** Rules with the same key are the same. */
  readonly key: string;
  /** Present if the percent was fitted to the paper. */
  readonly fitted?: Decimal;
  weigh(figure: Figure): number;
}

/** A fitted percent uses up evidence, and the more digits it has, the more. */
const costOfFitting = (percent: Decimal): number => Math.log([10, 30][percent.decimalPlaces()] ?? CENTS_NEARBY);

interface Reign<Rule> {
  /** Absent if the paper bears none out. */
  readonly rule?: Rule;
  /** The likeliest, borne out or not. */
  readonly nearest?: Rule;
  readonly periods: readonly Period[];
}

/** A few figures of each period. Zero fits anything, and the same tax on the same pay says nothing new. */
function samplesOf(periods: readonly Period[], figuresIn: (period: Period) => Figure[]): Figure[][] {
  const seen = new Set<string>();
  const keyOf = ({ slip, due }: Figure): string => `${payOn(slip).wages.toFixed()} ${due.toFixed()}`;
  return periods.map((period) => {
    const fresh = figuresIn(period).filter((figure) => !figure.due.isZero() && !seen.has(keyOf(figure)));
    const sample = spread(distinct(fresh, keyOf), seen.size < 5 * SAMPLE ? SAMPLE : SAMPLE / 2);
    for (const figure of sample) seen.add(keyOf(figure));
    return sample;
  });
}

/** The rule in force in each stretch of periods. `fit` proposes one for figures that no candidate gives. */
export function reigns<Rule>(
  periods: readonly Period[],
  figuresIn: (period: Period) => Figure[],
  offered: readonly Candidate<Rule>[],
  fit: (figures: readonly Figure[]) => Candidate<Rule> | undefined,
): Reign<Rule>[] {
  const samples = samplesOf(periods, figuresIn);
  const candidates = [...offered];
  const weights = new Map<Candidate<Rule>, Map<Figure, number>>();
  const weightFor = (candidate: Candidate<Rule>, figure: Figure): number => {
    const known = weights.get(candidate) ?? new Map<Figure, number>();
    const weight = known.get(figure) ?? candidate.weigh(figure);
    weights.set(candidate, known.set(figure, weight));
    return weight;
  };
  const total = (candidate: Candidate<Rule>, figures: readonly Figure[]): number =>
    figures.reduce((sum, figure) => sum + weightFor(candidate, figure), 0);
  const hits = (candidate: Candidate<Rule>, figures: readonly Figure[]): Figure[] =>
    figures.filter((figure) => weightFor(candidate, figure) > WEIGHT_OF_MISS);

  let leader = candidates[0];
  samples.forEach((sample, at) => {
    const given = leader ? hits(leader, sample) : [];
    // Showing that a table misses takes longest. One that misses what the leader gives is not tried on the rest.
    for (const other of given.length > PROBES && given.length * 2 > sample.length ? candidates : []) {
      if (hits(other, given.slice(0, PROBES)).length > 0) continue;
      for (const figure of sample) weights.get(other)?.set(figure, WEIGHT_OF_MISS);
    }
    if (sample.length > 0) leader = least(candidates, (candidate) => -total(candidate, sample));
    if (leader && hits(leader, sample).length === sample.length) return;
    const fitted = fit(
      samples
        .slice(at, at + SAMPLE)
        .flat()
        .slice(0, 2 * SAMPLE),
    );
    if (fitted && !candidates.some(({ key }) => key === fitted.key)) candidates.push(fitted);
  });

  // Of two rules that give the same figures, the one that was not fitted wins.
  const cost = (candidate: Candidate<Rule> | undefined, at: number): number =>
    candidate ? (candidate.fitted ? 0.001 : 0) - total(candidate, samples[at] ?? []) : 0.002;
  return stretches([...periods.keys()], [...candidates, undefined], cost, COST_OF_CHANGE).map(
    ({ rule: candidate, items }) => {
      const own = gathered(items, (at) => periods.slice(at, at + 1));
      const evidence = candidate
        ? total(
            candidate,
            gathered(items, (at) => samples[at] ?? []),
          )
        : 0;
      const isBorneOut = candidate?.fitted
        ? evidence - costOfFitting(candidate.fitted) >= ENOUGH &&
          countOf(gathered(own, figuresIn), ({ due, payday }) => !due.isZero() && !payday.period.isSuperseded) > 1
        : evidence >= ENOUGH;
      return { rule: isBorneOut ? candidate?.rule : undefined, nearest: candidate?.rule, periods: own };
    },
  );
}

export interface FlatRate {
  readonly percent: Decimal;
  readonly wageLimit?: Decimal;
}

export const flatText = ({ percent, wageLimit }: FlatRate): string =>
  `${percent.toFixed()}%${wageLimit ? ` to ${wageLimit.toFixed()}` : ''}`;

export function flatFrom(text: string): FlatRate | undefined {
  const [, digits, limit] = /^([\d.]+) ?%?(?: to ([\d.,]+))?$/.exec(text) ?? [];
  const [percent, wageLimit] = [
    keyable(field.percent('Percent'), digits),
    keyable(field.limit('Limit'), limit?.replaceAll(',', '')),
  ];
  return percent && (wageLimit || limit === undefined) ? { percent, wageLimit } : undefined;
}

/** The share of all their wages that the figures come to, for want of any rule. */
export function averagePercent(figures: readonly Figure[]): Decimal {
  const wages = sumOf(figures, ({ slip }) => payOn(slip).wages);
  const share = wages.isZero() ? wages : sumOf(figures, ({ due }) => due).dividedBy(wages);
  return share.times(100).toDecimalPlaces(2).clampedTo(0, 100);
}

/** The id of an assumption about one stretch, and the words that say which. */
export function stretchName(id: string, periods: readonly Period[], isFirst: boolean): { id: string; when: string } {
  const batch = periods[0]?.batch ?? 0;
  return isFirst ? { id, when: '' } : { id: `${id}.from-${batch}`, when: ` from batch ${batch}` };
}
