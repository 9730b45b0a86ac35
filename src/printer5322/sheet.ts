// What a sheet of paper looks like, in points from its top left corner. The page and the PDF both draw from this.
import type { PaperForm, Preprinted } from './printout.ts';

export const LINE_HEIGHT = 12;
/** Of a character at ten to the inch, in a face whose size is the line's height. */
const COLUMN_WIDTH = 7.2;
const INCH = 72;
const TRACTOR_STRIP = INCH / 2;
const STOCK_WIDTH = 14.875 * INCH;
/** Stock is loaded so that the first line falls on the first bar, half an inch below the fold. */
const STOCK_TOP_LINES = 3;

export type Ink = 'bar' | 'hole' | 'tear' | 'rule' | 'serial' | 'stamp';
export const INKS: Readonly<Record<Ink | 'paper' | 'ribbon', string>> = {
  paper: '#fbfaf3',
  ribbon: '#1b1a28',
  bar: '#dcedd8',
  hole: '#8f8b80',
  tear: '#b5b2a5',
  rule: '#2f6155',
  serial: '#a3261c',
  stamp: '#a3261c',
};

export type Shape =
  | {
      readonly kind: 'fill' | 'frame';
      readonly ink: Ink;
      readonly x: number;
      readonly y: number;
      readonly width: number;
      readonly height: number;
    }
  | {
      readonly kind: 'tear';
      readonly ink: Ink;
      readonly x: number;
      readonly y: number;
      readonly toX: number;
      readonly toY: number;
    }
  | { readonly kind: 'hole'; readonly ink: Ink; readonly x: number; readonly y: number; readonly radius: number }
  | {
      readonly kind: 'text';
      readonly ink: Ink;
      readonly x: number;
      readonly y: number;
      readonly size: number;
      readonly text: string;
      readonly centered?: boolean;
    };

export interface SheetSize {
  readonly width: number;
  readonly height: number;
  /** Where the first line's first column begins. */
  readonly left: number;
  readonly top: number;
  readonly columnWidth: number;
}

export function sheetSize({ columns, lines, pitch, preprinted }: PaperForm): SheetSize {
  const columnWidth = (COLUMN_WIDTH * 10) / pitch;
  const width = preprinted ? columns * columnWidth + 2 * TRACTOR_STRIP : STOCK_WIDTH;
  return {
    width,
    height: lines * LINE_HEIGHT,
    left: (width - columns * columnWidth) / 2,
    top: preprinted ? 0 : STOCK_TOP_LINES * LINE_HEIGHT,
    columnWidth,
  };
}

/** An average, for fitting a caption in its box. */
const CAPTION_ASPECT = 0.5;

function preprintShapes({ left, columnWidth }: SheetSize, mark: Preprinted, serial: number | undefined): Shape[] {
  const [x, y, width] = [left + mark.column * columnWidth, mark.row * LINE_HEIGHT, mark.width * columnWidth];
  const { text = '' } = mark;
  const size = (most: number): number => Math.min(most, (width - 4) / (CAPTION_ASPECT * Math.max(1, text.length)));
  switch (mark.style) {
    case 'box':
      // The rules lie a little below the line's edge, clear of the figures' commas.
      return [
        { kind: 'frame', ink: 'rule', x, y: y + 1.5, width, height: mark.rows * LINE_HEIGHT },
        { kind: 'text', ink: 'rule', x: x + 2.5, y: y + 9, size: size(6.5), text },
      ];
    case 'perforation':
      return [{ kind: 'tear', ink: 'tear', x, y, toX: x + width, toY: y }];
    case 'serial':
      return [
        { kind: 'text', ink: 'serial', x, y: y + 10, size: 13, text: serial === undefined ? '' : `No. ${serial}` },
      ];
    case 'stamp':
      return [{ kind: 'text', ink: 'stamp', x: x + width / 2, y: y + 15, size: 13, text, centered: true }];
    default:
      return [
        {
          kind: 'text',
          ink: 'rule',
          x,
          y: y + (mark.style === 'title' ? 14 : 10),
          size: size(mark.style === 'title' ? 11 : 8),
          text,
        },
      ];
  }
}

/** Green bars or the preprinted form, with the tractor's holes and strips. */
export function sheetShapes(form: PaperForm, serial?: number): Shape[] {
  const size = sheetSize(form);
  const { width, height } = size;
  const every = (step: number, first: number): number[] =>
    Array.from({ length: Math.ceil((height - first) / step) }, (_, index) => first + index * step);
  const bars = every(INCH, INCH / 2).map((y): Shape => ({
    kind: 'fill',
    ink: 'bar',
    x: TRACTOR_STRIP + 6,
    y,
    width: width - 2 * TRACTOR_STRIP - 12,
    height: INCH / 2,
  }));
  return [
    ...(form.preprinted?.flatMap((mark) => preprintShapes(size, mark, serial)) ?? bars),
    ...[TRACTOR_STRIP, width - TRACTOR_STRIP].map((x): Shape => ({
      kind: 'tear',
      ink: 'tear',
      x,
      y: 0,
      toX: x,
      toY: height,
    })),
    ...[TRACTOR_STRIP / 2, width - TRACTOR_STRIP / 2].flatMap((x) =>
      every(INCH / 2, INCH / 4).map((y): Shape => ({ kind: 'hole', ink: 'hole', x, y, radius: 5.6 })),
    ),
  ];
}
