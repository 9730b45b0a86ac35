// A35xx: lines, checks and posting. A3542, A3547 and A3548 are IBM's own.
import { message, type Message } from '../../../common/refusal.ts';
import { counted, withArticle } from '../../../common/text.ts';
import type { Warning } from '../model/check.ts';

export const wrongLineType = message(
  'A3501',
  (type: string, employee: number, payType: string) =>
    `Employee ${employee} is ${payType} and can have no ${type} line`,
);
export const needsHours = message('A3502', (type: string) => `${withArticle(type)} line needs hours, or an amount`);
export const needsAmount = message('A3503', (type: string) => `${withArticle(type)} line needs an amount`);
export const takesNo = message('A3504', (what: string, field: string) => `${withArticle(what)} takes no ${field}`);
export const needsCode = message(
  'A3505',
  (type: string) => `A ${type} line needs a code${type === 'deduction' ? ', or a description if it is special' : ''}`,
);
export const wrongKindOfCode = message('A3506', (code: string, kind: string) => `${code} is the code of a ${kind}`);
export const jobCostingOff = message(
  'A3507',
  'A line can have a job only when job costing is on in the company record',
);
export const noSuchLine = message('A3508', (line: number) => `Line ${line} is not in the batch`);
export const batchFull = message('A3509', 'The batch has used all of its line numbers. Post it first');

export const nobodyToPay = message(
  'A3510',
  'Nobody is to be paid. Key a frequency that has salaried employees, or key hours in data entry first',
);
export const closeQuarterFirst = message(
  'A3511',
  (date: string, open: string) => `${date} is after the open quarter, ${open}. Close the quarter first`,
);
export const closeYearFirst = message(
  'A3512',
  (date: string, year: number) => `${date} is after the open year, ${year}. Close the year first`,
);
export const quarterClosed = message(
  'A3513',
  (date: string, open: string) => `${date} is in a quarter that is closed. The open one is ${open}`,
);
export const checkNumberUsed = message(
  'A3514',
  (number: number, batch: number, next: number) =>
    `Check number ${number} is already used, in batch ${batch}. The highest used this year is ${next}`,
);
export const outOfCheckNumbers = message('A3515', 'The check numbers would run past 999999');
export const noRegister = message(
  'A3516',
  (batch: number) => `Batch ${batch} has no register yet. Print the register first`,
);
export const registerOutOfDate = message('A3517', 'Something has changed since the register. Print the register again');
export const checksNotPrinted = message(
  'A3518',
  (count: number) => `${counted(count, 'check')} of this batch must be printed first`,
);
export const noCheckFor = message(
  'A3519',
  (employee: number) => `Employee ${employee} has no check to print in this batch`,
);
export const noSuchForms = message('A3520', 'No check with those numbers has been printed in the open batch');
export const otherQuarter = message(
  'A3521',
  (date: string, quarter: string) => `${date} is not in the quarter of the register, ${quarter}`,
);
export const tooLargeFor = message('A3522', (employee: number, cause: string) => `Employee ${employee}: ${cause}`);
export const nothingToPrint = message('A3523', 'No check is waiting to be printed');
export const badFormRange = message(
  'A3524',
  (most: number) => `The last number must be the first, or up to ${most} forms after it`,
);

export const specialNeeds = message('A3525', (kind: string, what: string) => `A ${kind} check needs ${what}`);
export const notTheirTax = message(
  'A3526',
  (code: string, employee: number) => `Employee ${employee} does not have tax ${code}`,
);
export const taxesExceedGross = message(
  'A3527',
  (employee: number) => `The taxes keyed for employee ${employee} are more than the check can bear`,
);
export const notPostedThisYear = message(
  'A3528',
  (number: number) => `Check ${number} is not a posted check of the open year`,
);
export const alreadyReversed = message('A3529', (number: number) => `Check ${number} has already been reversed`);
export const notTheirCheck = message(
  'A3530',
  (number: number, employee: number) => `Check ${number} was paid to employee ${employee}`,
);
export const noSuchSpecial = message('A3531', (number: number) => `The batch has no special check ${number}`);

export const notPosted = message('A3532', (batch: number) => `Batch ${batch} has not been posted`);
export const nothingPosted = message('A3533', 'No batch has been posted yet');
export const historyMoved = message(
  'A3534',
  (batch: number, volume: string) => `Batch ${batch} was moved to volume ${volume}. Put that diskette in a drive`,
);
export const noSuchYear = message(
  'A3535',
  (year: number) => `${year} is neither the open year nor one that was closed here`,
);
export const postFirst = message(
  'A3536',
  'The open batch has printed or special checks. Post it first, or void the printed ones and delete the special ones',
);
export const yearCloseIsNext = message(
  'A3537',
  (year: number) => `The fourth quarter of ${year} is closed. Close the year`,
);
export const alreadySaved = message(
  'A3538',
  (journal: string) => `Journal ${journal} is already in the General Ledger file`,
);
export const noW2ForTax = message(
  'A3539',
  (code: string) => `Nothing is reported for tax ${code} by itself: it is on the federal forms`,
);

export const moreDeductions = message('A3545', 'More ded/ben info, press Enter');
export const moreTaxes = message('A3546', 'More state/local info, press Enter');
export const noMoreDeductions = message('A3547', 'No more ded/ben info, next-state/local');
export const noMoreTaxes = message('A3548', 'No more state/local info, end of inquiry');

export const WARNINGS: Readonly<Record<Warning, Message>> = {
  'salary-limit': { number: 'A3542', text: 'Gross exceeds salary check limit' },
  'hourly-limit': { number: 'A3543', text: 'Gross exceeds hourly check limit' },
  'under-minimum-wage': { number: 'A3550', text: 'Rate is under the minimum wage' },
  'vacation-overdrawn': { number: 'A3551', text: 'Vacation exceeds the hours available' },
  terminated: { number: 'A3552', text: 'Employee is terminated' },
  'not-taken': { number: 'A3553', text: 'Pay is short: not everything was taken' },
  'negative-pay': { number: 'A3554', text: 'No pay, balance carried forward' },
  'earlier-quarter': { number: 'A3555', text: 'Dated in a closed quarter; it counts in the open one' },
  'advance-overpaid': { number: 'A3556', text: 'Repayment exceeds the advance balance' },
};

export const noSuchCheck = message('A3540', (what: string) => `The batches looked at do not have ${what}`);
export const whichCheck = message('A3541', 'Give a check number, or an employee');
export const formIsVoid = message(
  'A3544',
  (number: number, batch: number) => `Form ${number} of batch ${batch} is void, and pays nothing`,
);
