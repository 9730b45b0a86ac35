// A34xx: the master files.
import { message } from '../../../common/refusal.ts';

type Key = string | number;

export const notOnFile = message('A3401', (noun: string, key: Key) => `${noun} ${key} is not on file`);
export const noCompany = message('A3402', 'There is no company on this volume. Set one up first');
export const listedTwice = message('A3403', (noun: string, key: Key) => `${noun} ${key} is given twice`);
export const inUse = message(
  'A3404',
  (noun: string, key: Key, use: string) => `${noun} ${key} cannot be deleted: ${use}`,
);
export const needsRate = message('A3405', 'An hourly employee needs an hourly rate');
export const needsSalary = message('A3406', 'A salaried employee needs a salary');
export const noTableFits = message(
  'A3407',
  (code: string, employee: number, frequency: string, status: string) =>
    `Tax ${code} has no table for employee ${employee}: frequency ${frequency}, status ${status}`,
);
export const notStateOrLocal = message('A3408', (code: string) => `Tax ${code} is not a state, SDI or local tax`);
export const noFederalTax = message(
  'A3409',
  (employee: number) => `Employee ${employee} has FIT withheld, but there is no federal tax F001 with a table`,
);
export const noEicTax = message(
  'A3410',
  (employee: number) => `Employee ${employee} has an EIC code, but there is no EIC tax`,
);
export const noFica = message(
  'A3411',
  (employee: number) => `Employee ${employee} has FICA withheld, but the company has no FICA percent`,
);
export const reservedTaxCode = message(
  'A3412',
  'F001 is the code of the federal tax and of no other; F002 is kept for FICA',
);
export const secondEicTax = message('A3413', 'There can be only one EIC tax');
export const bracketsOutOfOrder = message('A3414', 'Each bracket must start above the one before');
export const noBrackets = message('A3415', 'A table needs at least one bracket');
export const secondTable = message('A3416', 'There is already a table for this frequency and marital status');
export const badFactor = message(
  'A3417',
  'A factor must be above zero, and only a table with a frequency can have one',
);
export const wrongTableStatus = message('A3418', (statuses: string) => `A table of this tax is for status ${statuses}`);
export const leastAboveMost = message('A3419', 'The least standard deduction is above the most');
export const terminatedBeforeHired = message('A3420', 'The termination date is before the date hired');
export const numberUsed = message(
  'A3421',
  (noun: string, last: number) => `${noun} ${last} has been posted, so the next must be above that`,
);
export const quarterIsFixed = message(
  'A3422',
  (quarter: string) => `The open quarter is ${quarter}. Once a batch is posted, only a close can change it`,
);
export const breaksLine = message(
  'A3423',
  (line: number, cause: string) => `Line ${line} of the open batch would then be wrong: ${cause}`,
);
export const breaksEmployee = message('A3424', (employee: number, cause: string) => `Employee ${employee}: ${cause}`);
export const wrongPassword = message('A3426', 'That is not the password');
export const passwordNeeded = message('A3427', 'This company has a password, and none was given');
export const passwordsDiffer = message('A3428', 'The new password was not keyed the same way twice');
export const onlyStatesHaveSui = message('A3429', 'Only a state tax has an unemployment rate');
export const noSuchEmployee = message('A3430', (text: string) => `No employee has the number or short name ${text}`);
export const severalEmployees = message(
  'A3431',
  (text: string, numbers: string) => `More than one short name fits ${text}. Key a number: ${numbers}`,
);
export const noBank = message(
  'A3432',
  (employee: number) => `Employee ${employee} has direct deposit, but the company record names no bank`,
);
