import { timeOf } from '../../../common/dates.ts';
import { Refusal } from '../../../common/refusal.ts';
import type { Machine } from '../../../machine/machine.ts';
import { form } from '../../../screens/form.ts';
import { runMenu, type Menu, type MenuItem } from '../../../screens/prompts.ts';
import type { PayrollFiles } from '../../payroll/files/payroll-files.ts';
import { printed } from '../../payroll/messages/screens.ts';
import { company } from '../../payroll/model/company.ts';
import { printReport, type Report } from '../../payroll/operations/print.ts';
import { runApplication } from '../../payroll/screens/application.ts';
import { ORDER_FIELD, voidChecks } from '../../payroll/screens/checks.ts';
import type { Clerk, ScreenJob } from '../../payroll/screens/clerk.ts';
import { close } from '../../payroll/screens/close.ts';
import { dataEntry } from '../../payroll/screens/data-entry.ts';
import { ADDRESS_FIELDS, editCompany } from '../../payroll/screens/maintenance/company.ts';
import { audited } from '../../payroll/screens/maintenance/menu.ts';
import { post } from '../../payroll/screens/post.ts';
import { BATCH_FIELD, reportJob } from '../../payroll/screens/reports.ts';
import { specialChecks } from '../../payroll/screens/special-checks.ts';
import { statusLines } from '../../payroll/screens/status.ts';
import { DATASMITH_REPORTS as REPORTS, extractFile } from '../operations.ts';
import { longDate } from '../reports/style.ts';
import { optionsOf } from '../settings.ts';
import { calculatePay, printChecks, restartChecks, saveDeposits } from './checks.ts';
import { saveFile } from './destination.ts';
import { extractJobCost, maintainJobs, reprintJobCost } from './job-cost.ts';
import { PROMPT, STAGES, housekeeping, menuBar } from './menu-bar.ts';
import * as reports from './reports.ts';
import * as yearEnd from './year-end.ts';

const companyForm = form({ number: 'CO', title: 'Company Data Entry and Changes' }, company, [
  'name',
  'division',
  ...ADDRESS_FIELDS,
  'federalId',
  { field: 'checkForm', hint: 'O stub over, U stub under, LO and LU laser, S stub only, A user-defined, I IBM' },
  { field: 'stubLegend', hint: 'F: check date FOR period. T: first day thru last day, and CK DATE' },
  'stampReports',
  { field: 'jobCosting', label: 'Enable Job Costing' },
  { field: 'shortPay', hint: 'C takes everything, and carries negative pay forward. N takes only what the pay allows' },
  { field: 'bank.name', hint: 'For direct deposit' },
  'bank.routing',
  { field: 'bank.companyId', hint: 'Leave it blank for 1 and the federal ID' },
]);

const atOnce =
  (report: Report<Record<string, never>>, title: string): ScreenJob =>
  async (desk) => {
    await printReport(desk, report, {});
    desk.dialogue.tell(printed(title));
  };

/** A menu shows even when there is no company to read, or its password has not been given. */
function openFiles(clerk: Clerk): PayrollFiles | undefined {
  try {
    return clerk.openDesk()?.files;
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

function stateOfPay(clerk: Clerk): string {
  const batch = openFiles(clerk)?.batch;
  if (batch?.registerIsCurrent) return 'Pay has been calculated.';
  return batch?.session === 0 ? 'New period initialized.' : '';
}

/** By the menu's title. The manual shows the first two, and the rest are ours. */
const USUAL_SELECTIONS: Readonly<Partial<Record<string, string>>> = {
  'JOB COST REPORT': 'JC',
  'W-2/1099 REPORTS': 'W2',
  'W-2 PRINTING': 'PW',
  'PRINTING CHECKS': 'PC',
  'PAYROLL REPORTS': 'CR',
};

function usualSelection(clerk: Clerk, title: string): string | undefined {
  const files = openFiles(clerk);
  return files && optionsOf(files).manualStyle ? USUAL_SELECTIONS[title] : undefined;
}

function menus(clerk: Clerk): Menu {
  const { dialogue } = clerk;
  const item = clerk.item.bind(clerk);
  const menu = (number: string, title: string, ...columns: MenuItem[][]): Menu => ({
    number,
    title: `< ${title} >`,
    columns,
    prompt: PROMPT,
    bar: menuBar(clerk),
    usual: () => usualSelection(clerk, title),
    status() {
      const now = dialogue.machine.host.clock.now();
      return [
        '',
        ...statusLines(clerk, STAGES),
        `Today's date: ${longDate(now.slice(0, 10))}   Time: ${timeOf(now)}   ${stateOfPay(clerk)}`,
      ];
    },
  });
  const submenu = (code: string, name: string, title: string, ...items: MenuItem[]): MenuItem => ({
    code,
    name,
    run: () => runMenu(dialogue, menu(code, title, [{ code: 'MM', name: 'MAIN MENU' }, ...items])),
  });

  const checks = submenu(
    'CK',
    'CHECKS',
    'PRINTING CHECKS',
    item('PC', 'PRINT CHECKS ON PRINTER', printChecks),
    item('RC', 'RESTART PRINTING CHECKS', restartChecks),
    item('PS', 'PRINT SAMPLES of all check forms', atOnce(REPORTS['check-samples'], 'Samples of all check forms')),
    item('CR', 'CHECK REGISTER', reports.checkRegister),
    item('VC', 'VOID CHECKS of this period', voidChecks),
    item(
      'OC',
      'OLD CHECKS of a posted period, printed again',
      reportJob({ number: 'OC', title: 'OLD CHECKS' }, REPORTS.checks, [BATCH_FIELD]),
    ),
    item('DD', 'DIRECT DEPOSIT FILE for the bank', saveDeposits),
  );
  const payrollReports = submenu(
    'RE',
    'REPORTS',
    'PAYROLL REPORTS',
    item('CR', 'PRINT CURRENT REPORT - ALL EMPLOYEES', reports.currentReport),
    item('CS', 'PRINT CURRENT REPORT - A SINGLE EMPLOYEE', reports.currentSingle),
    item('OR', 'PRINT OLD REPORT - ALL EMPLOYEES', reports.oldReport),
    item('OS', 'PRINT OLD REPORT - A SINGLE EMPLOYEE', reports.oldSingle),
    item('DR', 'DEDUCTION REPORT', reports.deductionReport),
    item(
      'EL',
      'EMPLOYEE LABELS',
      yearEnd.onForms(
        { number: 'EL', title: 'EMPLOYEE LABELS' },
        () => 'address labels',
        [REPORTS.labels],
        [ORDER_FIELD],
      ),
    ),
  );
  const jobCost = submenu(
    'JC',
    'JOB COST',
    'JOB COST REPORT',
    item('JN', 'JOB NAME Entry and Changes', audited(maintainJobs)),
    item('JC', 'JOB COST Extract and Print', extractJobCost),
    item('RE', 'REPRINT Job Cost Report', reprintJobCost),
    item('SF', 'SAVE the extract as JOBCOST.PAY', (desk) => Promise.resolve(saveFile(dialogue, extractFile(desk)))),
  );
  const w2 = submenu(
    'W2',
    'W-2              Printing On Paper (including W-3)',
    'W-2 PRINTING',
    item('SU', 'W-2 FORM SETUP     Form Style, Etc.', yearEnd.setUpW2),
    item('PW', 'PRINT W-2 FORMS', yearEnd.printW2s),
    item('AW', 'ALIGNMENT Test     For W-2', atOnce(REPORTS['w2-alignment'], 'Alignment test')),
    item('FF', 'SEND FORM FEED     To Printer', atOnce(REPORTS['form-feed'], 'Form feed')),
    item('RW', 'RESTART W-2        At Selected ID', yearEnd.restartW2s),
    item('PS', 'PRINT SINGLE W-2', yearEnd.singleW2),
    item('W3', "PRINT W-3 SUMMARY  Only (No W-2's)", yearEnd.printW3),
    item('WD', 'W-2 ON DISKETTE    Copy A Submittal Per SSA MMREF-1 5/2001', yearEnd.saveW2File),
  );
  const forms = submenu(
    'W2',
    'W-2/1099',
    'W-2/1099 REPORTS',
    w2,
    item('WD', 'W-2 ON DISKETTE  Copy A Submittal Per SSA MMREF-1 5/2001', yearEnd.saveW2File),
    item('99', '1099-MISC        Printing On Paper (including 1096)', yearEnd.print1099s),
  );

  const { files, space, date, newCompany } = housekeeping(clerk);
  const main = menu(
    'MM',
    'MAIN MENU',
    [
      item(
        'CO',
        'COMPANY Data Entry and Changes',
        audited((desk) => editCompany(desk, companyForm)),
      ),
      files,
      item('PE', 'PERIODIC ENTRY', dataEntry),
      item('MC', 'MANUAL CHECKS', specialChecks),
      item('CA', 'CALCULATE', calculatePay),
      checks,
      item('PO', 'POST the period', post),
    ],
    [payrollReports, jobCost, forms, item('CL', 'CLOSE the quarter or the year', close), space, date, newCompany],
  );
  return { ...main, commands: { Cmd9: 'End Payroll' } };
}

export const runDatasmith = (machine: Machine): Promise<void> =>
  runApplication(machine, 'DATASMITH Payroll', (clerk) => runMenu(clerk.dialogue, menus(clerk)));
