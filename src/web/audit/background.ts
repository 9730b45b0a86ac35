import { JobError } from '../../input/job-error.ts';
import { cancelled } from '../../jobs/messages.ts';
import type { CHORES, Progress } from './chores.ts';
import type { Reply } from './worker.ts';
import ChoreWorker from './worker.ts?worker&inline';

export type Chore = keyof typeof CHORES;
export type Request<Name extends Chore> = Parameters<(typeof CHORES)[Name]>[0];
export type Outcome<Name extends Chore> = Awaited<ReturnType<(typeof CHORES)[Name]>>;

export interface Running<Result> {
  readonly result: Promise<Result>;
  cancel(): void;
}

/** The worker has only copies, so stopping it at any moment changes nothing. */
export function inBackground<Name extends Chore>(
  chore: Name,
  request: Request<Name>,
  progress?: Progress,
): Running<Outcome<Name>> {
  const worker = new ChoreWorker();
  let fail: (error: Error) => void;
  const result = new Promise<Outcome<Name>>((resolve, reject) => {
    fail = reject;
    worker.onerror = ({ message }) => reject(new Error(message));
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if ('progress' in data) progress?.(...data.progress);
      else if ('result' in data) resolve(data.result as Outcome<Name>);
      else reject('problems' in data ? new JobError(data.problems) : new Error(data.fault));
    };
  }).finally(() => worker.terminate());
  worker.postMessage({ chore, request });
  return { result, cancel: () => fail(new JobError([{ file: '', reason: cancelled() }])) };
}
