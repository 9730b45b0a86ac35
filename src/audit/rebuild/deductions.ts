// Puts standing deductions and benefits on the record: their terms, the cycles in which they fall, and their limits.
import type { EmployeeDeduction } from '../../apps/payroll/model/employee.ts';
import { gathered } from '../../common/lists.ts';
import { ZERO, add, exceeds, fixed, isBelowZero, sumOf, type Decimal } from '../../common/money.ts';
import { BLANK_STANDING } from './blanks.ts';
import { isItemRow, type Kinds } from './codes.ts';
import { setUp, paidSlips, rowFor, whoIs, type Career, type Payday } from './draft.ts';
import { figuresOf, givesMost, isMet, type Figure } from './figures.ts';
import type { Notes } from './notes.ts';
import { countOf, distinct, least, ordersFor } from './search.ts';
import { cyclesOf, dueOn, fallsIn, fitTerms, isFixed, termsWords } from './terms.ts';
import { isCopied } from './withhold.ts';

const EVERY_CYCLE = 7;
/** The commoner first. */
const FREQUENCIES = [EVERY_CYCLE, 5, 6, 1, 2, 3, 4];

/** The frequency that covers every check that has the deduction, and the fewest that have not. */
function frequencyOf(career: Career, code: string): number {
  const paid = career.filter(({ regular, period }) => regular && !period.isStandIn);
  const has = ({ regular }: Payday): boolean => rowFor(regular, code) !== undefined;
  const span = paid.slice(Math.max(0, paid.findIndex(has)), paid.findLastIndex(has) + 1);
  return (
    least(FREQUENCIES, (frequency) =>
      countOf(span, (payday) => has(payday) !== fallsIn(frequency, payday.period.cycle)),
    ) ?? EVERY_CYCLE
  );
}

/** The last figure is less than its rule gives, and then the deduction stops. */
function limitReached(
  career: Career,
  { payday, row, due, footing }: Figure,
  calculated: Decimal,
  frequency: number,
): Partial<EmployeeDeduction> | undefined {
  const code = row.code ?? '';
  const at = career.indexOf(payday);
  const next = career.slice(at + 1).find(({ regular, period }) => regular && fallsIn(frequency, period.cycle));
  if (footing || !next || rowFor(next.regular, code) || !exceeds(calculated, due)) return undefined;
  const toDate = sumOf(figuresOf(career.slice(0, at), code), (figure) => figure.row.taken);
  // A special check in the same batch would move the amount to date first.
  return payday.slips.length > 1 ? undefined : { toDate, limit: add(toDate, due) };
}

function standingFor(career: Career, code: string, notes: Notes): Map<Payday, Partial<EmployeeDeduction>> {
  const figures = figuresOf(career, code);
  const frequency = frequencyOf(career, code);
  const set = new Map<Payday, Partial<EmployeeDeduction>>();
  const found = figures.length === 0 ? [] : fitTerms(figures);
  for (const { rule, items } of found) {
    const isBorneOut = givesMost(items, (figure) => isMet(figure, dueOn(rule, figure)));
    for (const figure of items) {
      const calculated = dueOn(rule, figure);
      const limit = isBorneOut && items.length > 1 ? limitReached(career, figure, calculated, frequency) : undefined;
      if (limit)
        notes.givenRow(
          figure.row,
          `It reaches a limit of ${fixed(limit.limit ?? ZERO)}, which is worked out from this figure.`,
        );
      const copied = !limit && isCopied(figure, { calculated, isBorneOut, words: () => termsWords(rule) }, notes);
      if (!copied && isFixed(rule) && calculated.equals(figure.due)) notes.givenRow(figure.row);
      set.set(figure.payday, copied ? { amount: figure.due } : { ...rule, ...limit });
    }
  }
  const rules = found.map(
    ({ rule, items }, at) => `${termsWords(rule)}${at > 0 ? ` from batch ${items[0]?.payday.period.batch ?? 0}` : ''}`,
  );
  const cycles = frequency === EVERY_CYCLE ? '' : `, in cycle ${cyclesOf(frequency).join(' and ')}`;
  if (found.length > 1 || cycles || found.some(({ rule }) => !isFixed(rule)))
    notes.assume({
      id: `employee.${career[0].employee.number}.${code}`,
      words: `${whoIs(career[0])}, ${code}: ${rules.join(', then ')}${cycles}.`,
    });

  let last: Partial<EmployeeDeduction> = { frequency: 0 };
  const all = new Map<Payday, Partial<EmployeeDeduction>>();
  for (const payday of career) {
    const { regular, period } = payday;
    const falls = fallsIn(frequency, period.cycle);
    // A check that is short of its total has lost a row.
    const isTaken =
      rowFor(regular, code) !== undefined ||
      (falls && last.frequency !== 0 && regular !== undefined && isBelowZero(regular.excess));
    const terms = set.get(payday) ?? { ...last, limit: undefined, toDate: ZERO };
    if (isTaken) last = { ...terms, frequency: falls ? frequency : EVERY_CYCLE };
    else last = { ...terms, frequency: regular && fallsIn(last.frequency ?? 0, period.cycle) ? 0 : last.frequency };
    all.set(payday, last);
  }
  return all;
}

export function fitDeductions(career: Career, kinds: Kinds, notes: Notes): void {
  const standingOn = ({ regular }: Payday, isBenefit: boolean): string[] =>
    gathered(regular?.rows ?? [], (row) =>
      row.code && !row.oneTime && row.isBenefit === isBenefit && isItemRow(kinds, row) ? [row.code] : [],
    );
  const [deductions, benefits] = [false, true].map((isBenefit) =>
    ordersFor(career.map((payday) => standingOn(payday, isBenefit))),
  );
  // A one-time line is taxable unless the employee has a standing record that says otherwise.
  const oneTime = distinct(
    gathered(gathered(career, paidSlips), ({ rows }) => gathered(rows, ({ code }) => (code ? [code] : []))),
  );
  const fitted = new Map<string, Map<Payday, Partial<EmployeeDeduction>>>();
  career.forEach((payday, at) => {
    const codes = distinct([
      ...(deductions?.[at] ?? []),
      ...(benefits?.[at] ?? []),
      ...oneTime.filter((code) => payday.untaxed.includes(code)),
    ]);
    const standing = codes.map((code) => {
      if (!fitted.has(code)) fitted.set(code, standingFor(career, code, notes));
      return Object.assign({}, BLANK_STANDING, fitted.get(code)?.get(payday), {
        code,
        taxable: !payday.untaxed.includes(code),
      });
    });
    setUp(payday, { deductions: standing });
  });
}
