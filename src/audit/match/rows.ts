// Finds each row of one of the paper's blocks in the calculation's, by its labels and its order. Never by its figures.
import { groupBy, sortBy } from '../../common/lists.ts';
import type { Fold } from '../paper.ts';
import type { Row } from '../read/blocks.ts';
import { likeness, remembering, skeleton } from '../read/likeness.ts';

const skeletonOf = remembering(skeleton);
export const labelOf = ({ code = '', name = '' }: Row): string => skeletonOf(code + name);

/** A folded row has only its code. */
const nearness = (paper: Row, calculated: Row): number =>
  Math.max(
    likeness(labelOf(paper), labelOf(calculated)),
    paper.code && paper.name === undefined ? likeness(skeleton(paper.code), skeleton(calculated.code ?? '')) : 0,
    paper.code === undefined ? 0.9 * likeness(labelOf(paper), skeleton(calculated.name ?? '')) : 0,
  );

const ALIKE = 0.6;
const UNLIKE = 0.4;
/** Rows with misread labels are each compared with all that are left, so only up to this many. */
const MOST_MISREAD = 60;

/** Rows of one label pair off in order if none is lost, and otherwise by their line numbers. */
function pairAlike(paper: readonly Row[], calculated: readonly Row[], pairs: Map<Row, Row>): void {
  if (paper.length === calculated.length) return paper.forEach((row, at) => pairs.set(row, calculated[at] as Row));
  const lines = groupBy(calculated, ({ line }) => line);
  for (const [line, [row, ...others]] of groupBy(paper, (each) => each.line)) {
    const [same, ...more] = lines.get(line) ?? [];
    if (row && same && more.length === 0 && (others.length === 0 || calculated.length === 1)) pairs.set(row, same);
  }
}

/** Each row's label as the calculation spells it, if a misread one is like only one that the paper is short of. */
function spellings(
  paper: readonly Row[],
  labels: ReadonlyMap<string, Row[]>,
  misread: readonly Row[],
): Map<Row, string> {
  const spelt = new Map<Row, string>();
  if (misread.length === 0) return spelt;
  const counts = new Map([...groupBy(paper, labelOf)].map(([label, same]) => [label, same.length]));
  for (const row of misread) {
    const [best, second] = [...labels]
      .filter(([label, same]) => same.length > (counts.get(label) ?? 0))
      .map(([label, [first]]) => ({ label, near: nearness(row, first as Row) }))
      .sort((a, b) => b.near - a.near);
    if (!best || best.near < ALIKE || best.near === second?.near) continue;
    spelt.set(row, best.label);
    counts.set(best.label, (counts.get(best.label) ?? 0) + 1);
  }
  return spelt;
}

/** The labels that a folded line's words are, from left to right: each in full, or by its code alone. */
function labelsIn({ words }: Fold, calculated: readonly Row[]): string[] {
  const longestFirst = sortBy(calculated, (row) => -labelOf(row).length);
  const skeletons = words.map(skeletonOf);
  const found = new Set<string>();
  for (let at = 0; at < words.length;) {
    const rest = skeletons.slice(at).join('');
    const whole = longestFirst.find((row) => labelOf(row) !== '' && rest.startsWith(labelOf(row)));
    const row = whole ?? calculated.find(({ code }) => code !== undefined && skeletonOf(code) === skeletons[at]);
    if (row) found.add(labelOf(row));
    let left = whole ? labelOf(whole).length : 0;
    do left -= skeletons[at++]?.length ?? left;
    while (left > 0);
  }
  return [...found];
}

/** A row whose label is past reading has its place only between two neighbours, or where both sides have as many rows. */
function pairByOrder(
  paper: readonly Row[],
  calculated: readonly Row[],
  left: readonly Row[],
  pairs: Map<Row, Row>,
): void {
  const taken = new Set(paper.map((row) => pairs.get(row)));
  for (const row of left.filter((each) => !pairs.has(each))) {
    const at = paper.indexOf(row);
    const place = (other: Row | undefined, otherwise: number): number =>
      other ? (pairs.has(other) ? calculated.indexOf(pairs.get(other) as Row) : NaN) : otherwise;
    const [before, after] = [place(paper[at - 1], -1), place(paper[at + 1], calculated.length)];
    const candidate =
      after - before === 2 ? calculated[before + 1] : paper.length === calculated.length ? calculated[at] : undefined;
    if (!candidate || taken.has(candidate) || (labelOf(row).length > 2 && nearness(row, candidate) < UNLIKE)) continue;
    pairs.set(row, candidate);
    taken.add(candidate);
  }
}

/** `isKnown` says whether a row's label is one that the calculation's report has. Such a label is not a misreading. */
export function matchRows(
  paper: readonly Row[],
  calculated: readonly Row[],
  isKnown: (row: Row) => boolean,
): Map<Row, Row> {
  const pairs = new Map<Row, Row>();
  const kinds = groupBy(calculated, ({ kind }) => kind);
  for (const [kind, rows] of groupBy(paper, (row) => row.kind)) {
    const ofKind = kinds.get(kind) ?? [];
    const labels = groupBy(ofKind, labelOf);
    const unfolded = rows.flatMap((row): [Row, string][] => {
      const all = row.fold && row.fold.words.length <= MOST_MISREAD ? labelsIn(row.fold, ofKind) : [];
      return all.length === row.fold?.rows ? [[row, all[row.fold.row] ?? '']] : [];
    });
    const isUnfolded = new Set(unfolded.map(([row]) => row));
    // A folded row with no code of its own has nothing else to place it by.
    const isLabelled = (row: Row): boolean => !isUnfolded.has(row) && (!row.fold || row.code !== undefined);
    const misread = rows
      .filter((row) => isLabelled(row) && !labels.has(labelOf(row)) && !isKnown(row))
      .slice(0, MOST_MISREAD);
    const spelt = new Map([...unfolded, ...spellings(rows, labels, misread)]);
    for (const [label, same] of groupBy(rows, (row) => spelt.get(row) ?? labelOf(row)))
      pairAlike(same, labels.get(label) ?? [], pairs);
    if (misread.length > 0) pairByOrder(rows, ofKind, misread, pairs);
  }
  return pairs;
}
