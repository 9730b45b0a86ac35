// One tab at a time has the diskettes.
import { wait } from '../dom.ts';

const LOCK = 'datamaster-diskettes';
/** A page that is being reloaded lets go of the lock a moment after its successor asks. */
const [TRIES, BETWEEN_TRIES] = [6, 100];

function request(options: LockOptions, onLost: () => void): Promise<boolean> {
  return new Promise((resolve) => {
    let held = false;
    const keepForever = (lock: Lock | null): Promise<never> | undefined => {
      resolve((held = lock !== null));
      return held ? new Promise(() => undefined) : undefined;
    };
    navigator.locks.request(LOCK, options, keepForever).catch((error: unknown) => {
      if (held) onLost();
      else resolve((error as Error).name === 'SecurityError');
    });
  });
}

/** Tells whether this tab now holds the lock. `onLost` is called if another tab takes it. */
export async function takeWriterLock(steal: boolean, onLost: () => void): Promise<boolean> {
  // Web Locks need a secure context, which a classroom's plain http is not.
  if (!('locks' in navigator)) return (await import('./tab-agreement.ts')).agreeOnWriter(steal, onLost);
  // It asks without a time limit, so that a slow computer is never taken for another tab.
  for (let tried = 0; tried < TRIES; tried++) {
    if (await request(steal ? { steal } : { ifAvailable: true }, onLost)) return true;
    await wait(BETWEEN_TRIES);
  }
  return false;
}
