// Reads the two registers that have a row for each of an employee's codes: deductions, and state and local taxes.
import { DEDUCTIONS_LABELS, deductionsTable } from '../../apps/payroll/reports/deductions.ts';
import { STATE_LOCAL_LABELS, bodiesTable, taxesTable } from '../../apps/payroll/reports/state-local.ts';
import { Blocks, headingsOf, keysIn, type Block, type Headings, type Identity, type Row } from './blocks.ts';
import type { Body, BodyLine } from './body.ts';
import { Grid } from './grid.ts';
import { Labels } from './likeness.ts';
import { atFirstFigure, foldOf, textOf, wholeNumber, type Token } from './tokens.ts';

interface List {
  readonly grid: Grid;
  readonly short?: Grid;
  readonly headings: Headings;
  /** How many words stand between the name and the pay cycle. */
  readonly afterName: number;
}

/** A code and its description are never more words than this, so more are an employee whose number is lost. */
const WORDS_OF_A_CODE = 4;

function employeeIn(words: readonly Token[], { afterName }: List): { identity?: Identity; item: readonly Token[] } {
  const cycleAt = words.findIndex(
    ({ text }, at) => at >= 2 + afterName && at < words.length - 1 && /^[0-5]$/.test(text),
  );
  const numberAt = wholeNumber(words[1]) !== undefined && cycleAt > 2 + afterName ? 1 : 0;
  const employee = wholeNumber(words[numberAt]);
  if (cycleAt < 0 && words.length <= WORDS_OF_A_CODE && (employee === undefined || words.length < 4))
    return { item: words };
  // Without the cycle, the code is taken to be the first word in capitals after the name.
  const codeAt =
    cycleAt >= 0 ? cycleAt + 1 : words.findIndex(({ text }, at) => at > 2 && /^[A-Z\d]{2,4}$/.test(text)) + afterName;
  const name = textOf(
    words.slice(employee === undefined ? 0 : numberAt + 1, (cycleAt >= 0 ? cycleAt : codeAt) - afterName),
  );
  return { identity: { employee, name, variant: words[cycleAt]?.text }, item: words.slice(Math.max(0, codeAt)) };
}

function readEmployee(blocks: Blocks, line: BodyLine, list: List): void {
  // Figures that OCR has run into a page's heading are no one's.
  if (line.page.heading.includes(line.text)) return;
  const [words, rest] = atFirstFigure(line.tokens);
  const { identity, item } = employeeIn(words, list);
  const depth = list.grid.depthOf(line, rest);
  // A deduction for this once may have nothing in the last column.
  const isShort =
    !list.grid.hasGuideFor(line) && rest.filter(({ isFigure }) => isFigure).length === list.short?.columns.length;
  const rows = ((isShort && list.short) || list.grid).read(line, rest, depth).map((cells, at): Row => {
    // In a folded line the codes come first, and there is no telling where each description ends.
    const [code, name] = [item[at]?.text, depth === 1 ? textOf(item.slice(1)) : undefined];
    return {
      kind: 'code',
      code,
      name,
      fold: foldOf(item, at, depth),
      title: `${name ?? code ?? ''},`,
      headings: list.headings,
      cells,
      isCounted: isShort,
    };
  });
  const { open } = blocks;
  const continues = !identity && open?.kind === 'employee' && /\p{L}/u.test(textOf(item));
  (continues ? open : blocks.start({ kind: 'employee', ...identity })).rows.push(...rows);
}

const { deductions, benefits } = DEDUCTIONS_LABELS;
const DEDUCTION_TOTALS = new Labels({ deductions, benefits });

export function readDeductions(body: Body): Block[] {
  const blocks = new Blocks();
  const columns = keysIn(deductionsTable);
  const list = {
    grid: new Grid(columns, 2),
    short: new Grid(columns.slice(0, -1)),
    headings: headingsOf(deductionsTable),
    afterName: 1,
  };
  for (const line of body.lines()) {
    const [words, rest] = atFirstFigure(line.tokens);
    if (line.afterGap) blocks.close();
    if (rest.length === 0) continue;
    const total = rest.length === 1 ? DEDUCTION_TOTALS.within(textOf(words)) : undefined;
    if (total)
      blocks
        .totals()
        .rows.push({ kind: total, title: DEDUCTIONS_LABELS[total], headings: {}, cells: { taken: rest[0] } });
    else readEmployee(blocks, line, list);
  }
  return blocks.all;
}

const TAX_TOTALS = new Labels(STATE_LOCAL_LABELS);

export function readStateLocal(body: Body): Block[] {
  const blocks = new Blocks();
  const list = { grid: new Grid(keysIn(taxesTable)), headings: headingsOf(taxesTable), afterName: 0 };
  const [grid, headings] = [new Grid(keysIn(bodiesTable)), headingsOf(bodiesTable)];
  for (const line of body.lines()) {
    const [words, rest] = atFirstFigure(line.tokens);
    if (line.afterGap) blocks.close();
    if (rest.length === 0) continue;
    const total = rest.length < taxesTable.figures.length ? TAX_TOTALS.within(textOf(words)) : undefined;
    if (!total) {
      readEmployee(blocks, line, list);
      continue;
    }
    const [cells = {}] = grid.read(line, rest);
    const labelEnd = words.findIndex(
      (_, at) => TAX_TOTALS.ending(words.slice(0, at + 1)) && /y$/i.test(words[at]?.text ?? ''),
    );
    const [code, ...name] = total === 'body' ? words.slice(labelEnd < 0 ? 3 : labelEnd + 1) : [];
    const title = total === 'body' ? `${textOf(name)},` : '';
    blocks.totals().rows.push({ kind: total, code: code?.text, name: textOf(name), title, headings, cells });
  }
  return blocks.all;
}
