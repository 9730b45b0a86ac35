import { Signal } from '../common/signal.ts';
import { printable } from '../diskette/ebcdic.ts';
import type { Key } from './keyboard.ts';

export const ROWS = 24;
export const COLUMNS = 80;
/** Rows and columns count from 0. The last row belongs to the machine, the others to the program. */
export const STATUS_ROW = ROWS - 1;

/** These combine with `|`. */
export const NORMAL = 0;
export const HIGHLIGHT = 1;
export const BLINK = 2;
export const REVERSE = 4;
export const UNDERLINE = 8;
export const NON_DISPLAY = 16;

export interface Position {
  readonly row: number;
  readonly column: number;
}

export interface DisplayRow {
  readonly text: string;
  readonly attributes: readonly number[];
}

/** What the screen is about, for those who hear it. */
export interface Narration {
  readonly title?: string;
  readonly field?: string;
  readonly message?: string;
}

/** Part of a row that can be clicked. The machine has no mouse, so a click only stands for these keys. */
export interface Target extends Position {
  readonly width: number;
  readonly keys: readonly Key[];
}

export interface Picture {
  readonly rows: readonly DisplayRow[];
  readonly cursor?: Position;
  readonly narration: Narration;
  readonly targets: readonly Target[];
}

export const targetAt = ({ targets }: Picture, at: Position): Target | undefined =>
  targets.find(({ row, column, width }) => row === at.row && column <= at.column && at.column < column + width);

const BLANK_ROW: DisplayRow = { text: ' '.repeat(COLUMNS), attributes: Array<number>(COLUMNS).fill(NORMAL) };
const BLANK: Picture = { rows: Array<DisplayRow>(ROWS).fill(BLANK_ROW), narration: {}, targets: [] };

export class Display {
  readonly changed = new Signal();
  private shown = BLANK;

  /** It never changes once given, so it can be kept and shown again. */
  get picture(): Picture {
    return this.shown;
  }

  show(changes: Partial<Picture>): void {
    this.shown = { ...this.shown, ...changes };
    this.changed.send();
  }

  clear(): void {
    this.show({ ...BLANK, cursor: undefined });
  }

  write(row: number, column: number, text: string, attribute = NORMAL): void {
    const old = this.shown.rows[row];
    const shown = attribute & NON_DISPLAY ? ' '.repeat(text.length) : printable(text);
    const end = column + shown.length;
    if (!old || column < 0 || end > COLUMNS) throw new Error(`"${text}" does not fit at row ${row}, column ${column}`);
    const changed = {
      text: old.text.slice(0, column) + shown + old.text.slice(end),
      attributes: old.attributes.map((present, index) => (index >= column && index < end ? attribute : present)),
    };
    this.show({ rows: this.shown.rows.with(row, changed) });
  }

  lines(): string[] {
    return this.shown.rows.map((row) => row.text.trimEnd());
  }
}
