import { h, type ComponentChild } from 'preact';
import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import { message, refuse } from '../../common/refusal.ts';
import { Signal } from '../../common/signal.ts';
import { FIXED_DISK_DRIVE } from '../../diskette/box-format.ts';
import { eject, insert, type DisketteBox } from '../../diskette/box.ts';
import { isFixedDisk, type Diskette } from '../../diskette/diskette.ts';
import type { Dialog } from '../dialog.ts';
import type { Station } from '../station.ts';
import '../styles/box.css';
import { openView } from '../view.ts';
import type { DropPlace } from './dragging.ts';
import { Picked } from './picked.ts';
import { Shelf, whereabouts } from './shelf.ts';
import { Starters, Supplies } from './supplies.ts';

const doesNotFit = message('W8102', (isFixed: boolean) =>
  isFixed ? 'A fixed disk is attached, and goes in no diskette drive' : 'A diskette goes in drive 1 or drive 2',
);

async function storageText({ keeping }: Station): Promise<string> {
  if (keeping !== 'stored') return 'These diskettes last only as long as this page. Export any that you want to keep.';
  const isPersistent = 'storage' in navigator && (await navigator.storage.persisted());
  return isPersistent
    ? 'This browser has agreed to keep the diskettes. An exported image is still the only backup.'
    : 'This browser may clear the diskettes when it is short of room, or after a week without a visit. Export those that matter.';
}

/** Follows the box: a diskette that is added is picked, and one that is deleted passes that to its neighbour. */
function usePicked(
  box: DisketteBox,
  first: Diskette | undefined,
): [Diskette | undefined, (diskette: Diskette) => void] {
  const [{ key }, setPick] = useState({ key: first?.key });
  useLayoutEffect(() => {
    let { nextKey } = box.contents;
    return box.changed.listen(() => {
      const isAdded = box.contents.nextKey !== nextKey;
      ({ nextKey } = box.contents);
      setPick((pick) => ({ key: isAdded ? box.contents.nextKey - 1 : pick.key }));
    });
  }, [box]);
  const { diskettes } = box.contents;
  const picked = diskettes.find((diskette) => diskette.key >= (key ?? 0)) ?? diskettes.at(-1);
  return [picked, (diskette) => setPick({ key: diskette.key })];
}

/** News from outside the dialog, as of files dropped on it. */
const told = new Signal<string>();

interface Props {
  readonly station: Station;
  readonly dialog: Dialog;
  readonly storage: string;
  readonly importNews: string;
}

function BoxView({ station, dialog, storage, importNews }: Props): ComponentChild {
  const { box, isScripted } = station;
  const [picked, pick] = usePicked(box, importNews ? box.contents.diskettes.at(-1) : box.inDrive(2));
  const [news, say] = useState(importNews);
  useEffect(() => told.listen(say), []);

  async function move(diskette: Diskette, place: DropPlace): Promise<void> {
    const { key, name } = diskette;
    pick(diskette);
    if (place === (box.driveOf(key) ?? 'box')) return;
    const isFixed = isFixedDisk(diskette);
    if (place !== 'box' && isFixed !== (place === FIXED_DISK_DRIVE)) refuse(doesNotFit(isFixed));
    await box.change(place === 'box' ? eject(key) : insert(key, place));
    say(`${name} is ${place === 'box' ? 'back in the box' : whereabouts(place)}.`);
  }

  return h(
    'div',
    { class: 'diskette-box' },
    h(Shelf, {
      box,
      picked,
      onPick: pick,
      onMove: (diskette, place) => void dialog.attempt(() => move(diskette, place)),
      onOpen: () => dialog.body.querySelector<HTMLElement>('.picked button:not([aria-disabled])')?.focus(),
    }),
    h(
      'div',
      { class: 'beside' },
      picked && h(Picked, { station, dialog, diskette: picked, move }),
      h('p', { role: 'status' }, news),
      !isScripted && h(Supplies, { station, dialog, say }),
      h('p', { class: 'storage' }, storage),
    ),
    'setPower' in station && h(Starters, { station, dialog }),
  );
}

/** `news` is of an import. If the box is open already, it only tells that. */
export async function openBox(station: Station, news = ''): Promise<void> {
  const storage = await storageText(station);
  if (document.querySelector('dialog[open] .diskette-box')) return told.send(news);
  const { body } = openView('Diskette box', 'roomy', (dialog) =>
    h(BoxView, { station, dialog, storage, importNews: news }),
  );
  body.querySelector<HTMLElement>('.diskettes')?.focus({ preventScroll: true });
}
