// Which of the calculation's batches each paper is of.
import { shortDate } from '../../common/dates.ts';
import { groupBy } from '../../common/lists.ts';
import type { HeadingFacts } from '../read/heading.ts';
import type { PaperReport } from '../read/reports.ts';
import type { KnownBatch } from './calculation.ts';

export interface Choice {
  readonly batch: KnownBatch;
  /** What was assumed, or does not fit. */
  readonly remark?: string;
}

const checksOn = ({ blocks }: PaperReport): number[] => blocks.flatMap(({ check }) => check ?? []);

/** Among several, the last that has the paper's first check, or else the last. */
function likeliest(paper: PaperReport, batches: readonly KnownBatch[]): KnownBatch | undefined {
  const checks = new Set(checksOn(paper).slice(0, 5));
  if (batches.length < 2 || checks.size === 0) return batches.at(-1);
  return (
    batches.findLast((batch) => batch.load().run.checks.some(({ number = 0 }) => checks.has(number))) ?? batches.at(-1)
  );
}

function misfit(facts: HeadingFacts, { head }: KnownBatch): string | undefined {
  const differences = [
    facts.batch !== undefined && facts.batch !== head.batch && `is of batch ${facts.batch}`,
    facts.periodEnding &&
      facts.periodEnding !== head.periodEnding &&
      `has the period ending ${shortDate(facts.periodEnding)}`,
    facts.checkDate && facts.checkDate !== head.checkDate && `has the check date ${shortDate(facts.checkDate)}`,
    facts.session !== undefined && facts.session !== head.session && `is of session ${facts.session}`,
  ].filter(Boolean);
  const ours = `batch ${head.batch}, session ${head.session}, period ending ${shortDate(head.periodEnding)}, checks dated ${shortDate(head.checkDate)}`;
  return differences.length > 0 ? `${differences.join(' and ')}, but was set against ${ours}` : undefined;
}

/** A batch is known by its number and its period's end. One of them is enough, unless another paper has both. */
export function chooseBatches(
  papers: readonly PaperReport[],
  batches: readonly KnownBatch[],
): Map<PaperReport, Choice> {
  const byNumber = groupBy(batches, ({ head }): number | undefined => head.batch);
  const byPeriod = groupBy(batches, ({ head }): string | undefined => head.periodEnding);
  const exactly = ({ printing: { facts } }: PaperReport): KnownBatch | undefined =>
    byNumber.get(facts.batch)?.findLast(({ head }) => head.periodEnding === facts.periodEnding);
  const claimed = new Set(
    papers.map((paper) => exactly(paper) && `${paper.printing.report} ${paper.printing.facts.batch}`),
  );

  const choices = new Map<PaperReport, Choice>();
  for (const paper of papers) {
    const { report, facts } = paper.printing;
    const isUnnamed = facts.batch === undefined && facts.periodEnding === undefined;
    const isFree = ({ head }: KnownBatch): boolean =>
      facts.batch === undefined || facts.periodEnding === undefined || !claimed.has(`${report} ${head.batch}`);
    const near = isUnnamed
      ? batches
      : (byPeriod.get(facts.periodEnding) ?? byNumber.get(facts.batch) ?? []).filter(isFree);
    const batch = exactly(paper) ?? likeliest(paper, near);
    if (!batch) continue;
    const guess = isUnnamed
      ? `names no batch that can be read, and was set against batch ${batch.head.batch}`
      : undefined;
    choices.set(paper, { batch, remark: guess ?? misfit(facts, batch) });
  }
  return choices;
}
