// Paces printouts onto paper by elapsed time, so that it neither stalls nor races in a tab that is out of sight.
import { Signal } from '../common/signal.ts';
import { streamPages, type Page, type Printout } from './printout.ts';
import { LINE_FEED, firstColumn, skipTime, strikeTime } from './timing.ts';

export interface Sheet {
  readonly printout: Printout;
  /** Its place in the printout, from 0. */
  readonly page: number;
  readonly lines: Page;
  /** How many lines have been struck. */
  printed: number;
  jammed?: boolean;
}

export interface Head {
  readonly sheet: Sheet;
  /** Lines from the top of the sheet. It has a fraction while the paper moves. */
  readonly paperAt: number;
  readonly column: number;
  readonly motion: 'striking' | 'feeding';
  /** What there is so far of the line under the head. */
  readonly partLine: string;
}

export const sheetsOf = (printout: Printout, finished = false): Sheet[] =>
  streamPages(printout.stream).map((lines, page) => ({ printout, page, lines, printed: finished ? lines.length : 0 }));

/** Older paper is torn off. It is still in the tray. */
const MOST_SHEETS_HANGING = 2000;

export class Carriage {
  readonly changed = new Signal();
  readonly finished = new Signal();
  /** Those that have reached the head. */
  sheets: Sheet[] = [];
  state: 'ready' | 'stopped' | 'jammed' = 'ready';
  private speed = 80;
  private waiting: Sheet[] = [];
  private active: Sheet | undefined;
  /** Milliseconds spent on the active sheet's next line, or on its skip. */
  private spent = 0;
  private lastTime: number;
  private jamAfter: number | undefined;
  private column = 0;

  constructor(private readonly time: () => number) {
    this.lastTime = time();
  }

  get isBusy(): boolean {
    return this.active !== undefined || this.waiting.length > 0;
  }

  get head(): Head | undefined {
    const sheet = this.active ?? this.sheets.at(-1);
    if (!sheet) return undefined;
    const { form } = sheet.printout;
    const line = sheet.lines[sheet.printed];
    const resting = { sheet, column: this.column, motion: 'feeding', partLine: '' } as const;
    if (!this.active) return { ...resting, paperAt: form.lines };
    if (line === undefined)
      return {
        ...resting,
        paperAt: sheet.printed + ((form.lines - sheet.printed) * this.spent) / Math.max(1, skipTime(form, sheet.lines)),
      };
    const strike = strikeTime(line, this.speed);
    if (this.spent >= strike)
      return {
        ...resting,
        column: this.endOf(line),
        paperAt: sheet.printed + (this.spent - strike) / LINE_FEED,
        partLine: line,
      };
    const struck = Math.floor((this.spent * this.speed) / 1000);
    const forward = this.endOf(line) === line.length;
    const column = forward ? firstColumn(line) + struck : line.length - struck;
    return {
      sheet,
      column,
      motion: 'striking',
      paperAt: sheet.printed,
      partLine: forward ? line.slice(0, column) : ' '.repeat(column) + line.slice(column),
    };
  }

  load(printout: Printout): void {
    this.update(() => (this.waiting = this.waiting.concat(sheetsOf(printout))));
  }

  setSpeed(speed: number): void {
    this.update(() => {
      const line = this.active?.lines[this.active.printed];
      // The line in hand goes on from the same character.
      if (line !== undefined && Number.isFinite(this.speed))
        this.spent = (Math.min(this.spent, strikeTime(line, this.speed)) * this.speed) / speed;
      this.speed = speed;
    });
  }

  /** Starting also clears a jam. The rest of the jammed sheet is lost. */
  setStopped(stopped: boolean): void {
    this.update(() => {
      if (this.state === 'jammed' && stopped) return;
      if (this.state === 'jammed') this.nextSheet();
      this.state = stopped ? 'stopped' : 'ready';
    });
  }

  /** Now, if it is printing; or else half way down a sheet to come, after `sheetsFirst` whole ones. */
  jam(sheetsFirst = 0): void {
    this.update(() => {
      if (this.active && sheetsFirst === 0) this.jamNow(this.active);
      else this.jamAfter = sheetsFirst;
    });
  }

  cancel(): void {
    this.update(() => {
      this.waiting = [];
      this.nextSheet();
      this.state = 'ready';
    });
  }

  /** It goes no further than a jam. */
  finishNow(): void {
    this.update(() => {
      if (this.state === 'stopped') this.state = 'ready';
      this.run(Infinity);
    });
  }

  /** Brings the paper up to the present time. */
  advance(): void {
    this.update(() => undefined);
  }

  private update(change: () => unknown): void {
    const wasBusy = this.isBusy;
    const now = this.time();
    this.run(now - this.lastTime);
    this.lastTime = now;
    change();
    this.run(0);
    this.changed.send();
    if (wasBusy !== this.isBusy && wasBusy) this.finished.send();
  }

  private run(milliseconds: number): void {
    let left = Number.isFinite(this.speed) ? milliseconds : Infinity;
    let fed = 0;
    while (this.state === 'ready') {
      if (!this.active) {
        this.active = this.waiting[fed++];
        if (!this.active) break;
        this.sheets.push(this.active);
      }
      const sheet = this.active;
      if (this.jamAfter === 0 && sheet.printed >= sheet.lines.length >> 1) {
        this.jamNow(sheet);
        break;
      }
      const line = sheet.lines[sheet.printed];
      const needed =
        (line === undefined ? skipTime(sheet.printout.form, sheet.lines) : strikeTime(line, this.speed) + LINE_FEED) -
        this.spent;
      if (needed > left) {
        this.spent += left;
        break;
      }
      left -= needed;
      this.spent = 0;
      if (line !== undefined) [this.column, sheet.printed] = [this.endOf(line), sheet.printed + 1];
      else this.nextSheet();
    }
    if (fed > 0) this.waiting = this.waiting.slice(fed);
    if (this.sheets.length > MOST_SHEETS_HANGING) this.sheets = this.sheets.slice(-MOST_SHEETS_HANGING);
  }

  /** The head starts at the nearer end of a line, so it stops at the other. */
  private endOf(line: string): number {
    if (line === '') return this.column;
    return Math.abs(this.column - firstColumn(line)) <= Math.abs(this.column - line.length)
      ? line.length
      : firstColumn(line);
  }

  private jamNow(sheet: Sheet): void {
    sheet.jammed = true;
    this.jamAfter = undefined;
    this.state = 'jammed';
  }

  private nextSheet(): void {
    if (this.active && this.jamAfter) this.jamAfter--;
    this.active = undefined;
    this.spent = 0;
  }
}
