import { message } from '../../common/refusal.ts';
import { counted, listed, withCommas } from '../../common/text.ts';

export const noSuchField = message(
  'B4401',
  (name: string, file: string, choices: string) => `There is no field "${name}" in ${file}. ${choices}`,
);
export const noSuchReport = message(
  'B4402',
  (name: string, names: readonly string[]) => `There is no report ${name}. The reports are ${names.join(', ')}`,
);
export const noColumns = message('B4403', 'A report needs at least one column');
export const givenTwice = message('B4404', (name: string) => `${name} is given twice`);
export const notAFigure = message('B4405', (name: string, choices: string) => `${name} is not a figure. ${choices}`);
export const repeatsOnRows = message(
  'B4406',
  (name: string) => `${name} is the same on each of an employee's rows, so its total would count it many times`,
);
export const notAColumn = message(
  'B4407',
  (name: string, columns: readonly string[]) => `${name} is not a column. The columns are ${columns.join(', ')}`,
);
export const needsTotal = message(
  'B4408',
  (name: string) => `With totals only, ${name} must be one of the totals, or the breaks`,
);
export const needsBreak = message('B4409', 'A condition on groups needs a break, to make the groups');
export const valueAndOther = message('B4410', 'Give a value or another field, but not both');
export const needsValue = message('B4411', (is: string) => `${is} needs a value or another field to compare with`);
export const notComparable = message(
  'B4412',
  (name: string, other: string) => `${name} and ${other} hold different kinds of thing, and cannot be compared`,
);
export const nothingBefore = message('B4413', 'The first condition has none before it to be either-or with');
export const badFormula = message(
  'B4414',
  (found: string) => `The formula goes wrong at ${found}. It takes fields, numbers, + - * / and parentheses`,
);
export const nameInUse = message('B4415', (name: string) => `There is already a field ${name}. Choose another name`);
export const tooWide = message(
  'B4416',
  (width: number, most: number, drop: readonly string[]) =>
    `The report is ${width} characters wide, and the printer takes ${most} at 15 to the inch. ` +
    `Drop ${listed(drop, 'and')}, or other columns as wide`,
);
export const compressed = message(
  'B4417',
  (name: string, width: number) => `${name} is ${width} characters wide, and prints at 15 to the inch`,
);
export const dividedByZero = message(
  'B4418',
  (name: string) => `${name} is left blank wherever its formula divides by zero`,
);
export const notOnFileNow = message(
  'B4419',
  (numbers: readonly number[], field: string) =>
    `${withCommas(numbers.length)} of those paid ${numbers.length === 1 ? 'is' : 'are'} no longer on the employee ` +
    `file, starting with ${numbers[0] ?? ''}. Fields such as ${field} are blank for them`,
);
export const datesBackward = message('B4420', 'The last date is before the first');
export const noDates = message('B4421', 'The employee file holds only the present, so it takes no dates');
export const kept = message('B4422', (name: string) => `${name} is kept on the diskette`);
export const deleted = message('B4423', (name: string) => `${name} is deleted`);
export const isShipped = message('B4424', (name: string) => `${name} comes with the program, and cannot be deleted`);
export const noSuchLine = message('B4425', (most: number) => `Key a number from 1 to ${most}`);
export const saved = message('B4426', (name: string, rows: number) => `${name} is saved, with ${counted(rows, 'row')}`);
export const preview = message(
  'B4427',
  (pages: number, from: number, to: number, width: number) =>
    `The first of ${counted(pages, 'page')}, characters ${from} to ${to} of ${width}. Enter goes back`,
);
export const keyAName = message('B4428', 'Key the name of a report, or a new name to define one');
export const breaksPart = message(
  'B4429',
  (part: string, cause: string) => `That does not go with the report's "${part}": ${cause}`,
);
export const resultTooLarge = message('B4430', (name: string) => `The formula of ${name} gives more than 27 digits`);
export const earlierCsvKept = message(
  'B4431',
  (name: string, kept: string) => `${name} now has the rows of a later printing. The earlier rows are in ${kept}`,
);
