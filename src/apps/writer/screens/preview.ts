// A report's first page, through a window that can be moved over it.
import { streamPages, type Printout } from '../../../printer5322/printout.ts';
import type { Dialogue } from '../../../screens/dialogue.ts';
import { BODY_ROWS, BODY_WIDTH } from '../../../screens/frame.ts';
import { noMore } from '../../../screens/messages.ts';
import * as messages from '../messages.ts';

const SCREEN = { number: '4413', title: 'The first page', commands: { Cmd2: 'Left', Cmd3: 'Right', Cmd9: 'Back' } };
const SIDEWAYS = 60;
const MOVES: Readonly<Partial<Record<string, readonly [down: number, across: number]>>> = {
  ScrollUp: [-BODY_ROWS, 0],
  ScrollDown: [BODY_ROWS, 0],
  Cmd2: [0, -SIDEWAYS],
  Cmd3: [0, SIDEWAYS],
};

export async function preview(dialogue: Dialogue, { stream }: Printout): Promise<void> {
  const pages = streamPages(stream);
  const [page = []] = pages;
  const width = Math.max(...page.map((line) => line.length));
  let [top, left] = [0, 0];
  for (;;) {
    const reach = Math.min(width, left + BODY_WIDTH);
    dialogue.remark(messages.preview(pages.length, left + 1, reach, width));
    const window = page.slice(top, top + BODY_ROWS).map((line) => line.slice(left, reach));
    const move = MOVES[await dialogue.exchange({ screen: SCREEN, body: () => window, scrolls: true })];
    if (!move) return;
    const [row, column] = [top + move[0], left + move[1]];
    if (row < 0 || row >= page.length || column < 0 || (column > left && reach === width)) dialogue.complain(noMore());
    else [top, left] = [row, column];
  }
}
