// Sets each figure of a paper against the one in the same place of the calculation's printout.
import { matchBlocks, type BlockMatch } from '../match/blocks.ts';
import { labelOf, matchRows } from '../match/rows.ts';
import type { Reading } from '../paper.ts';
import { ANY_COLUMN, cellsOf, type Block, type Row } from '../read/blocks.ts';
import { skeleton } from '../read/likeness.ts';
import type { PaperReport } from '../read/reports.ts';
import { isWorn } from '../read/tokens.ts';
import type { Judged, Setting } from './judged.ts';

export const NO_SUCH_ROW = 'The calculation has no such row here.';
const NOT_LEGIBLE = 'It cannot be read as a figure.';

function itemOf({ title, headings }: Row, column: string, { subject }: Pick<Block, 'subject'>): string {
  const item = `${title} ${headings[column] ?? ''}`.trim().replace(/,$/, '') || 'Amount';
  return subject ? `${subject}, ${item}` : item;
}

const whoseOf = ({ kind, subject, employee, check, name, code, variant }: Block): Judged['whose'] => ({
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

function compareRow(setting: Setting, whose: Judged['whose'], row: Row, calculated: Row): Judged[] {
  const [cells, ours] = [cellsOf(row), cellsOf(calculated)];
  const hasLost = row.isCounted === true && cells.length !== ours.length;
  const label =
    row.name !== undefined && labelOf(row) !== labelOf(calculated) ? `${row.code ?? ''} ${row.name}` : row.code;
  const isRelabelled = label !== undefined && !labelOf(calculated).startsWith(skeleton(label));
  return cells.map(([given, reading]): Judged => {
    const column = given === ANY_COLUMN && ours.length === 1 ? (ours[0]?.[0] ?? given) : given;
    const value = hasLost ? undefined : calculated.cells[column]?.value;
    const judged: Judged = {
      reading,
      setting,
      whose,
      item: itemOf(calculated, column, whose ?? {}),
      topic:
        calculated.kind.startsWith('pay ') || column === 'debit'
          ? 'gross'
          : (calculated.code ?? calculated.name ?? column),
      calculated: value,
      verdict: 'unread',
      notes: [],
    };
    const isSame = value !== undefined && reading.value?.equals(value) === true;
    if (!reading.value) judged.notes.push(NOT_LEGIBLE);
    else if (hasLost || column === ANY_COLUMN)
      judged.notes.push("Its row has not as many figures as the calculation's, so its column is not known.");
    else if (row.isJumbled && !isSame)
      judged.notes.push('The scan has run its page into one line, so its column is not sure.');
    else {
      judged.verdict = isSame ? 'agrees' : 'differs';
      if (!value) judged.notes.push('The calculation has nothing in this column.');
      if (given === ANY_COLUMN) judged.notes.push('The paper has not kept its columns, so only its row was checked.');
      if (isRelabelled) judged.notes.push(`Its label on the paper is "${label.trim()}".`);
    }
    if (reading.value && isWorn(reading)) judged.notes.push(`Read from "${reading.text}".`);
    return judged;
  });
}

/** A block that has only its order to place it is kept if two thirds of its figures other than zero, and two at least, agree. */
function isBorneOut(figures: readonly Judged[]): boolean {
  const telling = figures.filter(({ reading, verdict }) => verdict !== 'unread' && reading.value?.isZero() === false);
  const agreeing = telling.filter(({ verdict }) => verdict === 'agrees').length;
  return agreeing >= 2 && agreeing * 3 >= telling.length * 2;
}

function compareBlock(
  setting: Setting,
  block: Block,
  match: BlockMatch | undefined,
  isKnown: (row: Row) => boolean,
): Judged[] {
  const notPlaced = (): Judged[] => unread(setting, block, block.rows, 'The paper does not show whose it is.');
  if (!match) {
    const isNamed = block.name !== undefined && (block.employee ?? block.code) !== undefined;
    if (!isNamed) return notPlaced();
    const figures = unread(setting, block, block.rows, `The calculation has no such ${block.kind}.`);
    const [first] = figures;
    if (setting.isRebuilt) return figures;
    return figures.map((each) =>
      Object.assign(each, each.reading.value && { verdict: 'differs' }, each !== first && { cause: first }),
    );
  }
  const whose = { ...whoseOf(match.calculated), kind: match.calculated.kind };
  const pairs = matchRows(block.rows, match.calculated.rows, isKnown);
  const figures = block.rows.flatMap((row) => {
    const calculated = pairs.get(row);
    return calculated
      ? compareRow(setting, whose, row, calculated)
      : unread(setting, match.calculated, [row], NO_SUCH_ROW);
  });
  if (!match.byOrder) return figures;
  if (!isBorneOut(figures)) return notPlaced();
  for (const { notes } of figures) notes.push('Whose it is was told from its order on the paper.');
  return figures;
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

export function compareReports(setting: Setting, calculated: PaperReport | undefined): Comparison {
  const { blocks, strays } = setting.paper;
  const matches = matchBlocks(blocks, calculated?.blocks ?? []);
  const labels = new Set(calculated?.blocks.flatMap(({ rows }) => rows.map(labelOf)));
  const isKnown = (row: Row): boolean =>
    (row.code ?? row.name) !== undefined && labelOf(row) !== '' && labels.has(labelOf(row));
  const placed = blocks.flatMap((block) =>
    calculated
      ? compareBlock(setting, block, matches.get(block), isKnown)
      : unread(setting, block, block.rows, 'There is no calculation to set it against.'),
  );
  return { figures: [...placed, ...strays.map((reading) => stray(setting, reading))], matches };
}
