// A row of a pay sheet gives entries: so many hours, or so much, of one type of pay.
import { MULTIPLES } from '../../apps/payroll/calc/earnings.ts';
import { PERIODS } from '../../apps/payroll/calc/periods.ts';
import type { Employee } from '../../apps/payroll/model/employee.ts';
import { PAID_BY_THE_HOUR, payLine, type LineType, type PayLine } from '../../apps/payroll/model/line.ts';
import { find } from '../../apps/payroll/model/master.ts';
import type { CalendarDate } from '../../common/dates.ts';
import { decimal, rounded, type Decimal } from '../../common/money.ts';
import { refuse } from '../../common/refusal.ts';
import { read } from '../../records/read.ts';
import { CellReader } from '../cells.ts';
import { inColumn, refuseCell } from '../findings.ts';
import { typedMeaning } from '../layout/pay-headings.ts';
import { IGNORE } from '../layout/person-headings.ts';
import { cellOf, type Column, type Row } from '../layout/table.ts';
import * as messages from '../messages.ts';
import * as notices from '../notices.ts';
import type { Reading } from '../reading.ts';
import { LINE_SHEET } from '../sheets.ts';
import type { Tally } from '../totals.ts';
import { codeOf, isNothing, lineTypeOf } from '../words.ts';
import { holdsHours, type Figure, type FigureReader } from './row-figures.ts';
import { rowHours } from './row-hours.ts';

const DETAILS = ['department', 'shift', 'job', 'code', 'description', 'account', 'taxable'] as const;
type Details = Pick<PayLine, (typeof DETAILS)[number]>;

export interface Entry {
  readonly row: Row;
  /** Where its figure is. */
  readonly column: Column | undefined;
  readonly employee: Employee;
  readonly type: LineType;
  /** The row itself names the type, so it is never changed or left out. */
  readonly isNamed: boolean;
  readonly seconds?: Decimal;
  readonly rate?: Decimal;
  readonly amount?: Decimal;
  readonly details: Details;
  readonly date?: CalendarDate;
  /** Entries with no date are in one week if this is the same. It is absent if the sheet does not tell. */
  readonly week?: string;
}

const HOURS_A_DAY = decimal(8);
const NO_DETAILS: Details = {};
/** The codes of ADP's pairs of columns. */
const LETTERS: Readonly<Partial<Record<string, LineType>>> = { V: 'vacation', H: 'holiday', S: 'sick' };

/** The rate of overtime or premium hours, where a sheet gives only the regular rate. */
export const rateFor = (type: LineType, regular: Decimal | undefined): Decimal | undefined =>
  regular && (type === 'overtime' || type === 'premium') ? rounded(regular.times(MULTIPLES[type]), 3) : regular;

export class EntryReader {
  private readonly cells: CellReader;
  private readonly detailColumns: readonly Column[];

  constructor(
    private readonly reading: Reading,
    private readonly figures: FigureReader,
  ) {
    this.cells = new CellReader(LINE_SHEET, reading.master, figures.mark);
    this.detailColumns = DETAILS.flatMap((name) => reading.all(name));
  }

  /** The mapping says that rows of this type are to be left out. */
  isIgnored(row: Row): boolean {
    return this.reading.word(cellOf(row, this.reading.one('type'))) === IGNORE;
  }

  /** The type in the row's own cell, or the one for all. */
  typeOf(row: Row): LineType | undefined {
    const column = this.reading.one('type');
    const cell = cellOf(row, column) || this.reading.mapping.all?.type;
    if (cell) return this.typeNamed(cell, column);
    return column?.first && !this.reading.one('regular') ? refuseCell(column, messages.noType()) : undefined;
  }

  /** `aside` is the type of its plain hours, if a title or a column that is left out has given one. */
  entriesOf(
    row: Row,
    employee: Employee,
    figures: readonly Figure[],
    aside?: LineType,
  ): { entries: Entry[]; hours: Tally } {
    const { reading } = this;
    const { calendar, clock } = this.figures;
    const dateText = cellOf(row, reading.one('date')) || clock.dateIn(row);
    const isADay = dateText !== undefined && !reading.one('day');
    const standardHours = isADay ? HOURS_A_DAY : PERIODS[employee.frequency].standardHours;
    const { untyped, all } = rowHours(reading, { row, figures, standardHours, clocked: () => clock.worked(row) });
    const details = this.detailsOf(row);
    const rate = this.rateIn(row, 'rate');
    // A rate that is only the employee's own, shown for the reader, leaves the employee's own overtime rate in force.
    const otherRate = rate && !(employee.rate && rate.equals(employee.rate)) ? rate : undefined;
    const entry = (type: LineType, column: Column | undefined, more: Partial<Entry>): Entry => {
      const label = cellOf(row, reading.one('week')) || (isADay ? '' : (dateText ?? ''));
      const weekInRow = column && calendar.weekOf(column);
      const tellsWeek = label !== '' || (weekInRow !== undefined && calendar.weeksInARow > 1);
      const date = (column && calendar.dateOf(column)) ?? (isADay ? calendar.dateIn(dateText) : undefined);
      const week = tellsWeek ? `${label} ${weekInRow ?? 0}` : undefined;
      const { isNamed = false, seconds, amount } = more;
      return {
        row,
        column,
        employee,
        type,
        isNamed,
        seconds,
        rate: more.rate,
        amount,
        details: more.details ?? details,
        date,
        week,
      };
    };
    const priced = (type: LineType, column: Column, seconds: Decimal | undefined, amount?: Decimal): Entry => {
      const own = type === 'overtime' || type === 'premium' ? this.rateIn(row, `${type}-rate`) : undefined;
      const ownColumn = reading.one(`${type}-rate`);
      if (ownColumn && own?.lte(MULTIPLES.premium) && own.lt(rate ?? employee.rate ?? own))
        refuseCell(ownColumn, messages.rateOrMultiple(ownColumn.name));
      if (otherRate && seconds) reading.findings.noticeRow(notices.otherRate, row.number);
      return entry(type, column, { seconds, amount, rate: seconds && (own ?? rateFor(type, otherRate)) });
    };

    const amount = figures.find(({ column }) => column.meaning === 'amount');
    const entries: Entry[] = [];
    if (untyped.length > 0 || amount) {
      const type = this.typeOf(row);
      if (amount && untyped.length !== 1 && (!type || untyped.length > 1))
        refuseCell(amount.column, messages.amountOfWhat(amount.column.name));
      for (const { column, value } of untyped.length > 0 ? untyped : [{ column: amount?.column, value: undefined }]) {
        if (type) entries.push(entry(type, column, { isNamed: true, seconds: value, rate, amount: amount?.value }));
        else if (column) entries.push(priced(aside ?? 'regular', column, value, amount?.value));
      }
    }
    for (const { column, value } of figures.filter((figure) => !figure.value.isZero())) {
      const { type, code } = typedMeaning(column.meaning) ?? this.pairedWith(column, row) ?? {};
      if (!type) continue;
      if (holdsHours(column)) entries.push(priced(type, column, value));
      else {
        // Regular pay beside regular hours is what those hours come to.
        const at = entries.findIndex(
          (each) => each.type === type && each.seconds && !each.amount && PAID_BY_THE_HOUR.includes(type),
        );
        const hours = entries[at];
        if (hours) entries[at] = { ...hours, amount: value };
        else entries.push(entry(type, column, { amount: value, details: code ? { ...details, code } : details }));
      }
    }
    return { entries, hours: all };
  }

  private typeNamed(cell: string, column: Column | undefined): LineType {
    const word = this.reading.word(cell);
    const type = payLine.members.type.parse(word.replace(/^'|(?<=^\d+)\.0+$/, ''), 'job') ?? lineTypeOf(word);
    return type ?? refuseCell(column, messages.unknownType(cell));
  }

  /** The type of a figure whose code is in the nearest such column to its left. */
  private pairedWith(column: Column, row: Row): { type: LineType; code?: string } | undefined {
    if (column.meaning !== 'other-hours' && column.meaning !== 'other-amount') return undefined;
    const codes = this.reading.all('other-type').findLast(({ index }) => index < column.index);
    const cell = cellOf(row, codes) || refuseCell(codes ?? column, messages.noType());
    const word = this.reading.word(cell);
    const onFile = holdsHours(column) ? undefined : find(this.reading.master.deductions ?? [], word.toUpperCase());
    if (onFile) return { type: onFile.kind, code: onFile.code };
    const isDeduction = /ded/i.test(codes?.text ?? '');
    // Another service's 1 or 2 is not our line type 1 or 2.
    if (isDeduction || (word === cell && /^\d+$/.test(cell))) refuseCell(codes, messages.unknownType(cell));
    return { type: LETTERS[word.toUpperCase()] ?? this.typeNamed(cell, codes) };
  }

  private rateIn(row: Row, meaning: string): Decimal | undefined {
    const column = this.reading.one(meaning);
    const cell = cellOf(row, column).replace(/ ?(\/|per) ?h(ou)?r?$|^H /i, '');
    if (!column || isNothing(cell)) return undefined;
    return inColumn(column, () => read(payLine.members.rate, this.cells.read(['rate'], cell)));
  }

  private detailsOf(row: Row): Details {
    let details = NO_DETAILS;
    for (const column of this.detailColumns) {
      const name = column.meaning as keyof Details;
      const cell = this.reading.word(cellOf(row, column));
      if (cell === '' || (cell === '-' && name !== 'description')) continue;
      const value = inColumn(column, () => {
        if (name === 'shift' && /\p{L}/u.test(cell) && !codeOf(name, cell)) return this.namedShift(cell);
        const plain = this.cells.read([name], cell);
        if (name === 'department' && payLine.members.department.parse(String(plain), 'job') === undefined)
          refuse(messages.unknownDepartment(cell, column.name));
        return read<unknown>(payLine.members[name], plain);
      });
      details = { ...details, [name]: value };
    }
    return details;
  }

  /** "Night" could be the second shift or the third. That matters only if they are paid differently. */
  private namedShift(cell: string): undefined {
    const extras = Object.values(this.reading.master.company?.shiftDifferential ?? {});
    return extras.every((extra) => extra.isZero()) ? undefined : refuse(messages.unknownShift(cell));
  }
}
