// Reads DATASMITH's payroll report. It prints only what is not zero, so a row's label is all that says what it is.
import { BLOCK_BALANCES, BLOCK_LABELS, blockTable } from '../../apps/datasmith/reports/employee-block.ts';
import { PAYROLL_LABELS, specialTable } from '../../apps/datasmith/reports/payroll-report.ts';
import { dashedDate } from '../../apps/datasmith/reports/style.ts';
import { PAY_TITLES } from '../../apps/datasmith/reports/sums.ts';
import { STANDING_LABELS, TAX_BASIS } from '../../apps/datasmith/reports/totals.ts';
import { groupBy } from '../../common/lists.ts';
import { decimal } from '../../common/money.ts';
import type { Reading } from '../paper.ts';
import {
  ANY_COLUMN,
  Blocks,
  ONE_AMOUNT,
  headingsOf,
  keysIn,
  type Block,
  type Cells,
  type Identity,
  type Row,
} from './blocks.ts';
import type { Body } from './body.ts';
import { Grid, mayBeFigure } from './grid.ts';
import { Labels } from './likeness.ts';
import { CHECK_KINDS } from './register.ts';
import { atFirstFigure, foldOf, phrasesOf, textOf, wholeNumber, type Line, type Phrase, type Token } from './tokens.ts';

const { company, department, special } = PAYROLL_LABELS;
const SECTIONS = new Labels({ company, department, special, basis: TAX_BASIS });
const PAY = new Labels(PAY_TITLES);
const KNOWN = new Labels({ ...BLOCK_LABELS, ...BLOCK_BALANCES });
const STANDING = new Labels(STANDING_LABELS);
const BLOCK_HEADING = new Labels({ heading: blockTable.heading.join() });
const TOTALS = new Labels({ totals: 'TOTALS' });

const HEADINGS = { hours: 'hours', rate: 'rate', amount: '', yearHours: 'hours, year to date', year: 'year to date' };
/** A row's columns, by how many figures it has. */
const PAY_COLUMNS = [[], ['amount'], ['hours', 'amount'], ['hours', 'rate', 'amount']];
const AMOUNT_COLUMNS = [[], ['amount'], ['amount', 'year'], [], ['hours', 'amount', 'yearHours', 'year']];
/** The titles of taxes and deductions start in the right half of the line. */
const LEFT_HALF = 20;

function countedRow(
  kind: string,
  name: string,
  figures: readonly Token[],
  columns: readonly string[],
  role?: string,
): Row {
  const cells = Object.fromEntries(columns.map((column, at) => [column, figures[at]]));
  return { kind, name, title: name, headings: HEADINGS, cells, isCounted: true, role };
}

/** A figure that the scan has cut short still holds its place. */
const withCutFigures = (tokens: readonly Token[]): Token[] =>
  tokens.map((token, at) =>
    !token.isFigure && tokens[at - 1]?.isFigure && mayBeFigure(token)
      ? Object.assign(token, { isFigure: true })
      : token,
  );

function checkRow(line: Line, { words, figures }: Phrase, isFirstOfTwo: boolean): Row {
  const label = words.filter(({ text }) => text !== 'Hrs');
  const name = textOf(label);
  const known = KNOWN.of(name);
  const type = known ? undefined : PAY.of(name);
  const isLeft = isFirstOfTwo || (line.layout === 'blanks' && (label[0]?.place.column ?? 0) < LEFT_HALF);
  const isAdded = figures[0]?.text.endsWith('+') === true;
  const isPay = !isAdded && type !== 'advance-repayment' && (type !== undefined || (isLeft && !known));
  const columns =
    type === 'differential' && figures.length === 2
      ? ['rate', 'amount']
      : (isPay ? PAY_COLUMNS : AMOUNT_COLUMNS)[figures.length];
  return countedRow('line', name, figures, columns ?? [], known ?? (isPay ? 'pay' : isAdded ? 'added' : 'taken'));
}

/** Rows that OCR has folded into cells. A cell that lacks a figure does not show whose it lacks, and is left unplaced. */
function foldedRows(line: Line, { words, figures }: Phrase): Row[] | undefined {
  const stacks = [...groupBy(figures, ({ cell }) => cell).values()];
  const depth = stacks[0]?.length ?? 0;
  const columns = (stacks.length === 3 ? PAY_COLUMNS : AMOUNT_COLUMNS)[stacks.length];
  if (line.layout !== 'tabs' || depth < 2 || depth > words.length || !columns) return undefined;
  const whole = stacks.map((stack) => (stack.length === depth ? stack : []));
  return Array.from({ length: depth }, (_, row) => ({
    kind: 'line',
    title: textOf(words),
    headings: HEADINGS,
    fold: foldOf(words, row, depth),
    cells: Object.fromEntries(columns.map((column, at) => [column, whole[at]?.[row]])),
  }));
}

function identityIn({ tokens, text }: Line): Identity | undefined {
  const end = tokens.findIndex((token, at) => at > 0 && /^([I1l]D\d*|\S{3}-\S\S-\S{4})$/.test(token.text));
  const check = /Check\s*#\s*(\w*)/.exec(text);
  if (end < 0 && !check) return undefined;
  const name =
    end < 0
      ? tokens.filter((token) => token.cell === tokens[0]?.cell && /^[A-Z.]+$/.test(token.text)).slice(0, 3)
      : tokens.slice(0, end);
  return {
    name: textOf(name),
    employee: wholeNumber({ text: /\b[I1l]D\s*(\w+)/.exec(text)?.[1] ?? '' }),
    check: wholeNumber({ text: check?.[1] ?? '' }),
  };
}

function totalsRow(body: Body, line: Line, kind: string): Row | undefined {
  const { tokens } = line;
  const last = tokens.at(-1);
  const standing = STANDING.of(textOf(tokens.slice(0, -1)));
  if (standing && last) {
    const isWhole = /^-?\d{1,12}(\.\d)?$/.test(last.text) && !last.isCorrected;
    const amount = isWhole ? Object.assign(last, { value: decimal(last.text) }) : last;
    return { kind: standing, title: STANDING_LABELS[standing], headings: ONE_AMOUNT, cells: { amount } };
  }
  const [words, rest] = atFirstFigure(withCutFigures(tokens));
  const figures = rest.filter(({ isFigure }) => isFigure);
  if (figures.length === 0) return undefined;
  // An account such as 320.10 stands before the two amounts.
  if (figures.length === 3 && !PAY.of(textOf(words))) body.takeAsAccount(figures.shift() as Token);
  const label = words.slice(0, Math.max(1, words.findLastIndex(({ text }) => /^\p{L}/u.test(text)) + 1));
  return countedRow(kind, textOf(label), figures, AMOUNT_COLUMNS[figures.length] ?? []);
}

class SpecialAmounts {
  private readonly grid = new Grid(keysIn(specialTable));
  private readonly lone: [Cells, Reading][] = [];

  row(line: Line): Row | undefined {
    const [words, rest] = atFirstFigure(line.tokens);
    if (!rest[0]) return undefined;
    const isTotal = TOTALS.of(textOf(words)) !== undefined;
    const [cells = {}] = this.grid.read(line, isTotal ? rest : rest.slice(0, 1));
    if (!isTotal && words.length <= 8 && !rest[1]?.isFigure) this.lone.push([cells, rest[0]]);
    const name = isTotal ? undefined : textOf(words);
    return {
      kind: isTotal ? 'special totals' : 'special',
      name,
      title: `Special amounts, ${name ?? 'total'},`,
      headings: headingsOf(specialTable),
      cells,
    };
  }

  finish(): void {
    for (const [cells, figure] of this.lone) if (Object.keys(cells).length === 0) cells[ANY_COLUMN] = figure;
  }
}

/** The rule under each check has the period's date in it, of which OCR may leave 9-82, or make 3214-81. */
function isRule(body: Body, { tokens }: Line): boolean {
  const { periodEnding } = body.printing.facts;
  const [figure, other] = tokens.filter(({ isFigure }) => isFigure);
  if (!figure || other || !periodEnding || figure === tokens.at(-1)) return false;
  const date = dashedDate(periodEnding).trim();
  const isDate = date.endsWith(figure.text) || new RegExp(`^${date.replace(/- ?/, '.{1,2}')}$`).test(figure.text);
  return isDate && body.figures.delete(figure);
}

const endOf = ({ place }: Reading): number => place.column + place.width;

/** A lone amount is the current one, unless the columns are kept and it stands right under the year's. */
function placeLoneAmount(row: Row, above: readonly Row[]): void {
  const { amount, year } = row.cells;
  const guide = above.findLast(({ cells }) => cells.amount && cells.year)?.cells;
  if (!amount || year || !guide?.amount || !guide.year || row.role === 'pay') return;
  const apart = endOf(guide.year) - endOf(guide.amount);
  const isSpaced = apart > guide.year.place.width + 2;
  if (isSpaced && Math.abs(endOf(amount) - endOf(guide.year)) * 4 < apart)
    Object.assign(row.cells, { amount: undefined, year: amount });
}

export function readPayrollReport(body: Body): Block[] {
  const blocks = new Blocks();
  const specials = new SpecialAmounts();
  let section: 'checks' | 'line' | 'basis' | 'special' = 'checks';
  for (const line of body.lines()) {
    const hasFigures = !isRule(body, line) && line.tokens.some(({ isFigure }) => isFigure);
    const identity = /ID\s*#/.test(line.text) ? undefined : identityIn(line);
    const title = hasFigures || identity ? undefined : SECTIONS.within(line.text.slice(0, 200));
    const kind = hasFigures ? undefined : CHECK_KINDS.of(line.text);
    if (line.afterGap && section === 'checks') blocks.close();
    if (identity) {
      blocks.start({ kind: 'check', variant: 'regular', ...identity });
      section = 'checks';
    } else if (section !== 'checks' && !hasFigures && BLOCK_HEADING.of(line.text)) {
      blocks.close();
      section = 'checks';
    }
    if (kind && blocks.open) Object.assign(blocks.open, { variant: kind });
    if (title === 'department') {
      const [code, ...name] = line.tokens.slice(2);
      if (blocks.open?.code !== code?.text) blocks.start({ kind: 'department', code: code?.text, name: textOf(name) });
    } else if (title === 'company' || title === 'special') blocks.totals();
    // The deposit comes after the tax basis, under a heading of its own.
    if (title ?? /ID\s*#/.test(line.text)) section = title === 'basis' || title === 'special' ? title : 'line';

    if (section !== 'checks') {
      const row = section === 'special' ? specials.row(line) : totalsRow(body, line, section);
      if (row) (blocks.open?.kind === 'department' ? blocks.open : blocks.totals()).rows.push(row);
    } else if (hasFigures) {
      const phrases = phrasesOf(withCutFigures(line.tokens)).filter(({ figures }) => figures.length > 0);
      const rows = phrases.flatMap(
        (phrase, at) => foldedRows(line, phrase) ?? checkRow(line, phrase, at === 0 && phrases.length > 1),
      );
      const { open } = blocks;
      if (line.layout === 'blanks') for (const row of rows) placeLoneAmount(row, open?.rows ?? []);
      const isPaid = open?.rows.at(-1)?.role === 'net' && !line.text.includes('BALANCE');
      (open && !isPaid ? open : blocks.start({ kind: 'check' })).rows.push(...rows);
    }
  }
  specials.finish();
  return blocks.all;
}
