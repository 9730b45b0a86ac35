import type { Message } from '../../../common/refusal.ts';
import { attentionFor } from '../calc/attention.ts';
import type { PayrollFiles } from '../files/payroll-files.ts';
import type { Payroll } from './payroll.ts';

/** What needs attention in the open batch, for as long as its register is current. */
export const needsAttention = ({ batch, run, master }: PayrollFiles): Message[] =>
  run && batch.registerIsCurrent ? attentionFor(run, master.employees).map(({ message }) => message) : [];

/** For a job, which says it once. A screen keeps it in sight until it is mended or posted. */
export function notifyAttention(payroll: Payroll): void {
  for (const message of needsAttention(payroll.files)) payroll.notify(message);
}
