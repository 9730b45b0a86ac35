// A change to an employee, as a job or a spreadsheet gives it. A balance changes only where the input gives that balance.
import { within } from '../../../common/refusal.ts';
import { pick, type Field } from '../../../records/field.ts';
import { toJobData } from '../../../records/paths.ts';
import { isObject, read } from '../../../records/read.ts';
import { deferredIn, hasBodyBalances, withDeferredSum } from '../calc/year-figures.ts';
import * as messages from '../messages/books.ts';
import { yearSum } from '../model/balances.ts';
import { employee, employeeDeduction, employeeTax, type Employee } from '../model/employee.ts';
import type { Payroll } from './payroll.ts';

type Input = Record<string, unknown>;

/** A job's list is the whole list. A spreadsheet's row has only the items that change, and only their changed fields. */
export type Lists = 'whole' | 'changes';

const OWN_LISTS = {
  taxes: { item: employeeTax, keys: pick(employeeTax, 'code'), balances: ['ytd', 'qtd', 'excluded'] },
  deductions: { item: employeeDeduction, keys: pick(employeeDeduction, 'code'), balances: ['toDate'] },
  yearSums: { item: yearSum, keys: pick(yearSum, 'type', 'code'), balances: [] },
} as const;
type OwnList = keyof typeof OWN_LISTS;

/** `given` where it says something, and `kept` elsewhere. */
function laidOver(kept: unknown, given: unknown): unknown {
  if (given === undefined) return kept;
  if (Array.isArray(kept) && Array.isArray(given)) {
    return Array.from({ length: Math.max(kept.length, given.length) }, (_, place) =>
      laidOver(kept[place], given[place]),
    );
  }
  if (!isObject(kept) || !isObject(given)) return given;
  const names = new Set([...Object.keys(kept), ...Object.keys(given)]);
  return Object.fromEntries([...names].map((name) => [name, laidOver(kept[name], given[name])]));
}

/** The given items keep their places, so that a refusal's path still points into the input. */
function completedList(present: Employee, name: OwnList, given: readonly unknown[], lists: Lists): unknown[] {
  const { item, keys, balances } = OWN_LISTS[name];
  const keyOf = (data: Input): string =>
    Object.entries<Field>(keys)
      .map(([key, field]) => within([key], () => read(field, data[key])))
      .join();
  const onFile = present[name].map((own) => toJobData(item, own) as Input);
  const unnamed = new Map(onFile.map((data) => [keyOf(data), data]));
  const named = given.map((data, index) => {
    if (!isObject(data)) return data;
    const key = within([name, index], () => keyOf(data));
    const old = unnamed.get(key);
    unnamed.delete(key);
    if (!old) return data;
    return laidOver(lists === 'changes' ? old : Object.fromEntries(balances.map((each) => [each, old[each]])), data);
  });
  return lists === 'changes' ? [...named, ...unnamed.values()] : named;
}

/** The order of deductions decides which is taken when pay is short, so naming one must not move it. */
function inOrderOf<Own extends { code: string }>(present: readonly Own[], changed: readonly Own[]): Own[] {
  const placeOf = ({ code }: Own): number => {
    const place = present.findIndex((own) => own.code === code);
    return place < 0 ? present.length : place;
  };
  return changed.toSorted((a, b) => placeOf(a) - placeOf(b));
}

/** An export of format 1 has the year's pre-tax deductions only among its year sums. */
function readNewEmployee(input: Input): Employee {
  const added = read(employee, input);
  return input.excluded === undefined ? withDeferredSum(added, deferredIn(added)) : added;
}

export function readEmployee(present: Employee | undefined, input: Input, lists: Lists): Employee {
  if (!present) return readNewEmployee(input);
  const completed = { ...input };
  for (const name of ['taxes', 'deductions', 'yearSums'] as const) {
    const given = input[name];
    if (Array.isArray(given)) completed[name] = completedList(present, name, given, lists);
  }
  const changed = read(employee, completed, { present });
  // A new date hired, after the leaving that is on file, can only be a rehiring.
  const isRehired = input.terminated === undefined && (changed.hired ?? '') > (present.terminated ?? '9');
  return {
    ...changed,
    ...(isRehired && { terminated: undefined }),
    ...(lists === 'changes' && {
      taxes: inOrderOf(present.taxes, changed.taxes),
      deductions: inOrderOf(present.deductions, changed.deductions),
    }),
  };
}

/** A tax or a deduction that a whole list leaves out stays if it has a balance, and takes nothing more. */
export function withBalancesKept(payroll: Payroll, present: Employee, changed: Employee): Employee {
  const isIn = (own: readonly { code: string }[], code: string): boolean => own.some((each) => each.code === code);
  const taxes = present.taxes.filter((own) => !isIn(changed.taxes, own.code) && hasBodyBalances(own));
  const deductions = present.deductions.filter(
    ({ code, toDate }) => !isIn(changed.deductions, code) && !toDate.isZero(),
  );
  const running = [...taxes.filter(({ stopped }) => !stopped), ...deductions.filter(({ frequency }) => frequency > 0)];
  for (const { code } of running) payroll.notify(messages.keptStopped(present.number, code));
  return {
    ...changed,
    taxes: [...changed.taxes, ...taxes.map((own) => ({ ...own, stopped: true }))],
    deductions: [...changed.deductions, ...deductions.map((own) => ({ ...own, frequency: 0 }))],
  };
}
