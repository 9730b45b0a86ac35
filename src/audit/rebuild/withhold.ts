import { FICA_CODE } from '../../apps/payroll/model/tax.ts';
import { fixed, isBelowZero, negate, type Decimal } from '../../common/money.ts';
import type { Figure } from './figures.ts';
import type { Notes } from './notes.ts';

/** The rule that a figure is set against. */
interface Nearest {
  readonly calculated?: Decimal;
  readonly isBorneOut: boolean;
  words(): string;
  readonly steps?: () => string[];
}

/**
 * Whether a figure has to be carried as keyed. One that is off on a check that does not foot was misread or altered, and
 * is left to differ from its rule.
 */
export function isCopied({ due, footing, row }: Figure, nearest: Nearest, notes: Notes): boolean {
  const { calculated, isBorneOut, steps } = nearest;
  if (isBorneOut && calculated && (footing !== undefined || calculated.equals(due))) return false;
  if (calculated?.equals(due)) {
    notes.copiedRow(
      row,
      `One set-up would give it: ${nearest.words()}. So few other figures bear that out that it may be chance.`,
    );
    return true;
  }
  const asPrinted = calculated && row.due && isBelowZero(row.due) ? negate(calculated) : calculated;
  const gives = asPrinted ? `gives ${fixed(asPrinted)}` : 'has no table for this employee';
  notes.copiedRow(row, `No rule that was found gives it. The nearest, ${nearest.words()}, ${gives}.`, asPrinted, steps);
  return true;
}

/** Keys a tax that its rule does not give. */
export function withhold(figure: Figure, nearest: Nearest, notes: Notes): void {
  const { code = '', taken } = figure.row;
  if (!isCopied(figure, nearest, notes)) return;
  // Of FICA, only the part on tips can be left unpaid, and that is keyed apart.
  figure.slip.keyed.set(code, code === FICA_CODE ? (taken ?? figure.due) : figure.due);
}
