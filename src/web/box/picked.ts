// What is on the diskette that is picked, and what can be done with it.
import { h, type ComponentChild } from 'preact';
import { Refusal } from '../../common/refusal.ts';
import { counted, withCommas } from '../../common/text.ts';
import { FIXED_DISK_DRIVE, type Drive } from '../../diskette/box-format.ts';
import { addDiskette, amend, discard, insert } from '../../diskette/box.ts';
import { directoryOf } from '../../diskette/directory.ts';
import { imageOf, isFixedDisk, type Diskette } from '../../diskette/diskette.ts';
import { LONGEST_NAME, jacketName } from '../../diskette/jacket.ts';
import { askForText, confirmed, type Dialog } from '../dialog.ts';
import type { Station } from '../station.ts';
import { Action } from '../view.ts';
import type { DropPlace } from './dragging.ts';
import { openFiles } from './files-dialog.ts';
import { programOn } from './originals.ts';
import { whereabouts } from './shelf.ts';
import { exportDiskette } from './transfer.ts';

function contentsText({ contents }: Diskette): string {
  try {
    const { id = '(none)', files, freeBytes, problems } = directoryOf(contents);
    const room = freeBytes === undefined ? 'read-only here' : `${withCommas(freeBytes)} bytes free`;
    return `Volume ${id}, ${counted(files.length, 'file')}, ${room}.${problems.length > 0 ? ' Damaged: see its files.' : ''}`;
  } catch (error) {
    if (error instanceof Refusal) return `${error.reason.text}.`;
    throw error;
  }
}

const exportText = ({ exportedAt, changedSinceExport }: Diskette): string =>
  exportedAt
    ? `Last exported ${exportedAt.slice(0, 16).replace('T', ' at ')}${changedSinceExport ? ', and changed since' : ''}.`
    : 'Never exported.';

export const askForJacket = (title: string, name: string, accept: (name: string) => unknown): Promise<boolean> =>
  askForText(title, 'Name on the jacket', { value: name, maxlength: LONGEST_NAME, size: 32 }, (text) =>
    accept(jacketName(text)),
  );

interface Props {
  readonly station: Station;
  readonly dialog: Dialog;
  readonly diskette: Diskette;
  readonly move: (diskette: Diskette, place: DropPlace) => Promise<void>;
}

export function Picked({ station, dialog, diskette, move }: Props): ComponentChild {
  const { box, isScripted } = station;
  const { key, name, contents, writeProtected } = diskette;
  const drive = box.driveOf(key);
  const isForeign = !imageOf(diskette);
  const action = (label: string, work: () => unknown, isOff = false): ComponentChild =>
    h(Action, { dialog, label, subject: name, work, isOff });
  const into = (label: string, target: Drive): ComponentChild =>
    action(label, () => move(diskette, target), drive === target);

  async function restart(): Promise<void> {
    await box.change(insert(key, 1));
    station.setPower?.(true);
    dialog.close();
  }
  async function remove(): Promise<void> {
    if (await confirmed('Delete a diskette', `Delete "${name}" for good? ${exportText(diskette)}`, 'Delete'))
      await box.change(discard(key));
  }

  return h(
    'div',
    { class: 'picked', role: 'group', 'aria-label': 'The diskette that is picked' },
    h('h3', null, drive ? `${name} (${whereabouts(drive)})` : name),
    h('p', null, `${contentsText(diskette)}${writeProtected ? ' Write-protected.' : ''} ${exportText(diskette)}`),
    h(
      'div',
      { class: 'row' },
      isFixedDisk(diskette) ? into('Attach', FIXED_DISK_DRIVE) : [into('Drive 1', 1), into('Drive 2', 2)],
      action('Eject', () => move(diskette, 'box'), !drive),
      'setPower' in station && programOn(diskette) && action('Restart with it', restart),
    ),
    h(
      'div',
      { class: 'row' },
      action('Files', () => openFiles(diskette)),
      action('Export', () => exportDiskette(box, diskette)),
      !isScripted && [
        action('Copy', () =>
          box.change(addDiskette({ name, contents, writeProtected: isForeign, changedSinceExport: true })),
        ),
        action('Rename', () => askForJacket('Rename', name, (renamed) => box.change(amend(key, { name: renamed })))),
        action(
          writeProtected ? 'Unprotect' : 'Protect',
          () => box.change(amend(key, { writeProtected: !writeProtected })),
          isForeign,
        ),
        action('Delete', remove),
      ],
    ),
  );
}
