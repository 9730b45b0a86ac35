// Turns a cell, as people and spreadsheets write it, into the spelling of a job. The fields then check it as usual.
import { find, type MasterFiles } from '../apps/payroll/model/master.ts';
import { refuse, type Path } from '../common/refusal.ts';
import { fieldAt } from '../records/paths.ts';
import { plainAddressPart, type AddressPart } from './address.ts';
import { plainDate, type DateOrder } from './dates.ts';
import { plainHeading } from './headings.ts';
import type { Table } from './layout/table.ts';
import * as messages from './messages.ts';
import { marksProved, plainNumber, type DecimalMark } from './numbers.ts';
import type { Sheet } from './sheets.ts';
import { codeOf } from './words.ts';
import { needsApostrophe } from './write.ts';

/** Codes of digits that always have this many, so that lost zeros can be put back. */
export const FIXED_DIGITS: Readonly<Record<string, number>> = { ssn: 9, routing: 9, workersComp: 4 };
/** Fewer than this is more likely a slip than a number that began with zeros. */
const LEAST_SSN_DIGITS = 4;

/** The decimal mark that a table's figures prove, or failing that the one that its kind of file has. */
export function decimalMarkOf({ grid }: Table, figures: Iterable<string>): DecimalMark | undefined {
  const [only, other] = marksProved(figures);
  // A workbook's numbers come with points, whatever its texts have.
  if (grid.delimiter === undefined) return only === ',' || other ? undefined : '.';
  // Commas between cells mean points in figures, unless the figures themselves say otherwise.
  return other ? undefined : (only ?? (grid.delimiter === ',' ? '.' : undefined));
}

export class CellReader {
  constructor(
    private readonly sheet: Sheet,
    private readonly master: Partial<MasterFiles>,
    readonly mark: DecimalMark | undefined,
    private readonly order?: DateOrder,
  ) {}

  read(path: Path, cell: string): string | string[] {
    const text = cell.slice(1);
    if (cell.startsWith("'") && (needsApostrophe(text) || /^\d+$/.test(text))) return text;
    const name = String(path.at(-1));
    const coded = name !== 'state' || path[0] === 'address' ? codeOf(name, cell) : undefined;
    if (coded) return coded;
    if (path[0] === 'address' && typeof path[1] === 'string') return plainAddressPart(path[1] as AddressPart, cell);
    const field = fieldAt(this.sheet.record, path);
    if (field?.kind !== 'value') return cell.split(/[\s,;|/]+/);
    if (field.holds !== 'figure' && /^\d[.,]\d+E[-+]\d+$/i.test(cell)) refuse(messages.roundedBySpreadsheet());
    if (field.holds === 'figure')
      return plainNumber(cell, this.mark, (plain) => field.parse(plain, 'job') !== undefined);
    if (field.holds === 'whole')
      return plainNumber(cell, this.mark, (plain) => /^-?\d+$/.test(plain)).replace(/^(-?\d+)\.0{1,2}$/, '$1');
    if (field.holds === 'date') return plainDate(cell, this.order);
    if (field.holds === 'flag') return /^[1xt]$/i.test(cell) ? 'true' : /^[0f]$/i.test(cell) ? 'false' : cell;
    const code = this.withLostZeros(path, cell);
    return path[0] === 'department' ? this.departmentCode(code) : code;
  }

  /** A department may be given by its name. */
  private departmentCode(cell: string): string {
    const { departments = [] } = this.master;
    if (find(departments, cell.toUpperCase())) return cell;
    const [only, other] = departments.filter(({ name }) => plainHeading(name) === plainHeading(cell));
    return only && !other ? only.code : cell;
  }

  private withLostZeros(path: Path, cell: string): string {
    const name = String(path.at(-1));
    if (!/^\d+$/.test(cell)) return cell;
    const digits = FIXED_DIGITS[name];
    if (digits) return name === 'ssn' && cell.length < LEAST_SSN_DIGITS ? cell : cell.padStart(digits, '0');
    const codes = this.codesFor(path);
    const alike = find(codes, cell)
      ? []
      : codes.filter(({ code }) => /^\d+$/.test(code) && Number(code) === Number(cell));
    return alike.length === 1 ? (alike[0]?.code ?? cell) : cell;
  }

  /** The file that a code refers to. A record's own key refers to none. */
  private codesFor(path: Path): readonly { code: string }[] {
    const { departments = [], deductions = [], taxes = [] } = this.master;
    if (path[0] === 'department') return departments;
    if (path.at(-1) !== 'code' || (path.length === 1 && this.sheet.name !== 'lines')) return [];
    return path[0] === 'taxes' ? taxes : deductions;
  }
}
