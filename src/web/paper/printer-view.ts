// The paper rising out of the printer, and the head that crosses it.
import type { Found } from '../../lessons/player.ts';
import { sheetsOf, type Carriage, type Head, type Sheet } from '../../printer5322/carriage.ts';
import { STOCK_PAPER, printout, streamPages } from '../../printer5322/printout.ts';
import { LINE_HEIGHT, sheetSize } from '../../printer5322/sheet.ts';
import { attempt } from '../dialog.ts';
import { byId, prefersStillness } from '../dom.ts';
import { isPaperAlone, makeRoomFor, turnTo } from '../layout/view.ts';
import { lineFeed, strike } from '../sound.ts';
import { desk } from '../station.ts';
import { pacedDrawing } from './paced-drawing.ts';
import { linesInUse } from './sheet-fit.ts';
import { BEHIND_RAIL, SheetStack } from './sheet-stack.ts';

const ZOOM = 1.5;
const PARKED_HEAD = 24;
/** Within this many pixels of the head, the paper follows it again. */
const NEAR_HEAD = 32;
/** What stands in the printer before anything is printed: a few inches. */
const LEADER = sheetsOf(printout('blank', 'Blank paper', STOCK_PAPER, [[]]), true).map((sheet) => ({
  ...sheet,
  lines: Array<string>(33).fill(''),
}));

const stack = new SheetStack(byId('paper'), { isHanging: true, zoom: 1, isBlank: true });
let following = true;
/** Where the paper was last scrolled to, to follow the head. */
let followedTo = 0;
let shown: { sheets?: Sheet[]; last?: Sheet } = {};
let lastRow = 0;

/** The row at the rail. The blank foot of a sheet is not drawn, so a skip over it is made shorter. */
function rowAtRail({ sheet, paperAt }: Head, isBusy: boolean): number {
  const { form } = sheet.printout;
  const end = linesInUse(sheet) - sheetSize(form).top / LINE_HEIGHT;
  const { length } = sheet.lines;
  if (!isBusy) return form.preprinted ? end : Math.min(end, sheet.printed + 1);
  const row = prefersStillness() ? Math.floor(paperAt) : paperAt;
  return row <= length ? row + 1 : length + 1 + ((row - length) / (form.lines - length)) * (end - length - 1);
}

function sound({ sheet, column, motion, paperAt }: Head): void {
  const near = sheet.lines[sheet.printed]?.slice(Math.max(0, column - 1), column + 2) ?? '';
  if (motion === 'striking' && near.trim() !== '') strike();
  if (Math.ceil(paperAt) !== lastRow) lineFeed();
  lastRow = Math.ceil(paperAt);
}

function hang(sheets: Sheet[]): void {
  const last = sheets.at(-1);
  if (shown.sheets === sheets && shown.last === last) return;
  const isNewPrintout = last?.printout !== shown.last?.printout;
  shown = { sheets, last };
  stack.show(last ? [...sheets] : LEADER);
  if (!isNewPrintout) return;
  makeRoomFor(last?.printout.form);
  stack.refit({ isBlank: !last });
  if (!last) return;
  following = true;
  stack.point(undefined);
  stack.showAmounts(last);
}

function draw(carriage: Carriage | undefined): void {
  const { box, content } = stack;
  const { sheets = [], head, isBusy = false } = carriage ?? {};
  hang(sheets);
  const line = head ? stack.placeOf(head.sheet, rowAtRail(head, isBusy), head.column) : { x: 0, y: stack.height };
  content.style.height = `${line.y + (head ? BEHIND_RAIL : 0)}px`;
  if (following) {
    box.scrollTop = line.y + BEHIND_RAIL;
    followedTo = box.scrollTop;
  }
  const headAt = isBusy && !prefersStillness() ? content.offsetLeft - box.offsetLeft + line.x - box.scrollLeft : 0;
  stack.render(head);
  byId('head').style.translate = `${headAt || PARKED_HEAD}px`;
  if (head && isBusy && carriage?.state === 'ready') sound(head);
}

export const zoomPaper = (isLarge: boolean): void => stack.refit({ zoom: isLarge ? ZOOM : 1 });

export function pointAtPaper(found: Found | undefined): void {
  const wanted = found?.paper && streamPages(found.paper.printout.stream)[found.paper.page]?.join('\n');
  const sheets = desk.station?.carriage.sheets;
  const sheet = sheets?.findLast(({ lines }) => lines.join('\n') === wanted);
  following = true;
  draw(desk.station?.carriage);
  makeRoomFor((sheet ?? sheets?.at(-1))?.printout.form);
  if (sheet) turnTo('paper');
  following = !sheet;
  stack.point(sheet, found);
}

const SCREENFULS: Readonly<Record<string, number>> = { PageUp: -0.85, PageDown: 0.85, ArrowUp: -0.1, ArrowDown: 0.1 };

/** With the console out of sight, the paging keys and a presenter's clicker move the paper. */
function pageThroughPaper(event: KeyboardEvent): void {
  const screenfuls = SCREENFULS[event.key];
  if (!screenfuls || !isPaperAlone() || event.target instanceof HTMLSelectElement) return;
  if (document.querySelector('dialog')) return;
  event.preventDefault();
  event.stopPropagation();
  stack.box.scrollBy(0, screenfuls * stack.box.clientHeight);
}

export function mountPrinterView(): void {
  const { box } = stack;
  // Whoever scrolls back to read is left there, until they come down to the head again.
  box.addEventListener('scroll', () => {
    const isOurs = following && box.scrollTop === followedTo;
    following = isOurs || box.scrollHeight - box.scrollTop - box.clientHeight < NEAR_HEAD;
  });
  document.addEventListener('keydown', pageThroughPaper, { capture: true });
  stack.resized.listen(() => draw(desk.station?.carriage));
  stack.checkClicked.listen(
    (sheet) => void attempt(async () => (await import('../audit/explain.ts')).explainSheet(sheet)),
  );

  const drawSoon = pacedDrawing(() => {
    const carriage = desk.station?.carriage;
    carriage?.advance();
    draw(carriage);
    return carriage?.isBusy === true && carriage.state === 'ready';
  });
  desk.follow((station) => {
    const latest = (): unknown => station?.carriage.sheets.at(-1)?.printout;
    let seen = latest();
    following = true;
    drawSoon();
    return [
      station?.carriage.changed.listen(() => {
        if (latest() !== seen) turnTo('paper');
        seen = latest();
        drawSoon();
      }),
    ];
  });
}
