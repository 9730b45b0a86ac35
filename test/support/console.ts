import { addDiskette } from '../../src/diskette/box.ts';
import { contentsOf, volumeOf } from '../../src/diskette/diskette.ts';
import { openCompany } from '../../src/jobs/open-company.ts';
import { SAMPLES } from '../../src/jobs/samples.ts';
import { Session, scratchBox } from '../../src/jobs/session.ts';
import { squeezed } from './jobs.ts';

export const [BROCHURE, MIDWEST] = SAMPLES;

/** Keys as a key script writes them, with a tab and a line end for <Tab> and <Enter>. */
export const keysIn = (text) =>
  [...text.matchAll(/<(\w+)>|[^]/g)].map(([key, name]) => name ?? { '\t': 'FieldAdvance', '\n': 'Enter' }[key] ?? key);

/** With a `volume`, that is in drive 2 in place of the sample's. */
export async function sitDown({ sample = BROCHURE, volume, box, clock } = {}) {
  box ??= await scratchBox(sample);
  if (volume) await box.change(addDiskette({ name: 'Test data', contents: contentsOf(volume) }, 2));
  const session = await Session.powerOn({ sample, box, clock });
  return Object.assign(session, {
    /** Gives the screen afterwards, with its blanks closed up. */
    async key(text) {
      await session.press(...keysIn(text));
      return squeezed(session.screen);
    },
    printed: (report) => session.paper.filter((_, index) => session.printer.printouts[index].report === report),
    company: (password) => openCompany(volumeOf(box.inDrive(2) ?? box.inDrive(3)), session.clock, password),
    /** The label of the field that has the cursor. */
    field: () => session.machine.display.picture.narration.field?.split(':')[0],
  });
}

/** From the Payroll menu: the register, checks and posting of the open batch. */
export const finishPayRun = (registerKeys) => `4\n${registerKeys}\n5\nN\n\n\n6\nY\n\n`;
