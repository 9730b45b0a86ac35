// The companies that ship. They are job files, listed with their particulars in roms-free-assets/samples/index.json.
import catalogue from '../../roms-free-assets/samples/index.json' with { type: 'json' };
import { dateOf, type Moment } from '../common/dates.ts';
import { certain } from '../common/lists.ts';
import { addDiskette, type BoxEdit, type NewDiskette } from '../diskette/box.ts';
import { contentsOf } from '../diskette/diskette.ts';
import { programVolume, type Program } from '../machine/program.ts';
import { PROGRAMS } from './programs.ts';

export interface Sample {
  readonly id: string;
  readonly jacket: string;
  readonly volumeId: string;
  readonly program: string;
  readonly clock: Moment;
  /** The job files that set the company up. */
  readonly company: readonly string[];
  /** Each is run by itself on the company, to print some of the source's reports: all, or those named. */
  readonly demonstrations: readonly { readonly job: string; readonly reports?: readonly string[] }[];
}

export const SAMPLES: readonly Sample[] = catalogue;
export const FIRST_SAMPLE = certain(SAMPLES[0], 'The first sample');

/** It is loaded only when it is wanted: a browser that has its diskettes needs no sample. */
export const sampleDiskette = async (sample: Sample): Promise<NewDiskette> => ({
  name: sample.jacket,
  contents: await (await import('./sample-image.ts')).sampleImage(sample),
});

export const programDiskette = (program: Program): NewDiskette => ({
  name: program.jacket,
  contents: contentsOf(programVolume(program, dateOf(FIRST_SAMPLE.clock))),
  writeProtected: true,
});

/** Fills an empty box with every program and sample. The `chosen` sample and its program go in the drives. */
export async function stockBox(chosen: Sample = FIRST_SAMPLE): Promise<BoxEdit[]> {
  const programs = PROGRAMS.map((program) =>
    addDiskette(programDiskette(program), program.name === chosen.program ? 1 : undefined),
  );
  const samples = SAMPLES.map(async (sample) =>
    addDiskette(await sampleDiskette(sample), sample === chosen ? 2 : undefined),
  );
  return [...programs, ...(await Promise.all(samples))];
}
