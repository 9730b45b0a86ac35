// Offers a reload when the site has a newer release than this page, or a part of the page cannot be had.
import { dismissButton, notice } from './dialog.ts';
import { PART_MISSING, onMissingPart, reloadButton } from './missing-part.ts';

const BETWEEN_LOOKS = 30 * 60_000;
const NEW_RELEASE =
  'A new release is ready. Reloading keeps your diskettes and printouts, but not a screen that is half keyed, or scratch diskettes.';

const offerReload = (text: string): void => notice('reload', text, reloadButton(), dismissButton('reload'));

export const watchForMissingParts = (): void => onMissingPart(() => offerReload(PART_MISSING));

/** Its name changes with every part of the page. */
const entryScript = (page: Document): string | null | undefined =>
  page.querySelector('script[type="module"][src]')?.getAttribute('src');

let offered = entryScript(document);

/** With a service worker, the answer is the page that a reload would get. */
async function compareWithSite(): Promise<void> {
  const response = await fetch(location.pathname, { cache: 'no-cache' });
  const script = entryScript(new DOMParser().parseFromString(await response.text(), 'text/html'));
  if (!response.ok || !script || script === offered) return;
  offered = script;
  offerReload(NEW_RELEASE);
}

/** Only for the site. The single file needs no worker to run offline, and has nowhere to look. */
export async function watchForReleases(): Promise<void> {
  // Being offline is no news.
  const quietly = (work: Promise<unknown>): void => void work.catch(() => undefined);
  // There is none on plain http, and a browser may refuse one.
  const workers = 'serviceWorker' in navigator ? navigator.serviceWorker : undefined;
  workers?.addEventListener('controllerchange', () => quietly(compareWithSite()));
  const registration = await workers?.register('./sw.js').catch(() => undefined);
  const look = (): void => {
    if (!document.hidden && navigator.onLine) quietly(registration ? registration.update() : compareWithSite());
  };
  document.addEventListener('visibilitychange', look);
  addEventListener('online', look);
  setInterval(look, BETWEEN_LOOKS);
  // A new worker may have taken over while this page was starting.
  if (workers?.controller) quietly(compareWithSite());
}
