import { certain } from '../common/lists.ts';
import { Refusal, within, type Message, type Path } from '../common/refusal.ts';
import type { CommandKey } from '../machine/keyboard.ts';
import { isOptional, type Field, type ValueField } from '../records/field.ts';
import { fieldAt, leaves, pathFrom, setAt } from '../records/paths.ts';
import { read } from '../records/read.ts';
import type { Dialogue } from './dialogue.ts';
import type { Slot, Texts } from './field-editor.ts';
import { layOut, layoutLines, type Entry, type FormPage } from './form-layout.ts';
import { fitted, type Line, type Screen } from './frame.ts';
import { FormLists, type ListChoices } from './form-lists.ts';
import * as messages from './messages.ts';
import type { Choice } from './targets.ts';

/** A screen that edits a record. Labels, widths and checks all come from the record's fields. */
export interface Form<Value> extends Screen {
  readonly record: Field<Value>;
  readonly pages: readonly FormPage[];
}

/** A form of one page. */
export const form = <Value>(screen: Screen, record: Field<Value>, ...columns: (readonly Entry[])[]): Form<Value> => ({
  ...screen,
  record,
  pages: [{ columns }],
});

type Awaitable<Result> = Result | Promise<Result>;

/** An action gives this to stay on the form, with all that was keyed. */
export const STAY = Symbol('stay');

/** Its label and its action. `keyed` gives the record as Enter would, or refuses as Enter would. */
type Command<Value, Result> = readonly [string, (texts: Texts, keyed: () => Value) => Awaitable<Result | typeof STAY>];

export interface Question<Value, Result> extends ListChoices {
  /** The record being changed. It fills the form and supplies the fields that are not on it. */
  readonly present?: Value;
  /** What a new record starts with. */
  readonly suggested?: Partial<Value>;
  /** Fields that are shown but cannot be changed. */
  readonly fixed?: readonly string[];
  readonly focus?: string;
  /** These are read again after each command, so a getter can keep them up to date. */
  readonly mode?: string;
  readonly above?: readonly Line[];
  /** A function is asked again after each key. */
  readonly below?: readonly Line[] | ((texts: Texts) => readonly Line[]);
  /** Edited in place, for a caller that wants what was keyed however the form is left. */
  readonly texts?: Texts;
  readonly choices?: readonly Choice[];
  /** Text to show after fields, such as the name that goes with a number. */
  readonly notes?: (texts: Texts) => Partial<Record<string, string>>;
  readonly onLeave?: (name: string, texts: Texts) => void;
  readonly onBoxChange?: () => void;
  readonly confirms?: boolean;
  /** The scroll keys, on a form of one page. */
  readonly onScroll?: (direction: 1 | -1) => void;
  readonly commands?: Partial<Record<CommandKey, Command<Value, Result>>>;
  /** A refusal thrown here is shown on the form, at the field that its path names. */
  readonly accept: (value: Value, texts: Texts) => Awaitable<Result | typeof STAY>;
}

const isEmpty = (input: unknown): boolean =>
  typeof input === 'object' && input !== null ? Object.values(input).every(isEmpty) : String(input).trim() === '';

/** An optional group or a row of a list that is left wholly blank is not there. */
function withoutEmptyParts(field: Field | undefined, input: unknown, isItem = false): unknown {
  if (!field || field.kind === 'value') return input;
  if ((isItem || isOptional(field)) && isEmpty(input)) return null;
  if (field.kind === 'list') return (input as unknown[]).map((item) => withoutEmptyParts(field.item, item, true));
  const parts = Object.entries(input as object);
  return Object.fromEntries(parts.map(([name, part]) => [name, withoutEmptyParts(field.members[name], part)]));
}

function collect<Value>(record: Field<Value>, slots: readonly Slot[], texts: Texts, present: unknown): Value {
  const input = {};
  for (const { name } of slots) setAt(input, pathFrom(name), texts[name] ?? '');
  return read(record, withoutEmptyParts(record, input), { present: present as Value, spelling: 'keyed' });
}

/** Checks a page's own fields before the form moves on. Places in lists wait for the whole record. */
function checkSlots(record: Field, slots: readonly Slot[], texts: Texts): void {
  for (const { name } of slots) {
    const [path, text] = [pathFrom(name), texts[name] ?? ''];
    if (text.trim() === '' && path.length > 1) continue;
    within(path, () => read(fieldAt(record, path) as ValueField, text, { spelling: 'keyed' }));
  }
}

function startingTexts(record: Field, slots: readonly Slot[], value: unknown): Texts {
  const texts: Texts = {};
  for (const { name } of slots) {
    const field = fieldAt(record, pathFrom(name)) as ValueField;
    const fallback = field.fallback?.();
    if (fallback !== undefined && !/\.\d/.test(name)) texts[name] = field.format(fallback, 'keyed');
  }
  for (const { path, text } of leaves(record, value, 'keyed')) texts[path.join('.')] = text;
  return texts;
}

/** An operation's path may be longer than the form's, as `lines[0].hours` is, or may name a whole group. */
function slotAt(slots: readonly Slot[], path: Path): Slot | undefined {
  for (let skipped = 0; skipped < path.length; skipped++) {
    const name = path.slice(skipped).join('.');
    const slot = slots.find((each) => each.name === name || each.name.startsWith(`${name}.`));
    if (slot) return slot;
  }
  return undefined;
}

/** A field is refused by the name that the screen gives it, unless that is a whole question. */
function asPrompted(reason: Message, record: Field, { name, label }: Slot): Message {
  const declared = fieldAt(record, pathFrom(name))?.label ?? label;
  const isAboutField = ['must', 'is needed', 'has a'].some((words) => reason.text.startsWith(`${declared} ${words}`));
  return isAboutField && !label.includes('?')
    ? { ...reason, text: label + reason.text.slice(declared.length) }
    : reason;
}

/** Shows the form until `accept` or a command gives a result. Nothing keyed is lost on the way. */
export async function ask<Value, Result>(
  dialogue: Dialogue,
  { record, pages, ...heading }: Form<Value>,
  question: Question<Value, Result>,
): Promise<Result> {
  const { present, fixed = [], commands = {}, notes, onLeave, onScroll, confirms } = question;
  const layouts = pages.map((page) => layOut(record, page, fitted(question.above ?? []).length));
  const slots = layouts.flatMap((layout) => layout.slots);
  const texts = Object.assign(question.texts ?? {}, startingTexts(record, slots, present ?? question.suggested));
  const keyed = (): Value => collect(record, slots, texts, present ?? question.suggested);
  const labels = Object.fromEntries(Object.entries(commands).map(([key, [label]]) => [key, label]));
  const lists = new FormLists(dialogue, record, texts, question);
  let { focus } = question;
  let page = 0;

  for (;;) {
    const layout = certain(layouts[page], 'The page');
    const above = fitted(question.above ?? []);
    const title = pages.length > 1 ? `${heading.title}, page ${page + 1} of ${pages.length}` : heading.title;
    const key = await dialogue.exchange({
      screen: { ...heading, title, mode: question.mode ?? heading.mode, commands: { ...heading.commands, ...labels } },
      body: () => {
        const shown = layout.slots.filter(({ name }) => fixed.includes(name));
        const { below = [] } = question;
        return [
          ...above,
          ...layoutLines(layout, above.length, notes?.(texts) ?? {}, shown, texts),
          ...(typeof below === 'function' ? below(texts) : below),
        ];
      },
      slots: layout.slots.filter(({ name }) => !fixed.includes(name)),
      scrolls: pages.length > 1 || onScroll !== undefined,
      choices: question.choices,
      texts,
      focus,
      confirms,
      onLeave,
      lookUp: (name) => lists.lookUp(name),
      onMoveOn: (name) => lists.check(name),
      wrong: lists.wrong,
      onBoxChange: question.onBoxChange,
    });
    focus = undefined;
    try {
      const direction = key === 'ScrollUp' ? -1 : 1;
      const command = commands[key as CommandKey]?.[1];
      let result: Result | typeof STAY = STAY;
      if (command) result = await command(texts, keyed);
      else if (key === 'Enter' && page === pages.length - 1) {
        result = await question.accept(keyed(), texts);
      } else if (onScroll) onScroll(direction);
      else if (!layouts[page + direction]) dialogue.complain(messages.noMore());
      else {
        if (direction > 0) checkSlots(record, layout.slots, texts);
        for (const { name } of layout.slots) if (!fixed.includes(name)) lists.check(name);
        page += direction;
      }
      if (result !== STAY) return result;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const slot = slotAt(slots, error.path);
      dialogue.complain(slot ? asPrompted(error.reason, record, slot) : error.reason);
      focus = slot?.name;
      if (slot) page = layouts.findIndex((each) => each.slots.includes(slot));
    }
  }
}
