// Records with nothing set, from which trials and placeholders are made.
import { company, type Company } from '../../apps/payroll/model/company.ts';
import { employee, employeeDeduction, employeeTax, type Employee } from '../../apps/payroll/model/employee.ts';
import type { BatchLine } from '../../apps/payroll/model/line.ts';
import type { MasterFiles } from '../../apps/payroll/model/master.ts';
import { revised } from '../../common/lists.ts';
import { read } from '../../records/read.ts';

export const NO_DEPARTMENT = 'NONE';

export const BLANK_COMPANY: Company = read(company, { name: 'Name not on the paper' });

export const BLANK_EMPLOYEE: Employee = read(employee, {
  number: 1,
  name: 'Name not on the paper',
  ssn: '000-00-0000',
  department: NO_DEPARTMENT,
  frequency: 'WK',
  payType: 'H',
  rate: '0',
  marital: 'S',
  withholdFit: false,
  withholdFica: false,
});

export const BLANK_OWN_TAX = read(employeeTax, { code: 'NONE' });
export const BLANK_STANDING = read(employeeDeduction, { code: 'NONE' });

export const BLANK_MASTER: MasterFiles = {
  company: BLANK_COMPANY,
  departments: [],
  deductions: [],
  taxes: [],
  jobs: [],
  employees: [],
};

const BLANK_LINE: BatchLine = { line: 1, employee: 1, type: 'regular', department: NO_DEPARTMENT, shift: 1 };

export const trialLine = (fields: Partial<BatchLine>): BatchLine => revised(BLANK_LINE, fields) as BatchLine;
