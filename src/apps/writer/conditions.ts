// Which rows, or groups of rows, a report takes.
import { refuse, within } from '../../common/refusal.ts';
import type { ValueField } from '../../records/field.ts';
import { read } from '../../records/read.ts';
import { figure, text } from '../../records/values.ts';
import type { Comparison, Condition } from './definition.ts';
import * as messages from './messages.ts';
import { compareValues, folded, isBlank, isNumeric, valueText, type ReportField, type Value } from './report-field.ts';

export type Test = (valueOf: (field: ReportField) => Value) => boolean;

const ORDERS: Readonly<Record<Exclude<Comparison, 'contains'>, (order: number) => boolean>> = {
  '=': (order) => order === 0,
  '<>': (order) => order !== 0,
  '<': (order) => order < 0,
  '<=': (order) => order <= 0,
  '>': (order) => order > 0,
  '>=': (order) => order >= 0,
};

const isEquality = (is: Comparison): boolean => is === '=' || is === '<>';
const kindOf = (field: ReportField): string => (isNumeric(field) ? 'number' : field.declared.holds);

/** It may be written as a report prints it, or as money. */
function anyNumber(label: string): ValueField {
  const plain = figure(label, { most: '999999999999.999999', signed: true });
  return {
    ...plain,
    expected: () => 'a number, as 1250 or -1,250.50',
    parse: (input, spelling) =>
      /^[-+]?\$?(\d{1,3}(,\d{3})+|\d*)(\.\d*)?$/.test(input)
        ? plain.parse(input.replace(/[$,]/g, ''), spelling)
        : undefined,
  };
}

/** A number may be beyond what one row could hold, and text that rows come before or after need not be whole. */
function declarationFor(field: ReportField, is: Comparison, value: string): ValueField {
  const isPart =
    field.declared.holds === 'text' && !isEquality(is) && field.declared.parse(value, 'keyed') === undefined;
  if (is === 'contains' || isPart) return text(field.label, 40);
  return isNumeric(field) ? anyNumber(field.label) : field.declared;
}

function testOf({ field: name, is, value, other: otherName }: Condition, named: (name: string) => ReportField): Test {
  const field = within(['field'], () => named(name));
  const other = otherName === undefined ? undefined : within(['other'], () => named(otherName));
  if (other && value !== undefined) refuse(messages.valueAndOther(), 'other');
  if (other && is !== 'contains' && kindOf(other) !== kindOf(field))
    refuse(messages.notComparable(name, other.name), 'other');
  if (!other && value === undefined && !isEquality(is)) refuse(messages.needsValue(is), 'value');
  // A value is read as the screen would read it, which takes a job's spellings too.
  const given =
    value && (within(['value'], () => read(declarationFor(field, is, value), value, { spelling: 'keyed' })) as Value);

  return (valueOf) => {
    const [own, wanted] = [valueOf(field), other ? valueOf(other) : given];
    // A blank is neither more nor less than anything.
    if (!isEquality(is) && (isBlank(own) || isBlank(wanted))) return false;
    if (is !== 'contains') return ORDERS[is](compareValues(field, own, wanted));
    const part = other ? valueText(other, wanted) : (value ?? '');
    return folded(valueText(field, own)).includes(folded(part));
  };
}

/** All must hold, except that one marked `or` will do in place of the one before it. */
export function testFor(conditions: readonly Condition[], named: (name: string) => ReportField): Test {
  const needs: Test[][] = [];
  conditions.forEach((each, index) =>
    within([index], () => {
      if (!each.or) needs.push([]);
      (needs.at(-1) ?? refuse(messages.nothingBefore(), 'or')).push(testOf(each, named));
    }),
  );
  return (valueOf) => needs.every((either) => either.some((test) => test(valueOf)));
}

export const conditionText = ({ field, is, value, other }: Condition): string =>
  `${field} ${is} ${other ?? (value === undefined ? 'blank' : `"${value}"`)}`;

/** As "(a or b) and c". */
export function conditionsText(conditions: readonly Condition[]): string {
  return conditions
    .map((each, index) => {
      const [follows, leads] = [each.or, conditions[index + 1]?.or];
      const joiner = index === 0 ? '' : follows ? ' or ' : ' and ';
      return `${joiner}${leads && !follows ? '(' : ''}${conditionText(each)}${follows && !leads ? ')' : ''}`;
    })
    .join('');
}
