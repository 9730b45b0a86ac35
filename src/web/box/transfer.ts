// Diskettes into and out of the browser.
import { hostNow } from '../../common/dates.ts';
import { refuse } from '../../common/refusal.ts';
import { FIXED_DISK_DRIVE, type Drive } from '../../diskette/box-format.ts';
import { boxZip, disketteFrom, diskettesIn, unzipped } from '../../diskette/box-zip.ts';
import { addDiskette, amend, type DisketteBox, type NewDiskette } from '../../diskette/box.ts';
import type { Diskette } from '../../diskette/diskette.ts';
import { exportImage } from '../../diskette/interchange.ts';
import { fileNameFor } from '../../diskette/jacket.ts';
import { badZip } from '../../diskette/messages.ts';
import { readingFile } from '../../input/job-error.ts';
import type { InputFile } from '../../input/text-file.ts';
import { download } from '../user-files.ts';

/** An export is most wanted when the storage has failed, so failing to note it is no failure of the export. */
async function noteExport(box: DisketteBox, diskettes: readonly Diskette[]): Promise<void> {
  await box
    .change(...diskettes.map(({ key }) => amend(key, { exportedAt: hostNow(), changedSinceExport: false })))
    .catch(() => undefined);
}

export function exportDiskette(box: DisketteBox, diskette: Diskette): Promise<void> {
  download({
    name: `${fileNameFor(diskette.name)}.imd`,
    bytes: exportImage(diskette.contents, diskette.name, hostNow()),
  });
  return noteExport(box, [diskette]);
}

export function exportBox(box: DisketteBox): Promise<void> {
  const { diskettes } = box.contents;
  download({ name: `diskettes-${hostNow().slice(0, 10)}.zip`, bytes: boxZip(diskettes, hostNow()) });
  return noteExport(box, diskettes);
}

function diskettesFrom(file: InputFile): NewDiskette[] {
  if (!/\.zip$/i.test(file.name)) return [disketteFrom(file)];
  const found = diskettesIn(unzipped(file.bytes));
  return found.length > 0 ? found : refuse(badZip('it holds no .imd file'));
}

/** All or none. Each is added beside what is there, and takes the place of nothing. Gives how many there were. */
export async function importDiskettes(box: DisketteBox, files: readonly InputFile[], drive?: Drive): Promise<number> {
  const diskettes = files.flatMap((file) => readingFile(file.name, () => diskettesFrom(file)));
  const driveFor = ({ contents }: NewDiskette): Drive | undefined =>
    drive && 'medium' in contents && contents.medium === 'fixed-disk'
      ? FIXED_DISK_DRIVE
      : drive === FIXED_DISK_DRIVE
        ? undefined
        : drive;
  await box.change(
    ...diskettes.map((diskette, index) => addDiskette(diskette, index === 0 ? driveFor(diskette) : undefined)),
  );
  return diskettes.length;
}
