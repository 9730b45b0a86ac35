import { PayrollFiles } from '../apps/payroll/files/payroll-files.ts';
import { checkPassword } from '../apps/payroll/operations/password.ts';
import { memoryMount, type Volume } from '../diskette/volume.ts';
import type { Clock } from '../machine/clock.ts';

/** The company on a volume, past its password. Writing to it leaves the volume that was given as it was. */
export function openCompany(volume: Volume, clock: Clock, password: string | undefined): PayrollFiles {
  const files = new PayrollFiles(memoryMount(volume), clock);
  checkPassword(files, password);
  return files;
}
