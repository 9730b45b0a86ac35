// Gives a company its rates, tables, first department, accounts and home state, in one write.
import { shortDate, type CalendarDate } from '../../../common/dates.ts';
import { refuse, type Message } from '../../../common/refusal.ts';
import { group, labelled, optional, pick, type ValueOf } from '../../../records/field.ts';
import { read } from '../../../records/read.ts';
import { code, whole } from '../../../records/values.ts';
import * as messages from '../messages/set-up.ts';
import { department } from '../model/codes.ts';
import { company } from '../model/company.ts';
import * as field from '../model/fields.ts';
import { find, type MasterFiles } from '../model/master.ts';
import { FEDERAL_TABLES, RATES_TABLES, STATE_TABLES, tableNearest, type PeriodTable } from '../model/period-tables.ts';
import { FIT_CODE, tax, type Tax } from '../model/tax.ts';
import { saveMaster } from './maintain.ts';
import { periodTableUpdate } from './master-data.ts';
import type { Payroll } from './payroll.ts';

const yearOfRates = ({ from = '' }: PeriodTable): number => Number(from.slice(0, 4));
export const FIRST_YEAR = Math.min(...RATES_TABLES.map(yearOfRates));
export const LAST_YEAR = Math.max(...RATES_TABLES.map(yearOfRates));

/** Rates, a table or a department that is left out stays as it is. A home state or an account is taken off. */
export const setUpChoices = group('Set-up', {
  year: optional(whole('Rates of year', FIRST_YEAR, LAST_YEAR)),
  federal: optional(whole('Federal table', 1, FEDERAL_TABLES.length)),
  state: optional(code('Home state', 4)),
  statePercent: optional(field.percent('Its flat percent')),
  stateAccount: field.account('State tax account'),
  department: optional(
    group('Department', {
      code: code('First department', 4),
      name: labelled('Its description', department.members.name),
      account: labelled('Its labor account', department.members.account),
    }),
  ),
  accounts: group('Accounts', pick(company.members.accounts, 'cash', 'fit', 'fica')),
});
export type SetUpChoices = ValueOf<typeof setUpChoices>;

/** The numbers of IBM's sample company, for someone who has no chart of accounts yet. */
const USUAL_ACCOUNTS = { cash: '1020', fit: '2200', fica: '2160' };
const USUAL_STATE_ACCOUNT = '2190';
const USUAL_DEPARTMENT = { code: 'MAIN', name: 'GENERAL', account: '5010' };
const USUAL_STATE = 'GA';

/** GA and SGA both name Georgia's tax. */
const isStateOf = (state: string, taxCode: string | undefined): boolean => taxCode === state || taxCode === `S${state}`;

export const stateTaxOnFile = ({ taxes }: MasterFiles, state: string): Tax | undefined =>
  taxes.find((each) => each.kind === 'state' && isStateOf(state, each.code));

export const stateTable = (state: string, today: CalendarDate): PeriodTable | undefined =>
  tableNearest(
    STATE_TABLES.filter((table) => isStateOf(state, table.tax?.code)),
    today,
  );

export const ratesOf = (year: number | undefined): PeriodTable | undefined =>
  RATES_TABLES.find((table) => yearOfRates(table) === year);

function proposedState({ company: { homeState, address }, taxes }: MasterFiles): string {
  const inAddress = /,? ([A-Z]{2})\.?(?: +[\d-]{5,10})?$/.exec(address.at(-1) ?? '')?.[1];
  return homeState ?? inAddress ?? taxes.find(({ kind }) => kind === 'state')?.code ?? USUAL_STATE;
}

/** Something for each thing that the company lacks. */
export function proposedSetUp(master: MasterFiles, today: CalendarDate): SetUpChoices {
  const { accounts, fica } = master.company;
  const [rates, federal] = [tableNearest(RATES_TABLES, today), tableNearest(FEDERAL_TABLES, today)];
  const state = proposedState(master);
  return {
    year: fica ? undefined : rates && yearOfRates(rates),
    federal: find(master.taxes, FIT_CODE) ? undefined : federal && FEDERAL_TABLES.indexOf(federal) + 1,
    state,
    stateAccount: stateTaxOnFile(master, state) ? undefined : USUAL_STATE_ACCOUNT,
    department: master.departments.length > 0 ? undefined : USUAL_DEPARTMENT,
    accounts: {
      cash: accounts.cash ?? USUAL_ACCOUNTS.cash,
      fit: accounts.fit ?? USUAL_ACCOUNTS.fit,
      fica: accounts.fica ?? USUAL_ACCOUNTS.fica,
    },
  };
}

/** What to say of a table that was not in force on the day. */
export function outOfItsTime({ name, from, to }: PeriodTable, today: CalendarDate): Message | undefined {
  if (to !== undefined && to < today) return messages.onlyEarlier(name, shortDate(today));
  return from !== undefined && from > today ? messages.onlyLater(name, shortDate(today)) : undefined;
}

interface HomeState {
  readonly code?: string;
  readonly table?: PeriodTable;
  readonly flatTax?: Tax;
}

function homeStateOf(master: MasterFiles, choices: SetUpChoices, today: CalendarDate): HomeState {
  const { state = '', statePercent: percent, stateAccount: account } = choices;
  const [onFile, table] = [stateTaxOnFile(master, state), stateTable(state, today)];
  if (percent && (state === '' || onFile || table)) refuse(messages.percentNotNeeded(), 'statePercent');
  if (onFile) return { code: onFile.code };
  if (table) return { code: table.tax?.code, table };
  if (state !== '' && (!/^[A-Z]{2}$/.test(state) || find(master.taxes, `S${state}`)))
    refuse(messages.stateLetters(), 'state');
  if (!percent) return {};
  const flatTax = { ...read(tax, { code: `S${state}`, name: state, kind: 'state', account }), percent };
  return { code: flatTax.code, flatTax };
}

export async function completeSetUp(payroll: Payroll, choices: SetUpChoices): Promise<void> {
  const { master } = payroll.files;
  const today = payroll.clock.today();
  const home = homeStateOf(master, choices, today);
  const national = [ratesOf(choices.year), FEDERAL_TABLES[(choices.federal ?? 0) - 1]].flatMap((table) => table ?? []);
  const stateTables = home.table ? [home.table] : [];
  const { company: rated = master.company, taxes = [] } = periodTableUpdate(master, national);
  const { taxes: stateTaxes = [] } = periodTableUpdate(master, stateTables, choices.stateAccount);
  // The earned income credit is paid out of the income tax withheld.
  const accounts = { ...rated.accounts, ...choices.accounts, eic: rated.accounts.eic ?? choices.accounts.fit };
  await saveMaster(payroll, {
    company: { ...rated, accounts, homeState: home.code },
    taxes: [...taxes, ...stateTaxes, ...(home.flatTax ? [home.flatTax] : [])],
    departments: choices.department ? [choices.department] : [],
  });
  for (const table of [...national, ...stateTables]) {
    const notice = outOfItsTime(table, today);
    if (notice) payroll.notify(notice);
  }
  if (choices.state !== undefined && home.code === undefined) payroll.notify(messages.noStateTable(choices.state));
}
