import type { Message } from '../common/refusal.ts';
import { plainQuotes } from '../common/text.ts';
import { firstUnprintable } from '../diskette/ebcdic.ts';
import type { Position } from '../machine/display.ts';
import { isNamedKey, type Key } from '../machine/keyboard.ts';
import { unprintable } from '../records/messages.ts';
import * as messages from './messages.ts';

/** A place on the screen where the operator keys. */
export interface Slot extends Position {
  readonly name: string;
  readonly label: string;
  readonly width: number;
  readonly hint: string;
  /** Field - makes it negative. */
  readonly numeric: boolean;
  readonly secret: boolean;
}

/** What stands in each slot, by name. */
export type Texts = Record<string, string>;

const notInUse = (key: Key): Message => messages.keyNotInUse(key.replace(/(?<=[a-z])(?=[A-Z\d])/, ' '));

/** The cursor and the keys that edit and move between fields. */
export class FieldEditor {
  inserting = false;
  offset = 0;
  private index = 0;
  /** Until the cursor moves within a field, the first character keyed replaces all that it held. */
  private untouched = true;

  constructor(
    readonly slots: readonly Slot[],
    readonly texts: Texts,
  ) {}

  get slot(): Slot | undefined {
    return this.slots[this.index];
  }

  focus(name: string): void {
    const index = this.slots.findIndex((slot) => slot.name === name);
    if (index >= 0) this.moveTo(index);
  }

  /** As if the text had been keyed over the field, and then Field Advance. */
  fill(text: string): void {
    if (this.slot) this.change(this.slot, text, 0);
    this.moveTo(this.index + 1);
  }

  /** Gives the reason if the key cannot be taken. */
  edit(key: Key): Message | undefined {
    const { slot, offset } = this;
    if (!slot) return key.startsWith('Cmd') ? notInUse(key) : messages.nothingToKey();
    const text = this.texts[slot.name] ?? '';
    const before = text.slice(0, offset);
    switch (key) {
      case 'FieldAdvance':
        return this.moveTo(this.index + 1);
      case 'FieldBack':
        return this.moveTo(this.index - 1);
      case 'NewLine':
        return this.moveTo(
          this.slots.findIndex((other, index) => index > this.index && other.row !== slot.row),
          0,
        );
      case 'FieldExit':
      case 'FieldPlus':
        this.change(slot, before, 0);
        return this.moveTo(this.index + 1);
      case 'FieldMinus':
        if (!slot.numeric) return this.edit('-');
        if (before.length >= slot.width) return messages.fieldFull(slot.label, slot.width);
        this.change(slot, before === '' || before.startsWith('-') ? before : `-${before}`, 0);
        return this.moveTo(this.index + 1);
      case 'FieldStart':
        return this.change(slot, text, 0);
      case 'FieldEnd':
        return this.change(slot, text, text.length);
      case 'Left':
        return this.change(slot, text, Math.max(0, offset - 1));
      case 'Right':
        return this.change(slot, text, Math.min(text.length, offset + 1));
      case 'Backspace':
        return this.change(slot, before.slice(0, -1) + text.slice(offset), Math.max(0, offset - 1));
      case 'Del':
        return this.change(slot, before + text.slice(offset + 1), offset);
      case 'Erase':
        return this.change(slot, '', 0);
      case 'Ins':
        this.inserting = !this.inserting;
        return this.change(slot, text, offset);
      default:
        return isNamedKey(key) ? notInUse(key) : this.type(slot, plainQuotes(key));
    }
  }

  private type(slot: Slot, character: string): Message | undefined {
    if (firstUnprintable(character) !== undefined) return unprintable(slot.label, character);
    const text = this.untouched ? '' : (this.texts[slot.name] ?? '');
    const typed = text.slice(0, this.offset) + character + text.slice(this.offset + (this.inserting ? 0 : 1));
    if (typed.length > slot.width) return messages.fieldFull(slot.label, slot.width);
    return this.change(slot, typed, this.offset + 1);
  }

  private change(slot: Slot, text: string, offset: number): undefined {
    this.texts[slot.name] = text;
    this.offset = offset;
    this.untouched = false;
  }

  private moveTo(index: number, least = -1): undefined {
    this.index = (Math.max(index, least) + this.slots.length) % this.slots.length;
    this.offset = 0;
    this.untouched = true;
    this.inserting = false;
  }
}
