// Figures as spreadsheets write them: $1,250.00, 1.250,00, 1 250, (12.00), 5%.
import { decimal } from '../common/money.ts';
import { refuse } from '../common/refusal.ts';
import * as messages from './messages.ts';

export type DecimalMark = '.' | ',';
const MARKS: readonly DecimalMark[] = ['.', ','];

const SHAPES: Readonly<Record<DecimalMark, RegExp>> = {
  '.': /^(\d*|[1-9]\d{0,2}(?:[, ']\d{3})+)(?:\.(\d*))?$/,
  ',': /^(\d*|[1-9]\d{0,2}(?:[. ']\d{3})+)(?:,(\d*))?$/,
};

/** The plain number that the text is, if `mark` is its decimal mark. */
function readAs(text: string, mark: DecimalMark): string | undefined {
  const bare = text
    .replace(/^USD|USD$|\$|%$/gi, '')
    .replace(/\s/g, ' ')
    .trim();
  const signed = /^\((.*)\)$|^-(.*)|(.*)-$/.exec(bare);
  const digits = (signed ? (signed[1] ?? signed[2] ?? signed[3] ?? '') : bare.replace(/^\+/, '')).trim();
  const [, whole, decimals] = (/\d/.test(digits) && SHAPES[mark].exec(digits)) || [];
  return whole === undefined
    ? undefined
    : `${signed ? '-' : ''}${whole.replace(/\D/g, '') || '0'}${decimals ? `.${decimals}` : ''}`;
}

/** The marks that these cells prove to be in use: those of the cells that can be read only one way. */
export function marksProved(cells: Iterable<string>): Set<DecimalMark> {
  const proved = new Set<DecimalMark>();
  for (const cell of cells) {
    const [only, other] = MARKS.filter((mark) => readAs(cell, mark) !== undefined);
    if (only && !other) proved.add(only);
  }
  return proved;
}

/** A spreadsheet's binary arithmetic leaves tails such as 38.499999999999996. */
const withoutBinaryTail = (plain: string): string =>
  /\.\d{0,4}(0{9}|9{9})\d*$/.test(plain) ? String(Number(Number(plain).toPrecision(12))) : plain;

/** 3.850E+01 is 38.50. One that does not reach to the hundredths may have lost digits, and is refused. */
function withoutExponent(text: string): string | undefined {
  const [, decimals, exponent] = /^\d[.,](\d+)E([-+]\d\d?)$/i.exec(text) ?? [];
  if (decimals === undefined) return undefined;
  if (decimals.length - Number(exponent) < 2) refuse(messages.roundedBySpreadsheet());
  return decimal(text.replace(',', '.')).toFixed();
}

/** Gives the text back unchanged if it is no number, for the field itself to refuse. */
export function plainNumber(text: string, fileMark: DecimalMark | undefined, fits: (plain: string) => boolean): string {
  const scientific = withoutExponent(text);
  if (scientific) return scientific;
  const [point, comma] = MARKS.map((mark) => readAs(text, mark)).map((plain) => plain && withoutBinaryTail(plain));
  if (point === undefined || comma === undefined || point === comma) return point ?? comma ?? text;
  if (fileMark) return fileMark === '.' ? point : comma;
  if (fits(point) && fits(comma)) refuse(messages.ambiguousNumber(point, comma));
  return fits(comma) ? comma : point;
}
