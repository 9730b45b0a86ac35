// Screens that ask little: a menu, a yes or no, a list to read.
import { chunks } from '../common/lists.ts';
import { refuse, type Message } from '../common/refusal.ts';
import type { CommandKey } from '../machine/keyboard.ts';
import { group, orElse } from '../records/field.ts';
import { flag, text } from '../records/values.ts';
import { JobEnd, JobRestart, type Dialogue } from './dialogue.ts';
import type { Entry } from './form-layout.ts';
import { ask, form } from './form.ts';
import { BODY_ROWS, BODY_WIDTH, bright, type Line, type Screen } from './frame.ts';
import * as messages from './messages.ts';
import type { Choice } from './targets.ts';

export interface MenuItem {
  /** What the operator keys. */
  readonly code: string;
  readonly name: string;
  /** An item with nothing to run leaves the menu. */
  readonly run?: () => Promise<void>;
}

/** A heading of the menu bar. It is chosen with a Cmd key, or a click. */
export interface BarItem {
  readonly key: CommandKey;
  readonly name: string;
  readonly run: () => Promise<void>;
}

export interface Menu extends Screen {
  /** Each column has items and, as plain strings, headings. */
  readonly columns: readonly (readonly (MenuItem | string)[])[];
  readonly prompt?: string;
  readonly bar?: readonly BarItem[];
  /** The code that Enter alone chooses, if any. It is asked for each time that the menu is shown. */
  readonly usual?: () => string | undefined;
  /** Lines under the items, fetched each time that the menu is shown. */
  readonly status?: () => readonly Line[];
}

const itemText = ({ code, name }: MenuItem): string => `  ${code.padStart(2)}  ${name}`;
const columnWidth = ({ columns }: Menu): number => Math.floor(BODY_WIDTH / columns.length);

const menuChoices = (menu: Menu): Choice[] =>
  menu.columns.flatMap((column, index) =>
    column.flatMap((item, line) =>
      typeof item === 'string'
        ? []
        : { line, at: index * columnWidth(menu), width: itemText(item).length, answer: item.code },
    ),
  );

function menuLines(menu: Menu): string[] {
  const { columns } = menu;
  return Array.from({ length: Math.max(...columns.map((column) => column.length)) }, (_, row) =>
    columns
      .map(({ [row]: item = '' }) => (typeof item === 'string' ? item : itemText(item)))
      .map((cell) => cell.padEnd(columnWidth(menu)))
      .join(''),
  );
}

const selectionField = ({ prompt = 'Selection' }: Menu, usual: string | undefined): Entry =>
  usual === undefined
    ? { field: 'selection', hint: 'Key a selection and press Enter' }
    : { field: 'selection', label: `${prompt} [${usual}]`, hint: `Key a selection, or press Enter for ${usual}` };

/** Runs the jobs that the operator chooses, until Cmd 9. */
export async function runMenu(dialogue: Dialogue, menu: Menu): Promise<void> {
  const items = menu.columns.flat().filter((item) => typeof item !== 'string');
  const record = group('Menu', { selection: orElse(text(menu.prompt ?? 'Selection', 2), '') });
  const screen = { ...menu, hasMenuBar: menu.bar !== undefined };
  const commands = Object.fromEntries(menu.bar?.map((item) => [item.key, [item.name, () => item] as const]) ?? []);
  for (;;) {
    try {
      let status = menu.status?.();
      const usual = menu.usual?.();
      const menuForm = form(screen, record, [selectionField(menu, usual)]);
      const item = await ask<{ selection: string }, Pick<MenuItem, 'run'>>(dialogue, menuForm, {
        commands,
        above: [...menuLines(menu), ''],
        choices: menuChoices(menu),
        get below() {
          return status;
        },
        onBoxChange: () => void (status = menu.status?.()),
        accept: ({ selection }) =>
          items.find(({ code }) => code === (selection.toUpperCase() || usual)) ??
          refuse(messages.notOnMenu(), 'selection'),
      });
      if (!item.run) return;
      await dialogue.runJob(item.run);
    } catch (error) {
      if (error instanceof JobEnd) return;
      if (!(error instanceof JobRestart)) throw error;
    }
  }
}

export interface Confirmation {
  readonly above: readonly Line[];
  readonly question: string;
  /** Done on Y. If it is refused, as when the diskette is out, the question stays. */
  readonly action?: () => Promise<unknown>;
}

/** The answer starts as N, so that Enter alone never does what cannot be undone. */
export function confirm(
  dialogue: Dialogue,
  screen: Screen,
  { above, question, action }: Confirmation,
): Promise<boolean> {
  const record = group('Answer', { yes: orElse(flag('The answer'), false) });
  return ask(
    dialogue,
    form(screen, record, [{ field: 'yes', label: `${question} (Y/N)`, hint: 'Key Y or N and press Enter' }]),
    {
      above: [...above, ''],
      confirms: true,
      async accept({ yes }) {
        if (yes) await action?.();
        return yes;
      },
    },
  );
}

export interface ScreenPage {
  readonly body: readonly Line[];
  readonly message?: Message;
}

/** A key's label, and what it leaves the pages for. */
type Exits = Partial<Record<CommandKey, readonly [string, () => Promise<void>]>>;

/** Enter and the scroll keys turn the pages. Enter on the last one ends. */
export async function showPages(
  dialogue: Dialogue,
  heading: Screen,
  pages: readonly ScreenPage[],
  exits: Exits = {},
): Promise<void> {
  const labels = Object.fromEntries(Object.entries(exits).map(([key, [label]]) => [key, label]));
  const screen = { ...heading, commands: { ...heading.commands, ...labels } };
  let index = 0;
  for (let page = pages[0]; page; page = pages[index]) {
    const { body, message } = page;
    if (message) dialogue.remark(message);
    const key = await dialogue.exchange({ screen, body: () => body, scrolls: true });
    const leave = exits[key as CommandKey]?.[1];
    if (leave) return leave();
    const next = index + (key === 'ScrollUp' ? -1 : 1);
    if (key === 'Enter' || pages[next]) index = next;
    else dialogue.complain(messages.noMore());
  }
}

/** Pages shown in the middle of another screen, to which Cmd 9 goes back. */
export const showAside = (dialogue: Dialogue, screen: Screen, pages: readonly ScreenPage[]): Promise<void> =>
  dialogue.runJob(() => showPages(dialogue, { ...screen, commands: { Cmd9: 'Back' } }, pages));

/** A list under its heading, a screenful at a time. */
export function listPages(heading: readonly string[], rows: readonly Line[]): ScreenPage[] {
  const pages = chunks(rows, BODY_ROWS - heading.length);
  return (pages.length > 0 ? pages : [[]]).map((lines, index, { length }) => ({
    body: [...heading.map(bright), ...lines],
    message: messages.pageOf(index + 1, length),
  }));
}
