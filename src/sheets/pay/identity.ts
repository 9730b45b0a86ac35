// Whose row it is. A row may give a number, an SSN and a name, and they must all be of one employee.
import type { Employee } from '../../apps/payroll/model/employee.ts';
import * as field from '../../apps/payroll/model/fields.ts';
import { onFile } from '../../apps/payroll/model/master.ts';
import { refuse } from '../../common/refusal.ts';
import { read } from '../../records/read.ts';
import { CellReader } from '../cells.ts';
import { inColumn, refuseCell, someOf } from '../findings.ts';
import { plainHeading } from '../headings.ts';
import { payMeaning } from '../layout/pay-headings.ts';
import { IGNORE } from '../layout/person-headings.ts';
import { cellOf, type Column, type Row } from '../layout/table.ts';
import * as messages from '../messages.ts';
import * as notices from '../notices.ts';
import type { Reading } from '../reading.ts';
import { EMPLOYEE_SHEET } from '../sheets.ts';
import { isNothing } from '../words.ts';
import type { EmployeeFinder } from './names.ts';

export interface Clue {
  readonly kind: 'number' | 'ssn' | 'name' | 'other-code';
  readonly text: string;
  readonly column?: Column;
}

function kindOf(text: string, column?: Column): Clue['kind'] {
  if (/^[*x]{3}.*\d{4}$/i.test(text)) return 'ssn';
  if (/^\d{3}[- ]\d\d[- ]\d{4}$/.test(text) || (/^\d{9}$/.test(text) && Number(text) > 99_999)) return 'ssn';
  if (column?.meaning === 'ssn') return 'ssn';
  if (!/\p{L}/u.test(text)) return 'number';
  // Another system's ID or user name: E001, ada@example.com
  return column?.meaning === 'employee' && /^\S*[\d@]\S*$/.test(text) ? 'other-code' : 'name';
}

const described = ({ number, name }: Employee): string => `${number} (${name})`;

export class Identifier {
  readonly columns: readonly Column[];
  private readonly cells: CellReader;
  private readonly known = new Map<string, Employee>();

  constructor(
    private readonly reading: Reading,
    readonly finder: EmployeeFinder,
  ) {
    this.columns = ['employee', 'ssn', 'name', 'last-name', 'first-name'].flatMap((meaning) => reading.all(meaning));
    this.cells = new CellReader(EMPLOYEE_SHEET, reading.master, '.');
  }

  /** Empty if the row names nobody. */
  cluesIn(row: Row): Clue[] {
    const { reading } = this;
    const parts = ['first-name', 'middle-name', 'last-name'].map((meaning) => reading.one(meaning));
    const whole = parts
      .map((column) => cellOf(row, column))
      .filter(Boolean)
      .join(' ');
    return [
      ...this.columns
        .filter((column) => !parts.includes(column))
        .map((column) => ({ column, cell: cellOf(row, column) })),
      { column: parts[2] ?? parts[0], cell: whole },
    ]
      .filter(({ cell }) => !isNothing(cell))
      .flatMap(({ column, cell }) => this.cluesInCell(cell, column));
  }

  /** One cell may have both the number and the name: "1 - Ada Vell", "Vell, Ada (1)". */
  private cluesInCell(cell: string, column?: Column): Clue[] {
    const whole = this.clue(cell, column);
    const both = /^(\d+)[-: ]+(\p{L}\D+)$|^(\p{L}\D+?) ?[([]#?(\d+)[)\]]$/u.exec(whole.text);
    const parts = both?.slice(1).filter(Boolean) ?? [];
    return parts.some((part) => this.finder.isName(part)) ? parts.map((part) => this.clue(part, column)) : [whole];
  }

  clue(cell: string, column?: Column): Clue {
    const text = this.reading.word(cell);
    return { kind: kindOf(text, column), text, column };
  }

  /** What a title says: "Employee: Ada Vell", in one cell or two. */
  cluesInTitle(texts: readonly string[]): Clue[] {
    const cells = texts.flatMap((cell) => cell.split(/(?<=:) */)).filter(Boolean);
    return cells.flatMap((cell, index) => {
      const label = cells[index - 1] ?? '';
      const isIntroduced =
        ['employee', 'name', 'ssn'].includes(payMeaning(label) ?? '') && !payMeaning(cell) && !cell.endsWith(':');
      return isIntroduced || (cells.length === 1 && this.finder.isName(cell)) ? this.cluesInCell(cell) : [];
    });
  }

  /** The mapping says that the row's employee is to be left out. */
  isIgnored(clues: readonly Clue[]): boolean {
    return clues.some(({ text }) => text.length === IGNORE.length && plainHeading(text) === IGNORE);
  }

  isSomebody(clues: readonly Clue[]): boolean {
    return clues.some(({ kind, text }) => (kind === 'name' ? this.finder.isName(text) : /^'?[\d-]+$/.test(text)));
  }

  employeeOf(clues: readonly Clue[], row: Row): Employee {
    const key = clues.map(({ kind, text }) => kind + text).join('\n');
    const employee = this.known.get(key) ?? this.search(clues, row);
    this.known.set(key, employee);
    return employee;
  }

  private search(clues: readonly Clue[], row: Row): Employee {
    const [first, ...others] = ['number', 'ssn', 'name', 'other-code'].flatMap((kind) =>
      clues.filter((clue) => clue.kind === kind && !isMasked(clue)),
    );
    if (!first) refuseCell(clues[0]?.column ?? this.columns[0], messages.nobodyNamed());
    let employees = this.at(first, () => this.fitting(first, row));
    for (const clue of [...others, ...clues.filter(isMasked)]) {
      const agreeing = employees.filter((employee) => this.at(clue, () => this.agrees(clue, employee)));
      if (agreeing.length === 0)
        refuseCell(clue.column, messages.contradicts(someOf(employees.map(described)), first.column?.name));
      employees = agreeing;
    }
    const [only, other] = employees;
    return only && !other ? only : refuseCell(first.column, messages.severalFit(someOf(employees.map(described))));
  }

  private at<Result>({ column }: Clue, work: () => Result): Result {
    return column ? inColumn(column, work) : work();
  }

  /** At least one. */
  private fitting({ kind, text }: Clue, row: Row): readonly Employee[] {
    const { master, findings } = this.reading;
    if (kind === 'number') return [onFile('Employee', master.employees ?? [], this.numberIn(text))];
    const { employees, isLoose } =
      kind === 'ssn' ? { employees: this.finder.bySsn(this.ssnIn(text)), isLoose: false } : this.finder.byName(text);
    const [only, other] = employees;
    if (!only) refuse(messages.nobodyFits(text));
    if (isLoose && !other) findings.notice(notices.takenFor(text, row.number, described(only)));
    return employees;
  }

  private agrees(clue: Clue, employee: Employee): boolean {
    const { kind, text } = clue;
    if (kind === 'number') return this.numberIn(text) === employee.number;
    if (kind === 'ssn')
      return isMasked(clue) ? employee.ssn.endsWith(text.slice(-4)) : this.ssnIn(text) === employee.ssn;
    return kind === 'other-code' || this.finder.couldBe(text, employee);
  }

  private numberIn(text: string): number {
    return read(field.employeeNumber, this.cells.read(['number'], text));
  }

  private ssnIn(text: string): string {
    return read(field.ssn, this.cells.read(['ssn'], text));
  }
}

/** XXX-XX-1234 finds nobody, but it can contradict. */
const isMasked = ({ kind, text }: Clue): boolean => kind === 'ssn' && /^[*x]/i.test(text);
