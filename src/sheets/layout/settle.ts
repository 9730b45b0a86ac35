// A heading proposes a meaning, and the column's contents and its neighbours settle it.
import { listed } from '../../common/text.ts';
import { looksLikeDate } from '../dates.ts';
import type { Findings } from '../findings.ts';
import { plainHeading } from '../headings.ts';
import * as messages from '../messages.ts';
import { EMPLOYEE_SHEET, LINE_SHEET } from '../sheets.ts';
import { codeOf, isNothing, isOtherPay, lineTypeOf } from '../words.ts';
import { isFigure, isZero } from './contents.ts';
import { isPay, typedMeaning } from './pay-headings.ts';
import { IGNORE } from './person-headings.ts';
import { cellOf, type Column, type Table } from './table.ts';

/** A sheet may have several columns with one of these meanings. */
const REPEATABLE = /^(ignore|employee|name|day|week-hours|in|out|break.*|other-.*|total|gross|.*-adjustment|tips)$/;
const SAMPLE_ROWS = 200;

class Settler {
  readonly columns: Column[];

  constructor(private readonly table: Table) {
    this.columns = table.columns.map((column) => ({ ...column }));
  }

  has(...meanings: string[]): boolean {
    return this.columns.some(({ meaning = '', first }) => meanings.includes(meaning) && first);
  }

  hasHeading(pattern: RegExp): boolean {
    return this.columns.some(({ text }) => pattern.test(plainHeading(text)));
  }

  /** The first of a kept column's cells, in rows that are surely data. */
  sample(column: Column): string[] {
    const rows = this.table.rows.slice(0, SAMPLE_ROWS).filter(({ total, text }) => total === undefined && !text);
    return rows.map((row) => cellOf(row, column)).filter((cell) => !isNothing(cell));
  }

  holdsOnly(column: Column, test: (cell: string) => boolean): boolean {
    const cells = this.sample(column);
    return cells.length > 0 && cells.every(test);
  }

  /** "Total" may be of hours or of pay. Either is only checked, so a wrong choice pays nobody. */
  isMoney(total: Column): boolean {
    const hours = this.columns.filter(
      (column) =>
        column !== total && /^(hours|total|day|regular|overtime|vacation|holiday|sick)$/.test(column.meaning ?? ''),
    );
    const size = (cell: string): number => Number(/[\d.]+/.exec(cell.replace(/,(?=\d{3})/g, ''))?.[0] ?? 0);
    const row = this.table.rows.find((each) => each.total === undefined && size(cellOf(each, total)) > 0);
    if (!row) return false;
    const worked = hours.reduce((sum, column) => sum + size(cellOf(row, column)), 0);
    return cellOf(row, total).includes('$') || (worked > 0 && size(cellOf(row, total)) > 3 * worked);
  }

  /** What a mapping has said stands. A column that loses its meaning is treated as any unknown one. */
  change(from: string, to: string | undefined, when: (column: Column) => boolean = () => true): void {
    for (const [index, column] of this.columns.entries()) {
      if (column.meaning !== from || column.mapped !== undefined || !when(column)) continue;
      const row = this.table.rows.find((each) => isFigure(cellOf(each, column)) && !isZero(cellOf(each, column)));
      this.columns[index] = { ...column, meaning: to, figure: row && { row: row.number, cell: cellOf(row, column) } };
    }
  }
}

function settlePay(settler: Settler): void {
  const isBareDate = (cell: string): boolean => looksLikeDate(cell) && !cell.includes(':');
  const isText = (cell: string): boolean => !isFigure(cell);
  settler.change('in', 'date', (column) => settler.holdsOnly(column, isBareDate));
  settler.change('out', 'end-date', (column) => settler.holdsOnly(column, isBareDate));
  // Of Day and Date, the one with the dates.
  const dates = settler.columns.filter(({ meaning }) => meaning === 'date');
  const date = dates.find((column) => settler.holdsOnly(column, (cell) => /\d/.test(cell))) ?? dates[0];
  settler.change('date', IGNORE, ({ index }) => index !== date?.index);
  // Beside a surer way to know the employee, these are something else: a phone number, an entry's ID, a login.
  const isVague = ({ text }: Column): boolean => /^(number|no|id|username)$/.test(plainHeading(text));
  const isKnown = settler.columns.some(
    (column) =>
      column.meaning === 'employee' && column.first && !isVague(column) && settler.holdsOnly(column, isFigure),
  );
  const isUnused = (column: Column): boolean =>
    settler.has('name', 'last-name') &&
    (/user/i.test(column.text) || settler.holdsOnly(column, (cell) => cell === '0'));
  settler.change('employee', IGNORE, (column) => isVague(column) && (isKnown || isUnused(column)));
  settler.change('job', IGNORE, (column) => settler.holdsOnly(column, isText));
  if (!settler.hasHeading(/^type$/) && !settler.has('type')) settler.change('code', 'type');

  if (!settler.has('type')) {
    const isBilled = settler.hasHeading(/^(non)?billable/);
    const inCurrency = ({ text }: Column): boolean => settler.hasHeading(/^(client|project)$/) && /\(.*\)/.test(text);
    settler.change('amount', IGNORE, (column) => isBilled || inCurrency(column));
    // It might be the pay for the hours, or pay on top of them. As a total it is checked, and so cannot be misread.
    settler.change('amount', 'gross');
    if (isBilled) settler.change('rate', undefined);
    for (const meaning of ['description', 'account', 'taxable']) settler.change(meaning, IGNORE);
  } else if (settler.has('date', 'in')) settler.change('description', IGNORE);

  settler.change('total', 'gross', (column) => !/h|time|dur/i.test(column.text) && settler.isMoney(column));
  if (!settler.has('in'))
    for (const meaning of ['break', 'break-minutes', 'break-hours', 'break-time']) settler.change(meaning, IGNORE);
  if (settler.has('regular', 'day', 'week-hours')) settler.change('hours', 'total');
  // A tracker gives the same duration twice, as 1:30:00 and as 1.50.
  const hours = settler.columns.find(({ meaning }) => meaning === 'hours');
  const isAnother = ({ text }: Column): boolean => plainHeading(text) !== plainHeading(hours?.text ?? '');
  settler.change('hours', 'total', isAnother);
}

function settleEmployees(settler: Settler): void {
  if (settler.hasHeading(/^city$/) && !settler.hasHeading(/^street$/)) {
    settler.change('address1', 'street');
    settler.change('address2', 'street2');
  }
  // Status may be Single or Active, and Type may be Hourly or Part-time.
  for (const field of ['marital', 'payType']) {
    const isCode = (cell: string): boolean => /^[HSNM]$/i.test(cell) || codeOf(field, cell) !== undefined;
    const isVague = ({ text }: Column): boolean => /^(status|(employee|employment)?type)$/.test(plainHeading(text));
    settler.change(field, IGNORE, (column) => isVague(column) && !settler.sample(column).some(isCode));
  }
  if (settler.has('first-name') && settler.has('last-name')) settler.change('name', IGNORE);
  // Of "No" and "Employee ID", the one that says whose number it is. "Employee" may hold names.
  settler.change(
    'number',
    'name',
    (column) => !settler.has('name') && settler.holdsOnly(column, (cell) => !/\d/.test(cell)),
  );
  if (settler.columns.filter(({ meaning }) => meaning === 'number').length > 1)
    settler.change('number', IGNORE, ({ text }) => /^(no|id)$/.test(plainHeading(text)));
}

/** Without a column of types every hour is regular, so one under another heading must not pass unseen. */
function checkForTypes(
  { sheet }: Table,
  { name, words, meaning, mapped }: Column,
  settler: Settler,
  findings: Findings,
): void {
  if (sheet !== LINE_SHEET || mapped !== undefined || settler.has('type', 'regular')) return;
  const others = [...words].filter(isOtherPay);
  if (others.length > 0 && meaning === undefined && [...words].every(lineTypeOf))
    findings.problem(messages.seemsTypes(name, listed(others, 'and')));
}

/** A time clock's log has one time in a row, and a word for which way it was. Its times would pass for hours. */
function checkForPunches(settler: Settler, findings: Findings): void {
  const time = settler.columns.find(({ text, mapped }) => plainHeading(text) === 'time' && mapped === undefined);
  const isDirection = (word: string): boolean => /^(clock|check|punch|c)?(ed)?(in|out)$/.test(plainHeading(word));
  if (time && settler.columns.some((column) => [...column.words, ...settler.sample(column)].some(isDirection)))
    findings.problem(messages.rowForEachPunch(), { column: time.name });
}

function checkColumn(table: Table, column: Column, findings: Findings): void {
  const { text, name, meaning, mapped, first, figure, index } = column;
  const atHeading = { row: table.headingRow, column: String(index + 1), value: text };
  if (meaning === undefined && mapped !== undefined)
    findings.problem(messages.unknownMeaning(mapped, table.sheet.noun), atHeading);
  else if (meaning === undefined && first) {
    const stray = index >= table.width && table.grid.delimiter !== undefined ? first : text === '' ? figure : undefined;
    if (stray && !column.isCount)
      findings.problem(messages.noHeading(name), { row: stray.row, column: String(index + 1), value: stray.cell });
    else if (figure && !column.isCount)
      findings.problem(messages.unknownFigures(name, figure, table.sheet.name), atHeading);
  }
}

/** Two columns of overtime are added only where the headings say that they are different hours. */
function checkRepeats({ headingRow }: Table, columns: readonly Column[], findings: Findings): void {
  const firsts = new Map<string, Column>();
  for (const column of columns) {
    const { meaning = IGNORE, text, mapped, index } = column;
    const first = firsts.get(meaning);
    firsts.set(meaning, first ?? column);
    const isOwnPart = ({ text: heading }: Column): boolean =>
      /daily|weekly|\d|mon|tue|wed|thu|fri|sat|sun/i.test(heading);
    const isAdded =
      isPay(meaning) &&
      typedMeaning(meaning) &&
      (mapped ?? first?.mapped ?? (isOwnPart(column) && first && isOwnPart(first)));
    const isSame = first && plainHeading(first.text) === plainHeading(text) && mapped === undefined;
    const mayRepeat = isSame
      ? /^(ignore|day|in|out|break.*|other-.*|total)$/.test(meaning)
      : isAdded || REPEATABLE.test(meaning);
    if (first && !mayRepeat)
      findings.problem(isSame ? messages.headingTwice() : messages.meaningTwice(first.name, meaning, column.name), {
        row: headingRow,
        column: String(index + 1),
        value: text,
      });
  }
}

/** A column that has no meaning afterwards is a problem, or else is left out. */
export function settledColumns(table: Table, findings: Findings): Column[] {
  const settler = new Settler(table);
  if (table.sheet === LINE_SHEET) settlePay(settler);
  if (table.sheet === EMPLOYEE_SHEET) settleEmployees(settler);
  for (const column of settler.columns) {
    checkColumn(table, column, findings);
    checkForTypes(table, column, settler, findings);
  }
  if (table.sheet === LINE_SHEET) checkForPunches(settler, findings);
  checkRepeats(table, settler.columns, findings);
  return settler.columns;
}
