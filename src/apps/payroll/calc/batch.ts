// Who is paid, and in what order.
import type { CalendarDate } from '../../../common/dates.ts';
import { certain, groupBy } from '../../../common/lists.ts';
import type { Batch, RegisterOrder, SpecialCheck } from '../model/batch.ts';
import type { Check } from '../model/check.ts';
import type { Employee } from '../model/employee.ts';
import { employeeOnFile, type MasterFiles } from '../model/master.ts';
import { calculateCheck, type Paid } from './check.ts';
import { employmentIn } from './employment.ts';
import { reverseCheck } from './reversal.ts';

/** Fetches the posted check that a reversal names. */
export type PostedCheck = (number: number) => Check;

interface BatchOrder extends Pick<RegisterOrder, 'cycle' | 'frequencies' | 'withheld'> {
  /** Without it, the dates hired and terminated are not looked at. */
  readonly periodEnding?: CalendarDate;
  /** Whether an earlier check has counted this period's weeks and leave for the employee. */
  readonly isCounted?: (employee: number) => boolean;
}

function paySpecial(
  master: MasterFiles,
  employee: Employee,
  special: SpecialCheck,
  postedCheck: PostedCheck,
  periodEnding: CalendarDate | undefined,
): Paid {
  const { kind, check: number, date, lines } = special;
  if (kind === 'reversal') return reverseCheck(employee, postedCheck(certain(number, 'The number to reverse')));
  const keyedTaxes = new Map(special.taxes.map(({ code, amount }) => [code, amount]));
  return calculateCheck(master, employee, {
    kind,
    number,
    date,
    cycle: 0,
    lines,
    salaryIsDue: false,
    keyedTaxes,
    periodEnding,
  });
}

/** Special checks in the order keyed, then regular ones in employee order. Each sees the balances left by the last. */
export function calculateBatch(
  master: MasterFiles,
  { lines, specials }: Pick<Batch, 'lines' | 'specials'>,
  { cycle, frequencies, withheld: allWithheld = [], periodEnding, isCounted }: BatchOrder,
  postedCheck: PostedCheck,
): Check[] {
  const checks: Check[] = [];
  const moved = new Map<number, Employee>();
  for (const special of specials) {
    const before = moved.get(special.employee) ?? employeeOnFile(master, special.employee);
    const { check, employee } = paySpecial(master, before, special, postedCheck, periodEnding);
    checks.push(check);
    moved.set(employee.number, employee);
  }
  const linesByEmployee = groupBy(lines, (line) => line.employee);
  const withheldByEmployee = groupBy(allWithheld, (tax) => tax.employee);
  for (const onFile of master.employees) {
    const employee = moved.get(onFile.number) ?? onFile;
    const own = linesByEmployee.get(employee.number) ?? [];
    const salaryIsDue =
      employee.payType !== 'H' &&
      frequencies.includes(employee.frequency) &&
      (!periodEnding || employmentIn(employee, periodEnding) !== 'none');
    if (own.length === 0 && !salaryIsDue) continue;
    const keyed = withheldByEmployee.get(employee.number);
    const withheld = keyed && new Map(keyed.map(({ code, amount }) => [code, amount]));
    const withheldOnTips = keyed?.find(({ onTips }) => onTips)?.onTips;
    const order = {
      cycle,
      lines: own,
      salaryIsDue,
      withheld,
      withheldOnTips,
      periodEnding,
      isCounted: isCounted?.(employee.number),
    };
    checks.push(calculateCheck(master, employee, { kind: 'regular', ...order }).check);
  }
  return checks;
}
