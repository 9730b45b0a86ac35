// Makes a sample's diskette by running its job files. The page has this done when it is built: scripts/sample-images.ts.
import { AUDIT } from '../apps/payroll/files/layouts.ts';
import { dateOf, type Moment } from '../common/dates.ts';
import { contentsOf } from '../diskette/diskette.ts';
import type { SectorImage } from '../diskette/sector-image.ts';
import { Volume } from '../diskette/volume.ts';
import { Clock } from '../machine/clock.ts';
import { jobFileTasks } from './job-file.ts';
import { openCompany } from './open-company.ts';
import { shippedFile } from './shipped-files.ts';

interface Recipe {
  readonly company: readonly string[];
  readonly volumeId: string;
  readonly clock: Moment;
}

export async function sampleImage({ company, volumeId, clock: now }: Recipe): Promise<SectorImage> {
  const clock = Clock.heldAt(now);
  const files = openCompany(Volume.prepare(volumeId), clock, undefined);
  const discard = (): void => undefined;
  for (const task of company.map(shippedFile).flatMap(jobFileTasks))
    await task.run({ files, clock, print: () => Promise.resolve(), notify: discard, posted: discard, write: discard });
  // The company was set up long ago, and those changes have been listed.
  return contentsOf(files.volume.write(AUDIT.replacing([]), dateOf(now)));
}
