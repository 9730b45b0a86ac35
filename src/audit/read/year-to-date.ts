// Reads the two reports that give each employee a row for the year and one for the quarter: earnings, and the recap.
import { PERIOD_TOTAL, earningsTable } from '../../apps/payroll/reports/earnings.ts';
import { RECAP, RECAP_LABELS, recapTable, unemploymentName } from '../../apps/payroll/reports/recap.ts';
import {
  Blocks,
  ONE_AMOUNT,
  headingsOf,
  keysIn,
  lostSubject,
  type Block,
  type Headings,
  type Identity,
} from './blocks.ts';
import type { Body } from './body.ts';
import { Grid } from './grid.ts';
import { REPORT_HEADINGS } from './heading.ts';
import { Labels, mentions, textBefore } from './likeness.ts';
import { commonest, type PaperPage } from './pages.ts';
import { atFirstFigure, readLine, textOf, wholeNumber, type Line, type Token } from './tokens.ts';

type Period = 'YTD' | 'QTD' | 'Period';

interface Layout {
  readonly grid: Grid;
  readonly headings: Headings;
  readonly subject?: string;
}

const TOTALS = new Labels({ total: 'Total', period: PERIOD_TOTAL });
const JUMBLED = 'The scan has run its page into one line, so its column is not sure.';
const SSN = /^\S{3}-\S\S-\S{4}$/;

function periodOf(word: Token | undefined): Period | undefined {
  const [, first] = /^\W?(\w{1,2}?)T[DO0B]\W?$/i.exec(word?.text ?? '') ?? [];
  return first === undefined ? undefined : /[YV]/i.test(first) ? 'YTD' : /[QO0G]/i.test(first) ? 'QTD' : undefined;
}

function employeeIn(words: readonly Token[]): Identity | undefined {
  const numberAt = words.length > 2 && wholeNumber(words[1]) !== undefined && !SSN.test(words[2]?.text ?? '') ? 1 : 0;
  const employee = wholeNumber(words[numberAt]);
  const rest = words.slice(employee === undefined ? 0 : numberAt + 1);
  const end = rest.findIndex((word) => SSN.test(word.text) || word.cell !== rest[0]?.cell);
  const name = textOf(end < 0 ? rest : rest.slice(0, end));
  if (employee !== undefined) return { employee, name: name === '' ? undefined : name };
  return rest.length <= 5 && /^\S+ \p{Lu}\S* \p{Lu}\p{Ll}/u.test(name) && !REPORT_HEADINGS.of(name)
    ? { name }
    : undefined;
}

function readRows(blocks: Blocks, line: Line, { grid, headings, subject }: Layout, isJumbled = false): void {
  const [words, rest] = atFirstFigure(line.tokens);
  const depth = rest.length === 0 ? 0 : Math.min(2, grid.depthOf(line, rest));
  const labelled = periodOf(words.at(-1));
  const front = words.filter((word) => !periodOf(word));
  const total = depth > 0 && front.length <= 3 ? TOTALS.ending(front)?.key : undefined;
  // A department may be a number, and stands alone before its row's label.
  const identity =
    !total && (depth === 0 || front.length > 2 || (depth === 2 && words.length === 1)) ? employeeIn(front) : undefined;
  if (identity) blocks.start({ kind: 'employee', subject, ...identity });
  if (depth === 0 || (isJumbled && identity)) return;

  const { open } = blocks;
  const has = (period: Period): boolean => open?.rows.some(({ kind }) => kind === period) ?? false;
  const next = has('YTD') && !has('QTD') ? 'QTD' : 'YTD';
  const periods: Period[] = total === 'period' ? ['Period'] : depth === 2 ? ['YTD', 'QTD'] : [labelled ?? next];
  const isAnother = open?.kind !== 'employee' || open.subject !== subject || has('QTD') || periods.some(has);
  const block = total ? blocks.totals(subject) : isAnother ? blocks.start({ kind: 'employee', subject }) : open;
  grid.read(line, rest, depth).forEach((cells, at) => {
    const kind = periods[at] ?? 'QTD';
    block.rows.push({ kind, title: kind, headings, cells, doubt: isJumbled ? JUMBLED : undefined });
  });
}

export function readEarnings(body: Body): Block[] {
  const blocks = new Blocks();
  const layout = { grid: new Grid(keysIn(earningsTable), 1), headings: headingsOf(earningsTable) };
  for (const line of body.lines()) {
    if (line.afterGap) blocks.close();
    readRows(blocks, line, layout);
  }
  return blocks.all;
}

/** The federal recap has more columns than a state's, and either may have those of unemployment tax. */
const RECAP_TABLES = [
  recapTable(true, true),
  recapTable(true, false),
  recapTable(false, true),
  recapTable(false, false),
];

/** The tax is named before the title. Which columns it has is told by how many figures most rows have. */
function recapLayout(page: PaperPage): Layout {
  const named = page.heading.map((text) => textBefore(text, RECAP.title)).find((name) => name !== undefined);
  const isFederal = page.heading.some((text) => mentions(text.slice(0, 200), RECAP_LABELS.federal));
  const widths = page.lines.slice(0, 20).flatMap((line) => {
    const { tokens } = readLine(line);
    const rows = tokens.filter((token) => periodOf(token)).length;
    return rows === 0 ? [] : tokens.filter(({ isFigure }) => isFigure).length / rows;
  });
  const width = commonest(widths);
  const table = RECAP_TABLES.find(({ figures }) => figures.length === width) ?? recapTable(isFederal, true);
  const subject = isFederal ? RECAP_LABELS.federal : (named ?? lostSubject(page));
  return { grid: new Grid(keysIn(table), 1), headings: headingsOf(table), subject };
}

const LIABILITY = new Labels(
  Object.fromEntries(
    [true, false]
      .map(unemploymentName)
      .flatMap((name) => ['percent', 'tax'].map((what) => [`${name} ${what}`, `${name} ${what}`])),
  ),
);

/** OCR may run a whole page into one line. It is parted before each label, and wherever words follow figures. */
function parted(line: Line): Line[] {
  if (line.tokens.length < 40) return [line];
  const parts: Token[][] = [[]];
  line.tokens.forEach((token, at) => {
    const before = line.tokens[at - 1];
    const startsName = wholeNumber(token) !== undefined && /^\p{Lu}\p{Ll}/u.test(line.tokens[at + 1]?.text ?? '');
    const startsRow = periodOf(token) !== undefined && !TOTALS.of(before?.text ?? '');
    if (startsName || startsRow || (before?.isFigure && !token.isFigure)) parts.push([]);
    parts.at(-1)?.push(token);
  });
  return parts.map((tokens) => ({ ...line, tokens }));
}

export function readRecap(body: Body): Block[] {
  const blocks = new Blocks();
  let current: { page: PaperPage; layout: Layout } | undefined;
  for (const whole of body.lines()) {
    if (current?.page !== whole.page) current = { page: whole.page, layout: recapLayout(whole.page) };
    const { layout } = current;
    const { subject } = layout;
    const parts = parted(whole);
    for (const line of parts) {
      const [words, rest] = atFirstFigure(line.tokens);
      const isLone = rest.filter(({ isFigure }) => isFigure).length === 1;
      const liability = isLone ? LIABILITY.ending(words)?.key : undefined;
      const title =
        liability ?? (isLone && words.length > 4 && mentions(textOf(words), 'taxable') ? 'Wage limit' : undefined);
      if (title === undefined) {
        if (rest.length > 0 || words.length > 1) readRows(blocks, line, layout, parts.length > 1);
        continue;
      }
      const { open } = blocks;
      const block = liability ? blocks.totals(subject) : blocks.start({ kind: 'totals', subject, variant: 'limit' });
      block.rows.push({ kind: title, title, headings: ONE_AMOUNT, cells: { amount: rest[0] } });
      // The limit is in the heading, which may come in the middle of an employee.
      if (liability === undefined) blocks.open = open;
    }
  }
  return blocks.all;
}
