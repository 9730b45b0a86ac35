// From registers to periods and paydays: who each check belongs to, and what each reversal undoes.
import { company as companyRecord } from '../../apps/payroll/model/company.ts';
import { employee as employeeRecord } from '../../apps/payroll/model/employee.ts';
import { registerRequest } from '../../apps/payroll/model/batch.ts';
import * as field from '../../apps/payroll/model/fields.ts';
import { find } from '../../apps/payroll/model/master.ts';
import { gathered, groupBy, revised, sortBy } from '../../common/lists.ts';
import { zeroFilled } from '../../common/text.ts';
import type { PaperCheck, PaperRegister } from '../paper.ts';
import { BLANK_COMPANY, BLANK_EMPLOYEE, NO_DEPARTMENT } from './blanks.ts';
import { inOrder } from './calendar.ts';
import type { Career, Dated, Payday, Period, Slip } from './draft.ts';
import { keyable, keyableName } from './keyable.ts';
import type { Notes } from './notes.ts';
import type { Known } from './rebuilt.ts';
import { withOriginals, type Register } from './reversals.ts';
import { commonest } from './search.ts';
import { slipOf } from './slips.ts';
import { codesOn } from './spellings.ts';

const HIGHEST_EMPLOYEE = 99_999;

/** Gives each check its employee's number. One that has none, or another's, is known by its name or gets a spare. */
function employeeNumbers(
  checks: readonly PaperCheck[],
  notes: Notes,
): (check: PaperCheck, paid: Set<number>) => number {
  const printed = ({ employee }: PaperCheck): number | undefined => keyable(field.employeeNumber, employee);
  const used = new Set(checks.map(printed));
  const byName = new Map<string | undefined, number | undefined>();
  for (const [name, own] of groupBy(checks.filter(printed), (check) => check.name))
    if (name) byName.set(name, commonest(own.map(printed)));
  let spare = HIGHEST_EMPLOYEE;
  return (check, paid) => {
    const isFree = (number: number | undefined): boolean =>
      number !== undefined && !(check.kind === 'regular' && paid.has(number));
    let number = [printed(check), byName.get(check.name)].find(isFree);
    if (number === undefined) {
      while (used.has(spare)) spare--;
      used.add((number = spare));
      if (check.name && !byName.has(check.name)) byName.set(check.name, number);
      notes.remark(
        `${check.name ?? 'A check with no name'} has no employee number of its own, and is given ${number}.`,
      );
    }
    if (check.kind === 'regular') paid.add(number);
    return number;
  };
}

function registersOf(dated: readonly Dated[], notes: Notes): Register[] {
  const checks = gathered(dated, ({ paper }) => paper.checks);
  const numberOf = employeeNumbers(checks, notes);
  const codeOf = codesOn(checks, notes);
  return dated.map((each) => {
    const paid = new Set<number>();
    const slips = each.paper.checks.map((check) =>
      slipOf(check, numberOf(check, paid), homeOf(check) ?? NO_DEPARTMENT, codeOf),
    );
    return { dated: each, slips };
  });
}

const homeOf = ({ home, earnings }: PaperCheck): string | undefined =>
  keyable(field.departmentCode, home) ?? keyable(field.departmentCode, earnings[0]?.department);

/** No SSN begins with 000. */
const placeholderSsn = (number: number): string => zeroFilled(number, 9).replace(/^(...)(..)/, '$1-$2-');

function paydayOf(period: Period, own: readonly Slip[], before: Payday | undefined, known: Known | undefined): Payday {
  const slips = sortBy(own, ({ kind }) => Number(kind === 'regular'));
  const { employee: number, paper, kind } = slips.at(-1) as Slip;
  const supplied = known && find(known.master.employees, number);
  const last = before?.employee ?? BLANK_EMPLOYEE;
  const employee =
    supplied ??
    revised(BLANK_EMPLOYEE, {
      number,
      name: keyableName(employeeRecord.members.name, paper.name) ?? last.name,
      ssn: placeholderSsn(number),
      department: homeOf(paper) ?? last.department,
    });
  const untaxed = employee.deductions.filter(({ taxable }) => !taxable).map(({ code }) => code);
  const regular = kind === 'regular' ? slips.at(-1) : undefined;
  return {
    period,
    slips,
    regular,
    isSupplied: Boolean(supplied),
    employee,
    untaxed,
    wagesSoFar: new Map(),
    opening: new Map(),
  };
}

export function periodsOf(
  papers: readonly PaperRegister[],
  known: Known | undefined,
  notes: Notes,
): { periods: Period[]; careers: Career[] } {
  const registers = withOriginals(registersOf(inOrder(papers, notes), notes), notes);
  const base = known?.master.company ?? BLANK_COMPANY;
  const nameOn = ({ dated }: Register): string | undefined =>
    keyableName(companyRecord.members.name, dated.paper.company);
  let name = registers.map(nameOn).find(Boolean) ?? base.name;
  const careers = new Map<number, [Payday, ...Payday[]]>();

  const periods = registers.map((register) => {
    const { dated, slips } = register;
    name = nameOn(register) ?? name;
    const cycles = slips.flatMap(({ paper }) => keyable(registerRequest.members.cycle, paper.cycle) ?? []);
    const company = revised(base, { name });
    const period: Period = { ...dated, cycle: commonest(cycles) ?? 1, paydays: [], company, levies: new Map() };
    for (const [number, own] of sortBy(
      groupBy(slips, ({ employee }) => employee),
      ([key]) => key,
    )) {
      const career = careers.get(number);
      const payday = paydayOf(period, own, career?.at(-1), known);
      period.paydays.push(payday);
      if (career) career.push(payday);
      else careers.set(number, [payday]);
    }
    return period;
  });
  return { periods, careers: sortBy(careers.values(), ([first]) => first.employee.number) };
}
