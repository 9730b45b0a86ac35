import { refuse } from '../../../common/refusal.ts';
import { optional, type RecordOf } from '../../../records/field.ts';
import { covers, postedBatch } from '../files/history.ts';
import { CHECK_NUMBERS } from '../files/layouts.ts';
import type { PayrollFiles } from '../files/payroll-files.ts';
import * as messages from '../messages/batch.ts';
import type { CalculatedBatch } from '../model/batch.ts';
import * as field from '../model/fields.ts';
import { issuedChecks, type IssuedCheck } from '../model/issued.ts';
import { explainCheck } from '../reports/explain/check.ts';
import { report } from '../reports/report.ts';
import { declareReport, ofBatch } from './print.ts';

const WHICH_CHECK = { check: optional(field.checkNumber), employee: optional(field.employeeNumber), ...ofBatch };
export type WhichCheck = RecordOf<typeof WHICH_CHECK>;

function checksIn(calculated: CalculatedBatch, { check: number, employee }: WhichCheck): IssuedCheck[] {
  const overflowOf = calculated.forms.find((form) => form.number === number)?.check;
  return issuedChecks(calculated).filter(
    (check) =>
      (check.number === (number ?? check.number) || check.place === overflowOf) &&
      check.payee.number === (employee ?? check.payee.number),
  );
}

/** The batch that is asked for; or else the open one if it has the check, or the last posted one that has. */
export function batchWith(files: PayrollFiles, which: WhichCheck): CalculatedBatch | undefined {
  const { run } = files;
  const open = run && { run, forms: files.batch.forms };
  if (which.batch !== undefined) return which.batch === run?.batch ? open : postedBatch(files, which.batch);
  if (open && checksIn(open, which).some(({ kind }) => kind !== 'reversal')) return open;
  const { check: number } = which;
  const uses = files
    .read(CHECK_NUMBERS)
    .filter((each) => number !== undefined && each.use !== 'reversed' && covers(each, number));
  const batch = number === undefined ? files.control.lastBatch : uses.at(-1)?.batch;
  return batch === undefined ? undefined : postedBatch(files, batch);
}

export function explain(files: PayrollFiles, which: WhichCheck): string[][] {
  const { check, employee } = which;
  if ((check ?? employee) === undefined) refuse(messages.whichCheck(), 'check');
  const batch = batchWith(files, which);
  const blocks = batch ? checksIn(batch, which).flatMap((each) => explainCheck(batch.run, each)) : [];
  if (blocks.length > 0) return blocks;
  if (batch?.forms.some(({ number }) => number === check))
    refuse(messages.formIsVoid(check ?? 0, batch.run.batch), 'check');
  return refuse(
    messages.noSuchCheck(check === undefined ? `a check for employee ${employee ?? ''}` : `check ${check}`),
    'check',
  );
}

const EXPLANATION = { report: 'explain', title: 'How the figures arose', number: '4180' };

export const explanation = declareReport(WHICH_CHECK, ({ files, clock }, which) =>
  report(EXPLANATION, { company: files.master.company, at: clock.now() }, [{ blocks: explain(files, which) }]),
);
