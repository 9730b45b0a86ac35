import { revised } from '../../../common/lists.ts';
import { refuse } from '../../../common/refusal.ts';
import * as messages from '../messages/batch.ts';
import type { Employee } from './employee.ts';
import { PAID_BY_THE_HOUR, type BatchLine, type LineType, type PayLine } from './line.ts';
import { employeeOnFile, onFile, type MasterFiles } from './master.ts';

const BARRED: Readonly<Record<Employee['payType'], { name: string; types: readonly LineType[] }>> = {
  H: { name: 'hourly', types: ['salary'] },
  S: { name: 'salaried', types: ['regular', 'overtime', 'premium'] },
  N: { name: 'salaried nonexempt', types: ['regular'] },
};

const WITH_OWN_ACCOUNT: readonly LineType[] = [
  'taxable-adjustment',
  'nontaxable-adjustment',
  'advance',
  'advance-repayment',
];

/** These cost the company nothing, so no job can bear them. */
const NO_COST: readonly LineType[] = ['tips', 'deduction', 'advance', 'advance-repayment'];

function checkFigures({ type, hours, rate, amount }: PayLine): void {
  if (PAID_BY_THE_HOUR.includes(type)) {
    if (!hours && !amount) refuse(messages.needsHours(type), 'hours');
    return;
  }
  if (hours && !hours.isZero()) refuse(messages.takesNo(`${type} line`, 'hours'), 'hours');
  if (rate && !rate.isZero()) refuse(messages.takesNo(`${type} line`, 'rate'), 'rate');
  if (!amount) refuse(messages.needsAmount(type), 'amount');
}

function checkCode(master: MasterFiles, { type, code, description, account, taxable }: PayLine): void {
  const isSpecialDeduction = type === 'deduction' && code === undefined && description !== undefined;
  if (isSpecialDeduction) return;
  const what = code === undefined ? `${type} line` : `${type} line with a code`;
  if (type === 'deduction' || type === 'benefit') {
    const { kind } = onFile('Code', master.deductions, code ?? refuse(messages.needsCode(type), 'code'), 'code');
    if (kind !== type) refuse(messages.wrongKindOfCode(code ?? '', kind), 'code');
  } else if (code !== undefined) refuse(messages.takesNo(`${type} line`, 'code'), 'code');
  if (taxable !== undefined) refuse(messages.takesNo(what, 'taxable mark'), 'taxable');
  if (account !== undefined && !WITH_OWN_ACCOUNT.includes(type)) refuse(messages.takesNo(what, 'account'), 'account');
}

/** Checks a line against the master files, and fills in what it leaves to them. */
export function completeLine(master: MasterFiles, keyed: PayLine, line: number): BatchLine {
  const employee = employeeOnFile(master, keyed.employee);
  const { name, types } = BARRED[employee.payType];
  if (types.includes(keyed.type)) refuse(messages.wrongLineType(keyed.type, employee.number, name), 'type');
  checkFigures(keyed);
  const { department = employee.department, shift = employee.shift } = keyed;
  onFile('Department', master.departments, department, 'department');
  checkCode(master, keyed);
  if (keyed.job !== undefined && !master.company.jobCosting) refuse(messages.jobCostingOff(), 'job');
  if (keyed.job !== undefined && NO_COST.includes(keyed.type))
    refuse(messages.takesNo(`${keyed.type} line`, 'job'), 'job');
  return revised(keyed, { line, department, shift });
}
