// The table or the flat rate that the company used for each tax, batch by batch.
import { FREQUENCIES, type Frequency } from '../../apps/payroll/model/fields.ts';
import { find } from '../../apps/payroll/model/master.ts';
import { tableFor, tax as taxRecord, taxTable, type Tax, type TaxKind } from '../../apps/payroll/model/tax.ts';
import { yearOf } from '../../common/dates.ts';
import { gathered, revised, sortBy } from '../../common/lists.ts';
import type { Decimal } from '../../common/money.ts';
import { read } from '../../records/read.ts';
import type { Period } from './draft.ts';
import { NEARBY, averagePercent, flatFrom, flatText, reigns, stretchName, weigh } from './evidence.ts';
import type { Candidate, FlatRate } from './evidence.ts';
import { figuresOf, type Figure } from './figures.ts';
import type { Notes } from './notes.ts';
import type { Known } from './rebuilt.ts';
import { commonPercent } from './search.ts';
import { SHIPPED_TAXES, type NamedTax } from './shipped.ts';
import { statusesNear } from './statuses.ts';
import { keyOfRow, payOn, taxOn, type Untaxed } from './trial.ts';

const MOST_CODES_TRIED = 4;

/** Nothing untaxed, everything, and each code alone. */
export function waysUntaxed(keys: readonly string[]): Untaxed[] {
  const alone = keys.slice(0, MOST_CODES_TRIED).map((key) => [key]);
  return keys.length > 1 ? [[], keys, ...alone] : [[], ...alone];
}

function weighTax(tax: Tax, figure: Figure, deductions: readonly string[]): number {
  const { payday, slip, due } = figure;
  const near = (frequency: Frequency, preTax: Untaxed): Decimal[] => {
    const pay = payOn(slip, [...payday.untaxed, ...preTax]);
    return statusesNear(tax, due, NEARBY, (status) => taxOn(tax, status, frequency, pay)?.due).map((each) => each.due);
  };
  const likely = payday.employee.frequency;
  const others = payday.frequency || tax.percent ? [] : FREQUENCIES.filter((each) => each !== likely);
  // The wider the search, the less a fit weighs, so it is widened only as far as it must be.
  const searches = [
    { frequencies: [likely], ways: [[]] },
    { frequencies: [likely], ways: waysUntaxed(deductions).slice(1) },
    { frequencies: others, ways: [[]] },
  ];
  const found: Decimal[] = [];
  for (const { frequencies, ways } of searches) {
    found.push(...gathered(frequencies, (frequency) => gathered(ways, (preTax) => near(frequency, preTax))));
    if (found.some((each) => each.equals(due))) break;
  }
  return weigh(figure, found);
}

const NO_TABLE = read(taxTable, { brackets: [['0', '0', '0']] });

/** An employee whom no table fits could not be saved. */
function fittingEveryone(tax: Tax): Tax {
  const statuses = ['S', tax.kind === 'eic' ? 'B' : 'M'];
  const fitsAll = FREQUENCIES.every((frequency) => statuses.every((status) => tableFor(tax, frequency, status)));
  return tax.percent || fitsAll ? tax : revised(tax, { tables: [...tax.tables, NO_TABLE] });
}

/** Those of its own code first, and of those the latest that had come into force. */
function tablesFor(code: string, kind: TaxKind, year: number, known: Known | undefined): NamedTax[] {
  const supplied = (known?.master.taxes ?? [])
    .filter((tax) => tax.kind === kind && (tax.code === code || !tax.percent))
    .map((tax) => ({ id: `supplied-${tax.code}`, name: `${tax.name}, as supplied`, tax: fittingEveryone(tax) }));
  const shipped = SHIPPED_TAXES.filter(({ tax }) => tax.kind === kind && (tax.code === code || !tax.percent));
  const age = ({ id }: NamedTax): number => {
    const since = year - Number(/\d{4}/.exec(id)?.[0] ?? year);
    return since < 0 ? 100 - since : since;
  };
  return sortBy([...supplied, ...sortBy(shipped, age)], ({ tax }) => Number(tax.code !== code));
}

export const suppliedRulesStand = (known: Known | undefined): known is Known =>
  (known?.master.employees.length ?? 0) > 0;

export function chooseLevy(
  periods: readonly Period[],
  { code, kind }: Pick<Tax, 'code' | 'kind'>,
  isItemCode: (code: string | undefined) => boolean,
  known: Known | undefined,
  notes: Notes,
): void {
  const supplied = known && find(known.master.taxes, code);
  const blank = read(taxRecord, { code, kind, name: code });
  const own = (named: NamedTax): NamedTax => ({ ...named, tax: revised(named.tax, { code }) });
  const flat = (rate: FlatRate): NamedTax => ({
    id: flatText(rate),
    name: `a flat ${flatText(rate)}`,
    tax: revised(blank, rate),
  });
  const tables = tablesFor(code, kind, yearOf(periods[0]?.checkDate ?? ''), known).map(own);
  const figuresIn = ({ paydays }: Period): Figure[] => figuresOf(paydays, code, kind === 'eic');
  const deductionsOn = ({ slip }: Figure): string[] =>
    slip.rows.filter((row) => !row.isBenefit && isItemCode(row.code)).map(keyOfRow);
  const candidate = (rule: NamedTax, fitted?: Decimal): Candidate<NamedTax> => ({
    rule,
    key: rule.tax.percent?.toFixed() ?? rule.id,
    fitted,
    weigh: (figure) => weighTax(rule.tax, figure, deductionsOn(figure)),
  });
  const fit = (figures: readonly Figure[]): Candidate<NamedTax> | undefined => {
    const percent = commonPercent(
      gathered(figures, (figure) =>
        waysUntaxed(deductionsOn(figure)).map((untaxed) => {
          const { wages, incomeWages } = payOn(figure.slip, [...figure.payday.untaxed, ...untaxed]);
          return { base: kind === 'sdi' || kind === 'local' ? wages : incomeWages, figure: figure.due };
        }),
      ),
    );
    return percent && candidate(flat({ percent }), percent);
  };

  const found =
    supplied && suppliedRulesStand(known)
      ? [{ rule: tables[0], periods }]
      : reigns(
          periods,
          figuresIn,
          tables.map((each) => candidate(each)),
          fit,
        );
  found.forEach((reign, index) => {
    const { id, when } = stretchName(`tax.${code}`, reign.periods, index === 0);
    const ids = tables.map((each) => each.id);
    const corrected = notes.correction(id, [...ids, 'a percent, as "2.5%" or "0.8% to 17000"'].join(' or '), (text) => {
      const rate = flatFrom(text);
      return rate ? flat(rate) : tables.find((each) => each.id === text);
    });
    // Zero is no evidence of a table, but it is all the credit that someone who earns too much gets.
    const isUnpaidCredit = kind === 'eic' && gathered(reign.periods, figuresIn).every(({ due }) => due.isZero());
    const rule = corrected ?? reign.rule ?? (supplied || isUnpaidCredit ? tables[0] : undefined);
    const nearest =
      rule ??
      tables.find((each) => SHIPPED_TAXES.some((one) => one.id === each.id && one.tax.code === code)) ??
      flat({ percent: averagePercent(gathered(reign.periods, figuresIn)) });
    const name = nearest.tax.percent && !ids.includes(nearest.id) ? nearest.name : `the table "${nearest.name}"`;
    for (const period of reign.periods)
      period.levies.set(code, { tax: nearest.tax, name, isBorneOut: rule !== undefined });
    const tried = [...tables.map((each) => `"${each.name}"`), 'a flat percent'].join(', ');
    const words = rule
      ? `${code} follows ${name}${when}${corrected ? ', as corrected' : ''}.`
      : `${code} follows no table that was tried${when}, so its figures are copied. Tried: ${tried}.`;
    notes.assume({ id, words, value: rule?.id ?? '' });
    if (!rule) notes.remark(`${words} If you have the table, supply it in a job file.`);
  });
}
