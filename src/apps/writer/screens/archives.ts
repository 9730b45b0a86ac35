// Asks for the diskettes that history was moved to. There may be more of them than there are drives.
import { Refusal } from '../../../common/refusal.ts';
import type { Volume } from '../../../diskette/volume.ts';
import { group } from '../../../records/field.ts';
import { ask, form } from '../../../screens/form.ts';
import { PayrollFiles } from '../../payroll/files/payroll-files.ts';
import { historyMoved } from '../../payroll/messages/batch.ts';
import type { Payroll } from '../../payroll/operations/payroll.ts';
import type { Desk } from '../../payroll/screens/clerk.ts';

const NEEDS_ARCHIVE = historyMoved(0, '').number;
const waitForm = form({ number: '4415', title: 'Diskette needed', commands: { Cmd9: 'Back' } }, group('Wait', {}), []);

export class Archives {
  /** Each as it was when it was last in a drive. */
  private readonly seen = new Set<Volume>();

  constructor(private readonly desk: Desk) {}

  async reading<Result>(work: (payroll: Payroll) => Result): Promise<Result> {
    const { dialogue, files, clock } = this.desk;
    const attempt = (): Result => {
      for (const volume of files.otherVolumes()) this.seen.add(volume);
      return work({ ...this.desk, files: new PayrollFiles(files.mount, clock, () => [...this.seen]) });
    };
    try {
      return attempt();
    } catch (error) {
      if (!(error instanceof Refusal) || error.reason.number !== NEEDS_ARCHIVE) throw error;
      dialogue.complain(error.reason);
      const above = ['The report needs history that was moved.', 'Put its diskette in drive 1, then press Enter.'];
      return ask(dialogue, waitForm, { above, accept: attempt });
    }
  }
}
