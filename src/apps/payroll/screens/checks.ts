import { refuse } from '../../../common/refusal.ts';
import { counted, numberRange } from '../../../common/text.ts';
import { STOCK_PAPER, type Printout } from '../../../printer5322/printout.ts';
import { group } from '../../../records/field.ts';
import { flag } from '../../../records/values.ts';
import type { Dialogue } from '../../../screens/dialogue.ts';
import { ask, form } from '../../../screens/form.ts';
import type { Screen } from '../../../screens/frame.ts';
import { confirm, showPages } from '../../../screens/prompts.ts';
import { nothingToPrint } from '../messages/batch.ts';
import * as messages from '../messages/screens.ts';
import { pays, postingDate, unprintedChecks } from '../model/issued.ts';
import {
  checksRequest,
  formsToVoid,
  nextCheckNumber,
  planForms,
  issueForms,
  spoilForms,
  spoilRequest,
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
  how = 'with the top of a form at the print head.',
): Promise<void> {
  const question = form(screen, group('Alignment', { test: flag('The answer') }), [
    { field: 'test', label: 'Do you want an alignment test (Y/N) ?', hint: 'Y prints a void form. N goes on' },
  ]);
  const above = [`Put ${name} in the printer,`, how, ''];
  let suggested = true;
  while (await ask(dialogue, question, { above, present: { test: suggested }, accept: (answer) => answer.test })) {
    await dialogue.machine.print(test());
    suggested = false;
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
      await desk.print(await issueForms(desk, ibmStationery, forms));
      dialogue.tell(messages.checksPrinted(forms.length, first.number, last?.number ?? first.number));
    },
  });
  await changeBackToStock(dialogue, CHECKS);
}

export const voidQuestion = (count: number): string => (count === 1 ? 'Void it?' : 'Void them?');

const voidForm = form({ number: '4146', title: 'Void printed checks' }, voidRequest, [
  { field: 'first', label: 'From check no.', hint: 'The first check that is spoiled' },
  { field: 'last', label: 'To check no.', hint: 'The last check that is spoiled. Leave it blank for all of the rest' },
]);

const spoilForm = form({ ...voidForm, mode: 'Blank forms' }, spoilRequest, [
  { field: 'first', label: 'From form no.' },
  { field: 'last', label: 'To form no.', hint: 'Leave it blank for one form' },
]);

const voidBlankForms = (desk: Desk): Promise<void> =>
  ask(desk.dialogue, spoilForm, {
    above: [
      'Numbered forms that were spoiled with no check on them, as by an alignment',
      'test, are listed as void on the journal. Their numbers cannot be used again.',
      '',
    ],
    confirms: true,
    async accept(request) {
      await spoilForms(desk, request);
      desk.dialogue.tell(messages.blankFormsVoided());
    },
  });

export async function voidChecks(desk: Desk): Promise<void> {
  const { dialogue, files } = desk;
  const numbers = files.batch.forms.filter(pays).map(({ number }) => number);
  const range = numbers.length > 0 ? `, numbered ${numberRange(numbers[0] ?? 0, numbers.at(-1) ?? 0)}` : '';
  await ask(dialogue, voidForm, {
    above: [
      'After a paper jam or a mistake, void the spoiled checks here. Their numbers',
      'are accounted for on the journal, and the checks can be printed again.',
      '',
      `Printed in this batch: ${counted(numbers.length, 'check')}${range}`,
      '',
    ],
    commands: { Cmd2: ['Blank forms', () => voidBlankForms(desk)] },
    async accept(request) {
      const count = formsToVoid(files, request).length;
      const above = [`${counted(count, 'form')} will be void, and must not be issued.`];
      const voided = await confirm(dialogue, voidForm, {
        above,
        question: voidQuestion(count),
        action: () => voidForms(desk, request),
      });
      dialogue.tell(voided ? messages.formsVoided(count) : messages.nothingDone());
    },
  });
}
