// How long the printer takes. Only the characters a second are IBM's; the feeds are our estimate.
import type { Page, PaperForm } from './printout.ts';

/** The 5241, the 5242, and no waiting. */
export const SPEEDS = [80, 160, Infinity] as const;

/** Milliseconds to step the paper one line, and for each line of a skip to the next form. */
export const LINE_FEED = 60;
const SKIP_PER_LINE = 15;

export const firstColumn = (line: string): number => line.length - line.trimStart().length;

/** The head goes straight to a line's nearer end, and then crosses it at full speed, blanks and all. */
export const strikeTime = (line: string, speed: number): number => (1000 * (line.length - firstColumn(line))) / speed;

export const skipTime = (form: PaperForm, page: Page): number => SKIP_PER_LINE * (form.lines - page.length);

export const printingTime = (form: PaperForm, pages: readonly Page[], speed: number): number =>
  pages.reduce(
    (total, page) =>
      page.reduce((time, line) => time + strikeTime(line, speed) + LINE_FEED, total + skipTime(form, page)),
    0,
  );
