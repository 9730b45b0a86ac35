import { basename } from 'node:path';
import { exportImage, importVolume } from '../diskette/interchange.ts';
import { Volume } from '../diskette/volume.ts';
import { inFile, readingFile } from '../jobs/job-error.ts';
import { DATA_VOLUME_ID, runJob } from '../jobs/run-job.ts';
import { exists, hostNow, readImageFile, readInput, replaceFile } from './files.ts';
import { intoFolder } from './output-folder.ts';

export interface RunOptions {
  readonly out: string;
  readonly disk?: string;
}

const openDisk = (path: string): Volume =>
  exists(path) ? readingFile(path, () => importVolume(readImageFile(path).bytes)) : Volume.prepare(DATA_VOLUME_ID);

export async function run(paths: readonly string[], { out, disk }: RunOptions): Promise<void> {
  const inputs = paths.map((path) => readInput(path));
  const volume = disk === undefined ? undefined : openDisk(disk);
  await intoFolder(out, async (folder) => {
    const result = await runJob(inputs, {
      now: hostNow(),
      volume,
      password: process.env.DATAMASTER_PASSWORD,
      output: ({ name, bytes }) => folder.write(name, bytes),
    }).catch((error: unknown) => {
      throw inFile(disk ?? '', error);
    });
    if (disk !== undefined) replaceFile(disk, exportImage(result.volume.image, basename(disk, '.imd'), result.endedAt));
  });
}
