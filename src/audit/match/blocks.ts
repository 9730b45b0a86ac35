// Finds each of the paper's blocks in the calculation's report, by whose it is.
import { groupBy } from '../../common/lists.ts';
import type { Block } from '../read/blocks.ts';
import { likeness, skeleton } from '../read/likeness.ts';

export interface BlockMatch {
  readonly calculated: Block;
  /** The paper does not say whose block it is. It stands where this one would. */
  readonly byOrder: boolean;
}

const labelOf = ({ kind, code, name }: Block): string =>
  skeleton(`${kind === 'department' ? (code ?? '') : ''}${name ?? ''}`);

/** What names a block exactly, for looking it up. */
function cluesOf(block: Block): string[] {
  const { kind, employee, check, code } = block;
  const label = labelOf(block);
  if (kind === 'totals') return [kind];
  return [
    employee && `employee ${employee}`,
    check && `check ${check}`,
    code && `code ${code}`,
    label && `name ${label}`,
  ].filter((clue) => typeof clue === 'string' && clue !== '') as string[];
}

/** Two things must point to a block for one that is misread to be outweighed. */
const ENOUGH = 1.5;
const ALIKE = 0.7;
const UNLIKE = 0.35;

function evidence(paper: Block, calculated: Block): number {
  if (paper.kind !== calculated.kind) return -Infinity;
  if (paper.kind === 'totals') return ENOUGH + (paper.variant === calculated.variant ? 0.1 : 0);
  const weigh = (clue: 'employee' | 'check' | 'code'): number =>
    paper[clue] === undefined || calculated[clue] === undefined ? 0 : paper[clue] === calculated[clue] ? 2 : -0.5;
  const label = labelOf(paper);
  const near = label === '' ? undefined : likeness(label, labelOf(calculated));
  const name = near === undefined ? 0 : near >= ALIKE ? 1.5 + near : near < UNLIKE ? -2 : near;
  return weigh('employee') + weigh('check') + weigh('code') + name + (paper.variant === calculated.variant ? 0.1 : 0);
}

/** A block that plainly names someone else is not taken for its neighbour. */
function couldBe(paper: Block, calculated: Block): boolean {
  const label = labelOf(paper);
  const isNamed = label.length > 3 && (paper.kind !== 'check' || (paper.employee ?? paper.check) !== undefined);
  return !isNamed || likeness(label, labelOf(calculated)) >= UNLIKE;
}

/** How many blocks on from the last that was found are looked at for a name that is misspelt. */
const NEIGHBOURS = 4;
/** No one has more checks in a batch. Looking at no more keeps the time linear. */
const MOST_ALIKE = 50;

/** Both sides are of one subject. */
export function matchBlocks(paper: readonly Block[], calculated: readonly Block[]): Map<Block, BlockMatch> {
  const matches = new Map<Block, BlockMatch>();
  const positions = new Map(calculated.map((block, at) => [block, at]));
  const index = groupBy(
    calculated.flatMap((block) => cluesOf(block).map((clue) => ({ clue, block }))),
    ({ clue }) => clue,
  );
  const kinds = groupBy(calculated, ({ kind }) => kind);
  const used = new Set<Block>();
  let next = 0;
  const found = paper.map((block) => {
    const named = cluesOf(block).flatMap(
      (clue) =>
        index
          .get(clue)
          ?.slice(0, MOST_ALIKE)
          .map((each) => each.block) ?? [],
    );
    let best: { candidate: Block; weight: number } | undefined;
    const isPerson = block.kind === 'check' || block.kind === 'employee';
    const near = isPerson
      ? calculated.slice(next, next + NEIGHBOURS)
      : (kinds.get(block.kind)?.slice(0, MOST_ALIKE) ?? []);
    for (const candidate of new Set([...named, ...(named.length === 0 || !isPerson ? near : [])])) {
      const weight = evidence(block, candidate) + (used.has(candidate) ? 0 : 0.05);
      if (weight >= ENOUGH && weight > (best?.weight ?? 0)) best = { candidate, weight };
    }
    if (!best) return undefined;
    used.add(best.candidate);
    matches.set(block, { calculated: best.candidate, byOrder: false });
    const at = positions.get(best.candidate) ?? 0;
    // The recap's limit is one of its totals, but stands in each page's heading.
    if (block.kind !== 'totals') next = at + 1;
    return at;
  });

  let after = -1;
  paper.forEach((block, at) => {
    const known = found[at];
    if (known !== undefined) return void (after = known);
    const beforeNext = (found[at + 1] ?? 0) - 1;
    const place = [after + 1, beforeNext].find((each) => {
      const candidate = calculated[each];
      const isOfKind = candidate?.kind === block.kind || (candidate?.kind === 'totals' && block.kind === 'employee');
      return candidate && isOfKind && !used.has(candidate) && couldBe(block, candidate);
    });
    if (place === undefined) return;
    const candidate = calculated[(after = place)] as Block;
    used.add(candidate);
    matches.set(block, { calculated: candidate, byOrder: true });
  });
  return matches;
}

/** The calculation's name for a tax or a deduction that the paper names, if only one is like it. */
export function nearestSubject(
  subject: string | undefined,
  known: readonly (string | undefined)[],
): string | undefined {
  if (subject === undefined || known.includes(subject)) return subject;
  const near = known.filter((each) => likeness(skeleton(each ?? ''), skeleton(subject)) >= ALIKE);
  return near.length === 1 ? near[0] : subject;
}
