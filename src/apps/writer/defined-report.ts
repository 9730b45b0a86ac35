// A tabulation on paper, and as CSV. Each column is as wide as what it holds, so nothing is ever cut.
import { keyedDate, type Moment } from '../../common/dates.ts';
import { sortBy } from '../../common/lists.ts';
import { figureText, isDecimal } from '../../common/money.ts';
import { refuse } from '../../common/refusal.ts';
import { withCommas, wrap } from '../../common/text.ts';
import type { Block } from '../../printer5322/pages.ts';
import { STOCK_PAPER, STOCK_PAPER_COMPRESSED, printout, type Printout } from '../../printer5322/printout.ts';
import { Table, left, right } from '../../printer5322/table.ts';
import { csvText, type Cell } from '../../sheets/write.ts';
import type { Company } from '../payroll/model/company.ts';
import { reportPages } from '../payroll/reports/report.ts';
import { conditionsText } from './conditions.ts';
import * as messages from './messages.ts';
import type { Plan } from './plan.ts';
import { isBlank, isNumeric, valueText, type ReportField, type Value } from './report-field.ts';
import type { Dates } from './sources/source.ts';
import { linesOf, valueIn, type Group, type Tabulation, type Values } from './tabulate.ts';

const REPORT_NUMBER = '4410';
const [GAP, NARROW_GAP] = [2, 1];

interface Line {
  /** Stands at the left, in place of the first columns. */
  readonly label?: string;
  readonly cells?: readonly string[];
}

function printedText(field: ReportField, value: Value): string {
  const text = valueText(field, value);
  if (isDecimal(value)) return figureText(value, { commas: true, places: text.split('.')[1]?.length ?? 0 });
  return field.declared.holds === 'text' || value === undefined ? text : field.declared.format(value, 'keyed');
}

function reportLines(plan: Plan, whole: Group): Line[] {
  const { columns, breaks, definition } = plan;
  const places = columns.map(({ field }) => plan.fields.indexOf(field));
  const detail = (values: Values): Line => ({
    cells: columns.map(({ field }, index) => printedText(field, values[places[index] ?? 0])),
  });
  const hasTotals = columns.some(({ isTotalled }) => isTotalled);
  const total = (label: string, { summary }: Group): Line => ({
    label,
    cells: columns.map(({ field, isTotalled }) =>
      isTotalled ? printedText(field, valueIn(plan, summary, field)) : '',
    ),
  });
  const lines: Line[] = [];
  const skipLine = (): unknown => (lines.at(-1)?.cells ? lines.push({}) : undefined);

  function add(group: Group, level: number): void {
    const field = breaks[level];
    if (!field || !group.groups)
      return (definition.totalsOnly ? [group.summary] : group.rows).forEach((row) => lines.push(detail(row)));
    const isOneLine = definition.totalsOnly && level === breaks.length - 1;
    for (const each of group.groups) {
      const value = valueIn(plan, each.summary, field);
      const name = `${field.label} ${isBlank(value) ? '(blank)' : printedText(field, value)}`;
      if (!columns.some((column) => column.field === field)) lines.push({ label: name });
      add(each, level + 1);
      if (isOneLine) continue;
      if (hasTotals)
        lines.push(total(`${'*'.repeat(breaks.length - level - Number(definition.totalsOnly))} ${name}`, each));
      skipLine();
    }
  }
  if (whole.rows.length === 0) return [];
  add(whole, 0);
  skipLine();
  return hasTotals && !(definition.totalsOnly && breaks.length === 0)
    ? [...lines, total('Report total', whole), {}]
    : lines;
}

/** The widest columns, as many as would bring the report within the paper. */
function columnsToDrop({ columns }: Plan, widths: readonly number[], excess: number): string[] {
  let saved = 0;
  return sortBy(columns.keys(), (index) => -(widths[index] ?? 0)).flatMap((index) => {
    if (saved >= excess) return [];
    saved += (widths[index] ?? 0) + NARROW_GAP;
    return [`${columns[index]?.name ?? ''} (${widths[index] ?? 0} wide)`];
  });
}

interface Layout {
  readonly width: number;
  readonly heading: readonly string[];
  row(cells: readonly string[]): string;
}

function layoutFor(plan: Plan, lines: readonly Line[]): Layout {
  const widths = plan.columns.map(({ heading }, index) =>
    lines.reduce(
      (widest, { cells }) => Math.max(widest, cells?.[index]?.length ?? 0),
      Math.max(Math.ceil(heading.length / 3), ...heading.split(' ').map((word) => word.length)),
    ),
  );
  const widthWith = (gap: number): number => widths.reduce((sum, width) => sum + width + gap, -gap);
  const [narrowest, most] = [widthWith(NARROW_GAP), STOCK_PAPER_COMPRESSED.columns];
  if (narrowest > most) refuse(messages.tooWide(narrowest, most, columnsToDrop(plan, widths, narrowest - most)));
  const gap = widthWith(GAP) <= (narrowest <= STOCK_PAPER.columns ? STOCK_PAPER.columns : most) ? GAP : NARROW_GAP;
  const columns = plan.columns.map(({ field, heading }, index) => {
    const width = widths[index] ?? 0;
    return [
      index,
      (isNumeric(field) ? right : left)(wrap(heading.replaceAll('|', ' '), width).join('|'), width, gap),
    ] as const;
  });
  const table = new Table(Object.fromEntries(columns), { width: widthWith(gap) });
  return {
    width: widthWith(gap),
    heading: table.heading,
    row: (cells) => table.row(Object.fromEntries(cells.entries())).join(''),
  };
}

/** A label has a line to itself if it would run into a figure. */
function blockOf(layout: Layout, { label = '', cells }: Line): Block {
  const row = cells ? layout.row(cells) : '';
  if (label === '' || row.slice(0, label.length + 1).trim() === '') return [label + row.slice(label.length)];
  return [label, row];
}

/** So that the paper itself says what it leaves out. */
function footnotes({ definition }: Plan, { rows, leftOut }: Tabulation): string[] {
  const { file, select, groups, first = 0 } = definition;
  return [
    `${withCommas(rows.length)} ${rows.length === 1 ? 'row' : 'rows'} of ${file}` +
      (select.length > 0 ? `, where ${conditionsText(select)}` : '') +
      (groups.length > 0 ? `, in groups where ${conditionsText(groups)}` : ''),
    ...(leftOut > 0
      ? [`Only the first ${withCommas(first)} of ${withCommas(first + leftOut)} lines are shown and totalled`]
      : []),
  ].flatMap((note) => wrap(note, STOCK_PAPER.columns));
}

export interface Occasion extends Dates {
  readonly company: Company;
  readonly at: Moment;
}

export function definedReport(
  plan: Plan,
  tabulation: Tabulation,
  { company, at, from, to }: Occasion,
): Printout & { width: number } {
  const { name, title = name } = plan.definition;
  const lines = reportLines(plan, tabulation);
  const layout = layoutFor(plan, lines);
  const subject = [
    `Report - ${name}`,
    ...(from ? [`From ${keyedDate(from)}`] : []),
    ...(to ? [`To ${keyedDate(to)}`] : []),
  ];
  const pages = reportPages({ report: 'defined', title, number: REPORT_NUMBER }, { company, at, subject }, [
    { heading: layout.heading, blocks: [...lines.map((line) => blockOf(layout, line)), footnotes(plan, tabulation)] },
  ]);
  const form = layout.width > STOCK_PAPER.columns ? STOCK_PAPER_COMPRESSED : STOCK_PAPER;
  return { ...printout('defined', title, form, pages), width: layout.width };
}

export function definedCsv(plan: Plan, tabulation: Tabulation): string {
  const rows = linesOf(plan, tabulation).map((values) =>
    plan.columns.map(({ field }): Cell => valueText(field, valueIn(plan, values, field))),
  );
  return csvText([plan.columns.map(({ name }) => name), ...rows]);
}
