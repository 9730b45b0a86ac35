// How the tray's printouts are grouped, found and named in a zip.
import { dateOf, shortDate, timeOf } from '../../common/dates.ts';
import { groupBy } from '../../common/lists.ts';
import type { TrayEntry } from '../storage/tray.ts';
import { printoutFileName } from './save.ts';

export interface TrayFilter {
  /** Empty for any. */
  readonly company: string;
  readonly title: string;
  readonly words: string;
}

export const NO_FILTER: TrayFilter = { company: '', title: '', words: '' };

export const groupName = ({ company, batch }: TrayEntry): string =>
  company === undefined ? 'Other printouts' : batch === undefined ? company : `${company}, batch ${batch}`;

export const printedAt = ({ at }: TrayEntry): string => `${shortDate(dateOf(at))} ${timeOf(at)}`;

/** Every word must be found. "batch 1" is that batch, and neither batch 12 nor a 1 in a time. */
export function filtered(entries: readonly TrayEntry[], { company, title, words }: TrayFilter): TrayEntry[] {
  const [phrase = '', batch] = /\bbatch +(\d+)/i.exec(words) ?? [];
  const wanted = words.replace(phrase, '').toLowerCase().split(/\s+/);
  return entries.filter((entry) => {
    const text = `${groupName(entry)} ${entry.title} ${entry.report} ${printedAt(entry)}`.toLowerCase();
    return (
      (company === '' || entry.company === company) &&
      (title === '' || entry.title === title) &&
      (batch === undefined || entry.batch === Number(batch)) &&
      wanted.every((word) => text.includes(word))
    );
  });
}

/** In the order of their first entries. */
export const grouped = (entries: readonly TrayEntry[]): Map<string, TrayEntry[]> => groupBy(entries, groupName);

/** `place` counts from 0 in the order of printing, so the names sort that way and no two are alike. */
export const nameInZip = (entry: TrayEntry, place: number, count: number): string =>
  `${String(place + 1).padStart(Math.max(3, String(count).length), '0')}-${printoutFileName(entry, 'txt')}`;
