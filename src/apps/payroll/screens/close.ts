import { yearOf } from '../../../common/dates.ts';
import { counted } from '../../../common/text.ts';
import { ask, form } from '../../../screens/form.ts';
import { confirm } from '../../../screens/prompts.ts';
import * as messages from '../messages/screens.ts';
import { checkCanClose, closePeriod, closeRequest } from '../operations/close.ts';
import { leaversAtClose } from '../operations/leavers.ts';
import { openQuarter } from '../operations/quarters.ts';
import type { Desk } from './clerk.ts';

const closeForm = form({ number: '4165', title: 'Close the quarter or the year' }, closeRequest, ['period']);

export async function close(desk: Desk): Promise<void> {
  const { dialogue } = desk;
  const quarter = openQuarter(desk);
  const period = await ask(dialogue, closeForm, {
    above: [
      `The open quarter is ${quarter}.`,
      '',
      'Q  Close the quarter',
      'Y  Close the year, and the quarter with it',
      '',
    ],
    suggested: { period: quarter.endsWith('4') ? 'year' : 'quarter' },
    accept: (keyed) => (checkCanClose(desk, keyed.period), keyed.period),
  });
  const leaving = leaversAtClose(desk).dropped.length;
  const name = period === 'year' ? String(yearOf(quarter)) : quarter;
  const above = [
    'The wage and tax recap prints for each tax, and the QTD balances go to zero.',
    ...(period === 'year'
      ? [
          'So do the YTD balances. What the W-2s need is kept.',
          `${counted(leaving, 'terminated employee')} will be dropped.`,
        ]
      : []),
    '',
    `After this, no register can be dated in ${name}. A close cannot be undone.`,
  ];
  const closed = await confirm(dialogue, closeForm, {
    above,
    question: `Close ${name}?`,
    action: () => closePeriod(desk, period),
  });
  dialogue.tell(closed ? messages.closed(name) : messages.nothingDone());
}
