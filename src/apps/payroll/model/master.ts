import { indexBy } from '../../../common/lists.ts';
import { refuse, type Path } from '../../../common/refusal.ts';
import * as messages from '../messages/master.ts';
import type { Deduction, Department, Job } from './codes.ts';
import type { Company } from './company.ts';
import type { Employee } from './employee.ts';
import type { Tax } from './tax.ts';

/** Employees are in number order. The other files keep the order in which the company defined them. */
export interface MasterFiles {
  readonly company: Company;
  readonly departments: readonly Department[];
  readonly deductions: readonly Deduction[];
  readonly taxes: readonly Tax[];
  readonly jobs: readonly Job[];
  readonly employees: readonly Employee[];
}

const indexes = new WeakMap<readonly unknown[], Map<string | number, unknown>>();

type Keyed = { readonly code: string } | { readonly number: number };
export const keyOf = (record: Keyed): string | number => ('code' in record ? record.code : record.number);

/** Files are never changed in place, so each is indexed once. */
export function find<Entry extends Keyed>(file: readonly Entry[], key: string | number | undefined): Entry | undefined {
  let index = indexes.get(file);
  if (!index) indexes.set(file, (index = indexBy(file, keyOf)));
  return key === undefined ? undefined : (index.get(key) as Entry | undefined);
}

/** Refuses, at `path`, a key that is not on file. */
export const onFile = <Entry extends Keyed>(
  noun: string,
  file: readonly Entry[],
  key: string | number,
  ...path: Path
): Entry => find(file, key) ?? refuse(messages.notOnFile(noun, key), ...path);

export const employeeOnFile = ({ employees }: MasterFiles, number: number): Employee =>
  onFile('Employee', employees, number, 'employee');

/** Those whose number or short name is `text`, or failing that whose short name begins with it. */
export function findEmployees({ employees }: MasterFiles, text: string): Employee[] {
  const byNumber = /^\d+$/.test(text) ? find(employees, Number(text)) : undefined;
  if (byNumber) return [byNumber];
  const wanted = text.toUpperCase();
  const begun = employees.filter(({ shortName }) => shortName?.toUpperCase().startsWith(wanted));
  const exact = begun.filter(({ shortName }) => shortName?.length === text.length);
  return exact.length > 0 ? exact : begun;
}
