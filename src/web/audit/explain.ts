import { explain, type WhichCheck } from '../../apps/payroll/operations/explain.ts';
import { hostNow } from '../../common/dates.ts';
import { message, refuse } from '../../common/refusal.ts';
import { toUtf8 } from '../../common/text.ts';
import { readableVolume } from '../../diskette/diskette.ts';
import type { Volume } from '../../diskette/volume.ts';
import { printedFrom } from '../../jobs/explain-form.ts';
import { openCompany } from '../../jobs/open-company.ts';
import { Clock } from '../../machine/clock.ts';
import type { Sheet } from '../../printer5322/carriage.ts';
import { openDialog } from '../dialog.ts';
import { button, row, textBlock } from '../dom.ts';
import { fileStem } from '../paper/save.ts';
import { desk } from '../station.ts';
import { download } from '../user-files.ts';
import { passwordFor } from './password.ts';

const notInBox = message(
  'W8001',
  (check: number) => `No diskette in the box has check ${check} as it is printed here. It may have been voided`,
);

export async function showExplanation(volume: Volume, which: WhichCheck): Promise<void> {
  const files = openCompany(volume, Clock.heldAt(hostNow()), await passwordFor(volume));
  const text = explain(files, which).flat().join('\n');
  const subject = Object.entries<number | undefined>(which).map(
    ([name, value]) => value !== undefined && `${name} ${value}`,
  );
  const name = `${fileStem(files.master.company.name, ...subject, 'explanation')}.txt`;
  const save = button('Save as text', () => download({ name, bytes: toUtf8(`${text}\n`) }));
  openDialog('How the figures arose', '', row(save), textBlock('Explanation', text));
}

export function explainSheet({ printout, page, lines }: Sheet, source?: Volume): Promise<void> {
  const which = { check: printout.serials?.[page] ?? 0, batch: printout.batch };
  const volumes = [source, ...(desk.station?.box.contents.diskettes.map(readableVolume) ?? [])];
  const volume = volumes.find((each) => each && printedFrom(each, Clock.heldAt(hostNow()), which, lines));
  return showExplanation(volume ?? refuse(notInBox(which.check)), which);
}
