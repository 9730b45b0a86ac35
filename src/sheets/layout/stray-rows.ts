// A title or a remark is left out. A row that holds data never is.
import { tidied, type GridRow } from '../grid/grid.ts';
import type { EmployeeFinder } from '../pay/names.ts';
import { LINE_SHEET } from '../sheets.ts';
import { lineTypeOf } from '../words.ts';
import { isFigure, isLabel, isTotalLabel } from './contents.ts';
import { IDENTITIES, isPay, payMeaning } from './pay-headings.ts';
import type { Row, Table } from './table.ts';

/** Whether these cells, which are not under any heading that explains them, look like somebody's pay. */
export function looksLikePay(texts: readonly string[], finder: EmployeeFinder): boolean {
  // A row that was pasted in from another file may have another delimiter.
  const cells = texts.length === 1 ? (texts[0] ?? '').split(/[;\t|,]/).map(tidied) : texts;
  const figures = cells.filter((cell, index) => isFigure(cell) && !introduces(cells[index - 1]));
  if (figures.length === 0 || cells.length < 2) return false;
  return (
    (figures.length >= 2 && isFigure(cells[0] ?? '')) || cells.some((cell) => lineTypeOf(cell) ?? finder.isName(cell))
  );
}

const introduces = (cell = ''): boolean =>
  isLabel(cell) || isTotalLabel(cell) || (payMeaning(cell) !== undefined && !lineTypeOf(cell));

/** Whether a row above the headings would be a row of the table if it were below them. */
export function fitsTable({ cells }: GridRow, { columns, sheet }: Table, finder: EmployeeFinder): boolean {
  const texts = cells.map(tidied);
  const filled = texts.filter(Boolean);
  if (sheet === LINE_SHEET && looksLikePay(filled, finder)) return true;
  if (filled.length < 2 || filled.some((cell) => cell.endsWith(':')) || introduces(filled[0])) return false;
  const under = (test: (meaning: string) => boolean): string[] =>
    columns.flatMap(
      ({ meaning, index }) => (meaning && test(meaning) && !isLabel(texts[index - 1] ?? '') && texts[index]) || [],
    );
  const isFull = filled.length >= Math.min(3, columns.length);
  if (sheet === LINE_SHEET) {
    const isYear = (cell: string): boolean => /^(19|20)\d\d$/.test(cell);
    const hasPay = under(isPay).some((cell) => isFigure(cell) && !isYear(cell));
    return hasPay && under((meaning) => [...IDENTITIES, 'date'].includes(meaning)).length > 0;
  }
  const [key] = under((meaning) => meaning === sheet.keyHeading);
  if (key === undefined) return under((meaning) => meaning === 'ssn').some((cell) => /^[\d-]{9,11}$/.test(cell));
  return isFull && (sheet.key === 'number' ? /^\d+$/.test(key) : sheet.key === 'code' && /^[A-Z\d]{1,4}$/.test(key));
}

/** Two or three words with capitals, none of which belongs to a time sheet. */
const looksLikeName = (text: string): boolean =>
  /^\p{Lu}[\p{L}'.-]*,?( \p{Lu}[\p{L}'.-]*){1,2}$/u.test(text) &&
  !/\b(week|time|hours|sheet|shift|day|leave|off|holiday|signature|totals?|continued)\b/i.test(text);

/** The rows that may begin the part of someone who is not on file: a name alone, where other parts begin that way. */
export function strangersIn({ titles, rows }: Table, finder: EmployeeFinder): Set<Row> {
  const alone = ([text = '', more]: readonly string[] = []): string => (more ? '' : text);
  const texts = [...titles.map(({ cells }) => cells.map(tidied).filter(Boolean)), ...rows.map(({ text }) => text)];
  const namesStandAlone = texts.some((text) => finder.isName(alone(text)));
  return new Set(
    rows.filter(({ text }, index) => looksLikeName(alone(text)) && (namesStandAlone || rows[index + 1]?.startsPage)),
  );
}
