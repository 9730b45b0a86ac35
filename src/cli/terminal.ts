import { inert } from '../common/text.ts';

/** Every line is made inert, since any may hold text from a user's file. */
export const say = (lines: readonly string[]): void =>
  void process.stdout.write(lines.map((line) => `${inert(line)}\n`).join(''));
