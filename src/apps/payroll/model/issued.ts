// What became of the register's checks: the forms that they were printed on give them their numbers and dates.
import type { CalendarDate } from '../../../common/dates.ts';
import { indexBy, revised, sortBy } from '../../../common/lists.ts';
import { isAboveZero } from '../../../common/money.ts';
import type { CalculatedBatch, PayRun, PrintedForm } from './batch.ts';
import type { Check } from './check.ts';
import type { Company } from './company.ts';
import type { Payee } from './employee.ts';

export interface IssuedCheck extends Check {
  readonly date: CalendarDate;
  /** Its place on the register. */
  readonly place: number;
  readonly form?: PrintedForm;
}

/** IBM's form prints a statement even when there is no pay. DATASMITH's forms do not. */
export const needsForm = ({ checkForm }: Company, { kind, net }: Check): boolean =>
  (kind === 'regular' || kind === 'manual') && (checkForm === 'ibm' || isAboveZero(net));

export const pays = (form: PrintedForm): boolean => form.use === 'check' || form.use === 'deposit';

/** The date given when checks were last printed, or else the register's. */
export const postingDate = ({ run, forms }: CalculatedBatch): CalendarDate =>
  forms.findLast((form) => pays(form) && run.checks[form.check ?? -1]?.date === undefined)?.date ?? run.checkDate;

function withForms(batch: CalculatedBatch): IssuedCheck[] {
  const forms = indexBy(batch.forms.filter(pays), (form) => form.check);
  const posted = postingDate(batch);
  return batch.run.checks.map((check, place) => {
    const form = forms.get(place);
    return revised(check, {
      place,
      form,
      number: form?.number ?? check.number,
      date: form?.date ?? check.date ?? posted,
    });
  });
}

/** Each stage of a pay run asks several times over, for the same register and forms. */
const issued = new WeakMap<PayRun, { forms: CalculatedBatch['forms']; checks: readonly IssuedCheck[] }>();

export function issuedChecks({ run, forms }: CalculatedBatch): readonly IssuedCheck[] {
  let known = issued.get(run);
  if (known?.forms !== forms) issued.set(run, (known = { forms, checks: withForms({ run, forms }) }));
  return known.checks;
}

export const unprintedChecks = (batch: CalculatedBatch): IssuedCheck[] =>
  issuedChecks(batch).filter((check) => !check.form && needsForm(batch.run.company, check));

/** An employee's special checks stay ahead of the regular one. */
export const inEmployeeOrder = <Each extends Check>(checks: readonly Each[]): Each[] =>
  sortBy(checks, (check) => check.payee.number);

/** Every employee, with the balances as they stood after the batch. */
export function payeesAfter(run: PayRun): Payee[] {
  const latest = indexBy([...run.unpaid, ...run.checks.map((check) => check.payee)], (payee) => payee.number);
  return sortBy(latest.values(), (payee) => payee.number);
}
