import { expect, test } from 'vitest';
import { fixed } from '../../../src/common/money.ts';
import { BASE, bookCase, change, noticesOf, week } from '../../support/books.ts';
import { file, refusal, run, squeezed } from '../../support/jobs.ts';

const TWO_WEEKS = [...week('1982-01-08', 101), ...week('1982-01-15', 103)];
const codes = (own) => own.map(({ code }) => code);

test('changing an exemption or an amount keeps the balances, so a loan that is paid off stays so', async () => {
  const { employee, checks } = await run(BASE, bookCase('exemptions.json'));
  expect(fixed(employee(1).taxes[0].ytd.taxable)).toBe('1500.00');
  expect(fixed(employee(1).deductions[0].toDate)).toBe('100.00');
  expect(checks.filter((row) => row.employee === '1').map((row) => row.deductions)).toEqual(['50.00', '50.00', '0.00']);
});

test('a balance that is given changes, and its neighbour does not', async () => {
  const { employee } = await run(BASE, TWO_WEEKS, [change({ taxes: [{ code: 'sga', ytd: { tax: '1' } }] })]);
  expect(Object.values(employee(1).taxes[0].ytd).map((each) => fixed(each))).toEqual(['1000.00', '1.00']);
});

test('a row that names one tax or deduction leaves the others, and its own other fields, alone', async () => {
  const taxes = [{ code: 'SOH' }, { code: 'SGA', exemptions: [0, 2], extraAmount: '3' }];
  const { employee } = await run(BASE, [change({ taxes })], TWO_WEEKS, bookCase('exemptions.csv'));
  expect(codes(employee(1).taxes)).toEqual(['SOH', 'SGA']);
  const georgia = employee(1).taxes[1];
  expect([georgia.exemptions, fixed(georgia.extraAmount), fixed(georgia.ytd.taxable)]).toEqual([
    [1, 2],
    '3.00',
    '1000.00',
  ]);
  expect(codes(employee(1).deductions)).toEqual(['LOAN']);
});

test('a tax with balances that is left out stays, stopped, and the run says so', async () => {
  const inputs = [BASE, bookCase('move-state.json')];
  const { employee, last } = await run(...inputs);
  expect(employee(1).taxes).toMatchObject([{ code: 'SOH' }, { code: 'SGA', stopped: true }]);
  expect(squeezed(last('w2'))).toMatch(/Ann Able[^]*1,000.00 GEORGIA/);
  expect(await noticesOf(...inputs)).toMatch(/Employee 1: SGA was left out/);
});

test('so does a deduction, and one with no balance goes', async () => {
  const leftOut = [change({ deductions: null, taxes: [] })];
  expect((await run(BASE, TWO_WEEKS, leftOut)).employee(1).deductions).toMatchObject([{ code: 'LOAN', frequency: 0 }]);
  expect((await run(BASE, leftOut)).employee(1)).toMatchObject({ deductions: [], taxes: [] });
});

test('a date hired after the leaving on file is a rehiring', async () => {
  const left = [change({ terminated: '1982-02-01' })];
  const { employee } = await run(BASE, left, file('back.csv', 'number,hired\n1,1982-06-01\n'));
  expect(employee(1).terminated).toBeUndefined();
  const both = change({ hired: '1982-06-01', terminated: '1982-02-01' });
  expect(await refusal(run(BASE, left, [both]))).toMatch(/before the date hired/);
});
