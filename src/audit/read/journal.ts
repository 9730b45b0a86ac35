// Reads the distribution journal and its summary.
import { accountsTable } from '../../apps/payroll/reports/journal-summary.ts';
import { JOURNAL_TOTALS } from '../../apps/payroll/reports/journal.ts';
import type { Reading } from '../paper.ts';
import { ANY_COLUMN, Blocks, headingsOf, keysIn, type Block, type Cells, type Identity, type Row } from './blocks.ts';
import type { Body } from './body.ts';
import { Grid } from './grid.ts';
import { JOURNAL_TABLE } from './kinds.ts';
import { Labels } from './likeness.ts';
import { CHECK_KINDS } from './register.ts';
import { atFirstFigure, textOf, wholeNumber, type Line, type Token } from './tokens.ts';

const HEADINGS = headingsOf(JOURNAL_TABLE);
const COLUMNS = keysIn(JOURNAL_TABLE);
/** Cash, FIT and FICA, which every check has once. */
const CONTROLS = COLUMNS.slice(1, -1);
const TOTALS = new Labels({ totals: JOURNAL_TOTALS });

const isAccount = ({ text }: Token): boolean => /^\d[\w.-]+$/.test(text);

/** A check's date, number, employee and name. Where OCR has folded the next line into it, the debits' accounts follow. */
function identityIn(words: readonly Token[]): { identity: Identity; after: readonly Token[] } | undefined {
  const isDated = /^\d\d?\D{0,2}[/7]\S*\d\d$/.test(words[0]?.text ?? '') && (words[0]?.text.length ?? 0) > 5;
  const named = words.findIndex((word, at) => at > 0 && wholeNumber(word) === undefined);
  const nameAt = named < 0 ? words.length - 1 : named;
  const numbers = words.slice(isDated ? 1 : 0, nameAt).map(wholeNumber);
  if (!isDated && (numbers.length < 2 || words.length < 3)) return undefined;
  const accountAt = words.findIndex((word, at) => at > nameAt && isAccount(word));
  const end = accountAt < 0 ? words.length : accountAt;
  const identity = { check: numbers.at(-2), employee: numbers.at(-1), name: textOf(words.slice(nameAt, end)) };
  return { identity, after: words.slice(end) };
}

/** Each debit is an account and its name. */
function debitsIn(words: readonly Token[], isFolded: boolean): Token[][] {
  const debits: Token[][] = [];
  for (const word of words) {
    if (debits.length === 0 || (isFolded && isAccount(word))) debits.push([]);
    debits.at(-1)?.push(word);
  }
  return debits;
}

function postingRow(
  column: 'debit' | 'credit',
  [account, ...name]: readonly Token[],
  amount: Reading | undefined,
): Row {
  // A credit has only its account, which OCR may have split.
  const title = textOf(account ? [account, ...name] : []);
  const code = column === 'credit' && account ? title : account?.text;
  return { kind: column, code, title, headings: HEADINGS, cells: { [column]: amount } };
}

/** The figures run column by column: the debits, the three that every check has, and the other credits. */
function entryRows(line: Line, words: readonly Token[], rest: readonly Token[], grid: Grid): Row[] {
  const figures = rest.filter(({ isFigure }) => isFigure);
  const after = rest.slice(rest.findLastIndex(({ isFigure }) => isFigure) + 1);
  for (const isFolded of [false, true]) {
    const debits = debitsIn(words, isFolded);
    const credits = isFolded ? after.map((account) => [account]) : after.length > 0 ? [after] : [];
    // An account that is lost leaves its amount, which a line of five still places.
    if (figures.length === COLUMNS.length && !isFolded && debits.length + credits.length < 2) {
      if (debits.length === 0) debits.push([]);
      if (credits.length === 0) credits.push([]);
    }
    const between = figures.slice(debits.length, figures.length - credits.length);
    if (debits.length + between.length + credits.length !== figures.length) continue;
    if (between.length !== 0 && between.length !== CONTROLS.length) continue;
    if (!isFolded && after.length > 1 && after.every(isAccount)) continue;
    if (figures.length === COLUMNS.length && between.length > 0) grid.read(line, figures);
    const cells = Object.fromEntries(between.map((figure, at): [string, Reading] => [CONTROLS[at] ?? '', figure]));
    return [
      ...debits.map((debit, at) => postingRow('debit', debit, figures[at])),
      ...(between.length > 0 ? [{ kind: 'controls', title: '', headings: HEADINGS, cells }] : []),
      ...credits.map((credit, at) => postingRow('credit', credit, figures.at(at - credits.length))),
    ];
  }
  const [{ debit, credit, ...cells } = {}] = grid.read(line, figures);
  return [
    ...(debit ? [postingRow('debit', words, debit)] : []),
    { kind: 'controls', title: '', headings: HEADINGS, cells },
    ...(credit ? [postingRow('credit', after, credit)] : []),
  ];
}

/** An account such as 320.10 is no figure. It is the first thing on a debit's line, or the last on a credit's. */
function withAccounts(body: Body, tokens: readonly Token[]): Token[] {
  const figures = tokens.filter(({ isFigure }) => isFigure).length;
  const startsDebit =
    tokens[0]?.isFigure === true && /^\p{L}{2}/u.test(tokens[1]?.text ?? '') && figures > 1 && tokens.length > 2;
  const endsCredit = tokens.at(-1)?.isFigure === true && [2, 3, 6].includes(figures - Number(startsDebit));
  const hasDebit = startsDebit || tokens[0]?.isFigure === false;
  return tokens.map((token, at) => {
    const isLast = at === tokens.length - 1 && endsCredit && (figures - Number(startsDebit) === 2) !== hasDebit;
    if (!((at === 0 && startsDebit) || isLast) || token.text.includes(',')) return token;
    body.takeAsAccount(token);
    return { ...token, isFigure: false };
  });
}

export function readJournal(body: Body): Block[] {
  const blocks = new Blocks();
  const [grid, withoutCredits] = [new Grid(COLUMNS), new Grid(COLUMNS.slice(0, -1))];
  for (const line of body.lines()) {
    if (line.afterGap) blocks.close();
    const [all, rest] = atFirstFigure(withAccounts(body, line.tokens));
    const found = identityIn(all);
    if (found) blocks.start({ kind: 'check', variant: 'regular', ...found.identity });
    const words = found?.after ?? all;
    const kind = rest.length === 0 ? CHECK_KINDS.of(textOf(words)) : undefined;
    if (kind && blocks.open) Object.assign(blocks.open, { variant: kind });
    if (rest.length === 0) continue;
    const isBare = words.length === 0 && rest.length === COLUMNS.length && rest.every(({ isFigure }) => isFigure);
    if (!found && (isBare || TOTALS.of(textOf(words)))) {
      const isCounted = rest.length === withoutCredits.columns.length && line.layout !== 'tabs';
      const [cells = {}] = (isCounted ? withoutCredits : grid).read(line, rest);
      blocks.totals().rows.push({ kind: 'totals', title: '', headings: HEADINGS, cells, isCounted });
      continue;
    }
    const rows = entryRows(line, words, rest, grid);
    const { open } = blocks;
    const hasControls = (some: readonly Row[]): boolean => some.some((row) => row.kind === 'controls');
    const isAnother = open?.kind !== 'check' || (hasControls(rows) && hasControls(open.rows));
    (isAnother ? blocks.start({ kind: 'check' }) : open).rows.push(...rows);
  }
  return blocks.all;
}

const SIDES = new Labels(Object.fromEntries(accountsTable.figures.map(({ key, title }) => [key, title])));

export function readJournalSummary(body: Body): Block[] {
  const rows: Row[] = [];
  const lone: [Cells, Token][] = [];
  const grid = new Grid(keysIn(accountsTable));
  const headings = headingsOf(accountsTable);
  for (const line of body.lines()) {
    const [first] = line.tokens;
    // The account comes first, whatever it looks like.
    const isAccountFirst = first?.isFigure === true && line.tokens.length > 1 && !first.text.includes(',');
    if (isAccountFirst) body.takeAsAccount(first);
    const [words, rest] = isAccountFirst ? [[first], line.tokens.slice(1)] : atFirstFigure(line.tokens);
    const sides = rest.length === 0 ? words.filter(({ text }) => SIDES.of(text)) : [];
    if (sides.length === accountsTable.figures.length) grid.guideBy(line, sides);
    if (rest.length === 0) continue;
    if (TOTALS.ending(words)) {
      rows.push({ kind: 'totals', title: 'Total', headings, cells: grid.read(line, rest)[0] ?? {} });
      continue;
    }
    const figures = rest.filter(({ isFigure }) => isFigure);
    const isFolded =
      words.length > 1 &&
      words.length === figures.length &&
      words.every(isAccount) &&
      figures.every(({ cell }) => cell === figures[0]?.cell);
    // Folded accounts that have not one amount each do not show whose the amounts are.
    if (!isFolded && words.filter(({ text }) => text.length > 2 && /\d/.test(text)).length > 1) continue;
    const entries = isFolded
      ? words.map((account, at) => ({ account, own: figures.slice(at, at + 1) }))
      : [{ account: words.at(-1), own: figures }];
    for (const { account, own } of entries) {
      const [cells = {}] = grid.read(line, own);
      rows.push({ kind: 'account', code: account?.text, title: `Account ${account?.text ?? ''}`, headings, cells });
      if (own.length === 1) lone.push([cells, own[0] as Token]);
    }
  }
  // Tabs that only stand for runs of blanks put every amount in the first column.
  const isClosedUp = lone.length > 1 && lone.every(([cells, { cell }]) => cells.debit && cell > 0);
  for (const [cells] of isClosedUp ? lone : []) delete cells.debit;
  for (const [cells, figure] of lone) if (Object.keys(cells).length === 0) cells[ANY_COLUMN] = figure;
  return [{ kind: 'totals', rows }];
}
