import { expect, test } from 'vitest';
import { amount, company, employee, enter, hours, payRun, register, sample } from '../../support/jobs.ts';
import { rebuilt, registersOf } from '../../support/rebuilding.ts';

const STAFF = [
  employee({ taxes: [{ code: 'SGA' }], deductions: [{ code: 'INS', amount: '30' }] }),
  employee({
    number: 2,
    name: 'Second',
    payType: 'S',
    salary: '400',
    deductions: [{ code: 'PEN', percent: '5', taxable: false }],
  }),
  employee({ number: 3, name: 'Third', rate: '3.00', eic: 'S' }),
];
const LINES = [hours('40'), hours('31', { employee: 3 })];
const later = (firstCheck) => ({ firstCheck, periodEnding: '1982-04-10', checkDate: '1982-04-16' });
const POST = [{ do: 'checks' }, { do: 'post' }];

test.each([['your-company.json', 'pay-run.json'], ['your-company.json', 'deduction-run.json'], ['midwest.json']])(
  'the register of %s %s prints again',
  async (...names) => {
    const registers = await registersOf(...names.map(sample));
    expect((await rebuilt(registers)).reprints).toEqual(registers);
  },
);

test.each([
  ['spoiled forms', {}, [{ do: 'void-blank', first: 98, last: 100 }, ...payRun(LINES)]],
  ['short pay', {}, payRun([hours('2'), amount('tips', '300'), amount('advance-repayment', '5')])],
  [
    'FICA left unpaid on tips, by no rule',
    {},
    [
      enter(hours('2'), amount('tips', '300')),
      register({ withheld: [{ employee: 1, code: 'F002', amount: '3.33', onTips: '41.07' }] }),
    ],
  ],
  ['negative pay', { shortPay: 'carry-forward' }, [...payRun([hours('2')]), ...payRun(LINES, later(111))]],
  ['check limits', { salaryCheckLimit: '399', hourlyCheckLimit: '150' }, payRun(LINES)],
  ['a net of zero that takes no form', { checkForm: 'stub-over' }, payRun([hours('2')])],
  [
    'a salaried leaver',
    {},
    [
      ...payRun(LINES),
      { do: 'update', employees: [{ number: 2, terminated: '1982-04-03' }] },
      ...payRun(LINES, later(111)),
    ],
  ],
  [
    'a batch registered again after its checks were printed',
    {},
    [
      enter(...LINES),
      register(),
      { do: 'checks' },
      { do: 'enter', change: [{ line: 1, ...hours('38') }] },
      register({ firstCheck: 104 }),
      ...POST,
    ],
  ],
])('%s', async (_, settings, steps) => {
  const registers = await registersOf(company(STAFF, settings), steps);
  expect((await rebuilt(registers)).reprints).toEqual(registers);
});

test('reversals of checks that are on no register', async () => {
  const reversals = [101, 102].map((check) => ({ do: 'special', kind: 'reversal', check }));
  const [, second] = await registersOf(company(STAFF), [...payRun(LINES), ...reversals, ...payRun(LINES, later(111))]);
  const { reprints, assumed } = await rebuilt([second]);
  expect(reprints).toEqual([second]);
  expect(assumed('reversal.2.101').words).toContain('on no register');
});

test('a check whose only pay is lost is still made, from its gross, which then confirms nothing', async () => {
  const [text] = await registersOf(company(STAFF), payRun(LINES));
  const { papers, origins, checks } = await rebuilt([text.replace(/1 SHOP +1 Regular.*200\.00/, '')]);
  const [first] = papers[0].checks;
  expect(origins.get(first.gross).verdict).toBe('copied');
  expect(checks.get(first).net.toFixed(2)).toBe('130.60');
});

test('a gross, a net or a tax that was altered is not absorbed', async () => {
  const registers = await registersOf(company(STAFF), [
    ...payRun(LINES),
    ...payRun([hours('35'), LINES[1]], later(111)),
  ]);
  for (const [from, to] of [
    [/(Gross earnings +)200.00/, '$1210.00'],
    [/(Net pay +)130.60/, '$1140.60'],
    [/(FICA +)13.40/, '$131.40'],
  ]) {
    const altered = registers[0].replace(from, to);
    expect(altered).not.toBe(registers[0]);
    expect((await rebuilt([altered, registers[1]])).reprints).toEqual(registers);
  }
});
