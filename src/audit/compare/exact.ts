import { align, pairs } from './align.ts';
import type { Difference } from './difference.ts';
import type { PrintedLine } from './read.ts';

function lineDifference(old: PrintedLine | undefined, now: PrintedLine | undefined): Difference {
  const [a, b] = [old?.text ?? '', now?.text ?? ''];
  let [same, sameAtEnd] = [0, 0];
  while (same < a.length && a[same] === b[same]) same++;
  while (same + sameAtEnd < Math.min(a.length, b.length) && a.at(-1 - sameAtEnd) === b.at(-1 - sameAtEnd)) sameAtEnd++;
  const spot = (line: PrintedLine | undefined): Difference['old'] =>
    line && { ...line, column: same + 1, length: Math.max(1, line.text.length - same - sameAtEnd) };
  return { kind: 'line', old: spot(old), now: spot(now) };
}

/** Every character counts, and so does where each page begins. */
export const exactDifferences = (old: readonly PrintedLine[], now: readonly PrintedLine[]): Difference[] =>
  align(old, now, ({ line, text }) => (line === 1 ? `\f${text}` : text)).flatMap((hunk) =>
    pairs(hunk).map(([a, b]) => lineDifference(a, b)),
  );
