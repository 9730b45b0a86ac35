// A37xx: what keeps the year's books right as people and their pay change.
import { message } from '../../../common/refusal.ts';
import { counted } from '../../../common/text.ts';

export const keptStopped = message(
  'A3701',
  (employee: number, code: string) =>
    `Employee ${employee}: ${code} was left out, but has a balance. It stays, stopped`,
);
export const paidOtherwise = message(
  'A3702',
  (employee: number, asContractor: boolean) =>
    `Employee ${employee} has ${asContractor ? 'contract pay' : 'wages'} this year. Close the year first, or use a new number`,
);
export const severalStates = message(
  'A3703',
  (employee: number, codes: readonly string[]) =>
    `Employee ${employee} now pays ${codes.join(' and ')}. After a move, stop the old one`,
);
export const rehired = message('A3704', (employee: number) => `Employee ${employee} is no longer terminated`);
export const keepsW2Name = message(
  'A3705',
  (employee: number, last: string) => `Employee ${employee} still has the last name ${last} for the W-2`,
);

export const partOfPeriod = message(
  'A3710',
  (employee: number, cause: string) => `Employee ${employee} ${cause}, but is paid the whole period's salary`,
);
export const outsideEmployment = message(
  'A3711',
  (employee: number, cause: string) => `Employee ${employee} ${cause}, and is paid outside employment`,
);
export const noSalaryYet = message(
  'A3712',
  (employee: number, cause: string) => `Employee ${employee} ${cause}, so no salary is due`,
);
export const periodPaidBefore = message(
  'A3713',
  (count: number, ending: string) => `${counted(count, 'employee')} paid before for ${ending}: no more weeks or leave`,
);
export const balancesTakenFor = message(
  'A3714',
  (quarter: string, source: string) => `No quarter is open. By ${source}, the balances are taken as ${quarter}'s`,
);

export const leaverStays = message(
  'A3720',
  (employee: number, reason: string) => `Employee ${employee} has left, but stays on file with ${reason}`,
);
export const notClosed = message('A3721', (year: number) => `${year} is not a year that was closed here`);
export const reachesClosedYear = message(
  'A3722',
  (whose: string, year: number) => `The change to ${whose} is also on the forms of ${year}`,
);
export const nothingToReport = message(
  'A3723',
  (employee: number, year: number) => `Employee ${employee} has nothing to report on this form for ${year}`,
);

export const paperInstead = message(
  'A3730',
  (count: number) => `IBM's check form makes no deposits: ${counted(count, 'employee')} paid on paper instead`,
);
export const depositNotRecalled = message(
  'A3731',
  (check: number) => `${check} was a direct deposit. A reversal gets no money back from the bank`,
);

export const kindChanged = message(
  'A3901',
  (code: string, before: string, now: string) =>
    `${code} has balances. On this year's forms they now count as ${now}, not ${before}`,
);
export const formsKeepOld = message(
  'A3902',
  (employee: number, year: number) => `Employee ${employee} keeps the old name and address on the forms of ${year}`,
);
export const planNotKeyed = message(
  'A3903',
  (employee: number, code: string) => `Employee ${employee}: for W-2 box 12, give the year's sum of ${code} so far`,
);
export const notOnForms = message(
  'A3904',
  (employee: number, year: number) => `Employee ${employee} is not on the forms of ${year}`,
);
