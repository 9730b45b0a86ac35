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
/** Two parts of the bench may need a password at once, and share one question. */
const asking = new Map<string, Promise<unknown>>();

/** The company's password, asked for if it has one. */
export async function passwordFor(volume: Volume): Promise<string | undefined> {
  const salt = CONTROL.readAll(volume)[0]?.password?.salt;
  if (salt === undefined) return undefined;
  if (!known.has(salt)) {
    const question =
      asking.get(salt) ??
      askForText(`Volume ${volume.id} has a password`, 'Password', { type: 'password' }, (text) => {
        openCompany(volume, Clock.heldAt(hostNow()), text);
        known.set(salt, text);
      });
    asking.set(salt, question);
    await question.finally(() => asking.delete(salt));
  }
  return known.get(salt) ?? refuse(passwordNeeded());
}
