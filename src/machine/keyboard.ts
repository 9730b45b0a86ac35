import { Signal } from '../common/signal.ts';

const COMMAND_KEYS = ['Cmd1', 'Cmd2', 'Cmd3', 'Cmd4', 'Cmd5', 'Cmd6', 'Cmd7', 'Cmd8', 'Cmd9', 'Cmd0'] as const;
export type CommandKey = (typeof COMMAND_KEYS)[number];

export const NAMED_KEYS = [
  ...COMMAND_KEYS,
  'Enter',
  'FieldAdvance',
  'FieldBack',
  'FieldExit',
  'FieldPlus',
  'FieldMinus',
  'NewLine',
  'FieldStart',
  'FieldEnd',
  'Left',
  'Right',
  'Backspace',
  'Del',
  'Ins',
  'Erase',
  'ErrorReset',
  'ScrollUp',
  'ScrollDown',
  'Hold',
  'Inq',
  'CopyDisplay',
] as const;
export type NamedKey = (typeof NAMED_KEYS)[number];

/** A named key, or one character. */
export type Key = NamedKey | (string & {});

export const isNamedKey = (key: string): key is NamedKey => (NAMED_KEYS as readonly string[]).includes(key);

/** Tabs move to the next field and line ends are Enter. */
export const keysOfText = (text: string): Key[] =>
  Array.from(text.normalize().replace(/\r\n?/g, '\n'), (character) =>
    character === '\n' ? 'Enter' : character === '\t' ? 'FieldAdvance' : character,
  );

/** Keeps every key until a program asks for it. */
export class Keyboard {
  /** A program has used every key and wants another. */
  readonly drained = new Signal();
  readonly pressed = new Signal();
  readonly taken = new Signal<Key>();
  private queue: { key: Key; pasted: boolean }[] = [];
  private wanted = false;

  get isDrained(): boolean {
    return this.wanted && this.queue.length === 0;
  }

  get isPasting(): boolean {
    return this.queue.some(({ pasted }) => pasted);
  }

  press(key: Key): void {
    this.queue.push({ key, pasted: false });
    this.pressed.send();
  }

  paste(text: string): void {
    this.pasteKeys(keysOfText(text));
  }

  /** Like any paste, they go no further than the first error. */
  pasteKeys(keys: readonly Key[]): void {
    for (const key of keys) this.queue.push({ key, pasted: true });
    this.pressed.send();
  }

  /** Tells whether there was any of a paste left. */
  cancelPaste(): boolean {
    const pasting = this.isPasting;
    this.queue = this.queue.filter(({ pasted }) => !pasted);
    return pasting;
  }

  poll(): Key | undefined {
    const key = this.queue.shift()?.key;
    if (key !== undefined) this.taken.send(key);
    return key;
  }

  /** Waits until there is a key to poll, or for an interruption. */
  async wait(...interruptions: Signal[]): Promise<void> {
    if (this.queue.length > 0) return;
    await new Promise<void>((resolve) => {
      const stops = [this.pressed, ...interruptions].map((signal) =>
        signal.listen(() => {
          for (const stop of stops) stop();
          this.wanted = false;
          resolve();
        }),
      );
      this.wanted = true;
      this.drained.send();
    });
  }
}
