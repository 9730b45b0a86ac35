import { messageLine, type Message } from '../../common/refusal.ts';
import { wrap } from '../../common/text.ts';
import { printable } from '../../diskette/ebcdic.ts';
import { COLUMNS, STATUS_ROW } from '../../machine/display.ts';
import type { Machine } from '../../machine/machine.ts';
import { FieldEditor } from '../../screens/field-editor.ts';

const INPUT_ROW = STATUS_ROW - 1;
const WIDTH = COLUMNS - 2;
const LINES_KEPT = 500;
/** Outside an application, Cmd with a digit keys the word on the front of that key. */
const COMMAND_WORDS: Partial<Record<string, string>> = {
  Cmd1: 'LOAD ',
  Cmd2: 'LINK ',
  Cmd3: 'RUN ',
  Cmd5: 'LIST ',
  Cmd6: 'SAVE ',
  Cmd9: 'DIR ',
};

/** The scrolling screen outside any program. */
export class Console {
  private lines: string[] = [];
  private unheard: string[] = [];
  private error: string | undefined;

  constructor(private readonly machine: Machine) {}

  write(...lines: string[]): void {
    const wrapped = lines.flatMap((line) => (line.length > WIDTH ? wrap(printable(line), WIDTH) : [printable(line)]));
    this.lines = [...this.lines, ...wrapped].slice(-LINES_KEPT);
    this.unheard.push(...wrapped);
  }

  complain(message: Message): void {
    this.write(messageLine(message));
    this.error = message.number;
    this.machine.host.beep();
    this.machine.keyboard.cancelPaste();
  }

  /** The scroll keys look back over what has gone off the top. */
  async readLine(): Promise<string> {
    const { machine } = this;
    const slot = {
      name: 'line',
      label: 'The line',
      row: INPUT_ROW,
      column: 1,
      width: WIDTH,
      hint: '',
      numeric: false,
      secret: false,
    };
    const editor = new FieldEditor([slot], { line: '' });
    const message = this.unheard.join('. ');
    let back = 0;
    for (;;) {
      const { line = '' } = editor.texts;
      machine.display.clear();
      const end = this.lines.length - back;
      const shown = [...this.lines.slice(Math.max(0, end - INPUT_ROW), end), line];
      shown.forEach((text, index) => machine.display.write(STATUS_ROW - shown.length + index, 1, text));
      const narration = { title: 'Ready for a command', field: `Command: ${line}`, message };
      machine.display.show({ cursor: { row: INPUT_ROW, column: 1 + editor.offset }, narration });
      machine.setStatus({ mode: 'READY INPUT', error: this.error, program: undefined });

      const key = await machine.nextKey(true);
      this.error = undefined;
      if (key === 'Enter') {
        this.write(line);
        this.unheard = [];
        return line;
      }
      if (key === 'ScrollUp') back = Math.min(back + INPUT_ROW, Math.max(0, this.lines.length - INPUT_ROW));
      else if (key === 'ScrollDown') back = Math.max(0, back - INPUT_ROW);
      else if (key !== 'ErrorReset' && Array.from(COMMAND_WORDS[key] ?? [key]).some((each) => editor.edit(each)))
        machine.host.beep();
    }
  }
}
