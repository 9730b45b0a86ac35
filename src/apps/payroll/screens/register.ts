import { daysAfter, millisecondsOf, yearOf, type CalendarDate } from '../../../common/dates.ts';
import { counted, listed, wrap } from '../../../common/text.ts';
import type { Texts } from '../../../screens/field-editor.ts';
import { STAY, ask, form } from '../../../screens/form.ts';
import { BODY_WIDTH, bright, type Line, type Screen } from '../../../screens/frame.ts';
import { confirm } from '../../../screens/prompts.ts';
import { HISTORY } from '../files/layouts.ts';
import { hasLeftBy } from '../calc/employment.ts';
import * as messages from '../messages/screens.ts';
import { registerRequest, type CalculatedBatch, type RegisterRequest } from '../model/batch.ts';
import { FREQUENCIES } from '../model/fields.ts';
import { pays } from '../model/issued.ts';
import { find } from '../model/master.ts';
import { UsedNumbers } from '../operations/check-numbers.ts';
import { calculateRegister, printRegister } from '../operations/register.ts';
import { askQuarterOfBalances } from './balances-quarter.ts';
import type { Desk } from './clerk.ts';

const FREQUENCY_HINT = 'WK, BW, SM or MO. Salaried employees of these frequencies are paid without a line';
export const REGISTER_FIELDS = [
  'periodEnding',
  'checkDate',
  { field: 'cycle', hint: 'The week of the month, 1 to 5. It decides which standing deductions are due' },
  { field: 'firstCheck', hint: 'The number that is preprinted on the first blank check' },
  ...FREQUENCIES.map((_, place) => ({
    field: `frequencies.${place}`,
    label: place === 0 ? 'Frequencies to pay' : '',
    hint: FREQUENCY_HINT,
  })),
];
const registerForm = form({ number: '4140', title: 'Payroll register' }, registerRequest, REGISTER_FIELDS);

const FRIDAY = 5;
const weekday = (date: CalendarDate): number => new Date(millisecondsOf(`${date}T00:00:00`)).getUTCDay();

/** The week after the last batch; or if that is past, the week that ended last Saturday, paid this Friday. */
function suggestedDates({ files, clock }: Desk): Pick<RegisterRequest, 'periodEnding' | 'checkDate'> {
  const today = clock.today();
  const checkDate = daysAfter(today, (FRIDAY - weekday(today) + 7) % 7);
  const last = HISTORY.readHeads(files.volume).at(-1)?.run;
  return last && daysAfter(last.checkDate, 7) >= today
    ? { periodEnding: daysAfter(last.periodEnding, 7), checkDate: daysAfter(last.checkDate, 7) }
    : { periodEnding: daysAfter(today, -weekday(today) - 1), checkDate };
}

export function suggestedRegister(desk: Desk): Partial<RegisterRequest> {
  const { run, batch, master } = desk.files;
  const dates = run ?? suggestedDates(desk);
  const { highest } = new UsedNumbers(desk.files, yearOf(dates.checkDate));
  const firstCheck = highest > 0 ? highest + 1 : undefined;
  if (run) return { ...run, firstCheck: batch.forms.length > 0 ? firstCheck : run.firstCheck };
  const keyed = new Set(batch.lines.map(({ employee }) => find(master.employees, employee)?.frequency));
  const cycle = Math.ceil(Number(dates.checkDate.slice(8)) / 7);
  return { ...dates, cycle, firstCheck, frequencies: FREQUENCIES.filter((frequency) => keyed.has(frequency)) };
}

/** What would be refused or left out if the form were sent as it stands. Its defaults stay, since they decide pay. */
export function registerReminders({ files, clock }: Desk): (texts: Texts) => Line[] {
  const salaried = files.master.employees.filter((each) => each.payType !== 'H' && !hasLeftBy(each, clock.today()));
  return (texts) => {
    const keyed = FREQUENCIES.map((_, place) => texts[`frequencies.${place}`]?.trim().toUpperCase());
    const leftOut = salaried.filter(({ frequency }) => !keyed.includes(frequency));
    const frequencies = listed(
      FREQUENCIES.filter((each) => leftOut.some(({ frequency }) => frequency === each)),
      'and',
    );
    const salaries = `Add ${frequencies} to the frequencies, to pay ${counted(leftOut.length, 'more salaried employee')}.`;
    return [
      ...(texts.firstCheck?.trim()
        ? []
        : ['Key the first check no. before Enter: the number on your first blank check.']),
      ...(leftOut.length > 0 ? [salaries] : []),
    ].map(bright);
  };
}

const MOST_NUMBERS_SHOWN = 60;

/** True unless the new register would void printed checks and the operator does not want that. */
export async function agreesToVoids(
  { dialogue, files }: Desk,
  screen: Screen,
  { forms }: CalculatedBatch,
): Promise<boolean> {
  const numbers = files.batch.forms
    .filter((old, index) => pays(old) && forms[index]?.use === 'void')
    .map(({ number }) => number);
  if (numbers.length === 0) return true;
  const shown =
    numbers.slice(0, MOST_NUMBERS_SHOWN).join(', ') + (numbers.length > MOST_NUMBERS_SHOWN ? ' and more' : '');
  const above = [
    'These printed checks no longer agree with the batch. They will be void,',
    'and must not be issued:',
    '',
    ...wrap(shown, BODY_WIDTH),
  ];
  return confirm(dialogue, screen, { above, question: 'Void them and go on?' });
}

export async function register(desk: Desk): Promise<void> {
  const { dialogue, files } = desk;
  const { session, lines, specials } = files.batch;
  const reminders = registerReminders(desk);
  await ask(dialogue, registerForm, {
    above: [
      `Batch ${files.master.company.nextBatch}   Session ${session}   Lines ${lines.length}   Special checks ${specials.length}`,
      '',
    ],
    below: (texts) => ['', 'The register changes no balance. Print it as often as you need to.', ...reminders(texts)],
    suggested: suggestedRegister(desk),
    async accept(request) {
      await askQuarterOfBalances(desk, registerForm, request.checkDate);
      const calculated = calculateRegister(desk, request);
      return (await agreesToVoids(desk, registerForm, calculated)) ? printRegister(desk, calculated) : STAY;
    },
  });
  dialogue.tell(messages.printed('Payroll register'));
}
