import type { CalendarDate } from '../common/dates.ts';
import { fromEbcdic, toEbcdic } from '../diskette/ebcdic.ts';
import { Volume } from '../diskette/volume.ts';
import type { Machine } from './machine.ts';

/** A program is part of the emulator. Its diskette holds only a record that names it. */
export interface Program {
  /** Of its file, and for RUN. */
  readonly name: string;
  readonly volumeId: string;
  /** On its diskette's jacket. */
  readonly jacket: string;
  run(machine: Machine): Promise<void>;
}

const RECORD_LENGTH = 80;
const recordFor = ({ name }: Program): string => `PROGRAM ${name}`.padEnd(RECORD_LENGTH);

export const programVolume = (program: Program, today: CalendarDate): Volume =>
  Volume.prepare(program.volumeId).write(
    [{ name: program.name, recordLength: RECORD_LENGTH, bytes: toEbcdic(recordFor(program)) }],
    today,
  );

export const holdsProgram = (volume: Volume | undefined, program: Program): boolean =>
  volume !== undefined && fromEbcdic(volume.read(program.name, 0, RECORD_LENGTH)) === recordFor(program);
