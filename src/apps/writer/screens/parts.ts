// A screen for each part of a definition.
import { refuse } from '../../../common/refusal.ts';
import { wrap } from '../../../common/text.ts';
import { Table, left, right } from '../../../printer5322/table.ts';
import { group, list, orElse, pick, type Field } from '../../../records/field.ts';
import { caption, type Entry } from '../../../screens/form-layout.ts';
import { ask, form, type Form } from '../../../screens/form.ts';
import { BODY_WIDTH, type Screen } from '../../../screens/frame.ts';
import { maintain } from '../../../screens/maintenance.ts';
import { putInPlace } from '../../payroll/screens/maintenance/master-file.ts';
import { conditionText } from '../conditions.ts';
import {
  calculation,
  condition,
  definition,
  fieldName,
  heading,
  type Condition,
  type Definition,
} from '../definition.ts';
import * as messages from '../messages.ts';
import { checkDates, reportDates } from '../operations.ts';
import { SOURCES } from '../vocabulary.ts';
import { totalList, type Draft } from './draft.ts';

const BACK = { Cmd9: 'Back' };
type Names = 'columns' | 'totals' | 'sort' | 'breaks';

/** On the screen a place may be left blank, and those after it close up. */
const withGaps = (key: Names): Field<readonly string[]> =>
  list(definition.members[key].label, orElse(fieldName, ''), { most: definition.members[key].most });
const closedUp = (names: readonly string[]): string[] => names.filter(Boolean);

const places = (key: Names, hint: string): Entry[] =>
  Array.from({ length: definition.members[key].most }, (_, index) => ({
    field: `${key}.${index}`,
    label: String(index + 1).padStart(2),
    hint,
  }));
const inHalves = (entries: readonly Entry[]): Entry[][] => [
  entries.slice(0, entries.length / 2),
  entries.slice(entries.length / 2),
];

export const headForm = form(
  { number: '4402', title: 'Name, title and file', commands: BACK },
  group('Report', pick(definition, 'name', 'title', 'file')),
  [
    { field: 'name', hint: 'To make a copy, give it a new name and keep it' },
    'title',
    'file',
    caption(),
    ...Object.entries(SOURCES).map(([name, { rowIs }]) => caption(`  ${name.padEnd(12)}A row for each ${rowIs}`)),
  ],
);

export const editHead = (draft: Draft): Promise<void> =>
  ask(draft.desk.dialogue, headForm, { present: draft.definition, accept: (head) => draft.change(head) });

const columnsForm = form(
  { number: '4403', title: 'Columns, from left to right', commands: BACK },
  group('Columns', { columns: withGaps('columns') }),
  ...inHalves(places('columns', 'Key the name of a field, or pick one with Cmd 7. Enter when you have them all')),
);

/** A column that goes takes its total and its heading with it. With totals only, a figure that comes is totalled. */
export const editColumns = (draft: Draft): Promise<void> =>
  ask(draft.desk.dialogue, columnsForm, {
    present: draft.definition,
    accept(keyed) {
      const { vocabulary, definition: before } = draft;
      const columns = closedUp(keyed.columns);
      const [old, fields] = [before.columns, columns].map((names) => names.map((name) => vocabulary.find(name)));
      const stays = (name: string): boolean => fields?.includes(vocabulary.find(name)) ?? false;
      const added = columns.filter(
        (name) => before.totalsOnly && !old?.includes(vocabulary.find(name)) && vocabulary.canTotal(name),
      );
      draft.change({
        columns,
        totals: [...before.totals.filter(stays), ...added],
        headings: before.headings.filter(({ field }) => stays(field)),
      });
    },
  });

const totalsForm = form(
  { number: '4406', title: 'Columns to total', commands: BACK },
  group('Totals', { totals: withGaps('totals') }),
  ...inHalves(places('totals', 'Key the name of a column of figures, or pick one with Cmd 7')),
);

export const editTotals = (draft: Draft): Promise<void> =>
  ask(draft.desk.dialogue, totalsForm, {
    present: draft.definition,
    lists: Object.fromEntries(
      Array.from({ length: definition.members.totals.most }, (_, index) => [`totals.${index}`, totalList(draft)]),
    ),
    accept: ({ totals }) => draft.change({ totals: closedUp(totals) }),
  });

const orderForm = form(
  { number: '4405', title: 'Sort and break', commands: BACK },
  group('Order', { sort: withGaps('sort'), breaks: withGaps('breaks') }),
  [caption('Sort by'), ...places('sort', 'A field. With - before it, the largest or latest comes first')],
  [caption('Break, and total, on'), ...places('breaks', 'Rows with the same value in this field make a group')],
);

export const editOrder = (draft: Draft): Promise<void> =>
  ask(draft.desk.dialogue, orderForm, {
    present: draft.definition,
    accept: ({ sort, breaks }) => draft.change({ sort: closedUp(sort), breaks: closedUp(breaks) }),
  });

const lengthForm = form(
  { number: '4409', title: 'How much to print', commands: BACK },
  group('Length', pick(definition, 'totalsOnly', 'first')),
  [
    { field: 'totalsOnly', hint: 'Y gives one line for each group of the last break, in place of its rows' },
    { field: 'first', hint: 'How many lines to print. Leave it blank for all' },
  ],
);

export const editLength = (draft: Draft): Promise<void> =>
  ask(draft.desk.dialogue, lengthForm, { present: draft.definition, accept: (length) => draft.change(length) });

const datesForm = form({ number: '4411', title: 'Dates', commands: BACK }, reportDates, [
  { field: 'from', hint: 'MM/DD/YY. Leave it blank to start from the first check ever posted' },
  { field: 'to', hint: 'MM/DD/YY. Leave it blank to go up to the last' },
]);

export async function editDates(draft: Draft): Promise<void> {
  if (draft.definition.file === 'employees') refuse(messages.noDates());
  draft.dates = await ask(draft.desk.dialogue, datesForm, {
    present: draft.dates,
    accept(dates) {
      checkDates(dates);
      return dates;
    },
  });
}

type Lists = 'select' | 'groups' | 'calculate' | 'headings';
const listTable = new Table({ number: right('No.', 3), text: left('', BODY_WIDTH - 5) }, { width: BODY_WIDTH });

/** Adds, changes and deletes the lines of one of the definition's lists. */
const listEditor =
  <Key extends Lists>(
    key: Key,
    entryForm: Form<Definition[Key][number]>,
    textOf: (entry: Definition[Key][number], index: number) => string,
  ) =>
  (draft: Draft): Promise<void> => {
    type Item = Definition[Key][number];
    const records = (): readonly Item[] => draft.definition[key];
    const save = (entries: readonly Item[]): Promise<void> => Promise.resolve(draft.change({ [key]: entries }));
    return maintain(draft.desk.dialogue, {
      screen: entryForm,
      form: entryForm,
      heading: listTable.heading,
      keyLabel: 'Line no.',
      records,
      lines: (entry, index) =>
        wrap(textOf(entry, index), BODY_WIDTH - 5).flatMap((text, line) =>
          listTable.row({ number: line === 0 ? index + 1 : undefined, text }),
        ),
      locate(keyed) {
        const last = Math.min(records().length + 1, definition.members[key].most);
        const number = /^\d+$/.test(keyed) ? Number(keyed) : 0;
        return number >= 1 && number <= last
          ? { present: records()[number - 1] }
          : refuse(messages.noSuchLine(last), 'key');
      },
      save: (entry, present) => save(putInPlace(records(), entry, present)),
      remove: (entry) => save(records().filter((other) => other !== entry)),
    });
  };

const conditionForm = (screen: Screen): Form<Condition> =>
  form({ ...screen, commands: BACK }, condition, [
    'field',
    'is',
    { field: 'value', hint: 'What to compare it with. Leave both this and the next blank to compare it with a blank' },
    'other',
    { field: 'or', hint: 'Y if this will do in place of the line before it. Otherwise both must hold' },
  ]);
const conditionLine = (each: Condition, index: number): string =>
  `${(index === 0 ? '' : each.or ? 'or' : 'and').padEnd(3)} ${conditionText(each)}`;

export const editSelection = listEditor(
  'select',
  conditionForm({ number: '4404', title: 'Select rows' }),
  conditionLine,
);
export const editGroups = listEditor(
  'groups',
  conditionForm({ number: '4412', title: 'Select groups, by their totals or count' }),
  conditionLine,
);

export const editCalculations = listEditor(
  'calculate',
  form({ number: '4407', title: 'Calculated fields', commands: BACK }, calculation, [
    { field: 'name', hint: 'The name by which columns, conditions and later formulas can use it' },
    { field: 'formula', hint: 'Fields, numbers, + - * / and parentheses, as (gross - net) / gross * 100' },
    'places',
  ]),
  ({ name, formula }) => `${name} = ${formula}`,
);

export const editHeadings = listEditor(
  'headings',
  form({ number: '4408', title: 'Headings', commands: BACK }, heading, ['field', 'heading']),
  (each) => `${each.field}: ${each.heading}`,
);
