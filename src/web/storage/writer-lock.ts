const LOCK = 'datamaster-diskettes';
/** A page that is being reloaded lets go of the lock a moment after its successor asks. */
const PATIENCE = 400;

/** Tells whether this tab now holds the lock. `onLost` is called if another tab takes it. */
export function takeWriterLock(steal: boolean, onLost: () => void): Promise<boolean> {
  // Web Locks need a secure context. Without them the store's own check of its writer still holds.
  if (!('locks' in navigator)) return Promise.resolve(true);
  return new Promise((resolve) => {
    let held = false;
    const keepForever = (): Promise<never> => {
      resolve((held = true));
      return new Promise(() => undefined);
    };
    navigator.locks
      .request(LOCK, steal ? { steal } : { signal: AbortSignal.timeout(PATIENCE) }, keepForever)
      .catch((error: unknown) => {
        if (held) onLost();
        else resolve((error as Error).name === 'SecurityError');
      });
  });
}
