import { refuse } from '../common/refusal.ts';
import * as messages from './messages.ts';

/** All are well above a year of weekly batches for 2,000 employees. */
export const LIMITS = {
  'bytes in a file': 100_000_000,
  'rows in a CSV file': 100_000,
  'rows in a worksheet': 100_000,
  'rows in a sheet, with the empty ones': 1_048_576,
  'columns in a CSV file': 16_384,
  'cells in a worksheet, with the empty ones': 10_000_000,
  'merged cells in a worksheet': 1_000_000,
  'bytes in a workbook when it is unpacked': 100_000_000,
  'levels of nesting': 20,
  'steps in a job file': 100_000,
  'bytes in a key script': 2_000_000,
} as const;

export function checkLimit(what: keyof typeof LIMITS, count: number): void {
  if (count > LIMITS[what]) refuse(messages.beyondLimit(what, LIMITS[what]));
}
