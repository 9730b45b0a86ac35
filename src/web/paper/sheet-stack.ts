// Sheets one under another in a scrolling box. Only those in sight exist, so a thousand pages cost no more than three.
import { Signal } from '../../common/signal.ts';
import type { Sheet } from '../../printer5322/carriage.ts';
import type { PaperForm } from '../../printer5322/printout.ts';
import { LINE_HEIGHT, sheetSize } from '../../printer5322/sheet.ts';
import { element } from '../dom.ts';
import { fitOf, linesInUse, type Box, type Fit, type Fitting, type Mark } from './sheet-fit.ts';
import { SheetView } from './sheet-view.ts';

/** Pixels at the foot of the printer's box that the rail hides. */
export const BEHIND_RAIL = 14;

export class SheetStack {
  readonly checkClicked = new Signal<Sheet>();
  readonly content = element('div', { class: 'sheets' });
  readonly resized = new Signal();
  private sheets: readonly Sheet[] = [];
  /** Where each sheet starts, and then where the last one ends. */
  private tops = [0];
  private room: Box = { width: 0, height: 0 };
  private width = 0;
  private fits = new Map<PaperForm, Fit>();
  private readonly views = new Map<Sheet, SheetView>();
  private marked: { sheet: Sheet; mark: Mark } | undefined;
  private underHead: { sheet: Sheet; partLine: string } | undefined;

  constructor(
    readonly box: HTMLElement,
    private fitting: Fitting = { isHanging: false, zoom: 1 },
  ) {
    box.append(this.content);
    box.addEventListener('scroll', () => this.render());
    new ResizeObserver(() => this.layOutAgain()).observe(box, { box: 'border-box' });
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
    const forms = new Set(sheets.map(({ printout }) => printout.form));
    const fitting = { ...this.fitting, mark: this.marked?.mark };
    this.fits = new Map([...forms].map((form) => [form, fitOf(form, this.room, fitting)]));
    this.tops = [0];
    for (const sheet of sheets) this.tops.push(this.height + this.heightOf(sheet));
    this.width = Math.floor(Math.max(0, ...[...this.fits.values()].map(({ width }) => width)));
    Object.assign(this.content.style, { width: `${this.width}px`, height: `${this.height}px` });
    for (const [sheet, view] of this.views) this.place(view, sheet);
    this.render();
  }

  refit(changes: Partial<Fitting>): void {
    this.fitting = { ...this.fitting, ...changes };
    this.layOutAgain();
  }

  /** In pixels from the top left of the first sheet. */
  placeOf(sheet: Sheet, row: number, column = 0): { x: number; y: number } {
    const { left, top, columnWidth } = sheetSize(sheet.printout.form);
    const { scale, cut } = this.fitOf(sheet);
    return {
      x: this.indentOf(sheet) + (left - cut + column * columnWidth) * scale,
      y: this.topOf(sheet) + (top + row * LINE_HEIGHT) * scale,
    };
  }

  /** Where a sheet is too wide for the box, its last columns are shown, since the amounts are there. */
  showAmounts(sheet: Sheet): void {
    this.box.scrollLeft = this.fitOf(sheet).width - this.room.width;
  }

  /** Highlights some text, and scrolls to it. A sheet that fits in the box is then shown whole. */
  point(sheet: Sheet | undefined, mark?: Mark): void {
    const wasMarked = this.marked !== undefined;
    this.marked = sheet && mark && { sheet, mark };
    if ((wasMarked || mark) && [...this.fits.values()].some(({ width }) => width > this.room.width + 1))
      this.show(this.sheets);
    if (sheet) this.scrollTo(sheet, mark);
    this.render();
    for (const [each, view] of this.views) view.mark(each === sheet ? mark : undefined);
  }

  render(underHead = this.underHead): void {
    this.underHead = underHead;
    const [{ scrollTop }, { height }] = [this.box, this.room];
    const wanted = this.sheets.slice(this.indexAt(scrollTop - height / 4), this.indexAt(scrollTop + height * 1.25) + 1);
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

  private scrollTo(sheet: Sheet, mark: Mark | undefined): void {
    const { x, y } = this.placeOf(sheet, mark?.row ?? 0, (mark?.column ?? 0) - 1);
    const [top, { width, height }] = [this.topOf(sheet), this.room];
    const lowest = top + this.heightOf(sheet) - height;
    const centered = y - height / 2;
    // A form keeps to its own edges, so that no part of it is out of sight without need.
    const within = sheet.printout.form.preprinted ? Math.min(lowest, Math.max(top, centered)) : centered;
    // As far toward the amounts as leaves the text in sight, on the flap or beside it.
    const fit = this.fitOf(sheet);
    const left = Math.min(x < fit.flap ? Infinity : x - fit.flap, fit.width - width);
    this.box.scrollTo(left, mark ? within : top);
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

  private place(view: SheetView, sheet: Sheet): void {
    const frame = { top: this.topOf(sheet), left: this.indentOf(sheet), height: this.heightOf(sheet) };
    view.place(frame, this.fitOf(sheet));
  }

  private layOutAgain(): void {
    const { box, marked } = this;
    const fraction = this.height > 0 ? box.scrollTop / this.height : 0;
    this.room = { width: box.clientWidth, height: box.clientHeight - (this.fitting.isHanging ? BEHIND_RAIL : 0) };
    this.show(this.sheets);
    box.scrollTop = fraction * this.height;
    const { inSight } = this;
    if (inSight) this.showAmounts(inSight);
    this.resized.send();
    if (marked) this.scrollTo(marked.sheet, marked.mark);
  }

  private fitOf({ printout: { form } }: Sheet): Fit {
    return this.fits.get(form) ?? fitOf(form, this.room, this.fitting);
  }

  private topOf(sheet: Sheet): number {
    return this.tops[this.sheets.lastIndexOf(sheet)] ?? 0;
  }

  private heightOf(sheet: Sheet): number {
    const lines = this.fitting.isHanging ? linesInUse(sheet) : sheet.printout.form.lines;
    return lines * LINE_HEIGHT * this.fitOf(sheet).scale;
  }

  private indentOf(sheet: Sheet): number {
    return Math.max(0, (Math.min(this.room.width, this.width) - this.fitOf(sheet).width) / 2);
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
