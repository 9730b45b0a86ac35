// Sends a report to the printer, the screen or a text file, with pause and cancel.
import type { Key } from '../../../machine/keyboard.ts';
import { streamPages, streamUtf8, type Printout } from '../../../printer5322/printout.ts';
import { orElse } from '../../../records/field.ts';
import { choice } from '../../../records/values.ts';
import { obeyJobCommand, type Dialogue } from '../../../screens/dialogue.ts';
import { BODY_ROWS, BODY_WIDTH, type Screen } from '../../../screens/frame.ts';
import { printed } from '../../payroll/messages/screens.ts';
import * as messages from '../messages.ts';

export const destination = orElse(choice('Destination', { printer: 'P', screen: 'S', file: 'F' }), 'printer');
export type Destination = 'printer' | 'screen' | 'file';

export const cancels = (key: Key): boolean => /^[xc]$/i.test(key);

async function toPrinter(dialogue: Dialogue, screen: Screen, report: Printout): Promise<void> {
  const { machine } = dialogue;
  const { printer } = machine.host;
  await machine.print(report);
  let paused = false;
  try {
    for (;;) {
      dialogue.show(
        screen,
        [`Printing: ${report.title}`],
        paused ? messages.reportPaused() : messages.printingReport(),
      );
      const key = await machine.keyWhilePrinting();
      obeyJobCommand(key);
      if (key === undefined || key === 'Enter') return dialogue.tell(printed(report.title));
      if (cancels(key)) break;
      if (key === ' ') printer.setStopped((paused = !paused));
    }
    printer.cancel();
    dialogue.tell(messages.reportCancelled());
  } finally {
    if (paused) printer.setStopped(false);
  }
}

/** Milliseconds for each line at speed 5. Two steps of the speed halve or double it. */
const USUAL_DELAY = 120;
const [LEAST_DELAY, MOST_DELAY] = [4, 2000];

/** The lines that each key moves on by. A PC's up and down arrows are Field back and Field Advance. */
const MOVES: Readonly<Partial<Record<Key, number>>> = {
  ScrollUp: -BODY_ROWS,
  ScrollDown: BODY_ROWS,
  FieldBack: -1,
  FieldAdvance: 1,
};

async function toScreen(dialogue: Dialogue, screen: Screen, report: Printout): Promise<void> {
  const { machine } = dialogue;
  // A line too wide for the screen goes on under itself.
  const lines = streamPages(report.stream)
    .flatMap((page) => [...page, ''])
    .flatMap((line) => line.match(new RegExp(`.{1,${BODY_WIDTH}}`, 'g')) ?? ['']);
  const view = { reached: Math.min(BODY_ROWS, lines.length), back: 0, paused: false, delay: USUAL_DELAY, speedKey: '' };
  for (;;) {
    const atEnd = view.reached === lines.length;
    const end = view.reached - view.back;
    const status = atEnd ? messages.endOfReport() : view.paused ? messages.reportPaused() : messages.scrolling();
    dialogue.show(screen, lines.slice(Math.max(0, end - BODY_ROWS), end), status);
    const moving = !atEnd && !view.paused;
    if (moving) await machine.host.pause(view.delay);
    const key = await (moving ? machine.pollKey() : machine.nextKey(false));
    obeyJobCommand(key);
    const move = MOVES[key ?? ''] ?? 0;
    if (key === undefined) view.reached++;
    else if (cancels(key) || (atEnd && key === 'Enter')) return;
    else if (key === ' ') Object.assign(view, { paused: !view.paused, back: 0 });
    else if (move < 0)
      Object.assign(view, { paused: true, back: Math.min(view.back - move, Math.max(0, view.reached - BODY_ROWS)) });
    else if (move > 0 && view.back > 0) view.back = Math.max(0, view.back - move);
    else if (move > 0) view.reached = Math.min(lines.length, view.reached + move);
    else if (/^[1-9]$/.test(key)) {
      // The same key again goes further the same way.
      const delay = (key === view.speedKey ? view.delay : USUAL_DELAY) * 2 ** ((5 - Number(key)) / 2);
      Object.assign(view, { delay: Math.min(MOST_DELAY, Math.max(LEAST_DELAY, delay)), speedKey: key });
    }
  }
}

export function saveFile(dialogue: Dialogue, { name, bytes }: { name: string; bytes: Uint8Array }): void {
  dialogue.machine.host.save(name, bytes);
  dialogue.tell(messages.fileSaved(name));
}

export async function deliver(dialogue: Dialogue, screen: Screen, report: Printout, to: Destination): Promise<void> {
  if (to === 'file') saveFile(dialogue, { name: `${report.report}.txt`, bytes: streamUtf8(report.stream) });
  else await (to === 'screen' ? toScreen : toPrinter)(dialogue, screen, report);
}
