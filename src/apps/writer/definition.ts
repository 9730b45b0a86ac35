// A report as its user defines it, in a job, on the screen and on the company's diskette.
import { group, labelled, list, naming, optional, orElse, type ValueOf } from '../../records/field.ts';
import { RecordFile } from '../../records/record-file.ts';
import { flag, oneOf, patterned, text, whole } from '../../records/values.ts';

const NAME_WIDTH = 20;

/** It also names the CSV file, so it has nothing in it that a file system would mind. */
export const reportName = patterned(
  'Report name',
  NAME_WIDTH,
  `1 to ${NAME_WIDTH} letters, digits, hyphens or underscores`,
  (input) => (/^\w[\w-]*$/.test(input) ? input.toUpperCase() : undefined),
);

export const fieldName = naming('reportFields', text('Field', 28));

const COMPARISONS = ['=', '<>', '<', '<=', '>', '>=', 'contains'] as const;
export type Comparison = (typeof COMPARISONS)[number];

export const condition = group('Condition', {
  field: fieldName,
  is: orElse(oneOf('Is', COMPARISONS), '='),
  /** With neither this nor `other`, the field is compared with a blank. */
  value: optional(text('Value', 40)),
  other: optional(labelled('Or another field', fieldName)),
  /** It will do in place of the condition before it. */
  or: optional(flag('Either-or')),
});
export type Condition = ValueOf<typeof condition>;

export const calculation = group('Calculated field', {
  name: patterned('Name', NAME_WIDTH, 'a letter, then letters and digits', (input) =>
    /^[a-z]\w*$/i.test(input) ? input : undefined,
  ),
  formula: text('Formula', 60),
  places: orElse(whole('Decimals', 0, 6), 2),
});
export type Calculation = ValueOf<typeof calculation>;

export const heading = group('Heading', { field: fieldName, heading: text('Heading', 30) });

export const FILE_NAMES = ['employees', 'checks', 'earnings', 'deductions', 'taxes', 'ledger'] as const;
export type FileName = (typeof FILE_NAMES)[number];

const MOST_COLUMNS = 30;

export const definition = group('Report', {
  name: reportName,
  title: optional(text('Title', 60)),
  file: naming('reportFiles', oneOf('File', FILE_NAMES)),
  calculate: list('Calculated fields', calculation, { most: 8 }),
  select: list('Conditions', condition, { most: 12 }),
  sort: list('Sort fields', fieldName, { most: 6 }),
  breaks: list('Breaks', fieldName, { most: 6 }),
  columns: list('Columns', fieldName, { most: MOST_COLUMNS }),
  headings: list('Headings', heading, { most: 12 }),
  totals: list('Totals', fieldName, { most: MOST_COLUMNS }),
  /** What the totals of the last break's groups must be. */
  groups: list('Conditions on groups', condition, { most: 4 }),
  totalsOnly: orElse(flag('Totals only'), false),
  first: optional(whole('First lines only', 1, 999_999)),
});
export type Definition = ValueOf<typeof definition>;

export const DEFINITIONS = new RecordFile('REPORT', definition);
