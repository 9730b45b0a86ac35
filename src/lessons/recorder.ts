import type { Key } from '../machine/keyboard.ts';
import type { Session } from '../jobs/session.ts';
import type { Action, Script } from './script.ts';

/** Writes down what is done in a session. */
export class Recorder {
  readonly steps: { caption: string; actions: Action[] }[] = [{ caption: '', actions: [] }];

  constructor(
    private readonly start: Omit<Script, 'steps'>,
    { box, machine }: Session,
  ) {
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
  }

  /** What is done from now on goes under this caption. */
  caption(caption: string): void {
    const last = this.steps.at(-1);
    if (last?.caption === '' && last.actions.length === 0) last.caption = caption;
    else this.steps.push({ caption, actions: [] });
  }

  script(title: string): Script {
    return { ...this.start, title, steps: this.steps };
  }
}
