import { expect, test } from 'vitest';
import { runJob } from '../../../src/jobs/run-job.ts';
import { NOW, company, employee, enter, hours, jobFile, register } from '../../support/jobs.ts';

async function said(staff, lines, request = {}) {
  const job = jobFile({ ...company(staff), steps: [enter(...lines), register(request)] });
  const { notices } = await runJob([job], { now: NOW, output: () => undefined });
  return notices.filter((notice) => /^(P43|A35)/.test(notice));
}

const second = (fields) => employee({ number: 2, name: 'Second', ssn: '000-00-0002', ...fields });

test('a plain week needs no attention', async () => {
  expect(await said([employee()], [hours('40'), hours('12', { type: 'overtime' })])).toEqual([]);
});

test.each([
  ['WK', [hours('40.25')], 'P4303 * 1 First Employee: 40.25 regular hours, where a weekly period has at most 40'],
  ['BW', [hours('50'), hours('31')], '81.00 regular hours, where a biweekly period has at most 80'],
  ['WK', [hours('40'), hours('400', { type: 'overtime' })], 'P4304 * 1 First Employee: 440.00 hours in all'],
  ['WK', [hours('8', { type: 'sick', amount: '0' })], 'P4305 * 1 First Employee: 8.00 sick hours pay .00'],
  ['WK', [hours('8', { rate: '1' })], 'A3550 * 1 First Employee: Rate is under the minimum wage'],
])('%s hours %j', async (frequency, lines, words) => {
  expect(await said([employee({ frequency })], lines)).toEqual([expect.stringContaining(words)]);
});

test('a month of 23 working days is not too many', async () => {
  expect(await said([employee({ frequency: 'MO' })], [hours('184')])).toEqual([]);
});

test.each([
  [{}, ['P4302 * Not paid, since no hours were keyed: 2 Second']],
  [
    { payType: 'S', salary: '900', frequency: 'BW' },
    ['P4301 * Not paid, since BW is not among the frequencies to pay: 2 Second'],
  ],
  [{ terminated: '1982-03-01' }, []],
  [{ hired: '1982-04-05' }, []],
])('someone who is not paid: %j', async (fields, notices) => {
  expect(await said([employee(), second(fields)], [hours('40')])).toEqual(notices);
});

test.each([
  [{ taxes: [{ code: 'LCLE' }] }, ['P4306 * No state tax is withheld, as it is for others: 2 Second']],
  [{ taxes: [{ code: 'SGA' }] }, []],
  [{ contractor: true }, []],
])('state tax, where another has it: %j', async (fields, notices) => {
  const staff = [employee({ taxes: [{ code: 'SGA' }] }), second(fields)];
  expect(await said(staff, [hours('40'), hours('40', { employee: 2 })])).toEqual(notices);
});
