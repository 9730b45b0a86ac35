// Add, change and delete for any file of records: a list to choose from, and the record's own form.
import { chunks } from '../common/lists.ts';
import { refuse } from '../common/refusal.ts';
import type { CommandKey } from '../machine/keyboard.ts';
import { group, orElse } from '../records/field.ts';
import { text } from '../records/values.ts';
import type { Dialogue } from './dialogue.ts';
import type { Texts } from './field-editor.ts';
import { STAY, ask, form, type Form, type Question } from './form.ts';
import { BODY_ROWS, bright, type Line, type Screen } from './frame.ts';
import * as messages from './messages.ts';
import { confirm } from './prompts.ts';

export interface Located<Entry> {
  /** Absent if the key is a new one. */
  readonly present?: Entry;
  readonly suggested?: Partial<Entry>;
}

export interface Maintenance<Entry> {
  readonly screen: Screen;
  /** A line that says whose records these are. */
  readonly subject?: string;
  readonly heading: readonly string[];
  readonly keyLabel: string;
  records(): readonly Entry[];
  /** The record's line in the list. */
  lines(entry: Entry, index: number): readonly string[];
  /** It may refuse what was keyed. */
  locate(key: string): Located<Entry>;
  readonly form: Form<Entry>;
  /** The form's key field, which cannot be changed. */
  readonly fixed?: readonly string[];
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
    commands: { Cmd1: ['Back without saving', () => false] },
    accept: (entry) => save(entry).then(() => true),
  });
  if (saved) dialogue.tell(messages.recordSaved(question.present ? 'saved' : 'added'));
}

/** Enter with no key goes back. */
export async function maintain<Entry>(dialogue: Dialogue, file: Maintenance<Entry>): Promise<void> {
  const { screen, subject, heading, keyLabel, printList, related = {} } = file;
  const top: Line[] = [...(subject === undefined ? [] : [subject]), ...heading.map(bright)];
  const listRows = BODY_ROWS - top.length - 2;
  const pages = (): string[][] =>
    chunks(
      file.records().flatMap((entry, index) => file.lines(entry, index)),
      listRows,
    );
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
    ...(printList && { Cmd2: ['Print list', (): Promise<typeof STAY> => printList().then(() => STAY)] as const }),
    Cmd4: ['Delete', withChosen(remove)] as const,
    ...Object.fromEntries(
      Object.entries(related).map(([key, [label, run]]) => [key, [label, withChosen(run)] as const]),
    ),
  };

  const hint = 'Key one from the list to change it, or a new one to add it. Leave it blank to go back';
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
      onScroll(direction) {
        if (pages()[page + direction]) page += direction;
        else dialogue.complain(messages.noMore());
      },
      async accept({ key }) {
        if (key === '') return undefined;
        const located = file.locate(key);
        await editRecord(dialogue, file.form, { ...located, fixed: file.fixed }, (entry) =>
          file.save(entry, located.present),
        );
        return STAY;
      },
    },
  );
}
