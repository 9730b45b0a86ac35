// What an employee's income taxes have in common: the pay frequency, and which deductions come off first.
import { FREQUENCIES, type Frequency } from '../../apps/payroll/model/fields.ts';
import { gathered, sortBy } from '../../common/lists.ts';
import { isItemRow, type Kinds } from './codes.ts';
import { whoIs, type Career, type Payday } from './draft.ts';
import { figuresOf } from './figures.ts';
import { possibleFrequencies } from './frequency.ts';
import type { Notes } from './notes.ts';
import { distinct, spread, subsets } from './search.ts';
import { StatusFit, type Basis } from './status-fit.ts';
import { keyOfRow, payOn, type Untaxed } from './trial.ts';
import { PERIODS } from '../../apps/payroll/calc/periods.ts';

const SAMPLE = 4;
const MOST_SAMPLED = 10;
const COST_OF_FREQUENCY = 0.6;
const COST_OF_PRE_TAX = 0.1;
/** In figures, over the whole company. One alone could be chance. */
const GAIN_FOR_PRE_TAX = 1.2;

export interface FittedBasis extends Basis {
  /** How many more figures it gives than the same with nothing before tax. */
  readonly gain: number;
  /** Other frequencies that give as many. */
  readonly rivals: readonly Frequency[];
}

const deductionsOn = (kinds: Kinds, { regular }: Payday): string[] =>
  (regular?.rows ?? [])
    .filter((row) => isItemRow(kinds, row) && !row.isBenefit && row.taken?.isZero() === false)
    .map(keyOfRow);

const deductionsOf = (kinds: Kinds, career: Career): string[] =>
  distinct(gathered(career, (each) => deductionsOn(kinds, each)));

/** A few checks on different pay, with each deduction on at least one. */
function sampleOf(career: Career, kinds: Kinds): Payday[] {
  const paid = career.filter(({ regular, period }) => regular && !period.isSuperseded);
  const footing = paid.filter(({ regular }) => regular?.excess.isZero());
  const sound = footing.length > 0 ? footing : paid;
  const varied = distinct(
    sound,
    (each) => `${each.regular ? payOn(each.regular).wages.toFixed() : ''} ${deductionsOn(kinds, each).join()}`,
  );
  const sample = spread(
    varied.length < SAMPLE ? distinct([...varied, ...spread(sound, SAMPLE)], (each) => each) : varied,
    SAMPLE,
  );
  for (const key of deductionsOf(kinds, career)) {
    const has = (payday: Payday): boolean => deductionsOn(kinds, payday).includes(key);
    if (!sample.some(has) && sample.length < MOST_SAMPLED) sample.push(...paid.filter(has).slice(0, 1));
  }
  return sortBy(sample, ({ period }) => period.batch);
}

const idsOf = ({ employee }: Payday): Record<'frequency' | 'preTax', string> => ({
  frequency: `employee.${employee.number}.frequency`,
  preTax: `employee.${employee.number}.pre-tax`,
});

function correctedPreTax(career: Career, keys: readonly string[], notes: Notes): Untaxed | undefined {
  return notes.correction(idsOf(career[0]).preTax, `"none", or some of ${keys.join(', ')}`, (text) => {
    const named = text.toLowerCase() === 'none' ? [] : text.split(',').map((each) => each.trim());
    return named.every((key) => keys.includes(key)) ? named : undefined;
  });
}

/** `usual` are the deductions that come off before tax for others. */
export function fitBasis(
  career: Career,
  kinds: Kinds,
  usual: ReadonlySet<string>,
  onlyUsual: boolean,
  notes: Notes,
): FittedBasis {
  const sample = sampleOf(career, kinds);
  const taxes = [...kinds]
    .filter(([, kind]) => kind === 'federal' || kind === 'state' || kind === 'eic')
    .map(([code, kind]) => ({ code, figures: figuresOf(sample, code, kind === 'eic') }))
    .filter(({ figures }) => figures.length > 0);
  const keys = deductionsOf(kinds, career);
  const open = keys.filter((key) => !onlyUsual || usual.has(key));
  const correction = correctedPreTax(career, keys, notes);
  const ways = correction
    ? [correction]
    : distinct([
        [],
        open.filter((key) => usual.has(key)),
        ...subsets(open, open.length > 4 ? 1 + Number(open.length < 8) : 4),
        open,
      ]);
  const possible = possibleFrequencies(career);
  const corrected = possible.length > 1 ? notes.correctedChoice(idsOf(career[0]).frequency, FREQUENCIES) : undefined;
  const frequencies = corrected ? [corrected] : possible;

  const missed = (basis: Basis, withFreeAmounts: boolean, enough = Infinity): number => {
    let cost = 0;
    for (const { code, figures } of taxes) {
      const fit = new StatusFit(code, figures, basis);
      if (cost < enough) cost += fit.costIn(fit.fit(withFreeAmounts));
    }
    return cost;
  };
  const bases = gathered(frequencies, (frequency) => ways.map((preTax) => ({ frequency, preTax })));
  const oddness = ({ frequency, preTax }: Basis): number =>
    (frequency === frequencies[0] ? 0 : COST_OF_FREQUENCY) + COST_OF_PRE_TAX * preTax.length;
  // Figures under a table that is not borne out are missed whatever the basis.
  const hopeless = gathered(taxes, ({ code, figures }) =>
    figures.filter(({ payday }) => !payday.period.levies.get(code)?.isBorneOut),
  ).length;

  let best = { basis: bases[0] as Basis, cost: Infinity, withFreeAmounts: false };
  for (const withFreeAmounts of [false, true]) {
    if (withFreeAmounts && best.cost - hopeless < 1.5) break;
    for (const basis of bases) {
      if (best.cost - hopeless <= oddness(basis)) continue;
      const cost = oddness(basis) + missed(basis, withFreeAmounts, best.cost - oddness(basis));
      if (cost < best.cost - 1e-9) best = { basis, cost, withFreeAmounts };
    }
  }
  const { basis, withFreeAmounts } = best;
  const own = best.cost - oddness(basis) + 1e-9;
  const givesAny = own < gathered(taxes, ({ figures }) => figures).length;
  return {
    ...basis,
    gain: basis.preTax.length === 0 || correction ? 0 : missed({ ...basis, preTax: [] }, withFreeAmounts) - own,
    rivals: frequencies.filter(
      (frequency) => givesAny && frequency !== basis.frequency && missed({ ...basis, frequency }, false, own) <= own,
    ),
  };
}

/** The deductions that enough figures show to come off before tax. */
export function preTaxShown(bases: readonly FittedBasis[]): Set<string> {
  const gains = new Map<string, number>();
  for (const { preTax, gain } of bases)
    for (const key of preTax) gains.set(key, (gains.get(key) ?? 0) + gain / preTax.length ** 0.5);
  return new Set([...gains].filter(([, gain]) => gain >= GAIN_FOR_PRE_TAX).map(([key]) => key));
}

export function noteBasis(
  career: Career,
  { frequency, preTax, rivals }: FittedBasis,
  kinds: Kinds,
  notes: Notes,
): void {
  const [ids, who] = [idsOf(career[0]), whoIs(career[0])];
  if (possibleFrequencies(career).length > 1) {
    const others =
      rivals.length > 0
        ? ` Several set-ups fit: so does ${rivals.map((each) => PERIODS[each].name).join(' or ')} pay.`
        : '';
    notes.assume({
      id: ids.frequency,
      words: `${who} is paid ${PERIODS[frequency].name}.${others}`,
      value: frequency,
      choices: FREQUENCIES,
    });
  }
  const keys = deductionsOf(kinds, career);
  if (keys.length === 0) return;
  const words =
    preTax.length > 0
      ? `${preTax.join(' and ')} ${preTax.length > 1 ? 'come' : 'comes'}`
      : `none of ${keys.join(', ')} comes`;
  notes.assume({
    id: ids.preTax,
    words: `${who}: ${words} off before income tax.`,
    value: preTax.join(', ') || 'none',
  });
}
