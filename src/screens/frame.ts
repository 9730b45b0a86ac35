// What every application screen has: date, title and number on top; a message and the live Cmd keys at the foot.
import { shortDate, type CalendarDate } from '../common/dates.ts';
import { sortBy } from '../common/lists.ts';
import { messageLine, type Message } from '../common/refusal.ts';
import { wrap } from '../common/text.ts';
import { printable } from '../diskette/ebcdic.ts';
import { COLUMNS, HIGHLIGHT, NORMAL, REVERSE, type Display, type Target } from '../machine/display.ts';
import type { CommandKey } from '../machine/keyboard.ts';
import { centered, from, upTo } from '../printer5322/line.ts';

const MENU_BAR_ROW = 1;
export const BODY_ROW = 3;
export const BODY_ROWS = 16;
const LAST_MESSAGE_ROW = 20;
const COMMAND_ROW = 21;
/** Column 0 is where a field's attribute would stand. */
export const MARGIN = 1;
export const BODY_WIDTH = COLUMNS - MARGIN;

export type Commands = Readonly<Partial<Record<CommandKey, string>>>;
const JOB_COMMANDS: Commands = { Cmd8: 'Restart', Cmd9: 'End job' };

export interface Screen {
  readonly number: string;
  readonly title: string;
  readonly mode?: string;
  /** Beyond Cmd 8 and Cmd 9, whose wording it may change. */
  readonly commands?: Commands;
  /** Its own commands also stand in a bar over the title. */
  readonly hasMenuBar?: boolean;
  /** Notices wait for the next screen. */
  readonly withoutNotices?: boolean;
}

export interface BrightLine {
  readonly bright: string;
}
export type Line = string | BrightLine;
export const bright = (text: string): BrightLine => ({ bright: text });

/** A line that is too long for the screen goes on under itself. */
export const fitted = (lines: readonly Line[]): Line[] =>
  lines.flatMap((line): Line[] => {
    const text = (typeof line === 'string' ? line : line.bright).trimEnd();
    if (text.length <= BODY_WIDTH) return [typeof line === 'string' ? text : bright(text)];
    return wrap(text, BODY_WIDTH).map((part) => (typeof line === 'string' ? part : bright(part)));
  });

export interface Frame {
  readonly application: string;
  readonly today: CalendarDate;
  readonly screen: Screen;
  readonly body: readonly Line[];
  readonly message?: Message;
  readonly isError?: boolean;
  /** Shown when there is no message. */
  readonly hint?: string;
  /** Commands that come and go with the cursor or the notices. They stand beside Cmd 8 and Cmd 9. */
  readonly passing?: Commands;
  /** Lines to stand over the message, given how many rows the body leaves free. */
  readonly banner?: (rows: number) => readonly string[];
}

const COMMAND_GAP = 3;

function drawCommands(display: Display, row: number, commands: [string, string][]): Target[] {
  let column = MARGIN;
  return commands.map(([key, action]) => {
    const text = `Cmd ${key.slice(3)} ${action}`;
    const target = { row, column, width: text.length, keys: [key] };
    display.write(row, column, text);
    column += text.length + COMMAND_GAP;
    return target;
  });
}

function drawMenuBar(display: Display, commands: [string, string][]): Target[] {
  display.write(MENU_BAR_ROW, MARGIN, ' '.repeat(BODY_WIDTH - 1), REVERSE);
  let column = MARGIN + 1;
  return commands.map(([key, text]) => {
    const target = { row: MENU_BAR_ROW, column, width: text.length, keys: [key] };
    display.write(MENU_BAR_ROW, column, text, REVERSE);
    column += text.length + COMMAND_GAP;
    return target;
  });
}

/** As on the keyboard, where 0 follows 9. */
const inKeyOrder = (commands: Commands): [string, string][] =>
  sortBy(Object.entries(commands), ([key]) => Number(key.slice(3)) || 10);

export function drawFrame(display: Display, frame: Frame): void {
  const { application, today, screen, body, message, isError, hint, passing = {} } = frame;
  display.clear();
  const write = (row: number, { at, text }: { at: number; text: string }, attribute = NORMAL): void =>
    display.write(row, at, text, attribute);
  write(0, upTo(MARGIN + 8, shortDate(today)));
  write(0, centered(COLUMNS, application));
  write(0, upTo(COLUMNS - 1, screen.number));
  write(1, from(MARGIN, screen.mode ?? ''), REVERSE);
  write(screen.hasMenuBar ? MENU_BAR_ROW + 1 : 1, centered(COLUMNS, screen.title), HIGHLIGHT);

  const rows = fitted(body);
  if (rows.length > BODY_ROWS) throw new Error(`Screen ${screen.number} has ${rows.length} lines`);
  rows.forEach((line, index) => {
    const isPlain = typeof line === 'string';
    write(BODY_ROW + index, from(MARGIN, isPlain ? line : line.bright), isPlain ? NORMAL : HIGHLIGHT);
  });

  const said = message ? messageLine(message) : (hint ?? '');
  // A long message grows upward over the body; it is never cut.
  const saidLines = wrap(printable(said), BODY_WIDTH - 1);
  const messageRow = LAST_MESSAGE_ROW - saidLines.length + 1;
  saidLines.forEach((line, index) => {
    const row = messageRow + index;
    write(row, from(0, ' '.repeat(COLUMNS)));
    write(row, from(MARGIN, line), !message ? NORMAL : isError ? REVERSE : HIGHLIGHT);
  });

  const banner = frame.banner?.(Math.max(0, messageRow - BODY_ROW - rows.length)) ?? [];
  banner.forEach((line, index) => write(messageRow - banner.length + index, from(MARGIN, line), HIGHLIGHT));

  const commands = inKeyOrder({ ...JOB_COMMANDS, ...screen.commands, ...passing });
  const isUsual = (key: string): boolean => key in JOB_COMMANDS || key in passing;
  const own = commands.filter(([key]) => !isUsual(key));
  const usual = commands.filter(([key]) => isUsual(key));
  const targets = [
    ...(screen.hasMenuBar ? drawMenuBar(display, own) : []),
    ...drawCommands(display, COMMAND_ROW, own),
    ...drawCommands(display, COMMAND_ROW + 1, usual),
  ];
  const spoken = [...(message ? [said] : []), ...banner].join(' ') || undefined;
  display.show({ narration: { title: screen.title, message: spoken }, targets });
}
