// What a row of a pay sheet says in the columns that are left out, where that bears on its pay.
import { tidied } from '../grid/grid.ts';
import { isOtherPay, isUnpaid } from '../words.ts';
import { mentionsMoney } from './contents.ts';
import type { PlacedHeading } from './heading-row.ts';

/** Overtime as a task, Lunch as a job, Rejected as a status, or "plus $50" as a note. */
export interface Aside {
  readonly column: PlacedHeading;
  readonly word: string;
}

const WORD = /^[a-z][a-z /&.-]{1,23}$/i;
const MOST_REMEMBERED = 10_000;

export class AsideFinder {
  private readonly columns: readonly PlacedHeading[];
  /** Columns such as Discarded, whose heading is the word and whose cells say yes or no. */
  private readonly flags: readonly PlacedHeading[];
  private readonly bears = new Map<string, boolean>();

  constructor(columns: readonly PlacedHeading[]) {
    this.columns = columns.filter(
      ({ slot, meaning = '', mapped, text }) =>
        mapped === undefined &&
        (slot === undefined || ['description', 'job', 'shift'].includes(meaning)) &&
        // These tell of the row's break or its bill, and not of its hours.
        !/break|lunch|meal|invoic|bill|payment/i.test(text),
    );
    this.flags = this.columns.filter(({ text }) => isUnpaid(text));
  }

  in(cells: readonly string[]): Aside[] | undefined {
    let asides: Aside[] | undefined;
    for (const column of this.columns) {
      const cell = cells[column.index];
      if (cell && this.bearsOnPay(cell.trim())) (asides ??= []).push({ column, word: tidied(cell) });
    }
    for (const column of this.flags)
      if (/^(true|yes|y|x)$/i.test(tidied(cells[column.index]))) (asides ??= []).push({ column, word: column.text });
    return asides;
  }

  private bearsOnPay(cell: string): boolean {
    if (!WORD.test(cell)) return cell.includes('$') && mentionsMoney(cell);
    const bears = this.bears.get(cell) ?? (isOtherPay(cell) || isUnpaid(cell));
    if (this.bears.size < MOST_REMEMBERED) this.bears.set(cell, bears);
    return bears;
  }
}
