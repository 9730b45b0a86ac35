// Finds the company's volume for each job, and keeps its password gate.
import { Refusal, refuse } from '../../../common/refusal.ts';
import type { DisketteBox } from '../../../diskette/box.ts';
import type { Drive } from '../../../diskette/box-format.ts';
import { imageOf, readableVolume, volumeOf, type Diskette } from '../../../diskette/diskette.ts';
import { group } from '../../../records/field.ts';
import type { Dialogue } from '../../../screens/dialogue.ts';
import { ask, form } from '../../../screens/form.ts';
import { Notices } from '../../../screens/notices.ts';
import { listPages, showAside, type MenuItem } from '../../../screens/prompts.ts';
import { PayrollFiles, holdsCompany } from '../files/payroll-files.ts';
import * as messages from '../messages/screens.ts';
import type { Payroll } from '../operations/payroll.ts';
import { pickLists } from './pick-lists.ts';

/** What a job on the screen works with. */
export interface Desk extends Payroll {
  readonly dialogue: Dialogue;
  readonly diskette: Diskette;
}

export type ScreenJob = (desk: Desk) => Promise<void>;

/** The data diskette belongs in drive 2, so that is looked at first, and the fixed disk last. */
const SEARCH_ORDER: readonly Drive[] = [2, 1, 3];

export const disketteInDrives = (box: DisketteBox): Diskette[] =>
  SEARCH_ORDER.flatMap((drive) => box.inDrive(drive) ?? []);

export const blankDiskette = (box: DisketteBox): Diskette | undefined =>
  disketteInDrives(box).find((diskette) => readableVolume(diskette)?.files.length === 0);

const NOTICES = { number: '4109', title: 'Notices', withoutNotices: true };

const waitForm = form({ number: '4102', title: 'Diskette needed' }, group('Wait', {}), []);

/** Asks for a diskette until `find` gives one. */
export async function waitForDiskette(dialogue: Dialogue, wanted: string, find: () => Diskette): Promise<Diskette> {
  try {
    return find();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    dialogue.complain(error.reason);
    return ask(dialogue, waitForm, { above: [`${wanted}, then press Enter.`], accept: find });
  }
}

export class Clerk {
  private admitted: Desk | undefined;

  readonly notices = new Notices((lines) => showAside(this.dialogue, NOTICES, listPages([], lines)));

  constructor(readonly dialogue: Dialogue) {
    dialogue.notices = this.notices;
  }

  private get box(): DisketteBox {
    return this.dialogue.machine.host.box;
  }

  deskAt(diskette: Diskette): Desk {
    const { dialogue, box } = this;
    const { host } = dialogue.machine;
    const others = (): ReturnType<typeof volumeOf>[] =>
      disketteInDrives(box).flatMap((other) => (other.key === diskette.key ? [] : (readableVolume(other) ?? [])));
    const files = new PayrollFiles(box.mount(diskette), host.clock, others);
    return {
      dialogue,
      diskette,
      files,
      clock: host.clock,
      print: (printout) => dialogue.machine.print(printout),
      notify: (notice) => this.notices.add(notice),
    };
  }

  /** A volume that is damaged or too new is refused, and not passed over for another company's. */
  findCompany(): Diskette {
    const found = disketteInDrives(this.box).find((diskette) => imageOf(diskette) && holdsCompany(volumeOf(diskette)));
    volumeOf(found ?? refuse(messages.noDataDiskette())).verify();
    return found as Diskette;
  }

  /** The desk, if it can be had without asking the operator anything. */
  openDesk(): Desk | undefined {
    const diskette = this.findCompany();
    if (this.admitted?.diskette.key === diskette.key) return this.admitted;
    const desk = this.deskAt(diskette);
    return desk.files.control.password ? undefined : this.admit(desk);
  }

  async desk(): Promise<Desk> {
    const diskette = await waitForDiskette(this.dialogue, 'Put the payroll data diskette in drive 2', () =>
      this.findCompany(),
    );
    const open = this.openDesk();
    if (open) return open;
    const desk = this.deskAt(diskette);
    // Few diskettes have a password, so its hashing stays out of the page's first load.
    await (await import('./password.ts')).askForPassword(this.dialogue, desk.files);
    return this.admit(desk);
  }

  item(code: string, name: string, job: ScreenJob): MenuItem {
    return { code, name, run: async () => job(await this.desk()) };
  }

  /** From now on, fields that name records list this company's. */
  admit(desk: Desk): Desk {
    this.dialogue.pickLists = pickLists(desk.files);
    return (this.admitted = desk);
  }
}
