import { Refusal } from '../../common/refusal.ts';
import { counted, withCommas } from '../../common/text.ts';
import { FIXED_DISK_DRIVE, type Drive } from '../../diskette/box-format.ts';
import { addDiskette, amend, discard, eject, insert, type BoxEdit } from '../../diskette/box.ts';
import { directoryOf } from '../../diskette/directory.ts';
import { contentsOf, imageOf, isFixedDisk, readableVolume, type Diskette } from '../../diskette/diskette.ts';
import { LONGEST_NAME, jacketName } from '../../diskette/jacket.ts';
import { Volume } from '../../diskette/volume.ts';
import { PROGRAMS } from '../../jobs/programs.ts';
import { DATA_VOLUME_ID } from '../../jobs/run-job.ts';
import { SAMPLES, programDiskette, sampleDiskette } from '../../jobs/samples.ts';
import { holdsProgram } from '../../machine/program.ts';
import { askForText, confirmed, openDialog, type Dialog } from '../dialog.ts';
import { button, element, fill, labelled, listItem, row, select } from '../dom.ts';
import type { Station } from '../station.ts';
import { chooseFiles, readUserFile } from '../user-files.ts';
import { openFiles } from './files-dialog.ts';
import { exportBox, exportDiskette, importDiskettes } from './transfer.ts';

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

function disketteItem(station: Station, dialog: Dialog, diskette: Diskette): HTMLElement {
  const { box, isScripted } = station;
  const { key, name, writeProtected } = diskette;
  const drive = box.driveOf(key);
  const action = (label: string, work: () => unknown, disabled = false): HTMLElement =>
    button(label, () => dialog.attempt(work), {
      disabled,
      'aria-label': `${label}: ${name}`,
      'data-place': `${key} ${label.replace(/^Unprotect/, 'Protect')}`,
    });
  const edit = (label: string, change: BoxEdit, disabled = false): HTMLElement =>
    action(label, () => box.change(change), disabled);
  const into = (label: string, target: Drive): HTMLElement => edit(label, insert(key, target), drive === target);

  const rename = (): Promise<boolean> =>
    askForText('Rename', 'Name on the jacket', { value: name, maxlength: LONGEST_NAME, size: 32 }, (text) =>
      box.change(amend(key, { name: jacketName(text) })),
    );
  const remove = async (): Promise<void> => {
    if (await confirmed('Delete a diskette', `Delete "${name}" for good? ${exportText(diskette)}`, 'Delete'))
      await box.change(discard(key));
  };
  const startProgram = async (): Promise<void> => {
    await box.change(insert(key, 1));
    station.setPower?.(true);
    dialog.close();
  };
  const canStart = 'setPower' in station && PROGRAMS.some((program) => holdsProgram(readableVolume(diskette), program));
  const keeping = [
    edit(
      'Copy',
      addDiskette({ name, contents: diskette.contents, writeProtected: !imageOf(diskette), changedSinceExport: true }),
    ),
    action('Rename', rename),
    edit(writeProtected ? 'Unprotect' : 'Protect', amend(key, { writeProtected: !writeProtected }), !imageOf(diskette)),
    action('Delete', remove),
  ];
  const place = !drive ? '' : drive === FIXED_DISK_DRIVE ? ' (attached)' : ` (in drive ${drive})`;
  const item = listItem(
    name + place,
    `${contentsText(diskette)}${writeProtected ? ' Write-protected.' : ''} ${exportText(diskette)}`,
    row(
      canStart && action('Restart with it', startProgram),
      ...(isFixedDisk(diskette) ? [into('Attach', FIXED_DISK_DRIVE)] : [into('Drive 1', 1), into('Drive 2', 2)]),
      edit('Eject', eject(key), !drive),
      action('Files', () => openFiles(diskette)),
      action('Export', () => exportDiskette(box, diskette)),
      ...(isScripted ? [] : keeping),
    ),
  );
  item.prepend(element('div', { class: isFixedDisk(diskette) ? 'diskette fixed' : 'diskette' }));
  return item;
}

function toolbar({ box }: Station, dialog: Dialog): HTMLElement {
  const originals = [
    ...SAMPLES.map((sample) => ({ name: sample.jacket, make: () => sampleDiskette(sample) })),
    ...PROGRAMS.map((program) => ({ name: program.jacket, make: () => programDiskette(program) })),
  ];
  const original = select(originals.map(({ name }, index) => [String(index), name]));
  const action = (label: string, work: () => unknown): HTMLElement => button(label, () => dialog.attempt(work));
  const addBlank = (text: string): Promise<void> => {
    const id =
      jacketName(text)
        .toUpperCase()
        .replace(/[^A-Z0-9]/g, '')
        .slice(0, 6) || DATA_VOLUME_ID;
    return box.change(addDiskette({ name: jacketName(text), contents: contentsOf(Volume.prepare(id)) }));
  };
  return element(
    'div',
    {},
    row(
      action('New diskette', () =>
        askForText(
          'New diskette',
          'Name on the jacket',
          { value: 'New diskette', maxlength: LONGEST_NAME, size: 32 },
          addBlank,
        ),
      ),
      action('Import', async () =>
        importDiskettes(box, await Promise.all((await chooseFiles('.imd,.zip')).map(readUserFile))),
      ),
      action('Export all as a zip', () => exportBox(box)),
    ),
    row(
      labelled('A fresh copy of', original),
      action('Restore', async () =>
        Promise.all(
          originals
            .filter((_, index) => index === original.selectedIndex)
            .map(async ({ make }) => box.change(addDiskette(await make()))),
        ),
      ),
    ),
  );
}

async function storageText({ keeping }: Station): Promise<string> {
  if (keeping !== 'stored') return 'These diskettes last only as long as this page. Export any that you want to keep.';
  const isPersistent = 'storage' in navigator && (await navigator.storage.persisted());
  return isPersistent
    ? 'This browser has agreed to keep the diskettes. An exported image is still the only backup.'
    : 'This browser may clear the diskettes when it is short of room, or after a week without a visit. Export those that matter.';
}

export async function openBox(station: Station): Promise<Dialog> {
  const { box } = station;
  const list = element('ul', { class: 'items diskettes' });
  const dialog = openDialog('Diskette box', '', element('p', {}, await storageText(station)));
  dialog.body.append(...(station.isScripted ? [] : [toolbar(station, dialog)]), list);
  const show = (): void => {
    const [key, label] = document.activeElement?.getAttribute('data-place')?.split(/ (.*)/) ?? [];
    fill(
      list,
      box.contents.diskettes.map((diskette) => disketteItem(station, dialog, diskette)),
    );
    // The list is made anew, and whoever is using the keyboard keeps their place in it.
    if (key)
      (
        list.querySelector<HTMLElement>(`[data-place="${key} ${label ?? ''}"]:enabled`) ??
        list.querySelector<HTMLElement>(`[data-place^="${key} "]:enabled`)
      )?.focus();
  };
  show();
  void dialog.closed.then(box.changed.listen(show));
  return dialog;
}
