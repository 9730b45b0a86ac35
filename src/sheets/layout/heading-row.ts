// Whether a row is a row of headings, and of what kind of sheet.
import { plainHeading } from '../headings.ts';
import { merged, type Mapping } from '../mapping.ts';
import { EMPLOYEE_SHEET, LINE_SHEET, SHEETS, columnHeading, columnPath, type Sheet } from '../sheets.ts';
import { isFigure } from './contents.ts';
import { isShortDay } from './day-headings.ts';
import { EMPLOYEE_MEANINGS, employeeMeaning } from './employee-headings.ts';
import { IDENTITIES, PAY_MEANINGS, isPay, isSurelyPay, payMeaning, typedMeaning } from './pay-headings.ts';
import { IGNORE, isNeverPay } from './person-headings.ts';

export interface Heading {
  readonly text: string;
  /** How a mapping names the column: by its heading, or by its place if that is empty or not the only one. */
  readonly name: string;
  readonly meaning: string | undefined;
  /** What a mapping says that it means, even if that is no meaning. */
  readonly mapped: string | undefined;
}

export interface PlacedHeading extends Heading {
  readonly index: number;
  /** Its place among a row's kept cells. */
  readonly slot?: number;
}

export interface HeadingRow {
  readonly sheet: Sheet;
  readonly headings: readonly Heading[];
  /** How many different things its columns are known to mean. */
  readonly known: number;
}

const LEAST_SHORT_DAYS = 5;
/** An employee's fields that a time sheet often repeats. */
const ON_BOTH = /^(number|name|.*-name|ssn|department|rate|overtimeRate|shift|occupation|payType)$/;

function usualMeaning(sheet: Sheet, heading: string): string | undefined {
  if (sheet === LINE_SHEET) return payMeaning(heading);
  if (sheet === EMPLOYEE_SHEET) return employeeMeaning(heading);
  const path = columnPath(sheet, heading);
  return path ? columnHeading(sheet, path) : isNeverPay(plainHeading(heading)) ? IGNORE : undefined;
}

/** A mapping may give a meaning by its name, or by any heading that has it. */
export function meaningNamed(sheet: Sheet, name: string): string | undefined {
  if (sheet === LINE_SHEET && typedMeaning(name)) return name;
  const own = sheet === LINE_SHEET ? PAY_MEANINGS : sheet === EMPLOYEE_SHEET ? EMPLOYEE_MEANINGS : [];
  return [IGNORE, ...own].find((meaning) => plainHeading(meaning) === plainHeading(name)) ?? usualMeaning(sheet, name);
}

/** Letter case and spacing make no difference, but "Bonus" and "Bonus $" are two headings. */
export const comparable = (name: string): string => name.toLowerCase().replace(/\s+/g, '');

export class HeadingReader {
  constructor(private readonly mappings: readonly Mapping[]) {}

  as(sheet: Sheet, cells: readonly string[]): HeadingRow {
    const given = Object.entries(merged(this.mappings, sheet.name).columns ?? {});
    const columns = new Map(given.map(([name, meaning]) => [comparable(name), meaning]));
    const hasShortDays = sheet === LINE_SHEET && cells.filter(isShortDay).length >= LEAST_SHORT_DAYS;
    const seen = new Set<string>(['']);
    const headings = cells.map((text, index): Heading => {
      const place = `column ${index + 1}`;
      const name = seen.has(comparable(text)) ? place : text;
      seen.add(comparable(text));
      const mapped = columns.get(comparable(place)) ?? columns.get(comparable(text));
      if (mapped !== undefined) return { text, name, mapped, meaning: meaningNamed(sheet, mapped) };
      const meaning = hasShortDays && isShortDay(text) ? 'day' : text ? usualMeaning(sheet, text) : undefined;
      return { text, name, mapped, meaning };
    });
    const meanings = headings.map(({ meaning }) => meaning).filter((meaning) => meaning && meaning !== IGNORE);
    const days = meanings.filter((meaning) => meaning === 'day').length;
    return { sheet, headings, known: new Set(meanings).size + Math.max(0, days - 1) };
  }

  /** `cells` are tidied. */
  read(cells: readonly string[]): HeadingRow | undefined {
    const filled = cells.filter(Boolean);
    const figures = filled.filter(isFigure);
    if (filled.length < 2 || (figures.length > 0 && !areDayNumbers(figures, filled))) return;

    const { lines, masters } = this.candidates(cells, filled);
    const stated = this.mappings.findLast(({ kind, file }) => kind && file)?.kind;
    const best = masters.reduce<HeadingRow | undefined>((a, b) => (a && a.known >= b.known ? a : b), undefined);
    const wanted = [lines, ...masters].find((row) => row?.sheet.name === stated);
    if (stated && wanted) return wanted;
    if (!lines || !best) return lines ?? best;
    const own = best.headings.filter(({ meaning = IGNORE }) => meaning !== IGNORE && !ON_BOTH.test(meaning)).length;
    const isPaySheet = lines.headings.some(({ meaning }) => isSurelyPay(meaning))
      ? best.known < lines.known + 2
      : own === 0;
    return isPaySheet && !hasOwnHeadings(best) ? lines : best;
  }

  /** The masters are in the order in which they win a tie. */
  private candidates(
    cells: readonly string[],
    filled: readonly string[],
  ): { lines?: HeadingRow; masters: HeadingRow[] } {
    const has = ({ headings }: HeadingRow, test: (meaning: string) => boolean): boolean =>
      headings.some(({ meaning }) => meaning !== undefined && test(meaning));
    // "Name:, Ada Vell, Department:, Shop" is a title.
    const isMostlyKnown = ({ headings, known }: HeadingRow): boolean => {
      const named = headings.filter(({ meaning }) => meaning).length;
      return known >= 2 && (named > filled.length / 2 || (known >= 3 && !filled.some((cell) => cell.endsWith(':'))));
    };
    const pay = this.as(LINE_SHEET, cells);
    const isPayRow =
      has(pay, isPay) &&
      (has(pay, (meaning) => IDENTITIES.includes(meaning))
        ? isMostlyKnown(pay) || (has(pay, isSurelyPay) && !filled.some((cell) => cell.endsWith(':')) && !isTitle(pay))
        : isMostlyKnown(pay) &&
          has(pay, (meaning) => ['date', 'day', 'type', 'in'].includes(meaning)) &&
          !isTitle(pay));
    const masters = SHEETS.filter((sheet) => sheet !== LINE_SHEET)
      .map((sheet) => this.as(sheet, cells))
      .filter((row) => {
        const keys = row.sheet === EMPLOYEE_SHEET ? ['number', 'name', 'last-name', 'ssn'] : [row.sheet.keyHeading];
        return isMostlyKnown(row) && has(row, (meaning) => keys.includes(meaning));
      })
      .reverse();
    const rank = (row: HeadingRow): number =>
      hasOwnHeadings(row) ? 0 : plainHeading(filled[0] ?? '') === row.sheet.keyHeading ? 1 : 2;
    return { lines: isPayRow ? pay : undefined, masters: masters.sort((a, b) => rank(a) - rank(b)) };
  }
}

/** The days of a month in their order, perhaps without the weekends, after a heading such as Name. */
function areDayNumbers(figures: readonly string[], filled: readonly string[]): boolean {
  const follows = (day: number, before: number): boolean =>
    (day > before && day <= before + 3) || (day <= 3 && before >= 26);
  return (
    figures.length >= LEAST_SHORT_DAYS &&
    figures.every(
      (cell, index) => isShortDay(cell) && (index === 0 || follows(Number(cell), Number(figures[index - 1]))),
    ) &&
    filled.some((cell) => IDENTITIES.includes(payMeaning(cell) ?? ''))
  );
}

/** The dates in a title pass for the headings of days: "Employee, Ada Vell, Week ending, 1/10/81". */
function isTitle({ headings }: HeadingRow): boolean {
  const pay = headings.filter(({ meaning }) => isPay(meaning));
  return (
    pay.filter(({ meaning }) => meaning === 'day').length < 3 &&
    pay.every(({ meaning, text }) => meaning === 'day' || /^(from|to)\W*$/i.test(text))
  );
}

/** Every heading is the name of one of the sheet's fields, as in the templates. */
const hasOwnHeadings = ({ sheet, headings }: HeadingRow): boolean =>
  headings.some(({ text }) => plainHeading(text) === sheet.keyHeading) &&
  headings.every(({ text }) => text === '' || columnPath(sheet, text) !== undefined);

/** Headings in two rows as one. A heading above stands over the columns to its right, as a merged cell does. */
export function stacked(upper: readonly string[], lower: readonly string[]): string[] {
  let over = '';
  return Array.from({ length: Math.max(upper.length, lower.length) }, (_, index) => {
    const [top = '', bottom = ''] = [upper[index], lower[index]];
    over = top || (bottom && over);
    const both = `${over} ${bottom}`.trim();
    const isKnown = (heading: string): boolean => (payMeaning(heading) ?? employeeMeaning(heading)) !== undefined;
    return isKnown(both) || !isKnown(bottom) ? (top || isKnown(both) ? both : bottom) : bottom;
  });
}
