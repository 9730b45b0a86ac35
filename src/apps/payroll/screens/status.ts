// The lines under a main menu: whose diskette this is, and what comes next.
import { quarterOf } from '../../../common/dates.ts';
import { Refusal, messageLine } from '../../../common/refusal.ts';
import { counted, wrap } from '../../../common/text.ts';
import { BODY_WIDTH, bright, type Line } from '../../../screens/frame.ts';
import type { PayrollFiles } from '../files/payroll-files.ts';
import * as messages from '../messages/screens.ts';
import { quarterIsPast } from '../messages/set-up.ts';
import type { CheckForm } from '../model/company.ts';
import { unprintedChecks } from '../model/issued.ts';
import { needsAttention } from '../operations/attention.ts';
import { payRunsLeft } from '../operations/make-room.ts';
import { blankDiskette, type Clerk, type Desk } from './clerk.ts';

/** The menu's selections for each stage of a pay run. */
export interface Stages {
  readonly setUp: string;
  readonly entry: string;
  readonly register: string;
  readonly checks: (form: CheckForm) => string;
  readonly post: string;
  readonly close: string;
  readonly space: string;
}

const FEW_PAY_RUNS = 3;

function withNoLines({ master, run }: PayrollFiles, stages: Stages): string {
  const active = master.employees.filter(({ terminated }) => !terminated);
  if (master.employees.length === 0) return `no lines yet, and no employees. Next: ${stages.setUp}, to finish set-up`;
  if (active.length > 0 && active.every(({ payType }) => payType !== 'H'))
    return `no lines yet, and salaries need none. Next: ${stages.register}`;
  return run ? `changed since its register. Next: ${stages.register}` : `no lines yet. Next: ${stages.entry}`;
}

function progress(files: PayrollFiles, stages: Stages): string {
  const { batch, run, control } = files;
  if (batch.visit) return `session ${batch.session} is open. Next: ${stages.entry}`;
  if (control.awaitsYearClose) return `the fourth quarter is closed. Next: ${stages.close}, to close the year`;
  if (run && batch.registerIsCurrent) {
    const waiting = unprintedChecks({ run, forms: batch.forms }).length;
    return waiting > 0
      ? `${counted(waiting, 'check')} to print. Next: ${stages.checks(run.company.checkForm)}`
      : `checks are printed. Next: ${stages.post}`;
  }
  if (batch.lines.length > 0)
    return `${counted(batch.lines.length, 'line')}, session ${batch.session}. Next: ${stages.register}`;
  return batch.specials.length > 0
    ? `${counted(batch.specials.length, 'special check')}. Next: ${stages.register}`
    : withNoLines(files, stages);
}

function companyLines({ dialogue, files, clock }: Desk, stages: Stages): Line[] {
  const { name, nextBatch, openQuarter } = files.master.company;
  const left = payRunsLeft(files);
  if (left <= FEW_PAY_RUNS) dialogue.remark(messages.fillingUp(files.volume.id, left, stages.space));
  const awaitsRegister = !files.batch.registerIsCurrent && !files.control.awaitsYearClose;
  if (awaitsRegister && openQuarter !== undefined && quarterOf(clock.today()) > openQuarter)
    dialogue.remark(quarterIsPast(openQuarter, stages.close));
  const quarter = openQuarter === undefined ? '' : `   Quarter ${openQuarter}`;
  return [bright(`${name}   Volume ${files.volume.id}${quarter}`), `Batch ${nextBatch}: ${progress(files, stages)}`];
}

export function statusLines(clerk: Clerk, stages: Stages): Line[] {
  try {
    const desk = clerk.openDesk();
    clerk.notices.stand(desk ? needsAttention(desk.files) : []);
    return desk ? companyLines(desk, stages) : ['The data diskette has a password.', ''];
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    clerk.notices.stand([]);
    const [first = '', second] = wrap(messageLine(error.reason), BODY_WIDTH);
    const isNew = blankDiskette(clerk.dialogue.machine.host.box) !== undefined;
    return [
      first,
      second ?? (isNew ? `A new diskette is ready. Next: ${stages.setUp}, to set up a company on it` : ''),
    ];
  }
}
