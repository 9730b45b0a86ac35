import { JobError } from '../../input/job-error.ts';
import { cancelled } from '../../jobs/messages.ts';
import type { CHORES } from './chores.ts';
import type { Progress, Reply } from './serve-chores.ts';
import ChoreWorker from './worker.ts?worker&inline';

export type Chore = keyof typeof CHORES;
export type Request<Name extends Chore> = Parameters<(typeof CHORES)[Name]>[0];
export type Outcome<Name extends Chore> = Awaited<ReturnType<(typeof CHORES)[Name]>>;

export interface Running<Result> {
  readonly result: Promise<Result>;
  cancel(): void;
}

/** The worker has only copies, so stopping it at any moment changes nothing. */
export function inWorker<Result>(
  worker: Worker,
  chore: string,
  request: unknown,
  progress?: Progress,
): Running<Result> {
  let fail: (error: Error) => void;
  const result = new Promise<Result>((resolve, reject) => {
    fail = reject;
    worker.onerror = ({ message }) => reject(new Error(message));
    // pdf.js greets whoever started its worker, so not every message is a reply.
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if ('progress' in data) progress?.(...data.progress);
      else if ('result' in data) resolve(data.result as Result);
      else if ('problems' in data) reject(new JobError(data.problems));
      else if ('fault' in data) reject(new Error(data.fault));
    };
  }).finally(() => worker.terminate());
  worker.postMessage({ chore, request });
  return { result, cancel: () => fail(new JobError([{ file: '', reason: cancelled() }])) };
}

export const inBackground = <Name extends Chore>(
  chore: Name,
  request: Request<Name>,
  progress?: Progress,
): Running<Outcome<Name>> => inWorker(new ChoreWorker(), chore, request, progress);
