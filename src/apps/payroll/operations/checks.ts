import { quarterOf, shortDate, yearOf } from '../../../common/dates.ts';
import { compare, sortBy } from '../../../common/lists.ts';
import { isAboveZero } from '../../../common/money.ts';
import { refuse } from '../../../common/refusal.ts';
import type { Printout } from '../../../printer5322/printout.ts';
import { group, list, optional, orElse, type ValueOf } from '../../../records/field.ts';
import { choice } from '../../../records/values.ts';
import { BATCH } from '../files/layouts.ts';
import { replace, type PayrollFiles } from '../files/payroll-files.ts';
import * as messages from '../messages/batch.ts';
import { paperInstead } from '../messages/books.ts';
import { registerRequest, type CalculatedBatch, type PrintedForm } from '../model/batch.ts';
import type { Payee } from '../model/employee.ts';
import * as field from '../model/fields.ts';
import { needsForm, postingDate, unprintedChecks, type IssuedCheck } from '../model/issued.ts';
import { find } from '../model/master.ts';
import type { Stationery } from '../reports/stationery.ts';
import { UsedNumbers } from './check-numbers.ts';
import type { Payroll } from './payroll.ts';
import { checkInOpenQuarter, openYear } from './quarters.ts';
import { currentRegister, voided } from './register.ts';

export const sequence = orElse(choice('Order', { employee: 'E', department: 'D', ssn: 'S' }), 'employee');
export type Sequence = ValueOf<typeof sequence>;

export const compareIn =
  (order: Sequence) =>
  (a: Payee, b: Payee): number =>
    (order === 'employee' ? 0 : compare(a[order], b[order])) || a.number - b.number;

export const checksRequest = group('Checks', {
  firstCheck: optional(registerRequest.members.firstCheck),
  checkDate: optional(registerRequest.members.checkDate),
  order: sequence,
  employees: optional(list('Employees', field.employeeNumber, { most: 99_999 })),
  /** Those with a lower number are skipped. */
  fromEmployee: optional(field.employeeNumber),
  /** Those who get a check this time although they have direct deposit. */
  paper: list('Paper checks', field.employeeNumber, { most: 99_999 }),
});
export type ChecksRequest = ValueOf<typeof checksRequest>;

/** The register's number for the first check still to print, unless a form has taken that. */
export function nextCheckNumber(files: PayrollFiles, batch: CalculatedBatch): number {
  const used = new UsedNumbers(files, yearOf(batch.run.checkDate));
  const numbers = unprintedChecks(batch).map(({ number = batch.run.firstCheck }) => number);
  const first = sortBy(numbers, Number)[0] ?? batch.run.firstCheck;
  if (!numbers.some((number) => used.has(number))) return first;
  return (batch.forms.findLast(({ employee }) => employee !== undefined)?.number ?? used.highest) + 1;
}

function chosenChecks(
  batch: CalculatedBatch,
  { order, employees, fromEmployee = 0, paper }: ChecksRequest,
): IssuedCheck[] {
  const payable = new Set(
    batch.run.checks.filter((check) => needsForm(batch.run.company, check)).map(({ payee }) => payee.number),
  );
  for (const [name, numbers] of Object.entries({ employees, paper })) {
    numbers?.forEach((number, index) => payable.has(number) || refuse(messages.noCheckFor(number), name, index));
  }
  const wanted = new Set(employees ?? payable);
  const chosen = unprintedChecks(batch).filter(({ payee }) => wanted.has(payee.number) && payee.number >= fromEmployee);
  const regular = chosen.filter(({ kind }) => kind === 'regular').sort((a, b) => compareIn(order)(a.payee, b.payee));
  return [...chosen.filter(({ kind }) => kind === 'manual'), ...regular];
}

/** The forms that a printing would use, check by check. No check that has a form gets another. */
export function planForms(files: PayrollFiles, stationery: Stationery, request: ChecksRequest): PrintedForm[][] {
  const batch = currentRegister(files);
  const { run } = batch;
  const { firstCheck = nextCheckNumber(files, batch), checkDate = postingDate(batch) } = request;
  checkInOpenQuarter(files, checkDate, 'checkDate');
  if (quarterOf(checkDate) !== quarterOf(run.checkDate)) {
    refuse(messages.otherQuarter(shortDate(checkDate), quarterOf(run.checkDate)), 'checkDate');
  }
  const printing = batch.forms.reduce((last, form) => Math.max(last, form.printing), 0) + 1;
  const { employees } = files.master;
  let next = firstCheck;
  const planned = chosenChecks(batch, request).map((check) => {
    const { number: employee, name } = check.payee;
    const deposits =
      stationery.takesDeposits &&
      check.kind === 'regular' &&
      isAboveZero(check.net) &&
      !request.paper.includes(employee);
    const deposit = deposits ? find(employees, employee)?.deposit : undefined;
    const date = run.checks[check.place]?.date ?? checkDate;
    return Array.from({ length: stationery.formCount(run, check) }, (_, index): PrintedForm => {
      const use = index > 0 ? 'overflow' : deposit ? 'deposit' : 'check';
      return {
        number: next++,
        date,
        employee,
        name,
        use,
        check: check.place,
        printing,
        deposit: index > 0 ? undefined : deposit,
      };
    });
  });
  new UsedNumbers(files, yearOf(checkDate)).checkFree(firstCheck, next - firstCheck, 'firstCheck');
  return planned;
}

/**
 * Records the forms as used, and gives what is to be printed on them. The numbers are recorded before the paper moves,
 * so a crash can spoil a form but never pay anyone twice.
 */
export async function issueForms(
  payroll: Payroll,
  stationery: Stationery,
  forms: readonly PrintedForm[],
): Promise<Printout> {
  const { files } = payroll;
  const { run } = currentRegister(files);
  const printed = stationery.print(run, forms);
  await files.commitOwing([printed], replace(BATCH, [{ ...files.batch, forms: [...files.batch.forms, ...forms] }]));
  const banked = forms.filter(
    ({ use, employee, check = -1 }) =>
      use === 'check' && run.checks[check]?.kind === 'regular' && find(files.master.employees, employee)?.deposit,
  );
  if (!stationery.takesDeposits && banked.length > 0) payroll.notify(paperInstead(banked.length));
  return printed;
}

export const voidRequest = group('Void', { first: optional(field.checkNumber), last: optional(field.checkNumber) });
export type VoidRequest = ValueOf<typeof voidRequest>;

/** The forms of every check that has one numbered from `first` to `last`. Without either, the range is open that way. */
export function formsToVoid(
  { batch }: PayrollFiles,
  { first = 1, last = field.LAST_CHECK_NUMBER }: VoidRequest,
): PrintedForm[] {
  const places = new Set(
    batch.forms.filter(({ number }) => number >= first && number <= last).map((form) => form.check),
  );
  const forms = batch.forms.filter((form) => form.check !== undefined && places.has(form.check));
  return forms.length > 0 ? forms : refuse(messages.noSuchForms(), 'first');
}

/** Voids printed checks of the open batch, as after a jam, so that they can be printed again on new forms. */
export async function voidForms({ files }: Payroll, request: VoidRequest): Promise<void> {
  const spoiled = new Set(formsToVoid(files, request));
  const forms = files.batch.forms.map((form) => (spoiled.has(form) ? voided(form) : form));
  await files.commit(replace(BATCH, [{ ...files.batch, forms }]));
}

export const spoilRequest = group('Blank forms', { first: field.checkNumber, last: optional(field.checkNumber) });
const MOST_SPOILED = 1000;

/** Accounts for numbered forms that were spoiled or skipped with no check on them. */
export async function spoilForms(
  payroll: Payroll,
  { first, last = first }: ValueOf<typeof spoilRequest>,
): Promise<void> {
  const { files, clock } = payroll;
  const count = last - first + 1;
  if (count < 1 || count > MOST_SPOILED) refuse(messages.badFormRange(MOST_SPOILED), 'last');
  const year = openYear(payroll);
  new UsedNumbers(files, year).checkFree(first, count, 'first');
  // The date decides whose numbers they are, and the clock may be in another year than the books.
  const today = clock.today();
  const date = yearOf(today) === year ? today : yearOf(today) > year ? `${year}-12-31` : `${year}-01-01`;
  const spoiled = Array.from({ length: count }, (_, index): PrintedForm => ({
    number: first + index,
    date,
    use: 'void',
    printing: 0,
  }));
  await files.commit(replace(BATCH, [{ ...files.batch, forms: [...files.batch.forms, ...spoiled] }]));
}
