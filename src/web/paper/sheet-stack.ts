// Sheets one under another in a scrolling box. Only those in sight exist, so a thousand pages cost no more than three.
import { Signal } from '../../common/signal.ts';
import type { Sheet } from '../../printer5322/carriage.ts';
import { LINE_HEIGHT, sheetSize } from '../../printer5322/sheet.ts';
import { element } from '../dom.ts';
import { SheetView, type Mark } from './sheet-view.ts';

/** Pixels to the point, at which every dot can be made out. */
export const LEGIBLE_SCALE = 1.15;
const LARGEST_SCALE = 1.5;

export class SheetStack {
  readonly checkClicked = new Signal<Sheet>();
  readonly content = element('div', { class: 'sheets' });
  readonly resized = new Signal();
  private sheets: readonly Sheet[] = [];
  /** Where each sheet starts, and then where the last one ends. */
  private tops = [0];
  private width = 0;
  private readonly views = new Map<Sheet, SheetView>();
  private marked: { sheet: Sheet; mark: Mark } | undefined;
  private underHead: { sheet: Sheet; partLine: string } | undefined;

  /** Each sheet is fitted to the box's width, unless that would make it smaller than `leastScale`. */
  constructor(
    readonly box: HTMLElement,
    private leastScale: number,
  ) {
    box.append(this.content);
    box.addEventListener('scroll', () => this.render());
    new ResizeObserver(() => this.layOutAgain()).observe(box);
  }

  get height(): number {
    return this.tops.at(-1) ?? 0;
  }

  /** The sheet at the middle of the box. */
  get inSight(): Sheet | undefined {
    return this.sheets[this.indexAt(this.box.scrollTop + this.box.clientHeight / 2)];
  }

  show(sheets: readonly Sheet[]): void {
    this.sheets = sheets;
    this.tops = [0];
    for (const sheet of sheets)
      this.tops.push(this.height + sheetSize(sheet.printout.form).height * this.scaleOf(sheet));
    this.content.style.width = `${Math.max(0, ...[...new Set(sheets.map(({ printout }) => printout.form))].map((form) => this.widthOf(form)))}px`;
    this.content.style.height = `${this.height}px`;
    for (const [sheet, view] of this.views) this.place(view, sheet);
    this.render();
  }

  setLeastScale(scale: number): void {
    if (scale === this.leastScale) return;
    this.leastScale = scale;
    this.layOutAgain();
  }

  /** In pixels from the top left of the first sheet. */
  placeOf(sheet: Sheet, row: number, column = 0): { x: number; y: number } {
    const { left, top, columnWidth } = sheetSize(sheet.printout.form);
    const scale = this.scaleOf(sheet);
    return {
      x: this.indentOf(sheet) + (left + column * columnWidth) * scale,
      y: (this.tops[this.sheets.lastIndexOf(sheet)] ?? 0) + (top + row * LINE_HEIGHT) * scale,
    };
  }

  /** Highlights some text, and scrolls to it. */
  point(sheet: Sheet | undefined, mark?: Mark): void {
    this.marked = sheet && mark && { sheet, mark };
    if (sheet) {
      const { x, y } = this.placeOf(sheet, mark?.row ?? -3, mark ? mark.column + mark.length / 2 : 0);
      this.box.scrollTo(x - this.box.clientWidth / 2, y - (mark ? this.box.clientHeight / 2 : 0));
    }
    this.render();
    for (const [each, view] of this.views) view.mark(each === sheet ? mark : undefined);
  }

  render(underHead = this.underHead): void {
    this.underHead = underHead;
    const { scrollTop, clientHeight } = this.box;
    const wanted = this.sheets.slice(
      this.indexAt(scrollTop - clientHeight / 4),
      this.indexAt(scrollTop + clientHeight * 1.25) + 1,
    );
    for (const [sheet, view] of this.views) {
      if (wanted.includes(sheet)) continue;
      view.element.remove();
      this.views.delete(sheet);
    }
    wanted.forEach((sheet, index) => {
      const view = this.views.get(sheet) ?? this.add(sheet, wanted.slice(index + 1));
      view.update(sheet === underHead?.sheet ? underHead.partLine : '');
    });
  }

  /** In reading order, for those who hear the page. */
  private add(sheet: Sheet, later: readonly Sheet[]): SheetView {
    const view = new SheetView(sheet);
    this.views.set(sheet, view);
    this.place(view, sheet);
    view.mark(sheet === this.marked?.sheet ? this.marked.mark : undefined);
    if (sheet.printout.serials)
      view.element.addEventListener(
        'click',
        () => getSelection()?.isCollapsed !== false && this.checkClicked.send(sheet),
      );
    this.content.insertBefore(view.element, later.map((each) => this.views.get(each)?.element).find(Boolean) ?? null);
    return view;
  }

  private place({ element: svg }: SheetView, sheet: Sheet): void {
    const { width, height } = sheetSize(sheet.printout.form);
    const scale = this.scaleOf(sheet);
    const top = this.tops[this.sheets.indexOf(sheet)] ?? 0;
    Object.assign(svg.style, {
      top: `${top}px`,
      left: `${this.indentOf(sheet)}px`,
      width: `${width * scale}px`,
      height: `${height * scale}px`,
    });
  }

  private layOutAgain(): void {
    const fraction = this.height > 0 ? this.box.scrollTop / this.height : 0;
    this.width = this.box.clientWidth;
    this.show(this.sheets);
    this.box.scrollTop = fraction * this.height;
    this.resized.send();
  }

  private widthOf(form: Sheet['printout']['form']): number {
    const { width } = sheetSize(form);
    return Math.max(width * this.leastScale, Math.min(width * LARGEST_SCALE, this.width));
  }

  private scaleOf({ printout: { form } }: Sheet): number {
    return this.widthOf(form) / sheetSize(form).width;
  }

  private indentOf({ printout: { form } }: Sheet): number {
    return Math.max(0, (Math.min(this.width, Number.parseInt(this.content.style.width)) - this.widthOf(form)) / 2);
  }

  private indexAt(y: number): number {
    let [low, high] = [0, this.sheets.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((this.tops[middle] ?? 0) <= y) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}
