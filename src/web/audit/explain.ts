import { explain, type WhichCheck } from '../../apps/payroll/operations/explain.ts';
import { hostNow } from '../../common/dates.ts';
import { message, refuse } from '../../common/refusal.ts';
import { readableVolume } from '../../diskette/diskette.ts';
import type { Volume } from '../../diskette/volume.ts';
import { printedFrom } from '../../jobs/explain-form.ts';
import { openCompany } from '../../jobs/open-company.ts';
import { Clock } from '../../machine/clock.ts';
import type { Sheet } from '../../printer5322/carriage.ts';
import { openDialog } from '../dialog.ts';
import { textBlock } from '../dom.ts';
import { desk } from '../station.ts';
import { passwordFor } from './password.ts';

const notInBox = message(
  'W8001',
  (check: number) => `No diskette in the box has check ${check} as it is printed here. It may have been voided`,
);

export async function showExplanation(volume: Volume, which: WhichCheck): Promise<void> {
  const files = openCompany(volume, Clock.heldAt(hostNow()), await passwordFor(volume));
  openDialog('How the figures arose', '', textBlock('Explanation', explain(files, which).flat().join('\n')));
}

export function explainSheet({ printout, page, lines }: Sheet, source?: Volume): Promise<void> {
  const which = { check: printout.serials?.[page] ?? 0, batch: printout.batch };
  const volumes = [source, ...(desk.station?.box.contents.diskettes.map(readableVolume) ?? [])];
  const volume = volumes.find((each) => each && printedFrom(each, Clock.heldAt(hostNow()), which, lines));
  return showExplanation(volume ?? refuse(notInBox(which.check)), which);
}
