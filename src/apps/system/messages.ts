import { message } from '../../common/refusal.ts';

export const noBasic = message('S0301', 'There is no BASIC in this emulation. Key HELP for the commands that it has');
export const unknownCommand = message('S0302', (word: string) => `${word} is not a command. Key HELP for a list`);
export const driveEmpty = message('S0303', (drive: number) => `Drive ${drive} is empty`);
export const noProgram = message('S0304', (name: string) => `No diskette in a drive has ${name}`);
export const sameDrive = message('S0305', 'A diskette cannot be copied onto itself');
export const done = message('S0306', (what: string) => what);
export const programFault = message(
  'S0307',
  (cause: string) => `The program stopped on a fault. Nothing was half written: ${cause}`,
);
