// The steps that key a batch, so that its lines and its sessions get the numbers that the paper shows.
import * as field from '../../apps/payroll/model/fields.ts';
import { payLine } from '../../apps/payroll/model/line.ts';
import { yearOf } from '../../common/dates.ts';
import { gathered, groupBy, sortBy } from '../../common/lists.ts';
import { fixed } from '../../common/money.ts';
import { toJobData } from '../../records/paths.ts';
import { slipsOf, type DraftLine, type Period, type Slip } from './draft.ts';
import { keyable } from './keyable.ts';
import type { Step } from './script.ts';

/** One session: a special check, or lines with consecutive numbers. */
export interface Visit {
  readonly firstLine?: number;
  readonly lines: DraftLine[];
  readonly special?: Slip;
}

/** Deductions print no line number. Everything else must have one of its own, and earnings in rising order. */
function areNumbered(slips: readonly Slip[]): boolean {
  const printed = gathered(slips, ({ lines }) =>
    lines.filter(({ type }) => type !== 'deduction' && type !== 'advance-repayment'),
  );
  const numbers = new Set(printed.map(({ line }) => keyable(field.lineNumber, line)));
  const rises = (lines: readonly DraftLine[]): boolean => {
    const own = lines.flatMap(({ line }) => line ?? []);
    return own.every((line, at) => line > (own[at - 1] ?? 0));
  };
  const printedApart = ({ type }: DraftLine): string => (type === 'benefit' || type === 'tips' ? type : '');
  const areInOrder = slips.every(({ lines }) => [...groupBy(lines, printedApart).values()].every(rises));
  return numbers.size === printed.length && !numbers.has(undefined) && areInOrder;
}

/** A special check's lines are consecutive. Those with no number fill its gaps, and then go before it or after. */
function placeSpecial(special: Slip, used: Set<number>): Visit {
  const numbered = sortBy(
    special.lines.filter(({ line }) => line !== undefined),
    ({ line = 0 }) => line,
  );
  const loose = special.lines.filter(({ line }) => line === undefined);
  let firstLine = numbered[0]?.line;
  if (firstLine === undefined) return { lines: loose, special };
  let spare = loose.length - ((numbered.at(-1)?.line ?? 0) - firstLine + 1 - numbered.length);
  for (; spare > 0 && firstLine > 1 && !used.has(firstLine - 1); spare--) firstLine--;
  const lines: DraftLine[] = [];
  for (const line of numbered)
    lines.push(...loose.splice(0, Math.max(0, (line.line ?? 0) - firstLine - lines.length)), line);
  lines.push(...loose);
  for (let at = 0; at < lines.length; at++) used.add(firstLine + at);
  return { firstLine, lines, special };
}

function visitsByNumber(regular: readonly DraftLine[], specials: readonly Slip[]): Visit[] {
  const used = new Set([...regular, ...gathered(specials, ({ lines }) => lines)].map(({ line = 0 }) => line));
  const firstOf = ({ lines }: Slip): number => Math.min(...lines.map(({ line = Infinity }) => line));
  const placed = new Map(sortBy(specials, firstOf).map((special) => [special, placeSpecial(special, used)]));
  let free = 0;
  const numbered = regular.map((keyed) => {
    if (keyed.line !== undefined) return { keyed, line: keyed.line };
    while (used.has(++free));
    return { keyed, line: free };
  });
  const visits: Visit[] = [];
  for (const { keyed, line } of sortBy(numbered, (each) => each.line)) {
    const open = visits.at(-1);
    if (open && (open.firstLine ?? 0) + open.lines.length === line) open.lines.push(keyed);
    else visits.push({ firstLine: line, lines: [keyed] });
  }
  const all = sortBy(
    [...visits, ...[...placed.values()].filter(({ firstLine }) => firstLine)],
    ({ firstLine = 0 }) => firstLine,
  );
  // A reversal has no line to go by. It goes ahead of the same employee's next special check.
  for (const [at, special] of [...specials.entries()].reverse()) {
    const visit = placed.get(special);
    if (!visit || visit.firstLine) continue;
    const next =
      specials[at + 1]?.employee === special.employee ? all.findIndex((each) => each.special === specials[at + 1]) : -1;
    all.splice(next < 0 ? all.length : next, 0, visit);
  }
  return all;
}

/** `isAsPrinted` is false if the paper's line numbers cannot be right, and the lines are numbered afresh. */
export function visitsOf(period: Period): { visits: Visit[]; isAsPrinted: boolean } {
  const slips = slipsOf(period);
  const regular = gathered(slips, ({ kind, lines }) => (kind === 'regular' ? lines : []));
  const specials = slips.filter(({ kind }) => kind !== 'regular');
  if (areNumbered(slips)) return { visits: visitsByNumber(regular, specials), isAsPrinted: true };
  const visits = specials.map((special): Visit => ({ lines: [...special.lines], special }));
  return { visits: regular.length > 0 ? [...visits, { lines: regular }] : visits, isAsPrinted: false };
}

/** `reversed` is the number under which the job posted the check that a reversal undoes. */
export function stepFor({ lines: keyed, special }: Visit, { checkDate }: Period, reversed: number | undefined): Step {
  const lines = keyed.map((line) => toJobData(payLine, line));
  if (!special) return { do: 'enter', lines };
  const { kind, employee, number, warnings } = special;
  if (kind === 'reversal') return { do: 'special', kind, check: reversed };
  return {
    do: 'special',
    kind,
    employee,
    check: kind === 'payoff' ? number : undefined,
    // The paper has only the warning.
    date: warnings.includes('earlier-quarter') ? `${yearOf(checkDate)}-01-01` : undefined,
    lines,
    taxes: Object.fromEntries([...special.keyed].map(([code, amount]) => [code, fixed(amount)])),
  };
}
