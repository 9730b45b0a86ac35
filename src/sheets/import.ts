// A file is all or nothing, and every bad row is reported at once.
import { batchLine, type BatchLine } from '../apps/payroll/model/line.ts';
import { endVisit, enterLines } from '../apps/payroll/operations/enter.ts';
import { masterOrEmpty, saveMaster } from '../apps/payroll/operations/maintain.ts';
import type { Payroll } from '../apps/payroll/operations/payroll.ts';
import type { CalendarDate } from '../common/dates.ts';
import { sortBy } from '../common/lists.ts';
import { Refusal, type Message } from '../common/refusal.ts';
import { listed } from '../common/text.ts';
import { JobError, type Problem } from '../input/job-error.ts';
import type { Book } from './book.ts';
import { Findings } from './findings.ts';
import { tidied } from './grid/grid.ts';
import type { Layout } from './layout/find-tables.ts';
import { settledColumns } from './layout/settle.ts';
import { fitsTable, looksLikePay } from './layout/stray-rows.ts';
import type { Table } from './layout/table.ts';
import { baseName, merged } from './mapping.ts';
import { companyRecords, masterRecords } from './master-rows.ts';
import * as messages from './messages.ts';
import * as notices from './notices.ts';
import { payLines } from './pay/lines.ts';
import { EmployeeFinder } from './pay/names.ts';
import { Reading } from './reading.ts';
import { LINE_SHEET, SHEETS } from './sheets.ts';
import { summarize, summaryNotices, type SheetSummary, type TableSummary } from './summary.ts';

const FIELDS = Object.keys(batchLine.members).filter((name) => name !== 'line') as (keyof BatchLine)[];
const contentOf = (line: BatchLine): string => FIELDS.map((name) => line[name]?.toString()).join();

class BookReader {
  private readonly tables: TableSummary[] = [];
  private readonly notices: Message[] = [];
  private problems: Problem[] = [];
  lines: BatchLine[] = [];
  /** Where each employee's pay was first found. */
  private readonly worksheets = new Map<number, string | undefined>();

  constructor(
    private readonly payroll: Payroll,
    private readonly book: Book,
    private readonly periodEnding: CalendarDate | undefined,
  ) {}

  /** Master records are saved as they are read, since the tables after them may need them. */
  async read(): Promise<SheetSummary> {
    const { layouts, worksheets, isGuess, file } = this.book;
    if (isGuess) this.problems.push({ file, reason: messages.noHeadings() });
    for (const layout of layouts) this.lookAround(layout);
    const unread = worksheets.filter((name) => !layouts.some(({ grid }) => grid.worksheet === name));
    if (unread.length > 0) this.notices.push(notices.worksheetsLeftOut(listed(unread, 'and')));

    // A kind of table that is refused would make problems of its own in all the later kinds.
    let refusedKind = this.problems.length > 0 ? -1 : Infinity;
    for (const table of sortBy(
      layouts.flatMap(({ tables }) => tables),
      ({ sheet }) => SHEETS.indexOf(sheet),
    )) {
      const kind = SHEETS.indexOf(table.sheet);
      await this.readTable(table, kind <= refusedKind);
      if (this.problems.length > 0) refusedKind = Math.min(refusedKind, kind);
    }
    this.warnOfRepeats();
    return { worksheets, tables: this.tables, notices: this.notices, problems: this.problems };
  }

  private get finder(): EmployeeFinder {
    return EmployeeFinder.of(masterOrEmpty(this.payroll.files).employees);
  }

  /** What a sheet has outside its tables. */
  private lookAround({ grid, tables, loose, skipped, badQuotesAt }: Layout): void {
    const findings = new Findings(this.book.file, grid);
    if (badQuotesAt) findings.problem(messages.badQuotes(), { row: badQuotesAt });
    for (const row of skipped) findings.noticeRow(notices.leftOutAsAsked, row);
    if (tables.length === 0 && grid.worksheet !== undefined && loose.length > 0) {
      const data = loose.find(({ cells }) => looksLikePay(cells.map(tidied).filter(Boolean), this.finder));
      if (data) findings.problem(messages.worksheetUnknown(), { row: data.number });
      else findings.notice(notices.noTable(grid.worksheet));
    }
    this.problems.push(...findings.problems);
    this.notices.push(...findings.notices);
  }

  private async readTable(table: Table, readsRows: boolean): Promise<void> {
    const { book, payroll } = this;
    const findings = new Findings(book.file, table.grid);
    const mapping = merged(book.mappings, table.sheet.name);
    const reading = new Reading(
      table,
      settledColumns(table, findings),
      mapping,
      masterOrEmpty(payroll.files),
      findings,
    );
    // Under headings that are wrong, every row would be.
    const isReadable = readsRows && !findings.hasProblems;
    for (const title of table.titles) {
      if (!fitsTable(title, table, this.finder)) findings.noticeRow(notices.titles, title.number);
      else findings.problem(messages.outOfPlace(baseName(book.file), title.number), { row: title.number });
    }
    let records: readonly object[] = [];
    try {
      if (isReadable) records = table.sheet === LINE_SHEET ? this.readLines(reading) : await this.saveRecords(reading);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      findings.problem(error.reason);
    }
    this.tables.push(summarize(reading, records));
    this.problems = this.problems.concat(findings.problems);
  }

  private readLines(reading: Reading): BatchLine[] {
    const lines = payLines(reading, this.payroll.files.master, this.finder, this.periodEnding);
    const { worksheet } = reading.table.grid;
    for (const { employee } of lines) if (!this.worksheets.has(employee)) this.worksheets.set(employee, worksheet);
    // One worksheet is often the summary of another.
    const twice = lines.find(({ employee }) => this.worksheets.get(employee) !== worksheet);
    if (twice && !reading.mapping.worksheets?.length)
      reading.findings.problem(
        messages.severalWorksheets(twice.employee, this.worksheets.get(twice.employee) ?? '', worksheet ?? ''),
      );
    this.lines = this.lines.concat(lines);
    return lines;
  }

  private async saveRecords(reading: Reading): Promise<object[]> {
    const { name } = reading.table.sheet;
    const companies = name === 'company' ? companyRecords(reading) : [];
    const records =
      name === 'company' || name === 'lines' ? companies : masterRecords(reading, this.payroll.files.master, name);
    const update = name === 'company' ? { company: companies[0] } : { [name]: records };
    if (!reading.findings.hasProblems) await saveMaster(this.payroll, update, { listAdditionsBriefly: true });
    return records;
  }

  private warnOfRepeats(): void {
    const before = new Set(this.lines.length > 0 ? this.payroll.files.batch.lines.map(contentOf) : []);
    const repeats = before.size > 0 ? this.lines.filter((line) => before.has(contentOf(line))).length : 0;
    if (repeats > 0) this.notices.push(notices.alreadyEntered(repeats));
  }
}

/** How the book would be imported. Its master records are saved, so `payroll` is a copy that is then thrown away. */
export const previewBook = (payroll: Payroll, book: Book): Promise<SheetSummary> =>
  new BookReader(payroll, book, undefined).read();

/** `periodEnding` is that of the register that is to follow. Its pay lines are one visit to data entry. */
export async function importBook(payroll: Payroll, book: Book, periodEnding?: CalendarDate): Promise<void> {
  const reader = new BookReader(payroll, book, periodEnding);
  const summary = await reader.read();
  if (summary.problems.length > 0) throw new JobError(summary.problems);
  if (reader.lines.length > 0) {
    await endVisit(payroll);
    await enterLines(payroll, { lines: reader.lines }, true);
  }
  for (const notice of summaryNotices(book.file, summary)) payroll.notify(notice);
}
