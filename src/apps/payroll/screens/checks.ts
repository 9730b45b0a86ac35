import { refuse } from '../../../common/refusal.ts';
import { counted } from '../../../common/text.ts';
import { STOCK_PAPER, type Printout } from '../../../printer5322/printout.ts';
import { group } from '../../../records/field.ts';
import { flag } from '../../../records/values.ts';
import type { Dialogue } from '../../../screens/dialogue.ts';
import { ask, form } from '../../../screens/form.ts';
import type { Screen } from '../../../screens/frame.ts';
import { confirm, showPages } from '../../../screens/prompts.ts';
import { nothingToPrint } from '../messages/batch.ts';
import * as messages from '../messages/screens.ts';
import { postingDate, unprintedChecks } from '../model/issued.ts';
import {
  checksRequest,
  formsToVoid,
  nextCheckNumber,
  planForms,
  printForms,
  voidForms,
  voidRequest,
} from '../operations/checks.ts';
import { currentRegister } from '../operations/register.ts';
import { ibmStationery } from '../reports/checks.ts';
import type { Desk } from './clerk.ts';

const CHECKS: Screen = { number: '4145', title: 'Checks and earnings statements' };

export const employeeFields = (
  field: string,
  label: string,
  hint: string,
): { field: string; label: string; hint: string }[] =>
  [0, 1, 2, 3, 4].map((place) => ({ field: `${field}.${place}`, label: place === 0 ? label : '', hint }));
export const ORDER_FIELD = {
  field: 'order',
  hint: 'E by employee number, D by department, S by social security number',
};
export const ONLY_EMPLOYEES = employeeFields(
  'employees',
  'Only employees',
  'Leave these blank to print every check that is waiting',
);

const checksForm = form(CHECKS, checksRequest, [
  { field: 'firstCheck', hint: 'The number that is preprinted on the form now in the printer' },
  'checkDate',
  ORDER_FIELD,
  ...ONLY_EMPLOYEES,
]);

/** Asks for the forms, and prints alignment tests for as long as the operator wants them. */
export async function alignForms(
  dialogue: Dialogue,
  screen: Screen,
  name: string,
  test: () => Printout,
): Promise<void> {
  const question = form(screen, group('Alignment', { test: flag('The answer') }), [
    { field: 'test', label: 'Do you want an alignment test (Y/N)', hint: 'Y prints a void form. N goes on' },
  ]);
  const above = [`Put ${name} in the printer,`, 'with the top of a form at the print head.', ''];
  for (
    let wanted = true;
    await ask(dialogue, question, { above, present: { test: wanted }, accept: (answer) => answer.test });
  ) {
    dialogue.machine.host.print(test());
    wanted = false;
  }
}

export const changeBackToStock = (dialogue: Dialogue, screen: Screen): Promise<void> =>
  showPages(dialogue, screen, [
    {
      body: [
        `When the printer stops, take out the forms and put ${STOCK_PAPER.name} back.`,
        '',
        'Press Enter to go on.',
      ],
    },
  ]);

export async function printChecks(desk: Desk): Promise<void> {
  const { dialogue, files } = desk;
  const batch = currentRegister(files);
  if (batch.run.company.checkForm !== 'ibm') refuse(messages.notIbmForms());
  const waiting = unprintedChecks(batch).length;
  if (waiting === 0) refuse(nothingToPrint());
  await alignForms(dialogue, CHECKS, ibmStationery.name, () => ibmStationery.alignmentTest());
  await ask(dialogue, checksForm, {
    above: [`Batch ${batch.run.batch}: ${counted(waiting, 'check')} to print`, ''],
    suggested: { firstCheck: nextCheckNumber(files, batch), checkDate: postingDate(batch) },
    confirms: true,
    async accept(request) {
      const forms = planForms(files, ibmStationery, request).flat();
      const [first, last] = [forms[0] ?? refuse(nothingToPrint(), 'employees'), forms.at(-1)];
      await printForms(desk, ibmStationery, forms);
      dialogue.tell(messages.checksPrinted(forms.length, first.number, last?.number ?? first.number));
    },
  });
  await changeBackToStock(dialogue, CHECKS);
}

const voidForm = form({ number: '4146', title: 'Void printed checks' }, voidRequest, [
  { field: 'first', label: 'From check no.', hint: 'The first check that is spoiled' },
  { field: 'last', label: 'To check no.', hint: 'The last check that is spoiled. Leave it blank for all of the rest' },
]);

export async function voidChecks(desk: Desk): Promise<void> {
  const { dialogue, files } = desk;
  const standing = formsToVoid(files, {});
  const request = await ask(dialogue, voidForm, {
    above: [
      'After a paper jam or a mistake, void the spoiled checks here. Their numbers',
      'are accounted for on the journal, and the checks can be printed again.',
      '',
      `Printed in this batch: ${counted(standing.length, 'form')}, ${standing[0]?.number ?? ''} to ${standing.at(-1)?.number ?? ''}`,
      '',
    ],
    accept: (range) => ({ range, count: formsToVoid(files, range).length }),
  });
  const above = [`${counted(request.count, 'form')} will be void, and must not be issued.`];
  const voided = await confirm(dialogue, voidForm, {
    above,
    question: 'Void them?',
    action: () => voidForms(desk, request.range),
  });
  dialogue.tell(voided ? messages.formsVoided(request.count) : messages.nothingDone());
}
