// Which PC key does what. The help page and the caps of the keyboard on the screen are made from this.
import type { NamedKey } from '../../machine/keyboard.ts';

export interface PcKey {
  readonly key: NamedKey;
  /** On the machine. */
  readonly name: string;
  readonly does: string;
  /** KeyboardEvent keys, or codes for the number pad. */
  readonly direct?: readonly string[];
  /** What to press after the Cmd chord. It needs no function key, and no browser takes it. */
  readonly afterCmd?: string;
}

export const CMD_CHORD = 'Ctrl+Enter';

export const PC_KEYS: readonly PcKey[] = [
  { key: 'Enter', name: 'Enter', does: 'Sends the screen', direct: ['Enter'] },
  { key: 'FieldAdvance', name: 'Field Advance', does: 'Next field', direct: ['Tab', 'ArrowDown'] },
  { key: 'FieldBack', name: 'Field back', does: 'Previous field', direct: ['Shift+Tab', 'ArrowUp'] },
  {
    key: 'FieldExit',
    name: 'Field Exit',
    does: 'Clears the rest of the field, and goes to the next',
    direct: ['Shift+Enter'],
    afterCmd: 'x',
  },
  { key: 'FieldPlus', name: 'Field +', does: 'The same', direct: ['NumpadAdd'], afterCmd: '+' },
  {
    key: 'FieldMinus',
    name: 'Field -',
    does: 'The same, and makes a number negative',
    direct: ['NumpadSubtract'],
    afterCmd: '-',
  },
  { key: 'NewLine', name: 'New Line', does: 'The next field on another line', afterCmd: 'l' },
  { key: 'Left', name: 'Left', does: 'Moves within the field', direct: ['ArrowLeft'] },
  { key: 'Right', name: 'Right', does: 'Moves within the field', direct: ['ArrowRight'] },
  { key: 'FieldStart', name: '(none)', does: 'To the start of the field', direct: ['Home'] },
  { key: 'FieldEnd', name: '(none)', does: 'To the end of the field', direct: ['End'] },
  { key: 'Backspace', name: 'Backspace', does: 'Deletes the character before the cursor', direct: ['Backspace'] },
  { key: 'Del', name: 'Del', does: 'Deletes the character at the cursor', direct: ['Delete'], afterCmd: 'd' },
  { key: 'Ins', name: 'Ins', does: 'Inserts, in place of typing over', direct: ['Insert'], afterCmd: 'n' },
  { key: 'Erase', name: 'Erase', does: 'Clears the field', direct: ['Shift+Backspace'], afterCmd: 'e' },
  {
    key: 'ErrorReset',
    name: 'Error Reset',
    does: 'Clears an error, and stops a paste',
    direct: ['Escape'],
    afterCmd: 'r',
  },
  { key: 'ScrollUp', name: 'Scroll up', does: 'The page before', direct: ['PageUp'], afterCmd: 'b' },
  { key: 'ScrollDown', name: 'Scroll down', does: 'The page after', direct: ['PageDown'], afterCmd: 'f' },
  {
    key: 'Hold',
    name: 'Hold',
    does: 'Freezes the machine and the printer, until it is pressed again',
    direct: ['Pause'],
    afterCmd: 'h',
  },
  { key: 'Inq', name: 'Inq', does: 'An employee inquiry from within any job. Cmd 9 goes back', afterCmd: 'i' },
  { key: 'CopyDisplay', name: 'Copy Display', does: 'Prints the screen', afterCmd: '=' },
];

/** F5 is left to the browser, to reload with. No screen uses Cmd 5. F10 is Cmd 0, as on a row of digits. */
export function functionKeyCommand(pcKey: string): NamedKey | undefined {
  const number = /^F([1-46-9]|10)$/.exec(pcKey)?.[1]?.at(-1);
  return number === undefined ? undefined : (`Cmd${number}` as NamedKey);
}

export const keyAfterCmd = (character: string): NamedKey | undefined =>
  /^\d$/.test(character)
    ? (`Cmd${character}` as NamedKey)
    : PC_KEYS.find(({ afterCmd }) => afterCmd === character.toLowerCase())?.key;

const SHOWN_AS: Readonly<Record<string, string>> = {
  NumpadAdd: 'Pad +',
  NumpadSubtract: 'Pad -',
  Escape: 'Esc',
  PageUp: 'PgUp',
  PageDown: 'PgDn',
};
export const pcKeyName = (direct: string): string => SHOWN_AS[direct] ?? direct.replace('Arrow', '');

/** For a learner: "Field Advance (Tab)". */
export function howToPress(key: string): string {
  const digit = /^Cmd(\d)$/.exec(key)?.[1];
  const functionKey = digit === '0' ? 'F10' : `F${digit ?? ''}`;
  if (digit) return `Cmd ${digit} (${functionKeyCommand(functionKey) ? functionKey : `${CMD_CHORD}, ${digit}`})`;
  const known = PC_KEYS.find((each) => each.key === key);
  if (!known) return key === ' ' ? 'the space bar' : `"${key}"`;
  const pcKey = known.direct?.[0] ? pcKeyName(known.direct[0]) : `${CMD_CHORD}, ${known.afterCmd ?? ''}`;
  return pcKey === known.name ? pcKey : `${known.name} (${pcKey})`;
}
