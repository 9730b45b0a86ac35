import type { Moment } from '../../common/dates.ts';
import type { ClockSetting } from '../../machine/clock.ts';

interface Settings {
  glow: boolean;
  sound: boolean;
  /** Characters a second, as text, since JSON has no Infinity. */
  speed: string;
  /** Whether the keyboard is on the screen, once the user has said. */
  keyboard?: boolean;
  invited: boolean;
  /** The sample's time cards are off the desk. */
  cardsPutAway?: boolean;
  /** Only once the operator has set it. */
  clock?: ClockSetting;
  /** Otherwise, the time that it last showed. */
  sampleTime?: Moment;
}

const KEY = 'datamaster-settings';

function stored(): Partial<Settings> {
  try {
    return JSON.parse(localStorage.getItem(KEY) ?? '{}') as Partial<Settings>;
  } catch {
    return {};
  }
}

export const settings: Readonly<Settings> = { glow: true, sound: true, speed: '80', invited: false, ...stored() };

export function changeSettings(changes: Partial<Settings>): void {
  Object.assign(settings, changes);
  try {
    localStorage.setItem(KEY, JSON.stringify({ ...stored(), ...changes }));
  } catch {
    // They then last for this visit only.
  }
}
