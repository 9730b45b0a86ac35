import { describe, expect, test } from 'vitest';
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
  run,
  squeezed,
} from '../../support/jobs.ts';

const salaried = (fields) => employee({ payType: 'S', salary: 1000, ...fields });
const checkOf = async (worker, lines, settings, request) =>
  (await run(company([worker], settings), payRun(lines, request))).checks[0];

describe('earnings', () => {
  test.each([
    [
      'overtime is 1.5 times the rate, to three decimals',
      employee({ rate: '3.333' }),
      [hours(100, { type: 'overtime' })],
      '500.00',
    ],
    ['premium is twice the rate', employee(), [hours(3, { type: 'premium' })], '30.00'],
    ['an amount beats hours and a rate', employee(), [hours(40, { rate: 9, amount: 123 })], '123.00'],
    [
      "a nonexempt employee's overtime comes from the salary",
      salaried({ payType: 'N', frequency: 'SM' }),
      [hours(10, { type: 'overtime' })],
      '173.07',
    ],
    ['leave comes out of the automatic salary', salaried(), [hours(8, { type: 'sick' })], '1000.00'],
    ['leave beyond the standard hours leaves no salary', salaried(), [hours(48, { type: 'vacation' })], '1200.00'],
    ['a salary line replaces the automatic salary', salaried(), [hours(20, { type: 'salary' })], '500.00'],
    [
      'a terminated employee gets no automatic salary',
      salaried({ terminated: '1982-03-01' }),
      [amount('taxable-adjustment', 5)],
      '5.00',
    ],
    [
      'the differential is rounded by itself',
      employee({ rate: '3.555', shift: 2 }),
      [hours(1), hours(1, { shift: 1 })],
      '7.25',
    ],
    [
      'a tipped employee is made up to the minimum wage',
      employee({ rate: 2, tipped: true }),
      [hours(40), amount('tips', 30)],
      '104.00',
    ],
  ])('%s', async (_, worker, lines, gross) => {
    expect((await checkOf(worker, lines, { shiftDifferential: { 2: '0.125' } })).gross).toBe(gross);
  });

  test.each([
    ['WK', 1],
    ['BW', 2],
    ['SM', 2],
    ['MO', 4],
  ])('a %s check counts %i weeks', async (frequency, weeks) => {
    const result = await run(company([salaried({ frequency })]), payRun([], { frequencies: [frequency] }));
    expect(result.employee(1).ytd.weeks).toBe(weeks);
  });

  test('leave accrues on regular checks, falls when taken, and is on the listing', async () => {
    const worker = employee({ vacationAvailable: 10, vacationAccrual: '1.5', sickAccrual: 1 });
    const { last } = await run(company([worker]), [
      ...payRun([hours(8, { type: 'vacation' })], { periodEnding: '1982-03-27' }),
      ...payRun([hours(8, { type: 'vacation' })], { firstCheck: 102 }),
      print('employee-list'),
    ]);
    expect(squeezed(last('employee-list'))).toContain(
      'Vacation 1.50 16.00 -3.00\nHoliday .00 .00 .00\nSick 1.00 .00 2.00',
    );
    expect(last('register')).toContain('A3551 * Vacation exceeds the hours available');
  });

  test('pay over a limit or under the minimum wage is paid, with a warning', async () => {
    const { last } = await run(company([employee({ rate: 3 })], { hourlyCheckLimit: 100 }), payRun([hours(40)]));
    expect(last('register')).toMatch(
      /A3543 \* Gross exceeds hourly check limit\n.*A3550 \* Rate is under the minimum wage/,
    );
  });
});

describe('taxes', () => {
  const taxes = ['LCLE', 'DCA', 'SGA'].map((code) => ({ code }));

  test('a deduction that is not taxable lowers federal and state wages and EIC, and no others', async () => {
    const worker = employee({ taxes, eic: 'S', deductions: [{ code: 'PEN', amount: 40, taxable: false }] });
    expect(await checkOf(worker, [hours(20)])).toMatchObject({
      fit: '6.00',
      state: '1.80',
      eic: '6.00',
      fica: '6.70',
      sdi: '1.00',
      local: '2.00',
      net: '48.50',
    });
  });

  test('SDI stops at its wage limit', async () => {
    const { checks } = await run(company([salaried({ taxes })]), payRuns([], [], []));
    expect(checks.map(({ sdi }) => sdi)).toEqual(['10.00', '5.00', '0.00']);
  });

  test('FICA on tips is taken last of the taxes, and what is not paid is tips not taxed', async () => {
    const result = await run(company([employee({ rate: 2, tipped: true })]), payRun([hours(20), amount('tips', 300)]));
    expect(result.checks[0]).toMatchObject({ gross: '40.00', tips: '300.00', fit: '34.00', fica: '6.00', net: '0.00' });
    const { ficaTips, ficaNotPaid, tipsNotTaxed, tipsTaxed } = result.employee(1).ytd;
    expect([ficaTips, ficaNotPaid, tipsNotTaxed, tipsTaxed].map(String)).toEqual(['300', '16.78', '250.45', '49.55']);
  });

  test('Medicare goes on past the social security limit', async () => {
    const fica = { percent: '6.2', wageLimit: 600, medicare: { percent: '1.45' } };
    const result = await run(company([salaried()], { fica }), payRuns([], []));
    expect(result.checks.map((check) => check.fica)).toEqual(['51.70', '14.50']);
    expect(['ficaWages', 'medicareWages', 'medicare'].map((name) => String(result.employee(1).ytd[name]))).toEqual([
      '600',
      '2000',
      '29',
    ]);
  });

  test('a stopped tax keeps its balances and takes no more', async () => {
    const result = await run(
      company([salaried({ taxes: [{ code: 'SGA', stopped: true, ytd: { taxable: 100, tax: 3 } }] })]),
      payRun([]),
    );
    expect([result.checks[0].state, String(result.employee(1).taxes[0].ytd.taxable)]).toEqual(['0.00', '100']);
  });

  test("the recap divides the quarter's wages at the unemployment limit", async () => {
    const worker = salaried({ taxes: [{ code: 'SGA', ytd: { taxable: 700 } }] });
    const { last } = await run(company([worker]), [...payRun([]), print('recap', { tax: 'SGA' })]);
    expect(squeezed(last('recap'))).toContain(
      'YTD 1,700.00 30.00 1,000.00 700.00 1\nQTD 1,000.00 30.00 300.00 700.00 1',
    );
    expect(squeezed(last('recap'))).toContain('SUI percent 2.70\nSUI tax 8.10');
  });

  test.each([
    ['federal-1979', 'WK', 'S', 1, 200, '28.09'],
    ['federal-1979', 'MO', 'M', 2, 1500, '208.75'],
    ['federal-1982-july', 'BW', 'M', 0, 500, '60.77'],
    ['federal-1988', 'WK', 'S', 1, '526.40', '86.61'],
  ])('the shipped table %s', async (id, frequency, marital, exemptions, salary, fit) => {
    const worker = salaried({ frequency, marital, exemptions, salary });
    const { checks } = await run(company([worker]), { periodTables: [id] }, payRun([], { frequencies: [frequency] }));
    expect(checks[0].fit).toBe(fit);
  });
});

describe('deductions', () => {
  test('a resetting amount wraps, advises, and unwraps when an earlier check is reversed', async () => {
    const worker = employee({ deductions: [{ code: 'INS', amount: 25, limit: 10, resets: true, toDate: 1 }] });
    const paid = await run(company([worker]), [...payRuns([hours(40)], [hours(40)]), print('deductions')]);
    expect(squeezed(paid.last('deductions'))).toContain('INSURANCE 10.00 25.00 .00 1.00 X 3');
    const reversed = await paid.more([{ do: 'special', kind: 'reversal', check: 101 }, ...payRun([])]);
    expect(String(reversed.employee(1).deductions[0].toDate)).toBe('6');
  });

  test('negative pay is carried forward and comes off the next checks', async () => {
    const worker = employee({ deductions: [{ code: 'INS', amount: 50, frequency: 2 }] });
    const steps = [
      ...payRun([hours(4)]),
      ...payRun([hours(4)], { firstCheck: 102, cycle: 3 }),
      ...payRun([hours(40)], { firstCheck: 103, cycle: 3 }),
    ];
    const { checks, all } = await run(company([worker], { shortPay: 'carry-forward' }), steps);
    expect(checks.map(({ net, carried }) => [net, carried])).toEqual([
      ['0.00', '33.34'],
      ['0.00', '-16.66'],
      ['149.92', '-16.68'],
    ]);
    expect(all('journal-summary').map((summary) => squeezed(summary).match(/^1300 .*/m)[0])).toEqual([
      '1300 33.34',
      '1300 16.66',
      '1300 16.68',
    ]);
  });

  test('an advance is paid untaxed, and a repayment lowers its balance', async () => {
    const result = await run(
      company(),
      payRuns([amount('advance', 100)], [hours(40), amount('advance-repayment', 30)]),
    );
    expect(result.checks).toMatchObject([
      { gross: '100.00', fit: '0.00', net: '100.00' },
      { deductions: '30.00', net: '136.60' },
    ]);
    expect(String(result.employee(1).advanceBalance)).toBe('70');
  });

  test('there is a register for each code that is chosen', async () => {
    const lines = [hours(40), amount('deduction', 5, { code: 'INS' }), amount('benefit', 7, { code: 'CAR' })];
    const [insurance, car] = (await run(company(), [...payRun(lines), print('deductions', { codes: ['INS', 'CAR'] })]))
      .all('deductions')
      .map(squeezed);
    expect(insurance).toMatch(/Ded\/Ben: INS INSURANCE[^]*taken 5.00\nTotal benefit amount paid .00/);
    expect(car).toMatch(/Ded\/Ben: CAR CAR[^]*taken .00\nTotal benefit amount paid 7.00/);
  });
});

test.each([
  [employee(), hours(-1), 'Hours must be a number from 0'],
  [employee(), amount('tips', '-0.01'), 'Amount must be a number from 0'],
  [employee(), hours('1.005'), 'at most 2 decimals'],
  [employee(), hours(1, { type: 'salary' }), 'Employee 1 is hourly and can have no salary line'],
  [salaried(), hours(1, { type: 'overtime' }), 'is salaried and can have no overtime line'],
  [salaried({ payType: 'N' }), hours(1), 'is salaried nonexempt and can have no regular line'],
  [employee(), amount('tips', 1, { hours: 2 }), 'A tips line takes no hours'],
  [employee(), { employee: 1, type: 'regular' }, 'needs hours'],
  [employee(), amount('deduction', 1), 'needs a code'],
  [employee(), amount('deduction', 1, { code: 'CAR' }), 'CAR is the code of a benefit'],
  [employee(), hours(1, { department: 'NONE' }), 'Department NONE is not on file'],
  [employee(), hours(1, { employee: 2 }), 'Employee 2 is not on file'],
  [employee(), hours(1, { job: 5 }), 'job costing'],
  [employee(), hours(1, { huors: 5 }), 'There is no field "huors"'],
])('a bad line is refused: %#', async (worker, line, cause) => {
  expect(await refusal(run(company([worker]), [enter(line)]))).toContain(cause);
});
