// What a sheet says that its hours come to: a column of gross pay, a rate in a title, pay at the foot. All are checked.
import { calculateEarnings } from '../../apps/payroll/calc/earnings.ts';
import type { Employee } from '../../apps/payroll/model/employee.ts';
import type { BatchLine } from '../../apps/payroll/model/line.ts';
import type { MasterFiles } from '../../apps/payroll/model/master.ts';
import { groupBy } from '../../common/lists.ts';
import { ZERO, add, cents, decimal, fixed, sumOf, type Decimal } from '../../common/money.ts';
import { payMeaning } from '../layout/pay-headings.ts';
import type { Column, Row } from '../layout/table.ts';
import { baseName } from '../mapping.ts';
import * as messages from '../messages.ts';
import * as notices from '../notices.ts';
import type { Reading } from '../reading.ts';
import { NO_TALLY, agree, plus, type Tally } from '../totals.ts';

const CENT = decimal('0.01');

interface Gross {
  readonly row: Row;
  readonly column: Column;
  readonly amount: Decimal;
  readonly rows: number;
}

interface Foot {
  readonly row: Row;
  readonly amount: Decimal;
  /** Whose row is the last above it, and how many employees the sheet has had by then. */
  readonly last: Employee | undefined;
  readonly reach: number;
}

/** Hours that were rounded may be a hundredth out. */
function payFor(company: MasterFiles['company'], employee: Employee, lines: readonly BatchLine[]): [Tally, Tally] {
  const earnings = calculateEarnings(company, employee, lines, employee.payType !== 'H');
  const slack = sumOf(earnings, ({ hours, rate }) => (hours.times(20).isInteger() ? ZERO : rate.times(CENT)));
  const withoutTips = sumOf(earnings, ({ type, amount }) => (type === 'tips' ? ZERO : amount));
  return [
    { value: withoutTips, slack },
    { value: sumOf(earnings, ({ amount }) => amount), slack },
  ];
}

export class StatedPay {
  private readonly gross = new Map<Employee, Gross>();
  private readonly feet: Foot[] = [];
  private readonly rates: { row: number; rate: Decimal }[] = [];
  private readonly employees = new Set<Employee>();
  private last?: Employee;

  constructor(private readonly reading: Reading) {}

  /** `gross` is the row's own, if it has one. */
  takeRow(row: Row, employee: Employee, gross?: { column: Column; value: Decimal }): void {
    this.employees.add((this.last = employee));
    if (!gross) return;
    const { amount = ZERO, rows = 0 } = this.gross.get(employee) ?? {};
    this.gross.set(employee, { row, column: gross.column, amount: add(amount, gross.value), rows: rows + 1 });
  }

  takeFoot(row: Row, amount: Decimal): void {
    if (!amount.isZero()) this.feet.push({ row, amount, last: this.last, reach: this.employees.size });
  }

  takeRate(row: number, cell: string): void {
    const figure = /^\$? ?(\d+([.,]\d+)?)( ?(\/|per) ?h(ou)?r)?$/i.exec(cell)?.[1];
    const rate = decimal(figure?.replace(',', '.') ?? 0);
    if (!rate.isZero()) this.rates.push({ row, rate });
  }

  /** "Hourly rate: 9.00", in one cell or two. */
  takeTitle(row: number, texts: readonly string[]): void {
    const cells = texts.flatMap((cell) => cell.split(/(?<=:) */)).filter(Boolean);
    for (const [index, cell] of cells.entries())
      if (payMeaning(cell) === 'rate') this.takeRate(row, cells[index + 1] ?? '');
  }

  check(lines: readonly BatchLine[], { company }: MasterFiles): void {
    const { findings } = this.reading;
    const file = baseName(findings.file);
    const paidRates = [...this.employees, ...lines].map(({ rate }) => rate);
    const isHourly = [...this.employees].some(({ payType }) => payType === 'H');
    for (const { row, rate } of isHourly ? this.rates : [])
      if (!paidRates.some((paid) => paid?.equals(rate)))
        findings.problem(messages.rateDiffers(rate.toFixed(), file, row), { row });

    if (this.gross.size === 0 && this.feet.length === 0) return;
    const byEmployee = groupBy(lines, (line) => line.employee);
    const pay = new Map(
      [...this.employees].map((each) => [each, payFor(company, each, byEmployee.get(each.number) ?? [])]),
    );
    for (const [employee, { row, column, amount, rows }] of this.gross) {
      const ways = pay.get(employee) ?? [NO_TALLY];
      // Each of its rows may be a cent out.
      if (ways.some((paid) => agree(paid, { value: amount, slack: CENT.times(rows) }))) continue;
      const reason = messages.grossDiffers(employee.name, fixed(cents(amount)), fixed(ways[0].value), column.name);
      findings.cellProblem(reason, row, column);
    }
    this.checkFeet(new Map([...pay].map(([employee, [withoutTips]]) => [employee, withoutTips])), file);
  }

  /** A foot is of one employee, of those since the last foot, or of all. Several may be one employee's weeks. */
  private checkFeet(pay: ReadonlyMap<Employee, Tally>, file: string): void {
    const { findings } = this.reading;
    const inOrder = [...pay.values()];
    const everybody = inOrder.reduce(plus, NO_TALLY);
    let start = 0;
    for (const [last, feet] of groupBy(this.feet, (foot) => foot.last)) {
      const { row, reach } = feet.at(-1) as Foot;
      const group = last ? inOrder.slice(start, reach).reduce(plus, NO_TALLY) : everybody;
      const isPaid = (value: Decimal): boolean =>
        [group, everybody, (last && pay.get(last)) ?? group].some((paid) =>
          agree(paid, { value, slack: CENT.times(feet.length) }),
        );
      const together = sumOf(feet, ({ amount }) => amount);
      const unmatched = isPaid(together) ? [] : feet.filter(({ amount }) => !isPaid(amount));
      if (unmatched.length < feet.length)
        for (const foot of unmatched) findings.noticeRow(notices.notChecked, foot.row.number);
      else {
        const reason = messages.payDiffers(fixed(cents(together)), fixed(group.value), file, row.number);
        findings.problem(reason, { row: row.number });
      }
      start = reach;
    }
  }
}
