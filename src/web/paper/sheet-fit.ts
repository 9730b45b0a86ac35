// How large a sheet is drawn in a box, and how much of it. Scales are in pixels to the point.
import type { Sheet } from '../../printer5322/carriage.ts';
import type { PaperForm } from '../../printer5322/printout.ts';
import { LINE_HEIGHT, sheetSize } from '../../printer5322/sheet.ts';

export interface Mark {
  readonly row: number;
  readonly column: number;
  readonly length: number;
}

export interface Box {
  readonly width: number;
  readonly height: number;
}

export interface Fitting {
  /** As in the printer: a form is fitted to the height too, and the blank foot of each sheet is left out. */
  readonly isHanging: boolean;
  readonly zoom: number;
  /** There is nothing on it to read, so it may be as small as its box. */
  readonly isBlank?: boolean;
  /** Some text that a fold must not hide. */
  readonly mark?: Mark;
}

export interface Fit {
  readonly scale: number;
  /** Points of margin that are cut from each side, where the box has no room for the tractor's strips. */
  readonly cut: number;
  /** In pixels. */
  readonly width: number;
  /** How many pixels at the left stay in sight when the rest scrolls sideways. */
  readonly flap: number;
}

/** Over seven pixels to a column, at which every dot can be made out. */
const LEGIBLE_SCALE = 0.98;
/** A form is made no smaller than this for the sake of showing all of its height. */
const LEAST_FORM_SCALE = 0.78;
const LARGEST_SCALE = 2.2;
const LEAST_MARGIN = 4;
/** In a box narrower than this a report is folded, with its names on the flap and its last amounts beside them. */
const FOLDING_WIDTH = 560;
const [FOLDED_COLUMNS, FLAP_COLUMNS, MOST_FLAP_COLUMNS] = [70, 31, 54];
const PICA_COLUMN = 7.2;
/** A green bar and a white one. */
const BAR_LINES = 6;

/** A sheet may be several forms, such as three W-2s, each with the same boxes. */
function linesOfOneForm({ lines, preprinted = [] }: PaperForm): number {
  const [first] = preprinted;
  const copies = preprinted.filter(
    ({ column, width, text, style }) =>
      column === first?.column && width === first.width && text === first.text && style === first.style,
  );
  return lines % copies.length === 0 ? lines / copies.length : lines;
}

/** The flap grows to take in marked text near it, or gives way to marked text that needs the room. */
function flapColumns(mark: Mark | undefined): number {
  if (!mark) return FLAP_COLUMNS;
  const end = mark.column + mark.length + 1;
  if (end <= MOST_FLAP_COLUMNS) return Math.max(FLAP_COLUMNS, end);
  return Math.min(FLAP_COLUMNS, mark.column - 1, FOLDED_COLUMNS - mark.length - 3);
}

export function fitOf(form: PaperForm, box: Box, { isHanging, zoom, isBlank, mark }: Fitting): Fit {
  const { width, left } = sheetSize(form);
  if (isBlank) return { scale: box.width / width, cut: 0, width: box.width, flap: 0 };
  const mostCut = left - LEAST_MARGIN;
  if (!form.preprinted && box.width < FOLDING_WIDTH) {
    const inSight = Math.max(FOLDED_COLUMNS, (mark?.length ?? 0) + 3);
    const scale = (zoom * box.width) / (inSight * PICA_COLUMN + 2 * LEAST_MARGIN);
    const columns = zoom > 1 ? 0 : flapColumns(mark);
    const flap = columns > 0 ? (LEAST_MARGIN + columns * PICA_COLUMN) * scale : 0;
    return { scale, cut: mostCut, width: (width - 2 * mostCut) * scale, flap };
  }
  const across = Math.max(box.width / width, Math.min(LEGIBLE_SCALE, box.width / (width - 2 * mostCut)));
  const down =
    isHanging && form.preprinted
      ? Math.max(LEAST_FORM_SCALE, box.height / (linesOfOneForm(form) * LINE_HEIGHT))
      : Infinity;
  const scale = Math.min(across, down, LARGEST_SCALE) * zoom;
  const cut = Math.min(mostCut, Math.max(0, (width - box.width / scale) / 2));
  return { scale, cut, width: (width - 2 * cut) * scale, flap: 0 };
}

/** Down to the end of the last bar or form that has anything printed on it. */
export function linesInUse({ printout: { form }, lines }: Sheet): number {
  const step = form.preprinted ? linesOfOneForm(form) : BAR_LINES;
  const used = sheetSize(form).top / LINE_HEIGHT + lines.length;
  return Math.min(form.lines, Math.ceil(used / step) * step);
}
