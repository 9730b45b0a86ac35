// What an import says that it understood, assumed or left out.
import { message, type Message } from '../common/refusal.ts';
import { counted } from '../common/text.ts';
import { flag } from './messages.ts';

const aboutRows = (number: string, text: string): ((rows: string) => Message) =>
  message(number, (rows: string) => `${text}: ${rows}`);

// The summary
export const understood = message('J5301', (what: string) => what);
export const columnsRead = message('J5302', (columns: string) => `Columns: ${columns}`);
export const columnsLeftOut = message('J5303', (columns: string) => `Columns left out: ${columns}`);
export const firstRows = message('J5304', (rows: string) => `First to be entered: ${rows}`);
export const hashTotals = message('J5305', (totals: string) => `Hash totals: ${totals}`);
export const totalsFoot = message(
  'J5306',
  (rows: number) => `${counted(rows, 'row')} of totals checked, and not entered`,
);

// Left out
export const titles = aboutRows('J5310', 'Left out as titles');
export const remarks = aboutRows('J5311', 'Left out as remarks');
export const notChecked = aboutRows(
  'J5317',
  'Left out and not checked, as rates, counts or pay under the columns of hours',
);
export const noHours = aboutRows('J5312', 'Left out, with no hours and no amount');
export const leftOutAsAsked = aboutRows('J5313', 'Left out as asked');
export const salariedHours = aboutRows(
  'J5314',
  'Regular hours are left out for the salaried, who are paid their whole salary',
);
export const worksheetsLeftOut = message(
  'J5315',
  (names: string) => `Worksheets left out, as hidden or not asked for: ${names}`,
);
export const noTable = message(
  'J5316',
  (name: string) => `Worksheet ${name} is left out, since no row of it has known headings`,
);

// Assumed
export const hoursRounded = aboutRows('J5320', 'Hours are summed, and then rounded to hundredths');
export const amountsRounded = aboutRows('J5321', 'Amounts are rounded to the cent');
export const takenFor = message(
  'J5322',
  (name: string, row: number, employee: string) => `"${name}" in row ${row} is taken for employee ${employee}`,
);
export const employeeFromAbove = aboutRows('J5323', 'Taken for the employee named above');
export const twelveHourClock = aboutRows('J5324', 'Times with no AM or PM are taken to be less than 12 hours apart');
export const breakInMinutes = aboutRows('J5325', 'The break is taken to be in minutes');
export const overtimeIncluded = aboutRows(
  'J5326',
  'The overtime is part of the hours worked, and only the rest are regular',
);
export const overtimeOnTop = aboutRows(
  'J5327',
  'The overtime is paid on top of the other hours, which are taken as regular',
);
export const overtimeSplit = message(
  'J5328',
  (hours: string, limit: string) => `${hours} hours beyond ${limit} in a week are entered as overtime`,
);
export const otherRate = aboutRows('J5329', "The sheet's rate is paid, which is not the employee's rate on file");
export const hiddenRows = aboutRows('J5330', 'Hidden in the worksheet, and entered all the same');
export const payTypeAssumed = aboutRows(
  'J5331',
  'Taken as hourly for having a rate, or as salaried for having a salary',
);
export const salaryDivided = aboutRows('J5332', 'The salary is turned into that of one pay period, to the cent');
export const givenToAll = message('J5333', (values: string) => `Given to each new record that lacks it: ${values}`);
export const takenForTotals = aboutRows(
  'J5334',
  "Taken for totals, as the sum of the employee's other rows, and not entered",
);

// Warnings
export const overForty = message(
  'J5340',
  (who: string) =>
    `Warning: more than 40 regular hours in a week for ${who}. To pay the rest as overtime, give --overtime-after 40`,
);
export const outsidePeriod = (ending: string): ((rows: string) => Message) =>
  aboutRows('J5341', `Warning: dated outside the pay period that ends ${ending}, and entered all the same`);
export const datesSpan = message(
  'J5342',
  (days: number) => `Warning: the dates span ${days} days, and all are entered in one batch`,
);
export const alreadyEntered = message(
  'J5343',
  (lines: number) =>
    `Warning: the batch already had ${counted(lines, 'line')} just like these, which will be paid twice`,
);
export const repeatedRows = aboutRows('J5344', 'Warning: the same as an earlier row, and entered again');
export const differsFromClock = aboutRows(
  'J5345',
  'Warning: the hours are paid as stated, and are not those between the times',
);
export const longShift = aboutRows('J5346', 'Warning: more than 14 hours from in to out');
export const paidAllTheSame = message(
  'J5347',
  (where: string, word: string, meaning: string) =>
    `Warning: ${where} says ${word}, but is left out, and those hours are paid like the others. To follow it, give ${flag('value', `${word}=${meaning}`)}`,
);
export const moneyInWords = aboutRows('J5350', 'Warning: a note names a sum of money, which is not paid');
export const noSuchColumn = message(
  'J5351',
  (names: string) => `Warning: the mapping gives a meaning to ${names}, and no sheet has such a heading`,
);
export const largeSalary = aboutRows(
  'J5348',
  "Warning: the salary is taken as one pay period's. If it is a year's, map the column to annual-salary",
);
export const notActive = message(
  'J5349',
  (column: string, words: string) =>
    `Warning: column ${column} says ${words}, but is left out. Only a date under "terminated" ends employment`,
);
