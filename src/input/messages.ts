import { message } from '../common/refusal.ts';
import { withCommas } from '../common/text.ts';

export const notJson = message('J5001', (cause: string) => `This is not JSON: ${cause}`);
export const beyondLimit = message('J5003', (what: string, most: number) => `The limit is ${withCommas(most)} ${what}`);
export const fieldTwice = message('J5004', (name: string) => `The field ${name} is given twice in one object`);
export const notText = message('J5005', 'This is not a text file. A spreadsheet must be saved as CSV first');
export const badEncoding = message('J5006', (encoding: string) => `The file is marked as ${encoding}, but is not`);
export const inexactNumber = message('J5007', 'This number has more digits than JSON keeps. Put it in quotes');
export const unknownEncoding = message(
  'J5011',
  (line: number) => `The file is not wholly UTF-8, and line ${line} is not Windows-1252. Save it again as UTF-8`,
);
