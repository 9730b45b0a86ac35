import { runMenu, type MenuItem } from '../../../../screens/prompts.ts';
import { AUDIT } from '../../files/layouts.ts';
import { printAuditListing } from '../../operations/audit.ts';
import type { Clerk, ScreenJob } from '../clerk.ts';
import { proposeSetUp } from '../set-up/proposals.ts';
import { maintainCodes, maintainDepartments } from './codes.ts';
import { changePassword, editCompany } from './company.ts';
import { maintainEmployees } from './employees.ts';
import { printListing } from './master-file.ts';
import { loadPeriodTables, maintainTaxes } from './taxes.ts';
import { correctClosedYear, editYearEndFields } from './year-end.ts';

/** When the job ends, whatever it changed prints on the audit listing. */
export const audited =
  (job: ScreenJob): ScreenJob =>
  async (desk) => {
    await desk.dialogue.runJob(() => job(desk));
    if (desk.files.read(AUDIT).length > 0) await printAuditListing(desk);
  };

export function fileMaintenance(clerk: Clerk): Promise<void> {
  const item = (code: string, name: string, job: ScreenJob): MenuItem => clerk.item(code, name, audited(job));
  return runMenu(clerk.dialogue, {
    number: '4110',
    title: 'File maintenance',
    columns: [
      [
        item('1', 'Company', (desk) => editCompany(desk)),
        item('2', 'Departments', maintainDepartments),
        item('3', 'Deduction and benefit codes', maintainCodes),
        item('4', 'Taxes and their tables', maintainTaxes),
        item('5', 'Employees, with their taxes, deductions and opening balances', maintainEmployees),
        item('6', 'Load period tax tables', loadPeriodTables),
        item('7', 'Password', changePassword),
        item('8', 'Print the company record', (desk) => printListing(desk, 'company')),
        item('9', "Correct names and addresses on a closed year's forms", correctClosedYear),
        item('10', 'Home state, and whatever set-up still lacks', (desk) => proposeSetUp(desk).then(() => undefined)),
        item('11', "An employee's W-2 name and marks, and pre-tax wages", editYearEndFields),
      ],
    ],
    status: () => ['Every change prints on an audit listing when its job ends.'],
  });
}
