import type { Program } from '../../machine/program.ts';
import { setDateAndTime } from '../../screens/date-and-time.ts';
import { runMenu, type Menu } from '../../screens/prompts.ts';
import { APPLICATION } from './reports/inquiry.ts';
import { runApplication } from './screens/application.ts';
import { printChecks, voidChecks } from './screens/checks.ts';
import type { Clerk } from './screens/clerk.ts';
import { close } from './screens/close.ts';
import { dataEntry } from './screens/data-entry.ts';
import { inquire } from './screens/inquiry.ts';
import { fileMaintenance } from './screens/maintenance/menu.ts';
import { makeRoom } from './screens/make-room.ts';
import { post } from './screens/post.ts';
import { register } from './screens/register.ts';
import * as reports from './screens/reports.ts';
import { setUpCompany } from './screens/set-up/new-company.ts';
import { specialChecks } from './screens/special-checks.ts';
import { statusLines, type Stages } from './screens/status.ts';
import { w2Reports } from './screens/w2.ts';

const STAGES: Stages = {
  setUp: '21',
  entry: '2, data entry',
  register: '4, the register',
  checks: (form) => (form === 'ibm' ? '5, checks' : 'CK and PC, in DATASMITH'),
  post: '6, posting',
  close: '8',
  space: '23',
};

const mainMenu = (clerk: Clerk): Menu => ({
  number: '4100',
  title: 'Payroll menu',
  commands: { Cmd9: 'End Payroll' },
  columns: [
    [
      'The pay run',
      clerk.item('1', 'Employee inquiry', inquire),
      clerk.item('2', 'Data entry', dataEntry),
      clerk.item('3', 'Special checks', specialChecks),
      clerk.item('4', 'Payroll register', register),
      clerk.item('5', 'Checks and earnings statements', printChecks),
      clerk.item('6', 'Post, with distribution journal', post),
      clerk.item('7', 'Void printed checks', voidChecks),
      '',
      'Quarter and year',
      clerk.item('8', 'Close the quarter or the year', close),
      clerk.item('9', 'W-2 reports', w2Reports),
    ],
    [
      'Reports',
      clerk.item('11', 'Deduction and benefit register', reports.deductionRegister),
      clerk.item('12', 'State and local tax register', reports.stateLocalRegister),
      clerk.item('13', 'YTD and QTD earnings register', reports.earningsRegister),
      clerk.item('14', "Workmen's compensation worksheet", reports.compWorksheet),
      clerk.item('15', 'Wage and tax recap', reports.taxRecap),
      clerk.item('16', 'Posted batches', reports.postedBatches),
      'Files',
      { code: '20', name: 'File maintenance', run: () => fileMaintenance(clerk) },
      { code: '21', name: 'Set up a new company', run: () => setUpCompany(clerk) },
      { code: '22', name: 'Date and time', run: () => setDateAndTime(clerk.dialogue) },
      clerk.item('23', 'Diskette space', makeRoom),
    ],
  ],
  status: () => statusLines(clerk, STAGES),
});

export const payrollProgram: Program = {
  name: 'PAYROLL',
  volumeId: 'PAYPGM',
  jacket: 'Payroll program',
  run: (machine) => runApplication(machine, APPLICATION, (clerk) => runMenu(clerk.dialogue, mainMenu(clerk))),
};
