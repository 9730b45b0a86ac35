// What an operator is handed for a pay run: time cards, a run sheet, and perhaps a memo.
import type { PayRun } from '../apps/payroll/model/batch.ts';
import type { PayLine } from '../apps/payroll/model/line.ts';
import { find, type MasterFiles } from '../apps/payroll/model/master.ts';
import type { CalendarDate } from '../common/dates.ts';
import { groupBy } from '../common/lists.ts';
import { sumOf, type Decimal } from '../common/money.ts';
import type { Stage } from './marking/books.ts';

export interface TimeCard {
  /** Hours come on a card, and amounts on a slip. */
  readonly kind: 'card' | 'slip';
  readonly number: number;
  readonly name: string;
  readonly department: string;
  readonly periodEnding?: CalendarDate;
  /** With a department or a shift only where it is not the employee's own. */
  readonly lines: readonly PayLine[];
}

export interface RunSheet {
  readonly program: string;
  readonly run: PayRun;
  /** The adding machine's totals of the cards. */
  readonly control: { readonly lines: number; readonly hours: Decimal; readonly amount: Decimal };
  /** Where the operator stops. */
  readonly reaches: Stage | 'posted';
  /** It says which keys to press, and what the pay should come to. */
  readonly isGuided?: boolean;
}

export interface Paperwork {
  readonly memo: readonly string[];
  readonly cards: readonly TimeCard[];
  readonly runSheets: readonly RunSheet[];
}

export function timeCards(master: MasterFiles, lines: readonly PayLine[], periodEnding?: CalendarDate): TimeCard[] {
  const ofKind = (kind: TimeCard['kind'], some: readonly PayLine[]): TimeCard[] =>
    [...groupBy(some, ({ employee }) => employee)].flatMap(([number, own]) => {
      const employee = find(master.employees, number);
      if (!employee) return [];
      const { name, department, shift } = employee;
      const written = own.map((line) => ({
        ...line,
        department: line.department === department ? undefined : line.department,
        shift: line.shift === shift ? undefined : line.shift,
      }));
      return { kind, number, name, department, periodEnding, lines: written };
    });
  return [
    ...ofKind(
      'card',
      lines.filter(({ amount }) => !amount),
    ),
    ...ofKind(
      'slip',
      lines.filter(({ amount }) => amount),
    ),
  ];
}

export const runSheet = (run: PayRun, lines: readonly PayLine[], program: string): RunSheet => ({
  program,
  run,
  control: {
    lines: lines.length,
    hours: sumOf(lines, ({ hours }) => hours),
    amount: sumOf(lines, ({ amount }) => amount),
  },
  reaches: 'posted',
});
