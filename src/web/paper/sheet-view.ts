// One sheet as SVG, measured in points, so that it is sharp at any size and its text is text.
import type { Sheet } from '../../printer5322/carriage.ts';
import { INKS, LINE_HEIGHT, sheetShapes, sheetSize, type Shape } from '../../printer5322/sheet.ts';
import { drawing, element, setText } from '../dom.ts';
import type { Fit, Mark } from './sheet-fit.ts';

function shapeElement(shape: Shape): SVGElement {
  const ink = INKS[shape.ink];
  const { x, y } = shape;
  if (shape.kind === 'hole') return drawing('circle', { cx: x, cy: y, r: shape.radius, fill: '#4b4a44' });
  if (shape.kind === 'tear')
    return drawing('line', { x1: x, y1: y, x2: shape.toX, y2: shape.toY, stroke: ink, 'stroke-dasharray': 3 });
  if (shape.kind === 'text')
    return drawing(
      'text',
      { x, y, fill: ink, 'font-size': shape.size, 'text-anchor': shape.centered && 'middle' },
      shape.text,
    );
  const paint = shape.kind === 'fill' ? { fill: ink } : { fill: 'none', stroke: ink, 'stroke-width': 0.7 };
  return drawing('rect', { x, y, width: shape.width, height: shape.height, ...paint });
}

/** Creases, and the blot where the head went on striking one line. */
function jamMarks(width: number, y: number): SVGElement {
  const crease = (offset: number): string =>
    Array.from(
      { length: 15 },
      (_, step) => `${(step * width) / 14},${y + offset + ((step * 37 + offset * 5) % 29) - 14}`,
    ).join(' ');
  const creases = [-18, 4, 27].map((offset) =>
    drawing('polyline', { points: crease(offset), fill: 'none', stroke: '#6d695e', 'stroke-width': 1.5 }),
  );
  return drawing(
    'g',
    {},
    drawing('rect', { x: width * 0.08, y: y - 5, width: width * 0.7, height: 11, fill: INKS.ribbon, opacity: 0.85 }),
    ...creases,
  );
}

const CELL = LINE_HEIGHT * 0.6;
/** As attributes, which the flap's copy inherits in every engine. */
const PRINTER_FACE = { 'font-family': "'Tractor Dots', monospace", 'font-size': LINE_HEIGHT, fill: INKS.ribbon };

const pixels = (lengths: Record<string, number>): Record<string, string> =>
  Object.fromEntries(Object.entries(lengths).map(([name, length]) => [name, `${length}px`]));

/** WebKit rounds the width of each character, and not all of them alike. Only it knows this function of CSS. */
const ROUNDS_WIDTHS = CSS.supports('background', '-webkit-named-image(i)');

const columnPlaces = (length: number): string =>
  Array.from({ length }, (_, column) => (column * CELL).toFixed(1)).join(' ');

/** Giving each character its own place makes a page five times as slow to show, so it is done only where it must be. */
const lineElement = (row: number, length: number): SVGTextElement =>
  drawing('text', { x: ROUNDS_WIDTHS && length > 0 && columnPlaces(length), y: (row + 0.8) * LINE_HEIGHT });

let sheetsMade = 0;

export class SheetView {
  readonly element: HTMLElement;
  private readonly svg: SVGSVGElement;
  private readonly face: SVGGElement;
  private readonly marks = drawing('g');
  private readonly text = drawing('g', { class: 'printed', ...PRINTER_FACE });
  private complete = 0;
  private showsJam = false;

  constructor(private readonly sheet: Sheet) {
    const { form, serials, title } = sheet.printout;
    const { width, height, left, top } = sheetSize(form);
    const paper = drawing(
      'g',
      { 'aria-hidden': !form.preprinted && 'true' },
      ...sheetShapes(form, serials?.[sheet.page]).map(shapeElement),
    );
    const transform = `translate(${left} ${top}) scale(${10 / form.pitch} 1)`;
    this.face = drawing(
      'g',
      { id: `sheet-${++sheetsMade}` },
      paper,
      drawing('g', { transform }, this.marks, this.text),
    );
    this.svg = drawing('svg', { viewBox: `0 0 ${width} ${height}` }, this.face);
    const label = `${title}, page ${sheet.page + 1}`;
    this.element = element(
      'div',
      { class: serials ? 'sheet check' : 'sheet', role: 'group', 'aria-label': label },
      this.svg,
    );
  }

  /** The frame is in pixels. What of the sheet lies outside it is cut off. */
  place(frame: { top: number; left: number; height: number }, { scale, cut, width, flap }: Fit): void {
    const size = sheetSize(this.sheet.printout.form);
    Object.assign(this.element.style, pixels({ ...frame, width }));
    Object.assign(
      this.svg.style,
      pixels({ left: -cut * scale, width: size.width * scale, height: size.height * scale }),
    );
    this.element.querySelector('.flap')?.remove();
    if (flap === 0) return;
    const copy = drawing(
      'svg',
      { class: 'flap', 'aria-hidden': 'true', width: flap },
      drawing('use', { href: `#${this.face.id}`, transform: `scale(${scale}) translate(${-cut} 0)` }),
    );
    this.element.append(copy);
  }

  /** Adds what has been struck since last time. `partLine` is the line under the head. */
  update(partLine = ''): void {
    const { lines, printed, jammed, printout } = this.sheet;
    for (let row = this.complete; row <= printed && row < lines.length; row++) {
      const line = this.text.children[row] ?? this.text.appendChild(lineElement(row, lines[row]?.length ?? 0));
      setText(line, row < printed ? (lines[row] ?? '') : partLine);
    }
    this.complete = printed;
    if (!jammed || this.showsJam) return;
    const { width, top } = sheetSize(printout.form);
    this.face.append(jamMarks(width, top + (printed + 0.5) * LINE_HEIGHT));
    this.showsJam = true;
  }

  mark(mark: Mark | undefined): void {
    const place = mark && {
      x: (mark.column - 0.6) * CELL,
      y: mark.row * LINE_HEIGHT + 0.4,
      width: (mark.length + 1.2) * CELL,
      height: LINE_HEIGHT - 0.8,
    };
    this.marks.replaceChildren(
      ...(place
        ? [drawing('rect', { ...place, class: 'mark', rx: 3, fill: '#ffd666', stroke: '#b36b00', 'stroke-width': 0.8 })]
        : []),
    );
  }
}
