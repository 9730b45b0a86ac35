// Reads the two reports that give each employee a row for the year and one for the quarter: earnings, and the recap.
import { PERIOD_TOTAL, earningsTable } from '../../apps/payroll/reports/earnings.ts';
import { RECAP, RECAP_LABELS, recapTable, unemploymentName } from '../../apps/payroll/reports/recap.ts';
import { Blocks, ONE_AMOUNT, headingsOf, keysIn, type Block, type Headings, type Identity } from './blocks.ts';
import type { Body } from './body.ts';
import { Grid } from './grid.ts';
import { REPORT_HEADINGS } from './heading.ts';
import { Labels, mentions } from './likeness.ts';
import type { PaperPage } from './pages.ts';
import { atFirstFigure, textOf, wholeNumber, type Line, type Token } from './tokens.ts';

type Period = 'YTD' | 'QTD' | 'Period';

interface Layout {
  readonly grid: Grid;
  readonly headings: Headings;
  readonly subject?: string;
}

const TOTALS = new Labels({ total: 'Total', period: PERIOD_TOTAL });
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
    block.rows.push({ kind, title: kind, headings, cells, isJumbled });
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

/** The tax is named before the title, and says which columns there are. */
function recapLayout({ heading, lines }: PaperPage, before: Layout | undefined): Layout {
  const titled = heading.find((text) => mentions(text.slice(0, 200), RECAP.title));
  const named = /^\W*(.*?)\s+Wage\b/.exec(titled?.slice(0, 200) ?? '')?.[1];
  const isFederal = heading.some((text) => mentions(text.slice(0, 200), RECAP_LABELS.federal));
  if (before && !isFederal && named === undefined) return before;
  const top = lines.slice(0, 3).map(({ text }) => text.slice(0, 400));
  const hasUnemployment = top.some(
    (text) => mentions(text, RECAP_LABELS.limit) || text.includes(unemploymentName(isFederal)),
  );
  const table = recapTable(isFederal || named === undefined, hasUnemployment || named === undefined);
  return {
    grid: new Grid(keysIn(table), 1),
    headings: headingsOf(table),
    subject: isFederal ? RECAP_LABELS.federal : named,
  };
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
    if (current?.page !== whole.page) current = { page: whole.page, layout: recapLayout(whole.page, current?.layout) };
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
      blocks.totals(subject).rows.push({ kind: title, title, headings: ONE_AMOUNT, cells: { amount: rest[0] } });
      // The limit is in the heading, which may come in the middle of an employee.
      if (liability === undefined) blocks.open = open;
    }
  }
  return blocks.all;
}
