import Papa from 'papaparse';

/** A spreadsheet runs a cell that begins so, unless it is a plain number. An apostrophe in front keeps it text. */
export const LOOKS_LIKE_FORMULA = /^(?!-\d+(\.\d+)?$)'*[=+\-@\t\r]/;

export function csvText(rows: readonly (readonly (string | number | undefined)[])[]): string {
  const cells = rows.map((row) =>
    row.map((cell) => String(cell ?? '')).map((text) => (LOOKS_LIKE_FORMULA.test(text) ? `'${text}` : text)),
  );
  return rows.length === 0 ? '' : `${Papa.unparse(cells, { newline: '\n' })}\n`;
}
