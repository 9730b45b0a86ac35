import { Refusal, refuse } from '../../../common/refusal.ts';
import { wrap } from '../../../common/text.ts';
import { Table, left, right } from '../../../printer5322/table.ts';
import { group, optional } from '../../../records/field.ts';
import { STAY, ask, form } from '../../../screens/form.ts';
import { BODY_WIDTH, bright, type Screen } from '../../../screens/frame.ts';
import { maintain } from '../../../screens/maintenance.ts';
import type { PostedPeriod } from '../../payroll/files/history.ts';
import { job } from '../../payroll/model/codes.ts';
import { date } from '../../../records/values.ts';
import type { Desk } from '../../payroll/screens/clerk.ts';
import { masterMaintenance } from '../../payroll/screens/maintenance/master-file.ts';
import { jobCostExtract } from '../files.ts';
import * as messages from '../messages.ts';
import { DATASMITH_REPORTS as REPORTS, periodRange, periodsIn, suggestedTitle } from '../operations.ts';
import { slashedDate } from '../reports/style.ts';
import { deliver, destination } from './destination.ts';
import { DESTINATION_FIELD, directedReport } from './reports.ts';
import { read } from '../../../records/read.ts';
import { shortDate } from '../../../common/dates.ts';

const jobForm = form({ number: 'JN', title: 'JOB NAMES file maintenance' }, job, ['number', 'name']);
const jobTable = new Table({ number: right('Job', 5), name: left('Job Name', 30) });

export const maintainJobs = (desk: Desk): Promise<void> =>
  maintain(desk.dialogue, {
    ...masterMaintenance(desk, 'jobs'),
    screen: jobForm,
    form: jobForm,
    heading: jobTable.heading,
    lines: (each) => jobTable.row(each),
  });

const EXTRACT: Screen = { number: 'JC', title: 'JOB COST Extract and Print' };
const selection = group('Periods', { ...periodRange, drop: optional(date('Delete Period')) });
const selectionForm = form(EXTRACT, selection, [
  { field: 'first', hint: 'Cmd 1 makes the list again from these dates. Enter takes the list as it is' },
  'last',
  { field: 'drop', hint: 'Enter takes the period with this date off the list' },
]);
const titleForm = form(EXTRACT, group('Title', { title: jobCostExtract.members.title, destination }), [
  'title',
  DESTINATION_FIELD,
]);
const LIST_ROWS = 10;

/** If a diskette is needed to list the year's periods, the screen still opens: later ones may be all that is wanted. */
function thisYearsPeriods(desk: Desk): PostedPeriod[] {
  try {
    return periodsIn(desk, {});
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    desk.dialogue.complain(error.reason);
    return [];
  }
}

async function choosePeriods(desk: Desk): Promise<PostedPeriod[]> {
  let included = thisYearsPeriods(desk);
  return ask(desk.dialogue, selectionForm, {
    get below() {
      const lines = wrap(included.map(({ periodEnding }) => slashedDate(periodEnding)).join(' '), BODY_WIDTH);
      return [
        '',
        bright(`Periods Included: ${included.length}`),
        ...(lines.length > LIST_ROWS ? [...lines.slice(0, LIST_ROWS - 1), 'and more'] : lines),
      ];
    },
    commands: {
      Cmd1: [
        'Reload',
        (texts) => {
          included = periodsIn(desk, read(selection, texts, { spelling: 'keyed' }));
          return STAY;
        },
      ],
    },
    accept({ first, last, drop }, texts) {
      if (drop === undefined) {
        const chosen = included.filter(
          ({ periodEnding }) => periodEnding >= (first ?? periodEnding) && periodEnding <= (last ?? periodEnding),
        );
        return chosen.length > 0 ? chosen : refuse(messages.noPeriods(), 'first');
      }
      if (!included.some(({ periodEnding }) => periodEnding === drop))
        refuse(messages.noSuchPeriod(shortDate(drop)), 'drop');
      included = included.filter(({ periodEnding }) => periodEnding !== drop);
      texts.drop = '';
      return STAY;
    },
  });
}

export async function extractJobCost(desk: Desk): Promise<void> {
  const periods = await choosePeriods(desk);
  const { made, to } = await ask(desk.dialogue, titleForm, {
    suggested: { title: suggestedTitle(periods) },
    accept: async ({ title, destination: chosen }) => ({
      made: await REPORTS['job-cost'].make(desk, { title, batches: periods.map(({ batch }) => batch) }),
      to: chosen,
    }),
  });
  for (const printout of [made].flat()) await deliver(desk.dialogue, EXTRACT, printout, to);
}

export const reprintJobCost = directedReport(
  { number: 'RE', title: 'REPRINT Job Cost Report' },
  REPORTS['job-cost-reprint'],
  [],
);
