// Finds the check that is on a printed form.
import { stationeryFor } from '../apps/datasmith/forms/stationery.ts';
import { PayrollFiles, holdsCompany } from '../apps/payroll/files/payroll-files.ts';
import { batchWith, type WhichCheck } from '../apps/payroll/operations/explain.ts';
import { Refusal } from '../common/refusal.ts';
import { memoryMount, type Volume } from '../diskette/volume.ts';
import type { Clock } from '../machine/clock.ts';
import { streamPages, type Page } from '../printer5322/printout.ts';

/** Copies of a diskette may have gone different ways, so the check must print as this very page. */
export function printedFrom(volume: Volume, clock: Clock, which: WhichCheck, page: Page): boolean {
  try {
    const batch = holdsCompany(volume) ? batchWith(new PayrollFiles(memoryMount(volume), clock), which) : undefined;
    const place = batch?.forms.find(({ number }) => number === which.check)?.check;
    if (!batch || place === undefined) return false;
    const { stream } = stationeryFor(batch.run.company).print(
      batch.run,
      batch.forms.filter(({ check }) => check === place),
    );
    return streamPages(stream).some((lines) => lines.join('\n') === page.join('\n'));
  } catch (error) {
    if (error instanceof Refusal) return false;
    throw error;
  }
}
