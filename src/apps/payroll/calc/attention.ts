// What someone should look at before a register's checks are printed. It changes no pay, and reaches no printout.
import { gathered, groupBy } from '../../../common/lists.ts';
import { figureText, isAboveZero } from '../../../common/money.ts';
import type { Message } from '../../../common/refusal.ts';
import * as messages from '../messages/attention.ts';
import { WARNINGS } from '../messages/batch.ts';
import type { PayRun } from '../model/batch.ts';
import { hoursOf, type Check } from '../model/check.ts';
import type { Employee, Payee } from '../model/employee.ts';
import type { Frequency } from '../model/fields.ts';
import { employmentIn } from './employment.ts';
import { PERIODS } from './periods.ts';

export interface Attention {
  readonly kind: 'warning' | 'not-paid' | 'hours' | 'no-pay' | 'no-state-tax';
  readonly employees: readonly number[];
  /** The check's number on the register, if it is about one check. */
  readonly check?: number;
  readonly message: Message;
}

type Named = Pick<Payee, 'number' | 'name'>;

/** Eight hours for each of the most weekdays that a period can have. */
const MOST_REGULAR_HOURS: Readonly<Record<Frequency, number>> = { WK: 40, BW: 80, SM: 96, MO: 184 };
/** Hours of all kinds are unlikely beyond this many times those. */
const UNLIKELY_MULTIPLE = 2;
/** A longer list of employees gives only their numbers. */
const MOST_NAMED = 12;

const named = ({ number, name }: Named): string => `${number} ${name}`;

function aboutAll(kind: Attention['kind'], people: readonly Named[], say: (who: string) => Message): Attention[] {
  const employees = people.map(({ number }) => number);
  const who = people.length > MOST_NAMED ? `employees ${employees.join(', ')}` : people.map(named).join(', ');
  return people.length > 0 ? [{ kind, employees, message: say(who) }] : [];
}

function hoursInDoubt(check: Check): Message | undefined {
  const { payee } = check;
  const [most, period] = [MOST_REGULAR_HOURS[payee.frequency], PERIODS[payee.frequency].name];
  const all = hoursOf(check);
  if (!all.greaterThan(most)) return undefined;
  if (all.greaterThan(most * UNLIKELY_MULTIPLE)) return messages.unlikelyHours(named(payee), figureText(all), period);
  const regular = hoursOf(check, 'regular');
  return regular.greaterThan(most)
    ? messages.manyRegularHours(named(payee), figureText(regular), most, period)
    : undefined;
}

function aboutCheck(check: Check): Attention[] {
  const { payee, number, warnings, earnings } = check;
  const found: Attention[] = [];
  const note = (kind: Attention['kind'], message: Message): void =>
    void found.push({ kind, employees: [payee.number], check: number, message });
  for (const warning of warnings) note('warning', messages.warned(named(payee), WARNINGS[warning]));
  if (check.kind === 'reversal') return found;
  const doubt = hoursInDoubt(check);
  if (doubt) note('hours', doubt);
  for (const { type, hours, amount } of earnings) {
    if (amount.isZero() && isAboveZero(hours))
      note('no-pay', messages.hoursPayNothing(named(payee), figureText(hours), type));
  }
  return found;
}

function notPaid({ checks, frequencies, periodEnding }: PayRun, employees: readonly Employee[]): Attention[] {
  // A batch of nothing but special checks is not meant to pay the staff.
  if (!checks.some(({ kind }) => kind === 'regular')) return [];
  const paid = new Set(checks.filter(({ kind }) => kind !== 'reversal').map(({ payee }) => payee.number));
  const unpaid = employees.filter((each) => !paid.has(each.number) && employmentIn(each, periodEnding) !== 'none');
  const lacksHours = ({ payType }: Employee): boolean => payType === 'H';
  const leftOut = unpaid.filter((each) => !lacksHours(each) && !frequencies.includes(each.frequency));
  return [
    ...[...groupBy(leftOut, ({ frequency }) => frequency)].flatMap(([frequency, people]) =>
      aboutAll('not-paid', people, (who) => messages.frequencyLeftOut(frequency, who)),
    ),
    ...aboutAll('not-paid', unpaid.filter(lacksHours), messages.noHoursKeyed),
  ];
}

function withoutStateTax({ checks, taxes }: PayRun, employees: readonly Employee[]): Attention[] {
  const states = new Set(taxes.filter(({ kind }) => kind === 'state').map(({ code }) => code));
  // Those who are not paid this time count too, so that one person paid alone is still compared with the rest.
  if (!employees.some((each) => each.taxes.some(({ code, stopped }) => !stopped && states.has(code)))) return [];
  const without = checks.filter(
    (check) => check.kind === 'regular' && !check.payee.contractor && !check.taxes.some(({ kind }) => kind === 'state'),
  );
  return aboutAll(
    'no-state-tax',
    without.map(({ payee }) => payee),
    messages.noStateTax,
  );
}

/** `employees` is the employee file from which the run was calculated. */
export const attentionFor = (run: PayRun, employees: readonly Employee[]): Attention[] => [
  ...notPaid(run, employees),
  ...gathered(run.checks, aboutCheck),
  ...withoutStateTax(run, employees),
];
