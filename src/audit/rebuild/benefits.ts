// Which benefits are taxable. FICA shows it for most employees, and the summary's totals for the rest.
import { FICA_CODE } from '../../apps/payroll/model/tax.ts';
import { gathered, groupBy } from '../../common/lists.ts';
import { sumOf, type Decimal } from '../../common/money.ts';
import { totalsBy } from './codes.ts';
import { paidSlips, whoIs, type Career, type Period } from './draft.ts';
import { figuresOf, isMet } from './figures.ts';
import type { Notes } from './notes.ts';
import { countOf, distinct, least, partsAddingUp, subsets } from './search.ts';
import { ficaDue, ficaOn, keyOfRow, payOn } from './trial.ts';

const CHOICES = ['taxable', 'not taxable'];
const MOST_UNTAXED = 4;

interface Benefit {
  readonly career: Career;
  readonly code: string;
  readonly id: string;
  /** Undefined if FICA does not tell. */
  readonly isUntaxed?: boolean;
}

const idOf = (employee: number, code: string): string => `employee.${employee}.${code}.taxable`;

function benefitsOf(career: Career): Benefit[] {
  const rows = gathered(gathered(career, paidSlips), (slip) => slip.rows);
  const codes = distinct(rows.filter(({ isBenefit }) => isBenefit).map(keyOfRow));
  const figures = figuresOf(career, FICA_CODE).filter(({ slip }) => slip.rows.some(({ isBenefit }) => isBenefit));
  const given = (untaxed: string[]): number =>
    countOf(figures, (figure) => {
      const { fica } = figure.payday.period.company;
      return isMet(figure, fica && ficaDue(ficaOn(fica, payOn(figure.slip, untaxed))));
    });
  const scored = groupBy(subsets(codes, codes.length > 2 * MOST_UNTAXED ? 1 : MOST_UNTAXED), given);
  const best = scored.get(Math.max(...scored.keys())) ?? [];
  return codes.map((code) => {
    const votes = countOf(best, (untaxed) => untaxed.includes(code));
    const byFica = votes === 0 || votes === best.length ? votes > 0 : undefined;
    const { isSupplied, untaxed, employee } = career[0];
    return { career, code, id: idOf(employee.number, code), isUntaxed: isSupplied ? untaxed.includes(code) : byFica };
  });
}

export function chooseUntaxedBenefits(periods: readonly Period[], careers: readonly Career[], notes: Notes): void {
  const benefits = gathered(careers, benefitsOf);
  if (benefits.length === 0) return;
  const registers = periods.flatMap((period) => {
    const total = period.isStandIn ? undefined : period.paper.summary.taken.untaxedBenefits?.value;
    return total ? [{ total, amounts: totalsBy(period, ({ code = '' }, { employee }) => idOf(employee, code)) }] : [];
  });
  const totalOf = (some: readonly Benefit[], { amounts }: (typeof registers)[number]): Decimal =>
    sumOf(some, ({ id }) => amounts.get(id));
  const evident = benefits.filter(({ isUntaxed }) => isUntaxed);
  const open = benefits.filter(({ isUntaxed }) => isUntaxed === undefined);
  const byTotals = (settled: readonly Benefit[], parts: readonly Benefit[][]): Benefit[][] => {
    const rest = registers.map((each) => each.total.minus(totalOf(settled, each)));
    const found = partsAddingUp(parts, (part) => registers.map((each) => totalOf(part, each)), rest);
    return found && registers.length > 0 ? [[...settled, ...found.flat()]] : [];
  };
  const byCode = (some: readonly Benefit[]): Benefit[][] => [...groupBy(some, ({ code }) => code).values()];
  const likeOthers = open.filter(({ code }) => evident.some((each) => each.code === code));
  const tried = [
    [...evident, ...likeOthers],
    ...byTotals(evident, byCode(open)),
    ...byTotals(
      evident,
      open.map((each) => [each]),
    ),
    ...byTotals([], byCode(benefits)),
    ...byTotals(
      [],
      benefits.map((each) => [each]),
    ),
  ];
  const chosen = new Set(least(tried, (some) => -countOf(registers, (each) => totalOf(some, each).equals(each.total))));

  for (const benefit of benefits.filter(({ career }) => !career[0].isSupplied)) {
    const { career, code, id } = benefit;
    const value = notes.correctedChoice(id, CHOICES) ?? (chosen.has(benefit) ? 'not taxable' : 'taxable');
    notes.assume({ id, words: `${whoIs(career[0])}: the benefit ${code} is ${value}.`, value, choices: CHOICES });
    if (value !== 'taxable') for (const payday of career) payday.untaxed = [...payday.untaxed, code];
  }
}
