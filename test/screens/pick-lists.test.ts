import { expect, test } from 'vitest';
import { eject, insert } from '../../src/diskette/box.ts';
import { MIDWEST, finishPayRun, sitDown } from '../support/console.ts';
import { company, employee, hours, payRun, run } from '../support/jobs.ts';

test('an employee is picked by name, by the mark or by number, and the line goes on', async () => {
  const clerk = await sitDown();
  expect(await clerk.key('2\n')).toContain('Cmd 7 List employees');
  expect(await clerk.key('<Cmd7>')).toMatch(/> 8000 Frederick A. Collins[^]*9000 Chaz Cone/);
  expect(await clerk.key('forr\n')).toMatch(/21000 Barry E. Forrest[^]*Department . . DSHP/);
  expect(clerk.field()).toBe('Line type');
  await clerk.key('1\t40\n<Cmd7>\t\n1\t8\n<Cmd7>9000\n2\t1\t\t\t<Cmd7>office\n\n');
  expect(clerk.company().batch.lines.map((line) => `${line.employee} ${line.department}`)).toEqual([
    '21000 DSHP',
    '9000 DSHP',
    '9000 DOFC',
  ]);
  expect(clerk.beeps).toBe(0);
});

test('a long list turns its pages, and Cmd 9 goes back to what was keyed', async () => {
  const staff = Array.from({ length: 30 }, (_, index) => employee({ number: index + 1, name: `Worker ${index + 1}` }));
  const clerk = await sitDown(await run(company(staff)));
  expect(await clerk.key('2\n7\t1\t38<FieldBack><FieldBack><Cmd7><ScrollDown>')).toMatch(
    /> 13 Worker 13[^]*Page 2 of 3/,
  );
  expect(await clerk.key('nobody\n')).toContain('S0402');
  expect(await clerk.key('<Cmd9>\n')).toContain('Last employee 7 Worker 7');
});

test('an unknown number is caught on leaving its field, which does not hold the cursor', async () => {
  const clerk = await sitDown();
  expect(await clerk.key('2\n9001\t')).toContain('Employee 9001 is not on file');
  expect([clerk.field(), clerk.beeps]).toEqual(['Line type', 1]);
  expect(await clerk.key('<Cmd9>\n20\n5\n9000\n\t\t\t\t\t\t\t\t\tNONE\n')).toMatch(/page 2[^]*NONE is not on file/);
});

test('a list that cannot be read loses nothing', async () => {
  const clerk = await sitDown();
  const { key } = clerk.box.inDrive(2);
  await clerk.key('2\n9000\t1\t40\t\t\t');
  await clerk.box.change(eject(key));
  expect(await clerk.key('<Cmd7>')).toContain('Put volume PAYDAT back');
  await clerk.box.change(insert(key, 2));
  expect(await clerk.key('\n')).toContain('Last line 1');
});

test('a closed year lists those who have since been dropped, and does not call them unknown', async () => {
  const staff = [employee(), employee({ number: 2, name: 'Has Left', terminated: '1982-04-03' })];
  const closed = await run(company(staff), [...payRun([hours('8', { employee: 2 })]), { do: 'close', period: 'year' }]);
  const clerk = await sitDown({ volume: closed.volume, clock: '1983-01-03T09:00:00' });
  expect(await clerk.key('9\nN\n\t1982\t<Cmd7>')).toContain('2 Has Left');
  await clerk.key('left\n\n');
  expect([clerk.beeps, clerk.printed('w2')[0]]).toEqual([0, expect.stringContaining('Has Left')]);
});

test('posted batches are listed, and so are the records of the other program', async () => {
  const clerk = await sitDown();
  expect(await clerk.key(`${finishPayRun('\t\t\t101\tWK\tBW')}14\n<Cmd7>`)).toContain('> 1 4/03/82 4/09/82');
  const other = await sitDown({ sample: MIDWEST });
  expect(await other.key('RE\nCS\n<Cmd7>')).toContain('2 HAROLD JOHNSON');
});
