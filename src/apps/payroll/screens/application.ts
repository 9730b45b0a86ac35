import { Refusal } from '../../../common/refusal.ts';
import type { Machine } from '../../../machine/machine.ts';
import { Dialogue } from '../../../screens/dialogue.ts';
import { Clerk } from './clerk.ts';

function needsPassword(clerk: Clerk): boolean {
  try {
    return clerk.openDesk() === undefined;
  } catch (error) {
    // The menu says what is wrong with the diskette.
    if (error instanceof Refusal) return false;
    throw error;
  }
}

/** Starts either program diskette: the password if there is one, then the menu, with the Inq key live. */
export async function runApplication(
  machine: Machine,
  name: string,
  menu: (clerk: Clerk) => Promise<void>,
): Promise<void> {
  const clerk = new Clerk(new Dialogue(machine, name));
  if (needsPassword(clerk)) await clerk.dialogue.runJob(() => clerk.desk());
  if (needsPassword(clerk)) return;
  machine.inquiry = () => clerk.dialogue.runJob(async () => (await import('./inquiry.ts')).inquire(await clerk.desk()));
  try {
    await menu(clerk);
  } finally {
    machine.inquiry = undefined;
  }
}
