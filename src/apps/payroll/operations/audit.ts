import type { Moment } from '../../../common/dates.ts';
import { pathText } from '../../../common/refusal.ts';
import type { Field } from '../../../records/field.ts';
import { leaves, valueAt, type Leaf } from '../../../records/paths.ts';
import { AUDIT } from '../files/layouts.ts';
import { replace } from '../files/payroll-files.ts';
import type { AuditEntry, FieldChange } from '../model/ledgers.ts';
import { auditListing } from '../reports/audit-listing.ts';
import type { Payroll } from './payroll.ts';

/** An employee's taxes and deductions go by code, so that dropping one does not seem to change the rest. */
function byName(field: Field, record: unknown): Map<string, Leaf> {
  const name = ({ path }: Leaf): string => {
    const code =
      path[0] === 'taxes' || path[0] === 'deductions' ? valueAt(record, [...path.slice(0, 2), 'code']) : undefined;
    return pathText(typeof code === 'string' ? path.with(1, code) : path);
  };
  return new Map(leaves(field, record, 'keyed').map((leaf) => [name(leaf), leaf]));
}

const isDefault = ({ field, text }: Leaf): boolean => {
  const fallback = field.fallback?.();
  return fallback !== undefined && field.format(fallback, 'keyed') === text;
};

/** The fields that differ. Where a part comes or goes, those that only had their defaults are left out. */
export function fieldChanges(field: Field, before: unknown, after: unknown): FieldChange[] {
  const [old, now] = [byName(field, before), byName(field, after)];
  return [...new Set([...old.keys(), ...now.keys()])].flatMap((name) => {
    const [was, is] = [old.get(name), now.get(name)];
    const only = was && is ? undefined : (was ?? is);
    if (was?.text === is?.text || (only && isDefault(only))) return [];
    return [{ field: name, old: was?.text ?? '', new: is?.text ?? '' }];
  });
}

export const auditEntry = (
  at: Moment,
  file: string,
  subject: { key: string | number; name: string },
  action: AuditEntry['action'],
  changes: readonly FieldChange[],
): AuditEntry => ({ at, file, key: String(subject.key), name: subject.name, action, changes });

/** Prints the changes that have not been listed yet, and only then forgets them. */
export async function printAuditListing(payroll: Payroll): Promise<void> {
  const { files, clock } = payroll;
  await payroll.print(auditListing(files.master.company, files.read(AUDIT), clock.now()));
  await files.commit(replace(AUDIT, []));
}
