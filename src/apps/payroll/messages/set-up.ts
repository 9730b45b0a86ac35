// P431x: setting up a company, and its first employees.
import { message } from '../../../common/refusal.ts';
import { listed } from '../../../common/text.ts';

export const setUpInPart = message(
  'P4310',
  (needs: readonly string[]) => `The company is set up only in part. It still needs ${listed(needs, 'and')}`,
);
export const readyForEmployees = message(
  'P4311',
  'Set-up is saved. Now key a number for the first employee, such as 1',
);
export const setUpSaved = message('P4312', 'Set-up is saved');
export const onlyEarlier = message(
  'P4313',
  (name: string, date: string) => `The table "${name}" ended before ${date}, so its figures may be wrong for that day`,
);
export const onlyLater = message(
  'P4314',
  (name: string, date: string) => `The table "${name}" began after ${date}, so its figures may be wrong for that day`,
);
export const noStateTable = message(
  'P4315',
  (state: string) => `No table ships for ${state}, and no percent was keyed, so new employees get no state tax`,
);
export const stateLetters = message(
  'P4316',
  'A home state is its two letters, as GA, or the code of a state tax on file',
);
export const percentNotNeeded = message(
  'P4317',
  'The percent is only for a home state that has no table or tax on file. Leave it blank',
);
export const gotHomeTax = message(
  'P4318',
  (employee: number, code: string) =>
    `Employee ${employee} has tax ${code}, with no state exemptions. Cmd 3 changes it`,
);
export const noStateTaxYet = message(
  'P4319',
  (employee: number) => `Employee ${employee} has no state tax yet. Cmd 3 gives one`,
);
export const quarterIsPast = message(
  'P4320',
  (quarter: string, selection: string) =>
    `Today is after ${quarter}. Close it (${selection}) before a register dated later`,
);
