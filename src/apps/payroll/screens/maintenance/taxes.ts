import { refuse } from '../../../../common/refusal.ts';
import { wrap } from '../../../../common/text.ts';
import { Table, figures, left, right } from '../../../../printer5322/table.ts';
import { group, optional } from '../../../../records/field.ts';
import { flag, whole } from '../../../../records/values.ts';
import { STAY, ask, form, type Form } from '../../../../screens/form.ts';
import { BODY_WIDTH, bright, type Screen } from '../../../../screens/frame.ts';
import { maintain } from '../../../../screens/maintenance.ts';
import * as messages from '../../messages/screens.ts';
import { account } from '../../model/fields.ts';
import { onFile } from '../../model/master.ts';
import { PERIOD_TABLES, type PeriodTable } from '../../model/period-tables.ts';
import { tax, taxTable, type Tax, type TaxTable } from '../../model/tax.ts';
import { saveMaster } from '../../operations/maintain.ts';
import { periodTableUpdate } from '../../operations/master-data.ts';
import type { Desk } from '../clerk.ts';
import { masterMaintenance, putInPlace } from './master-file.ts';

const tableForm: Form<TaxTable> = {
  number: '4114b',
  title: 'Tax table',
  record: taxTable,
  pages: [
    {
      columns: [
        [
          {
            field: 'frequency',
            hint: 'WK, BW, SM or MO. Leave it blank for an annual table, which serves any frequency',
          },
          { field: 'marital', hint: 'S or M, or for EIC S or B. Leave it blank for a table that fits all' },
          { field: 'factor', hint: 'Wages are multiplied by this, and the tax divided by it. Usually blank' },
          'standardDeduction.percent',
          'standardDeduction.min',
          'standardDeduction.max',
          ...[0, 1, 2].map((place) => ({ field: `exemptions.${place}`, label: `Exemption ${place + 1} value` })),
        ],
      ],
    },
    { grid: 'brackets' },
  ],
};

const tablesTable = new Table({
  position: right('No.', 3),
  frequency: left('Frequency', 9),
  marital: left('Status', 6),
  brackets: right('Brackets', 8),
});

function maintainTables(desk: Desk, { code, name }: Tax): Promise<void> {
  const present = (): Tax => onFile('Tax', desk.files.master.taxes, code);
  const save = (tables: TaxTable[]): Promise<void> => saveMaster(desk, { taxes: [{ ...present(), tables }] });
  return maintain(desk.dialogue, {
    screen: { number: '4114a', title: 'Tax tables' },
    subject: `${code} ${name}`,
    form: tableForm,
    keyLabel: 'Table no.',
    heading: tablesTable.heading,
    records: () => present().tables,
    lines: ({ frequency = 'Annual', marital = 'All', brackets }, index) =>
      tablesTable.row({ position: index + 1, frequency, marital, brackets: brackets.length }),
    locate(key) {
      const { tables } = present();
      const position = /^\d+$/.test(key) ? Number(key) : 0;
      return position >= 1 && position <= tables.length + 1
        ? { present: tables[position - 1] }
        : refuse(messages.noSuchTable(tables.length + 1));
    },
    save: (table, old) => save(putInPlace(present().tables, table, old)),
    remove: (table) => save(present().tables.filter((other) => other !== table)),
  });
}

const taxForm = form({ number: '4114', title: 'Taxes' }, tax, [
  'code',
  'name',
  'kind',
  'account',
  { field: 'employerId', hint: "The company's number with this state or locality, for the W-2" },
  { field: 'percent', hint: 'For a flat tax. Leave it blank for a tax that goes by tables' },
  { field: 'wageLimit', hint: 'The most wages that are taxed in a year. Leave it blank for no limit' },
  { field: 'supplementalPercent', hint: 'If given, taxable adjustments leave the table and bear this rate' },
  'unemployment.percent',
  'unemployment.wageLimit',
]);

const taxesTable = new Table({
  code: left('Code', 4),
  name: left('Description', 11),
  kind: left('Kind', 7),
  account: left('Account', 8),
  percent: figures('Percent', 8, { morePlaces: 2 }),
  tables: right('Tables', 6),
});

export const maintainTaxes = (desk: Desk): Promise<void> =>
  maintain(desk.dialogue, {
    ...masterMaintenance(desk, 'taxes'),
    screen: taxForm,
    form: taxForm,
    heading: taxesTable.heading,
    lines: (each) => taxesTable.row({ ...each, tables: each.tables.length }),
    related: { Cmd3: ['Tables', (each) => maintainTables(desk, each)] },
  });

const PERIOD: Screen = { number: '4117', title: 'Period tax tables' };
const PERIOD_ROWS = 13;
export const periodTablesTable = new Table(
  { position: right('No.', 3), name: left('Table', 42), certainty: left('How sure', 18) },
  { width: BODY_WIDTH },
);
const choiceForm = form(PERIOD, group('Table', { position: optional(whole('Table no.', 1, PERIOD_TABLES.length)) }), [
  { field: 'position', hint: 'Key a number to see its source. The scroll keys show more. Leave it blank to go back' },
]);
const loadRecord = group('Load', { account: account('Account'), load: flag('The answer') });

function offerTable(desk: Desk, table: PeriodTable): Promise<void> {
  const accountField = table.tax
    ? [{ field: 'account', hint: "The tax's ledger account. Leave it blank to keep the one that it has" }]
    : [];
  return ask(
    desk.dialogue,
    form(PERIOD, loadRecord, [
      ...accountField,
      { field: 'load', label: 'Load it? (Y/N)', hint: 'It takes the place of the rates now on file' },
    ]),
    {
      above: [bright(table.name), `How sure: ${table.certainty}`, '', ...wrap(table.source, BODY_WIDTH - 1), ''],
      suggested: { load: false },
      confirms: true,
      async accept(keyed) {
        if (keyed.load) await saveMaster(desk, periodTableUpdate(desk.files.master, [table], keyed.account));
        desk.dialogue.tell(keyed.load ? messages.tableLoaded(table.name) : messages.nothingDone());
      },
    },
  );
}

export async function loadPeriodTables(desk: Desk): Promise<void> {
  const rows = periodTablesTable.rows(PERIOD_TABLES.map((table, index) => ({ ...table, position: index + 1 })));
  const pages = Math.ceil(rows.length / PERIOD_ROWS);
  let page = 0;
  await ask(desk.dialogue, choiceForm, {
    get above() {
      return [
        ...periodTablesTable.heading.map(bright),
        ...Array.from({ length: PERIOD_ROWS }, (_, row) => rows[page * PERIOD_ROWS + row] ?? ''),
        '',
      ];
    },
    onScroll: (direction) => void (page = (page + direction + pages) % pages),
    async accept({ position = 0 }) {
      const table = PERIOD_TABLES[position - 1];
      return table && offerTable(desk, table).then(() => STAY);
    },
  });
}
