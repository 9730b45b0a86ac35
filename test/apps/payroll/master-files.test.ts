import { expect, test } from 'vitest';
import { PERIOD_TABLES } from '../../../src/apps/payroll/model/period-tables.ts';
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
  sample,
  squeezed,
  textOf,
} from '../../support/jobs.ts';

test('objects merge by field, lists are replaced whole, and null clears', async () => {
  const first = company([
    employee({ occupation: 'Clerk', ytd: { gross: 5, fit: 1 }, deductions: [{ code: 'INS', amount: 1, toDate: 9 }] }),
  ]);
  const changed = (
    await run(first, { employees: [{ number: 1, occupation: null, ytd: { fit: 2 }, deductions: [{ code: 'PEN' }] }] })
  ).employee(1);
  expect([changed.name, changed.occupation, String(changed.ytd.gross), String(changed.ytd.fit)]).toEqual([
    'First Employee',
    undefined,
    '5',
    '2',
  ]);
  // What has an amount to date is not dropped, but stopped.
  expect(changed.deductions.map(({ code, frequency }) => `${code} ${frequency}`)).toEqual(['PEN 7', 'INS 0']);
});

test('every change is on the audit listing once, with its old and new values', async () => {
  const changes = {
    do: 'update',
    company: { minimumWage: 4 },
    employees: [{ number: 1, rate: '5.25', taxes: [{ code: 'SGA', percent: 2 }] }],
  };
  const { all } = await run(company(), [
    print('audit'),
    changes,
    changes,
    { do: 'delete', departments: ['OFFC'] },
    print('audit'),
    print('audit'),
  ]);
  const [, listing, empty] = all('audit').map(squeezed);
  for (const line of [
    'minimumWage 3.350 4.000',
    'rate 5.000 5.250',
    'taxes.SGA.percent 2',
    'deleted Department OFFC OFFICE',
    'account 5020',
    'Records changed 3',
  ])
    expect(listing).toContain(line);
  expect(empty).toContain('Records changed 0');
});

const table = (fields) => ({
  taxes: [{ code: 'SXX', name: 'X', kind: 'state', tables: [{ brackets: [[0, 0, 1]], ...fields }] }],
});
const worker = (fields) => ({ employees: [{ number: 1, ...fields }] });

test.each([
  [
    worker({ name: 'Bell\u0007' }),
    'employees[0].name: "Bell\\u0007": A0103 * Name has a control character that this machine cannot print (U+0007)',
  ],
  [worker({ name: 'Two\nlines' }), 'U+000A'],
  [worker({ name: '\u202eevil' }), '"<U+202E>evil"'],
  [worker({ name: '李' }), 'a character that this machine cannot print (U+674E)'],
  [worker({ name: 'x'.repeat(26) }), 'at most 25 characters'],
  [worker({ name: ' ' }), 'Name is needed'],
  [worker({ ssn: '12345678' }), 'nine digits'],
  [worker({ hired: '1982-02-30' }), 'a date on the calendar'],
  [worker({ rate: 100 }), 'from 0 to 99.999'],
  [worker({ rate: true }), 'Hourly rate must be'],
  [worker({ payType: 'S' }), 'needs a salary'],
  [worker({ ytd: { gross: '10000000' } }), 'to 9999999.99'],
  [worker({ taxes: [{ code: 'SGA' }, { code: 'SGA' }] }), 'Tax SGA is given twice'],
  [worker({ taxes: [{ code: 'F001' }] }), 'not a state, SDI or local tax'],
  [worker({ taxes: Array(21).fill({ code: 'SGA' }) }), 'room for at most 20'],
  [worker({ deductions: [{ code: 'NONE' }] }), 'employees[0].deductions[0].code: "NONE"'],
  [worker({ constructor: 1 }), 'There is no field "constructor"'],
  [{ employees: [{ number: 2, name: 'New' }] }, 'employees[0].ssn: A0101 * Soc sec no. is needed'],
  [{ employees: [employee(), employee()] }, 'Employee 1 is given twice'],
  [{ employees: {} }, '"employees" must be a list'],
  [{ taxes: [{ code: 'F002', name: 'X', kind: 'state' }] }, 'kept for FICA'],
  [
    table({
      brackets: [
        [5, 0, 1],
        [5, 0, 2],
      ],
    }),
    'must start above the one before',
  ],
  [table({ factor: 52 }), 'only a table with a frequency'],
  [
    { ...table({ frequency: 'MO' }), ...worker({ taxes: [{ code: 'SXX' }] }) },
    'Tax SXX has no table for employee 1: frequency WK, status S',
  ],
  [{ taxes: [{ code: 'F001', percent: null }] }, 'Tax F001 has no table for employee 1'],
  [{ company: { fica: null } }, 'the company has no FICA percent'],
  [
    [enter(hours(1)), { do: 'update', ...worker({ payType: 'S', salary: 1 }) }],
    'Line 1 of the open batch would then be wrong',
  ],
  [[...payRun([hours(1)]), { do: 'update', company: { nextBatch: 1 } }], 'Batch 1 has been posted'],
  [[...payRun([hours(1)]), { do: 'update', company: { openQuarter: '1982-Q3' } }], 'only a close can change it'],
  [[{ do: 'delete', departments: ['SHOP'] }], 'Department SHOP cannot be deleted: employee 1 has it'],
  [[{ do: 'delete', taxes: ['F001'] }], 'employee 1 has it'],
  [
    [enter(amount('deduction', 1, { code: 'INS' })), { do: 'delete', deductions: ['INS'] }],
    'line 1 of the open batch uses it',
  ],
  [[...payRun([hours(1)]), { do: 'delete', employees: [1] }], 'the W-2 needs their balances'],
  [
    [{ do: 'update', ...worker({ ytd: { gross: '9999999.00' } }) }, enter(hours(1)), register()],
    'Employee 1: Gross earnings 10000004.00 is too large for its field',
  ],
])('bad master data is refused with its cause: %#', async (change, cause) => {
  expect(await refusal(run(company(), change))).toContain(cause);
});

test('every period table loads, and says where it comes from', async () => {
  const { files } = await run({ company: { name: 'New' }, periodTables: PERIOD_TABLES.map(({ id }) => id) });
  expect(files.master.taxes.map(({ code }) => code).sort()).toEqual([
    'DCA',
    'F001',
    'F003',
    'LCLE',
    'LKC',
    'LPHL',
    'LSTL',
    'SGA',
    'SOH',
    'SPA',
  ]);
  expect(String(files.master.company.fica.medicare.percent)).toBe('1.45');
  expect(PERIOD_TABLES.filter(({ source, certainty }) => !source || !certainty)).toEqual([]);
});

test('the widest values that the fields allow are printed whole', async () => {
  const wide = (length) => 'W'.repeat(length);
  const codes = Array.from({ length: 20 }, (_, index) => `S${String(index).padStart(3, '0')}`);
  const big = '8888888.88';
  const balances = {
    gross: big,
    taxable: big,
    sick: big,
    ficaWages: big,
    fit: big,
    fica: big,
    eic: big,
    tipsTaxed: big,
    tipsNotTaxed: big,
    ficaNotPaid: big,
    weeks: 999,
  };
  const widest = (number) =>
    employee({
      ...{
        number,
        name: wide(25),
        shortName: wide(10),
        occupation: wide(20),
        address: Array(3).fill(wide(30)),
        hired: '1970-12-25',
        terminated: '1981-12-25',
      },
      ...{
        department: 'WWWW',
        payType: 'N',
        salary: '99999.99',
        extraAmount: '99999.99',
        extraPercent: '99.9999',
        exemptions: 99,
        ytd: balances,
        qtd: balances,
      },
      taxes: codes.map((code) => ({
        code,
        percent: '0.0001',
        extraPercent: '0.0001',
        exemptions: [99, 99, 99],
        ytd: { taxable: big, tax: '99999.99' },
      })),
      deductions: [
        {
          code: 'WWWW',
          amount: '99999.99',
          percent: '99.9999',
          hourlyRate: '99.999',
          limit: '9999999.99',
          toDate: big,
        },
      ],
    });
  const master = {
    company: {
      name: wide(40),
      federalId: wide(15),
      address: Array(3).fill(wide(30)),
      nextBatch: 99_990,
      nextJournal: 99_990,
      jobCosting: true,
      accounts: { cash: wide(8) },
    },
    departments: [{ code: 'WWWW', name: wide(10), account: wide(8) }],
    deductions: [{ code: 'WWWW', name: wide(10), account: wide(8) }],
    taxes: codes.map((code) => ({
      code,
      name: wide(10),
      kind: 'state',
      percent: 1,
      account: wide(8),
      employerId: wide(15),
    })),
    employees: [99_997, 99_998, 99_999].map(widest),
  };
  const lines = master.employees.flatMap(({ number }) => [
    hours('999.99', { employee: number, type: 'salary', rate: '99.999', job: 32_765 }),
    hours('99.99', { employee: number, type: 'premium' }),
    amount('nontaxable-adjustment', '99999.99', { employee: number, description: wide(20) }),
    amount('deduction', '99999.99', { employee: number, description: wide(20), taxable: false }),
  ]);
  const reports = [
    'deductions',
    'state-local',
    'earnings',
    'recap',
    'w2',
    'employee-list',
    'company-list',
    'payroll-report',
    'deduction-report',
    'check-register',
    'job-cost',
    'w2-forms',
    'w3',
    'labels',
  ];
  const result = await run(company([]), master, [
    ...payRun(lines, { firstCheck: 999_997, checkDate: '1982-12-25' }),
    ...reports.map((report) => print(report)),
    print('inquiry', { employee: 99_999 }),
    { do: 'special', kind: 'reversal', check: 999_999 },
    ...payRun([], { checkDate: '1982-12-25', frequencies: [] }),
  ]);
  for (const { name, bytes } of result.outputs.filter(({ printout }) => printout)) {
    expect(textOf(bytes), name).not.toMatch(/[^\n\f]{133}/);
    // Runs of W have only the lengths that were given, so no text was cut or ran into its neighbour.
    expect(
      [...new Set(textOf(bytes).match(/W{3,}/g))]
        .map(({ length }) => length)
        .filter((length) => ![4, 8, 10, 15, 20, 25, 30, 40].includes(length)),
      name,
    ).toEqual([]);
  }
  expect(squeezed(result.all('register')[0])).toContain('Premium 99.99 1 5000.000 499950.00');
  expect(squeezed(result.last('register'))).toContain('Salary -999.99 1 99.999 -99998.00');
  expect(result.last('earnings').replaceAll(',', '')).toContain(String(result.employee(99_998).ytd.gross.times(3)));
  await expect(
    [result.all('register')[0], result.last('earnings'), result.last('inquiry')]
      .map((text) => text.split('\f')[0])
      .join('\f'),
  ).toMatchFileSnapshot('../../golden/widest.txt');
});

test('inquiry never shows a rate or a salary', async () => {
  const { all } = await run(sample('your-company.json'), [
    print('inquiry', { employee: 25_000 }),
    print('inquiry', { employee: 49_000 }),
  ]);
  expect(all('inquiry').join('')).not.toMatch(/3\.70|2,?000\.00|14,?000|2,?072/);
});
