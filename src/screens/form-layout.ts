// Turns a list of field names into labels and slots on the screen.
import { certain } from '../common/lists.ts';
import { COLUMNS } from '../machine/display.ts';
import { compose, from, type Placed } from '../printer5322/line.ts';
import type { Field, GroupField, ListField, ValueField } from '../records/field.ts';
import { fieldAt, pathFrom } from '../records/paths.ts';
import type { Slot, Texts } from './field-editor.ts';
import { BODY_ROW, BODY_WIDTH, MARGIN } from './frame.ts';

/** A field by its dotted path, or a line of plain text. */
export type Entry = string | FieldEntry | { readonly caption: string };

export interface FieldEntry {
  readonly field: string;
  readonly label?: string;
  /** Says what the field is for, in place of the usual reminder of what it takes. */
  readonly hint?: string;
  readonly secret?: boolean;
}

export const caption = (text = ''): Entry => ({ caption: text });

/** One or two columns of fields, or the rows of a list whose items are small groups. */
export type FormPage = { readonly columns: readonly (readonly Entry[])[] } | { readonly grid: string };

export interface PageLayout {
  /** The labels, a list of pieces for each row. */
  readonly rows: Placed[][];
  readonly slots: Slot[];
}

function valueField(record: Field, name: string): ValueField {
  const field = fieldAt(record, pathFrom(name));
  return certain(field?.kind === 'value' ? field : undefined, `The field ${name}`);
}

function slotFor(record: Field, entry: FieldEntry, row: number, at: number): Slot {
  const field = valueField(record, entry.field);
  const label = entry.label === undefined || entry.label === '' ? field.label : entry.label;
  if (MARGIN + at + field.width > COLUMNS) throw new Error(`The field ${entry.field} runs off the screen`);
  return {
    name: entry.field,
    label,
    row: BODY_ROW + row,
    column: MARGIN + at,
    width: field.width,
    hint: entry.hint ?? `${label}: ${field.expected('keyed')}`,
    numeric: field.holds === 'figure' || field.holds === 'whole',
    secret: entry.secret ?? false,
  };
}

/** "Hours . . . . ." with the dots of every row in the same columns. */
const withLeader = (label: string, width: number): string =>
  label === ''
    ? ''
    : `${label} ${Array.from({ length: width }, (_, at) => ((width - at) % 2 ? '.' : ' '))
        .join('')
        .slice(label.length + 1)}`;

function layOutColumns(record: Field, columns: readonly (readonly Entry[])[], top: number): PageLayout {
  const layout: PageLayout = { rows: [], slots: [] };
  let start = 0;
  for (const column of columns) {
    const entries = column.map((entry) => (typeof entry === 'string' ? { field: entry } : entry));
    const labelOf = (entry: FieldEntry): string => entry.label ?? valueField(record, entry.field).label;
    const labelWidth = 2 + Math.max(0, ...entries.map((entry) => ('field' in entry ? labelOf(entry).length : 0)));
    let end = BODY_WIDTH >> 1;
    entries.forEach((entry, row) => {
      (layout.rows[row] ??= []).push(
        from(start, 'field' in entry ? withLeader(labelOf(entry), labelWidth) : entry.caption),
      );
      if (!('field' in entry)) return;
      const slot = slotFor(record, entry, top + row, start + labelWidth + 1);
      layout.slots.push(slot);
      end = Math.max(end, slot.column + slot.width + 1);
    });
    start = end;
  }
  return layout;
}

/** Two panels side by side, each with half of the list's places. */
function layOutGrid(record: Field, name: string, top: number): PageLayout {
  const list = fieldAt(record, pathFrom(name)) as ListField;
  const members = Object.keys((list.item as GroupField).members);
  const panelRows = Math.ceil(list.most / 2);
  const layout: PageLayout = { rows: Array.from({ length: panelRows + 1 }, () => []), slots: [] };
  for (let index = 0; index < list.most; index++) {
    const row = 1 + (index % panelRows);
    let at = index < panelRows ? 0 : (BODY_WIDTH >> 1) + 1;
    layout.rows[row]?.push(from(at, String(index + 1).padStart(2)));
    at += 3;
    for (const member of members) {
      const slot = slotFor(record, { field: `${name}.${index}.${member}` }, top + row, at);
      if (row === 1) layout.rows[0]?.push(from(at, slot.label));
      layout.slots.push(slot);
      at += slot.width + 1;
    }
  }
  return layout;
}

/** `top` is the body row on which the form starts. */
export const layOut = (record: Field, page: FormPage, top: number): PageLayout =>
  'grid' in page ? layOutGrid(record, page.grid, top) : layOutColumns(record, page.columns, top);

/** The labels, with any notes after their slots and the text of the slots that are `fixed`. */
export function layoutLines(
  { rows, slots }: PageLayout,
  top: number,
  notes: Partial<Texts>,
  fixed: readonly Slot[],
  texts: Texts,
): string[] {
  return rows.map((labels, row) => {
    const pieces = slots
      .filter((slot) => slot.row === BODY_ROW + top + row)
      .flatMap((slot) => [
        from(slot.column - MARGIN, fixed.includes(slot) ? (texts[slot.name] ?? '') : ''),
        from(slot.column - MARGIN + slot.width + 2, notes[slot.name] ?? ''),
      ]);
    return (
      compose(
        BODY_WIDTH,
        [...labels, ...pieces].sort((a, b) => a.at - b.at),
      )[0] ?? ''
    );
  });
}
