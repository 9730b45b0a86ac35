// The reports that only need a question or two.
import { group, type Members } from '../../../records/field.ts';
import { choice, flag } from '../../../records/values.ts';
import type { Entry } from '../../../screens/form-layout.ts';
import { ask, form } from '../../../screens/form.ts';
import type { Screen } from '../../../screens/frame.ts';
import { postedBatch } from '../files/history.ts';
import * as messages from '../messages/screens.ts';
import { journalName } from '../model/batch.ts';
import { saveForLedger } from '../operations/post.ts';
import { REPORTS, REPRINTS, checksAsPrinted, ofBatch, printReport, type Report } from '../operations/print.ts';
import { ibmStationery } from '../reports/checks.ts';
import { refuse } from '../../../common/refusal.ts';
import type { Desk, ScreenJob } from './clerk.ts';

export const BATCH_FIELD = { field: 'batch', hint: 'A posted batch. Leave it blank for the last one' };
export const YEAR_FIELD = {
  field: 'year',
  hint: 'A year that has been closed, as 1982. Leave it blank for the open year',
};

export function reportJob<Parts extends Members>(
  screen: Screen,
  report: Report<Parts>,
  ...columns: (readonly Entry[])[]
): ScreenJob {
  return async (desk) => {
    await ask(desk.dialogue, form(screen, report.request, ...columns), {
      isOfThePast: true,
      accept: (request) => printReport(desk, report, request),
    });
    desk.dialogue.tell(messages.printed(screen.title));
  };
}

export const deductionRegister = reportJob(
  { number: '4151', title: 'Deduction and benefit register' },
  REPORTS.deductions,
  [
    BATCH_FIELD,
    ...Array.from({ length: 10 }, (_, place) => ({
      field: `codes.${place}`,
      label: place === 0 ? 'Codes' : '',
      hint: 'Each code gets a register of its own. Leave them blank for one register of all',
    })),
  ],
);

export const stateLocalRegister = reportJob(
  { number: '4152', title: 'State and local tax register' },
  REPORTS['state-local'],
  [BATCH_FIELD, { field: 'tax', hint: 'Leave it blank for all state and local taxes' }],
);

export const earningsRegister = reportJob(
  { number: '4153', title: 'YTD and QTD earnings register' },
  REPORTS.earnings,
  [{ field: 'batch', hint: 'The balances as a posted batch left them. Leave it blank for the balances as they stand' }],
);

export const compWorksheet = reportJob(
  { number: '4154', title: "Workmen's compensation worksheet" },
  REPORTS['workers-comp'],
  [BATCH_FIELD],
);

export const taxRecap = reportJob({ number: '4160', title: 'Wage and tax recap' }, REPORTS.recap, [
  { field: 'tax', hint: 'F001 for federal, or a state or local tax. Leave it blank for each in turn' },
  YEAR_FIELD,
]);

const historyForm = form(
  { number: '4155', title: 'Posted batches' },
  group('Posted batch', {
    ...ofBatch,
    report: choice('Report', { register: 'R', checks: 'C', journal: 'J', 'journal-summary': 'S', ledger: 'G' }),
    asFirstPrinted: flag('As first printed'),
  }),
  [
    BATCH_FIELD,
    { field: 'report', hint: 'R, C, J, S or G' },
    { field: 'asFirstPrinted', hint: "Y gives the very same bytes. N puts today's date and time in the heading" },
  ],
);
const HISTORY_CHOICES = [
  'R  Payroll register',
  'C  Checks and earnings statements',
  'J  Distribution journal',
  'S  Journal summary',
  'G  Save the summary for the General Ledger',
];

export async function postedBatches(desk: Desk): Promise<void> {
  const { dialogue, files } = desk;
  await ask(dialogue, historyForm, {
    above: [...HISTORY_CHOICES, ''],
    suggested: { asFirstPrinted: true },
    async accept({ batch, report, asFirstPrinted }) {
      const posted = postedBatch(files, batch);
      if (report === 'ledger') {
        await saveForLedger(desk, posted);
        return dialogue.tell(messages.savedForLedger(journalName(posted.journal)));
      }
      if (report === 'checks') {
        if (posted.run.company.checkForm !== 'ibm') refuse(messages.notIbmForms(), 'report');
        for (const checks of checksAsPrinted(posted, ibmStationery)) await desk.print(checks);
      } else if (asFirstPrinted) await desk.print(REPRINTS[report](posted));
      else await printReport(desk, REPORTS[report], { batch });
      dialogue.tell(messages.printed(`${report} of batch ${posted.run.batch}`));
    },
  });
}
