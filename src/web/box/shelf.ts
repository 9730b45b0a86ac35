// The drives, and the box with its diskettes, as things to pick up.
import { h, type ComponentChild } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { DRIVES, FIXED_DISK_DRIVE, type Drive } from '../../diskette/box-format.ts';
import type { DisketteBox } from '../../diskette/box.ts';
import { imageOf, isFixedDisk, readableVolume, type Diskette } from '../../diskette/diskette.ts';
import { drag, type DropPlace } from './dragging.ts';
import { programOn } from './originals.ts';

interface Props {
  readonly box: DisketteBox;
  readonly picked: Diskette | undefined;
  readonly onPick: (diskette: Diskette) => void;
  readonly onMove: (diskette: Diskette, place: DropPlace) => void;
  /** Enter was pressed on the picked one. */
  readonly onOpen: () => void;
}

const driveName = (drive: Drive): string => (drive === FIXED_DISK_DRIVE ? 'Fixed disk' : `Drive ${drive}`);
export const whereabouts = (drive: Drive): string => (drive === FIXED_DISK_DRIVE ? 'attached' : `in drive ${drive}`);

/** It decides the colour of the label. */
function kindOf(diskette: Diskette): string {
  if (isFixedDisk(diskette)) return 'fixed';
  if (!imageOf(diskette)) return 'foreign';
  return programOn(diskette) ? 'program' : 'data';
}

/** A long name is cut short on the label, and with it the number that tells a copy from its original. */
const stripeText = (diskette: Diskette): string =>
  [readableVolume(diskette)?.id, /\(\d+\)$/.exec(diskette.name)?.[0]].join(' ');

const MOVES: Readonly<Record<string, DropPlace>> = { 1: 1, 2: 2, 3: FIXED_DISK_DRIVE, e: 'box', E: 'box' };

/** Where an arrow key leads among `count` diskettes that stand `across` to a row. */
function placeAfter(key: string, place: number, count: number, across: number): number | undefined {
  const down = across < count ? across : 1;
  const steps: Record<string, number> = {
    ArrowLeft: -1,
    ArrowRight: 1,
    ArrowUp: -down,
    ArrowDown: down,
    Home: -count,
    End: count,
  };
  const step = steps[key];
  return step === undefined ? undefined : Math.max(0, Math.min(count - 1, place + step));
}

export function Shelf({ box, picked, onPick, onMove, onOpen }: Props): ComponentChild {
  const { diskettes } = box.contents;
  const [over, setOver] = useState<DropPlace>();
  const list = useRef<HTMLUListElement>(null);
  useEffect(() => {
    list.current?.querySelector('[aria-selected="true"]')?.scrollIntoView({ block: 'nearest', inline: 'center' });
  }, [picked?.key]);

  const picture = (diskette: Diskette): ComponentChild =>
    h(
      'div',
      {
        class: `floppy ${kindOf(diskette)}`,
        'aria-hidden': true,
        onPointerDown: (event: PointerEvent) =>
          drag(event, { onOver: setOver, onDrop: (place) => onMove(diskette, place) }),
      },
      h('div', { class: 'label' }, h('small', null, stripeText(diskette)), h('b', null, diskette.name)),
    );

  function slot(drive: Drive): ComponentChild {
    const diskette = box.inDrive(drive);
    return h(
      'div',
      {
        key: drive,
        class: 'slot',
        'data-drive': drive,
        'data-over': over === drive,
        onClick: () => diskette && onPick(diskette),
      },
      h('p', null, driveName(drive), h('span', { class: 'unseen' }, `: ${diskette?.name ?? 'empty'}`)),
      h('div', { class: 'mouth' }, diskette && picture(diskette)),
    );
  }

  function sleeve(diskette: Diskette): ComponentChild {
    const { key, name, writeProtected } = diskette;
    const drive = box.driveOf(key);
    const notes = [drive && whereabouts(drive), writeProtected && 'protected'].filter(Boolean).join(', ');
    return h(
      'li',
      {
        key,
        id: `diskette-${key}`,
        role: 'option',
        'aria-label': name,
        'aria-describedby': `sleeve-${key}`,
        'aria-selected': diskette === picked,
        'data-loaded': drive !== undefined,
        onClick: () => onPick(diskette),
      },
      picture(diskette),
      h('div', { class: 'sleeve', id: `sleeve-${key}` }, notes),
    );
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (!picked || event.ctrlKey || event.metaKey || event.altKey) return;
    const sleeves = Array.from(list.current?.querySelectorAll('li') ?? []);
    const across = sleeves.filter(({ offsetTop }) => offsetTop === sleeves[0]?.offsetTop).length;
    const next = diskettes[placeAfter(event.key, diskettes.indexOf(picked), diskettes.length, across) ?? -1];
    const move = MOVES[event.key];
    if (next) onPick(next);
    else if (move) onMove(picked, move);
    else if (event.key === 'Enter') onOpen();
    else return;
    event.preventDefault();
  }

  const drives = DRIVES.filter((drive) => drive !== FIXED_DISK_DRIVE || diskettes.some(isFixedDisk));
  return h(
    'div',
    { class: 'shelf' },
    h('div', { class: 'slots' }, drives.map(slot)),
    h(
      'ul',
      {
        ref: list,
        class: 'diskettes',
        role: picked && 'listbox',
        tabIndex: 0,
        'aria-label': 'Diskettes in the box',
        'aria-describedby': 'box-keys',
        'aria-activedescendant': picked && `diskette-${picked.key}`,
        onKeyDown,
      },
      diskettes.map(sleeve),
    ),
    h(
      'p',
      { id: 'box-keys' },
      'Drag a diskette to a drive, or pick it for its actions.',
      h('span', null, ' Keys: arrows pick, 1 and 2 load, E ejects, Enter goes to the actions.'),
    ),
  );
}
