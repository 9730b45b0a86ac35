// The page loads its parts when they are wanted. One can fail to come, as when a new release has replaced it.
import { button } from './dom.ts';

export const PART_MISSING =
  'A part of the page could not be loaded. The site may have a new release, or be out of reach. Reload to try again.';

const failures = new WeakSet();

/** A browser never tries a failed module again, so only a reload mends it. */
export function onMissingPart(listener: () => void): void {
  addEventListener('vite:preloadError', ({ payload }) => {
    failures.add(payload);
    listener();
  });
}

export const isMissingPart = (error: unknown): boolean => error instanceof Error && failures.has(error);

export const reloadButton = (): HTMLElement => button('Reload', () => location.reload());
