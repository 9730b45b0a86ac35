import { shortDate, yearOf, type CalendarDate } from '../../../common/dates.ts';
import { group, labelled } from '../../../records/field.ts';
import { ask, form } from '../../../screens/form.ts';
import type { Screen } from '../../../screens/frame.ts';
import { quarter } from '../model/fields.ts';
import { saveMaster } from '../operations/maintain.ts';
import { hasUndatedBalances } from '../operations/quarters.ts';
import type { Desk } from './clerk.ts';

const answer = group('Opening balances', { openQuarter: labelled('Year and quarter', quarter) });

/** A first check date in a later year than today's would take this year's opening balances into that year. */
export async function askQuarterOfBalances(desk: Desk, screen: Screen, checkDate: CalendarDate): Promise<void> {
  const today = desk.clock.today();
  if (yearOf(checkDate) <= yearOf(today) || !hasUndatedBalances(desk.files)) return;
  await ask(desk.dialogue, form(screen, answer, [{ field: 'openQuarter', hint: 'A year and a quarter, as 1982-Q4' }]), {
    above: [
      `Today is ${shortDate(today)}, and the checks are dated ${shortDate(checkDate)}.`,
      'Which year and quarter do the opening balances belong to?',
      '',
    ],
    accept: ({ openQuarter }) => saveMaster(desk, { company: { ...desk.files.master.company, openQuarter } }),
  });
}
