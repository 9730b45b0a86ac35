// A PDF has pieces of text at places. This sets them on lines and in columns again, as a printer would have.
import { sortBy } from '../../common/lists.ts';

/** In points, from the top left of the page. `y` is the baseline, and `angle` the way that the text runs. */
export interface Piece {
  readonly text: string;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly size: number;
  readonly angle: number;
}

/** A piece placed far off the page must not become a line of a million blanks. */
const MOST_BLANKS = 400;
const MOST_BLANK_LINES = 100;

const median = (values: readonly number[]): number | undefined => values.toSorted((a, b) => a - b)[values.length >> 1];

const turned = (pieces: readonly Piece[], angle: number): Piece[] => {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return pieces.map((piece) => ({ ...piece, x: piece.x * cos + piece.y * sin, y: piece.y * cos - piece.x * sin }));
};

/** A page that was scanned on its side or askew is turned so that most of its text runs level. */
function upright(pieces: readonly Piece[]): Piece[] {
  const quarters = median(pieces.map(({ angle }) => (Math.round(angle / (Math.PI / 2)) + 4) % 4)) ?? 0;
  const side = (quarters * Math.PI) / 2;
  return turned(pieces, side + (median(pieces.map(({ angle }) => Math.asin(Math.sin(angle - side)))) ?? 0));
}

/** Pieces that follow one another across the page. OCR writes a line so, even one that slopes. */
function runsOf(pieces: readonly Piece[], tolerance: number): Piece[][] {
  const runs: Piece[][] = [];
  for (const piece of pieces) {
    const before = runs.at(-1)?.at(-1);
    if (before && piece.x > before.x && Math.abs(piece.y - before.y) < tolerance) runs.at(-1)?.push(piece);
    else runs.push([piece]);
  }
  return runs;
}

/** OCR may write level words along a line that slopes. This is the slope, by those that are long enough to show it. */
function skewOf(runs: readonly (readonly Piece[])[], size: number): number {
  const slopes = runs.flatMap((run) => {
    const [first, last] = [run[0], run.at(-1)];
    return first && last && last.x - first.x > 15 * size ? [Math.atan2(last.y - first.y, last.x - first.x)] : [];
  });
  return median(slopes) ?? 0;
}

interface Row {
  readonly y: number;
  readonly pieces: Piece[];
}

function rowsOf(pieces: readonly Piece[], size: number): Row[] {
  const tolerance = size / 2;
  const level = turned(pieces, skewOf(runsOf(pieces, tolerance), size));
  const runs = runsOf(level, tolerance).map((run) => ({ y: median(run.map(({ y }) => y)) ?? 0, pieces: run }));
  const rows: Row[] = [];
  for (const run of sortBy(runs, ({ y }) => y)) {
    const above = rows.at(-1);
    if (above && run.y - above.y < tolerance) for (const piece of run.pieces) above.pieces.push(piece);
    else rows.push(run);
  }
  return rows;
}

function lineOf(pieces: readonly Piece[], left: number, pitch: number): string {
  let line = '';
  let before: Piece | undefined;
  for (const piece of sortBy(pieces, ({ x }) => x)) {
    // Bold type is sometimes made by printing a word twice.
    if (before?.text === piece.text && piece.x - before.x < pitch / 2) continue;
    const gap = before ? piece.x - before.x - before.width : Infinity;
    const wanted = Math.round((piece.x - left) / pitch) - line.length;
    const touches = Math.abs(gap) < pitch / 8;
    line += ' '.repeat(touches ? 0 : Math.min(MOST_BLANKS, Math.max(before ? 1 : 0, wanted))) + piece.text;
    before = piece;
  }
  return line;
}

/** The page's lines. Columns count from the leftmost text, and lines from the topmost. */
export function layOut(given: readonly Piece[]): string[] {
  const size = median(given.map((piece) => piece.size)) || 1;
  const pitch = median(given.map(({ width, text }) => width / text.length)) || size;
  const rows = rowsOf(upright(given), size);
  const left = rows.flatMap(({ pieces }) => pieces).reduce((least, { x }) => Math.min(least, x), Infinity);
  const gaps = rows.map(({ y }, index) => y - (rows[index - 1]?.y ?? y));
  // Most lines of a report follow the one before, but on a sparse page only a few do.
  const spacing = gaps.slice(1).toSorted((a, b) => a - b)[gaps.length >> 3] ?? size;
  return rows.flatMap(({ pieces }, index) => {
    const blank = Math.min(MOST_BLANK_LINES, Math.max(0, Math.round((gaps[index] ?? 0) / spacing) - 1));
    return [...Array<string>(blank).fill(''), lineOf(pieces, left, pitch)];
  });
}
