// What the auditor supplies is held as true: the paper is set against it, and nothing in it is fitted.
import { NO_BALANCES, NO_TAX_BALANCES } from '../../apps/payroll/model/balances.ts';
import type { Employee } from '../../apps/payroll/model/employee.ts';
import { yearOf } from '../../common/dates.ts';
import { groupBy, revised } from '../../common/lists.ts';
import type { PaperRegister } from '../paper.ts';
import type { Period } from './draft.ts';
import type { Notes } from './notes.ts';
import type { Known } from './rebuilt.ts';

const withoutBalances = (employee: Employee): Employee =>
  revised(employee, {
    ytd: NO_BALANCES,
    qtd: NO_BALANCES,
    yearSums: [],
    taxes: employee.taxes.map((own) => revised(own, { ytd: NO_TAX_BALANCES, qtd: NO_TAX_BALANCES })),
  });

/** Balances that are of another year, or that already hold these registers, would count against the limits wrongly. */
export function suppliedFor(
  known: Known | undefined,
  registers: readonly PaperRegister[],
  notes: Notes,
): Known | undefined {
  if (!known) return undefined;
  const { nextBatch, openQuarter } = known.master.company;
  const isLater = registers.some(({ batch = nextBatch }) => batch < nextBatch);
  const isOtherYear =
    openQuarter !== undefined &&
    registers.every(({ checkDate = openQuarter }) => yearOf(checkDate) !== yearOf(openQuarter));
  if (known.master.employees.length === 0 || (!isLater && !isOtherYear)) return known;
  notes.remark(
    `The supplied files stand at batch ${nextBatch}, which is not where the registers begin. Their balances for the year are left out.`,
  );
  return { ...known, master: { ...known.master, employees: known.master.employees.map(withoutBalances) } };
}

/** The supplied lines are those of the open batch, or of the only register. They take the place of the paper's. */
export function useSuppliedLines(
  period: Period,
  periods: readonly Period[],
  { master, lines }: Known,
  notes: Notes,
): void {
  const printed = periods.filter(({ isStandIn }) => !isStandIn);
  if (period.isStandIn || (period.batch !== master.company.nextBatch && printed.length > 1)) return;
  const byEmployee = groupBy(lines, ({ employee }) => employee);
  for (const { regular, employee } of period.paydays) {
    const own = byEmployee.get(employee.number);
    if (!regular || !own) continue;
    // The job numbers them afresh if these numbers clash with the paper's.
    regular.lines = own.map((line) =>
      line.type === 'deduction' || line.type === 'advance-repayment' ? revised(line, { line: undefined }) : line,
    );
    const { earnings, rows } = regular;
    for (const { paper } of earnings) notes.confirmable([paper.hours, paper.rate, paper.amount]);
    for (const { sources } of rows) notes.confirmable(sources);
  }
}
