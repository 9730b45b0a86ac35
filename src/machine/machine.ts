import { Signal } from '../common/signal.ts';
import type { DisketteBox } from '../diskette/box.ts';
import { STOCK_PAPER, printout, type Printout } from '../printer5322/printout.ts';
import type { Clock } from './clock.ts';
import { BLINK, COLUMNS, Display, NORMAL, REVERSE, STATUS_ROW } from './display.ts';
import { Keyboard, type Key } from './keyboard.ts';

export interface PrinterPort {
  /** Resolves once the host has kept it all; the pace at which it appears is the host's affair. */
  print(printout: Printout, isMore: boolean): Promise<void>;
  /** The paper has not caught up. */
  readonly isBusy: boolean;
  readonly finished: Signal;
  setStopped(stopped: boolean): void;
  cancel(): void;
}

/** What the machine needs from the page, the command line or a test. */
export interface Host {
  readonly clock: Clock;
  readonly box: DisketteBox;
  readonly printer: PrinterPort;
  /** Hands the user a file. */
  save(name: string, bytes: Uint8Array): void;
  beep(): void;
  /** Lets a moment pass, for show. A host with nobody watching gives false at once. */
  pause(milliseconds: number): Promise<boolean>;
  randomBytes(count: number): Uint8Array;
  /** A program has failed in a way that is no fault of the operator's. */
  fault(error: unknown): void;
}

export interface Status {
  readonly mode: 'READY INPUT' | 'RUN' | 'INPUT' | 'HOLD' | '';
  /** The number of the error on the screen. */
  readonly error?: string;
  readonly note?: string;
  readonly program?: string;
}

/** Unwinds the running program. */
export class PowerOff extends Error {}

/** The 23 rows of each screen, as Copy Display prints them: two screens to a page. */
export function displayCopy(report: string, title: string, screens: readonly (readonly string[])[]): Printout {
  const pages: string[][] = [];
  screens.forEach((lines, index) => {
    if (index % 2 === 0) pages.push([]);
    pages.at(-1)?.push(...lines.slice(0, STATUS_ROW), '', '', '');
  });
  return printout(report, title, STOCK_PAPER, pages);
}

export class Machine {
  readonly display = new Display();
  readonly keyboard = new Keyboard();
  readonly holdChanged = new Signal<boolean>();
  /** What the Inq key runs. */
  inquiry?: () => Promise<void>;
  private status: Status = { mode: '' };
  private held = false;
  private on = true;
  private readonly interrupted = new Signal();

  constructor(readonly host: Host) {}

  setStatus(changes: Partial<Status>): void {
    this.status = { ...this.status, ...changes };
    const { mode, error, note = '', program = '' } = this.status;
    const line = ` ${(this.held ? 'HOLD' : mode).padEnd(20)}${note}`;
    this.display.write(STATUS_ROW, 0, `${line.padEnd(COLUMNS - program.length - 1)}${program} `, NORMAL);
    if (error) this.display.write(STATUS_ROW, 14, error, REVERSE | BLINK);
  }

  /** Hold acts at once, ahead of any keys that are waiting; they are used when it is pressed again. */
  press(key: Key): void {
    if (key === 'Hold') {
      this.held = !this.held;
      this.setStatus({});
      this.holdChanged.send(this.held);
      this.interrupted.send();
      return;
    }
    if (key === 'ErrorReset') this.keyboard.cancelPaste();
    this.keyboard.press(key);
  }

  powerOff(): void {
    this.on = false;
    this.interrupted.send();
  }

  /** `isMore` adds to the printout before. */
  async print(printout: Printout, isMore = false): Promise<void> {
    await this.host.printer.print(printout, isMore);
    if (!this.on) throw new PowerOff();
  }

  /** For a program that is busy, to see whether the operator wants it to stop. */
  async pollKey(): Promise<Key | undefined> {
    while (this.held && this.on) {
      const resumed = this.interrupted.next();
      this.keyboard.drained.send();
      await resumed;
    }
    if (!this.on) throw new PowerOff();
    return this.keyboard.poll();
  }

  /** The next key for the program. `takesPaste` is false wherever a key would answer a question. */
  async nextKey(takesPaste: boolean): Promise<Key> {
    for (;;) {
      if (!takesPaste && this.keyboard.cancelPaste()) {
        this.host.beep();
        this.setStatus({ note: 'Paste stopped: answer by key' });
      }
      const key = await this.pollKey();
      if (key === undefined) await this.keyboard.wait(this.interrupted);
      else if (key === 'CopyDisplay') await this.print(displayCopy('display', 'Copy Display', [this.display.lines()]));
      else if (key === 'Inq') await this.inquire();
      else {
        this.setStatus({ note: undefined });
        return key;
      }
    }
  }

  /** The next key, or undefined once the printer has finished. */
  async keyWhilePrinting(): Promise<Key | undefined> {
    const { printer } = this.host;
    this.keyboard.cancelPaste();
    while (printer.isBusy) {
      const key = await this.pollKey();
      if (key !== undefined) return key;
      await this.keyboard.wait(this.interrupted, printer.finished);
    }
    return undefined;
  }

  /** Resolves when the machine can do no more without another key. */
  async idle(): Promise<void> {
    if (!this.keyboard.isDrained) await this.keyboard.drained.next();
  }

  private async inquire(): Promise<void> {
    const { inquiry, status } = this;
    if (!inquiry) return this.host.beep();
    const { picture } = this.display;
    this.inquiry = undefined;
    try {
      await inquiry();
    } finally {
      this.inquiry = inquiry;
    }
    this.display.show({ cursor: undefined, ...picture });
    this.setStatus({ error: undefined, ...status });
  }
}
