// The keys that a click on a field or on a choice stands for.
import type { Target } from '../machine/display.ts';
import { keysOfText, type Key } from '../machine/keyboard.ts';
import type { FieldEditor } from './field-editor.ts';
import { BODY_ROW, MARGIN } from './frame.ts';

/** Some text in a screen's body, whose lines and columns count from 0, that answers the field under the cursor. */
export interface Choice {
  readonly line: number;
  readonly at: number;
  readonly width: number;
  readonly answer: string;
}

/** The cursor goes field by field, as it would by hand, so each one on the way fills in what it fills in. */
export function fieldTargets({ slots, slot: present }: FieldEditor): Target[] {
  const here = slots.findIndex((slot) => slot === present);
  return slots.map(({ row, column, width }, index) => ({
    row,
    column,
    width,
    keys: Array<Key>(Math.abs(index - here)).fill(index > here ? 'FieldAdvance' : 'FieldBack'),
  }));
}

export function choiceTargets({ slot, texts }: FieldEditor, choices: readonly Choice[]): Target[] {
  const clearing: Key[] = slot && texts[slot.name] ? ['Erase'] : [];
  return choices.map(({ line, at, width, answer }) => ({
    row: BODY_ROW + line,
    column: MARGIN + at,
    width,
    keys: [...clearing, ...keysOfText(answer), 'Enter'],
  }));
}
