// Sets each figure of a paper against the one in the same place of the calculation's printout.
import { gathered, groupBy } from '../../common/lists.ts';
import { matchBlocks, nearestSubject, type BlockMatch } from '../match/blocks.ts';
import { labelOf, matchRows } from '../match/rows.ts';
import type { Reading } from '../paper.ts';
import { ANY_COLUMN, cellsOf, isLost, type Block, type Row } from '../read/blocks.ts';

import type { PaperReport } from '../read/reports.ts';
import { isWorn } from '../read/tokens.ts';
import type { Judged, Setting } from './judged.ts';

export const NO_SUCH_ROW = 'The calculation has no such row here.';
const NO_ACCOUNTS = 'The registers do not show which account is which. Give the master files to check it.';
const NOT_LEGIBLE = 'It cannot be read as a figure.';

export function itemOf({ title, headings }: Row, column: string, { subject }: Pick<Block, 'subject'>): string {
  const item = `${title} ${headings[column] ?? ''}`.trim().replace(/,$/, '') || 'Amount';
  return subject ? `${subject}, ${item}` : item;
}

export const whoseOf = ({ kind, subject, employee, check, name, code, variant }: Block): Omit<Block, 'rows'> => ({
  kind,
  subject,
  employee,
  check,
  name,
  code,
  variant,
});

function unread(setting: Setting, block: Block, rows: readonly Row[], note: string): Judged[] {
  const whose = whoseOf(block);
  return rows.flatMap((row) =>
    cellsOf(row).map(([column, reading]): Judged => ({
      reading,
      setting,
      whose,
      item: itemOf(row, column, block),
      verdict: 'unread',
      notes: [reading.value ? note : NOT_LEGIBLE],
    })),
  );
}

/** OCR seldom reads one digit for another, so an account in plain digits that is not the calculation's may be so. */
const isOtherAccount = ({ code: read = '' }: Row, { code: own = '' }: Row): boolean =>
  /^\d+$/.test(read) && /^\d+$/.test(own) && read.length === own.length && read !== own;

function compareRow(
  { setting, whose, block }: Pick<Judged, 'setting' | 'whose' | 'block'>,
  row: Row,
  calculated: Row,
): Judged[] {
  const [cells, ours] = [cellsOf(row), cellsOf(calculated)];
  const hasLost = row.isCounted === true && cells.length !== ours.length;
  const isRelabelled = !row.fold && labelOf(calculated) !== labelOf(row);
  return cells.map(([given, reading]): Judged => {
    const column = given === ANY_COLUMN && ours.length === 1 ? (ours[0]?.[0] ?? given) : given;
    const counterpart = hasLost ? undefined : calculated.cells[column];
    const value = counterpart?.value;
    const judged: Judged = {
      reading,
      setting,
      whose,
      item: itemOf(calculated, column, whose ?? {}),
      topic:
        calculated.kind.startsWith('pay ') || column === 'debit'
          ? 'gross'
          : (calculated.code ?? calculated.name ?? column),
      block,
      counterpart,
      calculated: value,
      verdict: 'unread',
      notes: [],
    };
    const isSame = value !== undefined && reading.value?.equals(value) === true;
    if (!reading.value) judged.notes.push(NOT_LEGIBLE);
    else if (hasLost || column === ANY_COLUMN)
      judged.notes.push("Its row has not as many figures as the calculation's, so its column is not known.");
    else if (isOtherAccount(row, calculated))
      judged.notes.push(`The paper has it under ${row.code}, and the calculation under ${calculated.code}.`);
    else if (row.doubt !== undefined && !isSame) judged.notes.push(row.doubt);
    else {
      judged.verdict = isSame ? 'agrees' : 'differs';
      if (!value) judged.notes.push('The calculation has nothing in this column.');
      if (given === ANY_COLUMN) judged.notes.push('The paper has not kept its columns, so only its row was checked.');
      if (isRelabelled)
        judged.notes.push(`Its label on the paper is "${`${row.code ?? ''} ${row.name ?? ''}`.trim()}".`);
    }
    if (reading.value && isWorn(reading)) judged.notes.push(`Read from "${reading.text}".`);
    return judged;
  });
}

/**
 * What has only its order to place it must be borne out by its figures other than zero: by two thirds of them, or by
 * all but two if one that agrees has three telling digits, and so is not likely to be anyone else's too.
 */
function isBorneOut(figures: readonly Judged[]): boolean {
  const telling = figures.filter(({ reading, verdict }) => verdict !== 'unread' && reading.value?.isZero() === false);
  const agreeing = telling.filter(({ verdict }) => verdict === 'agrees');
  const misses = telling.length - agreeing.length;
  const isMost = agreeing.length >= 2 && misses * 3 <= telling.length;
  return isMost || (misses <= 2 && agreeing.some(({ reading }) => (reading.value?.precision() ?? 0) >= 3));
}

/** A register shows no accounts, so a journal's rows can be set against a rebuilt one's only by their names and order. */
function withoutAccount(row: Row): Row {
  if (row.code === undefined) return row;
  const name = row.title.replace(row.code, '').trim();
  return { ...row, code: undefined, name, title: name, doubt: NO_ACCOUNTS };
}

function compareBlock(
  setting: Setting,
  block: Block,
  match: BlockMatch | undefined,
  isKnown: (row: Row) => boolean,
): Judged[] {
  if (!match) {
    const isNamed = block.name !== undefined && (block.employee ?? block.code) !== undefined;
    if (!isNamed) return unread(setting, block, block.rows, 'The paper does not show whose it is.');
    const figures = unread(setting, block, block.rows, `The calculation has no such ${block.kind}.`);
    const [first] = figures;
    if (setting.isRebuilt) return figures;
    return figures.map((each) =>
      Object.assign(each, each.reading.value && { verdict: 'differs' }, each !== first && { cause: first }),
    );
  }
  // A rebuilt job may have had to make up a number or a name. The auditor knows the paper's.
  const whose = whoseOf(setting.isRebuilt && block.kind === 'check' ? block : match.calculated);
  const [rows, ours] = setting.lacksAccounts
    ? [block.rows.map(withoutAccount), match.calculated.rows.map(withoutAccount)]
    : [block.rows, match.calculated.rows];
  const pairs = matchRows(rows, ours, isKnown);
  const figures = rows.flatMap((row) => {
    const calculated = pairs.get(row);
    return calculated
      ? compareRow({ setting, whose, block }, row, calculated)
      : unread(setting, { ...whose, rows }, [row], row.doubt ?? NO_SUCH_ROW);
  });
  if (!match.byOrder) return figures;
  if (isBorneOut(figures)) {
    for (const { notes } of figures) notes.push('Whose it is was told from its order on the paper.');
    return figures;
  }
  const doubt =
    'The paper does not show whose it is. This is whose it would be by its order, but the figures do not bear that out.';
  return figures.map((each) => ({ ...each, verdict: 'unread', calculated: undefined, notes: [doubt] }));
}

const stray = (setting: Setting, reading: Reading): Judged => ({
  reading,
  setting,
  item: 'Figure',
  verdict: 'unread',
  notes: [
    !setting.paper.printing.report
      ? 'It is on no report that can be audited.'
      : reading.value
        ? 'Its row and column could not be told.'
        : NOT_LEGIBLE,
  ],
});

export interface Comparison {
  readonly figures: readonly Judged[];
  readonly matches: ReadonlyMap<Block, BlockMatch>;
}

function compareBlocks(
  setting: Setting,
  paper: readonly Block[],
  calculated: readonly Block[],
  isKnown: (row: Row) => boolean,
): Comparison {
  const matches = matchBlocks(paper, calculated);
  return { matches, figures: gathered(paper, (block) => compareBlock(setting, block, matches.get(block), isKnown)) };
}

/** A page that has lost its subject is tried under each of up to this many. */
const MOST_SUBJECTS = 30;

export function compareReports(setting: Setting, calculated: PaperReport | undefined): Comparison {
  const { blocks, accounts } = setting.paper;
  const realAccounts = new Set(calculated?.accounts.map(({ text }) => text));
  const strays = [...setting.paper.strays, ...accounts.filter(({ text }) => !realAccounts.has(text))];
  const labels = new Set(calculated?.blocks.flatMap(({ rows }) => rows.map(labelOf)));
  const isKnown = (row: Row): boolean => labelOf(row) !== '' && labels.has(labelOf(row));
  const subjects = groupBy(calculated?.blocks ?? [], ({ subject }) => subject);
  const known = [...subjects.keys()];
  const parts = [...groupBy(blocks, ({ subject }) => subject)].map(([subject, own]): Comparison => {
    const ours = subjects.get(nearestSubject(subject, known));
    if (ours) return compareBlocks(setting, own, ours, isKnown);
    const tried = isLost(subject) && known.length <= MOST_SUBJECTS ? [...subjects.values()] : [];
    const [only, other] = tried
      .map((each) => compareBlocks(setting, own, each, isKnown))
      .filter(({ figures }) => isBorneOut(figures));
    if (only && !other) return only;
    const note = calculated
      ? 'The calculation has no such tax or deduction.'
      : 'There is no calculation to set it against.';
    return { matches: new Map(), figures: gathered(own, (block) => unread(setting, block, block.rows, note)) };
  });
  return {
    figures: [...gathered(parts, ({ figures }) => figures), ...strays.map((reading) => stray(setting, reading))],
    matches: new Map(parts.flatMap(({ matches }) => [...matches])),
  };
}
