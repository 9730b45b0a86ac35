// The user's own machine, with the diskettes that this browser keeps.
import { runSystem } from '../apps/system/system.ts';
import { Refusal, messageLine } from '../common/refusal.ts';
import { DisketteBox } from '../diskette/box.ts';
import { memoryStore } from '../diskette/store.ts';
import { PROGRAMS } from '../jobs/programs.ts';
import { FIRST_SAMPLE, stockBox } from '../jobs/samples.ts';
import { randomBytes } from '../jobs/random-bytes.ts';
import { Machine, type Host, type PrinterPort } from '../machine/machine.ts';
import type { Printout } from '../printer5322/printout.ts';
import { attempt, dismiss, dismissButton, notice } from './dialog.ts';
import { button, wait } from './dom.ts';
import { isMissingPart } from './missing-part.ts';
import { beep } from './sound.ts';
import { desk, newCarriage, type Station } from './station.ts';
import { openDisketteStore } from './storage/diskette-store.ts';
import { LastingClock } from './storage/lasting-clock.ts';
import { Outbox } from './storage/outbox.ts';
import { Tray } from './storage/tray.ts';
import { takeWriterLock } from './storage/writer-lock.ts';
import { download } from './user-files.ts';

class OwnStation implements Station {
  machine: Machine | undefined;
  readonly clock = new LastingClock(FIRST_SAMPLE.clock);
  readonly carriage = newCarriage();
  readonly tray = Tray.lasting();

  constructor(
    readonly box: DisketteBox,
    private readonly outbox: Outbox,
    readonly keeping: Station['keeping'],
  ) {
    for (const changed of [box.changed, this.tray.changed]) changed.listen(() => this.clock.noteTime());
  }

  setPower(on: boolean): void {
    this.machine?.powerOff();
    this.machine = on ? new Machine(this.host()) : undefined;
    this.machine?.holdChanged.listen((held) => this.carriage.setStopped(held));
    if (this.machine) void runSystem(this.machine, PROGRAMS);
    if (desk.station === this) desk.show(this);
  }

  /** Prints what the last visit had recorded on a diskette when it ended, and gives that. */
  async printOwed(): Promise<readonly Printout[]> {
    const owed = this.outbox.stillOwed(await this.tray.lastReceipt());
    for (const printout of owed) await this.print(printout, false);
    return owed;
  }

  /** What the operator has seen on the paper must be in the tray after a reload. */
  private async print(printout: Printout, isMore: boolean): Promise<void> {
    await this.outbox.deliver(printout, (receipt) => this.tray.add(printout, this.clock.now(), isMore, receipt));
    this.carriage.load(printout);
  }

  private host(): Host {
    const { box, clock, carriage } = this;
    const printer: PrinterPort = {
      print: (printout, isMore) => this.print(printout, isMore),
      get isBusy() {
        return carriage.isBusy;
      },
      finished: carriage.finished,
      setStopped: (stopped) => carriage.setStopped(stopped),
      cancel: () => carriage.cancel(),
    };
    const pause = (milliseconds: number): Promise<boolean> =>
      document.hidden ? Promise.resolve(true) : wait(milliseconds).then(() => true);
    return {
      box,
      clock,
      printer,
      beep,
      pause,
      randomBytes,
      save: (name, bytes) => download({ name, bytes }),
      fault: (error) => console.error(error),
    };
  }
}

const exportButton = (box: DisketteBox): HTMLElement =>
  button('Export all diskettes', () => attempt(async () => (await import('./box/transfer.ts')).exportBox(box)));

async function stocked(box: DisketteBox): Promise<DisketteBox> {
  if (box.contents.nextKey === 1) await box.change(...(await stockBox()));
  return box;
}

async function openStation(): Promise<OwnStation> {
  let opened: DisketteBox | undefined;
  try {
    const outbox = new Outbox(await openDisketteStore());
    opened = await DisketteBox.open(outbox);
    return new OwnStation(await stocked(opened), outbox, 'stored');
  } catch (error) {
    // Diskettes from a later release are refused, and not hidden behind a fresh box.
    if ((error instanceof Refusal && !opened) || isMissingPart(error)) throw error;
    const outbox = new Outbox(memoryStore());
    const box = await stocked(await DisketteBox.open(outbox));
    notice(
      'storage',
      'This browser will not store anything here, perhaps because it is in private mode. Export your diskettes before you leave.',
      exportButton(box),
      dismissButton('storage'),
    );
    return new OwnStation(box, outbox, 'not stored');
  }
}

function watchWrites({ box, tray }: OwnStation): void {
  box.writeFailed.listen((reason) => notice('write', messageLine(reason), exportButton(box), dismissButton('write')));
  box.changed.listen(() => dismiss('write'));
  tray.failed.listen((cause) =>
    notice('tray', `The last printout will not be in the tray after a reload: ${cause}. Save it from Printouts.`),
  );
  // Asked for when there is first something to lose, since some browsers put the question to the user.
  void box.changed.next().then(() => ('storage' in navigator ? navigator.storage.persist() : false));
}

function tellOfOwed(owed: readonly Printout[]): void {
  if (owed.length === 0) return;
  const numbers = owed.flatMap(({ serials = [] }) => serials);
  const range =
    numbers.length > 1 ? `numbers ${numbers[0] ?? ''} to ${numbers.at(-1) ?? ''}` : `number ${numbers[0] ?? ''}`;
  const what = owed.map(({ title }) => title).join(' and ') + (numbers.length > 0 ? `, ${range}` : '');
  const next = numbers.length > 0 ? ' Do not void them. If more checks are waiting, print those as usual.' : '';
  notice(
    'owed',
    `The page closed after the diskette was written and before this reached the tray: ${what}. It has been sent to the printer now, and is in Printouts.${next}`,
  );
}

let own: OwnStation | undefined;

// A phone may end a hidden page with no word.
for (const event of ['pagehide', 'visibilitychange']) addEventListener(event, () => own?.clock.noteTime());

function offerTakeOver(text: string): void {
  notice(
    'tab',
    text,
    button('Use them here', () => attempt(() => showOwnStation(true))),
  );
}

function giveUp(): void {
  own?.clock.noteTime();
  own?.setPower(false);
  if (desk.station === own) desk.show(undefined);
  own = undefined;
  offerTakeOver('Another tab has taken over your diskettes. Everything that was saved here is there.');
}

export async function showOwnStation(takeOver = false): Promise<void> {
  dismiss('tab');
  if (!own) {
    if (!(await takeWriterLock(takeOver, giveUp))) {
      desk.show(undefined);
      return offerTakeOver('Your diskettes are in use in another tab. Only one tab can write to them at a time.');
    }
    const station = await openStation();
    watchWrites(station);
    tellOfOwed(await station.printOwed());
    own = station;
    own.setPower(true);
  }
  desk.show(own);
}
