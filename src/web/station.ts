// A machine with its diskettes and its printer. The desk shows one at a time: the user's own, or a scratch one.
import { Signal } from '../common/signal.ts';
import type { DisketteBox } from '../diskette/box.ts';
import type { Session } from '../jobs/session.ts';
import type { Clock } from '../machine/clock.ts';
import type { Key } from '../machine/keyboard.ts';
import type { Machine } from '../machine/machine.ts';
import { Carriage } from '../printer5322/carriage.ts';
import { beep } from './sound.ts';
import { settings } from './storage/settings.ts';
import { Tray } from './storage/tray.ts';
import { download } from './user-files.ts';

export interface Station {
  /** Absent while the power is off. */
  readonly machine?: Machine;
  readonly box: DisketteBox;
  readonly clock: Clock;
  readonly carriage: Carriage;
  readonly tray: Tray;
  /** Whether its diskettes outlast the page. */
  readonly keeping: 'stored' | 'scratch' | 'not stored';
  /** A script can only say which diskette goes in which drive. */
  readonly isScripted?: boolean;
  /** Takes the keys in place of the machine, as a lesson does. */
  takeKey?: (key: Key) => void;
  setPower?(on: boolean): void;
}

/** How often the paper is brought up to time when nothing is drawing it. */
const UNSEEN_TICK = 250;

export function newCarriage(): Carriage {
  const carriage = new Carriage(() => performance.now());
  carriage.setSpeed(Number(settings.speed));
  let ticking = false;
  carriage.changed.listen(() => {
    if (ticking || !carriage.isBusy || carriage.state !== 'ready') return;
    ticking = true;
    setTimeout(() => {
      ticking = false;
      carriage.advance();
    }, UNSEEN_TICK);
  });
  return carriage;
}

/** The session never waits for the paper, so what it prints cannot depend on timing. */
export function scratchStation(session: Session, isScripted: boolean): Station & { isQuiet: boolean } {
  const { machine, box, clock } = session;
  const station = {
    machine,
    box,
    clock,
    carriage: newCarriage(),
    tray: new Tray(),
    keeping: 'scratch',
    isScripted,
    isQuiet: false as boolean,
  } as const;
  session.printer.received.listen(({ printout, isMore }) => {
    void station.tray.add(printout, clock.now(), isMore);
    station.carriage.load(printout);
  });
  machine.holdChanged.listen((held) => station.carriage.setStopped(held));
  session.beeped.listen(() => station.isQuiet || beep());
  // A script that someone else wrote must not start downloads.
  session.handedOver.listen((file) => 'takeKey' in station || download(file));
  return station;
}

class Desk {
  readonly changed = new Signal();
  station: Station | undefined;

  show(station: Station | undefined): void {
    this.station = station;
    this.changed.send();
  }

  /** Calls `attach` for each station that is shown. It gives the functions that undo what it did. */
  follow(attach: (station: Station | undefined) => readonly ((() => void) | undefined)[]): void {
    let stops = attach(this.station);
    this.changed.listen(() => {
      for (const stop of stops) stop?.();
      stops = attach(this.station);
    });
  }

  press(key: Key): void {
    const { station } = this;
    if (station?.takeKey) station.takeKey(key);
    else station?.machine?.press(key);
  }

  paste(text: string): void {
    if (!this.station?.takeKey) this.station?.machine?.keyboard.paste(text);
  }
}

export const desk = new Desk();
