import type { Moment } from '../../common/dates.ts';
import { streamUtf8, type Printout } from '../../printer5322/printout.ts';
import type { TrayEntry } from '../storage/tray.ts';
import { download } from '../user-files.ts';

/** Keeps a name well within what any system allows. */
const LONGEST_WORD = 40;

/** Lower-case words joined by hyphens, which are safe in a file's name on any system. */
export const fileStem = (...words: readonly (string | false | undefined)[]): string =>
  words
    .map((word) => (word || '').toLowerCase().slice(0, LONGEST_WORD))
    .join('-')
    .replace(/[^\p{L}\p{N}]+/gu, '-')
    .replace(/^-|-$/g, '');

export const fileTime = (at: Moment): string => at.replace('T', '-').replaceAll(':', '');

/** One that comes from the tray also says when it was printed. */
type Named = Pick<Printout, 'report' | 'company' | 'batch'> & Partial<Pick<TrayEntry, 'at' | 'repeat'>>;

/** As `your-company-name-batch-1-register-1982-04-08-092136.txt`. */
export function printoutFileName({ company, batch, report, at, repeat }: Named, extension: string): string {
  const when = at && fileTime(at);
  return `${fileStem(company, batch !== undefined && `batch ${batch}`, report, when, repeat?.toString())}.${extension}`;
}

// What is saved is always the whole print stream, however far the paper got.

export const saveAsText = (printout: Printout): void =>
  download({ name: printoutFileName(printout, 'txt'), bytes: streamUtf8(printout.stream) });
export const saveAsEbcdic = (printout: Printout): void =>
  download({ name: printoutFileName(printout, 'ebc'), bytes: printout.stream });
