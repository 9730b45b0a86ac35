// Checks a definition, and turns its names into fields.
import { refuse, within } from '../../common/refusal.ts';
import type { Spelling } from '../../records/field.ts';
import { testFor, type Test } from './conditions.ts';
import type { Definition } from './definition.ts';
import * as messages from './messages.ts';
import { isAdditive, type ReportField } from './report-field.ts';
import type { Source } from './sources/source.ts';
import { Vocabulary, isCalculated } from './vocabulary.ts';

export interface PlannedColumn {
  readonly field: ReportField;
  /** As the definition spells it, for the CSV file. */
  readonly name: string;
  readonly heading: string;
  readonly isTotalled: boolean;
}

export interface Plan {
  readonly definition: Definition;
  readonly source: Source;
  /** Every field that a row must keep. */
  readonly fields: readonly ReportField[];
  /** Every field that the definition reads, in its conditions too. */
  readonly used: readonly ReportField[];
  /** The fields that are added up for each group. */
  readonly summed: ReadonlySet<ReportField>;
  readonly columns: readonly PlannedColumn[];
  readonly sort: readonly { readonly field: ReportField; readonly direction: 1 | -1 }[];
  readonly breaks: readonly ReportField[];
  readonly takesRow: Test;
  readonly takesGroup: Test;
}

function fieldsNamed(key: string, names: readonly string[], named: (name: string) => ReportField): ReportField[] {
  const fields = names.map((name, index) => within([key, index], () => named(name)));
  const twice = fields.findIndex((field, index) => fields.indexOf(field) < index);
  return twice < 0 ? fields : refuse(messages.givenTwice(names[twice] ?? ''), key, twice);
}

const withOperands = (field: ReportField): ReportField[] =>
  isCalculated(field) ? [...field.operands.flatMap(withOperands), field] : [field];

/** Refuses a bad definition at the place where it is bad. */
export function planOf(definition: Definition, spelling: Spelling = 'job'): Plan {
  const vocabulary = new Vocabulary(definition, spelling);
  const named = (name: string): ReportField => vocabulary.field(name);
  const noting =
    (fields: ReportField[]) =>
    (name: string): ReportField => {
      fields.push(named(name));
      return named(name);
    };

  if (definition.columns.length === 0) refuse(messages.noColumns(), 'columns');
  const shown = fieldsNamed('columns', definition.columns, named);
  const asColumn = (name: string, field = named(name)): ReportField =>
    shown.includes(field) ? field : refuse(messages.notAColumn(name, definition.columns));
  const totals = fieldsNamed('totals', definition.totals, (name) => asColumn(name, vocabulary.figure(name)));
  const headed = fieldsNamed(
    'headings',
    definition.headings.map(({ field }) => field),
    (name) => asColumn(name),
  );
  const sorted = fieldsNamed('sort', definition.sort, (name) => named(name.replace(/^-/, '')));
  const breaks = fieldsNamed('breaks', definition.breaks, named);

  const [ofRows, ofGroups]: [ReportField[], ReportField[]] = [[], []];
  const takesRow = within(['select'], () => testFor(definition.select, noting(ofRows)));
  const takesGroup = within(['groups'], () => testFor(definition.groups, noting(ofGroups)));
  if (definition.groups.length > 0 && breaks.length === 0) refuse(messages.needsBreak(), 'groups');

  // A figure that happened to be the same on each of a group's rows would pass for their total.
  const bare = shown.findIndex(
    (field) => isAdditive(field) && !isCalculated(field) && ![...totals, ...breaks].includes(field),
  );
  if (definition.totalsOnly && bare >= 0) refuse(messages.needsTotal(definition.columns[bare] ?? ''), 'columns', bare);

  const fields = [...new Set([...shown, ...sorted, ...breaks, ...ofGroups].flatMap(withOperands))];
  // A formula that is not itself totalled is worked again on a group's totals, which is right for an average.
  const isSummed = (field: ReportField): boolean =>
    totals.includes(field) || (isAdditive(field) && !isCalculated(field) && !breaks.includes(field));
  // With totals only, a line or a CSV row would not otherwise say which group it is.
  const unshownBreaks = definition.totalsOnly ? breaks.filter((field) => !shown.includes(field)) : [];
  return {
    definition,
    source: vocabulary.source,
    fields,
    used: [...fields, ...ofRows.flatMap(withOperands)],
    summed: new Set(fields.filter(isSummed)),
    columns: [...unshownBreaks, ...shown].map((field) => ({
      field,
      name: definition.columns[shown.indexOf(field)] ?? field.name,
      heading: definition.headings[headed.indexOf(field)]?.heading ?? field.label,
      isTotalled: totals.includes(field),
    })),
    sort: sorted.map((field, index) => ({ field, direction: definition.sort[index]?.startsWith('-') ? -1 : 1 })),
    breaks,
    takesRow,
    takesGroup,
  };
}
