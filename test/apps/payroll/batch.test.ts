import { describe, expect, test } from 'vitest';
import { proveBooks } from '../../../src/apps/payroll/operations/prove.ts';
import {
  amount,
  company,
  employee,
  enter,
  hours,
  payRun,
  print,
  refusal,
  register,
  run,
  squeezed,
} from '../../support/jobs.ts';

const staff = company([
  employee({ ssn: '000-00-0009' }),
  employee({ number: 2, department: 'OFFC', ssn: '000-00-0005' }),
  employee({ number: 3 }),
]);
const week = enter(hours(40), hours(30, { employee: 2 }), hours(20, { employee: 3 }));
const [CHECKS, POST] = [{ do: 'checks' }, { do: 'post' }];
const numbers = ({ checks }) => checks.map(({ employee: who, check }) => `${who}:${check}`);

describe('sessions', () => {
  test('each visit that changes something raises the number, and each batch starts again', async () => {
    const unchanged = { do: 'enter', change: [{ line: 1, ...hours(40) }] };
    const { all } = await run(staff, [
      week,
      enter(),
      unchanged,
      { do: 'enter', delete: [3] },
      register(),
      CHECKS,
      POST,
      week,
      register({ firstCheck: 103 }),
    ]);
    expect(all('register').map((text) => /Batch.*Session - \d/.exec(text)[0])).toEqual([
      'Batch - 1  Session - 2',
      'Batch - 2  Session - 1',
    ]);
  });

  test('a register changes no balance, however often it is printed', async () => {
    const result = await run(staff, [week, register(), register()]);
    expect(result.all('register')[1]).toBe(result.all('register')[0]);
    expect(result.employee(1).ytd.gross.isZero()).toBe(true);
  });

  test.each([
    [[week, CHECKS], 'has no register yet'],
    [[week, register(), enter(hours(1)), CHECKS], 'changed since the register'],
    [[week, register(), { do: 'update', employees: [{ number: 1, rate: 6 }] }, CHECKS], 'changed since the register'],
    [[week, register(), POST], '3 checks of this batch must be printed first'],
    [[week, register(), { do: 'checks', employees: [1] }, POST], '2 checks of this batch must be printed first'],
    [[register()], 'Nobody is to be paid'],
    [[week, register({ firstCheck: 999_998 })], 'would run past 999999'],
    [
      [week, register(), CHECKS, POST, week, register({ firstCheck: 99 })],
      'Check number 101 is already used, in batch 1',
    ],
    [[week, register(), { do: 'checks', checkDate: '1982-07-01' }], 'is not in the quarter of the register'],
    [[week, register(), CHECKS, POST, week, register({ checkDate: '1982-07-02' })], 'Close the quarter first'],
    [[week, register(), CHECKS, POST, week, register({ checkDate: '1982-03-31' })], 'is in a quarter that is closed'],
    [[week, register(), CHECKS, { do: 'close', period: 'quarter' }], 'Post it'],
    [[print('journal')], 'No batch has been posted yet'],
  ])('steps out of order are refused: %#', async (steps, cause) => {
    expect(await refusal(run(staff, steps))).toContain(cause);
  });
});

describe('printing checks', () => {
  test('printing may give other numbers, another date and another order, and posting uses them', async () => {
    const result = await run(staff, [
      week,
      register(),
      { do: 'checks', firstCheck: 700, checkDate: '1982-04-12', order: 'ssn' },
      POST,
    ]);
    expect(numbers(result)).toEqual(['1:702', '2:701', '3:700']);
    expect(result.last('journal')).toContain('Posting date  4/12/82');
  });

  test('nobody is printed twice, and the rest follow on', async () => {
    const result = await run(staff, [week, register(), { do: 'checks', employees: [2] }, CHECKS, CHECKS, POST]);
    expect(numbers(result)).toEqual(['1:102', '2:101', '3:103']);
    expect(result.all('checks')).toHaveLength(2);
  });

  test('a change after printing voids only the check that it touches, and every number is accounted for', async () => {
    const mend = { do: 'enter', change: [{ line: 2, ...hours(35, { employee: 2 }) }] };
    const result = await run(staff, [week, register(), CHECKS, mend, register({ firstCheck: 104 }), CHECKS, POST]);
    expect(numbers(result)).toEqual(['1:101', '2:104', '3:103']);
    expect(result.last('register')).toContain('Void check forms, not to be issued: 102');
    expect(squeezed(result.last('journal'))).toContain('102 2 First Employee Voided');
    expect(proveBooks(result.files).faults).toEqual([]);
    expect(await refusal(result.more([{ do: 'special', kind: 'reversal', check: 102 }]))).toContain(
      'not a posted check',
    );
  });

  test('a statement with more items than lines still adds up', async () => {
    const lines = Array.from({ length: 14 }, (_, index) => amount('deduction', 1, { description: `Item ${index}` }));
    const { last } = await run(company(), payRun([hours(40), ...lines]));
    expect(squeezed(last('checks'))).toContain('Item 8 1.00\nAll other 5.00\nGross 40.00 200.00 Total 14.00');
  });
});

describe('special checks', () => {
  const payoff = (fields) => ({
    do: 'special',
    kind: 'payoff',
    employee: 1,
    check: 50,
    lines: [{ type: 'regular', hours: 10 }],
    taxes: { F001: 5, F002: '3.35' },
    ...fields,
  });

  test('a payoff keeps its number and date, takes no standing deduction and is not printed', async () => {
    const worker = employee({ deductions: [{ code: 'INS', amount: 2 }] });
    const result = await run(company([worker]), [payoff({ date: '1982-04-02' }), register(), CHECKS, POST]);
    expect(result.checks).toMatchObject([
      { kind: 'payoff', check: '50', date: '1982-04-02', deductions: '0.00', net: '41.65' },
    ]);
    expect([result.all('checks'), result.employee(1).ytd.weeks]).toEqual([[], 0]);
  });

  test("a reversal bears its batch's date and counts in the open quarter, which may go negative", async () => {
    const steps = [
      ...payRun([hours(40)]),
      { do: 'close', period: 'quarter' },
      { do: 'special', kind: 'reversal', check: 101 },
      ...payRun([], { checkDate: '1982-07-02' }),
    ];
    const result = await run(company(), steps);
    expect(result.checks[1].date).toBe('1982-07-02');
    expect([result.employee(1).qtd.gross, result.employee(1).ytd.gross].map(String)).toEqual(['-200', '0']);
  });

  test('a reversal finds the account of a department that has since been deleted', async () => {
    const steps = [
      ...payRun([hours(40, { department: 'OFFC' })]),
      { do: 'delete', departments: ['OFFC'] },
      { do: 'special', kind: 'reversal', check: 101 },
      ...payRun([]),
    ];
    expect(squeezed((await run(company(), steps)).last('journal'))).toContain('5020 OFFICE -200.00');
  });

  test.each([
    [[payoff(), payoff()], 'Check number 50 is already used'],
    [[payoff({ check: 102 }), week, register()], 'Check number 102 is already used'],
    [[payoff({ check: undefined })], 'needs the number'],
    [[payoff({ kind: 'manual' })], 'takes no number'],
    [[payoff({ taxes: { F001: 51 } })], 'more than the check can bear'],
    [[payoff({ taxes: { SGA: 1 } })], 'does not have tax SGA'],
    [[payoff({ lines: [] })], 'at least one line'],
    [[payoff({ date: '1981-12-31' }), register()], 'is not in the quarter'],
    [[{ do: 'special', kind: 'reversal', check: 7 }], 'not a posted check of the open year'],
    [
      [...payRun([hours(1)]), { do: 'close', period: 'year' }, { do: 'special', kind: 'reversal', check: 101 }],
      'not a posted check of the open year',
    ],
    [[...payRun([hours(1)]), { do: 'special', kind: 'reversal', check: 101, employee: 2 }], 'was paid to employee 1'],
  ])('a bad one is refused: %#', async (steps, cause) => {
    expect(await refusal(run(staff, steps))).toContain(cause);
  });
});

describe('closing', () => {
  const deductions = ['INS', 'PEN'].map((code) => ({ code, amount: 2 }));
  const paid = () =>
    run(
      company([employee({ deductions, taxes: [{ code: 'SGA' }] }), employee({ number: 2, terminated: '1982-04-01' })]),
      payRun([hours(40), hours(8, { employee: 2 })]),
    );

  test('a quarter prints the recap for each tax and zeroes only QTD', async () => {
    const result = await (await paid()).more([{ do: 'close', period: 'quarter' }]);
    expect(
      result
        .last('recap')
        .match(/^\S+ ?\S*(?= +Wage and tax recap)/gm)
        .map((name) => name.trim()),
    ).toEqual(['FEDERAL', 'SGA GEORGIA', 'DCA SDI', 'LCLE CLEVELAND']);
    const { ytd, qtd, taxes } = result.employee(1);
    expect([ytd.gross, qtd.gross, taxes[0].ytd.tax, taxes[0].qtd.tax].map(String)).toEqual(['200', '0', '6', '0']);
  });

  test('a year drops the terminated, keeps their W-2s, clears yearly codes, and frees the check numbers', async () => {
    const result = await (
      await paid()
    ).more([
      { do: 'close', period: 'year' },
      print('w2', { year: 1982 }),
      ...payRun([hours(40)], { checkDate: '1983-01-07' }),
    ]);
    expect(result.employee(2)).toBeUndefined();
    expect(result.last('w2')).toContain('TOTAL FOR 2 EMPLOYEES');
    expect(result.employee(1).deductions.map(({ toDate }) => String(toDate))).toEqual(['4', '2']);
    expect([result.checks[0].check, proveBooks(result.files).faults]).toEqual(['101', []]);
  });

  test('after the fourth quarter, only the year can be closed', async () => {
    const closed = await run(company(), [
      ...payRun([hours(1)], { checkDate: '1982-12-30' }),
      { do: 'close', period: 'quarter' },
    ]);
    expect(await refusal(closed.more(payRun([hours(1)], { checkDate: '1982-12-31', firstCheck: 200 })))).toContain(
      'Close the year',
    );
    expect((await closed.more([{ do: 'close', period: 'year' }])).files.master.company.openQuarter).toBe('1983-Q1');
  });

  test('every 42nd W-2 is a subtotal, and the last is the total', async () => {
    const many = Array.from({ length: 43 }, (_, index) => employee({ number: index + 1, ytd: { taxable: 10 } }));
    const { last } = await run(company(many), [print('w2')]);
    expect(
      squeezed(last('w2'))
        .match(/^\.00 [\d.]+ \.00\n\n.*TOTAL FOR \d+/gm)
        .map(squeezed),
    ).toEqual([
      '.00 410.00 .00\n\nSUBTOTAL FOR 41',
      '.00 20.00 .00\n\nSUBTOTAL FOR 2',
      '.00 430.00 .00\n\nTOTAL FOR 43',
    ]);
    expect(last('w2').split('\f')[13].split('\n')[56]).toContain('SUBTOTAL FOR 41');
  });

  test("state W-2s take the operator's choices", async () => {
    const choices = {
      tax: 'SGA',
      name: 'Trading Name',
      address: ['Elsewhere'],
      stateId: 'GA-77',
      abbreviation: 'GA',
      federalInformation: false,
    };
    const form = squeezed((await (await paid()).more([print('w2', choices)])).last('w2'));
    expect(form).toMatch(/Trading Name 12-3456789 GA-77\nElsewhere[^]*^6.00 200.00 GA$/m);
    expect(form).not.toContain('13.40');
  });
});

test("an old batch's earnings register shows the balances as it left them", async () => {
  const { all } = await run(staff, [
    ...payRun([hours(40)]),
    print('earnings'),
    ...payRun([hours(8, { employee: 2 })], { firstCheck: 102 }),
    print('earnings', { batch: 1 }),
  ]);
  expect(all('earnings')[1]).toBe(all('earnings')[0]);
});

test('the journal summary is saved for the General Ledger once, and exports as CSV', async () => {
  const result = await run(company(), [...payRun([hours(40)]), { do: 'ledger' }]);
  expect(result.named('ledger.csv').split('\n').slice(0, 2)).toEqual([
    'journal,batch,date,account,debit,credit',
    'PR001,1,1982-04-09,1020,0.00,166.60',
  ]);
  expect(await refusal(result.more([{ do: 'ledger' }]))).toContain('already in the General Ledger file');
});
