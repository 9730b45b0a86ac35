// What must hold between fields and between records, beyond what each field checks for itself.
import { refuse, within } from '../../../common/refusal.ts';
import * as messages from '../messages/master.ts';
import type { Employee } from './employee.ts';
import { find, onFile, type MasterFiles } from './master.ts';
import { FICA_CODE, FIT_CODE, STATE_AND_LOCAL, tableFor, type Tax, type TaxTable } from './tax.ts';

export function checkNoneTwice(noun: string, keys: readonly (string | number)[], field: string): void {
  const seen = new Set<string | number>();
  keys.forEach((key, index) => {
    if (seen.has(key)) refuse(messages.listedTwice(noun, key), index, field);
    seen.add(key);
  });
}

function checkTable(tax: Tax, table: TaxTable, index: number): void {
  const { frequency, marital, factor, standardDeduction, brackets } = table;
  if (tax.tables.findIndex((other) => other.frequency === frequency && other.marital === marital) < index) {
    refuse(messages.secondTable(), 'frequency');
  }
  if (marital === (tax.kind === 'eic' ? 'M' : 'B')) {
    refuse(messages.wrongTableStatus(tax.kind === 'eic' ? 'S or B' : 'S or M'), 'marital');
  }
  if (factor && (!frequency || factor.isZero())) refuse(messages.badFactor(), 'factor');
  if (standardDeduction?.max && standardDeduction.min?.greaterThan(standardDeduction.max)) {
    refuse(messages.leastAboveMost(), 'standardDeduction', 'min');
  }
  if (brackets.length === 0) refuse(messages.noBrackets(), 'brackets');
  brackets.forEach(({ over }, place) => {
    if (brackets[place - 1]?.over.greaterThanOrEqualTo(over)) refuse(messages.bracketsOutOfOrder(), 'brackets', place);
  });
}

export function checkTax({ taxes }: MasterFiles, tax: Tax): void {
  if (tax.code === FICA_CODE) refuse(messages.reservedTaxCode(), 'code');
  if ((tax.code === FIT_CODE) !== (tax.kind === 'federal')) refuse(messages.reservedTaxCode(), 'kind');
  if (tax.kind === 'eic' && taxes.some((other) => other.kind === 'eic' && other.code !== tax.code)) {
    refuse(messages.secondEicTax(), 'kind');
  }
  if (tax.unemployment && tax.kind !== 'state') refuse(messages.onlyStatesHaveSui(), 'unemployment');
  tax.tables.forEach((table, index) => within(['tables', index], () => checkTable(tax, table, index)));
}

function checkFit(tax: Tax, { number, frequency }: Employee, status: string, field: string): void {
  if (tax.percent === undefined && !tableFor(tax, frequency, status)) {
    refuse(messages.noTableFits(tax.code, number, frequency, status), field);
  }
}

function checkTaxes({ company, taxes }: MasterFiles, employee: Employee): void {
  const { number } = employee;
  if (employee.withholdFit && !employee.contractor) {
    const federal = find(taxes, FIT_CODE) ?? refuse(messages.noFederalTax(number), 'withholdFit');
    checkFit(federal, employee, employee.marital, 'frequency');
  }
  if (employee.withholdFica && !employee.contractor && !company.fica) refuse(messages.noFica(number), 'withholdFica');
  if (employee.eic) {
    const eic = taxes.find((tax) => tax.kind === 'eic') ?? refuse(messages.noEicTax(number), 'eic');
    checkFit(eic, employee, employee.eic, 'eic');
  }
  within(['taxes'], () => {
    checkNoneTwice(
      'Tax',
      employee.taxes.map(({ code }) => code),
      'code',
    );
    employee.taxes.forEach((own, index) =>
      within([index], () => {
        const tax = onFile('Tax', taxes, own.code, 'code');
        if (!STATE_AND_LOCAL.includes(tax.kind)) refuse(messages.notStateOrLocal(tax.code), 'code');
        if (own.percent === undefined && !own.stopped) checkFit(tax, employee, own.marital ?? employee.marital, 'code');
      }),
    );
  });
}

export function checkEmployee(master: MasterFiles, employee: Employee): void {
  onFile('Department', master.departments, employee.department, 'department');
  if (employee.payType === 'H' && !employee.rate) refuse(messages.needsRate(), 'rate');
  if (employee.payType !== 'H' && !employee.salary) refuse(messages.needsSalary(), 'salary');
  if (employee.terminated && employee.hired && employee.terminated < employee.hired) {
    refuse(messages.terminatedBeforeHired(), 'terminated');
  }
  if (employee.deposit && !master.company.bank) refuse(messages.noBank(employee.number), 'deposit');
  checkTaxes(master, employee);
  within(['deductions'], () => {
    checkNoneTwice(
      'Code',
      employee.deductions.map(({ code }) => code),
      'code',
    );
    employee.deductions.forEach(({ code }, index) => onFile('Code', master.deductions, code, index, 'code'));
  });
}
