import { decimal, type Decimal } from '../../../common/money.ts';
import type { Frequency } from '../model/fields.ts';

export interface Period {
  readonly name: string;
  readonly perYear: Decimal;
  readonly standardHours: Decimal;
  /** What a regular check adds to the weeks worked. */
  readonly weeks: number;
}

export const PERIODS: Readonly<Record<Frequency, Period>> = {
  WK: { name: 'weekly', perYear: decimal(52), standardHours: decimal(40), weeks: 1 },
  BW: { name: 'biweekly', perYear: decimal(26), standardHours: decimal(80), weeks: 2 },
  SM: { name: 'semimonthly', perYear: decimal(24), standardHours: decimal('86.67'), weeks: 2 },
  MO: { name: 'monthly', perYear: decimal(12), standardHours: decimal('173.33'), weeks: 4 },
};
