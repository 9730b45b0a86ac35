// One table of a sheet: what each column means, the first rows as they will be entered, and the hash totals.
import { Fragment, h, type JSX } from 'preact';
import { IGNORE } from '../../sheets/layout/person-headings.ts';
import type { ColumnSummary, TableSummary } from '../../sheets/summary.ts';

/** The meanings whose names do not explain them. */
const LABELS: Readonly<Partial<Record<string, string>>> = {
  [IGNORE]: 'Leave out',
  employee: 'Employee (number, SSN or name)',
  type: 'Type of pay',
  total: 'Total hours (checked, not paid)',
  gross: 'Gross pay (checked, not paid)',
  day: "One day's hours",
  in: 'Time in',
  out: 'Time out',
  ssn: 'SSN',
  regular: 'Regular hours',
  overtime: 'Overtime hours',
  premium: 'Premium (double time) hours',
  vacation: 'Vacation hours',
  holiday: 'Holiday hours',
  sick: 'Sick hours',
  'taxable-adjustment': 'Taxable adjustment (bonus)',
  'other-type': 'Code for the next column',
  'other-hours': 'Hours of the code before',
  'other-amount': 'Amount of the code before',
};

const labelOf = (meaning: string): string =>
  LABELS[meaning] ??
  meaning
    .replace(/[-.]/g, ' ')
    .replace(/(?<=[a-z])[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)
    .replace(/^./, (letter) => letter.toUpperCase());

interface Props {
  readonly table: TableSummary;
  readonly onMeaning: (name: string, meaning: string) => void;
}

function columnRow({ name, meaning, example }: ColumnSummary, { table, onMeaning }: Props): JSX.Element {
  const choices = [...new Set([IGNORE, ...table.meanings, meaning ?? IGNORE])];
  const select = h(
    'select',
    {
      'aria-label': `Meaning of ${name}`,
      'aria-invalid': meaning === undefined,
      value: meaning ?? '',
      onChange: (event: Event) => onMeaning(name, (event.target as HTMLSelectElement).value),
    },
    meaning === undefined && h('option', { value: '' }, 'Not known: choose'),
    choices.map((value) => h('option', { value, key: value }, labelOf(value))),
  );
  return h(
    'tr',
    { key: name, class: meaning === IGNORE ? 'left-out' : undefined },
    h('th', { scope: 'row' }, name),
    h('td', null, example),
    h('td', null, select),
  );
}

const grid = (caption: string, headings: readonly string[], rows: JSX.Element[]): JSX.Element =>
  h(
    'div',
    { class: 'sheet-grid', tabIndex: 0, role: 'group', 'aria-label': caption },
    h(
      'table',
      null,
      h('caption', null, caption),
      h(
        'thead',
        null,
        h(
          'tr',
          null,
          headings.map((heading) => h('th', { scope: 'col' }, heading)),
        ),
      ),
      h('tbody', null, rows),
    ),
  );

const cell = (text = ''): JSX.Element => h('td', { class: /^[\d,]+\.\d+$/.test(text) ? 'figure' : undefined }, text);

export function TableView(props: Props): JSX.Element {
  const { worksheet, description, columns, first, totals } = props.table;
  const headings = [...new Set(first.flatMap((record) => Object.keys(record)))];
  const records = first.map((record) =>
    h(
      'tr',
      null,
      headings.map((heading) => cell(record[heading])),
    ),
  );
  const sums = totals.map(({ label, value }) => h('tr', null, h('th', { scope: 'row' }, labelOf(label)), cell(value)));
  return h(
    Fragment,
    null,
    h('p', null, worksheet !== undefined && h('strong', null, `${worksheet}: `), description),
    h(
      'div',
      { class: 'sheet-table' },
      grid(
        'Columns',
        ['Heading', 'First cell', 'Meaning'],
        columns.map((column) => columnRow(column, props)),
      ),
      first.length > 0 &&
        h(
          'div',
          null,
          grid('First to be entered', headings.map(columnTitle), records),
          totals.length > 0 && grid('Hash totals', ['Of', 'Total'], sums),
        ),
    ),
  );
}

const columnTitle = (heading: string): string => (heading === 'employee' ? 'Employee' : labelOf(heading));
