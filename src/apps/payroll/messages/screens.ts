// A36xx: what the screens tell the operator, and the data diskette.
import { message } from '../../../common/refusal.ts';
import { counted, numberRange } from '../../../common/text.ts';

export const lineDone = message('A3601', (line: number, action: string) => `Line ${line} ${action}`);
export const sessionResumed = message(
  'A3602',
  (session: number) => `Session ${session} is still open, and goes on here`,
);
export const printed = message('A3603', (title: string) => `Sent to the printer: ${title}`);
export const checksPrinted = message(
  'A3604',
  (count: number, first: number, last: number) =>
    `${counted(count, 'form')} printed, numbered ${numberRange(first, last)}`,
);
export const posted = message(
  'A3605',
  (batch: number, journal: string) => `Batch ${batch} is posted as journal ${journal}`,
);
export const savedForLedger = message(
  'A3606',
  (journal: string) => `Journal ${journal} is saved for the General Ledger`,
);
export const formsVoided = message(
  'A3607',
  (count: number) => `${counted(count, 'form')} voided. Print checks to replace ${count === 1 ? 'it' : 'them'}`,
);
export const specialAdded = message('A3608', (kind: string) => `The ${kind} check is in the batch`);
export const closed = message('A3609', (period: string) => `${period} is closed`);
export const passwordSet = message('A3611', (action: string) => `The password is ${action}`);
export const tableLoaded = message('A3612', (name: string) => `Loaded: ${name}`);
export const nothingDone = message('A3613', 'Nothing was done');
export const blankFormsVoided = message('A3615', 'The blank forms are recorded as void');

export const noDataDiskette = message('A3620', 'There is no payroll data diskette in a drive');
export const noBlankDiskette = message('A3621', 'There is no new, empty diskette in a drive');
export const fillingUp = message(
  'A3622',
  (id: string, batches: number, selection: string) =>
    `Volume ${id} has room for about ${counted(batches, 'more pay run')}. Choose ${selection} to make room`,
);
export const noArchiveDiskette = message(
  'A3623',
  'No other drive has an empty diskette, or one with only history on it',
);
export const historyMoved = message(
  'A3624',
  (count: number, id: string) => `${counted(count, 'posted batch')} moved to volume ${id}`,
);
export const nothingToMove = message('A3625', (batch: number) => `No batch up to ${batch} is on this volume`);
export const movedToFixedDisk = message(
  'A3626',
  'The company is on the fixed disk. Its diskette is in the box, write-protected',
);
export const alreadyOnFixedDisk = message('A3627', 'The company is already on a fixed disk');
export const noSuchTable = message(
  'A3628',
  (count: number) => `Key the number of a table from the list, or ${count} to add one`,
);
export const notIbmForms = message(
  'A3614',
  "The company record names one of DATASMITH's check forms. Print checks from that program",
);
