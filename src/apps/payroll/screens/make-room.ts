import { refuse } from '../../../common/refusal.ts';
import { withCommas } from '../../../common/text.ts';
import { FIXED_DISK_DRIVE } from '../../../diskette/box-format.ts';
import { addDiskette, amend, eject } from '../../../diskette/box.ts';
import { contentsOf, readableVolume, type Diskette } from '../../../diskette/diskette.ts';
import { capacity } from '../../../diskette/geometry.ts';
import { group, labelled } from '../../../records/field.ts';
import { choice } from '../../../records/values.ts';
import { ask, form } from '../../../screens/form.ts';
import type { Screen } from '../../../screens/frame.ts';
import { confirm } from '../../../screens/prompts.ts';
import { HISTORY } from '../files/layouts.ts';
import * as messages from '../messages/screens.ts';
import { batchNumber } from '../model/fields.ts';
import { canTakeHistory, copyToFixedDisk, moveHistory, payRunsLeft } from '../operations/make-room.ts';
import { disketteInDrives, waitForDiskette, type Desk } from './clerk.ts';
import { summaryLine } from './post.ts';

const SPACE: Screen = { number: '4190', title: 'Diskette space' };
const actionForm = form(SPACE, group('Space', { action: choice('Selection', { history: 'H', 'fixed-disk': 'F' }) }), [
  { field: 'action', hint: 'H or F' },
]);
const throughForm = form(SPACE, group('History', { through: labelled('Move batches up to', batchNumber) }), [
  'through',
]);

async function moveOldHistory(desk: Desk): Promise<void> {
  const { dialogue, diskette } = desk;
  const { box } = dialogue.machine.host;
  const suits = (other: Diskette): boolean => {
    const volume = readableVolume(other);
    return other.key !== diskette.key && volume !== undefined && canTakeHistory(volume);
  };
  const wanted = 'Put a new diskette in drive 1 in place of the program diskette';
  const target = await waitForDiskette(
    dialogue,
    wanted,
    () => disketteInDrives(box).find(suits) ?? refuse(messages.noArchiveDiskette()),
  );
  const archive = box.mount(target);
  await ask(dialogue, throughForm, {
    above: [
      `The batches go to volume ${archive.volume().id}. To print their reports or to reverse one`,
      'of their checks later, put that diskette in the other drive.',
      '',
    ],
    confirms: true,
    async accept({ through }) {
      const move = moveHistory(desk, archive.volume(), through);
      await box.change(box.writing(target, move.archive), box.writing(diskette, move.company));
      dialogue.tell(messages.historyMoved(move.count, move.archive.id));
    },
  });
}

async function moveToFixedDisk(desk: Desk): Promise<void> {
  const { dialogue, diskette, files } = desk;
  const action = (): Promise<void> =>
    dialogue.machine.host.box.change(
      addDiskette(
        {
          name: `${files.master.company.name}, fixed disk`,
          contents: contentsOf(copyToFixedDisk(desk)),
          changedSinceExport: true,
        },
        FIXED_DISK_DRIVE,
      ),
      amend(diskette.key, { writeProtected: true }),
      eject(diskette.key),
    );
  const above = [
    'Every file is copied to a new fixed disk. The diskette is then ejected and',
    'write-protected, and stays in the box as a backup.',
  ];
  const moved = await confirm(dialogue, SPACE, { above, question: 'Move the company?', action });
  dialogue.tell(moved ? messages.movedToFixedDisk() : messages.nothingDone());
}

export async function makeRoom(desk: Desk): Promise<void> {
  const { volume } = desk.files;
  const batches = HISTORY.readHeads(volume).map(({ run }) => run.batch);
  const action = await ask(desk.dialogue, actionForm, {
    above: [
      summaryLine('Volume', volume.id),
      summaryLine('Bytes in all', withCommas(capacity(volume.geometry))),
      summaryLine('Bytes free', withCommas(volume.freeBytes)),
      summaryLine('Posted batches', batches.length > 0 ? `${batches[0] ?? ''} to ${batches.at(-1) ?? ''}` : 'none'),
      summaryLine('Pay runs to go', `about ${withCommas(payRunsLeft(desk.files))}`),
      '',
      'H  Move old history to another diskette',
      'F  Move the company to a fixed disk',
      '',
    ],
    accept: (keyed) => keyed.action,
  });
  await (action === 'history' ? moveOldHistory(desk) : moveToFixedDisk(desk));
}
