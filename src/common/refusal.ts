/** Something the machine tells the operator. The number lets the manual and a script refer to it. */
export interface Message {
  readonly number: string;
  readonly text: string;
}

/** Where a value sits in a record or a job: `['employees', 2, 'rate']`. */
export type Path = readonly (string | number)[];

export function message<Facts extends unknown[] = []>(
  number: string,
  text: string | ((...facts: Facts) => string),
): (...facts: Facts) => Message {
  return (...facts) => ({ number, text: typeof text === 'string' ? text : text(...facts) });
}

export const messageLine = ({ number, text }: Message): string => `${number} * ${text}`;

/** Input that cannot be accepted, as opposed to a fault in the program. Nothing has changed when one is thrown. */
export class Refusal extends Error {
  constructor(
    readonly reason: Message,
    readonly path: Path = [],
  ) {
    super(messageLine(reason));
  }
}

export function refuse(reason: Message, ...path: Path): never {
  throw new Refusal(reason, path);
}

/** The same error, with a refusal's path placed under `path`. */
export const placedUnder = (path: Path, error: unknown): unknown =>
  error instanceof Refusal ? new Refusal(error.reason, [...path, ...error.path]) : error;

export function within<Result>(path: Path, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw placedUnder(path, error);
  }
}

export const pathText = (path: Path): string =>
  path.map((step, index) => (typeof step === 'number' ? `[${step}]` : index > 0 ? `.${step}` : step)).join('');
