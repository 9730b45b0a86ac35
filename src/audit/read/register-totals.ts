// The end of a register: its departments, and the report summary.
import { SUMMARY_TABLES, TOTALS_LABELS, departmentTable } from '../../apps/payroll/reports/register-totals.ts';
import { fromKeys, keysOf } from '../../common/lists.ts';
import type { PaperDepartment, PaperRegister, PaperTotals } from '../paper.ts';
import { keysIn } from './blocks.ts';
import { Grid } from './grid.ts';
import { ColumnHeadings } from './heading.ts';
import { Labels } from './likeness.ts';
import { atFirstFigure, textOf, wholeNumber, type Line, type Token } from './tokens.ts';

type SummaryTable = keyof typeof SUMMARY_TABLES;
const TABLES = keysOf(SUMMARY_TABLES);
const COUNTS = ['employees', 'lines', 'checksToPrint', 'checks'] as const;

const TITLES = new Labels({ departments: TOTALS_LABELS.departments, summary: TOTALS_LABELS.summary });
const ROWS = new Labels({ hours: TOTALS_LABELS.hours, earnings: TOTALS_LABELS.earnings });
const HEADINGS = new ColumnHeadings<SummaryTable | 'departments'>(
  [['departments', departmentTable.heading], ...TABLES.map((table) => [table, SUMMARY_TABLES[table].heading] as const)],
  0.7,
  3,
);

export class RegisterTotals {
  readonly departments: { -readonly [Key in keyof PaperDepartment]: PaperDepartment[Key] }[] = [];
  readonly summary = fromKeys(TABLES, (): PaperTotals => ({}));
  counts: PaperRegister['counts'] = {};
  private section: 'departments' | 'summary' | undefined;
  private table: SummaryTable | undefined;
  private readonly filled = new Set<SummaryTable>();
  private awaitsEarnings = false;
  private readonly grid = new Grid(keysIn(departmentTable));

  /** Whether the totals have begun, by their title or by a row that is too wide for a check. */
  get hasBegun(): boolean {
    return this.section !== undefined;
  }

  /** For a line that may begin the totals. A line with figures may have lost the title above it. */
  notice(line: Line, figures: number): void {
    const isWide = figures >= departmentTable.figures.length && line.tokens.every(({ places }) => places !== 3);
    if (figures > 1 && !isWide) return;
    const text = line.text.length > 14 && (figures === 0 || line.layout === 'tabs') ? line.text : '';
    const heading = figures === 0 ? HEADINGS.of(text) : undefined;
    const title = text === '' ? undefined : TITLES.within(text);
    if (
      heading &&
      heading !== 'departments' &&
      (heading !== 'hours' || this.section !== 'departments' || this.departments.length > 0)
    )
      [this.section, this.table] = ['summary', heading];
    else if (title ?? heading) this.section = title ?? (this.section === 'summary' ? 'summary' : 'departments');
    else if (isWide) this.section ??= 'departments';
  }

  /** Pages of checks can come after the totals, if their numbers were not read. */
  leave(): void {
    this.section = undefined;
  }

  read(line: Line): void {
    const [words, rest] = atFirstFigure(line.tokens);
    if (rest.length === 0) return;
    const isBare = words.every(({ text }) => !/\p{L}{3}/u.test(text));
    if (this.section === 'departments' && isBare && !this.awaitsEarnings) this.section = 'summary';
    if (this.section === 'departments') this.readDepartment(line, words, rest);
    else this.readSummary(line, isBare ? line.tokens : rest);
  }

  private readDepartment(line: Line, words: readonly Token[], rest: readonly Token[]): void {
    const last = ROWS.ending(words);
    const before = words.slice(0, words.length - (last?.length ?? 0));
    const first = last?.key === 'earnings' ? ROWS.ending(before) : undefined;
    const isFolded = first?.key === 'hours';
    const [cells = {}, under = {}] = this.grid.read(line, rest, isFolded ? 2 : 1);
    const isEarnings = !isFolded && (last ? last.key === 'earnings' : this.awaitsEarnings && words.length < 3);
    const open = this.awaitsEarnings ? this.departments.at(-1) : undefined;
    this.awaitsEarnings = !isEarnings && !isFolded;
    if (isEarnings && open) open.earnings = cells;
    else if (isEarnings) this.departments.push({ hours: {}, earnings: cells });
    else {
      const [code, ...name] = isFolded ? before.slice(0, -first.length) : before;
      // Without its label, there is no telling which of the words are the department's.
      const identity = last ? { code: code?.text, name: textOf(name) } : {};
      this.departments.push({ ...identity, hours: cells, earnings: under });
    }
  }

  /** A row is of the table whose heading it follows, or else of the next that has as many columns. */
  private readSummary(line: Line, tokens: readonly Token[]): void {
    const count = tokens.filter(({ isFigure }) => isFigure).length;
    const later = TABLES.slice(TABLES.findLastIndex((each) => this.filled.has(each)) + 1);
    const fitting = later.slice(0, 1).find((each) => SUMMARY_TABLES[each].figures.length === count);
    const table = this.table && !this.filled.has(this.table) ? this.table : fitting;
    if (!table || count < 2) return;
    const counts = table === 'checks' ? COUNTS.length : 0;
    [this.summary[table] = {}] = new Grid(keysIn(SUMMARY_TABLES[table]), counts).read(line, tokens);
    this.filled.add(table);
    const numbers = tokens.slice(tokens.findLastIndex(({ isFigure }) => isFigure) + 1);
    if (counts > 0 && numbers.length === counts)
      this.counts = fromKeys(COUNTS, (name) => wholeNumber(numbers[COUNTS.indexOf(name)]));
  }
}
