// The machine with nobody at it: for tests, key scripts and programs.
import { runSystem } from '../apps/system/system.ts';
import type { Moment } from '../common/dates.ts';
import { Signal } from '../common/signal.ts';
import { DisketteBox } from '../diskette/box.ts';
import { memoryStore } from '../diskette/store.ts';
import { Clock } from '../machine/clock.ts';
import { keysOfText, type Key } from '../machine/keyboard.ts';
import { Machine, type PrinterPort } from '../machine/machine.ts';
import { joined, streamText, type Printout } from '../printer5322/printout.ts';
import { PROGRAMS } from './programs.ts';
import { randomBytes } from './random-bytes.ts';
import { FIRST_SAMPLE, stockBox, type Sample } from './samples.ts';
import type { InputFile } from '../input/text-file.ts';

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

/** Keeps what is printed. If `isSlow`, it stays busy after each printout until `finish` is called. */
class Spool implements PrinterPort {
  readonly printouts: Printout[] = [];
  readonly finished = new Signal();
  /** Lets a host show what is printed. */
  readonly received = new Signal<{ printout: Printout; isMore: boolean }>();
  isSlow = false;
  isBusy = false;
  isStopped = false;

  print(printout: Printout, isMore: boolean): Promise<void> {
    const first = isMore ? this.printouts.pop() : undefined;
    this.printouts.push(first ? joined(first, printout) : printout);
    this.isBusy = this.isSlow;
    this.received.send({ printout, isMore });
    return Promise.resolve();
  }

  setStopped(stopped: boolean): void {
    this.isStopped = stopped;
  }

  finish(): void {
    this.isBusy = false;
    this.finished.send();
  }

  cancel(): void {
    this.finish();
  }
}

export class Session {
  readonly printer = new Spool();
  /** The files that programs have handed over. */
  readonly saved: InputFile[] = [];
  readonly machine: Machine;
  readonly beeped = new Signal();
  readonly handedOver = new Signal<InputFile>();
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
      printer: this.printer,
      save: (name, bytes) => {
        this.saved.push({ name, bytes });
        this.handedOver.send({ name, bytes });
      },
      beep: () => {
        this.beeps++;
        this.beeped.send();
      },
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
    return this.printer.printouts.map(({ stream }) => streamText(stream));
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
