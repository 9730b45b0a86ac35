import { Signal } from '../common/signal.ts';
import type { Key } from '../machine/keyboard.ts';
import type { Session } from '../jobs/session.ts';
import type { Action, Assignment, Script, Step } from './script.ts';

/** Writes down what is done in a session. */
export class Recorder {
  readonly changed = new Signal();
  readonly steps: { caption: string; actions: Action[] }[];

  /** `soFar` is what the session has been through already, when a recording is taken up again. */
  constructor(
    private start: Omit<Script, 'steps'>,
    { box, machine }: Session,
    soFar: readonly Step[] = [],
  ) {
    this.steps = soFar.map(({ caption, actions }) => ({ caption, actions: [...actions] }));
    if (this.steps.length === 0) this.steps.push({ caption: '', actions: [] });
    // Keys are noted as the program takes them, so those of a paste that was stopped are left out.
    machine.keyboard.taken.listen((key: Key) => this.note({ do: 'key', key }));
    let { drives } = box.contents;
    box.changed.listen(() => {
      for (const drive of [1, 2] as const) {
        const now = box.inDrive(drive);
        if (now?.key !== drives[drive])
          this.note(now ? { do: 'insert', drive, name: now.name } : { do: 'eject', drive });
      }
      drives = box.contents.drives;
    });
  }

  note(action: Action): void {
    this.steps.at(-1)?.actions.push(action);
    this.changed.send();
  }

  /** What is done from now on goes under this caption. */
  caption(caption: string): void {
    const last = this.steps.at(-1);
    if (last?.caption === '' && last.actions.length === 0) last.caption = caption;
    else this.steps.push({ caption, actions: [] });
    this.changed.send();
  }

  /** What has been done so far only prepares an exercise's diskette. */
  beginExercise(): void {
    if (this.steps.at(-1)?.actions.length !== 0) this.steps.push({ caption: '', actions: [] });
    this.describe({ begin: this.steps.length - 1 });
  }

  describe(changes: Assignment & { title?: string }): void {
    this.start = { ...this.start, ...changes };
    this.changed.send();
  }

  script(title = this.start.title): Script {
    return { ...this.start, title, steps: this.steps };
  }
}
