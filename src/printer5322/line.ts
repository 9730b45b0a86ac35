/** Text at a column, counting from 0. */
export interface Placed {
  readonly at: number;
  readonly text: string;
}

export const from = (at: number, text: string): Placed => ({ at, text });
/** Text whose last character is in the column before `end`. */
export const upTo = (end: number, text: string): Placed => ({ at: end - text.length, text });
export const centered = (width: number, text: string): Placed => ({ at: (width - text.length) >> 1, text });

const BLANKS = Array.from({ length: 200 }, (_, count) => ' '.repeat(count));

/** As padEnd, which is slow enough to be felt over a year of registers. */
export const padTo = (line: string, length: number): string => line + (BLANKS[length - line.length] ?? '');

/** Adds a piece to the right of what is on `lines`, as `compose` does. */
export function setPiece(lines: string[], width: number, wanted: number, text: string): void {
  if (text === '') return;
  const at = Math.max(0, Math.min(wanted, width - text.length));
  let index = 0;
  while (index < lines.length && lines[index] !== '' && (lines[index]?.length ?? 0) >= at) index++;
  lines[index] = padTo(lines[index] ?? '', at) + text;
}

/**
 * Sets pieces on a line, from left to right. Nothing is ever cut or overprinted: a piece that would touch the one
 * before it keeps its columns and goes on a further line.
 */
export function compose(width: number, pieces: readonly Placed[]): string[] {
  const lines = [''];
  for (const { at, text } of pieces) setPiece(lines, width, at, text);
  return lines;
}
