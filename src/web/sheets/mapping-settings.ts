// The rest of a mapping. Each control shows its flag, since the messages name the flags.
import { h, type ComponentChildren, type JSX } from 'preact';
import { useState } from 'preact/hooks';
import { WEEKDAYS } from '../../sheets/dates.ts';
import type { Mapping } from '../../sheets/mapping.ts';
import type { SheetName } from '../../sheets/sheets.ts';

interface Props {
  readonly mapping: Mapping;
  readonly kinds: readonly SheetName[];
  readonly worksheets: readonly string[];
  /** A problem asks for one of these settings, so they are unfolded. */
  readonly isNeeded: boolean;
  readonly change: (changes: Mapping) => void;
}

type Choices = Readonly<Record<string, string>>;

const inputOf = (event: Event): HTMLInputElement => event.target as HTMLInputElement;
const setting = (flag: string, ...content: ComponentChildren[]): JSX.Element =>
  h('div', { class: 'row' }, ...content, flag && h('code', null, `--${flag}`));
const labelled = (label: string, control: JSX.Element): JSX.Element => h('label', null, label, control);

/** The empty choice is none. */
const select = (choices: Choices, value: string | undefined, set: (value: string | undefined) => void): JSX.Element =>
  h(
    'select',
    { value: value ?? '', onChange: (event: Event) => set(inputOf(event).value || undefined) },
    Object.entries(choices).map(([key, label]) => h('option', { value: key }, label)),
  );

/** It reports only what its pattern allows, and only when the user leaves it. */
const textBox = (value: string | undefined, pattern: string, set: (value: string | undefined) => void): JSX.Element =>
  h('input', {
    key: value,
    defaultValue: value,
    pattern,
    size: 10,
    onChange: (event: Event) => inputOf(event).reportValidity() && set(inputOf(event).value.trim() || undefined),
  });

const checkBox = (label: string, checked: boolean, set: (checked: boolean) => void): JSX.Element =>
  h(
    'label',
    null,
    h('input', { type: 'checkbox', checked, onChange: (event: Event) => set(inputOf(event).checked) }),
    label,
  );

const without = (pairs: Choices | undefined, name: string): Choices =>
  Object.fromEntries(Object.entries(pairs ?? {}).filter(([key]) => key !== name));

function Values({ mapping: { values }, change }: Pick<Props, 'mapping' | 'change'>): JSX.Element {
  const [[cell, value], setPair] = useState(['', '']);
  const box = (text: string, set: (text: string) => void): JSX.Element =>
    h('input', { value: text, size: 14, onInput: (event: Event) => set(inputOf(event).value) });
  const add = (): void => {
    change({ values: { ...values, [cell.trim()]: value.trim() } });
    setPair(['', '']);
  };
  return h(
    'div',
    null,
    setting(
      'value',
      labelled(
        'A cell that says',
        box(cell, (text) => setPair([text, value])),
      ),
      labelled(
        'stands for',
        box(value, (text) => setPair([cell, text])),
      ),
      h('button', { type: 'button', disabled: !cell.trim() || !value.trim(), onClick: add }, 'Add'),
    ),
    Object.entries(values ?? {}).map(([from, to]) =>
      setting(
        '',
        `"${from}" stands for ${to}`,
        h(
          'button',
          { type: 'button', 'aria-label': `Remove ${from}`, onClick: () => change({ values: without(values, from) }) },
          'Remove',
        ),
      ),
    ),
  );
}

function forAll({ mapping: { all }, change }: Props, name: string, label: string, choices?: Choices): JSX.Element {
  const set = (value: string | undefined): void =>
    change({ all: value ? { ...all, [name]: value } : without(all, name) });
  return labelled(
    label,
    choices ? select({ '': 'from the sheet', ...choices }, all?.[name], set) : textBox(all?.[name], '.*', set),
  );
}

const employeeSettings = (props: Props): JSX.Element =>
  setting(
    'all',
    h('span', null, 'For new employees who lack it:'),
    forAll(props, 'marital', 'Marital status', { S: 'single', M: 'married' }),
    forAll(props, 'frequency', 'Frequency', { WK: 'weekly', BW: 'biweekly', SM: 'semimonthly', MO: 'monthly' }),
    forAll(props, 'payType', 'Pay type', { H: 'hourly', S: 'salaried', N: 'salaried nonexempt' }),
    forAll(props, 'number', 'Number', { next: 'the next free one' }),
    forAll(props, 'department', 'Department'),
    forAll(props, 'ssn', 'SSN'),
  );

function paySettings(props: Props): JSX.Element[] {
  const { mapping, change } = props;
  const days = { '': 'not given', ...Object.fromEntries(WEEKDAYS.map((day) => [day, day])) };
  return [
    setting(
      'overtime-after',
      labelled(
        "Overtime after these of a week's hours",
        textBox(mapping.overtimeAfter, '\\d{1,2}(\\.\\d\\d?)?', (overtimeAfter) => change({ overtimeAfter })),
      ),
    ),
    setting(
      'week-starts',
      labelled(
        'The week starts on',
        select(days, mapping.weekStarts, (day) => change({ weekStarts: day as Mapping['weekStarts'] })),
      ),
    ),
    setting(
      'all',
      h('span', null, 'Where the sheet gives none:'),
      forAll(props, 'employee', 'Employee'),
      forAll(props, 'type', 'Type of pay'),
    ),
    setting(
      'fill-down',
      checkBox('A row with no employee belongs to the one above', mapping.fillDown ?? false, (on) =>
        change({ fillDown: on || undefined }),
      ),
    ),
  ];
}

function worksheetSettings({ mapping, worksheets, change }: Props): JSX.Element {
  const chosen = mapping.worksheets ?? [];
  const toggle = (name: string, on: boolean): void =>
    change({ worksheets: worksheets.filter((each) => (each === name ? on : chosen.includes(each))) });
  return setting(
    'worksheet',
    h('span', null, 'Read these worksheets alone:'),
    worksheets.map((name) => checkBox(name, chosen.includes(name), (on) => toggle(name, on))),
  );
}

export function MappingSettings(props: Props): JSX.Element {
  const { mapping, kinds, worksheets, isNeeded, change } = props;
  // Once unfolded, they stay so when the problem is mended.
  const [wasNeeded, setWasNeeded] = useState(false);
  if (isNeeded && !wasNeeded) setWasNeeded(true);
  const [kind, otherKind] = kinds;
  const orders = { '': 'as the sheet shows', mdy: 'month first', dmy: 'day first' };
  return h(
    'details',
    { open: wasNeeded },
    h('summary', null, 'More about this sheet'),
    !otherKind &&
      (kind === 'lines' || kind === 'employees') &&
      setting(
        '',
        labelled(
          'It holds',
          select({ lines: 'pay lines', employees: 'employees' }, kind, (name) =>
            change({ kind: name as SheetName, columns: undefined }),
          ),
        ),
      ),
    worksheets.length > 1 && worksheetSettings(props),
    kinds.includes('employees') && employeeSettings(props),
    kinds.includes('lines') && paySettings(props),
    h(Values, { mapping, change }),
    setting(
      'dates',
      labelled(
        'Dates are',
        select(orders, mapping.dates, (order) => change({ dates: order as Mapping['dates'] })),
      ),
    ),
    setting(
      'skip-rows',
      labelled(
        'Leave out rows',
        textBox(mapping.skipRows?.join(', '), '( *[1-9]\\d{0,5} *,?)*', (rows) =>
          change({ skipRows: rows?.match(/\d+/g)?.map(Number) }),
        ),
      ),
    ),
  );
}
