import { figureText, type Decimal } from '../../../common/money.ts';
import type { Printout } from '../../../printer5322/printout.ts';
import type { PayRun, PrintedForm } from '../model/batch.ts';
import type { Check } from '../model/check.ts';

/** A kind of check form, and how to print on it. */
export interface Stationery {
  readonly name: string;
  /** It can print a deposit notice in place of a check. */
  readonly takesDeposits: boolean;
  /** More than one if the stub runs on to further forms. */
  formCount(run: PayRun, check: Check): number;
  print(run: PayRun, forms: readonly PrintedForm[]): Printout;
  alignmentTest(): Printout;
}

/** Asterisks fill the room in which a digit could be added. */
export const protectedAmount = (amount: Decimal): string =>
  `$${figureText(amount, { commas: true }).padStart(13, '*')}`;
