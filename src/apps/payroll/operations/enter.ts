// Data entry. Each call is one write, and a part of the visit that `endVisit` closes.
import { keysOf } from '../../../common/lists.ts';
import { ZERO, add, negate } from '../../../common/money.ts';
import { refuse, within } from '../../../common/refusal.ts';
import { group, list, type ValueOf } from '../../../records/field.ts';
import { sameRecord } from '../../../records/paths.ts';
import { BATCH } from '../files/layouts.ts';
import { replace } from '../files/payroll-files.ts';
import * as messages from '../messages/batch.ts';
import type { Batch, LineTotals, Visit } from '../model/batch.ts';
import * as field from '../model/fields.ts';
import { completeLine } from '../model/line-rules.ts';
import { LINE_TYPES, batchLine, payLine, type BatchLine, type PayLine } from '../model/line.ts';
import type { MasterFiles } from '../model/master.ts';
import { changedBatch, type Payroll } from './payroll.ts';

export const entryRequest = group('Entry', {
  lines: list('Lines', payLine, { most: 99_999 }),
  change: list('Changed lines', group('Line', { line: field.lineNumber, ...payLine.members }), { most: 99_999 }),
  delete: list('Deleted lines', field.lineNumber, { most: 99_999 }),
});
export type EntryRequest = ValueOf<typeof entryRequest>;

export const NO_VISIT: Visit = { added: 0, changed: 0, deleted: 0, totals: [] };
const LAST_LINE = 99_999;

/** Totals by line type, after putting in `added` and taking out `removed`. */
export function lineTotals(
  start: readonly LineTotals[],
  added: readonly PayLine[],
  removed: readonly PayLine[] = [],
): LineTotals[] {
  const totals = new Map(start.map((total) => [total.type, total]));
  const enter = ({ type, hours = ZERO, amount = ZERO }: PayLine, lines: 1 | -1): void => {
    const total = totals.get(type) ?? { type, lines: 0, hours: ZERO, amount: ZERO };
    const [moreHours, moreAmount] = lines > 0 ? [hours, amount] : [negate(hours), negate(amount)];
    totals.set(type, {
      type,
      lines: total.lines + lines,
      hours: add(total.hours, moreHours),
      amount: add(total.amount, moreAmount),
    });
  };
  for (const line of added) enter(line, 1);
  for (const line of removed) enter(line, -1);
  return keysOf(LINE_TYPES).flatMap((type) => totals.get(type) ?? []);
}

export const lineOf = (batch: Batch, number: number): BatchLine =>
  batch.lines.find(({ line }) => line === number) ?? refuse(messages.noSuchLine(number), 'line');

/** Gives new lines the batch's next numbers. */
export function numberLines(master: MasterFiles, { lastLine }: Batch, lines: readonly PayLine[]): BatchLine[] {
  if (lastLine + lines.length > LAST_LINE) refuse(messages.batchFull(), 'lines');
  return lines.map((line, index) => within(['lines', index], () => completeLine(master, line, lastLine + 1 + index)));
}

/** `endsVisit` is for a job's step, which is a whole visit in one write. */
export async function enterLines({ files }: Payroll, request: Partial<EntryRequest>, endsVisit = false): Promise<void> {
  const { master, batch } = files;
  const added = numberLines(master, batch, request.lines ?? []);
  const changed = new Map<BatchLine, BatchLine>();
  request.change?.forEach((keyed, index) =>
    within(['change', index], () => {
      const [old, now] = [lineOf(batch, keyed.line), completeLine(master, keyed, keyed.line)];
      if (!sameRecord(batchLine, old, now)) changed.set(old, now);
    }),
  );
  const deleted = new Set(
    request.delete?.map((number, index) => within(['delete', index], () => lineOf(batch, number))),
  );
  for (const line of deleted) changed.delete(line);
  if (added.length + changed.size + deleted.size === 0) return;

  const soFar = batch.visit ?? NO_VISIT;
  const visit = {
    added: soFar.added + added.length,
    changed: soFar.changed + changed.size,
    deleted: soFar.deleted + deleted.size,
    totals: lineTotals(soFar.totals, [...added, ...changed.values()], [...changed.keys(), ...deleted]),
  };
  await files.commit(
    changedBatch({
      ...batch,
      session: batch.session + (batch.visit ? 0 : 1),
      visit: endsVisit ? undefined : visit,
      lastLine: batch.lastLine + added.length,
      lines: [...batch.lines.filter((line) => !deleted.has(line)).map((line) => changed.get(line) ?? line), ...added],
    }),
  );
}

export async function endVisit({ files }: Payroll): Promise<void> {
  if (files.batch.visit) await files.commit(replace(BATCH, [{ ...files.batch, visit: undefined }]));
}
