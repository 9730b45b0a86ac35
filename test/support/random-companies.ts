// Companies and batches that reach every rule: all pay types and frequencies, limits, tips, short pay, special checks.
import fc from 'fast-check';

const decimal = (least, most, places = 2) =>
  fc
    .integer({ min: Math.round(least * 10 ** places), max: Math.round(most * 10 ** places) })
    .map((whole) => (whole / 10 ** places).toFixed(places));
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const rarely = (arbitrary) => fc.oneof({ weight: 3, arbitrary: fc.constant(undefined) }, arbitrary);
const counts = fc.array(fc.nat(4), { maxLength: 3 });
const FREQUENCIES = ['WK', 'BW', 'SM', 'MO'];

const brackets = (scale, least = 0) =>
  fc
    .array(fc.tuple(decimal(1, 150 * scale), decimal(0, 20 * scale), decimal(least, 40, 4)), {
      minLength: 1,
      maxLength: 4,
    })
    .map((rows) => {
      let over = -1;
      return rows.map(([step, base, percent]) => [(over += Number(step)).toFixed(2), base, percent]);
    });

const table = (scale, fields) =>
  fc
    .record({
      standardDeduction: maybe(
        fc.record({
          percent: decimal(0, 20),
          min: maybe(decimal(0, 20 * scale)),
          max: maybe(decimal(20 * scale, 60 * scale)),
        }),
      ),
      exemptions: fc.array(decimal(0, 25 * scale), { maxLength: 3 }),
      brackets: brackets(scale),
    })
    .map((rest) => ({ ...fields, ...rest }));

const tables = fc
  .tuple(
    table(52, {}),
    maybe(table(52, { marital: 'M' })),
    maybe(table(1, { frequency: 'WK', marital: 'S' })),
    maybe(table(26, { frequency: 'BW', factor: 13 })),
  )
  .map((all) => all.filter(Boolean));

const named = (code, kind, rule) =>
  fc
    .record(rule)
    .map((fields) => ({ code, name: code, kind, account: `2${code.length}${code.charCodeAt(1)}`, ...fields }));

const taxes = fc.tuple(
  named('F001', 'federal', { tables, supplementalPercent: maybe(decimal(10, 30)) }),
  named('F003', 'eic', {
    tables: fc.tuple(brackets(52, -15), brackets(30, -15)).map(([one, both]) => [
      { marital: 'S', brackets: one },
      { marital: 'B', brackets: both },
    ]),
  }),
  named('SGA', 'state', { tables, supplementalPercent: maybe(decimal(1, 5)) }),
  named('SPA', 'state', { percent: decimal(0, 8, 4) }),
  named('DCA', 'sdi', { percent: decimal(0, 2, 4), wageLimit: decimal(100, 3000) }),
  named('LKC', 'local', { percent: decimal(0, 5, 4), wageLimit: rarely(decimal(100, 3000)) }),
);

const CODES = { D1: 'deduction', D2: 'deduction', D3: 'deduction', B1: 'benefit', B2: 'benefit' };
const extras = { extraAmount: rarely(decimal(0, 60)), extraPercent: rarely(decimal(0, 9, 4)) };
const some = (codes, make) =>
  fc
    .shuffledSubarray(codes)
    .chain((chosen) => fc.tuple(...chosen.map((code) => fc.record({ code: fc.constant(code), ...make }))));
const name = fc.oneof(
  fc.constantFrom(
    '=1+2',
    '+Plus',
    '-Minus',
    '@At',
    "'=quoted",
    'O\'Neil, "Jr"',
    'José Ñandú',
    '<img onerror=x>',
    '007',
  ),
  fc.stringMatching(/^[A-Z][a-z]{1,11} [A-Z][a-z]{1,11}$/),
);

const employee = (number) =>
  fc.record({
    number: fc.constant(number),
    name,
    ssn: fc.constant(`000-00-${String(number).padStart(4, '0')}`),
    address: fc.constantFrom(
      [],
      ['1 Sample St.', 'Boston, MA 02138'],
      ['Box 1', '2 Sample St.', 'Atlanta, GA 30301-0001'],
      ['Somewhere abroad'],
    ),
    workersComp: fc.constantFrom(undefined, '42', '0042', '2742'),
    department: fc.constantFrom('A', '010'),
    frequency: fc.constantFrom(...FREQUENCIES),
    payType: fc.constantFrom('H', 'H', 'S', 'N'),
    rate: decimal(1, 30, 3),
    salary: decimal(20, 4000),
    overtimeRate: rarely(decimal(1, 50, 3)),
    premiumRate: rarely(decimal(1, 60, 3)),
    shift: fc.constantFrom(1, 2, 3),
    marital: fc.constantFrom('S', 'M'),
    exemptions: fc.nat(5),
    ...extras,
    withholdFit: rarely(fc.boolean()),
    withholdFica: rarely(fc.boolean()),
    eic: rarely(fc.constantFrom('S', 'B')),
    tipped: rarely(fc.boolean()),
    terminated: fc.constantFrom(undefined, undefined, undefined, undefined, '1982-01-15'),
    vacationAccrual: rarely(decimal(0, 4)),
    sickAvailable: rarely(decimal(0, 40)),
    ytd: fc.record({
      gross: decimal(0, 5000),
      taxable: decimal(0, 5000),
      ficaWages: decimal(0, 5000),
      ficaTips: rarely(decimal(0, 300)),
    }),
    taxes: some(['SGA', 'SPA', 'DCA', 'LKC'], {
      marital: rarely(fc.constantFrom('S', 'M')),
      exemptions: counts,
      percent: rarely(decimal(0, 9, 4)),
      ...extras,
      ytd: fc.record({ taxable: decimal(0, 2000) }),
    }),
    deductions: some(Object.keys(CODES), {
      amount: maybe(decimal(0, 120)),
      percent: rarely(decimal(0, 30, 4)),
      hourlyRate: rarely(decimal(0, 1, 3)),
      limit: maybe(decimal(0, 150)),
      frequency: maybe(fc.nat(7)),
      taxable: maybe(fc.boolean()),
      toDate: maybe(decimal(0, 120)),
      resets: rarely(fc.boolean()),
    }),
  });

const HOUR_TYPES = {
  H: ['regular', 'regular', 'overtime', 'premium'],
  S: ['salary'],
  N: ['salary', 'overtime', 'premium'],
};

const line = ({ payType }) =>
  fc.oneof(
    {
      weight: 3,
      arbitrary: fc.record({
        type: fc.constantFrom(...HOUR_TYPES[payType], 'vacation', 'holiday', 'sick'),
        hours: decimal(0, 60),
        rate: rarely(decimal(1, 30, 3)),
        amount: rarely(decimal(0, 600)),
        shift: rarely(fc.constantFrom(1, 2, 3)),
        department: rarely(fc.constantFrom('A', '010')),
      }),
    },
    fc.record({
      type: fc.constantFrom(
        'taxable-adjustment',
        'nontaxable-adjustment',
        'tips',
        'tips',
        'advance',
        'advance-repayment',
      ),
      amount: decimal(0, 900),
    }),
    fc
      .record({ code: fc.constantFrom(...Object.keys(CODES)), amount: decimal(0, 300) })
      .map((item) => ({ type: CODES[item.code], ...item })),
    fc.record({
      type: fc.constant('deduction'),
      description: fc.constant('Special'),
      taxable: fc.boolean(),
      amount: decimal(0, 100),
    }),
  );

const batch = (employees) =>
  fc.record({
    cycle: fc.integer({ min: 1, max: 5 }),
    frequencies: fc.subarray(FREQUENCIES),
    lines: fc
      .tuple(...employees.map((each, index) => fc.array(line(each), { minLength: index === 0 ? 1 : 0, maxLength: 5 })))
      .map((lists) =>
        lists.flatMap((own, index) => own.map((each) => ({ employee: employees[index].number, ...each }))),
      ),
    manual: rarely(
      fc.record({
        employee: fc.constantFrom(...employees.map(({ number }) => number)),
        gross: decimal(50, 900),
        fit: decimal(0, 40),
      }),
    ),
  });

export const randomCompany = fc
  .record({
    company: fc.record({
      name: fc.constant('Random Company'),
      shortPay: fc.constantFrom('not-taken', 'not-taken', 'carry-forward'),
      minimumWage: decimal(2, 9),
      shiftDifferential: fc.record({ 2: decimal(0, 1, 3), 3: decimal(0, 2, 3) }),
      fica: fc.record({ percent: decimal(5, 8), wageLimit: decimal(2000, 9000), sickPayExempt: fc.boolean() }),
      accounts: fc.constant({ cash: '1020', fit: '2200', fica: '2160', eic: '2200' }),
    }),
    departments: fc.constant([
      { code: 'A', name: 'A', account: '500' },
      { code: '010', name: 'TEN', account: '510' },
    ]),
    deductions: fc.constant(
      Object.entries(CODES).map(([code, kind]) => ({ code, kind, name: code, account: `3${code}` })),
    ),
    taxes,
    employees: fc.tuple(employee(1), employee(2), employee(3), employee(4)),
  })
  .chain((master) =>
    fc
      .array(batch(master.employees), { minLength: 1, maxLength: 3 })
      .map((batches) => JSON.parse(JSON.stringify({ master, batches }))),
  );

export const stepsOf = (batches) =>
  batches.flatMap(({ cycle, frequencies, lines, manual }, index) => [
    ...(manual
      ? [
          {
            do: 'special',
            kind: 'manual',
            employee: manual.employee,
            lines: [{ type: 'taxable-adjustment', amount: manual.gross }],
            taxes: { F001: manual.fit },
          },
        ]
      : []),
    { do: 'enter', lines },
    {
      do: 'register',
      periodEnding: '1982-04-03',
      checkDate: '1982-04-09',
      cycle,
      frequencies,
      firstCheck: 1 + 100 * index,
    },
    { do: 'checks' },
    { do: 'post' },
  ]);
