// Joins the general maintenance screens to the payroll's master files.
import { within } from '../../../../common/refusal.ts';
import { read } from '../../../../records/read.ts';
import type { Maintenance } from '../../../../screens/maintenance.ts';
import * as messages from '../../messages/screens.ts';
import { find, keyOf } from '../../model/master.ts';
import { saveMaster } from '../../operations/maintain.ts';
import { masterFile, type MasterFileName, type MasterRecord } from '../../operations/master-files.ts';
import { removeRecord } from '../../operations/remove.ts';
import { LISTINGS } from '../../reports/listings.ts';
import type { Desk } from '../clerk.ts';

type Shared<Entry> = Omit<Maintenance<Entry>, 'screen' | 'heading' | 'lines' | 'form'>;

export async function printListing(desk: Desk, name: keyof typeof LISTINGS): Promise<void> {
  const listing = LISTINGS[name](desk.files.master, desk.clock.now());
  await desk.print(listing);
  desk.dialogue.tell(messages.printed(listing.title));
}

export function masterMaintenance<Name extends MasterFileName>(desk: Desk, name: Name): Shared<MasterRecord<Name>> {
  const { key, keyField } = masterFile(name);
  const records = (): readonly MasterRecord<Name>[] => desk.files.master[name];
  return {
    keyLabel: keyField.label,
    fixed: [key],
    records,
    locate(keyed) {
      const value = within(['key'], () => read(keyField, keyed));
      return { present: find(records(), value), suggested: { [key]: value } as Partial<MasterRecord<Name>> };
    },
    save: (record) => saveMaster(desk, { [name]: [record] }),
    remove: (record) => removeRecord(desk, name, keyOf(record)),
    printList: () => printListing(desk, name),
  };
}

/** The list with `entry` in the place of `present`, or at its end. */
export const putInPlace = <Entry>(entries: readonly Entry[], entry: Entry, present: Entry | undefined): Entry[] =>
  present ? entries.map((other) => (other === present ? entry : other)) : [...entries, entry];
