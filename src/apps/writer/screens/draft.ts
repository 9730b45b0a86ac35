// A definition while it is being worked on.
import { Refusal } from '../../../common/refusal.ts';
import { Table, left } from '../../../printer5322/table.ts';
import { BODY_WIDTH } from '../../../screens/frame.ts';
import type { PickList } from '../../../screens/pick-list.ts';
import type { Desk } from '../../payroll/screens/clerk.ts';
import { FILE_NAMES, type Definition } from '../definition.ts';
import * as messages from '../messages.ts';
import { planOf } from '../plan.ts';
import type { Dates } from '../sources/source.ts';
import { SOURCES, Vocabulary } from '../vocabulary.ts';

export class Draft {
  /** They belong to this printing, and are not kept with the definition. */
  dates: Dates = {};

  constructor(
    readonly desk: Desk,
    public definition: Definition,
  ) {}

  get vocabulary(): Vocabulary {
    return new Vocabulary(this.definition, 'keyed');
  }

  /** A change that would make the definition bad is refused, so a draft that has columns can always be run. */
  change(changes: Partial<Definition>): void {
    const changed = { ...this.definition, ...changes };
    try {
      planOf(changed, 'keyed');
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const [part = ''] = error.path;
      // A fault in another part is not at any field of this screen.
      throw part in changes ? error : new Refusal(messages.breaksPart(String(part), error.reason.text));
    }
    this.definition = changed;
  }
}

const table = new Table({ name: left('Name', 28), about: left('What it is', 46) }, { width: BODY_WIDTH });

const pickList = (noun: string, entries: () => { name: string; about: string }[]): PickList => ({
  noun,
  heading: table.heading,
  rows: () => entries().map((entry) => ({ key: entry.name, line: table.row(entry).join(' ') })),
});

export const fileList = pickList('files', () =>
  FILE_NAMES.map((name) => ({ name, about: `Each ${SOURCES[name].rowIs}` })),
);

export const fieldList = (draft: Draft): PickList =>
  pickList('fields', () => draft.vocabulary.fields.map(({ name, label }) => ({ name, about: label })));

export const totalList = (draft: Draft): PickList =>
  pickList('figures', () => {
    const { vocabulary, definition } = draft;
    return definition.columns
      .filter((name) => vocabulary.canTotal(name))
      .map((name) => ({ name, about: vocabulary.field(name).label }));
  });
