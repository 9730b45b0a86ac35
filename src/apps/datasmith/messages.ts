// M6xxx: DATASMITH Payroll. The numbers are ours.
import { message } from '../../common/refusal.ts';
import { counted } from '../../common/text.ts';

export const notCalculated = message('M6001', 'No pay has been calculated yet');
export const noSuchPeriod = message('M6002', (date: string) => `No posted period on this volume ends on ${date}`);
export const notPaidThen = message('M6003', (employee: number) => `Employee ${employee} was not paid in that period`);
export const periodNeeded = message('M6004', 'Key the date on which the period ended, or its batch');
export const noCheckDefinition = message(
  'M6010',
  'The company has the user-defined check form, but no CHKDEF.PAY has been loaded',
);
export const noDepartmentBlock = message(
  'M6011',
  (code: string) => `The check prints a name by department, and CHKDEPT.PAY has none for department ${code}`,
);
export const doesNotFitBody = message(
  'M6012',
  (text: string, line: number) => `"${text}" does not fit on line ${line} of the check body`,
);
export const noDeposits = message('M6020', (batch: number) => `Batch ${batch} has no direct deposits`);
export const needsEin = message('M6021', "The company's federal ID must be nine digits");
export const tooLongForFile = message(
  'M6022',
  (text: string, width: number) => `"${text}" does not fit the file's field of ${width} characters`,
);
export const negativeInFile = message(
  'M6023',
  (amount: string) => `The file has no way to hold a negative amount (${amount})`,
);
export const needsCityLine = message(
  'M6024',
  (whose: string) => `The address of ${whose} must end with a line such as "Kansas City, MO 65432"`,
);
export const needsSetUp = message('M6025', 'The W-2 set-up needs a contact name and telephone number for the file');
export const aboutEmployee = message('M6026', (employee: number, cause: string) => `Employee ${employee}: ${cause}`);
export const noExtract = message('M6030', 'No job cost report has been extracted yet');
export const noPeriods = message('M6031', 'No posted period is included');

export const unknownPayFile = message('M6040', 'A .PAY file must be named CHKDEF, CHKDEPT, JOBNAMES or JOBCOST');
export const emptyFile = message('M6041', 'The file is empty');
export const blankLine = message('M6042', 'A blank line is not permitted here');
export const badFormBlock = message('M6043', 'The first line is the style and four or five numbers, as "U",21,21,7,0');
export const badItem = message(
  'M6044',
  'An item is -n to tab to a column up to 85, a field code (1 to 12, 28 to 31), 0 or 999',
);
export const noEndMark = message('M6045', 'The items must end with 999, and nothing may follow it');
export const badSizes = message('M6046', (cause: string) => `The form's sizes are wrong: ${cause}`);
export const shortBlock = message('M6047', 'A department block is exactly five lines');
export const badJobLine = message(
  'M6048',
  'A line is a job number, a comma and a name. A name with a comma goes in quotes',
);
export const badJobCostLine = message('M6049', 'A line of JOBCOST.PAY is 126 characters, and its last is blank or *');

export const calculated = message('M6050', (count: number) => `Pay has been calculated: ${counted(count, 'check')}`);
export const printingChecks = message('M6051', 'Space or a letter pauses after this check. X or C cancels');
export const checksPaused = message('M6052', 'Paused. Any key goes on. X or C cancels');
export const checksStopped = message(
  'M6053',
  (left: number) => `Cancelled with ${counted(left, 'check')} still to print. PC prints them`,
);
export const printingReport = message('M6054', 'Space pauses. X or C cancels. Enter leaves it printing');
export const reportPaused = message('M6055', 'Paused. Space goes on. X or C cancels');
export const scrolling = message('M6056', 'Keys 1 to 9 set the speed. Space pauses. Scroll keys page. X or C cancels');
export const endOfReport = message('M6057', 'End of report. The scroll keys page back. Enter ends');
export const fileSaved = message('M6058', (name: string) => `${name} is saved`);
export const reportCancelled = message('M6059', 'The report is cancelled');

export const formTakesNoDeposits = message(
  'D4201',
  (batch: number) => `Batch ${batch} was paid on IBM's check form, which makes no deposits. Choose another (CO)`,
);
export const onlyZeros = message('D4202', (what: string) => `${what} is all zeros, and no bank will take it`);
export const notABankingDay = message(
  'D4203',
  (date: string, day: string) => `${date} is a ${day}, so the deposits settle on the next banking day`,
);
export const modifierRepeats = message('D4204', 'Over 36 deposit files bear this date, so their modifiers repeat');
export const shortened = message(
  'D4210',
  (whose: string, text: string, short: string) => `${whose}: "${text}" is filed as "${short}"`,
);
