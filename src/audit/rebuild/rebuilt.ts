// What rebuilding takes and gives. docs/rebuilding.md says how it works.
import type { PayRun } from '../../apps/payroll/model/batch.ts';
import type { Check } from '../../apps/payroll/model/check.ts';
import type { BatchLine } from '../../apps/payroll/model/line.ts';
import type { MasterFiles } from '../../apps/payroll/model/master.ts';
import type { PaperCheck, PaperRegister, Reading } from '../paper.ts';
import type { Assumption } from '../result.ts';

/** What the auditor supplied besides the paper. */
export interface Known {
  readonly master: MasterFiles;
  /** The lines of the open batch. */
  readonly lines: readonly BatchLine[];
}

export interface RebuildOptions {
  readonly known?: Known;
  /** By the id of the assumption. */
  readonly corrections?: Readonly<Record<string, string>>;
  /** It cancels by throwing. */
  readonly progress?: (done: number, total: number) => void | Promise<void>;
}

/** A figure that the job takes from the paper, so that its being printed again confirms nothing. */
export interface Origin {
  readonly verdict: 'given' | 'copied';
  readonly note?: string;
  /** What the nearest rule gives in its place. */
  readonly nearest?: string;
  /** How that rule comes to it. */
  readonly steps?: () => string[];
}

export interface Rebuilt {
  /** The text of the job file. */
  readonly job: string;
  /** What the job calculated, for each register that it could run. */
  readonly runs: ReadonlyMap<PaperRegister, PayRun>;
  /** The check in `runs` that stands for each on the paper. */
  readonly checks: ReadonlyMap<PaperCheck, Check>;
  /** A figure that is not here comes out of the calculation, and agrees or differs. */
  readonly origins: ReadonlyMap<Reading, Origin>;
  readonly assumptions: readonly Assumption[];
  readonly remarks: readonly string[];
}
