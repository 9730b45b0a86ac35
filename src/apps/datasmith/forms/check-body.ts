// Prints a check's body from its list of items. The standard bodies are such lists too.
import { refuse } from '../../../common/refusal.ts';
import { wrap } from '../../../common/text.ts';
import { FORM_COLUMNS } from '../../../printer5322/boxed-form.ts';
import type { CheckBody } from '../../payroll/model/company.ts';
import * as messages from '../messages.ts';

const FIELD_CODES = {
  1: 'words',
  2: 'date',
  3: 'amount',
  4: 'name',
  5: 'street',
  6: 'city',
  7: 'number',
  8: 'company',
  9: 'division',
  10: 'companyStreet',
  11: 'companyCity',
  12: 'legend',
  28: 'departmentCompany',
  29: 'departmentDivision',
  30: 'departmentStreet',
  31: 'departmentCity',
} as const;
export type BodyField = (typeof FIELD_CODES)[keyof typeof FIELD_CODES];
const END_OF_LINE = 0;

export const fieldOf = (item: number): BodyField | undefined =>
  (FIELD_CODES as Partial<Record<number, BodyField>>)[item];

export function bodyLines(
  { items, bodyLines: size, firstBodyLine }: CheckBody,
  textOf: (field: BodyField) => string,
): string[] {
  const lines = Array<string>(size).fill('');
  const put = (row: number, column: number, text: string): void => {
    const line = lines[row];
    if (text === '') return;
    if (line === undefined || line.length > column || column + text.length > FORM_COLUMNS)
      refuse(messages.doesNotFitBody(text, row + 1));
    lines[row] = line.padEnd(column) + text;
  };
  let [row, column] = [firstBodyLine, 0];
  for (const item of items) {
    const field = fieldOf(item);
    if (item === END_OF_LINE) [row, column] = [row + 1, 0];
    else if (item < 0) column = -item - 1;
    else if (field) {
      // Only a very large amount needs more room than its line has, and it runs on to the next.
      const pieces = field === 'words' ? wrap(textOf(field), Math.max(20, FORM_COLUMNS - column)) : [textOf(field)];
      pieces.forEach((text, more) => put(row + more, column, text));
      column += (pieces[0]?.length ?? 0) + 1;
    }
  }
  return lines;
}
