import { inert, withCommas } from '../common/text.ts';

/** Every line is made inert, since any may hold text from a user's file. */
const inertLines = (lines: readonly string[]): string => lines.map((line) => `${inert(line)}\n`).join('');

export const say = (lines: readonly string[]): void => void process.stdout.write(inertLines(lines));

/** Notices go to standard error, so that they never mix with a result that is piped on. */
export const warn = (lines: readonly string[]): void => void process.stderr.write(inertLines(lines));

const MOST_ALIKE = 50;

/** A year's run can give one notice thousands of times, which would bury the others. The rest of a kind are counted. */
export function briefly(notices: readonly string[]): string[] {
  const counts = new Map<string, number>();
  const shown = notices.filter((notice) => {
    const [number = notice] = notice.split(' * ');
    const count = (counts.get(number) ?? 0) + 1;
    counts.set(number, count);
    return count <= MOST_ALIKE;
  });
  const rest = [...counts].filter(([, count]) => count > MOST_ALIKE);
  return [
    ...shown,
    ...rest.map(([number, count]) => `${number} * And ${withCommas(count - MOST_ALIKE)} more like these`),
  ];
}
