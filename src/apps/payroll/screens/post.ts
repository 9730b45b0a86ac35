import { shortDate } from '../../../common/dates.ts';
import { figureText, sumOf, type Decimal } from '../../../common/money.ts';
import { wrap } from '../../../common/text.ts';
import { BODY_WIDTH, bright, type Line, type Screen } from '../../../screens/frame.ts';
import { confirm } from '../../../screens/prompts.ts';
import { postedBatch } from '../files/history.ts';
import * as messages from '../messages/screens.ts';
import { journalName, type PayRun } from '../model/batch.ts';
import { postingDate } from '../model/issued.ts';
import { goingToSuspense } from '../operations/attention.ts';
import { postBatch, readyToPost, saveForLedger } from '../operations/post.ts';
import type { Desk } from './clerk.ts';

const POST: Screen = { number: '4150', title: 'Post the batch' };

export const summaryLine = (label: string, value: string | number | Decimal): string =>
  label.padEnd(18) + (typeof value === 'object' ? figureText(value, { commas: true }) : String(value)).padStart(16);

const SUSPENSE_ROWS = 2;

function suspenseLines(run: PayRun): Line[] {
  const going = goingToSuspense(run);
  if (going.length === 0) return [];
  const whole = wrap(`To SUSPENSE, for want of a ledger account: ${going.join(', ')}`, BODY_WIDTH);
  const lines = whole.length <= SUSPENSE_ROWS ? whole : [`${going.length} sums go to SUSPENSE. Cmd 0 lists them.`];
  return ['', ...lines.map(bright), 'To mend it: N, then the accounts in file maintenance, then a new register.'];
}

export async function post(desk: Desk): Promise<void> {
  const { dialogue, files } = desk;
  const batch = readyToPost(files);
  const { checks, batch: number } = batch.run;
  const journal = journalName(files.master.company.nextJournal);
  const above = [
    summaryLine('Batch', number),
    summaryLine('Journal', journal),
    summaryLine('Posting date', shortDate(postingDate(batch))),
    summaryLine('Checks', checks.length),
    summaryLine(
      'Gross earnings',
      sumOf(checks, ({ amounts }) => amounts.gross),
    ),
    summaryLine(
      'Net pay',
      sumOf(checks, ({ net }) => net),
    ),
    '',
    "Posting moves every employee's balances and prints the distribution journal",
    'and its summary. After that, only a reversal can take a check back.',
    ...suspenseLines(batch.run),
  ];
  if (!(await confirm(dialogue, POST, { above, question: 'Post this batch?', action: () => postBatch(desk) }))) {
    return dialogue.tell(messages.nothingDone());
  }
  dialogue.notices?.stand([]);
  dialogue.tell(messages.posted(number, journal));
  const saved = await confirm(dialogue, POST, {
    above: ['The journal summary can be kept in a file for the General Ledger application.'],
    question: 'Save it for the General Ledger?',
    action: () => saveForLedger(desk, postedBatch(files)),
  });
  dialogue.tell(saved ? messages.savedForLedger(journal) : messages.posted(number, journal));
}
