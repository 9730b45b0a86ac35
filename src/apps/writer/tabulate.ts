// Selects, sorts, groups and totals a report's rows.
import { groupBy } from '../../common/lists.ts';
import { sumOf } from '../../common/money.ts';
import type { Payroll } from '../payroll/operations/payroll.ts';
import * as messages from './messages.ts';
import type { Plan } from './plan.ts';
import { asDecimal, compareValues, folded, valueText, type ReportField, type Value } from './report-field.ts';
import type { Dates } from './sources/source.ts';
import { isCalculated } from './vocabulary.ts';

/** A value for each of the plan's fields, in their order. Only these are kept of a row, since history can be large. */
export type Values = readonly Value[];

/** The whole report, or the rows that have one value of a break. */
export interface Group {
  readonly rows: readonly Values[];
  /** The sums of the figures, and whatever else is the same on all the rows. */
  readonly summary: Values;
  /** Those of the next break. Absent under the last. */
  readonly groups?: readonly Group[];
}

export interface Tabulation extends Group {
  /** The lines that `first` left out. */
  readonly leftOut: number;
}

export const valueIn = ({ fields }: Plan, values: Values, field: ReportField): Value => values[fields.indexOf(field)];

function selectedRows({ files, notify }: Pick<Payroll, 'files' | 'notify'>, plan: Plan, dates: Dates): Values[] {
  const { source, fields, used } = plan;
  const joined = used.find((field) => field.isJoined);
  const [dropped, unanswered] = [new Set<number>(), new Set<string>()];
  const rows: Values[] = [];
  for (const row of source.rows(files, dates)) {
    const valueOf = (field: ReportField): Value => {
      const value = field.of(row);
      if (value === undefined && isCalculated(field)) unanswered.add(field.name);
      return value;
    };
    const owner = joined && source.ownerOf?.(row);
    if (owner && !owner.employee) dropped.add(owner.number);
    if (plan.takesRow(valueOf)) rows.push(fields.map(valueOf));
  }
  if (joined && dropped.size > 0) notify(messages.notOnFileNow([...dropped], joined.name));
  for (const name of unanswered) notify(messages.dividedByZero(name));
  return rows;
}

function summaryOf(plan: Plan, rows: readonly Values[]): Values {
  const summary: Value[] = [];
  // A formula comes after its operands among the fields.
  plan.fields.forEach((field, at) => {
    const first = rows[0]?.[at];
    if (plan.summed.has(field)) {
      const total = sumOf(rows, (row) => (row[at] === undefined ? undefined : asDecimal(row[at])));
      summary[at] = field.declared.holds === 'whole' ? total.toNumber() : total;
    } else if (isCalculated(field) && !plan.breaks.includes(field)) {
      summary[at] = field.worked((operand) => valueIn(plan, summary, operand));
    } else summary[at] = rows.every((row) => compareValues(field, row[at], first) === 0) ? first : undefined;
  });
  return summary;
}

function ordering(plan: Plan, keys: Plan['sort']): (a: Values, b: Values) => number {
  const placed = keys.map((key) => ({ ...key, at: plan.fields.indexOf(key.field) }));
  return (a, b) => {
    for (const { field, at, direction } of placed) {
      const order = compareValues(field, a[at], b[at]);
      if (order !== 0) return order * direction;
    }
    return 0;
  };
}

/** `rows` are sorted. A break that is one of the sort fields keeps that order, and any other goes in its own. */
function grouped(plan: Plan, rows: readonly Values[], level = 0): Group {
  const field = plan.breaks[level];
  if (!field) return { rows, summary: summaryOf(plan, rows) };
  const at = plan.fields.indexOf(field);
  const groups = [...groupBy(rows, (row) => folded(valueText(field, row[at]))).values()]
    .map((some) => grouped(plan, some, level + 1))
    .filter(({ groups: inner, summary }) =>
      inner ? inner.length > 0 : plan.takesGroup((each) => valueIn(plan, summary, each)),
    );
  const { totalsOnly } = plan.definition;
  if (totalsOnly || !plan.sort.some((key) => key.field === field)) {
    const order = ordering(plan, [...(totalsOnly ? plan.sort : []), { field, direction: 1 }]);
    groups.sort((a, b) => order(a.summary, b.summary));
  }
  const taken = groups.flatMap((group) => group.rows);
  return { rows: taken, summary: summaryOf(plan, taken), groups };
}

const lastGroups = (group: Group): Group[] => group.groups?.flatMap(lastGroups) ?? [group];

/** What the report has a line for: its rows, or with totals only, the groups of its last break. */
export const linesOf = ({ definition }: Plan, whole: Group): readonly Values[] =>
  definition.totalsOnly ? lastGroups(whole).map(({ summary }) => summary) : whole.rows;

export function tabulate(payroll: Pick<Payroll, 'files' | 'notify'>, plan: Plan, dates: Dates): Tabulation {
  const { first = Infinity, totalsOnly } = plan.definition;
  const whole = grouped(plan, selectedRows(payroll, plan, dates).sort(ordering(plan, plan.sort)));
  const leftOut = linesOf(plan, whole).length - first;
  if (leftOut <= 0) return { ...whole, leftOut: 0 };
  // The totals are of what is shown.
  const shown = totalsOnly
    ? lastGroups(whole)
        .slice(0, first)
        .flatMap(({ rows }) => rows)
    : whole.rows.slice(0, first);
  return { ...grouped({ ...plan, takesGroup: () => true }, shown), leftOut };
}
