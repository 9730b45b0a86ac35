// Goes down a pay sheet. Each row is somebody's pay, a total, a remark, or a problem.
import type { Employee } from '../../apps/payroll/model/employee.ts';
import { add, ZERO, type Decimal } from '../../common/money.ts';
import { listed } from '../../common/text.ts';
import { looksLikeDate } from '../dates.ts';
import { refuseCell } from '../findings.ts';
import { tidied } from '../grid/grid.ts';
import { isFigure, isLabel } from '../layout/contents.ts';
import { looksLikePay } from '../layout/stray-rows.ts';
import { cellOf, type Column, type Row } from '../layout/table.ts';
import { baseName } from '../mapping.ts';
import * as messages from '../messages.ts';
import * as notices from '../notices.ts';
import type { Reading } from '../reading.ts';
import { Footing, type StatedTotal } from '../totals.ts';
import { isNothing, isOtherPay } from '../words.ts';
import { EntryReader, type Entry } from './entries.ts';
import { Identifier, type Clue } from './identity.ts';
import type { EmployeeFinder } from './names.ts';
import { FigureReader, holdsHours, type Figure } from './row-figures.ts';
import { hoursIn, secondsIn, timeTally } from './times.ts';

/** What a sheet says that an employee's pay comes to. */
export interface StatedGross {
  readonly row: Row;
  readonly column: Column;
  readonly amount: Decimal;
  readonly rows: number;
}

export class PayRows {
  readonly entries: Entry[] = [];
  readonly gross = new Map<Employee, StatedGross>();
  readonly figures: FigureReader;
  private readonly identifier: Identifier;
  private readonly reader: EntryReader;
  private readonly footing: Footing;
  private readonly times: readonly Column[];
  /** Whom a title or a row with only a name has said that the rows below are for. */
  private heading: readonly Clue[] = [];
  private above: readonly Clue[] = [];
  private last?: Employee;
  /** The rows so far that have a date and times, which no two should share. */
  private readonly timed = new Set<string>();

  constructor(
    private readonly reading: Reading,
    finder: EmployeeFinder,
  ) {
    this.figures = new FigureReader(reading);
    this.identifier = new Identifier(reading, finder);
    this.reader = new EntryReader(reading, this.figures);
    this.times = [...reading.all('in'), ...reading.all('out')];
    const mayBeTotal = (row: Row): boolean =>
      row.total !== undefined || this.identifier.columns.every((column) => !cellOf(row, column));
    this.footing = new Footing(reading.table.rows.some(mayBeTotal));
  }

  read(): void {
    const { table, findings, mapping } = this.reading;
    if (this.identifier.columns.length === 0) {
      const inTitles = table.titles.flatMap(({ cells }) =>
        this.identifier.cluesInTitle(cells.map(tidied).filter(Boolean)),
      );
      const given = mapping.all?.employee;
      this.heading = given
        ? [this.identifier.clue(given)]
        : inTitles.length > 0
          ? inTitles
          : this.identifier.cluesInTitle([table.grid.worksheet ?? '']);
      if (this.heading.length === 0) return findings.problem(messages.noEmployeeColumn(), { row: table.headingRow });
    }
    this.warnOfTypesOutside();
    for (const row of table.rows) {
      if (row.startsPage) this.footing.mark();
      findings.attempt(row, () => (row.total === undefined ? this.take(row) : this.takeTotal(row)));
    }
    // A row that could not be read would put every total out.
    const footed = findings.hasProblems ? 0 : this.footing.check(findings);
    if (footed > 0) findings.notice(notices.totalsFoot(footed));
  }

  /** A title, a remark or the worksheet's name may say that the hours below are not regular. */
  private warnOfTypesOutside(): void {
    const { table, findings, mapping } = this.reading;
    if (this.reading.one('type') ?? this.reading.one('regular') ?? mapping.all?.type) return;
    const outside = [
      ...table.titles.map(({ cells }) => cells.map(tidied).filter(Boolean)),
      ...table.rows.map(({ text = [] }) => text),
      [table.grid.worksheet ?? ''],
    ];
    const words = new Set(outside.flatMap((cells) => (cells.length === 1 && isOtherPay(cells[0] ?? '') ? cells : [])));
    if (words.size > 0) findings.notice(notices.paidAsRegular('a title', listed([...words], 'and')));
  }

  private take(row: Row): void {
    const { findings, mapping } = this.reading;
    const own = this.identifier.cluesIn(row);
    if (this.identifier.isIgnored(own) || this.reader.isIgnored(row))
      return findings.noticeRow(notices.leftOutAsAsked, row.number);
    if (row.text && this.isRemark(row, own)) return this.takeRemark(row, row.text, own);

    const figures = this.figuresIn(row);
    if (figures.length === 0 && !this.hasAny(row, this.times)) {
      // "2,8" under employee, type and hours is no line of type 8 with nothing in it.
      const type = this.reading.one('type');
      if (isFigure(cellOf(row, type))) refuseCell(type, messages.noFigure());
      if (own.length > 0) this.heading = this.above = own;
      return findings.noticeRow(notices.noHours, row.number);
    }
    if (own.length === 0 && this.isUnlabelledTotal(row, figures)) return this.takeTotal(row);
    if (own.length > 0) [this.heading, this.above] = [[], own];
    const clues =
      own.length > 0 ? own : mapping.fillDown && this.above.length > 0 ? this.above : this.cluesFromHeading(row);
    const employee = this.identifier.employeeOf(clues, row);
    if (own.length === 0 && this.identifier.columns.length > 0)
      findings.noticeRow(notices.employeeFromAbove, row.number);

    const { entries, hours } = this.reader.entriesOf(row, employee, figures);
    if (this.hasAny(row, this.times) && this.reading.one('date') && this.isRepeat(row, employee))
      findings.noticeRow(notices.repeatedRows, row.number);
    if (row.hidden) findings.noticeRow(notices.hiddenRows, row.number);
    if (employee !== this.last) this.footing.mark();
    this.last = employee;
    this.entries.push(...entries);
    this.footing.add('hours', hours);
    for (const figure of figures) this.footing.add(figure.column, figure);
    const gross = figures.findLast(({ column }) => column.meaning === 'gross');
    if (gross) {
      const { amount = ZERO, rows = 0 } = this.gross.get(employee) ?? {};
      this.gross.set(employee, { row, column: gross.column, amount: add(amount, gross.value), rows: rows + 1 });
    }
  }

  /** A name that stands alone heads the dated rows below it. Other rows may simply lack their employee. */
  private cluesFromHeading(row: Row): readonly Clue[] {
    const isDated = this.hasAny(row, [...this.reading.all('date'), ...this.times]);
    return isDated || this.identifier.columns.length === 0 ? this.heading : [];
  }

  private isRepeat({ cells }: Row, { number }: Employee): boolean {
    const before = this.timed.size;
    return this.timed.add([number, ...cells].join()).size === before;
  }

  private figuresIn(row: Row): Figure[] {
    return this.figures.columns.flatMap((column) => this.figures.figure(row, column) ?? []);
  }

  private hasAny(row: Row, columns: readonly Column[]): boolean {
    return columns.some((column) => !isNothing(cellOf(row, column)));
  }

  /** It names nobody on file, and nothing where pay would be could be meant as pay. */
  private isRemark(row: Row, clues: readonly Clue[]): boolean {
    if (this.identifier.isSomebody(clues)) return false;
    const cells = [...this.figures.columns, ...this.times].map((column) => cellOf(row, column));
    const isDated = /\d/.test(cellOf(row, this.reading.one('date'))) && !isLabel(row.text?.[0] ?? '');
    const hasWords = cells.some((cell) => !isNothing(cell) && /\p{L}/u.test(cell) && !looksLikeDate(cell));
    const isNamed = clues.length > 0 && !isLabel(row.text?.[0] ?? '');
    if ((isDated && !cells.every(isNothing)) || (isNamed && hasWords)) return false;
    return (
      isLabel(row.text?.[0] ?? '') ||
      cells.every((cell) => !/\d/.test(cell) || (looksLikeDate(cell) && !cell.includes(':')))
    );
  }

  private takeRemark(row: Row, text: readonly string[], own: readonly Clue[]): void {
    const clues = this.identifier.cluesInTitle(text);
    const isBareDay = looksLikeDate(cellOf(row, this.reading.one('date')));
    if (clues.length === 0 && !isBareDay && looksLikePay(text, this.identifier.finder))
      refuseCell(undefined, messages.outOfPlace(baseName(this.reading.findings.file), row.number));
    // After a name that is not on file, the rows below must not fall to the employee above.
    if (clues.length > 0 || (own.length > 0 && text.some((cell) => /\p{L}/u.test(cell))))
      this.heading = this.above = clues.length > 0 ? clues : own;
    this.footing.mark();
    this.reading.findings.noticeRow(isBareDay ? notices.noHours : notices.remarks, row.number);
  }

  private isUnlabelledTotal(row: Row, figures: readonly Figure[]): boolean {
    const details = ['type', 'date', 'week', 'department', 'job'].flatMap((meaning) => this.reading.all(meaning));
    if (this.hasAny(row, [...details, ...this.times])) return false;
    // On one person's sheet of dated rows, a row with no date can be nothing else.
    if (this.identifier.columns.length === 0) return this.reading.one('date')?.first !== undefined;
    return this.footing.footsSoFar(figures.map(statedTotal));
  }

  /** A total of hours is often put under the last column of times. */
  private takeTotal(row: Row): void {
    const underTimes = [...this.times, ...this.reading.all('type')].filter((column) => isFigure(cellOf(row, column)));
    const hours = underTimes.map((column) => ({
      column,
      tally: timeTally(secondsIn(cellOf(row, column), this.figures.mark)),
      of: ['hours' as const],
      shown: hoursIn,
    }));
    if (/\brates?\b|employees|records|entries|count/i.test(row.total ?? ''))
      return this.reading.findings.noticeRow(notices.notChecked, row.number);
    const isPay = /\bpay\b(?! ?period)|wage|amount|\$/i.test(row.total ?? '');
    const columns = this.figures.columns.filter(
      (column) => isFigure(cellOf(row, column)) && !(isPay && holdsHours(column)),
    );
    const figures = columns.flatMap((column) => this.figures.figure(row, column) ?? []);
    if (isPay && figures.length === 0) return this.reading.findings.noticeRow(notices.notChecked, row.number);
    this.footing.total(row, [...figures.map(statedTotal), ...hours]);
  }
}

const statedTotal = (figure: Figure): StatedTotal =>
  holdsHours(figure.column)
    ? { column: figure.column, tally: figure, of: [figure.column, 'hours'], shown: hoursIn }
    : { column: figure.column, tally: figure, of: [figure.column] };
