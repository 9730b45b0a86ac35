import { expect, test } from 'vitest';
import { MIDWEST, sitDown } from '../support/console.ts';
import { company, employee, enter, hours, register, run } from '../support/jobs.ts';

const labels = ({ printer }) => printer.printouts.map(({ report, company: name, batch }) => [report, name, batch]);
const calculated = () => run(company([employee()], { name: 'Acme' }), [enter(hours(40)), register()]);

test('a printout says whose it is, and of which batch, for the tray', async () => {
  const clerk = await sitDown(await calculated());
  await clerk.key('5\nN\n\n\n6\nY\n\n9\nN\n\n\n');
  expect(labels(clerk)).toEqual([
    ['checks', 'Acme', 1],
    ['journal', 'Acme', 1],
    ['journal-summary', 'Acme', 1],
    ['w2', 'Acme', undefined],
  ]);
});

test("so do DATASMITH's checks", async () => {
  const clerk = await sitDown({ sample: MIDWEST, ...(await calculated()) });
  await clerk.key('CK\nPC\nN\n\n');
  expect(labels(clerk)).toEqual([['checks', 'Acme', 1]]);
});
