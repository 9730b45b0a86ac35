// What can be done with the job that an audit rebuilt. Each gives the words that say what it did.
import { COMPANY } from '../../../apps/payroll/files/layouts.ts';
import { message, refuse } from '../../../common/refusal.ts';
import { counted } from '../../../common/text.ts';
import { addDiskette } from '../../../diskette/box.ts';
import { contentsOf } from '../../../diskette/diskette.ts';
import { Volume } from '../../../diskette/volume.ts';
import type { InputFile } from '../../../input/text-file.ts';
import type { Station } from '../../station.ts';
import type { Section } from '../section.ts';

const powerIsOff = message('R9220', 'The machine is off. Turn its power on, and then print');

export async function putOnDiskette(station: Station, section: Section, job: InputFile): Promise<string> {
  const { image, isFixedDisk } = await section.chore('runOntoDiskette', { job, now: station.clock.now() });
  const volume = Volume.open(image);
  const name = `${COMPANY.readAll(volume)[0]?.name ?? 'Company'} (rebuilt)`;
  await station.box.change(addDiskette({ name, contents: contentsOf(volume), changedSinceExport: true }));
  const medium = isFixedDisk ? 'It is too much for a diskette, so it is on the fixed disk' : 'It is on the diskette';
  return `${medium} "${name}", in the box. Put that in a drive to go on at the console.`;
}

export async function printOnMachine(station: Station, section: Section, job: InputFile): Promise<string> {
  const machine = station.machine ?? refuse(powerIsOff());
  const { files } = await section.chore('run', { inputs: [job], now: station.clock.now() });
  const registers = files.flatMap(({ printout }) => (printout?.report === 'register' ? [printout] : []));
  for (const register of registers) await machine.print(register);
  return `${counted(registers.length, 'register')} went to the printer and the tray.`;
}
