// The sizes of payroll's values.
import { ZERO, type Decimal } from '../../../common/money.ts';
import {
  list,
  naming,
  optional,
  orElse,
  type ListField,
  type Optional,
  type ValueField,
} from '../../../records/field.ts';
import { code, figure, oneOf, patterned, text, whole } from '../../../records/values.ts';

type Figure = ValueField<Decimal>;

/** What is keyed for one line or one period. */
export const amount = (label: string): Figure => figure(label, { most: '99999.99' });
export const limit = (label: string): Optional<Figure> => optional(figure(label, { most: '9999999.99' }));
export const rate = (label: string): Figure => figure(label, { most: '99.999' });
export const hours = (label: string): Figure => figure(label, { most: '999.99' });
export const percent = (label: string): Figure => figure(label, { most: '100.0000', shown: 0 });
export const orZero = (field: Figure): Figure => orElse(field, ZERO);

// Sums are signed, since a reversal can take them below zero.
export const total = (label: string): Figure => orZero(figure(label, { most: '9999999.99', signed: true }));
export const totalHours = (label: string): Figure => orZero(figure(label, { most: '99999.99', signed: true }));

export const account = (label: string): Optional<ValueField<string>> => optional(code(label, 8));
export const address: ListField<readonly string[]> = list('Address', orElse(text('Address', 30), ''), { most: 3 });

export const employeeNumber = naming('employees', whole('Employee no.', 1, 99_999));
export const LAST_CHECK_NUMBER = 999_999;
export const checkNumber = whole('Check no.', 1, LAST_CHECK_NUMBER);
export const unusedBatchNumber = whole('Batch', 1, 99_999);
export const batchNumber = naming('batches', unusedBatchNumber);
export const journalNumber = whole('Journal', 1, 99_999);
export const lineNumber = whole('Line', 1, 99_999);
export const jobNumber = naming('jobs', whole('Job', 1, 32_765));
export const year = whole('Year', 1900, 2099);
export const shift = whole('Shift', 1, 3);
export const departmentCode = naming('departments', code('Department', 4));
export const taxCode = naming('taxes', code('Tax code', 4));
export const deductionCode = naming('deductions', code('Ded/ben code', 4));
export const marital = oneOf('Marital status', ['S', 'M']);

export const FREQUENCIES = ['WK', 'BW', 'SM', 'MO'] as const;
export type Frequency = (typeof FREQUENCIES)[number];
export const frequency = oneOf('Pay frequency', FREQUENCIES);

export const ssn = patterned('Soc sec no.', 11, 'nine digits, as 000-00-0000', (input) =>
  /^(\d{3})[- ]?(\d\d)[- ]?(\d{4})$/.exec(input)?.slice(1).join('-'),
);

export const quarter = patterned('Open quarter', 7, 'a year and a quarter, as 1982-Q2', (input) =>
  /^(19|20)\d\d-Q[1-4]$/i.test(input) ? input.toUpperCase() : undefined,
);

const ROUTING_WEIGHTS = [3, 7, 1, 3, 7, 1, 3, 7, 1];
export const routingNumber = patterned(
  'Routing no.',
  9,
  'nine digits, the last being the right check digit',
  (input) =>
    /^\d{9}$/.test(input) && ROUTING_WEIGHTS.reduce((sum, weight, at) => sum + weight * Number(input[at]), 0) % 10 === 0
      ? input
      : undefined,
);
