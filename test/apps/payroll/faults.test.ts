// Faults that users of other payrolls have reported. Each test has the right result.
import { expect, test } from 'vitest';
import {
  amount,
  company,
  employee,
  enter,
  hours,
  payRun,
  payRuns,
  print,
  refusal,
  register,
  run,
  squeezed,
} from '../../support/jobs.ts';

const nearLimit = company([employee({ ytd: { ficaWages: '32000' } })]);
const bonus = (figure) => [amount('taxable-adjustment', figure)];

test('FICA stops at the wage limit', async () => {
  const { checks } = await run(nearLimit, payRuns(bonus(1000), bonus(1000)));
  expect(checks.map(({ fica }) => fica)).toEqual(['26.80', '0.00']);
});

test('a manual check counts toward the limit before the regular one in its batch', async () => {
  const manual = {
    do: 'special',
    kind: 'manual',
    employee: 1,
    lines: [{ type: 'taxable-adjustment', amount: 300 }],
    taxes: { F002: '20.10' },
  };
  const { checks } = await run(nearLimit, [enter(...bonus(300)), manual, ...payRun([])]);
  expect(checks).toMatchObject([
    { kind: 'manual', check: '101', fica: '20.10' },
    { kind: 'regular', check: '102', fica: '6.70' },
  ]);
});

const DECEMBER = payRun([hours(40)], { periodEnding: '1982-12-24', checkDate: '1982-12-30' });
const JANUARY = payRun([hours(30)], { periodEnding: '1982-12-31', checkDate: '1983-01-07' });

test('a check dated in a year that is not open is refused, naming the close', async () => {
  expect(await refusal(run(company(), [...DECEMBER, ...JANUARY]))).toMatch(
    /steps\[5\].checkDate: "1983-01-07": .*Close the year first/,
  );
});

test('the check date, not the period, decides the quarter and the year', async () => {
  const result = await run(company(), [...DECEMBER, { do: 'close', period: 'year' }, ...JANUARY]);
  expect(result.files.master.company.openQuarter).toBe('1983-Q1');
  expect([result.employee(1).ytd.gross, result.employee(1).qtd.gross].map(String)).toEqual(['150', '150']);
});

test("the next year's limit does not change the old year's W-2", async () => {
  const steps = [
    ...payRun(bonus(34_000), { checkDate: '1982-12-30' }),
    { do: 'close', period: 'year' },
    { do: 'update', periodTables: ['rates-1983'] },
    print('w2', { year: 1982 }),
  ];
  const { last, files } = await run(company(), steps);
  expect(String(files.master.company.fica.wageLimit)).toBe('35700');
  expect(squeezed(last('w2'))).toContain('000-00-0001 3,400.00 34,000.00 2,170.80\n\nFirst Employee 32,400.00 .00');
});

test('a deduction larger than the pay leaves no net, and the rest is not taken', async () => {
  const worker = employee({ deductions: [{ code: 'INS', amount: 25 }] });
  const { checks, last } = await run(company([worker]), [...payRun([hours(4)]), print('deductions')]);
  expect(checks[0]).toMatchObject({ gross: '20.00', deductions: '16.66', net: '0.00', check: '101' });
  expect(squeezed(last('deductions'))).toContain('INS INSURANCE .00 16.66 8.34 16.66');
  expect(last('checks')).toContain('*** VOID ***');
});

test('a reversal uses the stored amounts, restores the balances, and happens once', async () => {
  const reverse = { do: 'special', kind: 'reversal', check: 101 };
  const result = await run(company(), [
    ...payRun([hours(40)]),
    { do: 'update', employees: [{ number: 1, rate: 6 }] },
    reverse,
    ...payRun([], { firstCheck: 102 }),
  ]);
  expect(result.checks[1]).toMatchObject({ kind: 'reversal', check: '101', gross: '-200.00', net: '-166.60' });
  const { ytd, qtd } = result.employee(1);
  expect([...Object.values(ytd), ...Object.values(qtd)].map(Number).filter(Boolean)).toEqual([]);
  expect(await refusal(result.more([reverse]))).toContain('Check 101 has already been reversed');
});

test('a batch cannot be posted twice', async () => {
  const result = await run(company(), payRun([hours(40)]));
  expect(await refusal(result.more([{ do: 'post' }]))).toContain('Batch 2 has no register yet');
  expect(String(result.employee(1).ytd.gross)).toBe('200');
});

test('half a cent rounds up, as binary arithmetic would not', async () => {
  const { checks } = await run(company([employee({ rate: '3.550' })]), payRun([hours('38.50')]));
  expect(checks[0].gross).toBe('136.68');
});

const limited = company([employee({ deductions: [{ code: 'INS', amount: 30, limit: 100 }] })]);

test('a deduction stops at its limit', async () => {
  const { checks } = await run(limited, payRuns(...Array(5).fill([hours(40)])));
  expect(checks.map(({ deductions }) => deductions)).toEqual(['30.00', '30.00', '30.00', '10.00', '0.00']);
});

test('hours with a colon are refused', async () => {
  expect(await refusal(run(company(), [enter(hours('38:30'))]))).toBe(
    'job.json: steps[0].lines[0].hours: "38:30": A0102 * Hours must be a number from 0 to 999.99, with at most 2 decimals',
  );
});

test("a deduction of one week is not on the next week's statement, and both add up", async () => {
  const { all } = await run(company(), payRuns([hours(40), amount('deduction', 12, { code: 'INS' })], [hours(40)]));
  const [first, second] = all('checks').map(squeezed);
  expect(first).toContain('INSURANCE 12.00');
  expect(first).toContain('Net pay\n200.00 33.40 12.00 .00 154.60');
  expect(second).not.toContain('INSURANCE');
  expect(second).toContain('Net pay\n200.00 33.40 .00 .00 166.60');
});

test('a reprint has the original bytes after names, rates and accounts have changed', async () => {
  const changes = {
    do: 'update',
    company: { name: 'Renamed', errata: true, accounts: { cash: '9' } },
    departments: [{ code: 'SHOP', name: 'NEW', account: '8' }],
    employees: [{ number: 1, name: 'Other Name', rate: 9, address: ['Moved'] }],
  };
  const reports = ['register', 'checks', 'journal', 'journal-summary'];
  const first = await run(limited, [
    enter(hours(40)),
    register(),
    { do: 'checks', firstCheck: 500, checkDate: '1982-04-12' },
    { do: 'post' },
  ]);
  const later = await first.more([
    { do: 'clock', at: '1990-01-01T00:00:00' },
    changes,
    ...payRun([hours(1)]),
    ...reports.map((report) => ({ do: 'reprint', report, batch: 1 })),
  ]);
  expect(reports.map(later.last)).toEqual(reports.map(first.last));
});
