import { dateOf, millisecondsOf, momentAt, type CalendarDate, type Moment } from '../common/dates.ts';
import { Signal } from '../common/signal.ts';

/** All that is needed to set the clock the same way after a reload. */
export interface ClockSetting {
  readonly at: Moment;
  readonly held: boolean;
  /** What the host's clock read when it was set. */
  readonly hostTime: number;
}

export class Clock {
  readonly wasSet = new Signal<ClockSetting>();
  private setting: ClockSetting;

  /** `hostTime` gives milliseconds on any steady scale. */
  constructor(
    private readonly hostTime: () => number,
    start: Omit<ClockSetting, 'hostTime'> & Partial<ClockSetting>,
  ) {
    this.setting = { hostTime: hostTime(), ...start };
  }

  static heldAt(at: Moment): Clock {
    return new Clock(() => 0, { at, held: true });
  }

  get held(): boolean {
    return this.setting.held;
  }

  now(): Moment {
    const { at, held, hostTime } = this.setting;
    return held ? at : momentAt(millisecondsOf(at) + Math.max(0, this.hostTime() - hostTime));
  }

  today(): CalendarDate {
    return dateOf(this.now());
  }

  set(at: Moment, held: boolean): void {
    this.setting = { at, held, hostTime: this.hostTime() };
    this.wasSet.send(this.setting);
  }
}
