import { group, type Members } from '../../../records/field.ts';
import type { Entry } from '../../../screens/form-layout.ts';
import { ask, form } from '../../../screens/form.ts';
import type { Screen } from '../../../screens/frame.ts';
import { editRecord } from '../../../screens/maintenance.ts';
import { printed } from '../../payroll/messages/screens.ts';
import { ofYear, printReport, type Report } from '../../payroll/operations/print.ts';
import { changeBackToStock } from '../../payroll/screens/checks.ts';
import type { Desk, ScreenJob } from '../../payroll/screens/clerk.ts';
import { YEAR_FIELD } from '../../payroll/screens/reports.ts';
import { w2SetUp } from '../files.ts';
import { miscForm } from '../forms/form-1099.ts';
import { DATASMITH_REPORTS as REPORTS, w2File, w2FormOf } from '../operations.ts';
import { saveW2SetUp, w2SetUpOf } from '../settings.ts';
import { saveFile } from './destination.ts';
import { needsEmployee } from './reports.ts';

const setUpForm = form({ number: 'SU', title: 'W-2 FORM SETUP' }, w2SetUp, [
  { field: 'style', hint: '1 for the form of 2001, two to a page. 2 for the form of 1982, three to a page' },
  'firstControl',
  { caption: '' },
  { caption: 'For the W-2 file on diskette' },
  'contact',
  'telephone',
  'email',
  'pin',
]);

export const setUpW2 = (desk: Desk): Promise<void> =>
  editRecord(desk.dialogue, setUpForm, { present: w2SetUpOf(desk.files) }, (setUp) => saveW2SetUp(desk, setUp));

/** Asks for the forms along with the fields, and for stock paper afterwards. */
export function onForms<Parts extends Members>(
  screen: Screen,
  forms: (desk: Desk) => string,
  reports: readonly Report<Parts>[],
  fields: readonly Entry[],
  check?: (request: Parameters<Report<Parts>['make']>[1]) => void,
): ScreenJob {
  return async (desk) => {
    const [{ request: record }] = reports as [Report<Parts>];
    await ask(desk.dialogue, form(screen, record, fields), {
      above: [`Put ${forms(desk)} in the printer, then press Enter.`, ''],
      isOfThePast: true,
      async accept(request) {
        check?.(request);
        for (const report of reports) await printReport(desk, report, request);
      },
    });
    desk.dialogue.tell(printed(screen.title));
    await changeBackToStock(desk.dialogue, screen);
  };
}

const w2Paper = ({ files }: Desk): string => w2FormOf(files).paper.name;
const w2Forms = REPORTS['w2-forms'];
const RESTART = { field: 'fromEmployee', label: 'Restart at Employee ID' };

export const printW2s = onForms(
  { number: 'PW', title: 'PRINT W-2 FORMS' },
  (desk) => `${w2Paper(desk)}, and a W-3 after them,`,
  [w2Forms, { ...w2Forms, make: (desk, request) => REPORTS.w3.make(desk, request) }],
  [YEAR_FIELD],
);
export const restartW2s = onForms({ number: 'RW', title: 'RESTART W-2' }, w2Paper, [w2Forms], [RESTART, YEAR_FIELD]);
export const singleW2 = onForms(
  { number: 'PS', title: 'PRINT SINGLE W-2' },
  w2Paper,
  [w2Forms],
  [{ field: 'employee', label: 'Employee ID' }, YEAR_FIELD],
  needsEmployee,
);
export const printW3 = onForms(
  { number: 'W3', title: 'PRINT W-3 SUMMARY' },
  () => 'a W-3 form',
  [REPORTS.w3],
  [YEAR_FIELD],
);
export const print1099s = onForms(
  { number: '99', title: '1099-MISC' },
  () => `${miscForm.paper.name}, and a 1096 after them,`,
  [REPORTS['1099'], { ...REPORTS['1099'], make: (desk, request) => REPORTS['1096'].make(desk, request) }],
  [YEAR_FIELD, { ...RESTART, hint: 'Leave it blank for all' }],
);

const fileForm = form({ number: 'WD', title: 'W-2 ON DISKETTE' }, group('W-2 file', ofYear), [YEAR_FIELD]);

export const saveW2File = (desk: Desk): Promise<void> =>
  ask(desk.dialogue, fileForm, {
    above: ['Copy A Submittal Per SSA MMREF-1 5/2001', ''],
    accept: (request) => saveFile(desk.dialogue, w2File(desk, request)),
  });
