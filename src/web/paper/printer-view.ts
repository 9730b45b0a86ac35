// The paper rising out of the printer, and the head that crosses it.
import type { Found } from '../../lessons/player.ts';
import { sheetsOf, type Carriage, type Sheet } from '../../printer5322/carriage.ts';
import { STOCK_PAPER, printout, streamPages } from '../../printer5322/printout.ts';
import { attempt } from '../dialog.ts';
import { byId, prefersStillness } from '../dom.ts';
import { lineFeed, strike } from '../sound.ts';
import { desk } from '../station.ts';
import { settings } from '../storage/settings.ts';
import { LEGIBLE_SCALE, SheetStack } from './sheet-stack.ts';

/** Pixels of paper that show below the line being printed: the part behind the head. */
const BELOW_LINE = 16;
const blankSheets = (count: number): Sheet[] =>
  sheetsOf(printout('blank', 'Blank paper', STOCK_PAPER, Array<string[]>(count).fill([])), true);
/** The paper that is already through the printer, and the sheet that comes next. */
const [LEADER, TRAILER] = [blankSheets(3), blankSheets(1)];

const stack = new SheetStack(byId('paper'), 0);
let following = true;
/** Where the paper was last scrolled to, to follow the head. */
let followedTo = 0;
let shown: { sheets?: Sheet[]; last?: Sheet } = {};
let lastRow = 0;

function draw(carriage: Carriage | undefined): void {
  const { box, content } = stack;
  const { sheets = [], head } = carriage ?? {};
  if (shown.sheets !== sheets || shown.last !== sheets.at(-1)) stack.show([...LEADER, ...sheets, ...TRAILER]);
  shown = { sheets, last: sheets.at(-1) };

  const still = prefersStillness();
  const [next] = TRAILER as [Sheet];
  const row = head && (still ? Math.floor(head.paperAt) : head.paperAt);
  const line =
    head && carriage?.isBusy
      ? stack.placeOf(head.sheet, (row ?? 0) + 1, head.column)
      : { x: 0, y: stack.placeOf(next, -1).y };
  content.style.height = `${line.y + BELOW_LINE}px`;
  if (following) {
    box.scrollTop = line.y + BELOW_LINE;
    followedTo = box.scrollTop;
  }
  stack.render(head);
  byId('head').style.translate = `${still || !carriage?.isBusy ? 24 : line.x - box.scrollLeft}px`;

  if (!head || !carriage?.isBusy || carriage.state !== 'ready') return;
  const near = head.sheet.lines[head.sheet.printed]?.slice(Math.max(0, head.column - 1), head.column + 2) ?? '';
  if (head.motion === 'striking' && near.trim() !== '') strike();
  if (Math.ceil(head.paperAt) !== lastRow) lineFeed();
  lastRow = Math.ceil(head.paperAt);
}

export const showLargePaper = (large: boolean): void => stack.setLeastScale(large ? LEGIBLE_SCALE * 0.9 : 0);

export function pointAtPaper(found: Found | undefined): void {
  const wanted = found?.paper && streamPages(found.paper.printout.stream)[found.paper.page]?.join('\n');
  const sheet = desk.station?.carriage.sheets.findLast(({ lines }) => lines.join('\n') === wanted);
  following = true;
  showLargePaper(sheet ? sheet.printout.form.preprinted === undefined : settings.largePaper);
  draw(desk.station?.carriage);
  following = !sheet;
  stack.point(sheet, found);
}

export function mountPrinterView(): void {
  const { box } = stack;
  // Whoever scrolls back to read is left there, until they come down to the head again.
  box.addEventListener('scroll', () => {
    const isOurs = following && box.scrollTop === followedTo;
    following = isOurs || box.scrollHeight - box.scrollTop - box.clientHeight < 2 * BELOW_LINE;
  });
  stack.resized.listen(() => draw(desk.station?.carriage));
  stack.checkClicked.listen(
    (sheet) => void attempt(async () => (await import('../audit/explain.ts')).explainSheet(sheet)),
  );

  let frameDue = false;
  const frame = (): void => {
    const carriage = desk.station?.carriage;
    carriage?.advance();
    draw(carriage);
    frameDue = false;
    if (carriage?.isBusy && carriage.state === 'ready') drawSoon();
  };
  const drawSoon = (): void => {
    if (!frameDue) requestAnimationFrame(frame);
    frameDue = true;
  };
  desk.follow((station) => {
    let wasBusy = false;
    following = true;
    drawSoon();
    return [
      station?.carriage.changed.listen(() => {
        following ||= station.carriage.isBusy && !wasBusy;
        wasBusy = station.carriage.isBusy;
        drawSoon();
      }),
    ];
  });
}
