// The machine with nobody at it: for tests, key scripts and programs.
import { runSystem } from '../apps/system/system.ts';
import type { Moment } from '../common/dates.ts';
import { DisketteBox } from '../diskette/box.ts';
import { memoryStore } from '../diskette/store.ts';
import { Clock } from '../machine/clock.ts';
import { keysOfText, type Key } from '../machine/keyboard.ts';
import { Machine } from '../machine/machine.ts';
import { streamText, type Printout } from '../printer5322/printout.ts';
import { PROGRAMS } from './programs.ts';
import { FIRST_SAMPLE, stockBox, type Sample } from './samples.ts';

declare const crypto: { getRandomValues(bytes: Uint8Array): Uint8Array };

export const randomBytes = (count: number): Uint8Array => crypto.getRandomValues(new Uint8Array(count));

export interface SessionOptions {
  /** Without a box, a new one is stocked, with this sample in the drives. */
  readonly sample?: Sample;
  readonly box?: DisketteBox;
  /** The clock is held there. */
  readonly clock?: Moment;
}

export async function scratchBox(sample?: Sample): Promise<DisketteBox> {
  const box = await DisketteBox.open(memoryStore());
  await box.change(...(await stockBox(sample)));
  return box;
}

export class Session {
  readonly printouts: Printout[] = [];
  readonly machine: Machine;
  beeps = 0;
  private readonly faults: unknown[] = [];

  private constructor(
    readonly box: DisketteBox,
    readonly clock: Clock,
  ) {
    this.machine = new Machine({
      box,
      clock,
      randomBytes,
      print: (printout) => void this.printouts.push(printout),
      printerIdle: () => Promise.resolve(),
      beep: () => void this.beeps++,
      pause: () => Promise.resolve(false),
      fault: (error) => void this.faults.push(error),
    });
  }

  /** Resolves when the first screen waits for a key. */
  static async powerOn({ sample = FIRST_SAMPLE, box, clock = sample.clock }: SessionOptions = {}): Promise<Session> {
    const session = new Session(box ?? (await scratchBox(sample)), Clock.heldAt(clock));
    void runSystem(session.machine, PROGRAMS);
    await session.settle();
    return session;
  }

  /** The 24 rows, without trailing blanks. */
  get screen(): string {
    return this.machine.display.lines().join('\n');
  }

  /** The text of each printout so far. */
  get paper(): string[] {
    return this.printouts.map(({ stream }) => streamText(stream));
  }

  /** Presses each key in turn, and resolves when the machine waits for another. */
  async press(...keys: Key[]): Promise<void> {
    for (const key of keys) {
      this.machine.press(key);
      await this.settle();
    }
  }

  /** A tab is Field Advance, and a line end is Enter. */
  type(text: string): Promise<void> {
    return this.press(...keysOfText(text));
  }

  async paste(text: string): Promise<void> {
    this.machine.keyboard.paste(text);
    await this.settle();
  }

  powerOff(): void {
    this.machine.powerOff();
  }

  private async settle(): Promise<void> {
    await this.machine.idle();
    if (this.faults.length > 0) throw this.faults.shift();
  }
}
