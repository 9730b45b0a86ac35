import { align, pairs } from './align.ts';
import { unalignedNotes, type Difference } from './difference.ts';
import type { PrintedLine } from '../lines/read.ts';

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
export function exactDifferences(old: readonly PrintedLine[], now: readonly PrintedLine[]): Difference[] {
  const keyOf = ({ line, text }: PrintedLine): string => (line === 1 ? `\f${text}` : text);
  const hunks = align(old, now, keyOf);
  const differing = hunks.flatMap(pairs).filter(([a, b]) => !a || !b || keyOf(a) !== keyOf(b));
  return [
    ...unalignedNotes(hunks, (line) => ({ ...line, column: 1, length: 1 })),
    ...differing.map(([a, b]) => lineDifference(a, b)),
  ];
}
