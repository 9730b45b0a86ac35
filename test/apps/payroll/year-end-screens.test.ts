import { expect, test } from 'vitest';
import { YEARS } from '../../../src/apps/payroll/files/layouts.ts';
import { fixed } from '../../../src/common/money.ts';
import { BASE, change, noticesOf, week } from '../../support/books.ts';
import { MIDWEST, sitDown } from '../../support/console.ts';
import { print, run, runWith, sample, squeezed } from '../../support/jobs.ts';

test("someone whom the close dropped is corrected on that year's forms", async () => {
  const steps = [change({ terminated: '1982-12-10' }), ...week('1982-12-10', 101), { do: 'close', period: 'year' }];
  const clerk = await sitDown({ volume: (await run(BASE, steps)).volume });
  await clerk.key('20\n9\n\t1\n\t111119999\n');
  expect(clerk.company().read(YEARS)[0].employees[0]).toMatchObject({ name: 'Ann Able', ssn: '111-11-9999' });
  expect(squeezed(clerk.printed('audit').at(-1))).toContain('ssn 111-11-1111 111-11-9999');
});

test('the parts of a name and the pre-tax wages are keyed, and nothing else changes', async () => {
  const clerk = await sitDown({ volume: (await run(BASE, week('1982-01-08', 101))).volume });
  await clerk.key('20\n11\n1\nAnn\t\tAble Vell\t\t\t20\t\t15\n');
  const { w2Name, excluded, taxes, deductions } = clerk.company().master.employees[0];
  expect(w2Name).toMatchObject({ first: 'Ann', last: 'Able Vell' });
  const figures = [excluded.ytd, taxes[0].excluded.ytd, taxes[0].ytd.taxable, deductions[0].toDate];
  expect(figures.map((each) => fixed(each))).toEqual(['20.00', '15.00', '500.00', '50.00']);
});

test('wages cannot become contract pay at the screen either', async () => {
  const clerk = await sitDown({ volume: (await run(BASE, week('1982-01-08', 101))).volume });
  await clerk.key('20\n5\n1\n');
  for (let tabs = 0; tabs < 30 && clerk.field() !== 'Contractor'; tabs++) await clerk.key('\t');
  expect(await clerk.key('Y\n\n')).toContain('Employee 1 has wages this year');
});

test.each([
  ['IBM', undefined, '4\n'],
  ['DATASMITH', MIDWEST, 'CA\n'],
])('%s asks for the year of the opening balances, if the first checks are in a later one', async (_, program, keys) => {
  const { volume } = await run(sample('your-company.json'));
  const clerk = await sitDown({ sample: program, volume, clock: '1982-12-28T09:00:00' });
  expect(await clerk.key(`${keys}1/07/83\t1/07/83\t1\t101\tBW\n`)).toContain('Which year and quarter');
  expect(await clerk.key('1982-Q4\n')).toContain('Close the year first');
  expect(clerk.company().master.company.openQuarter).toBe('1982-Q4');
});

test("a retirement plan's opening sum is asked for, and once keyed is in box 12 with the checks'", async () => {
  const plan = {
    deductions: [{ code: 'PEN', name: 'PENSION', account: '2301', w2Code: 'D' }],
    employees: [{ number: 1, excluded: { ytd: 450 }, deductions: [{ code: 'PEN', amount: 20, taxable: false }] }],
  };
  expect(await noticesOf(BASE, plan, [change({ salary: 600 })])).toMatch(/^A3903 .*sum of PEN so far$/);
  const clerk = await sitDown({ volume: (await run(BASE, plan)).volume });
  await clerk.key('20\n11\n1\n');
  for (let tabs = 0; tabs < 30 && !clerk.field().startsWith('PEN'); tabs++) await clerk.key('\t');
  await clerk.key('450\n');
  const { last } = await runWith({ volume: clerk.company().volume }, [...week('1982-01-08', 101), print('w2-forms')]);
  expect(squeezed(last('w2-forms'))).toContain('D 470.00');
});
