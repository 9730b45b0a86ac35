// Add, change and delete for any file of records: a list to choose from, and the record's own form.
import { chunks } from '../common/lists.ts';
import { refuse } from '../common/refusal.ts';
import { wrap } from '../common/text.ts';
import type { CommandKey } from '../machine/keyboard.ts';
import { group, orElse } from '../records/field.ts';
import { text } from '../records/values.ts';
import type { Dialogue } from './dialogue.ts';
import type { Texts } from './field-editor.ts';
import { STAY, ask, form, type Form, type Question } from './form.ts';
import { BODY_ROWS, BODY_WIDTH, bright, type Line, type Screen } from './frame.ts';
import * as messages from './messages.ts';
import type { PickList } from './pick-list.ts';
import { confirm } from './prompts.ts';

export interface Located<Entry> {
  /** Absent if the key is a new one. */
  readonly present?: Entry;
  readonly suggested?: Partial<Entry>;
}

type Extras<Entry> = Pick<Question<Entry, boolean>, 'below' | 'commands' | 'lists'>;

export interface Maintenance<Entry> {
  readonly screen: Screen;
  /** A line that says whose records these are. */
  readonly subject?: string;
  readonly heading: readonly string[];
  readonly keyLabel: string;
  /** Where a new record's key must come from, if it cannot be just any. */
  readonly keys?: PickList;
  /** Stands in place of a list that is empty, and says how to start it. */
  readonly whenEmpty?: () => string;
  /** The list that this one was reached from, to which Cmd 1 goes back. */
  readonly reachedFrom?: string;
  records(): readonly Entry[];
  /** The record's line in the list. */
  lines(entry: Entry, index: number): readonly string[];
  /** It may refuse what was keyed. */
  locate(key: string): Located<Entry>;
  readonly form: Form<Entry>;
  /** The form's key field, which cannot be changed. */
  readonly fixed?: readonly string[];
  /** What the record's form has besides its fields. */
  readonly extras?: () => Extras<Entry>;
  save(entry: Entry, present: Entry | undefined): Promise<void>;
  remove(entry: Entry): Promise<void>;
  readonly printList?: () => Promise<void>;
  /** Further screens for the chosen record. */
  readonly related?: Partial<Record<CommandKey, readonly [string, (entry: Entry) => Promise<void>]>>;
}

/** Shows a record's form until it is saved, or left as it was with Cmd 1. */
export async function editRecord<Entry>(
  dialogue: Dialogue,
  recordForm: Form<Entry>,
  question: Omit<Question<Entry, boolean>, 'accept'>,
  save: (entry: Entry) => Promise<void>,
): Promise<void> {
  const saved = await ask(dialogue, recordForm, {
    mode: question.present ? 'Change' : 'Add',
    ...question,
    commands: { ...question.commands, Cmd1: ['Back without saving', () => false] },
    accept: (entry) => save(entry).then(() => true),
  });
  if (saved) dialogue.tell(messages.recordSaved(question.present ? 'saved' : 'added'));
}

/** What was keyed for new records that were left unsaved, for as long as the program runs. */
const drafts = new WeakMap<Dialogue, Map<string, Texts>>();

/** A draft is offered and not put back unasked, since whoever keys the record afresh expects the form to be blank. */
async function addRecord<Entry>(
  dialogue: Dialogue,
  file: Maintenance<Entry>,
  suggested: Partial<Entry> | undefined,
): Promise<void> {
  const { form: recordForm, subject, fixed } = file;
  const extras = file.extras?.();
  const kept = drafts.get(dialogue) ?? new Map<string, Texts>();
  drafts.set(dialogue, kept);
  const name = JSON.stringify([recordForm.number, subject, suggested]);
  const [draft, texts] = [kept.get(name), {} as Texts];
  const bringBack = (): typeof STAY => (Object.assign(texts, draft), STAY);
  const commands = { ...extras?.commands, ...(draft && { Cmd3: ['Bring back', bringBack] as const }) };
  if (draft) dialogue.tell(messages.draftKept());
  let isSaved = false as boolean;
  const editing = editRecord(dialogue, recordForm, { ...extras, suggested, fixed, texts, commands }, async (entry) => {
    await file.save(entry, undefined);
    isSaved = true;
  });
  const untouched = JSON.stringify(texts);
  try {
    await editing;
  } finally {
    if (isSaved) kept.delete(name);
    else if (JSON.stringify(texts) !== untouched) kept.set(name, texts);
  }
}

/** Enter with no key goes back. */
export async function maintain<Entry>(dialogue: Dialogue, file: Maintenance<Entry>): Promise<void> {
  const { screen, subject, heading, keyLabel, printList, reachedFrom, related = {} } = file;
  const top: Line[] = [...(subject === undefined ? [] : [subject]), ...heading.map(bright)];
  const listRows = BODY_ROWS - top.length - 2;
  const pages = (): string[][] => {
    const lines = file.records().flatMap((entry, index) => file.lines(entry, index));
    const none = file.whenEmpty?.() ?? `None on file yet. To add one, key a new ${keyLabel.toLowerCase()} below.`;
    return chunks(lines.length > 0 ? lines : wrap(none, BODY_WIDTH), listRows);
  };
  let page = 0;

  const withChosen =
    (action: (entry: Entry) => Promise<unknown>) =>
    async ({ key = '' }: Texts): Promise<typeof STAY> => {
      const chosen = key.trim() === '' ? undefined : file.locate(key.trim()).present;
      await action(chosen ?? refuse(messages.chooseOne(keyLabel), 'key'));
      return STAY;
    };
  const remove = async (entry: Entry): Promise<void> => {
    const above = [...top, ...file.lines(entry, file.records().indexOf(entry))];
    if (await confirm(dialogue, { ...screen, mode: 'Delete' }, { above, question: 'Delete this record?' })) {
      await file.remove(entry);
      dialogue.tell(messages.recordSaved('deleted'));
    }
  };
  const commands = {
    ...(reachedFrom && { Cmd1: [`Back to ${reachedFrom}`, (): undefined => undefined] as const }),
    ...(printList && { Cmd2: ['Print list', (): Promise<typeof STAY> => printList().then(() => STAY)] as const }),
    Cmd4: ['Delete', withChosen(remove)] as const,
    ...Object.fromEntries(
      Object.entries(related).map(([key, [label, run]]) => [key, [label, withChosen(run)] as const]),
    ),
  };

  const hint = 'Key one to change it, or a new one to add it. Leave it blank to go back';
  await ask(
    dialogue,
    form(screen, group('Choice', { key: orElse(text(keyLabel, 10), '') }), [{ field: 'key', hint }]),
    {
      get above() {
        const all = pages();
        page = Math.max(0, Math.min(page, all.length - 1));
        const footing = all.length > 1 ? `Page ${page + 1} of ${all.length}: the scroll keys turn the pages` : '';
        return [...top, ...Array.from({ length: listRows }, (_, row) => all[page]?.[row] ?? ''), footing.padStart(78)];
      },
      commands,
      lists: { key: file.keys },
      onScroll(direction) {
        if (pages()[page + direction]) page += direction;
        else dialogue.complain(messages.noMore());
      },
      async accept({ key }) {
        if (key === '') return undefined;
        const { present, suggested } = file.locate(key);
        await (present
          ? editRecord(dialogue, file.form, { ...file.extras?.(), present, fixed: file.fixed }, (entry) =>
              file.save(entry, present),
            )
          : addRecord(dialogue, file, suggested));
        return STAY;
      },
    },
  );
}
