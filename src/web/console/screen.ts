import { FitAddon } from '@xterm/addon-fit';
import { Terminal } from '@xterm/xterm';
import { COLUMNS, Display, ROWS, type Picture } from '../../machine/display.ts';
import type { Found } from '../../lessons/player.ts';
import { byId, element, prefersStillness, setText } from '../dom.ts';
import { desk } from '../station.ts';
import { NO_AUTOWRAP, codesFor } from './escape-codes.ts';

const FACE = 'Screen 3270';
/** A character's width, in ems. */
const ASPECT = 0.54;
const SIZE_STEP = 0.25;
const MOST_LINE_HEIGHT = 1.4;

export const terminal = new Terminal({
  cols: COLUMNS,
  rows: ROWS,
  scrollback: 0,
  fontFamily: `"${FACE}", monospace`,
  cursorStyle: 'underline',
  cursorInactiveStyle: 'underline',
  cursorBlink: !prefersStillness(),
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
  const natural = (terminal.element?.querySelector('.xterm-screen')?.clientHeight ?? clientHeight) / ROWS;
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

export function pointAtScreen(found: Found | undefined): void {
  const screen = terminal.element?.querySelector('.xterm-screen');
  screen?.querySelector('.pointer')?.remove();
  if (!found) return;
  const { row, column, length } = found;
  const pointer = element('div', { class: 'pointer' });
  const [across, down] = [
    (cells: number): string => `${(100 * cells) / COLUMNS}%`,
    (cells: number): string => `${(100 * cells) / ROWS}%`,
  ];
  Object.assign(pointer.style, {
    left: across(column - 0.7),
    width: across(length + 1.4),
    top: down(row - 0.2),
    height: down(1.4),
  });
  screen?.append(pointer);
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
  let due = false;
  const paint = (): void => {
    due = false;
    const { picture } = desk.station?.machine?.display ?? new Display();
    // xterm.js parses a write at once only after input. Otherwise it waits for a timer, and misses the next frame.
    terminal.input('');
    terminal.write(codesFor(picture, shown));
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
