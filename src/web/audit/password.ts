import { CONTROL } from '../../apps/payroll/files/layouts.ts';
import { passwordNeeded } from '../../apps/payroll/messages/master.ts';
import { hostNow } from '../../common/dates.ts';
import { refuse } from '../../common/refusal.ts';
import type { Volume } from '../../diskette/volume.ts';
import { openCompany } from '../../jobs/open-company.ts';
import { Clock } from '../../machine/clock.ts';
import { askForText } from '../dialog.ts';

/** By salt, for as long as the page is open. */
const known = new Map<string, string>();

/** The company's password, asked for if it has one. */
export async function passwordFor(volume: Volume): Promise<string | undefined> {
  const salt = CONTROL.readAll(volume)[0]?.password?.salt;
  if (salt === undefined) return undefined;
  if (!known.has(salt)) {
    await askForText(`Volume ${volume.id} has a password`, 'Password', { type: 'password' }, (text) => {
      openCompany(volume, Clock.heldAt(hostNow()), text);
      known.set(salt, text);
    });
  }
  return known.get(salt) ?? refuse(passwordNeeded());
}
