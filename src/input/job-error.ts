import { Refusal, messageLine, pathText, type Message } from '../common/refusal.ts';
import { inert } from '../common/text.ts';
import { valueAt } from '../records/paths.ts';

/** One thing that is wrong with an input file. */
export interface Problem {
  readonly file: string;
  /** A field's path, or a row and a column. */
  readonly place?: string;
  readonly value?: unknown;
  readonly reason: Message;
}

const LONGEST_VALUE = 60;

function valueText(value: unknown): string | undefined {
  if (value === undefined || (typeof value === 'object' && value !== null)) return undefined;
  const text = JSON.stringify(value);
  return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}...` : text;
}

const problemLine = ({ file, place, value, reason }: Problem): string =>
  inert([file, place, valueText(value), messageLine(reason)].filter(Boolean).join(': '));

/** Bad input. Its message has a line for each problem, and is safe to show on a terminal. */
export class JobError extends Error {
  override readonly name = 'JobError';

  constructor(readonly problems: readonly Problem[]) {
    super(problems.map(problemLine).join('\n'));
  }
}

/** The error, with a refusal turned into a problem of this file. `input` is what the refusal's path leads into. */
export function inFile(file: string, error: unknown, input?: unknown): unknown {
  if (!(error instanceof Refusal)) return error;
  return new JobError([{ file, place: pathText(error.path), value: valueAt(input, error.path), reason: error.reason }]);
}

export function readingFile<Result>(file: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw inFile(file, error);
  }
}
