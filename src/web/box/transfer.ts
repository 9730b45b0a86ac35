// Diskettes into and out of the browser.
import { hostNow } from '../../common/dates.ts';
import { refuse } from '../../common/refusal.ts';
import { counted } from '../../common/text.ts';
import { FIXED_DISK_DRIVE, type Drive } from '../../diskette/box-format.ts';
import { boxZip, disketteFrom, diskettesIn, unzipped } from '../../diskette/box-zip.ts';
import { addDiskette, amend, insert, type BoxEdit, type DisketteBox, type NewDiskette } from '../../diskette/box.ts';
import type { Diskette } from '../../diskette/diskette.ts';
import { exportImage } from '../../diskette/interchange.ts';
import { fileNameFor } from '../../diskette/jacket.ts';
import { twinsAmong } from '../../diskette/likeness.ts';
import { badZip } from '../../diskette/messages.ts';
import { readingFile } from '../../input/job-error.ts';
import type { InputFile } from '../../input/text-file.ts';
import { fileStem, fileTime } from '../paper/save.ts';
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
  download({ name: `${fileStem('diskettes', fileTime(hostNow()))}.zip`, bytes: boxZip(diskettes, hostNow()) });
  return noteExport(box, diskettes);
}

const isZip = ({ name }: InputFile): boolean => /\.zip$/i.test(name);

function diskettesFrom(file: InputFile): NewDiskette[] {
  if (!isZip(file)) return [disketteFrom(file)];
  const found = diskettesIn(unzipped(file.bytes));
  return found.length > 0 ? found : refuse(badZip('it holds no .imd file'));
}

function driveFor({ contents }: NewDiskette, drive: Drive | undefined): Drive | undefined {
  if (drive && 'medium' in contents && contents.medium === 'fixed-disk') return FIXED_DISK_DRIVE;
  return drive === FIXED_DISK_DRIVE ? undefined : drive;
}

function importText(added: number, twins: ReadonlyMap<NewDiskette, Diskette>): string {
  const renamed = [...twins].flatMap(([{ name }, twin]) =>
    name === twin.name ? [] : `"${name}" is here as "${twin.name}".`,
  );
  const leftOut = `${twins.size} ${twins.size === 1 ? 'was' : 'were'} in the box already, unchanged.`;
  return [`Added ${counted(added, 'diskette')}.`, ...(twins.size > 0 ? [leftOut] : []), ...renamed].join(' ');
}

/**
 * All or none. Each is added beside what is there, and takes the place of nothing; but a zip's diskettes that are there
 * unchanged are left out. The first goes in `drive`. Gives what was done, in words.
 */
export async function importDiskettes(box: DisketteBox, files: readonly InputFile[], drive?: Drive): Promise<string> {
  const read = files.map((file) => ({ file, diskettes: readingFile(file.name, () => diskettesFrom(file)) }));
  const zipped = read.flatMap(({ file, diskettes }) => (isZip(file) ? diskettes : []));
  const twins = twinsAmong(box.contents.diskettes, zipped);
  const coming = read.flatMap(({ diskettes }) => diskettes);
  const edits = coming.flatMap((diskette, index): BoxEdit[] => {
    const [twin, target] = [twins.get(diskette), index === 0 ? driveFor(diskette, drive) : undefined];
    if (!twin) return [addDiskette(diskette, target)];
    return target ? [insert(twin.key, target)] : [];
  });
  await box.change(...edits);
  return importText(coming.length - twins.size, twins);
}
