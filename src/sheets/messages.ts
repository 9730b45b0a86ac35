// Why a sheet is refused. Where a flag would let it through, the message spells the flag out.
import { message, type Message } from '../common/refusal.ts';
import { withCommas } from '../common/text.ts';

export const flag = (name: string, pair: string): string =>
  `--${name} ${/^[\w=.:-]+$/.test(pair) ? pair : `"${pair}"`}`;
const column = (name: string, meaning: string): string => flag('column', `${name}=${meaning}`);
const skipRow = (file: string, row: number): string => flag('skip-rows', `${file}:${row}`);

/** A column with no heading is already called "column 2". */
export const columnCalled = (name: string): string => `column ${name.replace(/^column (?=\d+$)/, '')}`;

export const noHeadings = message(
  'J5101',
  'No row has the headings of employees (number, name...) or of pay lines (employee, hours...). ' +
    `Add them, or say what the columns mean, as in ${column('Who', 'employee')}`,
);
export const unknownFigures = message(
  'J5102',
  (name: string, { row, cell }: { row: number; cell: string }, sheet: string) => {
    const examples =
      sheet === 'lines'
        ? 'regular, overtime, taxable-adjustment, nontaxable-adjustment, tips or "deduction CODE"'
        : 'the name of a field';
    return (
      `This column has figures (${cell} in row ${row}), and what they are is not known. Leave it out with ` +
      `${column(name, 'ignore')}, or put its meaning in place of ignore: ${examples}`
    );
  },
);
export const headingTwice = message('J5103', 'Two columns have this heading');
export const noHeading = message(
  'J5104',
  (name: string) =>
    'This cell has no heading above it. A value with a comma in it must be in quotes. ' +
    `To leave the column out, give ${column(name, 'ignore')}`,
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

// Files
export const saveAsXlsx = message(
  'J5116',
  (what: string) =>
    `This is ${what}. Open it in a spreadsheet, and use Save As to make an .xlsx or CSV file with no password`,
);
export const damagedWorkbook = message('J5117', (cause: string) => `The workbook cannot be read: ${cause}`);
export const rowTooLong = message(
  'J5118',
  (row: number, most: number) => `Row ${row} runs on for more than ${withCommas(most)} characters`,
);
export const noSuchWorksheet = message(
  'J5119',
  (wanted: string, names: string) => `There is no worksheet ${wanted}. The workbook has ${names}`,
);
export const severalWorksheets = message(
  'J5120',
  (employee: number, first: string, second: string) =>
    `Employee ${employee} has pay in both ${first} and ${second}, which may be the same hours. ` +
    `Name each worksheet that is to be read, as in ${flag('worksheet', first)}`,
);
export const worksheetUnknown = message(
  'J5136',
  'This worksheet holds data under no headings that are known. Map its columns, or name the worksheets to read with --worksheet',
);

// Columns and rows
export const unknownMeaning = message(
  'J5121',
  (meaning: string, sheet: string) => `"${meaning}" is not a meaning that a column of ${sheet} can have`,
);
export const meaningTwice = message(
  'J5122',
  (first: string, meaning: string, name: string) =>
    `Both this column and ${first} are read as ${meaning}. Leave one out, as with ${column(name, 'ignore')}`,
);
export const seemsTypes = message(
  'J5123',
  (name: string, words: string) =>
    `The words in ${columnCalled(name)} are types of pay (${words}). Give ${column(name, 'type')}, or ignore to pay all as regular`,
);
export const lacksColumns = message(
  'J5124',
  (fields: string[]) =>
    `This is a list of employees, and a new employee needs what it has no column for: ${fields.map((pair) => pair.split('=')[0]).join(', ')}. ` +
    `Add columns, or give one value for all, as in ${fields.map((pair) => flag('all', pair)).join(' ')}`,
);
export const outOfPlace = message(
  'J5125',
  (file: string, row: number) =>
    `This row holds data, but not under headings that say what it is. Move it there, or leave it out with ${skipRow(file, row)}`,
);
export const doesNotFoot = message(
  'J5126',
  (sum: string) => `This total does not foot: the rows above it come to ${sum}`,
);
export const rowDoesNotFoot = message(
  'J5127',
  (sum: string, name: string) =>
    `This does not foot: the row's other hours come to ${sum}. If it is no total of them, give its meaning, or ${column(name, 'ignore')}`,
);
export const grossDiffers = message(
  'J5128',
  (who: string, stated: string, paid: string, name: string) =>
    `The sheet has ${stated} for ${who}, whose lines would pay ${paid}. To pay the lines, give ${column(name, 'ignore')}. ` +
    'To pay this figure for the hours, put amount in place of ignore, or taxable-adjustment to pay it as well',
);
export const notForAll = message('J5129', (name: string) => `There is no field "${name}" to give one value for all`);

// Employees
export const noEmployeeColumn = message(
  'J5130',
  `No column or title says whose hours these are. Give ${flag('all', 'employee=1')} with the number, or ${column('HEADING', 'employee')}`,
);
export const nobodyNamed = message(
  'J5131',
  'This row names no employee, and is no total that foots. If such rows belong to the employee above, give --fill-down',
);
export const nobodyFits = message(
  'J5132',
  (text: string) =>
    `No employee on file has this number, SSN or name. Give ${flag('value', `${text}=NUMBER`)}, or ignore in place of a number`,
);
export const severalFit = message(
  'J5133',
  (who: string) => `This fits more than one employee: ${who}. Give the number`,
);
export const contradicts = message(
  'J5134',
  (who: string, name: string | undefined) =>
    `This is not employee ${who}, whom ${name ? `column ${name}` : 'the title'} names` +
    (name ? `. If that column is not about employees on file, give ${column(name, 'ignore')}` : ''),
);
export const unknownWord = ({ number, text }: Message, cell: string): Message => ({
  number,
  text: `${text}. Say which this is with ${flag('value', `${cell}=CODE`)}`,
});

// Pay
export const unknownType = message(
  'J5140',
  (cell: string) =>
    `This is no type of pay that is known. Say which it is, as in ${flag('value', `${cell}=regular`)}: regular, overtime, premium, ` +
    "salary, vacation, holiday, sick, taxable-adjustment, nontaxable-adjustment, tips, a deduction's code in a pair of columns, or ignore",
);
export const noType = message(
  'J5141',
  `This row has no type of pay. Give it one, or give ${flag('all', 'type=regular')}`,
);
export const noFigure = message('J5142', 'This row has a figure for its type, and neither hours nor an amount');
export const notHours = message('J5143', 'Hours are written as 38.5, 38:30 or 38h 30m');
export const notAnAmount = message('J5144', 'An amount is written as 1250.00 or $1,250.00');
export const notCalculated = message(
  'J5145',
  'This formula has no stored value. Open the workbook in a spreadsheet, and save it again',
);
export const moneyForHours = message(
  'J5146',
  (name: string, meaning: string) =>
    `This column is read as hours. If it holds money, say so, as in ${column(name, `${meaning}-amount`)}`,
);
export const amountOfWhat = message(
  'J5147',
  (name: string) =>
    `Nothing says what this amount is for. Give its meaning, as in ${column(name, 'taxable-adjustment')}`,
);
export const regularOrTotal = message(
  'J5148',
  (name: string) =>
    `These hours may or may not include those in the other columns. If they do not, give ${column(name, 'regular')}. ` +
    'If they do, add a column of regular hours, or map this one to total',
);
export const unknownShift = message(
  'J5149',
  (cell: string) => `A shift is 1, 2 or 3. Say which this is, as in ${flag('value', `${cell}=2`)}`,
);

export const hoursInDoubt = message(
  'J5160',
  (where: string, word: string, meaning: string) =>
    `These hours may not be regular, since ${where} says ${word}. Give ${flag('value', `${word}=${meaning}`)} ` +
    `to ${meaning === 'ignore' ? 'leave them out' : 'pay them all so'}, or ${flag('value', `${word}=regular`)}`,
);
export const entryOrTotal = message(
  'J5161',
  (file: string, row: number) =>
    `This row has no date, and may be a total of the employee's other rows. Give it a date, or if it is a total, ${skipRow(file, row)}`,
);
export const rateDiffers = message(
  'J5162',
  (rate: string, file: string, row: number) =>
    `The sheet gives a rate of ${rate}, which is not the employee's rate on file. Change one of them, or give ${skipRow(file, row)}`,
);
export const payDiffers = message(
  'J5163',
  (stated: string, paid: string, file: string, row: number) =>
    `This pay does not foot: the sheet has ${stated}, and its lines would pay ${paid}. To pay the lines, give ${skipRow(file, row)}`,
);
export const rateOrMultiple = message(
  'J5164',
  (name: string) =>
    `This is less than the regular rate. If it is a multiple of that, give ${column(name, 'ignore')} to pay the usual one`,
);
export const unknownDepartment = message(
  'J5165',
  (cell: string, name: string) =>
    `No department on file has this code or name. Give ${flag('value', `${cell}=CODE`)}, ` +
    `or ${column(name, 'ignore')} to charge each employee's own`,
);

// Times
export const rowForEachPunch = message(
  'J5166',
  'These are times of day, with a row for each punch. Put each time out beside its time in, under the headings In and Out',
);
export const notATime = message('J5150', 'A time of day is written as 8:00 AM or 16:30');
export const halfAPunch = message('J5151', 'This time in has no time out, or this time out no time in');
export const morningOrAfternoon = message(
  'J5152',
  'This could be the same afternoon or the next morning. Add AM or PM',
);
export const notAShift = message('J5153', 'This is before the time in, or more than 24 hours after it');
export const breakTooLong = message('J5154', 'The break is longer than the time from in to out');
export const hoursOrMinutes = message(
  'J5155',
  (name: string) => `This could be hours or minutes. Give ${column(name, 'break-hours')}, or break-minutes`,
);
export const noDate = message(
  'J5156',
  'Overtime cannot be split from the week without this date. Write it as YYYY-MM-DD',
);
export const whichWeek = message(
  'J5157',
  'There is work on a weekend, so overtime depends on the first day of the week. Give it, as in --week-starts monday',
);
export const noWeeks = message(
  'J5158',
  (frequency: string) =>
    `This employee is paid ${frequency}, and the sheet does not say in which week these hours were worked, so overtime cannot be split from them`,
);
export const cannotSplitAmount = message('J5159', 'Overtime cannot be split from hours whose amount is given');
export const salaryAsRate = message(
  'J5135',
  (name: string) =>
    `This is no hourly rate. If it is a year's salary, give ${column(name, 'rate-or-annual-salary')}. If it is a pay period's, rate-or-salary`,
);
