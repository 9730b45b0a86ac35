// Manual, payoff and reversal checks.
import { quarterOf, shortDate, yearOf, type CalendarDate, type Quarter } from '../../../common/dates.ts';
import { certain } from '../../../common/lists.ts';
import { refuse, within } from '../../../common/refusal.ts';
import { group, list, omit, optional, type ValueOf } from '../../../records/field.ts';
import { calculateBatch } from '../calc/batch.ts';
import { covers, numbersUsedIn, postedBatch } from '../files/history.ts';
import type { PayrollFiles } from '../files/payroll-files.ts';
import * as messages from '../messages/batch.ts';
import { depositNotRecalled } from '../messages/books.ts';
import { specialCheck, type Batch, type PayRun, type SpecialCheck } from '../model/batch.ts';
import type { Check } from '../model/check.ts';
import * as field from '../model/fields.ts';
import { issuedChecks, type IssuedCheck } from '../model/issued.ts';
import { payLine } from '../model/line.ts';
import { checkNoneTwice } from '../model/master-rules.ts';
import { employeeOnFile } from '../model/master.ts';
import { FICA_CODE } from '../model/tax.ts';
import { UsedNumbers } from './check-numbers.ts';
import { numberLines } from './enter.ts';
import { changedBatch, type Payroll } from './payroll.ts';
import { openYear } from './quarters.ts';

export const specialLine = group('Line', { employee: optional(field.employeeNumber), ...omit(payLine, 'employee') });

export const specialRequest = group('Special check', {
  ...specialCheck.members,
  employee: optional(field.employeeNumber),
  lines: list('Lines', specialLine, { most: 999 }),
});
export type SpecialRequest = ValueOf<typeof specialRequest>;

export interface Reversible {
  readonly check: IssuedCheck;
  readonly run: PayRun;
}

/** The posted check of the open year with this number, if it has not been reversed. */
export function reversibleCheck(payroll: Payroll, number: number): Reversible {
  const uses = numbersUsedIn(payroll.files, openYear(payroll)).filter((run) => covers(run, number));
  if (uses.some(({ use }) => use === 'reversed')) refuse(messages.alreadyReversed(number), 'check');
  const paid = uses.find(({ use }) => use === 'paid') ?? refuse(messages.notPostedThisYear(number), 'check');
  const posted = postedBatch(payroll.files, paid.batch);
  const check = issuedChecks(posted).find((each) => each.number === number && each.kind !== 'reversal');
  return { check: certain(check, `Check ${number}`), run: posted.run };
}

/** A check found late may bear a date from an earlier quarter of the year, since that quarter cannot be reopened. */
export function checkSpecialDate(date: CalendarDate, quarter: Quarter): void {
  if (quarterOf(date) > quarter || yearOf(date) < yearOf(quarter))
    refuse(messages.otherQuarter(shortDate(date), quarter), 'date');
}

function reversal(payroll: Payroll, request: SpecialRequest): SpecialCheck {
  const number =
    request.check ?? refuse(messages.specialNeeds('reversal', 'the number of the check to reverse'), 'check');
  const given = { date: request.date, lines: request.lines[0], taxes: request.taxes[0] };
  for (const [name, value] of Object.entries(given)) if (value) refuse(messages.takesNo('reversal', name), name);
  if (payroll.files.batch.specials.some(({ kind, check }) => kind === 'reversal' && check === number)) {
    refuse(messages.alreadyReversed(number), 'check');
  }
  const employee = reversibleCheck(payroll, number).check.payee.number;
  if ((request.employee ?? employee) !== employee) refuse(messages.notTheirCheck(number, employee), 'employee');
  return { kind: 'reversal', employee, check: number, lines: [], taxes: [] };
}

/** The heading of a manual or payoff check, which a screen checks before it takes the lines. */
export function checkSpecialHeading(
  payroll: Payroll,
  { kind, employee, check, date }: Omit<SpecialRequest, 'lines' | 'taxes'>,
): number {
  const { files } = payroll;
  const { number } = employeeOnFile(
    files.master,
    employee ?? refuse(messages.specialNeeds(kind, 'an employee'), 'employee'),
  );
  const { openQuarter } = files.master.company;
  if (date && openQuarter) checkSpecialDate(date, openQuarter);
  if (kind === 'manual' && check !== undefined)
    refuse(messages.takesNo('manual check', 'number: it gets one when it is printed'), 'check');
  if (kind === 'payoff') {
    const written = check ?? refuse(messages.specialNeeds(kind, 'the number that it was written on'), 'check');
    new UsedNumbers(files, openYear(payroll)).checkFree(written, 1, 'check');
  }
  return number;
}

function keyedCheck(payroll: Payroll, request: SpecialRequest): SpecialCheck {
  const { master, batch } = payroll.files;
  const employee = checkSpecialHeading(payroll, request);
  if (request.lines.length === 0) refuse(messages.specialNeeds(request.kind, 'at least one line'), 'lines');
  request.lines.forEach((line, index) => {
    if ((line.employee ?? employee) !== employee)
      refuse(messages.takesNo('special check', 'line of another employee'), 'lines', index, 'employee');
  });
  within(['taxes'], () =>
    checkNoneTwice(
      'Tax',
      request.taxes.map(({ code }) => code),
      'code',
    ),
  );
  return {
    ...request,
    employee,
    lines: numberLines(
      master,
      batch,
      request.lines.map((line) => ({ ...line, employee })),
    ),
  };
}

/** Every amount keyed must have found a tax to go to. */
export function checkKeyedTaxes(special: SpecialCheck, { taxes, ficaParts }: Check): void {
  for (const { code, amount } of special.taxes) {
    const applies = code === FICA_CODE ? ficaParts.length > 0 : taxes.some((tax) => tax.code === code);
    if (!applies && !amount.isZero()) refuse(messages.notTheirTax(code, special.employee), 'taxes', code);
  }
}

/** The check as it would be paid, after the special checks already in the batch. */
export function trySpecial(payroll: Payroll, request: SpecialRequest): { special: SpecialCheck; check: Check } {
  const { master, batch } = payroll.files;
  const special = request.kind === 'reversal' ? reversal(payroll, request) : keyedCheck(payroll, request);
  const specials = [...batch.specials.filter(({ employee }) => employee === special.employee), special];
  const checks = calculateBatch(
    master,
    { lines: [], specials },
    { cycle: 0, frequencies: [] },
    (number) => reversibleCheck(payroll, number).check,
  );
  const check = certain(checks.at(-1), 'The special check');
  checkKeyedTaxes(special, check);
  return { special, check };
}

/** Special checks are more information in the batch, so each change to them is a session of its own. */
const commitSpecials = (files: PayrollFiles, changes: Partial<Batch>): Promise<void> =>
  files.commit(changedBatch({ ...files.batch, session: files.batch.session + 1, visit: undefined, ...changes }));

export async function addSpecial(payroll: Payroll, request: SpecialRequest): Promise<void> {
  const { special } = trySpecial(payroll, request);
  const { specials, lastLine } = payroll.files.batch;
  await commitSpecials(payroll.files, { specials: [...specials, special], lastLine: lastLine + special.lines.length });
  const reversed = special.kind === 'reversal' ? special.check : undefined;
  if (reversed && reversibleCheck(payroll, reversed).check.form?.deposit) payroll.notify(depositNotRecalled(reversed));
}

/** `position` counts from 1, in the order keyed. */
export async function deleteSpecial({ files }: Payroll, position: number): Promise<void> {
  const { specials } = files.batch;
  if (!specials[position - 1]) refuse(messages.noSuchSpecial(position));
  await commitSpecials(files, { specials: specials.toSpliced(position - 1, 1) });
}
