/** Text at a column, counting from 0. */
export interface Placed {
  readonly at: number;
  readonly text: string;
}

export const from = (at: number, text: string): Placed => ({ at, text });
/** Text whose last character is in the column before `end`. */
export const upTo = (end: number, text: string): Placed => ({ at: end - text.length, text });
export const centered = (width: number, text: string): Placed => ({ at: (width - text.length) >> 1, text });

/**
 * Sets pieces on a line, from left to right. Nothing is ever cut or overprinted: a piece that would touch the one
 * before it keeps its columns and goes on a further line.
 */
export function compose(width: number, pieces: readonly Placed[]): string[] {
  const lines = [''];
  for (const piece of pieces) {
    const { text } = piece;
    if (text === '') continue;
    const at = Math.max(0, Math.min(piece.at, width - text.length));
    const index = lines.findIndex((line) => line === '' || line.length < at);
    if (index < 0) lines.push(' '.repeat(at) + text);
    else lines[index] = (lines[index] ?? '').padEnd(at) + text;
  }
  return lines;
}
