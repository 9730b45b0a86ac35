import { spawnSync } from 'node:child_process';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { amount, company, employee, hours, payRun, print, run, sample } from '../support/jobs.ts';

const BOTH = [{ do: 'export' }, print('defined', { name: 'TRIAL-BALANCE' })];
const brochure = await run(sample('your-company.json'), sample('pay-run.json'), BOTH);
const awkward = await run(
  company([employee({ deductions: [{ code: 'INS', amount: '1' }] })], {
    name: 'Café; Ltd',
    accounts: { cash: '(10)', fit: '10:1' },
  }),
  { departments: [{ code: 'SHOP', name: 'É  a;b:c', account: '*5' }], deductions: [{ code: 'INS', account: '[10]' }] },
  payRun([hours(40), amount('taxable-adjustment', '1000.00', { account: '10' })]),
  [{ do: 'special', kind: 'reversal', employee: 1, check: 101 }],
  payRun([hours(3)], { periodEnding: '1982-04-10', checkDate: '1982-04-16', firstCheck: 102 }),
  BOTH,
);

test('each posted journal is a transaction, on accounts that begin with their numbers', async () => {
  await expect(brochure.named('ledger.journal')).toMatchFileSnapshot('../golden/ledger.journal');
  expect(awkward.named('ledger.journal')).toMatch(/^[\n -~]+$/);
});

// CI installs hledger, and must not pass without it.
describe.skipIf(!process.env.CI && spawnSync('hledger', ['--version']).error)('hledger', () => {
  const rows = (text) => Papa.parse(text, { header: true, skipEmptyLines: true }).data;
  const numberOf = (name) => name.split(' ')[0].replace(/=(..)/g, (_, hex) => String.fromCharCode(parseInt(hex, 16)));

  test.each([
    ["the brochure's pay run", brochure],
    ['a reversal, and accounts with odd characters', awkward],
  ])('has the balances of our trial balance for %s', (_, { named }) => {
    const hledger = (...args) =>
      spawnSync('hledger', ['-f', '-', ...args], { input: named('ledger.journal'), encoding: 'utf8' });
    const { status, stdout, stderr } = hledger('balance', '--flat', '--empty', '--no-total', '-O', 'csv');
    expect([status, stderr, hledger('check', '--strict').status]).toEqual([0, '', 0]);
    const theirs = rows(stdout).map(({ account, balance }) => [numberOf(account), Number(balance)]);
    const ours = rows(named('TRIAL-BALANCE.csv')).map(({ account, balance }) => [account, Number(balance)]);
    expect(ours.length).toBeGreaterThan(4);
    expect(theirs.sort()).toEqual(ours.sort());
  });
});
