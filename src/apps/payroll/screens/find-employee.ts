import { refuse } from '../../../common/refusal.ts';
import { text } from '../../../records/values.ts';
import * as messages from '../messages/master.ts';
import type { Employee } from '../model/employee.ts';
import { find, findEmployees, type MasterFiles } from '../model/master.ts';

export const employeeKey = text('Employee no. or short name', 10);
const MOST_LISTED = 8;

export function employeeByKey(master: MasterFiles, key: string): Employee {
  const [first, ...others] = findEmployees(master, key);
  if (!first) refuse(messages.noSuchEmployee(key));
  const numbers = [first, ...others]
    .slice(0, MOST_LISTED)
    .map(({ number, shortName = '' }) => `${number} ${shortName}`);
  return others.length === 0 ? first : refuse(messages.severalEmployees(key, numbers.join(', ')));
}

/** The employee whose number stands in a field, if it is one. */
export const employeeKeyed = ({ employees }: MasterFiles, keyed = ''): Employee | undefined =>
  /^ *\d+ *$/.test(keyed) ? find(employees, Number(keyed)) : undefined;
