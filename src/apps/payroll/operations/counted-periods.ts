// A period's weeks and leave count once for an employee, for as long as any regular check for that period stands.
import { yearOf, type CalendarDate } from '../../../common/dates.ts';
import { certain } from '../../../common/lists.ts';
import { NOTHING_ACCRUED } from '../calc/check.ts';
import { batchSummary, covers, numbersUsedIn, postedBatch, postedPeriods } from '../files/history.ts';
import type { PayrollFiles } from '../files/payroll-files.ts';
import type { Check } from '../model/check.ts';
import { issuedChecks } from '../model/issued.ts';
import type { Reversible } from './special.ts';

interface RegularCheck {
  readonly batch: number;
  readonly employee: number;
  readonly number: number | undefined;
  /** It added the weeks and leave. */
  readonly counted: boolean;
  readonly stands: boolean;
}

/** The numbers that the open batch reverses, in the order keyed. */
const openReversals = ({ batch }: PayrollFiles): number[] =>
  batch.specials.flatMap(({ kind, check }) => (kind === 'reversal' ? (check ?? []) : []));

/** Batch by batch. A check no longer stands if its reversal is posted, or its number is among `reversing`. */
function* regularChecks(files: PayrollFiles, ending: CalendarDate, reversing: number[]): Generator<RegularCheck> {
  for (const { batch, checkDate } of postedPeriods(files).filter(({ periodEnding }) => periodEnding === ending)) {
    const reversed = numbersUsedIn(files, yearOf(checkDate)).filter(({ use }) => use === 'reversed');
    const isReversed = (number: number): boolean =>
      reversing.includes(number) || reversed.some((run) => covers(run, number));
    for (const { employee, number, use } of batchSummary(files, batch).checks) {
      if (use === 'payoff') continue;
      yield { batch, employee, number, counted: use === 'period', stands: number === undefined || !isReversed(number) };
    }
  }
}

/** Reads no more history than it takes to answer. */
export function periodIsCounted(files: PayrollFiles, periodEnding: CalendarDate): (employee: number) => boolean {
  const counted = new Set<number>();
  const rest = regularChecks(files, periodEnding, openReversals(files));
  return (employee) => {
    while (!counted.has(employee)) {
      const next = rest.next();
      if (next.done) return false;
      if (next.value.stands) counted.add(next.value.employee);
    }
    return true;
  };
}

const withCount = (check: Check, weeks: number, accrued: Check['accrued']): Check => ({
  ...check,
  amounts: { ...check.amounts, weeks },
  accrued,
});

/** The check with the weeks and leave that its reversal takes back: they go with the period's last check that stands. */
export function asTakenBack(files: PayrollFiles, { check, run }: Reversible): Check {
  if (check.kind !== 'regular') return check;
  const reversals = openReversals(files);
  const soFar = reversals.slice(0, reversals.indexOf(certain(check.number, 'The number to reverse')) + 1);
  const own = [...regularChecks(files, run.periodEnding, soFar)].filter((each) => each.employee === check.payee.number);
  const standing = own.filter(({ stands }) => stands);
  // In format 1 every check counted, so each takes back its own.
  if (standing.some(({ counted }) => counted)) return check;
  if (standing.length > 0) return withCount(check, 0, NOTHING_ACCRUED);
  const counter = own.findLast(({ counted }) => counted);
  if (check.amounts.weeks > 0 || !counter) return check;
  const first = issuedChecks(postedBatch(files, counter.batch)).find(
    ({ kind, number }) => kind === 'regular' && number === counter.number,
  );
  const { amounts, accrued } = certain(first, 'The check that counted the period');
  return withCount(check, amounts.weeks, accrued);
}
