// What an employee list says in its own way, or leaves unsaid: names in parts, yearly salaries, one value for all.
import { PERIODS } from '../apps/payroll/calc/periods.ts';
import { employee, type Employee } from '../apps/payroll/model/employee.ts';
import { find } from '../apps/payroll/model/master.ts';
import { cents, decimal, fixed } from '../common/money.ts';
import { refuse, within, type Path } from '../common/refusal.ts';
import { listed } from '../common/text.ts';
import { fieldAt, setAt, valueAt } from '../records/paths.ts';
import { read } from '../records/read.ts';
import type { CellReader } from './cells.ts';
import { inColumn, refuseCell, someOf } from './findings.ts';
import { meaningNamed } from './layout/heading-row.ts';
import { cellOf, type Row } from './layout/table.ts';
import * as messages from './messages.ts';
import * as notices from './notices.ts';
import { EmployeeFinder } from './pay/names.ts';
import type { Reading } from './reading.ts';
import { EMPLOYEE_SHEET, columnPath } from './sheets.ts';
import { isNothing } from './words.ts';

type Input = Record<string, unknown>;

/** As the number for all, it gives each new employee the next one. */
const NEXT = 'next';
const TIMES_A_YEAR = { 'annual-salary': 1, 'monthly-salary': 12, 'weekly-salary': 52 } as const;
/** More than this for one pay period is more likely a year's salary. */
const LARGE_SALARY = 9000;
const HIGHEST_RATE = 100;

export class NewEmployees {
  private readonly finder: EmployeeFinder;
  private readonly forAll: { path: Path; value: unknown }[] = [];
  private readonly given = new Set<string>();
  private readonly lacking = new Set<string>();
  private lastNumber: number;

  constructor(
    private readonly reading: Reading,
    private readonly cells: CellReader,
  ) {
    const { master, mapping, findings } = reading;
    const { employees = [] } = master;
    this.finder = EmployeeFinder.of(master.employees);
    this.lastNumber = employees.at(-1)?.number ?? 0;
    for (const cell of reading.cellsIn(reading.all('number')))
      this.lastNumber = Math.max(this.lastNumber, Number(cell) || 0);
    // These two are for pay sheets.
    for (const [name, value] of Object.entries(mapping.all ?? {}).filter(([each]) => !/^(employee|type)$/.test(each))) {
      const path = columnPath(EMPLOYEE_SHEET, meaningNamed(EMPLOYEE_SHEET, name) ?? name);
      if (path && fieldAt(employee, path)) this.forAll.push({ path, value });
      else findings.problem(messages.notForAll(name));
    }
  }

  /** Fills in the row's input. False if it is a new employee's, and the sheet lacks a column that one needs. */
  complete(input: Input, row: Row): boolean {
    const parts = ['first-name', 'middle-name', 'last-name', 'name-suffix'].map((meaning) =>
      cellOf(row, this.reading.one(meaning)),
    );
    if (parts.some(Boolean)) input.name = parts.filter(Boolean).join(' ');
    const present = this.onFile(input);
    if (present && input.number === undefined) {
      input.number = present.number;
      // The name was only the way to find the employee.
      delete input.name;
    }
    if (!present) this.giveDefaults(input);
    this.settlePay(input, row, present);
    const lacking = present ? [] : this.needed().filter(([name]) => input[name] === undefined && !this.hasColumn(name));
    for (const pair of lacking) this.lacking.add(pair.join('='));
    return lacking.length === 0;
  }

  finish(): void {
    const { findings, table, columns } = this.reading;
    if (this.lacking.size > 0) findings.problem(messages.lacksColumns([...this.lacking]), { row: table.headingRow });
    if (this.given.size > 0) findings.notice(notices.givenToAll(listed([...this.given], 'and')));
    for (const column of this.reading.one('terminated') ? [] : columns) {
      const words =
        column.mapped === undefined && /status|active/i.test(column.text)
          ? [...column.words, ...this.reading.cellsIn([column])]
          : [];
      const isGone = (word: string): boolean =>
        /^(inactive|terminated|left|former|resigned|retired)$/i.test(word) ||
        (/^(is.?)?active/i.test(column.text) && /^(no?|false)$/i.test(word));
      const gone = new Set(words.filter(isGone));
      if (gone.size > 0) findings.notice(notices.notActive(column.name, listed([...gone], 'and')));
    }
  }

  /** Each with a value that shows how one is given for all. */
  private needed(): [string, string][] {
    const department = this.reading.master.departments?.[0]?.code ?? 'CODE';
    return Object.entries({
      number: NEXT,
      name: 'NAME',
      ssn: '000-00-0000',
      department,
      frequency: 'WK',
      payType: 'H',
      marital: 'S',
    });
  }

  private hasColumn(name: string): boolean {
    return (this.reading.one(name) ?? (name === 'name' ? this.reading.one('last-name') : undefined)) !== undefined;
  }

  /** A list with no numbers knows its employees by SSN, or else by name. */
  private onFile({ number, ssn, name }: Input): Employee | undefined {
    if (number !== undefined || this.reading.one('number'))
      return find(this.reading.master.employees ?? [], Number(number));
    const named = typeof name === 'string' ? this.finder.byName(name) : undefined;
    const exact = named?.isLoose === false ? named.employees : [];
    const [only, other] = ssn === undefined ? exact : this.finder.bySsn(read(employee.members.ssn, ssn));
    if (only && other) refuse(messages.severalFit(someOf([only, other].map((each) => String(each.number)))), 'name');
    if (only && typeof name === 'string' && !this.finder.couldBe(name, only))
      refuse(messages.contradicts(`${only.number} (${only.name})`, this.reading.one('ssn')?.name), 'name');
    return only;
  }

  private giveDefaults(input: Input): void {
    for (const { path, value } of this.forAll.filter((each) => valueAt(input, each.path) === undefined)) {
      setAt(
        input,
        path,
        path[0] === 'number' && value === NEXT
          ? ++this.lastNumber
          : within(path, () => this.cells.read(path, String(value))),
      );
      this.given.add(`${path.join('.')} ${String(value)}`);
    }
  }

  private settlePay(input: Input, row: Row, present: Employee | undefined): void {
    const { reading } = this;
    const { findings } = reading;
    const payType = (): Employee['payType'] | undefined =>
      input.payType === undefined ? present?.payType : read(employee.members.payType, input.payType);
    for (const meaning of [
      'rate-or-salary',
      'rate-or-annual-salary',
      'annual-salary',
      'monthly-salary',
      'weekly-salary',
    ] as const) {
      const column = reading.one(meaning);
      const cell = cellOf(row, column);
      if (!column || isNothing(cell)) continue;
      const isEither = meaning === 'rate-or-salary' || meaning === 'rate-or-annual-salary';
      const figure = inColumn(column, () => this.cells.read([isEither && payType() === 'H' ? 'rate' : 'salary'], cell));
      if (isEither && payType() === 'H') input.rate = figure;
      else if (meaning === 'rate-or-salary') input.salary = figure;
      else {
        const frequency = input.frequency ?? present?.frequency;
        if (!/^\d+(\.\d+)?$/.test(String(figure))) refuseCell(column, messages.notAnAmount());
        // With no frequency the row is refused for that.
        const periods =
          frequency === undefined ? undefined : PERIODS[read(employee.members.frequency, frequency)].perYear;
        input.salary = fixed(
          cents(
            decimal(String(figure))
              .times(isEither ? 1 : TIMES_A_YEAR[meaning])
              .dividedBy(periods ?? 1),
          ),
        );
        findings.noticeRow(notices.salaryDivided, row.number);
      }
    }
    const [hasRate, hasSalary] = [input.rate, input.salary].map((figure) => Number(figure) > 0);
    if (payType() === undefined && hasRate !== hasSalary) {
      input.payType = hasRate ? 'H' : 'S';
      findings.noticeRow(notices.payTypeAssumed, row.number);
    }
    const rates = reading.one('rate');
    if (rates && Number(input.rate) >= HIGHEST_RATE && payType() !== 'H')
      refuseCell(rates, messages.salaryAsRate(rates.name));
    if (reading.one('salary') && Number(input.salary) > LARGE_SALARY)
      findings.noticeRow(notices.largeSalary, row.number);
  }
}
