// Goes down a pay sheet. Each row is somebody's pay, a total, a remark, or a problem.
import type { Employee } from '../../apps/payroll/model/employee.ts';
import { looksLikeDate } from '../dates.ts';
import { refuseCell } from '../findings.ts';
import { tidied } from '../grid/grid.ts';
import { isFigure, isLabel } from '../layout/contents.ts';
import { weekdayOf } from '../layout/day-headings.ts';
import { IGNORE } from '../layout/person-headings.ts';
import { looksLikePay, strangersIn } from '../layout/stray-rows.ts';
import { cellOf, type Column, type Row } from '../layout/table.ts';
import { baseName } from '../mapping.ts';
import * as messages from '../messages.ts';
import * as notices from '../notices.ts';
import type { Reading } from '../reading.ts';
import { Footing } from '../totals.ts';
import { isNothing } from '../words.ts';
import { EntryReader, type Entry } from './entries.ts';
import { Identifier, type Clue } from './identity.ts';
import type { EmployeeFinder } from './names.ts';
import { FigureReader, holdsHours, typeOfColumn, type Figure } from './row-figures.ts';
import { RowWords } from './row-words.ts';
import { StatedPay } from './stated-pay.ts';
import { findSubtotals, type Subtotal } from './subtotals.ts';
import { TotalRows, statedTotal } from './total-rows.ts';

export class PayRows {
  readonly entries: Entry[] = [];
  readonly stated: StatedPay;
  readonly figures: FigureReader;
  private readonly identifier: Identifier;
  private readonly reader: EntryReader;
  private readonly words: RowWords;
  private readonly subtotals: ReadonlyMap<Row, Subtotal>;
  private readonly footing: Footing;
  private readonly totals: TotalRows;
  private readonly times: readonly Column[];
  /** Whom a title or a row with only a name has said that the rows below are for. */
  private heading: readonly Clue[] = [];
  private above: readonly Clue[] = [];
  private strangers: ReadonlySet<Row> = new Set();
  private isUnderTotal = false;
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
    this.words = new RowWords(reading);
    this.stated = new StatedPay(reading);
    this.subtotals = findSubtotals(reading, this.figures, this.identifier.columns);
    this.times = [...reading.all('in'), ...reading.all('out')];
    const mayBeTotal = (row: Row): boolean =>
      row.total !== undefined || this.identifier.columns.every((column) => !cellOf(row, column));
    this.footing = new Footing(reading.table.rows.some(mayBeTotal));
    this.totals = new TotalRows(reading, this.figures, this.footing, this.stated, this.isPersonal);
  }

  read(): void {
    const { table, findings } = this.reading;
    if (this.isPersonal && !this.readTitles())
      return findings.problem(messages.noEmployeeColumn(), { row: table.headingRow });
    for (const row of table.rows) {
      if (row.startsPage) this.footing.mark();
      findings.attempt(row, () => (row.total === undefined ? this.take(row) : this.totals.take(row)));
    }
    // A row that could not be read would put every total out.
    const footed = findings.hasProblems ? 0 : this.footing.check(findings);
    if (footed > 0) findings.notice(notices.totalsFoot(footed));
  }

  /** No column names the employee, so the sheet, or each part of it, is one person's. */
  private get isPersonal(): boolean {
    return this.identifier.columns.length === 0;
  }

  /** False if nothing above the first hours says whose they are. */
  private readTitles(): boolean {
    const { table, mapping } = this.reading;
    const inTitles = table.titles.flatMap(({ number, cells }) => {
      const texts = cells.map(tidied).filter(Boolean);
      this.stated.takeTitle(number, texts);
      return this.identifier.cluesInTitle(texts);
    });
    const given = mapping.all?.employee;
    if (!given) this.strangers = strangersIn(table, this.identifier.finder);
    if (given) this.heading = [this.identifier.clue(given)];
    else this.heading = inTitles.length > 0 ? inTitles : this.identifier.cluesInTitle([table.grid.worksheet ?? '']);
    return this.heading.length > 0 || this.identifier.cluesInTitle(table.rows[0]?.text ?? []).length > 0;
  }

  private take(row: Row): void {
    const { findings, mapping } = this.reading;
    const own = this.identifier.cluesIn(row);
    if (this.identifier.isIgnored(own) || this.reader.isIgnored(row)) {
      if (own.length > 0) this.heading = this.above = own;
      return this.leaveOut(row);
    }
    if (row.text && this.isRemark(row, own)) return this.takeRemark(row, row.text, own);

    const subtotal = this.subtotals.get(row);
    if (subtotal) return this.takeSubtotal(row, subtotal, own);

    const figures = this.figuresIn(row);
    // A form's unused rows still have their formulas.
    const isUnused = own.length === 0 && figures.every(({ value }) => value.isZero());
    if ((figures.length === 0 || isUnused) && !this.hasAny(row, this.times)) {
      // "2,8" under employee, type and hours is no line of type 8 with nothing in it.
      const type = this.reading.one('type');
      if (isFigure(cellOf(row, type))) refuseCell(type, messages.noFigure());
      if (own.length > 0) this.heading = this.above = own;
      return findings.noticeRow(notices.noHours, row.number);
    }
    if (own.length === 0 && !(this.isUnderTotal && row.saysMore) && this.isUnlabelledTotal(row, figures))
      return this.totals.take(row);
    if (own.length === 0 && this.hasLabelForDate(row))
      refuseCell(this.reading.one('date'), messages.outOfPlace(baseName(findings.file), row.number));
    if (own.length > 0) [this.heading, this.above, this.isUnderTotal] = [[], own, false];
    const hasPlainHours =
      this.hasAny(row, this.times) ||
      figures.some(({ column, value }) => !value.isZero() && holdsHours(column) && !typeOfColumn(column));
    const aside = this.words.meaningFor(row, hasPlainHours);
    const clues =
      own.length > 0 ? own : mapping.fillDown && this.above.length > 0 ? this.above : this.cluesFromHeading(row);
    if (aside === IGNORE || this.identifier.isIgnored(clues)) return this.leaveOut(row);
    const employee = this.identifier.employeeOf(clues, row);
    if (own.length === 0 && !this.isPersonal) findings.noticeRow(notices.employeeFromAbove, row.number);

    const { entries, hours } = this.reader.entriesOf(row, employee, figures, aside);
    if (this.hasAny(row, this.times) && this.reading.one('date') && this.isRepeat(row, employee))
      findings.noticeRow(notices.repeatedRows, row.number);
    if (row.hidden) findings.noticeRow(notices.hiddenRows, row.number);
    if (employee !== this.last) this.footing.mark();
    this.last = employee;
    this.entries.push(...entries);
    this.footing.add('hours', hours);
    for (const figure of figures) this.footing.add(figure.column, figure);
    this.stated.takeRow(
      row,
      employee,
      figures.findLast(({ column }) => column.meaning === 'gross'),
    );
  }

  /** The sheet's own totals still count it. */
  private leaveOut(row: Row): void {
    for (const column of this.figures.columns) {
      const figure = this.figures.readable(row, column);
      if (figure) this.footing.add(column, figure);
    }
    this.reading.findings.noticeRow(notices.leftOutAsAsked, row.number);
  }

  /** It has been added up already. */
  private takeSubtotal(row: Row, subtotal: Subtotal, own: readonly Clue[]): void {
    const { findings } = this.reading;
    if (subtotal === 'doubtful') refuseCell(undefined, messages.entryOrTotal(baseName(findings.file), row.number));
    if (subtotal === 'rows below') [this.heading, this.above, this.isUnderTotal] = [own, own, true];
    findings.noticeRow(notices.takenForTotals, row.number);
  }

  /** A name that stands alone heads the dated rows below it. Other rows may simply lack their employee. */
  private cluesFromHeading(row: Row): readonly Clue[] {
    const isDated = this.hasAny(row, [...this.reading.all('date'), ...this.times]);
    return isDated || this.isPersonal || this.isUnderTotal ? this.heading : [];
  }

  /** "Vacation balance, 40" at the foot of the dates is no day's hours. */
  private hasLabelForDate(row: Row): boolean {
    const cell = cellOf(row, this.reading.one('date'));
    return /^\D*\p{L}{3}\D*$/u.test(cell) && weekdayOf(cell) === undefined && !this.hasAny(row, this.times);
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
    else if (this.strangers.has(row)) this.heading = this.above = [this.identifier.clue(text[0] ?? '')];
    if (this.isPersonal) this.stated.takeTitle(row.number, text);
    if (!isBareDay) this.words.takeRemark(row, text, clues.length > 0);
    this.footing.mark();
    this.reading.findings.noticeRow(isBareDay ? notices.noHours : notices.remarks, row.number);
  }

  private isUnlabelledTotal(row: Row, figures: readonly Figure[]): boolean {
    const details = ['type', 'date', 'week', 'department', 'job'].flatMap((meaning) => this.reading.all(meaning));
    if (this.hasAny(row, [...details, ...this.times])) return false;
    // On one person's sheet of dated rows, a row with no date can be nothing else.
    if (this.isPersonal) return this.reading.one('date')?.first !== undefined;
    return this.footing.footsSoFar(figures.map(statedTotal));
  }
}
