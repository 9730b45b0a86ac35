// The records that a field can name. A form offers them on Cmd 7, and checks the field when the cursor leaves it.
import type { Texts } from './field-editor.ts';

export interface PickRow {
  /** What goes into the field. */
  readonly key: string;
  readonly line: string;
}

export interface PickList {
  /** In the plural, and short enough for the foot of the screen: "List employees". */
  readonly noun: string;
  readonly heading: readonly string[];
  /** `texts` is what has been keyed on the form so far. */
  rows(texts: Texts): readonly PickRow[];
  /** Refuses what names no record. */
  readonly check?: (keyed: string) => unknown;
  /** Runs the screens that add a record, and comes back. */
  readonly add?: () => Promise<unknown>;
}

/** The rows that hold the text. One whose key it is comes first, so that a number and Enter always give that number. */
export function rowsFitting(rows: readonly PickRow[], text: string): PickRow[] {
  const wanted = text.trim().toUpperCase();
  const fitting = rows.filter(({ line }) => line.toUpperCase().includes(wanted));
  return [...fitting.filter(({ key }) => key === wanted), ...fitting.filter(({ key }) => key !== wanted)];
}
