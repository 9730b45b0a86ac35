// Keeps the desk arranged for the window, the paper in the printer, and whichever part is at work.
import type { PaperForm } from '../../printer5322/printout.ts';
import { byId } from '../dom.ts';
import { desk } from '../station.ts';
import { changeSettings, settings } from '../storage/settings.ts';
import { arrangement, layoutForBoth, type PaperKind, type Part } from './arrangement.ts';

const touchScreen = matchMedia('(pointer: coarse)');
const viewButtons = byId('views').querySelectorAll('button');

let paper: PaperKind = 'none';
let atWork: Part = 'console';
let alone: Part | undefined;
let hasRealKeyboard = false;
let isWatching = false;

const hasKeyboard = (): boolean => settings.keyboard ?? (touchScreen.matches && !hasRealKeyboard && !isWatching);

function arrange(): void {
  const isProjector = Boolean(document.fullscreenElement);
  const room = { width: innerWidth, height: innerHeight, paper, hasKeyboard: hasKeyboard(), isProjector };
  const { layout, view } = arrangement(room, alone, atWork);
  const { classList, dataset } = document.body;
  Object.assign(dataset, { layout, view, paper });
  classList.toggle('projector', isProjector);
  // As classes, since :has() on the desk would be tried again for every character that is printed or keyed.
  classList.toggle('with-cards', byId('side').querySelector(':scope > :not([hidden])') !== null);
  classList.toggle('with-paperwork', !byId('paperwork').hidden);
  classList.toggle('watching', isWatching);
  classList.toggle('unfolded', room.hasKeyboard);
  byId('unfold').setAttribute('aria-pressed', String(room.hasKeyboard));
  byId('full-screen').setAttribute('aria-pressed', String(isProjector));
  for (const button of viewButtons) {
    button.setAttribute('aria-pressed', String(button.dataset.view === view));
    button.hidden = button.dataset.view === 'both' && !layoutForBoth(room);
  }
}

/** Something is happening there, so it comes into sight if it is not. */
export function turnTo(part: Part): void {
  if (part === atWork && (alone ?? part) === part) return;
  atWork = part;
  if (alone !== part) alone = undefined;
  arrange();
}

/** Makes room for the paper that is being printed or pointed at. */
export function makeRoomFor(form: PaperForm | undefined): void {
  const kind = form === undefined ? 'none' : form.preprinted ? 'form' : 'report';
  if (kind === paper) return;
  paper = kind;
  arrange();
}

/** While a lesson keys for itself, a touch screen needs no keyboard. */
export function setWatching(watching: boolean): void {
  if (watching === isWatching) return;
  isWatching = watching;
  arrange();
}

export const isPaperAlone = (): boolean => document.body.dataset.view === 'paper';

export function mountLayout(): void {
  for (const button of viewButtons) {
    button.addEventListener('click', () => {
      const { view } = button.dataset;
      alone = view === 'console' || view === 'paper' ? view : undefined;
      atWork = alone ?? atWork;
      arrange();
    });
  }
  byId('unfold').addEventListener('click', () => {
    changeSettings({ keyboard: !hasKeyboard() });
    atWork = 'console';
    arrange();
  });
  byId('full-screen').hidden = !document.fullscreenEnabled;
  byId('full-screen').addEventListener(
    'click',
    () => void (document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen()),
  );
  // The console asks for no keyboard of the device's, so a key that reaches it is a real one.
  const noteRealKeyboard = (): void => {
    hasRealKeyboard = true;
    arrange();
  };
  byId('terminal').addEventListener('keydown', noteRealKeyboard, { capture: true, once: true });
  new MutationObserver(arrange).observe(byId('side'), { subtree: true, attributeFilter: ['hidden'] });
  addEventListener('resize', arrange);
  document.addEventListener('fullscreenchange', arrange);
  touchScreen.addEventListener('change', arrange);
  desk.follow((station) => {
    turnTo('console');
    return [station?.machine?.keyboard.pressed.listen(() => turnTo('console'))];
  });
  arrange();
}
