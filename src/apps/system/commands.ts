// What READY INPUT does besides RUN.
import { dateOf, keyedDate, timeOf } from '../../common/dates.ts';
import { messageLine, refuse } from '../../common/refusal.ts';
import { DRIVES } from '../../diskette/box-format.ts';
import { directoryLines, directoryOf, fileNamed, viewLines } from '../../diskette/directory.ts';
import type { Machine } from '../../machine/machine.ts';
import { read } from '../../records/read.ts';
import { date, time, whole } from '../../records/values.ts';
import { Dialogue } from '../../screens/dialogue.ts';
import type { Console } from './console.ts';
import * as messages from './messages.ts';
import { UTILITIES, inDrive, type Utility } from './utilities.ts';

const HELP = [
  'RUN [program]        Runs a program from a diskette in a drive',
  'DIR [drive]          Lists the files on each diskette, or on one',
  'TYPE drive file      Shows a file as text',
  'DUMP drive file      Shows a file in hexadecimal',
  'DATE [MM/DD/YY]      Shows or sets the date',
  'TIME [HH:MM:SS]      Shows or sets the time',
  'PREPARE              Prepares a diskette, with a new volume ID and no files',
  'COPY                 Copies one diskette over another',
  'BACKUP               Puts a dated copy of a diskette in the box',
];
const BASIC =
  /^(\d|\?|(PRINT|LET|LIST|LOAD|SAVE|NEW|GOTO|GOSUB|FOR|NEXT|IF|DIM|INPUT|REM|END|STOP|CLEAR|AUTO|PROC|LINK|OPEN|DEF)\b|[A-Z]\w*\$? *=)/i;
const LINES_VIEWED = 400;
const driveNumber = whole('The drive', 1, DRIVES.length);

export class Commands {
  constructor(
    private readonly machine: Machine,
    private readonly console: Console,
  ) {}

  async carryOut(line: string): Promise<void> {
    const { box, clock } = this.machine.host;
    const [first = '', argument = '', ...rest] = line.split(/ +/);
    const word = first.toUpperCase();
    const now = clock.now();
    const utility = Object.hasOwn(UTILITIES, word) ? UTILITIES[word] : undefined;
    if (utility) return this.runUtility(word, utility);
    switch (word) {
      case 'HELP':
        return this.console.write(...HELP);
      case 'DIR': {
        const drives =
          argument === '' ? DRIVES.filter((drive) => drive < 3 || box.inDrive(drive)) : [read(driveNumber, argument)];
        for (const drive of drives) this.listDrive(drive, argument === '');
        return;
      }
      case 'TYPE':
      case 'DUMP': {
        const file = fileNamed(directoryOf(inDrive(box, read(driveNumber, argument)).contents), rest.join(' '));
        return this.console.write(...viewLines(file, word === 'TYPE' ? 'text' : 'hex', LINES_VIEWED));
      }
      case 'DATE':
        if (argument !== '')
          clock.set(`${read(date('The date'), argument, { spelling: 'keyed' })}T${timeOf(now)}`, clock.held);
        return this.console.write(keyedDate(clock.today()));
      case 'TIME':
        if (argument !== '') clock.set(`${dateOf(now)}T${read(time('The time'), argument)}`, clock.held);
        return this.console.write(timeOf(clock.now()));
      default:
        refuse(BASIC.test(line) ? messages.noBasic() : messages.unknownCommand(word));
    }
  }

  private listDrive(drive: number, mayBeEmpty: boolean): void {
    const { box } = this.machine.host;
    if (mayBeEmpty && !DRIVES.some((each) => each === drive && box.inDrive(each)))
      return this.console.write(`Drive ${drive} is empty`, '');
    const diskette = inDrive(box, drive);
    this.console.write(`Drive ${drive}: ${diskette.name}`, ...directoryLines(directoryOf(diskette.contents)), '');
  }

  private async runUtility(name: string, utility: Utility): Promise<void> {
    const dialogue = new Dialogue(this.machine, 'Utilities');
    this.machine.setStatus({ mode: 'RUN', error: undefined, program: name });
    await dialogue.runJob(async () => this.console.write(messageLine(await utility(dialogue))));
  }
}
