import { expect, test } from 'vitest';
import { CHORES } from '../../src/web/audit/chores.ts';
import { withHistoryMoved } from '../support/books.ts';
import { company, hours, payRun, run } from '../support/jobs.ts';

test("the page's export says when it leaves out history that was moved", async () => {
  const { files, volume } = await run(company(), payRun([hours(40)]));
  expect(CHORES.export({ image: volume.image }).notices).toEqual([]);
  const moved = withHistoryMoved(files, 1).company;
  expect(CHORES.export({ image: moved.image }).notices).toEqual([expect.stringContaining('HIST01')]);
});
