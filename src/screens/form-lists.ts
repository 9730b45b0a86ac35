// Gives a form's fields their pick lists, and keeps track of those that name no record.
import { Refusal } from '../common/refusal.ts';
import type { Field } from '../records/field.ts';
import { fieldAt, pathFrom } from '../records/paths.ts';
import type { Dialogue, LookUp } from './dialogue.ts';
import type { Texts } from './field-editor.ts';
import type { PickList } from './pick-list.ts';
import { pickFrom } from './picker.ts';

export interface ListChoices {
  /** By field, in place of the list of the file that the field names. */
  readonly lists?: Readonly<Partial<Record<string, PickList>>>;
  /** The form may name records that have since been deleted, so only its operation can say that one is unknown. */
  readonly isOfThePast?: boolean;
}

export class FormLists {
  readonly wrong = new Set<string>();

  constructor(
    private readonly dialogue: Dialogue,
    private readonly record: Field,
    private readonly texts: Texts,
    private readonly choices: ListChoices,
  ) {}

  lookUp(name: string): LookUp | undefined {
    const list = this.listFor(name);
    return list && { label: `List ${list.noun}`, pick: () => this.pick(list) };
  }

  /** The cursor is not held back: an operator who does not look up keys the rest, and mends it when Enter refuses. */
  check(name: string): void {
    const keyed = this.texts[name]?.trim() ?? '';
    this.wrong.delete(name);
    if (keyed === '' || this.choices.isOfThePast) return;
    try {
      this.listFor(name)?.check?.(keyed);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.wrong.add(name);
      this.dialogue.warn(error.reason);
    }
  }

  private listFor(name: string): PickList | undefined {
    const field = fieldAt(this.record, pathFrom(name));
    const file = field?.kind === 'value' ? field.names : undefined;
    return this.choices.lists?.[name] ?? (file === undefined ? undefined : this.dialogue.pickLists[file]);
  }

  /** If the list cannot be read, as when the diskette is out, the form stays with all that was keyed. */
  private async pick(list: PickList): Promise<string | undefined> {
    try {
      return await pickFrom(this.dialogue, list, this.texts);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.dialogue.complain(error.reason);
      return undefined;
    }
  }
}
