// The terms of a standing deduction or benefit: a fixed amount, a percent, or so much an hour.
import { standingItems } from '../../apps/payroll/calc/items.ts';
import type { Employee, EmployeeDeduction } from '../../apps/payroll/model/employee.ts';
import * as field from '../../apps/payroll/model/fields.ts';
import { gathered, revised, sortBy } from '../../common/lists.ts';
import { ZERO, fixed, subtract, type Decimal } from '../../common/money.ts';
import { BLANK_EMPLOYEE, BLANK_MASTER, BLANK_STANDING } from './blanks.ts';
import { COST_OF_CHANGE, isMet, weightOf, type Figure } from './figures.ts';
import { keyable } from './keyable.ts';
import { CENT, commonMultiple, commonPercent, commonest, countOf, distinct, spread, stretches } from './search.ts';
import type { Proportion, Tolerance } from './search.ts';
import { payOn } from './trial.ts';

type Terms = Partial<Pick<EmployeeDeduction, 'amount' | 'percent' | 'hourlyRate'>>;

const FIGURES_PROBED = 12;
const TRIAL_MASTER = revised(BLANK_MASTER, {
  deductions: [{ code: BLANK_STANDING.code, name: 'Trial', kind: 'deduction' as const, yearly: false }],
});

const employees = new WeakMap<object, Employee>();

function dueUnder(standing: Partial<EmployeeDeduction>, cycle: number, earned: Decimal, hours: Decimal): Decimal {
  const employee =
    employees.get(standing) ?? revised(BLANK_EMPLOYEE, { deductions: [Object.assign({}, BLANK_STANDING, standing)] });
  employees.set(standing, employee);
  return standingItems(TRIAL_MASTER, employee, cycle, earned, hours)[0]?.due ?? ZERO;
}

export function dueOn(terms: Terms, { slip }: Figure): Decimal {
  if (!terms.percent && !terms.hourlyRate) return terms.amount ?? ZERO;
  const { earned, hours } = payOn(slip);
  return dueUnder(terms, 1, earned, hours);
}

const CYCLES_BY_FREQUENCY = Array.from({ length: 8 }, (_, frequency) =>
  [1, 2, 3, 4, 5].filter((cycle) => !dueUnder({ frequency, amount: CENT }, cycle, ZERO, ZERO).isZero()),
);

export const cyclesOf = (frequency: number): readonly number[] => CYCLES_BY_FREQUENCY[frequency] ?? [];
export const fallsIn = (frequency: number, cycle: number): boolean => cyclesOf(frequency).includes(cycle);

export const termsWords = ({ amount, percent, hourlyRate }: Terms): string =>
  [
    amount && `a fixed ${fixed(amount)}`,
    percent && `${percent.toFixed()}% of earnings`,
    hourlyRate && `${fixed(hourlyRate, 3)} an hour`,
  ]
    .filter(Boolean)
    .join(' and ');

/** A way in which a deduction can follow the pay. */
interface Proportional {
  readonly baseOf: (figure: Figure) => Decimal;
  readonly terms: (pairs: readonly Proportion[], tolerance?: Tolerance) => Terms;
}

const PROPORTIONS: readonly Proportional[] = [
  {
    baseOf: ({ slip }) => payOn(slip).earned,
    terms: (pairs, tolerance) => ({ percent: commonPercent(pairs, tolerance) }),
  },
  {
    baseOf: ({ slip }) => payOn(slip).hours,
    terms: (pairs, tolerance) => ({ hourlyRate: keyable(field.rate('Rate'), commonMultiple(pairs, 3, tolerance)) }),
  },
];

/** A percent or an hourly rate, alone or on top of a fixed amount. */
function proportionalTerms(figures: readonly Figure[]): Terms[] {
  return gathered(PROPORTIONS, ({ baseOf, terms }): Terms[] => {
    const probes = sortBy(
      spread(
        distinct(figures, (figure) => baseOf(figure).toFixed()),
        FIGURES_PROBED,
      ),
      (figure) => baseOf(figure).toNumber(),
    );
    if (probes.length < 2) return [];
    const alone = terms(probes.map((figure) => ({ base: baseOf(figure), figure: figure.due })));
    const rises = probes.flatMap((low, at) =>
      probes
        .slice(at + 1)
        .slice(-3)
        .map((high) => ({ base: subtract(baseOf(high), baseOf(low)), figure: subtract(high.due, low.due) })),
    );
    const slope = terms(rises, { slack: CENT });
    const amount = keyable(
      field.amount('Amount'),
      commonest(probes.map((figure) => subtract(figure.due, dueOn(slope, figure)))),
    );
    const isSet = (each: Terms): boolean => (each.percent ?? each.hourlyRate)?.isZero() === false;
    return [alone, ...(amount && !amount.isZero() ? [{ ...slope, amount }] : [])].filter(isSet);
  });
}

export const isFixed = ({ percent, hourlyRate }: Terms): boolean => !percent && !hourlyRate;
const freeAmountsOf = (terms: Terms): number => countOf(Object.values(terms), Boolean);

/** A fixed amount is only an input. Any other terms must give more different figures than they have free amounts. */
export function fitTerms(figures: readonly Figure[]): { rule: Terms; items: Figure[] }[] {
  const gives = (terms: Terms, figure: Figure): boolean => isMet(figure, dueOn(terms, figure));
  const amounts = distinct(
    gathered(figures, ({ due, footing }) => (footing && figures.length > 1 ? [due, footing] : [due])),
  );
  let candidates: Terms[] = amounts
    .filter((amount) => keyable(field.amount('Amount'), amount))
    .map((amount) => ({ amount }));
  const proportional: Terms[] = [];
  let rest = amounts.length > 1 ? figures : [];
  for (let round = 0; round < 4 && rest.length > 1; round++) {
    proportional.push(...proportionalTerms(round === 0 ? rest : rest.slice(0, FIGURES_PROBED / 2)));
    rest = rest.filter((figure) => !proportional.some((terms) => gives(terms, figure)));
  }
  candidates = [...candidates, ...distinct(proportional, termsWords)];
  const cost = (terms: Terms, figure: Figure): number =>
    (gives(terms, figure) ? 0 : weightOf(figure.payday)) + freeAmountsOf(terms) / 1e6;
  for (;;) {
    const found = stretches(figures, candidates, cost, COST_OF_CHANGE);
    const unearned = found.filter(
      ({ rule, items }) =>
        !isFixed(rule) &&
        distinct(
          items.filter((figure) => gives(rule, figure)),
          ({ due }) => due.toFixed(),
        ).length <= freeAmountsOf(rule),
    );
    if (unearned.length === 0) return found;
    candidates = candidates.filter((terms) => !unearned.some(({ rule }) => rule === terms));
  }
}
