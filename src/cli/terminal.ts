import { inert } from '../common/text.ts';

/** Every line is made inert, since any may hold text from a user's file. */
const inertLines = (lines: readonly string[]): string => lines.map((line) => `${inert(line)}\n`).join('');

export const say = (lines: readonly string[]): void => void process.stdout.write(inertLines(lines));

/** Notices go to standard error, so that they never mix with a result that is piped on. */
export const warn = (lines: readonly string[]): void => void process.stderr.write(inertLines(lines));
