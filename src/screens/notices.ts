// What operations have said in passing. A notice stays in sight until it has been read, and never waits for a key.
import { messageLine, type Message } from '../common/refusal.ts';
import { wrap } from '../common/text.ts';
import { BODY_WIDTH, bright, type Line } from './frame.ts';
import * as messages from './messages.ts';

const INDENT = '  ';

const linesOf = (notices: readonly Message[]): string[] =>
  notices.flatMap((notice) =>
    wrap(messageLine(notice), BODY_WIDTH - INDENT.length).map((line, index) => (index > 0 ? INDENT + line : line)),
  );

const section = (heading: string, notices: readonly Message[]): Line[] =>
  notices.length > 0 ? [bright(heading), ...linesOf(notices), ''] : [];

export class Notices {
  private standing: readonly Message[] = [];
  private standingIsRead = true;
  /** Both by their lines, so that one given twice is listed once. */
  private readonly unread = new Map<string, Message>();
  private readonly earlier = new Map<string, Message>();
  private allAreInSight = false;

  /** `show` puts the list on the screen until the operator has done with it. */
  constructor(private readonly show: (lines: readonly Line[]) => Promise<void>) {}

  add(notice: Message): void {
    this.earlier.delete(messageLine(notice));
    this.unread.set(messageLine(notice), notice);
    this.allAreInSight = false;
  }

  /** What is true of the files as they stand. It takes the place of what was, so a thing that is mended goes away. */
  stand(notices: readonly Message[]): void {
    if (notices.map(messageLine).join() !== this.standing.map(messageLine).join()) this.standingIsRead = false;
    this.standing = notices;
  }

  /** What the foot of the screen calls Cmd 0, if there is anything to list. */
  get label(): string | undefined {
    const count = this.standing.length + this.unread.size;
    if (count > 0) return `Notices (${count})`;
    return this.earlier.size > 0 ? 'Notices' : undefined;
  }

  /** For a screen with so many rows to spare: the unread notices if they fit whole, or else their count. */
  banner(rows: number): string[] {
    const waiting = [...(this.standingIsRead ? [] : this.standing), ...this.unread.values()];
    const whole = waiting.length <= rows ? linesOf(waiting) : undefined;
    this.allAreInSight = whole !== undefined && whole.length <= rows;
    if (whole && this.allAreInSight) return whole;
    return rows > 0 ? [messageLine(messages.noticesWaiting(waiting.length))] : [];
  }

  /** The operator has answered the screen, and so has had the chance to read its banner. */
  screenWasSent(): void {
    if (this.allAreInSight) this.markRead();
  }

  async list(): Promise<void> {
    const lines = [
      ...section('Needs attention', this.standing),
      ...section('New', [...this.unread.values()]),
      ...section('Earlier, the latest first', [...this.earlier.values()].reverse()),
    ];
    this.markRead();
    await this.show(lines.slice(0, -1));
  }

  private markRead(): void {
    for (const [line, notice] of this.unread) this.earlier.set(line, notice);
    this.unread.clear();
    this.standingIsRead = true;
  }
}
