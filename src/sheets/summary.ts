// How a sheet was understood. It is plain data, which the page shows and the terminal is told in a few lines.
import type { Employee } from '../apps/payroll/model/employee.ts';
import type { BatchLine } from '../apps/payroll/model/line.ts';
import { find, type MasterFiles } from '../apps/payroll/model/master.ts';
import { lineTotals } from '../apps/payroll/operations/enter.ts';
import { figureText, sumOf, type Decimal } from '../common/money.ts';
import type { Message } from '../common/refusal.ts';
import { counted } from '../common/text.ts';
import type { Problem } from '../input/job-error.ts';
import { leaves } from '../records/paths.ts';
import { worksheetText } from './findings.ts';
import { plainHeading } from './headings.ts';
import { EMPLOYEE_MEANINGS } from './layout/employee-headings.ts';
import { PAY_MEANINGS } from './layout/pay-headings.ts';
import { IGNORE } from './layout/person-headings.ts';
import * as notices from './notices.ts';
import { shapeOf } from './pay/lines.ts';
import type { Reading } from './reading.ts';
import { templateHeadings } from './records.ts';
import { EMPLOYEE_SHEET, LINE_SHEET, columnHeading, type Sheet, type SheetName } from './sheets.ts';

export interface ColumnSummary {
  /** As a mapping names it. */
  readonly name: string;
  /** Absent for figures that are not understood. */
  readonly meaning?: string;
  readonly example: string;
}

export interface TableSummary {
  readonly worksheet?: string;
  readonly kind: SheetName;
  readonly description: string;
  readonly columns: readonly ColumnSummary[];
  /** What a column of this table can be said to mean. */
  readonly meanings: readonly string[];
  /** The first records, each from a heading to its value. */
  readonly first: readonly Readonly<Record<string, string>>[];
  readonly totals: readonly { readonly label: string; readonly value: string }[];
  readonly notices: readonly Message[];
}

export interface SheetSummary {
  readonly worksheets: readonly string[];
  readonly tables: readonly TableSummary[];
  readonly notices: readonly Message[];
  /** With any of these, nothing is imported. */
  readonly problems: readonly Problem[];
}

const [FIRST_IN_PAGE, FIRST_IN_TERMINAL] = [8, 3];
const LONGEST_EXAMPLE = 40;

const figure = (value: Decimal, places = 2): string => figureText(value, { places, commas: true, leadingZero: true });

function lineSummary(
  lines: readonly BatchLine[],
  { employees = [] }: Partial<MasterFiles>,
): Pick<TableSummary, 'first' | 'totals'> {
  const byType = lineTotals([], lines);
  const totalsOf = (name: 'hours' | 'amount', label: string): TableSummary['totals'] => {
    const types = byType.filter((total) => !total[name].isZero());
    const parts =
      types.length > 1 ? types.map((total) => ({ label: `${total.type} ${label}`, value: figure(total[name]) })) : [];
    return [{ label, value: figure(sumOf(byType, (total) => total[name])) }, ...parts];
  };
  return {
    first: lines
      .slice(0, FIRST_IN_PAGE)
      .map((line) => ({
        ...valuesOf(LINE_SHEET, line),
        employee: `${line.employee} ${find(employees, line.employee)?.name ?? ''}`,
      })),
    totals: [...totalsOf('hours', 'hours'), ...totalsOf('amount', 'amounts')],
  };
}

const valuesOf = (sheet: Sheet, record: object): Record<string, string> =>
  Object.fromEntries(leaves(sheet.record, record, 'job').map(({ path, text }) => [columnHeading(sheet, path), text]));

const ALWAYS_SHOWN = ['number', 'name', 'department', 'frequency', 'payType', 'rate', 'salary', 'marital'];

function recordSummary(reading: Reading, records: readonly object[]): Pick<TableSummary, 'first' | 'totals'> {
  const { sheet } = reading.table;
  const isShown = ([heading]: [string, string]): boolean =>
    ALWAYS_SHOWN.includes(heading) || reading.one(heading.replace(/^address\d$/, 'street')) !== undefined;
  const employees = sheet.name === 'employees' ? (records as readonly Employee[]) : [];
  const totals = [
    {
      label: 'hourly rates',
      value: figure(
        sumOf(employees, ({ rate }) => rate),
        3,
      ),
    },
    { label: 'salaries', value: figure(sumOf(employees, ({ salary }) => salary)) },
    { label: 'gross of the year', value: figure(sumOf(employees, ({ ytd }) => ytd.gross)) },
  ];
  return {
    first: records
      .slice(0, FIRST_IN_PAGE)
      .map((record) => Object.fromEntries(Object.entries(valuesOf(sheet, record)).filter(isShown))),
    totals: totals.filter(({ value }) => /[1-9]/.test(value)),
  };
}

function meaningsOf({ table: { sheet }, master: { deductions = [] } }: Reading): string[] {
  if (sheet === LINE_SHEET) return [...PAY_MEANINGS, ...deductions.map(({ kind, code }) => `${kind} ${code}`)];
  return [...new Set([...(sheet === EMPLOYEE_SHEET ? EMPLOYEE_MEANINGS : []), ...templateHeadings(sheet)])];
}

export function summarize(reading: Reading, records: readonly object[]): TableSummary {
  const { table, columns, findings, master } = reading;
  const lines = table.sheet === LINE_SHEET ? (records as readonly BatchLine[]) : undefined;
  const made = lines
    ? `${counted(lines.length, 'line')} for ${counted(new Set(lines.map(({ employee }) => employee)).size, 'employee')}`
    : counted(records.length, 'record');
  const shape = lines ? `, with ${shapeOf(reading)}` : '';
  return {
    worksheet: table.grid.worksheet,
    kind: table.sheet.name,
    description: `Read as ${table.sheet.noun}${shape}: ${made} from ${counted(table.rows.length, 'row')} under the headings in row ${table.headingRow}`,
    columns: columns
      .filter(({ text, first }) => text !== '' || first)
      .map(({ name, meaning, first, figure: unknown, isCount }) => ({
        name,
        meaning: meaning ?? (unknown && !isCount ? undefined : IGNORE),
        example: first?.cell.slice(0, LONGEST_EXAMPLE) ?? '',
      })),
    meanings: meaningsOf(reading),
    ...(lines ? lineSummary(lines, master) : recordSummary(reading, records)),
    notices: findings.notices,
  };
}

function tableNotices({ description, columns, first, totals, notices: others }: TableSummary): Message[] {
  const read = columns.filter(({ meaning }) => meaning !== IGNORE);
  // A template's columns need no telling.
  const isPlain = read.every(({ name, meaning = '' }) => plainHeading(name) === plainHeading(meaning));
  const leftOut = columns.filter(({ meaning, example }) => meaning === IGNORE && example).map(({ name }) => name);
  const rows = first.slice(0, FIRST_IN_TERMINAL).map((record) =>
    Object.entries(record)
      .filter(([heading]) => heading !== 'shift' || record.shift !== '1')
      .slice(0, 8)
      .map(([, value]) => value)
      .join(' '),
  );
  return [
    notices.understood(description),
    ...(isPlain ? [] : [notices.columnsRead(read.map(({ name, meaning = '' }) => `${name} = ${meaning}`).join(', '))]),
    ...(leftOut.length > 0 ? [notices.columnsLeftOut(leftOut.join(', '))] : []),
    ...(rows.length > 0 ? [notices.firstRows(rows.join('; '))] : []),
    ...(totals.length > 0
      ? [notices.hashTotals(totals.map(({ label, value }) => `${label} ${value}`).join(', '))]
      : []),
    ...others,
  ];
}

/** The summary as notices, each of which names its file. */
export function summaryNotices(file: string, summary: SheetSummary): Message[] {
  const placed = (worksheet?: string) => (notice: Message) => ({
    ...notice,
    text: `${[file, worksheetText(worksheet)].filter(Boolean).join(', ')}: ${notice.text}`,
  });
  return [
    ...summary.tables.flatMap((table) => tableNotices(table).map(placed(table.worksheet))),
    ...summary.notices.map(placed()),
  ];
}
