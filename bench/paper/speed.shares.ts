// How the time of an audit grows with its pages: registers set against their diskette, so that nothing is rebuilt.
import { test } from 'vitest';
import { jobFile, run } from '../../test/support/jobs.ts';
import { auditText } from '../../test/support/paper.ts';
import { masterData, yearOfSteps } from '../company.js';

test('ten times the pages', async () => {
  const rows = {};
  // The first is only to warm up.
  for (const [employees, weeks] of [
    [200, 2],
    [200, 5],
    [200, 50],
    [2000, 5],
  ]) {
    const { volume, all } = await run(jobFile({ ...masterData(employees), steps: yearOfSteps(employees, weeks) }));
    const text = all('register').join('\f');
    const before = process.cpuUsage();
    const { figures } = await auditText(text, { volume });
    const seconds = (process.cpuUsage(before).user / 1e6).toFixed(1);
    rows[`${employees} employees, ${weeks} weeks`] = {
      pages: text.split('\f').length,
      figures: figures.length,
      seconds,
    };
  }
  console.table(rows);
});
