import { streamUtf8, type Printout } from '../../printer5322/printout.ts';
import { download } from '../user-files.ts';

// What is saved is always the whole print stream, however far the paper got.

export const saveAsText = ({ report, stream }: Printout): void =>
  download({ name: `${report}.txt`, bytes: streamUtf8(stream) });
export const saveAsEbcdic = ({ report, stream }: Printout): void => download({ name: `${report}.ebc`, bytes: stream });
