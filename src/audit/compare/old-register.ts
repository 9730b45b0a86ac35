// An old register says how it was asked for, so that it can be asked for again.
import type { Employee } from '../../apps/payroll/model/employee.ts';
import { FREQUENCIES } from '../../apps/payroll/model/fields.ts';
import { find } from '../../apps/payroll/model/master.ts';
import { dateFromKeyed, timeFromKeyed } from '../../common/dates.ts';
import type { PrintedLine } from '../lines/read.ts';

export interface RegisterAnswers {
  readonly at?: string;
  readonly periodEnding?: string;
  readonly checkDate?: string;
  readonly cycle?: string;
  readonly firstCheck?: string;
  readonly frequencies?: string;
}

/** Whatever can be made out. The frequencies are those of the employees on it. */
export function answersFrom(lines: readonly PrintedLine[], employees: readonly Employee[]): RegisterAnswers {
  const text = lines.map((line) => line.text).join('\n');
  const dateAfter = (label: string): string | undefined =>
    dateFromKeyed(new RegExp(`${label}\\s+([\\d/]+)`, 'i').exec(text)?.[1] ?? '');
  const [date, time] = [dateAfter(':\\d\\d\\s+Date'), timeFromKeyed(/Time\s+([\d:]+)/i.exec(text)?.[1] ?? '')];
  const paid = [...text.matchAll(/^ *(\d{1,5}) +\D[^\n]{0,30}? ([1-5]) +\S{1,4} +(\d{1,6}) /gm)];
  const frequencies = new Set(paid.map(([, number]) => find(employees, Number(number))?.frequency));
  return {
    at: date && time && `${date}T${time}`,
    periodEnding: dateAfter('Period\\s+ending'),
    checkDate: dateAfter('Check\\s+date'),
    cycle: paid[0]?.[2],
    firstCheck: paid[0]?.[3],
    frequencies: FREQUENCIES.filter((frequency) => frequencies.has(frequency)).join(' '),
  };
}
