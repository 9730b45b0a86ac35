// Has the batches that the auditor's files do not calculate rebuilt from their registers.
import type { PaperRegister, Reading } from '../paper.ts';
import type { PaperReport } from '../read/reports.ts';
import { rebuild } from '../rebuild/rebuild.ts';
import type { Origin, RebuildOptions } from '../rebuild/rebuilt.ts';
import type { Assumption } from '../result.ts';
import { lacksChecks } from '../verdicts/rebuilt.ts';
import { unposted, type Calculation, type KnownBatch } from './calculation.ts';
import { chooseBatches, type Choice } from './which-batch.ts';

export interface RebuiltBatches {
  readonly job?: string;
  readonly batches: readonly KnownBatch[];
  /** Those that had checks which the paper lacks. */
  readonly partial: ReadonlySet<KnownBatch>;
  readonly choices: ReadonlyMap<PaperReport, Choice>;
  readonly origins: ReadonlyMap<Reading, Origin>;
  readonly assumptions: readonly Assumption[];
  readonly remarks: readonly string[];
}

const NOTHING: RebuiltBatches = {
  batches: [],
  partial: new Set(),
  choices: new Map(),
  origins: new Map(),
  assumptions: [],
  remarks: [],
};

export async function rebuildMissing(
  papers: readonly PaperReport[],
  { known }: Calculation,
  options: Omit<RebuildOptions, 'known'>,
): Promise<RebuiltBatches> {
  const registers = papers.flatMap(({ register }): PaperRegister[] =>
    register && register.checks.length > 0 ? [register] : [],
  );
  if (registers.length === 0) return NOTHING;

  const { job, runs, origins, assumptions, remarks } = await rebuild(registers, { ...options, known });

  const own = new Map<PaperReport, Choice>();
  const partial = new Set<KnownBatch>();
  for (const paper of papers) {
    const run = paper.register && runs.get(paper.register);
    if (!run) continue;
    const batch = unposted({ run, forms: [] }, true);
    own.set(paper, { batch });
    if (lacksChecks(paper, run.checks.length)) partial.add(batch);
  }
  const batches = [...own.values()].map(({ batch }) => batch).sort((a, b) => a.head.batch - b.head.batch);
  const choices = new Map([
    ...chooseBatches(
      papers.filter((paper) => !own.has(paper)),
      batches,
    ),
    ...own,
  ]);
  return { job: runs.size > 0 ? job : undefined, batches, partial, choices, origins, assumptions, remarks };
}
