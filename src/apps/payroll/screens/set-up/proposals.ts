// The screen that proposes whatever a company still lacks. Nothing on it is saved until Enter.
import { shortDate, type CalendarDate } from '../../../../common/dates.ts';
import { Table, left } from '../../../../printer5322/table.ts';
import type { Texts } from '../../../../screens/field-editor.ts';
import type { Entry } from '../../../../screens/form-layout.ts';
import { ask, form } from '../../../../screens/form.ts';
import { bright } from '../../../../screens/frame.ts';
import type { PickList } from '../../../../screens/pick-list.ts';
import { nothingDone } from '../../messages/screens.ts';
import { setUpSaved } from '../../messages/set-up.ts';
import type { MasterFiles } from '../../model/master.ts';
import { FEDERAL_TABLES, STATE_TABLES, type PeriodTable } from '../../model/period-tables.ts';
import {
  FIRST_YEAR,
  LAST_YEAR,
  completeSetUp,
  outOfItsTime,
  proposedSetUp,
  ratesOf,
  setUpChoices,
  stateTable,
  stateTaxOnFile,
  type SetUpChoices,
} from '../../operations/set-up.ts';
import type { Desk } from '../clerk.ts';

const PROPOSALS = { number: '4107', title: 'Rates, home state and accounts' };
const OR_YOUR_OWN = 'Leave it blank to key your own';
const ACCOUNT_HINT = 'A number in your general ledger. Without one, the amounts go to SUSPENSE';

export const YEAR_OF_RATES = {
  field: 'year',
  hint: `FICA, FUTA and minimum wage of ${FIRST_YEAR} to ${LAST_YEAR}. ${OR_YOUR_OWN}`,
};

const fieldsFor = ({ year, federal, department }: SetUpChoices): Entry[] => [
  ...(year === undefined ? [] : [YEAR_OF_RATES]),
  ...(federal === undefined ? [] : [{ field: 'federal', hint: `A number from the list on Cmd 7. ${OR_YOUR_OWN}` }]),
  { field: 'state', hint: 'Its two letters. New employees get its tax. Leave it blank for none' },
  { field: 'statePercent', hint: 'Only for a state that has no table here: its tax, as a percent of wages' },
  { field: 'stateAccount', hint: ACCOUNT_HINT },
  ...(department === undefined
    ? []
    : [
        { field: 'department.code', hint: 'A code of up to 4 letters. Every employee belongs to a department' },
        'department.name',
        { field: 'department.account', hint: ACCOUNT_HINT },
      ]),
  ...['cash', 'fit', 'fica'].map((name) => ({ field: `accounts.${name}`, hint: ACCOUNT_HINT })),
];

const choicesTable = new Table({ key: left('', 4), name: left('Table', 42), certainty: left('How sure', 18) });

const listOf = (noun: string, choices: readonly { key: string; name: string; certainty?: string }[]): PickList => ({
  noun,
  heading: choicesTable.heading,
  rows: () => choices.map((choice) => ({ key: choice.key, line: choicesTable.row(choice).join('') })),
});

const federalList = listOf(
  'tables',
  FEDERAL_TABLES.map((table, index) => ({ ...table, key: String(index + 1) })),
);

const stateList = ({ taxes }: MasterFiles): PickList =>
  listOf('states', [
    ...taxes.filter(({ kind }) => kind === 'state').map(({ code, name }) => ({ key: code, name: `${name}, on file` })),
    ...STATE_TABLES.filter((table) => !taxes.some(({ code }) => code === table.tax?.code)).map((table) => ({
      ...table,
      key: table.tax?.code.slice(1) ?? '',
    })),
  ]);

/** The tables that the fields name as they stand. */
function tablesKeyed(master: MasterFiles, texts: Texts, today: CalendarDate): Record<string, PeriodTable | undefined> {
  const state = texts.state?.trim().toUpperCase() ?? '';
  return {
    year: ratesOf(Number(texts.year)),
    federal: FEDERAL_TABLES[Number(texts.federal) - 1],
    state: stateTaxOnFile(master, state) ? undefined : stateTable(state, today),
  };
}

function stateNote(master: MasterFiles, { state = '' }: Texts): string {
  if (state.trim() === '') return 'No state tax';
  const onFile = stateTaxOnFile(master, state.trim().toUpperCase());
  return onFile ? `${onFile.name}, on file` : 'No table ships: key its percent, if it has a tax';
}

function datingLines(tables: readonly (PeriodTable | undefined)[], today: CalendarDate): string[] {
  return tables.flatMap((table) => {
    if (!table || !outOfItsTime(table, today)) return [];
    return `${(table.to ?? today) < today ? 'Ended before' : 'Began after'} ${shortDate(today)}: ${table.name}`;
  });
}

/** False if the operator goes back without saving. */
export async function proposeSetUp(desk: Desk): Promise<boolean> {
  const { master } = desk.files;
  const today = desk.clock.today();
  const proposed = proposedSetUp(master, today);
  const saved = await ask(desk.dialogue, form(PROPOSALS, setUpChoices, fieldsFor(proposed)), {
    above: [`These are the best fit for ${shortDate(today)}. Change any, and press Enter.`, ''],
    suggested: proposed,
    lists: { federal: federalList, state: stateList(master) },
    notes(texts) {
      const { year, federal, state } = tablesKeyed(master, texts, today);
      return { year: year?.name, federal: federal?.name, state: state?.name ?? stateNote(master, texts) };
    },
    below: (texts) => datingLines(Object.values(tablesKeyed(master, texts, today)), today).map(bright),
    commands: { Cmd1: ['Back without saving', () => false] },
    accept: (choices) => completeSetUp(desk, choices).then(() => true),
  });
  desk.dialogue.tell(saved ? setUpSaved() : nothingDone());
  return saved;
}
