// The screen on which a record is picked from its list.
import { JobEnd, JobRestart, type Dialogue } from './dialogue.ts';
import type { Slot, Texts } from './field-editor.ts';
import { BODY_ROW, BODY_ROWS, BODY_WIDTH, MARGIN, bright, type Line } from './frame.ts';
import * as messages from './messages.ts';
import { rowsFitting, type PickList, type PickRow } from './pick-list.ts';
import type { Choice } from './targets.ts';

const FIND: Slot = {
  name: 'find',
  label: 'Find',
  row: BODY_ROW,
  column: MARGIN + 'Find . '.length,
  width: 25,
  hint: 'Enter takes the marked one. Field Advance (Tab) moves the mark, or key a name',
  numeric: false,
  secret: false,
};
const MARK = '> ';

/** The list as the operator has narrowed it, and the row that Enter would take. */
class Picker {
  readonly texts: Texts = {};
  private place = { find: '', index: 0 };
  private readonly top: number;
  private readonly pageRows: number;

  constructor(
    private readonly list: PickList,
    private readonly all: readonly PickRow[],
  ) {
    this.top = 2 + list.heading.length;
    this.pageRows = BODY_ROWS - this.top - 1;
  }

  get marked(): PickRow | undefined {
    return this.rows[this.index];
  }

  get body(): Line[] {
    const { all, list, marked, rows, index, pageRows } = this;
    const unmarked = ' '.repeat(MARK.length);
    const lines = this.page.map((row) => (row === marked ? bright(MARK + row.line) : unmarked + row.line));
    const none = all.length === 0 ? `There are no ${list.noun} on file yet.` : 'None of them has that in it.';
    const pages = Math.ceil(rows.length / pageRows);
    const footing = `Page ${Math.floor(index / pageRows) + 1} of ${pages}: the scroll keys turn the pages`;
    return [
      `${FIND.label} .`,
      '',
      ...list.heading.map((line) => bright(unmarked + line)),
      ...Array.from({ length: pageRows }, (_, row) => lines[row] ?? (row === 0 ? unmarked + none : '')),
      pages > 1 ? footing.padStart(BODY_WIDTH - 1) : '',
    ];
  }

  get choices(): Choice[] {
    return this.page.map(({ key }, row) => ({ line: this.top + row, at: 0, width: BODY_WIDTH, answer: key }));
  }

  /** False if the key is not one that moves the mark. */
  move(key: string): boolean {
    const steps: Partial<Record<string, number>> = {
      FieldAdvance: 1,
      FieldBack: -1,
      ScrollDown: this.pageRows,
      ScrollUp: -this.pageRows,
    };
    const step = steps[key];
    if (step === undefined) return false;
    this.place = { find: this.find, index: Math.max(0, Math.min(this.rows.length - 1, this.index + step)) };
    return true;
  }

  private get find(): string {
    return this.texts[FIND.name] ?? '';
  }

  private get rows(): PickRow[] {
    return rowsFitting(this.all, this.find);
  }

  /** The mark goes back to the top whenever the list is narrowed afresh. */
  private get index(): number {
    return this.place.find === this.find ? this.place.index : 0;
  }

  private get page(): PickRow[] {
    const first = this.index - (this.index % this.pageRows);
    return this.rows.slice(first, first + this.pageRows);
  }
}

/** The key of the record that is picked, or undefined if the operator goes back without one. */
export async function pickFrom(dialogue: Dialogue, list: PickList, texts: Texts): Promise<string | undefined> {
  const commands = { ...(list.add && { Cmd2: 'Add one' }), Cmd8: 'Whole list', Cmd9: 'Back' };
  const screen = { number: '4104', title: `List of ${list.noun}`, commands };
  let picker = new Picker(list, list.rows(texts));
  for (;;) {
    try {
      const key = await dialogue.exchange({
        screen,
        slots: [FIND],
        texts: picker.texts,
        body: () => picker.body,
        get choices() {
          return picker.choices;
        },
        onKey: (pressed) => picker.move(pressed),
      });
      if (key === 'Enter' && picker.marked) return picker.marked.key;
      if (key === 'Enter') dialogue.complain(messages.nothingToPick());
      else if (list.add) {
        await dialogue.runJob(list.add);
        picker = new Picker(list, list.rows(texts));
      }
    } catch (error) {
      if (error instanceof JobEnd) return undefined;
      if (!(error instanceof JobRestart)) throw error;
      picker = new Picker(list, list.rows(texts));
    }
  }
}
