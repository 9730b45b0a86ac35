import { Refusal, refuse, type Message } from '../common/refusal.ts';
import { Signal } from '../common/signal.ts';
import { DRIVES, boxChanges, boxFrom, type BoxContents, type Drive } from './box-format.ts';
import { contentsOf, readableVolume, volumeOf, type Diskette } from './diskette.ts';
import * as messages from './messages.ts';
import type { OwingMount, Store } from './store.ts';
import type { Volume } from './volume.ts';

export type BoxEdit = (contents: BoxContents) => BoxContents;

export const amend =
  (key: number, changes: Partial<Diskette>): BoxEdit =>
  (contents) => ({
    ...contents,
    diskettes: contents.diskettes.map((diskette) => (diskette.key === key ? { ...diskette, ...changes } : diskette)),
  });

export const eject =
  (key: number): BoxEdit =>
  (contents) => ({
    ...contents,
    drives: Object.fromEntries(Object.entries(contents.drives).filter(([, inDrive]) => inDrive !== key)),
  });

/** Whatever was in the drive goes back in the box. */
export const insert =
  (key: number, drive: Drive): BoxEdit =>
  (contents) => ({ ...contents, drives: { ...eject(key)(contents).drives, [drive]: key } });

export const discard =
  (key: number): BoxEdit =>
  (contents) => ({ ...eject(key)(contents), diskettes: contents.diskettes.filter((diskette) => diskette.key !== key) });

export type NewDiskette = Pick<Diskette, 'name' | 'contents'> & Partial<Omit<Diskette, 'key'>>;

/** It never takes the place of another: a name that is in use gets a number. */
export const addDiskette =
  (diskette: NewDiskette, drive?: Drive): BoxEdit =>
  (contents) => {
    let { name } = diskette;
    for (let copy = 2; contents.diskettes.some((other) => other.name === name); copy++)
      name = `${diskette.name} (${copy})`;
    const key = contents.nextKey;
    const added = { writeProtected: false, changedSinceExport: false, ...diskette, name, key };
    const grown = { ...contents, diskettes: [...contents.diskettes, added], nextKey: key + 1 };
    return drive ? insert(key, drive)(grown) : grown;
  };

/** The user's diskettes and the drives that they are in. Each change is one transaction of the store. */
export class DisketteBox {
  readonly changed = new Signal();
  readonly writeFailed = new Signal<Message>();
  /** A drive was read or written. */
  readonly accessed = new Signal<Drive>();
  private queue: Promise<unknown> = Promise.resolve();

  private constructor(
    private readonly store: Store,
    private present: BoxContents,
  ) {}

  static async open(store: Store): Promise<DisketteBox> {
    return new DisketteBox(store, boxFrom(new Map(await store.entries())));
  }

  get contents(): BoxContents {
    return this.present;
  }

  inDrive(drive: Drive): Diskette | undefined {
    return this.present.diskettes.find((diskette) => diskette.key === this.present.drives[drive]);
  }

  driveOf(key: number): Drive | undefined {
    return DRIVES.find((drive) => this.present.drives[drive] === key);
  }

  /** The box shows a change only after the store has it. */
  change(...edits: BoxEdit[]): Promise<void> {
    return this.transact(edits);
  }

  private transact(edits: readonly BoxEdit[], owed?: readonly object[]): Promise<void> {
    const done = this.queue.then(async () => {
      const next = edits.reduce((contents, edit) => edit(contents), this.present);
      await this.store.commit(boxChanges(this.present, next), owed).catch((error: unknown) => {
        const reason = messages.writeFailed(error instanceof Error ? error.message : String(error));
        this.writeFailed.send(reason);
        throw new Refusal(reason);
      });
      this.present = next;
      this.changed.send();
    });
    this.queue = done.catch(() => undefined);
    return done;
  }

  /** A program's write to a diskette, which must still be in a drive and not be protected. */
  writing(diskette: Diskette, volume: Volume): BoxEdit {
    return (contents) => {
      if (this.loaded(diskette).writeProtected) refuse(messages.writeProtected(nameOf(diskette)));
      return amend(diskette.key, { contents: contentsOf(volume), changedSinceExport: true })(contents);
    };
  }

  /** Follows this diskette from drive to drive, and never takes another in its place. */
  mount(diskette: Diskette): OwingMount {
    return {
      volume: () => volumeOf(this.loaded(diskette)),
      write: (volume, owed) => this.transact([this.writing(diskette, volume)], owed),
    };
  }

  private loaded(diskette: Diskette): Diskette {
    const drive = this.driveOf(diskette.key) ?? refuse(messages.notInDrive(nameOf(diskette)));
    this.accessed.send(drive);
    return this.inDrive(drive) ?? diskette;
  }
}

const nameOf = (diskette: Diskette): string => readableVolume(diskette)?.id ?? diskette.name;
