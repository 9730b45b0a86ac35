// A CSV file is all or nothing, and every bad row is reported at once.
import { company } from '../apps/payroll/model/company.ts';
import { completeLine } from '../apps/payroll/model/line-rules.ts';
import { payLine } from '../apps/payroll/model/line.ts';
import { find, keyOf, type MasterFiles } from '../apps/payroll/model/master.ts';
import { endVisit, enterLines } from '../apps/payroll/operations/enter.ts';
import { masterOrEmpty, saveMaster } from '../apps/payroll/operations/maintain.ts';
import { readMasterRecord } from '../apps/payroll/operations/master-data.ts';
import { masterFile, type MasterFileName } from '../apps/payroll/operations/master-files.ts';
import type { Payroll } from '../apps/payroll/operations/payroll.ts';
import { Refusal, refuse, within, type Path } from '../common/refusal.ts';
import { fieldAt, setAt } from '../records/paths.ts';
import { read } from '../records/read.ts';
import { JobError, type Problem } from '../input/job-error.ts';
import { addressLines, addressParts, type AddressParts } from './address.ts';
import { CellReader } from './cells.ts';
import type { DateOrder } from './dates.ts';
import * as messages from './messages.ts';
import type { ParsedSheet, SheetRow } from './parse.ts';
import { columnHeading } from './sheets.ts';

type Input = Record<string, unknown>;

class Importer {
  private readonly problems: Problem[] = [];
  private readonly cells: CellReader;

  constructor(
    private readonly file: string,
    private readonly parsed: ParsedSheet,
    private readonly master: Partial<MasterFiles>,
    dates: DateOrder | undefined,
  ) {
    this.cells = new CellReader(parsed, master, dates);
  }

  /** Throws if any row is bad. */
  records<Entry>(make: (input: Input, row: number) => Entry): Entry[] {
    const records = this.parsed.rows.flatMap((row) => {
      const before = this.problems.length;
      const { input, pathInSheet } = this.inputOf(row);
      return this.problems.length > before ? [] : this.attempt(row, () => [make(input, row.number)], pathInSheet);
    });
    if (this.problems.length > 0) throw new JobError(this.problems);
    return records;
  }

  private attempt<Entry>(row: SheetRow, work: () => Entry[], pathInSheet = (path: Path): Path => path): Entry[] {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const path = pathInSheet(error.path);
      const index = this.parsed.columns.findIndex((column) => column.path?.join() === path.join());
      const heading = this.parsed.columns[index]?.heading ?? columnHeading(this.parsed.sheet, path);
      this.problems.push({
        file: this.file,
        place: `row ${row.number}${heading ? `, column ${heading}` : ''}`,
        value: row.cells[index] || undefined,
        reason: error.reason,
      });
      return [];
    }
  }

  /** An empty cell gives nothing, and so leaves a record that is on file as it was. */
  private inputOf(row: SheetRow): { input: Input; pathInSheet: (path: Path) => Path } {
    const { sheet, columns } = this.parsed;
    const input: Input = {};
    const parts: AddressParts = {};
    row.cells.forEach((cell, index) => {
      const path = columns[index]?.path;
      if (cell === '') return;
      if (!path)
        return void this.problems.push({
          file: this.file,
          place: `row ${row.number}, column ${index + 1}`,
          value: cell,
          reason: messages.noHeading(),
        });
      this.attempt(row, () =>
        within(path, () => {
          const value = this.cells.read(path, cell);
          if (path[0] === 'address' && typeof path[1] === 'string') setAt(parts, path.slice(1), value);
          else setAt(input, path, (read(fieldAt(sheet.record, path) ?? sheet.record, value), value));
          return [];
        }),
      );
    });
    if (Object.keys(parts).length > 0) {
      if (input.address) this.attempt(row, () => refuse(messages.twoAddresses(), 'address'));
      input.address = addressLines({ ...addressParts(this.presentAddress(input)), ...parts });
    }
    return { input, pathInSheet: closeGaps(input) };
  }

  private presentAddress(input: Input): readonly string[] {
    const { company: present, employees = [] } = this.master;
    return (this.parsed.sheet.name === 'company' ? present : find(employees, Number(input.number)))?.address ?? [];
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

function masterRecords(importer: Importer, master: MasterFiles, name: MasterFileName): unknown[] {
  const kind = masterFile(name);
  const rows = new Map<string | number, number>();
  return importer.records((input, row) => {
    const record = readMasterRecord(master, name, input, 'changes');
    const earlier = rows.get(keyOf(record));
    if (earlier) refuse(messages.alsoInRow(kind.noun, keyOf(record), earlier), kind.key);
    rows.set(keyOf(record), row);
    kind.check?.(master, record);
    return record;
  });
}

export async function importSheet(
  payroll: Payroll,
  file: string,
  parsed: ParsedSheet,
  dates: DateOrder | undefined,
): Promise<void> {
  const { files } = payroll;
  const { name } = parsed.sheet;
  const present = masterOrEmpty(files);
  const importer = new Importer(file, parsed, present, dates);
  if (name === 'lines') {
    const { master } = files;
    const lines = importer.records((input) => completeLine(master, read(payLine, input), 1));
    await endVisit(payroll);
    await enterLines(payroll, { lines }, true);
  } else if (name === 'company') {
    const [only, other] = importer.records((input) => read(company, input, { present: present.company }));
    await saveMaster(
      payroll,
      { company: other ? refuse(messages.oneCompany()) : only },
      { listAdditionsBriefly: true },
    );
  } else
    await saveMaster(payroll, { [name]: masterRecords(importer, files.master, name) }, { listAdditionsBriefly: true });
}
