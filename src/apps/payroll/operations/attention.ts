import { figureText } from '../../../common/money.ts';
import type { Message } from '../../../common/refusal.ts';
import { attentionFor } from '../calc/attention.ts';
import { suspensePostings } from '../calc/distribution.ts';
import type { PayrollFiles } from '../files/payroll-files.ts';
import { toSuspense } from '../messages/attention.ts';
import type { PayRun } from '../model/batch.ts';
import type { Payroll } from './payroll.ts';

/** Each as "Cash 1,204.10". */
export const goingToSuspense = (run: PayRun): string[] =>
  suspensePostings(run).map(({ name, amount }) => `${name} ${figureText(amount, { commas: true })}`);

/** What needs attention in the open batch, for as long as its register is current. */
export function needsAttention({ batch, run, master }: PayrollFiles): Message[] {
  if (!run || !batch.registerIsCurrent) return [];
  const suspense = goingToSuspense(run);
  return [
    ...attentionFor(run, master.employees).map(({ message }) => message),
    ...(suspense.length > 0 ? [toSuspense(suspense.join(', '))] : []),
  ];
}

/** For a job, which says it once. A screen keeps it in sight until it is mended or posted. */
export function notifyAttention(payroll: Payroll): void {
  for (const message of needsAttention(payroll.files)) payroll.notify(message);
}
