import { dateOf, timeOf } from '../common/dates.ts';
import { group } from '../records/field.ts';
import { date, flag, time } from '../records/values.ts';
import type { Dialogue } from './dialogue.ts';
import { ask, form } from './form.ts';

const clockForm = form(
  { number: '4101', title: 'Set the date and time' },
  group('Clock', { date: date('Date'), time: time('Time'), held: flag('Hold the clock') }),
  [
    'date',
    'time',
    { field: 'held', hint: 'Y stops the clock at this time, so that printouts can be repeated byte for byte' },
  ],
);

export function setDateAndTime(dialogue: Dialogue): Promise<void> {
  const { clock } = dialogue.machine.host;
  const now = clock.now();
  return ask(dialogue, clockForm, {
    present: { date: dateOf(now), time: timeOf(now), held: clock.held },
    accept: (keyed) => clock.set(`${keyed.date}T${keyed.time}`, keyed.held),
  });
}
