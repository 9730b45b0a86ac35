// What a report can ask of a row: a named value, with the declaration that says how it is read and written.
import { compare } from '../../common/lists.ts';
import { decimal, isDecimal, type Decimal } from '../../common/money.ts';
import { withoutAccents } from '../../common/text.ts';
import type { Field, ValueField } from '../../records/field.ts';
import { valueAt } from '../../records/paths.ts';

/** Undefined is a blank. */
export type Value = string | number | boolean | Decimal | undefined;

export interface ReportField<Row = unknown> {
  readonly name: string;
  readonly label: string;
  readonly declared: ValueField;
  /** It is the employee's, on a row of another file. */
  readonly isJoined?: boolean;
  /** For text that does not go in the order of its characters. */
  readonly order?: (a: string, b: string) => number;
  of(row: Row): Value;
}

export const reportField = <Row>(
  name: string,
  declared: ValueField,
  of: (row: Row) => Value,
  label = declared.label,
): ReportField<Row> => ({ name, label, declared, of });

/** A field for each value in a record's declaration, named by its path. Lists have no one value, and are left out. */
export function fieldsOf<Row>(record: Field, of: (row: Row) => unknown, path: string[] = []): ReportField<Row>[] {
  if (record.kind === 'list') return [];
  if (record.kind === 'value') return [reportField(path.join('.'), record, (row) => valueAt(of(row), path) as Value)];
  return Object.entries(record.members).flatMap(([name, member]) => fieldsOf(member, of, [...path, name]));
}

/** Names are the same whatever their case and punctuation, as a spreadsheet's headings are. */
export const plainName = (name: string): string => name.toLowerCase().replace(/[\s._]/g, '');

/** Whole numbers that name something, such as a check's, are not added up. */
export const isFigure = ({ name, declared }: ReportField<never>): boolean =>
  declared.holds === 'figure' || (declared.holds === 'whole' && /(count|weeks|exemptions)$/.test(name));

export const isAdditive = (field: ReportField<never>): boolean => isFigure(field) && !field.isJoined;

export const isNumeric = ({ declared }: ReportField<never>): boolean =>
  declared.holds === 'figure' || declared.holds === 'whole';

export const isBlank = (value: Value): value is undefined | '' => value === undefined || value === '';

export const asDecimal = (value: Value): Decimal => (isDecimal(value) ? value : decimal(Number(value ?? 0)));

/** As a job or a spreadsheet has it. */
export const valueText = ({ declared }: ReportField, value: Value): string =>
  value === undefined ? '' : declared.format(value, 'job');

/** Text as it is sorted, grouped and searched: case and accents make no difference. */
export const folded = (text: string): string => withoutAccents(text.toUpperCase());

/** Blanks come first. */
export function compareValues({ order = compare }: ReportField, a: Value, b: Value): number {
  if (a === b) return 0;
  if (isBlank(a) || isBlank(b)) return Number(isBlank(b)) - Number(isBlank(a));
  if (typeof a === 'string' && typeof b === 'string') return order(folded(a), folded(b));
  return isDecimal(a) || isDecimal(b) ? asDecimal(a).comparedTo(asDecimal(b)) : Number(a) - Number(b);
}
