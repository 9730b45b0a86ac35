import type { Job } from './steps.ts';

/** The smallest piece of a job. Progress is shown, and a job can be cancelled, between tasks. */
export interface Task {
  /** As the file gives it, if the task is a step. */
  readonly step?: unknown;
  /** It loads a .PAY file, and so can wait until there is a company. */
  readonly canWait?: boolean;
  run(job: Job): Promise<void>;
}

export const reporting =
  (translate: (error: unknown) => unknown, run: Task['run']): Task['run'] =>
  (job) =>
    run(job).catch((error: unknown) => {
      throw translate(error);
    });
