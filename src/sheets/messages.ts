import { message } from '../common/refusal.ts';

export const noHeadings = message(
  'J5101',
  'No row has the headings of employees (number, name...) or of pay lines (employee, type...)',
);
export const unknownHeading = message(
  'J5102',
  (sheet: string) => `This is not a heading of ${sheet}. The templates show them all`,
);
export const headingTwice = message('J5103', 'Two columns have this heading');
export const noHeading = message(
  'J5104',
  'This cell has no heading above it. A value with a comma in it must be in quotes',
);
export const badQuotes = message('J5105', 'A quotation mark here is not closed, or is followed by more text');
export const ambiguousNumber = message(
  'J5106',
  (a: string, b: string) => `This could be ${a} or ${b}. Write it with no thousands mark`,
);
export const ambiguousDate = message(
  'J5107',
  'The month and the day could be either way round. Write it as YYYY-MM-DD, or say which comes first (--dates mdy or dmy)',
);
export const roundedBySpreadsheet = message(
  'J5108',
  'A spreadsheet has shown this with an exponent, and digits may be lost. Format the column as text',
);
export const badZip = message('J5109', 'A ZIP code is five digits, or five and four');
export const badState = message('J5110', 'A state is two letters');
export const twoAddresses = message('J5111', 'Give either address1 to address3, or street, city, state and zip');
export const alsoInRow = message(
  'J5112',
  (noun: string, key: string | number, row: number) => `${noun} ${key} is also in row ${row}`,
);
export const noRows = message('J5113', 'There are no rows under the headings');
export const oneCompany = message('J5114', 'A volume holds one company, so this file can have only one row');
export const notAMapping = message('J5115', (format: string) => `A mapping is an object whose "format" is "${format}"`);
