import { message } from '../common/refusal.ts';
import { counted } from '../common/text.ts';

export const fieldFull = message('A0201', (label: string, width: number) => `${label} is full: its width is ${width}`);
export const keyNotInUse = message('A0202', (key: string) => `${key} is not in use on this screen`);
export const notOnMenu = message('A0203', 'Key one of the selections that are shown');
export const nothingToKey = message('A0204', 'There is nothing to key on this screen');
export const noMore = message('A0205', 'There are no more pages that way');
export const pageOf = message('A0206', (page: number, pages: number) =>
  pages === 1
    ? 'Press Enter to go on'
    : `Page ${page} of ${pages}. Press Enter ${page < pages ? 'for more' : 'to go on'}`,
);
export const chooseOne = message(
  'A0207',
  (label: string) => `Key the ${label.toLowerCase()} of a record on file first`,
);
export const recordSaved = message('A0208', (action: string) => `Record ${action}`);

export const noticesWaiting = message(
  'S0401',
  (count: number) => `${counted(count, 'notice')} to read before you go on. Cmd 0 lists ${count === 1 ? 'it' : 'them'}`,
);
export const nothingToPick = message('S0402', 'There is nothing here to take. Cmd 9 goes back');
export const draftKept = message('S0403', 'What was keyed here before was not saved. Cmd 3 brings it back');
