import { refuse } from '../../../common/refusal.ts';
import { readableVolume, type Diskette } from '../../../diskette/diskette.ts';
import { group, optional, pick } from '../../../records/field.ts';
import { read } from '../../../records/read.ts';
import { flag, whole } from '../../../records/values.ts';
import { toJobData } from '../../../records/paths.ts';
import { ask, form } from '../../../screens/form.ts';
import { bright } from '../../../screens/frame.ts';
import * as messages from '../messages/screens.ts';
import { company } from '../model/company.ts';
import { PERIOD_TABLES } from '../model/period-tables.ts';
import { printAuditListing } from '../operations/audit.ts';
import { saveMaster } from '../operations/maintain.ts';
import { periodTableUpdate } from '../operations/master-data.ts';
import { disketteInDrives, waitForDiskette, type Clerk } from './clerk.ts';
import { ADDRESS_FIELDS } from './maintenance/company.ts';
import { periodTablesTable } from './maintenance/taxes.ts';

const FEDERAL = PERIOD_TABLES.filter(({ id }) => id.startsWith('federal-'));
const YEARS = PERIOD_TABLES.flatMap(({ id }) => /^rates-(\d+)$/.exec(id)?.[1] ?? []).map(Number);

const identity = group('Company', pick(company, 'name', 'address', 'federalId', 'accounts'));
const setUpForm = form(
  { number: '4105', title: 'Set up a new company' },
  group('New company', {
    ...identity.members,
    year: optional(whole('Rates of year', Math.min(...YEARS), Math.max(...YEARS))),
    federal: optional(whole('Federal table', 1, FEDERAL.length)),
    eic: flag('EIC table'),
  }),
  [
    'name',
    ...ADDRESS_FIELDS,
    'federalId',
    'accounts.cash',
    'accounts.fit',
    'accounts.fica',
    {
      field: 'year',
      hint: `FICA, FUTA and the minimum wage of a year from ${Math.min(...YEARS)} to ${Math.max(...YEARS)}. Leave it blank to key your own`,
    },
    { field: 'federal', hint: 'A number from the list. Leave it blank to key your own' },
    { field: 'eic', hint: 'Y loads the earned income credit of 1979' },
  ],
);

export async function setUpCompany(clerk: Clerk): Promise<void> {
  const { dialogue } = clerk;
  const findBlank = (): Diskette =>
    disketteInDrives(dialogue.machine.host.box).find((diskette) => readableVolume(diskette)?.files.length === 0) ??
    refuse(messages.noBlankDiskette());
  const desk = clerk.deskAt(await waitForDiskette(dialogue, 'Put a new diskette in drive 2', findBlank));
  await ask(dialogue, setUpForm, {
    suggested: { eic: true },
    below: [
      '',
      ...periodTablesTable.heading.map(bright),
      ...periodTablesTable.rows(FEDERAL.map((table, index) => ({ ...table, position: index + 1 }))),
    ],
    accept({ year, federal = 0, eic, ...keyed }) {
      const ids = [`rates-${year ?? ''}`, FEDERAL[federal - 1]?.id, eic && 'eic-1979'];
      const named = read(
        company,
        toJobData(identity, { ...keyed, accounts: { ...keyed.accounts, eic: keyed.accounts.fit } }),
      );
      return saveMaster(
        desk,
        periodTableUpdate(
          { company: named },
          PERIOD_TABLES.filter(({ id }) => ids.includes(id)),
        ),
      );
    },
  });
  await printAuditListing(desk);
  dialogue.tell(messages.companyReady());
}
