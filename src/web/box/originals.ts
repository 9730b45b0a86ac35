// The diskettes that come with the machine, and starting a program on its sample.
import { certain } from '../../common/lists.ts';
import { addDiskette, insert, type BoxEdit, type DisketteBox, type NewDiskette } from '../../diskette/box.ts';
import type { Drive } from '../../diskette/box-format.ts';
import { readableVolume, type Diskette } from '../../diskette/diskette.ts';
import { PROGRAMS } from '../../jobs/programs.ts';
import { SAMPLES, programDiskette, sampleDiskette, type Sample } from '../../jobs/samples.ts';
import { holdsProgram, type Program } from '../../machine/program.ts';
import type { Station } from '../station.ts';
import { LastingClock } from '../storage/lasting-clock.ts';

export const programOn = (diskette: Diskette): Program | undefined =>
  PROGRAMS.find((program) => holdsProgram(readableVolume(diskette), program));

export const programOf = (sample: Sample): Program =>
  certain(
    PROGRAMS.find(({ name }) => name === sample.program),
    "The sample's program",
  );

/** Those of a later release than the box, and those that were deleted. */
export const missingPrograms = ({ contents }: DisketteBox): Program[] =>
  PROGRAMS.filter((program) => !contents.diskettes.some((diskette) => programOn(diskette) === program));

export const ORIGINALS: readonly { readonly name: string; readonly make: () => NewDiskette | Promise<NewDiskette> }[] =
  [
    ...SAMPLES.map((sample) => ({ name: sample.jacket, make: () => sampleDiskette(sample) })),
    ...PROGRAMS.map((program) => ({ name: program.jacket, make: () => programDiskette(program) })),
  ];

/** Uses the sample's diskette as it was left. It, or the program's, is made afresh if the box no longer has it. */
export async function startSample(station: Station, sample: Sample): Promise<void> {
  const { box, clock } = station;
  const program = programOf(sample);
  const load = async (
    drive: Drive,
    isIt: (diskette: Diskette) => boolean,
    make: () => NewDiskette | Promise<NewDiskette>,
  ): Promise<BoxEdit> => {
    const found = box.contents.diskettes.find(isIt);
    return found ? insert(found.key, drive) : addDiskette(await make(), drive);
  };
  await box.change(
    await load(
      1,
      (diskette) => programOn(diskette) === program,
      () => programDiskette(program),
    ),
    await load(
      2,
      ({ name }) => name === sample.jacket,
      () => sampleDiskette(sample),
    ),
  );
  if (clock instanceof LastingClock) clock.setToSample(sample.clock);
  station.setPower?.(true);
}
