import { LINE_TYPES } from '../../src/apps/payroll/model/line.ts';

/** What a clerk keys in data entry for these time cards. */
export const keysOfCards = (cards) =>
  cards
    .flatMap(({ lines }) => lines)
    .map(({ employee, type, hours, rate, amount, department, shift, code }) =>
      [employee, LINE_TYPES[type], hours, rate, amount, department, shift, code].map((each) => each ?? '').join('\t'),
    )
    .map((line) => `${line}\n`)
    .join('');
