import { refuse } from '../../../common/refusal.ts';
import { counted } from '../../../common/text.ts';
import type { Key } from '../../../machine/keyboard.ts';
import { group, type ValueOf } from '../../../records/field.ts';
import { obeyJobCommand } from '../../../screens/dialogue.ts';
import { STAY, ask, form } from '../../../screens/form.ts';
import type { Screen } from '../../../screens/frame.ts';
import { confirm } from '../../../screens/prompts.ts';
import { nothingToPrint } from '../../payroll/messages/batch.ts';
import { checksPrinted, nothingDone } from '../../payroll/messages/screens.ts';
import type { PrintedForm } from '../../payroll/model/batch.ts';
import { postingDate, unprintedChecks } from '../../payroll/model/issued.ts';
import {
  checksRequest,
  formsToVoid,
  issueForms,
  nextCheckNumber,
  planForms,
  voidForms,
  voidRequest,
  type Sequence,
} from '../../payroll/operations/checks.ts';
import { ofBatch } from '../../payroll/operations/print.ts';
import { currentRegister, saveRegister } from '../../payroll/operations/register.ts';
import type { Stationery } from '../../payroll/reports/stationery.ts';
import {
  ONLY_EMPLOYEES,
  ORDER_FIELD,
  alignForms,
  changeBackToStock,
  employeeFields,
  voidQuestion,
} from '../../payroll/screens/checks.ts';
import { askQuarterOfBalances } from '../../payroll/screens/balances-quarter.ts';
import type { Desk } from '../../payroll/screens/clerk.ts';
import {
  REGISTER_FIELDS,
  agreesToVoids,
  registerReminders,
  suggestedRegister,
} from '../../payroll/screens/register.ts';
import { BATCH_FIELD } from '../../payroll/screens/reports.ts';
import { stationeryFor } from '../forms/stationery.ts';
import * as messages from '../messages.ts';
import { calculate, calculateRequest, depositFile } from '../operations.ts';
import { optionsOf } from '../settings.ts';
import { cancels, saveFile } from './destination.ts';

const calculateForm = form({ number: 'CA', title: 'CALCULATE' }, calculateRequest, [
  ...REGISTER_FIELDS,
  { field: 'force', hint: 'Y cancels the checks already printed in this period, so that they can be written again' },
  { field: 'employee', label: 'Only for Employee ID', hint: 'Leave it blank to force it for all employees' },
]);

export async function calculatePay(desk: Desk): Promise<void> {
  await ask<ValueOf<typeof calculateRequest>, unknown>(desk.dialogue, calculateForm, {
    suggested: suggestedRegister(desk),
    below: registerReminders(desk),
    async accept(request) {
      await askQuarterOfBalances(desk, calculateForm, request.checkDate);
      const calculated = calculate(desk, request);
      if (!(await agreesToVoids(desk, calculateForm, calculated))) return STAY;
      await saveRegister(desk, calculated);
      return desk.dialogue.tell(messages.calculated(calculated.run.checks.length));
    },
  });
}

const PRINTING: Screen = { number: 'PC', title: 'PRINTING CHECKS' };
const PROMPTS = [
  { field: 'checkDate', label: 'Enter check date?', hint: 'MMDDYY, MM-DD-YY or MM/DD/YY' },
  {
    field: 'firstCheck',
    label: 'Enter number of first check to be printed ?',
    hint: 'The number on the check now aligned in the printer',
  },
  { ...ORDER_FIELD, label: 'Check sequence' },
];
const SELECTIVE = [
  ...ONLY_EMPLOYEES,
  ...employeeFields(
    'paper',
    'Paper check in place of a deposit for',
    'Employees with direct deposit who get a check this time',
  ),
];
const printForm = form(PRINTING, checksRequest, [...PROMPTS, ...SELECTIVE]);
const restartForm = form({ ...PRINTING, number: 'RC' }, checksRequest, [
  { field: 'fromEmployee', label: 'Restart at Employee ID', hint: 'Employees with lower IDs are skipped' },
  ...PROMPTS,
]);

/** Waits for the printer to finish a check. False if the operator cancels. */
async function goesOn({ dialogue }: Desk, progress: readonly string[]): Promise<boolean> {
  const { machine } = dialogue;
  let paused = false;
  for (;;) {
    dialogue.show(PRINTING, progress, paused ? messages.checksPaused() : messages.printingChecks());
    const key: Key | undefined = await (paused ? machine.nextKey(false) : machine.keyWhilePrinting());
    obeyJobCommand(key);
    if (key === undefined || cancels(key)) return key === undefined;
    paused = !paused && /^[a-z ]$/i.test(key);
  }
}

const progressLine = ({ use, number, employee, name = '' }: PrintedForm): string =>
  use === 'overflow'
    ? `Check stub overflow: check ${number} is void, and the stub goes on there`
    : `${use === 'deposit' ? 'Notice' : 'Check'} ${number}: ${employee ?? ''} ${name}`;

/**
 * Each check is recorded just before it is printed, so wherever the run stops, PC goes on from there. A printer that
 * takes no time gives no moment to stop in, and recording rewrites the whole batch. So for as long as the printer keeps
 * up, twice as many checks go in each write.
 */
async function printEach(desk: Desk, stationery: Stationery, checks: readonly PrintedForm[][]): Promise<void> {
  const { dialogue } = desk;
  const { machine } = dialogue;
  let [printed, atOnce] = [0, 1];
  while (printed < checks.length) {
    const some = checks.slice(printed, printed + atOnce);
    await machine.print(await issueForms(desk, stationery, some.flat()), printed > 0);
    printed += some.length;
    atOnce = machine.host.printer.isBusy ? 1 : atOnce * 2;
    const progress = (some.at(-1) ?? []).slice(0, 10).map(progressLine);
    const left = checks.length - printed;
    if (!(await goesOn(desk, progress)) && left > 0) return dialogue.tell(messages.checksStopped(left));
  }
  const all = checks.flat();
  const overflowed = all.filter(({ use }) => use === 'overflow').length;
  const done = checksPrinted(all.length, all[0]?.number ?? 0, all.at(-1)?.number ?? 0);
  dialogue.tell(
    overflowed > 0
      ? { ...done, text: `${done.text}. Check stub overflow voided ${counted(overflowed, 'form')}` }
      : done,
  );
}

const KEY_NAMES = { department: 'Department', ssn: 'Social Security Number' };

/** As in the manual, the question comes only if alternate keys have been made. */
async function chooseSequence({ dialogue, files }: Desk, screen: Screen): Promise<Sequence> {
  const { alternateKeys } = optionsOf(files);
  if (alternateKeys === undefined) return 'employee';
  const name = KEY_NAMES[alternateKeys];
  const above = [`The alternate keys are sorted by ${name}`];
  const question = `Do you want the checks printed by ${name}`;
  return (await confirm(dialogue, screen, { above, question })) ? alternateKeys : 'employee';
}

async function printWith(desk: Desk, prompts: typeof printForm, fromEmployee?: number): Promise<void> {
  const { dialogue, files } = desk;
  const batch = currentRegister(files);
  const { company } = batch.run;
  const stationery = stationeryFor(company);
  const waiting = unprintedChecks(batch).length;
  if (waiting === 0) refuse(nothingToPrint());
  const order = await chooseSequence(desk, prompts);
  const how = company.checkForm === 'stub-under' ? "Set print head on 'PAY' line of check" : undefined;
  await alignForms(dialogue, prompts, stationery.name, () => stationery.alignmentTest(), how);
  const checks = await ask(dialogue, prompts, {
    above: [`Form in use: ${stationery.name}.  ${counted(waiting, 'check')} to print.`, ''],
    suggested: { firstCheck: nextCheckNumber(files, batch), checkDate: postingDate(batch), fromEmployee, order },
    confirms: true,
    accept(request) {
      const planned = planForms(files, stationery, request);
      // A check that does not fit its form is refused now, before any is printed.
      stationery.print(batch.run, planned.flat());
      return planned.length > 0 ? planned : refuse(nothingToPrint());
    },
  });
  await printEach(desk, stationery, checks);
  await changeBackToStock(dialogue, prompts);
}

export const printChecks = (desk: Desk): Promise<void> => printWith(desk, printForm);

const spoiledForm = form({ ...PRINTING, number: 'RC' }, voidRequest, [
  {
    field: 'first',
    label: 'First spoiled check number',
    hint: 'It and those after it are voided and printed again. Leave it blank if none was spoiled',
  },
]);

export async function restartChecks(desk: Desk): Promise<void> {
  const { dialogue, files } = desk;
  currentRegister(files);
  const spoiled = await ask(dialogue, spoiledForm, {
    accept: (range) => (range.first === undefined ? [] : formsToVoid(files, range)),
  });
  if (spoiled.length > 0) {
    const above = [
      `${counted(spoiled.length, 'form')} will be void.`,
      'Be sure to destroy each void form before its check is printed again.',
    ];
    const action = (): Promise<void> => voidForms(desk, { first: spoiled[0]?.number });
    if (!(await confirm(dialogue, spoiledForm, { above, question: voidQuestion(spoiled.length), action })))
      return dialogue.tell(nothingDone());
  }
  const waiting = unprintedChecks(currentRegister(files)).map(({ payee }) => payee.number);
  await printWith(desk, restartForm, waiting.sort((a, b) => a - b)[0]);
}

const depositForm = form({ number: 'DD', title: 'DIRECT DEPOSIT FILE' }, group('Deposits', ofBatch), [BATCH_FIELD]);

export const saveDeposits = (desk: Desk): Promise<void> =>
  ask(desk.dialogue, depositForm, {
    above: [
      'The NACHA file is made from a posted batch, so that no deposit in it can',
      'still be cancelled. Send it to the bank once.',
      '',
    ],
    accept: (request) => saveFile(desk.dialogue, depositFile(desk, request)),
  });
