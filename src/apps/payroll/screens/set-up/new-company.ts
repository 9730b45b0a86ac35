// From a new diskette to the first employee. Set-up can be left after any screen, and goes on from what is on file.
import { Refusal, refuse } from '../../../../common/refusal.ts';
import type { Diskette } from '../../../../diskette/diskette.ts';
import { group, pick, type ValueOf } from '../../../../records/field.ts';
import { toJobData } from '../../../../records/paths.ts';
import { read } from '../../../../records/read.ts';
import { flag } from '../../../../records/values.ts';
import { ask, form } from '../../../../screens/form.ts';
import { bright } from '../../../../screens/frame.ts';
import { noBlankDiskette } from '../../messages/screens.ts';
import * as messages from '../../messages/set-up.ts';
import { company } from '../../model/company.ts';
import { find, type MasterFiles } from '../../model/master.ts';
import { unmetNeeds } from '../../model/needs.ts';
import { FEDERAL_TABLES, PERIOD_TABLES } from '../../model/period-tables.ts';
import { FIT_CODE } from '../../model/tax.ts';
import { printAuditListing } from '../../operations/audit.ts';
import { saveMaster } from '../../operations/maintain.ts';
import { periodTableUpdate } from '../../operations/master-data.ts';
import { outOfItsTime, ratesOf, setUpChoices } from '../../operations/set-up.ts';
import { blankDiskette, waitForDiskette, type Clerk, type Desk } from '../clerk.ts';
import { ADDRESS_FIELDS } from '../maintenance/company.ts';
import { maintainEmployees } from '../maintenance/employees.ts';
import { audited } from '../maintenance/menu.ts';
import { periodTablesTable } from '../maintenance/taxes.ts';
import { YEAR_OF_RATES, proposeSetUp } from './proposals.ts';

const identity = group('Company', pick(company, 'name', 'address', 'federalId', 'accounts'));
const newCompany = group('New company', {
  ...identity.members,
  ...pick(setUpChoices, 'year', 'federal'),
  eic: flag('EIC table'),
});

// Key scripts rely on these fields, their order and their being blank. What set-up proposes is on a screen of its own.
const newCompanyForm = form({ number: '4105', title: 'Set up a new company' }, newCompany, [
  'name',
  ...ADDRESS_FIELDS,
  'federalId',
  'accounts.cash',
  'accounts.fit',
  'accounts.fica',
  YEAR_OF_RATES,
  { field: 'federal', hint: 'A number from the list. Leave it blank to key your own' },
  { field: 'eic', hint: 'Y loads the earned income credit of 1979' },
]);

async function saveCompany(
  desk: Desk,
  { year, federal = 0, eic, ...keyed }: ValueOf<typeof newCompany>,
): Promise<void> {
  const chosen = [ratesOf(year), FEDERAL_TABLES[federal - 1]];
  const tables = PERIOD_TABLES.filter((table) => chosen.includes(table) || (eic && table.id === 'eic-1979'));
  const accounts = { ...keyed.accounts, eic: keyed.accounts.fit };
  await saveMaster(
    desk,
    periodTableUpdate({ company: read(company, toJobData(identity, { ...keyed, accounts })) }, tables),
  );
  for (const notice of tables.flatMap((table) => outOfItsTime(table, desk.clock.today()) ?? [])) desk.notify(notice);
}

const goOn = audited(async (desk) => {
  if (!(await proposeSetUp(desk))) return;
  if (desk.files.master.employees.length === 0) desk.dialogue.tell(messages.readyForEmployees());
  await desk.dialogue.runJob(() => maintainEmployees(desk));
});

async function startCompany(clerk: Clerk, diskette: Diskette): Promise<void> {
  const desk = clerk.deskAt(diskette);
  const goesOn = await ask(clerk.dialogue, newCompanyForm, {
    suggested: { eic: true },
    below: [
      bright('Key the name and address, then Cmd 2: the next screen proposes the rest.'),
      ...periodTablesTable.heading.map(bright),
      ...periodTablesTable.rows(FEDERAL_TABLES.map((table, index) => ({ ...table, position: index + 1 }))),
    ],
    commands: { Cmd2: ['Save, and propose the rest', (_, keyed) => saveCompany(desk, keyed()).then(() => true)] },
    accept: (keyed) => saveCompany(desk, keyed).then(() => false),
  });
  if (goesOn) return goOn(clerk.admit(desk));
  await printAuditListing(desk);
  clerk.dialogue.tell(messages.setUpInPart(unmetNeeds(desk.files.master)));
}

function progressLines({ company: { name, fica, accounts, homeState }, taxes, departments }: MasterFiles): string[] {
  const steps = {
    'FICA, FUTA and minimum wage': fica,
    'Federal table': find(taxes, FIT_CODE),
    'Home state': homeState,
    'A department': departments[0],
    'Ledger accounts': accounts.cash && accounts.fit && accounts.fica,
    Employees: undefined,
  };
  return [name, '', ...Object.entries(steps).map(([step, done]) => `  ${step.padEnd(30)}${done ? 'done' : 'to do'}`)];
}

/** The company in the drives, if it has no employees yet. */
function unfinished(clerk: Clerk): Desk | undefined {
  try {
    const desk = clerk.openDesk();
    return desk?.files.master.employees.length === 0 ? desk : undefined;
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

const progressForm = form({ number: '4106', title: 'Go on with set-up' }, group('Set-up', {}), []);

export async function setUpCompany(clerk: Clerk): Promise<void> {
  const { dialogue } = clerk;
  const findBlank = (): Diskette | undefined => blankDiskette(dialogue.machine.host.box);
  const begun = findBlank() ? undefined : unfinished(clerk);
  if (begun) {
    await ask(dialogue, progressForm, {
      above: [
        ...progressLines(begun.files.master),
        '',
        bright('Press Enter to go on with it.'),
        'For another company, first put a new diskette in drive 2.',
      ],
      accept: () => undefined,
    });
    if (!findBlank()) return goOn(await clerk.desk());
  }
  const wanted = 'Under Diskettes, make a new diskette and put it in drive 2';
  await startCompany(clerk, await waitForDiskette(dialogue, wanted, () => findBlank() ?? refuse(noBlankDiskette())));
}
