// A register prints taxes and deductions alike. Their order on a check, and the summary's totals, tell them apart.
import type { Deduction } from '../../apps/payroll/model/codes.ts';
import { find } from '../../apps/payroll/model/master.ts';
import { FICA_CODE, FIT_CODE, type TaxKind } from '../../apps/payroll/model/tax.ts';
import { gathered, groupBy } from '../../common/lists.ts';
import { ZERO, add, isBelowZero, negate, sumOf, type Decimal } from '../../common/money.ts';
import { SHIPPED_TAXES } from './shipped.ts';
import { withOrderOfTaking } from './short-pay.ts';
import { slipsOf, type Period, type Row, type Slip } from './draft.ts';
import type { Notes } from './notes.ts';
import type { Known } from './rebuilt.ts';
import { commonest, countOf, least, partsAddingUp, spread } from './search.ts';

export type Kind = TaxKind | 'fica' | Deduction['kind'];
export type Kinds = ReadonlyMap<string, Kind>;

/** In the order in which a check prints them, with the letter that IBM's codes of each kind begin with. */
const OTHER_TAXES = [
  { kind: 'state', letter: 'S' },
  { kind: 'sdi', letter: 'D' },
  { kind: 'local', letter: 'L' },
] as const;
const CHOICES = ['state', 'sdi', 'local', 'eic', 'deduction'] as const;
const KIND_WORDS: Partial<Record<Kind, string>> = {
  state: 'a state tax',
  sdi: 'disability insurance',
  local: 'a local tax',
  eic: 'the earned income credit',
  deduction: 'a deduction',
};
const REGISTERS_TRIED = 6;

export const isItem = (kind: Kind | undefined): boolean =>
  kind === undefined || kind === 'deduction' || kind === 'benefit';
export const isItemRow = (kinds: Kinds, { code }: Row): boolean => code === undefined || isItem(kinds.get(code));

/** What a register's rows add up to, by any key. */
export function totalsBy<Key>(period: Period, keyOf: (row: Row, slip: Slip) => Key): Map<Key, Decimal> {
  const totals = new Map<Key, Decimal>();
  for (const slip of slipsOf(period)) {
    for (const row of slip.rows) {
      const [key, { taken = ZERO }] = [keyOf(row, slip), row];
      totals.set(key, add(totals.get(key) ?? ZERO, slip.kind === 'reversal' ? negate(taken) : taken));
    }
  }
  return totals;
}

function evidentKind(code: string, rows: readonly Row[], known: Known | undefined): Kind | undefined {
  if (code === FIT_CODE) return 'federal';
  if (code === FICA_CODE) return 'fica';
  const most = (test: (row: Row) => boolean): boolean => countOf(rows, test) * 2 > rows.length;
  if (most(({ isBenefit }) => isBenefit)) return 'benefit';
  if (most(({ oneTime }) => oneTime)) return 'deduction';
  const supplied = known && (find(known.master.taxes, code) ?? find(known.master.deductions, code));
  if (supplied) return supplied.kind;
  const isPaidOut = most(({ taken }) => taken !== undefined && isBelowZero(taken));
  return isPaidOut || code === 'F003' || rows[0]?.name === 'EIC' ? 'eic' : undefined;
}

/** For each code, those that some check prints before it. */
function codesBefore(slips: readonly Slip[]): Map<string, Set<string>> {
  const before = new Map<string, Set<string>>();
  for (const { rows, kind } of slips) {
    const codes = kind === 'reversal' ? [] : gathered(rows, ({ code, oneTime }) => (code && !oneTime ? [code] : []));
    codes.forEach((code, at) => {
      const earlier = before.get(code) ?? new Set<string>();
      for (const each of codes.slice(0, at)) earlier.add(each);
      before.set(code, earlier);
    });
  }
  return before;
}

export function kindsOfCodes(periods: readonly Period[], known: Known | undefined, notes: Notes): Kinds {
  const printed = periods.filter(({ isStandIn }) => !isStandIn);
  const slips = gathered(printed, slipsOf);
  const kinds = new Map<string, Kind>();
  const open: string[] = [];
  const rowsByCode = groupBy(
    gathered(slips, ({ rows }) => rows),
    ({ code }) => code,
  );
  for (const [code, rows] of rowsByCode) {
    if (code === undefined) continue;
    const kind = evidentKind(code, rows, known) ?? notes.correctedChoice(`code.${code}`, CHOICES);
    const isSecondEic = kind === 'eic' && [...kinds.values()].includes('eic');
    if (kind) kinds.set(code, isSecondEic ? 'deduction' : kind);
    else open.push(code);
  }

  const before = codesBefore(slips);
  const totals = printed.map((period) => ({ period, byCode: totalsBy(period, ({ code }) => code) }));
  const guessed = new Set<string>();
  for (const { kind, letter } of OTHER_TAXES) {
    const settled = [...kinds.keys()].filter((code) => kinds.get(code) === kind);
    const registers = totals.flatMap(({ period, byCode }) => {
      const total = period.paper.summary.taken[kind]?.value;
      return total ? [{ byCode, total: total.minus(sumOf(settled, (code) => byCode.get(code))) }] : [];
    });
    const free = open.filter((code) => !kinds.has(code));
    const shippedKind = (code: string): Kind | undefined =>
      SHIPPED_TAXES.find(({ tax }) => tax.code === code)?.tax.kind;
    const isInOrder = (chosen: readonly string[]): boolean =>
      chosen.every((code) => [...(before.get(code) ?? [])].every((each) => chosen.includes(each) || kinds.has(each)));
    const givesTotals = (chosen: readonly string[]): number =>
      countOf(registers, ({ byCode, total }) => sumOf(chosen, (code) => byCode.get(code)).equals(total));

    const shipped = free.filter((code) => shippedKind(code) === kind);
    const lettered = free.filter((code) => shipped.includes(code) || (!shippedKind(code) && code.startsWith(letter)));
    const tried = [registers, ...spread(registers, REGISTERS_TRIED).map((each) => [each])].flatMap((some) => {
      const amountsOf = (code: string): Decimal[] => some.map(({ byCode }) => byCode.get(code) ?? ZERO);
      const found = partsAddingUp(
        free,
        amountsOf,
        some.map(({ total }) => total),
        isInOrder,
      );
      return found ? [found, [...new Set([...found, ...shipped])]] : [];
    });
    // With no total to go by, a letter is enough for a state or a city. Too many deductions begin with D.
    const guess = kind !== 'sdi' && isInOrder(lettered) ? lettered : shipped;
    const chosen = least([guess, shipped, ...tried], (each) => -givesTotals(each)) ?? [];
    // A tax that never took anything is in no total, but prints before the ones that are.
    const earlier =
      givesTotals(chosen) > 0 && !isInOrder(chosen) ? gathered(chosen, (code) => [...(before.get(code) ?? [])]) : [];
    const unseen = earlier.filter(
      (code) => !kinds.has(code) && totals.every(({ byCode }) => byCode.get(code)?.isZero() ?? true),
    );
    for (const code of [...chosen, ...unseen]) kinds.set(code, kind);
    if (givesTotals(chosen) === 0) for (const code of free) guessed.add(code);
  }

  for (const code of open) if (!kinds.has(code)) kinds.set(code, 'deduction');
  for (const [code, rows] of rowsByCode) {
    const kind = kinds.get(code ?? '');
    if (code === undefined || evidentKind(code, rows, known)) continue;
    const name = commonest(rows.map((row) => row.name)) ?? '';
    const reason = !open.includes(code)
      ? 'as corrected'
      : guessed.has(code)
        ? 'by its code alone'
        : "by the summary's totals";
    const what = KIND_WORDS[kind ?? 'deduction'] ?? '';
    notes.assume({
      id: `code.${code}`,
      words: `${code} ${name} is ${what}, ${reason}.`,
      value: kind,
      choices: CHOICES,
    });
  }
  return kinds;
}

/** What can be done to the rows only once the taxes among them are known. */
export function settleRows(periods: readonly Period[], kinds: Kinds): void {
  for (const period of periods) {
    for (const slip of slipsOf(period)) {
      slip.rows = withOrderOfTaking(slip.rows, (row) => isItemRow(kinds, row));
      // A stand-in is made from a reversal, which lists its deductions and benefits backwards.
      const items = period.isStandIn ? slip.rows.filter((row) => isItemRow(kinds, row)) : [];
      slip.rows = [...slip.rows.filter((row) => !items.includes(row)), ...items.reverse()];
    }
  }
}
