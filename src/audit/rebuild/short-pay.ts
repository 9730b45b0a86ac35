// When pay runs out, the register says what was not taken. That gives each amount due, and the order of taking.
import { FICA_CODE } from '../../apps/payroll/model/tax.ts';
import { groupBy, sortBy } from '../../common/lists.ts';
import { add, isAboveZero, isBelowZero } from '../../common/money.ts';
import type { PaperCheck } from '../paper.ts';
import type { Row } from './draft.ts';

/** Of several rows with one name, those that got nothing are short, and then the last. */
export function withRemainders(rows: readonly Row[], { notTaken }: PaperCheck): Row[] {
  const completed = new Map<Row, Row>();
  for (const [name, remainders] of groupBy(notTaken, (each) => each.name)) {
    const named = rows.filter((row) => name === (row.code === FICA_CODE ? 'FICA on tips' : row.name));
    const likeliest = sortBy(named, ({ taken }) => Number(taken?.isZero() ?? false)).slice(-remainders.length);
    named
      .filter((row) => likeliest.includes(row))
      .forEach((row, at) => {
        const rest = remainders[at]?.amount;
        if (!rest?.value || !row.taken || isBelowZero(rest.value)) return;
        completed.set(row, { ...row, due: add(row.taken, rest.value), sources: [...row.sources, rest] });
      });
  }
  return rows.map((row) => completed.get(row) ?? row);
}

const isShort = ({ due, taken }: Row): boolean => Boolean(due && taken && !due.equals(taken));
const gotAny = ({ taken }: Row): boolean => taken !== undefined && isAboveZero(taken);

/** Deductions that are not taxable are taken ahead of the taxes, and the others after them. */
export function withOrderOfTaking(rows: readonly Row[], isItem: (row: Row) => boolean): readonly Row[] {
  if (!rows.some(isShort)) return rows;
  const deductions = rows.filter((row) => isItem(row) && !row.isBenefit);
  const taxes = rows.filter((row) => !isItem(row));
  return rows.map((row) => {
    const at = deductions.indexOf(row);
    if (at < 0) return row;
    if (gotAny(row) && [...taxes, ...deductions.slice(0, at)].some(isShort)) return { ...row, isPreTax: true };
    const others = [...taxes.filter(({ code }) => code !== FICA_CODE), ...deductions.slice(at + 1)];
    return isShort(row) && others.some(gotAny) ? { ...row, isPreTax: false } : row;
  });
}
