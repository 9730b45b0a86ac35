// The clock of the user's own machine, across visits.
import { dateOf, timeOf, type Moment } from '../../common/dates.ts';
import { Clock } from '../../machine/clock.ts';
import { changeSettings, settings } from './settings.ts';

/**
 * Once the operator has set it, it runs on between visits, as a real one would. On a sample's date it stands still while
 * the page is closed, so that whoever comes back after a month is still in the sample's quarter.
 */
export class LastingClock extends Clock {
  constructor(firstTime: Moment) {
    super(() => Date.now(), settings.clock ?? { at: settings.sampleTime ?? firstTime, held: false });
    this.wasSet.listen((clock) => changeSettings({ clock, sampleTime: undefined }));
  }

  /** Only the date changes, so that the day's printouts stay in the order of their times. */
  setToSample(sampleTime: Moment): void {
    const at = `${dateOf(sampleTime)}T${timeOf(this.now())}`;
    this.set(at, false);
    changeSettings({ clock: undefined, sampleTime: at });
  }

  /** For the next visit to go on from. */
  noteTime(): void {
    if (!settings.clock) changeSettings({ sampleTime: this.now() });
  }
}
