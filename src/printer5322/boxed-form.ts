// A preprinted form is declared once, as boxes. Where the printer puts each figure and what a host draws both follow.
import { chunks, keysOf, sortBy } from '../common/lists.ts';
import { figureText, isDecimal, type Decimal } from '../common/money.ts';
import { message, refuse } from '../common/refusal.ts';
import { padTo } from './line.ts';
import type { Page, PaperForm, Preprinted } from './printout.ts';

const tooLargeForBox = message(
  'P4201',
  (text: string, caption: string) => `${text} is too large for the box "${caption}"`,
);

/** Its caption is on its first line, and what is printed starts on the second. */
export const box = (text: string, row: number, column: number, width: number, rows = 2): Preprinted => ({
  style: 'box',
  text,
  row,
  column,
  width,
  rows,
});

export const preprint = (
  style: Preprinted['style'],
  text: string,
  row: number,
  column: number,
  width: number,
): Preprinted => ({ style, text, row, column, width, rows: 1 });

/** Figures go to the right of their box, text to the left. */
export type BoxContent = string | Decimal | readonly (string | Decimal)[] | undefined;

export interface FormSize {
  readonly name: string;
  readonly lines: number;
  readonly perPage?: number;
}

/** 8 1/2 inches at ten to the inch. */
export const FORM_COLUMNS = 85;

export class BoxedForm<Key extends string> {
  readonly paper: PaperForm;
  private readonly leftToRight: readonly Key[];

  constructor(
    private readonly size: FormSize,
    private readonly boxes: Readonly<Record<Key, Preprinted>>,
    decoration: readonly Preprinted[] = [],
  ) {
    const { name, lines, perPage = 1 } = size;
    const one = [...Object.values<Preprinted>(boxes), ...decoration];
    const preprinted = Array.from({ length: perPage }, (_, index) => [
      ...(index > 0 ? [preprint('perforation', '', 0, 0, FORM_COLUMNS)] : []),
      ...one,
    ]).flatMap((marks, index) => marks.map((mark) => ({ ...mark, row: mark.row + index * lines })));
    this.leftToRight = sortBy(keysOf(boxes), (key) => boxes[key].column);
    this.paper = { name, columns: FORM_COLUMNS, lines: lines * perPage, pitch: 10, preprinted };
  }

  fill(contents: Partial<Record<Key, BoxContent>>): string[] {
    const lines = Array<string>(this.size.lines).fill('');
    for (const key of this.leftToRight) {
      const content: BoxContent = contents[key];
      if (content === undefined) continue;
      const { row, column, width, rows, text: caption = '' } = this.boxes[key];
      const room = width - 2;
      (typeof content === 'string' || isDecimal(content) ? [content] : content).forEach((value, index) => {
        const full = typeof value === 'string' ? value : figureText(value, { commas: true });
        const text = full !== value && full.length > room ? full.replaceAll(',', '') : full;
        if (text.length > room || index >= rows - 1) refuse(tooLargeForBox(text, caption));
        const at = typeof value === 'string' ? column + 1 : column + 1 + room - text.length;
        if (text !== '') lines[row + 1 + index] = padTo(lines[row + 1 + index] ?? '', at) + text;
      });
    }
    return lines;
  }

  /** What is printed for an alignment test: every box filled to its edges. */
  pattern(): string[] {
    const filled = keysOf(this.boxes).map((key) => {
      const { width, rows } = this.boxes[key];
      return [key, Array<string>(rows - 1).fill('X'.repeat(width - 2))];
    });
    return this.fill(Object.fromEntries(filled) as Record<Key, BoxContent>);
  }

  pages(forms: readonly (readonly string[])[]): Page[] {
    return chunks(forms, this.size.perPage ?? 1).map((page) => page.flat());
  }
}
