// The lines under a main menu: whose diskette this is, and what comes next.
import { Refusal, messageLine } from '../../../common/refusal.ts';
import { counted, wrap } from '../../../common/text.ts';
import { BODY_WIDTH, bright, type Line } from '../../../screens/frame.ts';
import type { PayrollFiles } from '../files/payroll-files.ts';
import * as messages from '../messages/screens.ts';
import { unprintedChecks } from '../model/issued.ts';
import { needsAttention } from '../operations/attention.ts';
import { payRunsLeft } from '../operations/make-room.ts';
import type { Clerk } from './clerk.ts';

/** The menu's selections for each stage of a pay run. */
export type Stages = Readonly<Record<'entry' | 'register' | 'checks' | 'post' | 'space', string>>;

const FEW_PAY_RUNS = 3;

function progress({ batch, run }: PayrollFiles, stages: Stages): string {
  if (batch.visit) return `session ${batch.session} is open. Next: ${stages.entry}`;
  if (run && batch.registerIsCurrent) {
    const waiting = unprintedChecks({ run, forms: batch.forms }).length;
    return waiting > 0
      ? `${counted(waiting, 'check')} to print. Next: ${stages.checks}`
      : `checks are printed. Next: ${stages.post}`;
  }
  const keyed = batch.lines.length + batch.specials.length;
  return keyed > 0
    ? `${counted(batch.lines.length, 'line')}, session ${batch.session}. Next: ${stages.register}`
    : `no lines yet. Next: ${stages.entry}`;
}

export function statusLines(clerk: Clerk, stages: Stages): Line[] {
  try {
    const files = clerk.openDesk()?.files;
    if (!files) clerk.notices.stand([]);
    if (!files) return ['The data diskette has a password.', ''];
    const { name, nextBatch, openQuarter } = files.master.company;
    clerk.notices.stand(needsAttention(files));
    const left = payRunsLeft(files);
    if (left <= FEW_PAY_RUNS) clerk.dialogue.remark(messages.fillingUp(files.volume.id, left, stages.space));
    const quarter = openQuarter === undefined ? '' : `   Quarter ${openQuarter}`;
    return [bright(`${name}   Volume ${files.volume.id}${quarter}`), `Batch ${nextBatch}: ${progress(files, stages)}`];
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    clerk.notices.stand([]);
    const [first = '', second = ''] = wrap(messageLine(error.reason), BODY_WIDTH);
    return [first, second];
  }
}
