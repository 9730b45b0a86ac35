// The registers in the order in which they were run, each with a batch number and dates that a job can use.
import * as field from '../../apps/payroll/model/fields.ts';
import { dateOf, isDate, isMoment, millisecondsOf, quarterOf, type CalendarDate } from '../../common/dates.ts';
import { compare } from '../../common/lists.ts';
import type { PaperRegister } from '../paper.ts';
import type { Dated } from './draft.ts';
import { keyable } from './keyable.ts';
import type { Notes } from './notes.ts';

/** For papers with no date at all: the check date of IBM's brochure. */
const PLACEHOLDER_DATE = '1982-04-09';
const DAY = 86_400_000;

export const daysBetween = (from: CalendarDate, to: CalendarDate): number =>
  (millisecondsOf(`${to}T00:00:00`) - millisecondsOf(`${from}T00:00:00`)) / DAY;

const dateOn = ({ checkDate, periodEnding, printedAt }: PaperRegister): CalendarDate | undefined =>
  [checkDate, periodEnding, printedAt && dateOf(printedAt)].find((date) => date !== undefined && isDate(date));

type Unnumbered = Pick<Dated, 'paper' | 'printedAt' | 'periodEnding' | 'checkDate'> & { readonly batch?: number };

function withDates(paper: PaperRegister, fallback: CalendarDate): Unnumbered {
  const checkDate = dateOn(paper) ?? fallback;
  const { periodEnding = '', printedAt = '' } = paper;
  return {
    paper,
    batch: keyable(field.batchNumber, paper.batch),
    checkDate,
    periodEnding: isDate(periodEnding) ? periodEnding : checkDate,
    printedAt: isMoment(printedAt) ? printedAt : `${checkDate}T00:00:00`,
  };
}

/** A batch is registered again within days. The same number on dates further apart has been misread. */
const isSameBatch = (a: Unnumbered, b: Unnumbered | undefined): boolean =>
  a.batch !== undefined && a.batch === b?.batch && Math.abs(daysBetween(a.periodEnding, b.periodEnding)) < 7;

export function inOrder(registers: readonly PaperRegister[], notes: Notes): Dated[] {
  let last = registers.map(dateOn).find(Boolean) ?? PLACEHOLDER_DATE;
  const dated = registers.map((paper) => withDates(paper, (last = dateOn(paper) ?? last)));
  const areNumbered = dated.every(({ batch }) => batch !== undefined);
  dated.sort(
    (a, b) =>
      compare(quarterOf(a.checkDate), quarterOf(b.checkDate)) ||
      (areNumbered ? compare(a.batch ?? 0, b.batch ?? 0) : compare(a.checkDate, b.checkDate)) ||
      compare(a.paper.session ?? 0, b.paper.session ?? 0) ||
      compare(a.printedAt, b.printedAt),
  );
  let batch = 0;
  return dated.map((each, index) => {
    const { paper, checkDate } = each;
    if (!isSameBatch(each, dated[index - 1])) batch = Math.max(batch + 1, each.batch ?? 0);
    if (batch !== paper.batch)
      notes.remark(
        `The register of ${checkDate} has no batch number that follows the last, and is run as batch ${batch}.`,
      );
    if (paper.checkDate !== checkDate || paper.periodEnding !== each.periodEnding || paper.printedAt !== each.printedAt)
      notes.remark(`Batch ${batch} lacks a date or the time. ${checkDate} stands in for it.`);
    const isSuperseded = isSameBatch(each, dated[index + 1]);
    if (isSuperseded) notes.remark(`Batch ${batch} has more than one register. Only the last is posted.`);
    return { ...each, batch, isSuperseded, isStandIn: false };
  });
}
