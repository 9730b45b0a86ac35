import type { Program } from '../../machine/program.ts';
import { setDateAndTime } from '../../screens/date-and-time.ts';
import { runMenu, type Menu } from '../../screens/prompts.ts';
import { APPLICATION } from './name.ts';
import { runApplication } from './screens/application.ts';
import type { Clerk, ScreenJob } from './screens/clerk.ts';
import { statusLines, type Stages } from './screens/status.ts';

const STAGES: Stages = {
  setUp: '21',
  entry: '2, data entry',
  register: '4, the register',
  checks: (form) => (form === 'ibm' ? '5, checks' : 'CK and PC, in DATASMITH'),
  post: '6, posting',
  close: '8',
  space: '23',
};

type Jobs = typeof import('./screens/jobs.ts');
type DeskJobName = { [Name in keyof Jobs]: Jobs[Name] extends ScreenJob ? Name : never }[keyof Jobs];

const jobs = (): Promise<Jobs> => import('./screens/jobs.ts');
const job =
  (name: DeskJobName): ScreenJob =>
  async (desk) =>
    (await jobs())[name](desk);

const mainMenu = (clerk: Clerk): Menu => ({
  number: '4100',
  title: 'Payroll menu',
  commands: { Cmd9: 'End Payroll' },
  columns: [
    [
      'The pay run',
      clerk.item('1', 'Employee inquiry', job('inquire')),
      clerk.item('2', 'Data entry', job('dataEntry')),
      clerk.item('3', 'Special checks', job('specialChecks')),
      clerk.item('4', 'Payroll register', job('register')),
      clerk.item('5', 'Checks and earnings statements', job('printChecks')),
      clerk.item('6', 'Post, with distribution journal', job('post')),
      clerk.item('7', 'Void printed checks', job('voidChecks')),
      '',
      'Quarter and year',
      clerk.item('8', 'Close the quarter or the year', job('close')),
      clerk.item('9', 'W-2 reports', job('w2Reports')),
    ],
    [
      'Reports',
      clerk.item('11', 'Deduction and benefit register', job('deductionRegister')),
      clerk.item('12', 'State and local tax register', job('stateLocalRegister')),
      clerk.item('13', 'YTD and QTD earnings register', job('earningsRegister')),
      clerk.item('14', "Workmen's compensation worksheet", job('compWorksheet')),
      clerk.item('15', 'Wage and tax recap', job('taxRecap')),
      clerk.item('16', 'Posted batches', job('postedBatches')),
      'Files',
      { code: '20', name: 'File maintenance', run: async () => (await jobs()).fileMaintenance(clerk) },
      { code: '21', name: 'Set up a new company', run: async () => (await jobs()).setUpCompany(clerk) },
      { code: '22', name: 'Date and time', run: () => setDateAndTime(clerk.dialogue) },
      clerk.item('23', 'Diskette space', job('makeRoom')),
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
