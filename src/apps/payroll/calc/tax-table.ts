import {
  ZERO,
  add,
  decimal,
  exceeds,
  greater,
  lesser,
  notBelowZero,
  percentOf,
  rounded,
  subtract,
  sumOf,
} from '../../../common/money.ts';
import type { Decimal } from '../../../common/money.ts';
import { STEP_PLACES, type TableSteps } from '../model/check.ts';
import type { Frequency } from '../model/fields.ts';
import type { TaxTable } from '../model/tax.ts';
import { PERIODS } from './periods.ts';

const ONE = decimal(1);

export const recorded = (step: Decimal): Decimal => rounded(step, STEP_PLACES);

function standardDeduction({ standardDeduction: terms }: TaxTable, wages: Decimal): Decimal {
  if (!terms) return ZERO;
  const raised = greater(percentOf(terms.percent, wages), terms.min ?? ZERO);
  return terms.max ? lesser(raised, terms.max) : raised;
}

/** The tax for one pay period, not yet rounded. */
export function taxByTable(
  table: TaxTable,
  frequency: Frequency,
  wages: Decimal,
  claimed: readonly number[],
): { tax: Decimal; steps: TableSteps } {
  const factor = table.frequency ? (table.factor ?? ONE) : PERIODS[frequency].perYear;
  const scaledWages = factor === ONE ? wages : wages.times(factor);
  const standard = standardDeduction(table, scaledWages);
  const exemptions = table.exemptions.map((value, index) => ({ count: claimed[index] ?? 0, value }));
  const exempt = sumOf(exemptions, ({ count, value }) =>
    count === 0 ? ZERO : count === 1 ? value : value.times(count),
  );
  const taxable = subtract(subtract(scaledWages, standard), exempt);
  const bracket = table.brackets.findLast(({ over }) => exceeds(taxable, over));
  const scaledTax = bracket ? add(bracket.base, percentOf(bracket.percent, subtract(taxable, bracket.over))) : ZERO;
  return {
    tax: notBelowZero(factor === ONE ? scaledTax : scaledTax.dividedBy(factor)),
    steps: {
      frequency: table.frequency,
      marital: table.marital,
      factor,
      scaledWages,
      standardDeduction: recorded(standard),
      exemptions,
      taxable: recorded(taxable),
      bracket,
      tax: recorded(scaledTax),
    },
  };
}
