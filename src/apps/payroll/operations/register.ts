import { quarterOf, yearOf } from '../../../common/dates.ts';
import { certain, groupBy, revised } from '../../../common/lists.ts';
import { Refusal, refuse } from '../../../common/refusal.ts';
import type { Printout } from '../../../printer5322/printout.ts';
import { sameRecord } from '../../../records/paths.ts';
import { calculateBatch } from '../calc/batch.ts';
import { BATCH, REGISTER } from '../files/layouts.ts';
import { replace, type PayrollFiles } from '../files/payroll-files.ts';
import * as messages from '../messages/batch.ts';
import type { CalculatedBatch, PayRun, PrintedForm, RegisterOrder, RegisterRequest } from '../model/batch.ts';
import { check as checkRecord, type Check } from '../model/check.ts';
import { needsForm, pays } from '../model/issued.ts';
import { find, keyOf } from '../model/master.ts';
import { registerReport } from '../reports/register.ts';
import { UsedNumbers } from './check-numbers.ts';
import { asTakenBack, periodIsCounted } from './counted-periods.ts';
import type { MasterRecord } from './master-files.ts';
import { periodNotices } from './pay-period.ts';
import type { Payroll } from './payroll.ts';
import { checkInOpenQuarter } from './quarters.ts';
import { checkKeyedTaxes, checkSpecialDate, reversibleCheck, type Reversible } from './special.ts';
import { checkWithheld } from './withheld.ts';

export const voided = (form: PrintedForm): PrintedForm => ({
  ...form,
  use: 'void',
  check: undefined,
  deposit: undefined,
});

/** A printed check stands if the new register has the very same one. Any other is now void. */
function formsAfter(
  { batch, run: old, master }: PayrollFiles,
  request: RegisterRequest,
  checks: readonly Check[],
): PrintedForm[] {
  const samePeriod =
    old?.periodEnding === request.periodEnding && quarterOf(old.checkDate) === quarterOf(request.checkDate);
  const unclaimed = groupBy([...checks.entries()], ([, check]) => check.payee.number);
  const places = new Map<number | undefined, number | undefined>();
  for (const form of samePeriod ? batch.forms.filter(pays) : []) {
    const printed = { ...certain(old?.checks[form.check ?? -1], 'A printed check'), number: undefined };
    const candidates = unclaimed.get(printed.payee.number) ?? [];
    const index = candidates.findIndex(
      ([, check]) => needsForm(master.company, check) && sameRecord(checkRecord, check, printed),
    );
    if (index >= 0) places.set(form.check, candidates.splice(index, 1)[0]?.[0]);
  }
  return batch.forms.map((form) =>
    places.has(form.check) ? { ...form, check: places.get(form.check) } : voided(form),
  );
}

/** Manual checks come first, being first in the list, and so get the first numbers. */
function numbered(
  files: PayrollFiles,
  request: RegisterRequest,
  checks: readonly Check[],
  forms: readonly PrintedForm[],
): Check[] {
  const printed = new Map(forms.filter(pays).map((form) => [form.check, form.number]));
  const { company } = files.master;
  let next = request.firstCheck;
  const result = checks.map((check, place) =>
    needsForm(company, check) ? revised(check, { number: printed.get(place) ?? next++ }) : check,
  );
  new UsedNumbers(files, yearOf(request.checkDate)).checkFree(
    request.firstCheck,
    next - request.firstCheck,
    'firstCheck',
  );
  return result;
}

/** Special checks are looked at again, since the quarter or the employee may have changed since they were keyed. */
function reviewed({ batch }: PayrollFiles, { checkDate }: RegisterRequest, checks: readonly Check[]): Check[] {
  return checks.map((check, place) => {
    const special = batch.specials[place];
    if (special) checkKeyedTaxes(special, check);
    if (!check.date) return check;
    checkSpecialDate(check.date, quarterOf(checkDate));
    return quarterOf(check.date) < quarterOf(checkDate)
      ? { ...check, warnings: [...check.warnings, 'earlier-quarter'] }
      : check;
  });
}

/** A reversal may name a department or a code that has since been deleted. */
const withEarlier = <Entry extends Pick<MasterRecord, 'name'> & { code: string }>(
  present: readonly Entry[],
  earlier: Entry[],
): readonly Entry[] => [
  ...present,
  ...new Map(earlier.filter((entry) => !find(present, entry.code)).map((entry) => [keyOf(entry), entry])).values(),
];

/** What the register would show. Nothing is written. The printed checks that `cancels` picks are void even if unchanged. */
export function calculateRegister(
  payroll: Payroll,
  { withheld = [], ...request }: RegisterOrder,
  cancels: (form: PrintedForm) => boolean = () => false,
): CalculatedBatch {
  const { files, clock } = payroll;
  const { master, batch } = files;
  checkInOpenQuarter(files, request.checkDate, 'checkDate');
  const reversed: Reversible[] = [];
  const isCounted = periodIsCounted(files, request.periodEnding);
  const calculated = calculateBatch(master, batch, { ...request, withheld, isCounted }, (number) => {
    const posted = reversibleCheck(payroll, number);
    reversed.push(posted);
    return asTakenBack(files, posted);
  });
  if (calculated.length === 0 && batch.forms.length === 0) refuse(messages.nobodyToPay(), 'frequencies');
  checkWithheld(withheld, calculated);
  const checks = reviewed(files, request, calculated);
  const forms = formsAfter(files, request, checks).map((form) => (cancels(form) ? voided(form) : form));

  const paid = new Set(checks.map(({ payee }) => payee.number));
  const run: PayRun = {
    batch: master.company.nextBatch,
    ...request,
    session: batch.session,
    printedAt: clock.now(),
    lineCount: batch.specials.reduce((count, { lines }) => count + lines.length, batch.lines.length),
    voided: forms.filter(({ use }) => use === 'void').map(({ number }) => number),
    company: master.company,
    departments: withEarlier(
      master.departments,
      reversed.flatMap((each) => each.run.departments),
    ),
    deductions: withEarlier(
      master.deductions,
      reversed.flatMap((each) => each.run.deductions),
    ),
    taxes: withEarlier(
      master.taxes,
      reversed.flatMap((each) => each.run.taxes),
    ),
    checks: numbered(files, request, checks, forms),
    unpaid: master.employees.filter(({ number }) => !paid.has(number)),
  };
  return { run, forms };
}

/**
 * Keeps the calculated checks, with the balances that they would leave. So a total that is too large for its field is
 * refused here, before any check is printed.
 */
export async function saveRegister(
  payroll: Payroll,
  { run, forms }: CalculatedBatch,
  owed: readonly Printout[] = [],
): Promise<void> {
  const { files } = payroll;
  try {
    await files.commitOwing(
      owed,
      replace(REGISTER, [run]),
      replace(BATCH, [{ ...files.batch, visit: undefined, registerIsCurrent: true, forms }]),
    );
  } catch (error) {
    const check =
      error instanceof Refusal && error.path[1] === 'checks' ? run.checks[Number(error.path[2])] : undefined;
    throw check ? new Refusal(messages.tooLargeFor(check.payee.number, (error as Refusal).reason.text)) : error;
  }
  for (const notice of periodNotices(files, run)) payroll.notify(notice);
}

export async function printRegister(payroll: Payroll, calculated: CalculatedBatch): Promise<void> {
  const register = registerReport(calculated.run, calculated.run.printedAt);
  await saveRegister(payroll, calculated, [register]);
  await payroll.print(register);
}

/** The open batch as its register has it. Checks and posting go from nothing else. */
export function currentRegister({ batch, run, master }: PayrollFiles): CalculatedBatch {
  if (!run) refuse(messages.noRegister(master.company.nextBatch));
  if (!batch.registerIsCurrent) refuse(messages.registerOutOfDate());
  return { run, forms: batch.forms };
}
