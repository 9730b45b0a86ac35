// P430x: what needs attention after a register, and at the end of the year.
import { message, type Message } from '../../../common/refusal.ts';
import { listed } from '../../../common/text.ts';

export const warned = (who: string, { number, text }: Message): Message => ({ number, text: `${who}: ${text}` });

export const frequencyLeftOut = message(
  'P4301',
  (frequency: string, who: string) => `Not paid, since ${frequency} is not among the frequencies to pay: ${who}`,
);
export const noHoursKeyed = message('P4302', (who: string) => `Not paid, since no hours were keyed: ${who}`);
export const manyRegularHours = message(
  'P4303',
  (who: string, hours: string, most: number, period: string) =>
    `${who}: ${hours} regular hours, where a ${period} period has at most ${most}. Is some of it overtime?`,
);
export const unlikelyHours = message(
  'P4304',
  (who: string, hours: string, period: string) => `${who}: ${hours} hours in all are unlikely in one ${period} period`,
);
export const hoursPayNothing = message(
  'P4305',
  (who: string, hours: string, type: string) => `${who}: ${hours} ${type} hours pay .00`,
);
export const noStateTax = message('P4306', (who: string) => `No state tax is withheld, as it is for others: ${who}`);
export const toSuspense = message(
  'P4307',
  (what: string) => `Posting will put these in SUSPENSE, for want of a ledger account: ${what}`,
);
export const w2sPrinted = message(
  'P4308',
  (waiting: readonly string[]) =>
    `Sent to the printer: W-2 reports. ${waiting.length > 0 ? `Still to print: ${listed(waiting, 'and')}` : 'Every taxing body is done'}`,
);
