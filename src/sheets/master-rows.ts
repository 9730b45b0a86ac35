// The rows of a master file's sheet, as records.
import { company } from '../apps/payroll/model/company.ts';
import { find, keyOf, type MasterFiles } from '../apps/payroll/model/master.ts';
import { readMasterRecord } from '../apps/payroll/operations/master-data.ts';
import { masterFile, type MasterFileName } from '../apps/payroll/operations/master-files.ts';
import { decimal } from '../common/money.ts';
import { refuse, type Path, Refusal } from '../common/refusal.ts';
import type { Field } from '../records/field.ts';
import { fieldAt, setAt } from '../records/paths.ts';
import { read } from '../records/read.ts';
import { addressLines, addressParts, splitAddress, type AddressParts } from './address.ts';
import { CellReader, decimalMarkOf } from './cells.ts';
import { orderProved } from './dates.ts';
import { NewEmployees } from './employee-rows.ts';
import { NO_STORED_VALUE } from './grid/grid.ts';
import { isFigure } from './layout/contents.ts';
import { cellOf, type Column, type Row } from './layout/table.ts';
import * as messages from './messages.ts';
import * as notices from './notices.ts';
import { plainNumber } from './numbers.ts';
import type { Reading } from './reading.ts';
import { EMPLOYEE_SHEET, columnHeading, columnPath } from './sheets.ts';
import { Footing, exactly, type StatedTotal } from './totals.ts';
import { hasWords, isNothing } from './words.ts';

type Input = Record<string, unknown>;

function readWord(field: Field, value: unknown, cell: string): void {
  try {
    read(field, value);
  } catch (error) {
    throw error instanceof Refusal ? new Refusal(messages.unknownWord(error.reason, cell)) : error;
  }
}

class MasterRows {
  private readonly cells: CellReader;
  private readonly paths: ReadonlyMap<Column, Path>;
  private readonly figureColumns: readonly Column[];
  private readonly employees: NewEmployees | undefined;

  constructor(private readonly reading: Reading) {
    const { table, columns, master, mapping } = reading;
    const { sheet } = table;
    this.paths = new Map(
      columns.flatMap((column) => {
        const path = column.meaning === undefined ? undefined : columnPath(sheet, column.meaning);
        return path ? [[column, path] as const] : [];
      }),
    );
    const holding = (holds: string): Column[] =>
      [...this.paths.keys()].filter((column) => this.holds(column) === holds);
    this.figureColumns = [...holding('figure'), ...columns.filter(({ meaning }) => meaning?.endsWith('-salary'))];
    const order = mapping.dates ?? orderProved(reading.cellsIn(holding('date')));
    this.cells = new CellReader(sheet, master, decimalMarkOf(table, reading.cellsIn(this.figureColumns)), order);
    this.employees = sheet === EMPLOYEE_SHEET ? new NewEmployees(reading, this.cells) : undefined;
  }

  /** The records of the good rows. The others are problems. */
  records<Entry>(make: (input: Input, row: Row) => Entry): Entry[] {
    const { table, findings } = this.reading;
    const footing = new Footing(table.rows.some(({ total }) => total !== undefined));
    const records = table.rows.flatMap((row) => {
      if (row.total !== undefined) footing.total(row, this.figuresIn(row));
      else if (this.isRemark(row)) {
        footing.mark();
        findings.noticeRow(notices.remarks, row.number);
      } else {
        for (const { column, tally } of this.figuresIn(row)) footing.add(column, tally);
        return this.recordOf(row, make) ?? [];
      }
      return [];
    });
    this.employees?.finish();
    const footed = findings.hasProblems ? 0 : footing.check(findings);
    if (footed > 0) findings.notice(notices.totalsFoot(footed));
    return records;
  }

  private holds(column: Column): string | undefined {
    const field = fieldAt(this.reading.table.sheet.record, this.paths.get(column) ?? []);
    return field?.kind === 'value' ? field.holds : undefined;
  }

  /** In a list of employees, a few words alone in their row: a department's name, or who drew the list up. */
  private isRemark({ text }: Row): boolean {
    const [first = '', second] = text ?? [];
    const isAlone =
      second === undefined ? !/\d[,;|\t]|[,;|\t] *\d/.test(first) && !isFigure(first) : first.endsWith(':');
    return !!this.employees && text !== undefined && isAlone;
  }

  private figuresIn(row: Row): StatedTotal[] {
    return this.figureColumns.flatMap((column) => {
      const cell = cellOf(row, column);
      // An exponent may be refused, which is for the row's own reading to report.
      const plain = /\dE/i.test(cell) ? '' : plainNumber(cell, this.cells.mark ?? '.', () => true);
      return /^-?\d+(\.\d+)?$/.test(plain) ? [{ column, tally: exactly(decimal(plain)), of: [column] }] : [];
    });
  }

  /** An empty cell gives nothing, and so leaves a record that is on file as it was. */
  private recordOf<Entry>(row: Row, make: (input: Input, row: Row) => Entry): Entry | undefined {
    const { findings, table } = this.reading;
    const input: Input = {};
    const parts: AddressParts = {};
    const areGood = [...this.paths].map(([column, path]) =>
      findings.attempt(
        row,
        () => this.takeCell(row, column, path, path[0] === 'address' && typeof path[1] === 'string' ? parts : input),
        () => column,
      ),
    );
    if (!areGood.every(Boolean)) return undefined;
    const pathInSheet = closeGaps(input);
    const columnAt = ({ path }: Refusal): Column | string => {
      const wanted = pathInSheet(path);
      return (
        [...this.paths].find(([, each]) => each.join() === wanted.join())?.[0] ?? columnHeading(table.sheet, wanted)
      );
    };
    if (row.hidden) findings.noticeRow(notices.hiddenRows, row.number);
    const complete = (): Entry | undefined => {
      if (this.employees && !this.employees.complete(input, row)) return undefined;
      if (Object.keys(parts).length > 0) {
        if (input.address) refuse(messages.twoAddresses(), 'address');
        const whole = this.reading.one('city') ? undefined : splitAddress(parts.street);
        input.address = addressLines({ ...addressParts(this.presentAddress(input)), ...parts, ...whole });
      }
      return make(input, row);
    };
    return findings.attempt(row, complete, columnAt);
  }

  private takeCell(row: Row, column: Column, path: Path, into: object): true {
    const holds = this.holds(column);
    const cell = holds === 'figure' ? cellOf(row, column) : this.reading.word(cellOf(row, column));
    if (cell === '' || (holds !== 'text' && path[0] !== 'address' && isNothing(cell))) return true;
    if (cell === NO_STORED_VALUE) refuse(messages.notCalculated());
    const value = this.cells.read(path, cell);
    if (path[0] === 'address' && typeof path[1] === 'string') setAt(into, path.slice(1), value);
    else {
      const { record } = this.reading.table.sheet;
      const field = fieldAt(record, path) ?? record;
      // "Head of household" and "Bimonthly" could each be either of two codes.
      if (hasWords(String(path.at(-1))) && /\p{L}{3}/u.test(cell)) readWord(field, value, cell);
      // A salary may stand in the column of rates, and then has a message of its own.
      else if (path[0] !== 'rate') read(field, value);
      setAt(into, path, value);
    }
    return true;
  }

  private presentAddress(input: Input): readonly string[] {
    const { company: present, employees = [] } = this.reading.master;
    return (this.employees ? find(employees, Number(input.number)) : present)?.address ?? [];
  }
}

/** tax2 may be filled in where tax1 is not. Gives the way back from a place in the record to its column. */
function closeGaps(input: Input): (path: Path) => Path {
  const places = new Map<unknown, number[]>();
  for (const [name, value] of Object.entries(input)) {
    if (!Array.isArray(value) || !value.some((item) => typeof item === 'object')) continue;
    places.set(name, Object.keys(value).map(Number));
    input[name] = Object.values(value);
  }
  return (path) =>
    typeof path[1] === 'number' && places.has(path[0]) ? path.with(1, places.get(path[0])?.[path[1]] ?? path[1]) : path;
}

export function masterRecords(reading: Reading, master: MasterFiles, name: MasterFileName): object[] {
  const kind = masterFile(name);
  const rows = new Map<string | number, number>();
  return new MasterRows(reading).records((input, row) => {
    const record = readMasterRecord(master, name, input, 'changes');
    const earlier = rows.get(keyOf(record));
    if (earlier) refuse(messages.alsoInRow(kind.noun, keyOf(record), earlier), kind.key);
    rows.set(keyOf(record), row.number);
    kind.check?.(master, record);
    return record;
  });
}

export function companyRecords(reading: Reading): MasterFiles['company'][] {
  const records = new MasterRows(reading).records((input) => read(company, input, { present: reading.master.company }));
  if (records.length > 1) reading.findings.problem(messages.oneCompany());
  return records;
}
