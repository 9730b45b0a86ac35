// Plays a script on the real screens, always with diskettes of its own.
import { Refusal, refuse } from '../common/refusal.ts';
import { addDiskette, eject, insert, type DisketteBox } from '../diskette/box.ts';
import { contentsOf, type Diskette } from '../diskette/diskette.ts';
import { importVolume } from '../diskette/interchange.ts';
import { Volume } from '../diskette/volume.ts';
import { streamPages, type Printout } from '../printer5322/printout.ts';
import { JobError, readingFile } from '../input/job-error.ts';
import { Session, scratchBox } from '../jobs/session.ts';
import * as messages from './messages.ts';
import { unpacked } from './packing.ts';
import type { Script, Step } from './script.ts';

const BLANKS = ['Blank diskette', 'Second blank diskette'];

export async function startScript({ title, sample, clock, diskette }: Omit<Script, 'steps'>): Promise<Session> {
  const box = await scratchBox(sample);
  await box.change(
    ...BLANKS.map((name, index) => addDiskette({ name, contents: contentsOf(Volume.prepare(`NEW00${index + 1}`)) })),
  );
  if (diskette !== undefined) {
    const contents = contentsOf(readingFile(title, () => importVolume(unpacked(diskette))));
    await box.change(addDiskette({ name: "The script's diskette", contents }, 2));
  }
  return Session.powerOn({ box, clock });
}

/** Where some text is: rows and columns count from 0. On paper, it is on a page of a printout. */
export interface Found {
  readonly row: number;
  readonly column: number;
  readonly length: number;
  readonly paper?: { readonly printout: Printout; readonly page: number };
}

/** Any run of blanks matches any other. */
function findIn(lines: readonly string[], text: string): Found | undefined {
  const pattern = new RegExp(text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&').replace(/\s+/g, ' +'));
  for (const [row, line] of lines.entries()) {
    const match = pattern.exec(line);
    if (match) return { row, column: match.index, length: match[0].length };
  }
  return undefined;
}

/** In the latest printout that has it. */
function findOnPaper(printouts: readonly Printout[], text: string): Found | undefined {
  for (const printout of printouts.toReversed()) {
    for (const [page, lines] of streamPages(printout.stream).entries()) {
      const found = findIn(lines, text);
      if (found) return { ...found, paper: { printout, page } };
    }
  }
  return undefined;
}

export function disketteNamed({ contents: { diskettes } }: DisketteBox, wanted: string): Diskette {
  return (
    diskettes.find(({ name }) => name === wanted) ??
    refuse(messages.noSuchDiskette(diskettes.map(({ name }) => `"${name}"`).join(', ')))
  );
}

async function carryOut(session: Session, action: Step['actions'][number]): Promise<Found | undefined> {
  const { box, clock, machine } = session;
  if (action.do === 'key') await session.press(action.key);
  else if (action.do === 'clock') clock.set(action.at, true);
  else if (action.do === 'eject') await box.change(eject(box.inDrive(action.drive)?.key ?? 0));
  else if (action.do === 'insert') await box.change(insert(disketteNamed(box, action.name).key, action.drive));
  else if (action.do === 'expect' || action.do === 'point') {
    const found =
      action.on === 'screen'
        ? findIn(machine.display.lines(), action.text)
        : findOnPaper(session.printer.printouts, action.text);
    return found ?? refuse(messages.notShown(action.on));
  }
  // A jam spoils paper, and never a byte of what was printed. It is for a host to show.
  return undefined;
}

/** Gives the place that the action looked for, if it looked for one. */
export async function perform(
  session: Session,
  { title }: Script,
  action: Step['actions'][number],
): Promise<Found | undefined> {
  try {
    return await carryOut(session, action);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    throw new JobError([
      {
        file: title,
        place: `line ${action.line ?? '?'}`,
        value: 'text' in action ? action.text : undefined,
        reason: error.reason,
      },
    ]);
  }
}

export async function playScript(script: Script): Promise<Session> {
  const session = await startScript(script);
  for (const action of script.steps.flatMap(({ actions }) => actions)) await perform(session, script, action);
  return session;
}
