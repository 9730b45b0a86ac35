// Records of plain ASCII with each field in fixed columns, as banks and the government take them.
import { fixed, isBelowZero, isDecimal, type Decimal } from '../../../common/money.ts';
import { Refusal, refuse } from '../../../common/refusal.ts';
import { withoutAccents } from '../../../common/text.ts';
import type { Company } from '../../payroll/model/company.ts';
import * as messages from '../messages.ts';

/** First and last position, counting from 1. Text goes left; a number or an amount in cents goes right, zero-filled. */
export type Positioned = readonly [number, number, string | number | Decimal];

export interface DataFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

const SPELLED_OUT: Readonly<Record<string, string>> = { Æ: 'AE', Ø: 'O', Ð: 'D', Þ: 'TH' };

/** Capitals without accents. */
export const plainCapitals = (text: string): string =>
  withoutAccents(text.toUpperCase()).replace(/[^ -~]/g, (character) => SPELLED_OUT[character] ?? ' ');

export function fixedRecord(length: number, fields: readonly Positioned[]): string {
  let record = ' '.repeat(length);
  for (const [first, last, value] of fields) {
    const width = last - first + 1;
    if (isDecimal(value) && isBelowZero(value)) refuse(messages.negativeInFile(fixed(value)));
    const digits = isDecimal(value) ? fixed(value).replace('.', '') : String(value);
    const text = typeof value === 'string' ? plainCapitals(value).padEnd(width) : digits.padStart(width, '0');
    if (text.length > width) refuse(messages.tooLongForFile(text, width));
    record = record.slice(0, first - 1) + text + record.slice(last);
  }
  return record;
}

export const dataFile = (name: string, records: readonly string[]): DataFile => ({
  name,
  bytes: Uint8Array.from(records.map((record) => `${record}\r\n`).join(''), (character) => character.charCodeAt(0)),
});

export function employerIdentification({ federalId }: Company): string {
  const digits = federalId.replace(/[- ]/g, '');
  return /^\d{9}$/.test(digits) ? digits : refuse(messages.needsEin());
}

export function forEmployee<Result>(number: number, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof Refusal ? new Refusal(messages.aboutEmployee(number, error.reason.text)) : error;
  }
}
