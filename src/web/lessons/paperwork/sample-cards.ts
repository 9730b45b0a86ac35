// The brochure's time cards lie on the desk while its sample is in drive 2 with that week still to be paid.
import { Refusal } from '../../../common/refusal.ts';
import { companyVolume, filesOn } from '../../../lessons/marking/books.ts';
import type { Paperwork } from '../../../lessons/paperwork.ts';
import { samplePaperwork } from '../../../lessons/sample-paperwork.ts';
import { FIRST_SAMPLE } from '../../../jobs/samples.ts';
import { focusConsole } from '../../console/typing.ts';
import { attempt } from '../../dialog.ts';
import { button } from '../../dom.ts';
import { desk, type Station } from '../../station.ts';
import { changeSettings, settings } from '../../storage/settings.ts';
import { Papers, pilesOf } from './papers.ts';

/** These have room at the side that neither the console nor a printout needs. */
const ROOMY_LAYOUTS = ['keying', 'behind'];

let paperwork: Promise<Paperwork> | undefined;
let papers: Papers | undefined;
/** The visitor has asked for them or touched them, so they stay even where room is short. */
let isInUse = false;
let isOffering = false;

export function isWeekUnpaid(station: Station | undefined): boolean {
  const volume = station && !station.isScripted ? companyVolume(station.box) : undefined;
  try {
    return volume?.id === FIRST_SAMPLE.volumeId && filesOn(volume).control.lastBatch === undefined;
  } catch (error) {
    // The machine itself says what is wrong with a diskette that cannot be read.
    if (error instanceof Refusal) return false;
    throw error;
  }
}

const keepToRoom = (): void =>
  papers?.setInSight(isInUse || ROOMY_LAYOUTS.includes(document.body.dataset.layout ?? ''));

function clear(): void {
  papers?.remove();
  papers = undefined;
}

function putAway(): void {
  changeSettings({ cardsPutAway: true });
  clear();
  focusConsole();
}

async function layOut(): Promise<void> {
  const isWanted = (): boolean => !settings.cardsPutAway && isWeekUnpaid(desk.station);
  if (!isWanted()) return;
  const piles = pilesOf(await (paperwork ??= samplePaperwork()));
  if (!isWanted()) return;
  const title = 'They can be had again under Lessons';
  papers ??= new Papers(piles, button('Put away', putAway, { class: 'aside', title }));
  papers.element.addEventListener('click', () => (isInUse = true), { once: true });
  keepToRoom();
}

export function askForSampleCards(): Promise<void> {
  isInUse = true;
  changeSettings({ cardsPutAway: false });
  offerSampleCards();
  return layOut();
}

export function offerSampleCards(): void {
  if (isOffering) return;
  isOffering = true;
  new MutationObserver(keepToRoom).observe(document.body, { attributeFilter: ['data-layout'] });
  desk.follow((station) => {
    let inDrive = station?.box.inDrive(2)?.key;
    const lookAgain = (): void => {
      clear();
      void attempt(layOut);
    };
    lookAgain();
    // They stay after posting, for the totals to be compared, and go with the diskette.
    return [
      station?.box.changed.listen(() => {
        const before = inDrive;
        inDrive = station.box.inDrive(2)?.key;
        if (inDrive !== before) lookAgain();
      }),
    ];
  });
}
