import { BLINK, HIGHLIGHT, REVERSE, UNDERLINE, type DisplayRow, type Picture } from '../../machine/display.ts';

const CSI = '\x1b[';
/** Highlight is bright green. Blink goes as italic, which the style sheet turns into blinking. */
const RENDITIONS = [
  [HIGHLIGHT, 92],
  [BLINK, 3],
  [REVERSE, 7],
  [UNDERLINE, 4],
] as const;

export const NO_AUTOWRAP = `${CSI}?7l`;

const rendition = (attribute: number): string =>
  `${CSI}${[0, ...RENDITIONS.flatMap(([bit, code]) => (attribute & bit ? code : []))].join(';')}m`;

// The display holds printable characters only, so no user's text can be taken for an escape code.
const rowCodes = ({ text, attributes }: DisplayRow): string =>
  attributes
    .map(
      (attribute, column) => (attribute === attributes[column - 1] ? '' : rendition(attribute)) + text.charAt(column),
    )
    .join('');

/** Writes only the rows that differ from those in `shown`, and brings that up to date. */
export function codesFor({ rows, cursor }: Picture, shown: string[]): string {
  const changed = rows
    .map(rowCodes)
    .flatMap((codes, row) => (codes === shown[row] ? [] : `${CSI}${row + 1};1H${(shown[row] = codes)}`));
  return changed.join('') + (cursor ? `${CSI}${cursor.row + 1};${cursor.column + 1}H${CSI}?25h` : `${CSI}?25l`);
}
