// Sessions that changed nothing in the end, and lines that were deleted, leave their mark only in a register's numbers.
import { refuse, message } from '../../../common/refusal.ts';
import { group, labelled, optional, type ValueOf } from '../../../records/field.ts';
import { whole } from '../../../records/values.ts';
import * as field from '../model/fields.ts';
import { changedBatch, type Payroll } from './payroll.ts';

const lineInUse = message('R9102', (line: number) => `The batch has a line ${line}, so the next must be higher`);

export const countersRequest = group('Counters', {
  session: optional(whole('Session', 0, 999_999)),
  nextLine: optional(labelled('Next line', field.lineNumber)),
});

/** Sets the open batch's count of sessions, and the number that its next line gets. */
export async function setCounters({ files }: Payroll, request: ValueOf<typeof countersRequest>): Promise<void> {
  const { batch } = files;
  const { session = batch.session, nextLine = batch.lastLine + 1 } = request;
  const lines = [...batch.lines, ...batch.specials.flatMap((special) => special.lines)];
  const highest = lines.reduce((most, { line }) => Math.max(most, line), 0);
  if (nextLine <= highest) refuse(lineInUse(highest), 'nextLine');
  await files.commit(changedBatch({ ...batch, visit: undefined, session, lastLine: nextLine - 1 }));
}
