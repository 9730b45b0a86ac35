// Prepare, copy and back up a diskette.
import { shortDate } from '../../common/dates.ts';
import { refuse, within, type Message } from '../../common/refusal.ts';
import { counted } from '../../common/text.ts';
import type { Drive } from '../../diskette/box-format.ts';
import { addDiskette, type DisketteBox } from '../../diskette/box.ts';
import { directoryOf } from '../../diskette/directory.ts';
import { volumeOf, type Diskette } from '../../diskette/diskette.ts';
import { Volume } from '../../diskette/volume.ts';
import { group, orElse, type ValueField } from '../../records/field.ts';
import { code, whole } from '../../records/values.ts';
import type { Dialogue } from '../../screens/dialogue.ts';
import { STAY, ask, form } from '../../screens/form.ts';
import type { Screen } from '../../screens/frame.ts';
import { confirm } from '../../screens/prompts.ts';
import * as messages from './messages.ts';

export type Utility = (dialogue: Dialogue) => Promise<Message>;

const drive = (label: string, usual: number, last = 2): ValueField<number> => orElse(whole(label, 1, last), usual);

export const inDrive = (box: DisketteBox, number: number, ...path: string[]): Diskette =>
  box.inDrive(number as Drive) ?? refuse(messages.driveEmpty(number), ...path);

function soundVolume(diskette: Diskette): Volume {
  const volume = volumeOf(diskette);
  volume.verify();
  return volume;
}

/** Asks first if the diskette holds any files. */
async function overwrite(dialogue: Dialogue, screen: Screen, target: Diskette, volume: Volume): Promise<boolean> {
  const { box } = dialogue.machine.host;
  const action = (): Promise<void> => box.change(box.writing(target, volume));
  const { id = '(none)', files } = directoryOf(target.contents);
  if (files.length === 0) return action().then(() => true);
  const above = [`Volume ${id} holds ${counted(files.length, 'file')}. They will be lost.`];
  return confirm(dialogue, screen, { above, question: 'Write over them?', action });
}

const prepareForm = form(
  { number: '0310', title: 'Prepare a diskette' },
  group('Prepare', { drive: drive('Drive', 2), id: code('Volume ID', 6) }),
  ['drive', { field: 'id', hint: '1 to 6 letters and digits' }],
);

const prepare: Utility = (dialogue) =>
  ask(dialogue, prepareForm, {
    confirms: true,
    async accept(keyed) {
      const target = inDrive(dialogue.machine.host.box, keyed.drive, 'drive');
      const written = await overwrite(
        dialogue,
        prepareForm,
        target,
        within(['id'], () => Volume.prepare(keyed.id)),
      );
      return written ? messages.done(`Volume ${keyed.id} is prepared`) : STAY;
    },
  });

const copyForm = form(
  { number: '0320', title: 'Copy a diskette' },
  group('Copy', { from: drive('From drive', 2), to: drive('To drive', 1) }),
  ['from', 'to'],
);

const copy: Utility = (dialogue) =>
  ask(dialogue, copyForm, {
    confirms: true,
    async accept({ from, to }) {
      const { box } = dialogue.machine.host;
      if (from === to) refuse(messages.sameDrive(), 'to');
      const volume = soundVolume(inDrive(box, from, 'from'));
      const written = await overwrite(dialogue, copyForm, inDrive(box, to, 'to'), volume);
      return written ? messages.done(`Volume ${volume.id} is copied to drive ${to}`) : STAY;
    },
  });

const backupForm = form(
  { number: '0330', title: 'Back up a diskette' },
  group('Backup', { drive: drive('Drive', 2, 3) }),
  [{ field: 'drive', hint: '1 or 2, or 3 for the fixed disk' }],
);

const backup: Utility = (dialogue) =>
  ask(dialogue, backupForm, {
    above: ['A dated, write-protected copy goes in the diskette box.', ''],
    async accept(keyed) {
      const { box, clock } = dialogue.machine.host;
      const source = inDrive(box, keyed.drive, 'drive');
      const name = `Backup of ${soundVolume(source).id}, ${shortDate(clock.today())}`;
      await box.change(
        addDiskette({ name, contents: source.contents, writeProtected: true, changedSinceExport: true }),
      );
      return messages.done(`${name} is in the box`);
    },
  });

export const UTILITIES: Readonly<Record<string, Utility>> = { PREPARE: prepare, COPY: copy, BACKUP: backup };
