import { Refusal, type Message } from '../common/refusal.ts';
import { COLUMNS, HIGHLIGHT, NON_DISPLAY, REVERSE, UNDERLINE } from '../machine/display.ts';
import type { Key } from '../machine/keyboard.ts';
import type { Machine } from '../machine/machine.ts';
import { FieldEditor, type Slot, type Texts } from './field-editor.ts';
import { drawFrame, type Line, type Screen } from './frame.ts';
import type { Notices } from './notices.ts';
import type { PickList } from './pick-list.ts';
import { choiceTargets, fieldTargets, type Choice } from './targets.ts';

/** Cmd 8 and Cmd 9 unwind a job to `runJob`. */
export class JobRestart extends Error {}
export class JobEnd extends Error {}

export function obeyJobCommand(key: Key | undefined): void {
  if (key === 'Cmd8') throw new JobRestart();
  if (key === 'Cmd9') throw new JobEnd();
}

/** What Cmd 7 does in a slot that names a record. */
export interface LookUp {
  readonly label: string;
  readonly pick: () => Promise<string | undefined>;
}

/** One screen, shown until the operator sends it. */
export interface Exchange {
  readonly screen: Screen;
  readonly body: (texts: Texts) => readonly Line[];
  readonly slots?: readonly Slot[];
  /** Answers that can be clicked. */
  readonly choices?: readonly Choice[];
  /** Edited in place. */
  readonly texts?: Texts;
  /** The slot that gets the cursor. */
  readonly focus?: string;
  /** The scroll keys send the screen too. */
  readonly scrolls?: boolean;
  /** Its answer cannot be taken back, so a paste never gives it. */
  readonly confirms?: boolean;
  /** Called when a diskette is changed while the screen waits. It is then drawn again. */
  readonly onBoxChange?: () => void;
  /** Called when the cursor leaves a slot or the screen is sent. It may fill in other slots. */
  readonly onLeave?: (name: string, texts: Texts) => void;
  /** Sees each key first, and gives true if it has dealt with it. */
  readonly onKey?: (key: Key) => boolean;
  readonly lookUp?: (name: string) => LookUp | undefined;
  /** Called when the cursor moves on from a slot, but not when the screen is sent. */
  readonly onMoveOn?: (name: string) => void;
  /** The slots that are known to be wrong, which stand out. */
  readonly wrong?: ReadonlySet<string>;
}

/** A program's conversation with the operator. */
export class Dialogue {
  notices: Notices | undefined;
  /** The list for each file that a field can name. */
  pickLists: Readonly<Partial<Record<string, PickList>>> = {};
  private said: { message: Message; isError: boolean } | undefined;

  constructor(
    readonly machine: Machine,
    readonly application: string,
  ) {}

  /** Puts a message on the next screen. */
  tell(message: Message): void {
    this.said = { message, isError: false };
  }

  /** Beeps, and puts the message on the next screen as an error. */
  complain(message: Message): void {
    this.warn(message);
    this.machine.keyboard.cancelPaste();
  }

  /** As `complain`, for what stops nothing yet: keys that are pasted go on to the end of the screen. */
  warn(message: Message): void {
    this.said = { message, isError: true };
    this.machine.host.beep();
  }

  /** A message for the next screen, unless there is one already. */
  remark(message: Message): void {
    if (!this.said) this.tell(message);
  }

  /** Shows a screen without waiting for a key, as while printing. */
  show(screen: Screen, body: readonly Line[], message: Message): void {
    this.tell(message);
    this.draw({ screen: { ...screen, withoutNotices: true }, body: () => body }, new FieldEditor([], {}));
    this.said = undefined;
    this.machine.setStatus({ mode: 'RUN' });
  }

  /** Gives the key that sent the screen: Enter, one of its commands, or a scroll key. */
  async exchange(exchange: Exchange): Promise<Key> {
    const { screen, slots = [], texts = {}, scrolls, onLeave } = exchange;
    const editor = new FieldEditor(slots, texts);
    editor.focus(exchange.focus ?? '');
    for (;;) {
      const key = await this.showUntilKey(exchange, editor);
      this.said = undefined;
      if (key === 'ErrorReset' || exchange.onKey?.(key)) continue;
      obeyJobCommand(key);
      const notices = this.noticesOn(screen);
      if (key === 'Cmd0' && notices?.label) {
        await notices.list();
        continue;
      }
      const sends = key === 'Enter' || key in (screen.commands ?? {}) || (scrolls === true && key.startsWith('Scroll'));
      const left = editor.slot;
      if (!sends) await this.edit(exchange, editor, key);
      if (left && (sends || left !== editor.slot)) onLeave?.(left.name, texts);
      if (left && left !== editor.slot) exchange.onMoveOn?.(left.name);
      if (sends) {
        notices?.screenWasSent();
        this.machine.setStatus({ mode: 'RUN', error: undefined });
        return key;
      }
    }
  }

  /** Runs a job from the top until it ends. A refusal that no form took up ends it with that message. */
  async runJob(job: () => Promise<unknown>): Promise<void> {
    for (;;) {
      try {
        await job();
        return;
      } catch (error) {
        if (error instanceof JobEnd) return;
        if (error instanceof Refusal) return this.complain(error.reason);
        if (!(error instanceof JobRestart)) throw error;
      }
    }
  }

  private noticesOn(screen: Screen): Notices | undefined {
    return screen.withoutNotices ? undefined : this.notices;
  }

  private async edit({ lookUp }: Exchange, editor: FieldEditor, key: Key): Promise<void> {
    const list = key === 'Cmd7' && editor.slot ? lookUp?.(editor.slot.name) : undefined;
    if (list) {
      const picked = await list.pick();
      if (picked !== undefined) editor.fill(picked);
      return;
    }
    const refusal = editor.edit(key);
    if (refusal) this.complain(refusal);
  }

  private showUntilKey(exchange: Exchange, editor: FieldEditor): Promise<Key> {
    this.draw(exchange, editor);
    const { display, host } = this.machine;
    let drawn = display.picture.narration;
    const stopWatching = host.box.changed.listen(() => {
      // The Inq key may have put another screen over this one.
      if (!exchange.onBoxChange || display.picture.narration !== drawn) return;
      this.said = undefined;
      exchange.onBoxChange();
      this.draw(exchange, editor);
      drawn = display.picture.narration;
    });
    return this.machine.nextKey(editor.slots.length > 0 && !exchange.confirms).finally(stopWatching);
  }

  private draw({ screen, body, choices = [], lookUp, wrong }: Exchange, editor: FieldEditor): void {
    const { display, host } = this.machine;
    const { slot, texts } = editor;
    const { application, said } = this;
    const notices = this.noticesOn(screen);
    const list = slot && lookUp?.(slot.name);
    drawFrame(display, {
      application,
      today: host.clock.today(),
      screen,
      body: body(texts),
      hint: slot?.hint,
      ...said,
      passing: { ...(list && { Cmd7: list.label }), ...(notices?.label && { Cmd0: notices.label }) },
      banner: notices && ((rows) => notices.banner(rows)),
    });
    for (const { row, column, width, name, secret } of editor.slots) {
      const isWrong = name !== slot?.name && wrong?.has(name);
      const attribute = UNDERLINE | (secret ? NON_DISPLAY : isWrong ? REVERSE : HIGHLIGHT);
      display.write(row, column, (texts[name] ?? '').padEnd(width), attribute);
    }
    display.show({ targets: [...display.picture.targets, ...fieldTargets(editor), ...choiceTargets(editor, choices)] });
    if (slot) {
      const value = slot.secret ? '' : (texts[slot.name] ?? '');
      display.show({
        cursor: { row: slot.row, column: Math.min(COLUMNS - 1, slot.column + editor.offset) },
        narration: { ...display.picture.narration, field: `${slot.label}: ${value || 'blank'}. ${slot.hint}` },
      });
    }
    this.machine.setStatus({ mode: 'INPUT', error: said?.isError ? said.message.number : undefined });
    if (editor.inserting) this.machine.setStatus({ note: 'INSERT' });
  }
}
