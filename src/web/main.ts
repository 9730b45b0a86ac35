import { listenForClicks } from './console/clicks.ts';
import { mountFrontPanel } from './console/front-panel.ts';
import { mountKeyboard } from './console/keyboard-view.ts';
import { mountScreen } from './console/screen.ts';
import { focusConsole, listenForTyping } from './console/typing.ts';
import { attempt } from './dialog.ts';
import { byId } from './dom.ts';
import { listenForDrops } from './drop.ts';
import { mountLayout } from './layout/view.ts';
import { readLink } from './links.ts';
import { showOwnStation } from './own-station.ts';
import { mountPrinterPanel } from './paper/printer-panel.ts';
import { mountPrinterView } from './paper/printer-view.ts';
import { watchForMissingParts, watchForReleases } from './releases.ts';
import { listenForFirstGesture } from './sound.ts';
import { desk, type Station } from './station.ts';
import { changeSettings, settings } from './storage/settings.ts';

const lessons = (): Promise<typeof import('./lessons/lessons-dialog.ts')> => import('./lessons/lessons-dialog.ts');

// Each is loaded when it is first wanted.
const OPENERS: Readonly<Record<string, (station: Station | undefined) => Promise<unknown>>> = {
  box: async (station) => station && (await import('./box/box-dialog.ts')).openBox(station),
  tray: async (station) => station && (await import('./paper/tray-dialog.ts')).openTray(station),
  bench: async (station) => station && (await import('./audit/bench-dialog.ts')).openBench(station),
  lessons: async () => (await lessons()).openLessons(),
  help: async () => (await import('./help.ts')).openHelp(),
};
const open = (name: string): Promise<void> => attempt(() => OPENERS[name]?.(desk.station));

function mountShelf(): void {
  for (const opener of document.querySelectorAll<HTMLElement>('[data-opens]')) {
    opener.addEventListener('click', ({ detail }) => {
      // A dialog gives the focus back to where it was, and after a click that should be the console.
      if (detail > 0) focusConsole();
      void open(opener.dataset.opens ?? '');
    });
  }
  const invitation = byId('invitation');
  invitation.addEventListener('click', () => {
    changeSettings({ invited: true });
    void attempt(async () => (await lessons()).playFirstLesson());
  });
  desk.follow((station) => {
    invitation.hidden = station?.keeping === 'scratch';
    invitation.classList.toggle('taken', settings.invited);
    return [];
  });
}

async function followLink(): Promise<void> {
  const link = readLink();
  document.body.classList.toggle('embedded', link.embed);
  const isScratch =
    link.embed || (link.lesson ?? link.exercise ?? link.script ?? link.sample ?? link.recording) !== undefined;
  if (isScratch) await attempt(async () => (await lessons()).openLink(link));
  if (desk.station) return;
  // A link that cannot be followed leaves its complaint over a machine that works.
  await attempt(async () => (link.embed ? (await lessons()).openLink({ embed: true }) : showOwnStation()));
  if (!link.embed) focusConsole();
}

mountLayout();
watchForMissingParts();
mountShelf();
mountKeyboard();
mountFrontPanel(() => (focusConsole(), open('box')));
mountPrinterView();
mountPrinterPanel();
listenForFirstGesture();
listenForDrops();
addEventListener('hashchange', () => void followLink());

// Not awaited at the top level: the chunks that it imports wait for this one to finish.
void mountScreen().then(async () => {
  listenForTyping();
  listenForClicks();
  await followLink();
  // These wait until the first screen is up: the service worker fetches the whole site.
  await desk.station?.machine?.idle();
  if (!readLink().embed && !settings.cardsPutAway)
    void attempt(async () => (await import('./lessons/paperwork/sample-cards.ts')).offerSampleCards());
  if (import.meta.env.MODE === 'site') await watchForReleases();
});
