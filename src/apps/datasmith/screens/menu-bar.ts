// The manual shows the bar's four headings, and nothing of what is under them. That is ours.
import { setDateAndTime } from '../../../screens/date-and-time.ts';
import { form } from '../../../screens/form.ts';
import type { Line } from '../../../screens/frame.ts';
import { editRecord } from '../../../screens/maintenance.ts';
import { runMenu, showAside, type BarItem, type MenuItem } from '../../../screens/prompts.ts';
import type { Clerk, Desk } from '../../payroll/screens/clerk.ts';
import { fileMaintenance } from '../../payroll/screens/maintenance/menu.ts';
import { makeRoom } from '../../payroll/screens/make-room.ts';
import { setUpCompany } from '../../payroll/screens/set-up/new-company.ts';
import { statusLines, type Stages } from '../../payroll/screens/status.ts';
import { options } from '../files.ts';
import { optionsOf, saveOptions } from '../settings.ts';

export const STAGES: Stages = {
  setUp: 'NC',
  entry: 'PE',
  register: 'CA',
  checks: () => 'CK, then PC',
  post: 'PO',
  close: 'CL',
  space: 'DS',
};

export const PROMPT = 'Your Selection, Please:';

const PAY_PERIOD = [
  'A pay period goes in this order. Each step begins at the main menu.',
  '',
  '  PE           Key the hours, and any special pay',
  '  CA           Calculate the pay',
  '  RE, then CR  Read the payroll report. Mend what is wrong, and calculate again',
  '  CK, then PC  Print the checks',
  '  PO           Post the period',
  '  CL           After the last period of a quarter or a year, close it',
  '',
];

const HELP = [
  'At a menu      Key the two letters of a selection, and press Enter.',
  '               Enter alone takes the one in brackets, if there is one.',
  'On a form      Field Advance (Tab) goes to the next field. Enter sends it.',
  '               Cmd 7 lists the employees, jobs or codes that a field takes.',
  'In a report    Space pauses, and X cancels. On the screen, 1 to 9 set the',
  '               speed, the scroll keys move a page, and the arrows a line.',
  'At any time    Cmd 8 starts the job again, and Cmd 9 ends it.',
];

const optionsForm = form({ number: 'OP', title: 'OPTIONS' }, options, [
  { field: 'manualStyle', hint: "Y gives menus a default selection, and reports the pages of the manual's samples" },
  { field: 'alternateKeys', hint: 'D by department, S by social security number, or blank. PC then offers that order' },
]);

const editOptions = (desk: Desk): Promise<void> =>
  editRecord(desk.dialogue, optionsForm, { present: optionsOf(desk.files) }, (chosen) => saveOptions(desk, chosen));

/** The selections that are both on the main menu and under the bar. */
export const housekeeping = (clerk: Clerk): Record<'files' | 'newCompany' | 'space' | 'date', MenuItem> => ({
  files: { code: 'FM', name: 'FILE MAINTENANCE', run: () => fileMaintenance(clerk) },
  newCompany: { code: 'NC', name: 'NEW COMPANY', run: () => setUpCompany(clerk) },
  space: clerk.item('DS', 'DISKETTE SPACE', makeRoom),
  date: { code: 'DT', name: 'DATE and TIME', run: () => setDateAndTime(clerk.dialogue) },
});

export function menuBar(clerk: Clerk): BarItem[] {
  const { dialogue } = clerk;
  const { files, newCompany, space, date } = housekeeping(clerk);
  const choose = (number: string, title: string, ...items: MenuItem[]): Promise<void> =>
    runMenu(dialogue, { number, title, columns: [items], prompt: PROMPT, commands: { Cmd9: 'Back' } });
  const tell = (number: string, title: string, body: Line[]): Promise<void> =>
    showAside(dialogue, { number, title }, [{ body }]);
  return [
    { key: 'Cmd1', name: 'File', run: () => choose('FI', '< FILE >', files, newCompany) },
    {
      key: 'Cmd2',
      name: 'Utilities',
      run: () => choose('UT', '< UTILITIES >', clerk.item('OP', 'OPTIONS', editOptions), space, date),
    },
    {
      key: 'Cmd3',
      name: 'What Next?',
      run: () => tell('WN', '< WHAT NEXT? >', [...PAY_PERIOD, ...statusLines(clerk, STAGES)]),
    },
    { key: 'Cmd4', name: 'Help', run: () => tell('HE', '< HELP >', HELP) },
  ];
}
