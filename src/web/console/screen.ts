import { FitAddon } from '@xterm/addon-fit';
import { Terminal } from '@xterm/xterm';
import { COLUMNS, Display, ROWS, type Picture, type Position } from '../../machine/display.ts';
import { byId, element, setText } from '../dom.ts';
import { desk } from '../station.ts';
import { NO_AUTOWRAP, codesFor } from './escape-codes.ts';

const FACE = 'Screen 3270';
/** A character's width, in ems. */
const ASPECT = 0.54;
const SIZE_STEP = 0.25;
const MOST_LINE_HEIGHT = 1.4;
const BLINK_MILLISECONDS = 500;

interface Span extends Position {
  readonly length: number;
}

export const terminal = new Terminal({
  cols: COLUMNS,
  rows: ROWS,
  scrollback: 0,
  fontFamily: `"${FACE}", monospace`,
  cursorStyle: 'underline',
  cursorInactiveStyle: 'underline',
  allowTransparency: true,
  theme: {
    background: '#03120700',
    foreground: '#3bdc6e',
    brightGreen: '#b4ffc9',
    cursor: '#e4ffec',
    selectionBackground: '#3bdc6e55',
  },
});

/** The text is fitted by its size and never by scaling, so that it stays sharp. It is always 24 by 80. */
function fit(measure: FitAddon): void {
  const { clientWidth, clientHeight } = byId('glass');
  const fits = (): boolean => {
    const { cols = 0, rows = 0 } = measure.proposeDimensions() ?? {};
    return cols >= COLUMNS && rows >= ROWS;
  };
  const largest = Math.min(clientWidth / COLUMNS / ASPECT, clientHeight / ROWS);
  let fontSize = Math.max(4, Math.floor(largest / SIZE_STEP) * SIZE_STEP);
  terminal.options = { fontSize, lineHeight: 1 };
  while (!fits() && fontSize > 4) terminal.options.fontSize = fontSize -= SIZE_STEP;
  const natural = (grid()?.clientHeight ?? clientHeight) / ROWS;
  terminal.options.lineHeight = Math.max(
    1,
    Math.min(MOST_LINE_HEIGHT, (Math.floor(clientHeight / ROWS) + 0.01) / natural),
  );
  if (!fits()) terminal.options.lineHeight = 1;
}

/** A screen reader hears the title when it changes, then any message, then the field when the cursor enters it. */
function narrator(): (picture: Picture) => void {
  let heard = { title: '', message: '', place: '' };
  // An element for each row, so that a key lays out one line again and not all of them.
  const lines = Array.from({ length: ROWS }, () => element('span'));
  byId('screen-text').append(...lines);
  return ({ rows, narration: { title = '', message = '', field = '' } }) => {
    const place = field.split(':')[0] ?? '';
    const isNewScreen = title !== heard.title;
    const news = [
      isNewScreen && title,
      message !== heard.message && message,
      (isNewScreen || place !== heard.place) && field,
    ].filter(Boolean);
    if (news.length > 0) setText(byId('narration'), news.join('. '));
    heard = { title, message, place };
    terminal.textarea?.setAttribute('aria-label', ['Console', title, field].filter(Boolean).join('. '));
    lines.forEach((line, row) => setText(line, `${rows[row]?.text.trimEnd() ?? ''}\n`));
  };
}

/**
 * Gives the function that lights the cursor and starts its blinking again. xterm.js's own blink is an animation, which
 * has the page work out a frame sixty times a second, and a key then waits for the next.
 */
function cursorBlinker(): () => void {
  const { classList } = byId('terminal');
  let blinking: ReturnType<typeof setInterval> | undefined;
  return () => {
    clearInterval(blinking);
    classList.remove('cursor-dark');
    blinking = setInterval(() => classList.toggle('cursor-dark'), BLINK_MILLISECONDS);
  };
}

/** The element that is exactly the 24 rows of 80. */
export const grid = (): Element | undefined => terminal.element?.querySelector('.xterm-screen') ?? undefined;

/** Lays a box of some class over part of a row, in place of any other of that class. */
export function overlay(kind: 'pointer' | 'target', span: Span | undefined): void {
  grid()?.querySelector(`.${kind}`)?.remove();
  if (!span) return;
  const box = element('div', { class: kind });
  const percent = (cells: number, all: number): string => `${(100 * cells) / all}%`;
  Object.assign(box.style, {
    left: percent(span.column - 0.5, COLUMNS),
    width: percent(span.length + 1, COLUMNS),
    top: percent(span.row, ROWS),
    height: percent(1, ROWS),
  });
  grid()?.append(box);
}

export async function mountScreen(): Promise<void> {
  // xterm.js measures its characters once, when it opens.
  await document.fonts.load(`16px "${FACE}"`).catch(() => []);
  const measure = new FitAddon();
  terminal.loadAddon(measure);
  terminal.open(byId('terminal'));
  terminal.write(NO_AUTOWRAP);
  // Phones' own keyboards scramble input, and the page has the machine's.
  terminal.textarea?.setAttribute('inputmode', 'none');
  terminal.textarea?.setAttribute('aria-describedby', 'leaving');
  new ResizeObserver(() => fit(measure)).observe(byId('glass'));

  const shown: string[] = [];
  const narrate = narrator();
  const lightCursor = cursorBlinker();
  let due = false;
  const paint = (): void => {
    due = false;
    const { picture } = desk.station?.machine?.display ?? new Display();
    // xterm.js parses a write at once only after input. Otherwise it waits for a timer, and misses the next frame.
    terminal.input('');
    terminal.write(codesFor(picture, shown));
    lightCursor();
    narrate(picture);
  };
  // A screen is drawn in many writes, and painted once.
  const paintSoon = (): void => {
    if (!due) queueMicrotask(paint);
    due = true;
  };
  desk.follow((station) => {
    document.body.classList.toggle('off', !station?.machine);
    paintSoon();
    return [station?.machine?.display.changed.listen(paintSoon)];
  });
}
