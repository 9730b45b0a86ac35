import { expect, test } from 'vitest';
import { company, enter, hours, refusal, register, run, squeezed } from '../../support/jobs.ts';

test('counters set the session and the number of the next line', async () => {
  const steps = [{ do: 'counters', session: 4, nextLine: 17 }, enter(hours('40')), register()];
  const text = squeezed((await run(company(), steps)).last('register'));
  expect(text).toContain('Session - 5');
  expect(text).toContain('101 17 SHOP 1 Regular');
});

test('a line number that is in use is refused', async () => {
  const steps = [enter(hours('30'), hours('10')), { do: 'counters', nextLine: 2 }];
  expect(await refusal(run(company(), steps))).toContain('The batch has a line 2');
});
