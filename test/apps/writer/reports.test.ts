import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { parseFormula } from '../../../src/apps/writer/formula.ts';
import { decimal, fixed, sumOf } from '../../../src/common/money.ts';
import { portableDigest } from '../../../src/jobs/manifest.ts';
import { imageOfVolume, runRecorded } from '../../../src/jobs/recorded-run.ts';
import { runJob } from '../../../src/jobs/run-job.ts';
import {
  NOW,
  amount,
  company,
  employee,
  enter,
  file,
  hours,
  jobFile,
  payRun,
  print,
  refusal,
  register,
  run,
  squeezed,
} from '../../support/jobs.ts';

const overtime = (count, who) => hours(count, { employee: who, type: 'overtime' });
const STAFF = [
  employee({ name: 'Cy Oak', pension: true, taxes: [{ code: 'SGA' }], deductions: [{ code: 'INS', amount: '2.50' }] }),
  employee({ number: 2, name: '=Al Elm', ssn: '000-00-0002', department: 'OFFC', rate: '6.000', eic: 'S' }),
  employee({ number: 3, name: 'bo Ash', ssn: '000-00-0003', rate: '4.000', occupation: 'Baker' }),
];
const paid = await run(
  company(STAFF),
  payRun([
    hours(40),
    overtime(2, 1),
    hours(10, { employee: 2 }),
    overtime(1, 2),
    hours(30, { employee: 3 }),
    overtime(4, 3),
  ]),
  payRun([hours(20), amount('taxable-adjustment', '7.00', { department: 'OFFC' })], {
    periodEnding: '1982-05-01',
    checkDate: '1982-05-07',
    firstCheck: 201,
  }),
);

const defining = (report, fields) => ({
  reports: [{ name: 'R', ...report }],
  steps: [print('defined', { name: 'R', ...fields })],
});
const rowsOf = async (report, fields) =>
  (await paid.more(defining(report, fields))).named('R.csv').trim().split('\n').slice(1);
const printed = async (report) => squeezed((await paid.more(defining(report))).last('defined'));

test('a report is selected, sorted, broken and totalled, and its rows are written as CSV', async () => {
  const { named } = await paid.more(
    defining({
      title: 'Overtime by department',
      file: 'earnings',
      select: [{ field: 'type', is: '=', value: 'overtime' }],
      sort: ['department', 'employee'],
      breaks: ['department'],
      columns: ['employee', 'name', 'hours', 'amount'],
      totals: ['hours', 'amount'],
    }),
  );
  expect(named('R.csv')).toBe(
    "employee,name,hours,amount\n2,'=Al Elm,1.00,9.00\n1,Cy Oak,2.00,15.00\n3,bo Ash,4.00,24.00\n",
  );
  await expect(named('001-defined.txt')).toMatchFileSnapshot('../../golden/defined-report.txt');
});

describe('the files', () => {
  test('checks has the columns of checks.csv', async () => {
    const { named } = await paid.more(defining({ file: 'checks', columns: Object.keys(paid.checks[0]) }));
    expect(named('R.csv')).toBe(paid.named('checks.csv'));
  });

  test("a check's earnings less its taxes and deductions are its net pay", async () => {
    const total = async (name) =>
      decimal((await rowsOf({ file: name, columns: ['amount'], totals: ['amount'], totalsOnly: true }))[0]);
    const net = (await total('earnings')).minus(await total('taxes')).minus(await total('deductions'));
    expect(fixed(net)).toBe(fixed(sumOf(paid.checks, (check) => decimal(check.net))));
  });

  test("any row has its employee's fields, and its own come first", async () => {
    const select = [{ field: 'type', value: 'taxable-adjustment' }];
    const columns = ['department', 'employee.department', 'YTD_Gross', 'account'];
    expect(await rowsOf({ file: 'earnings', select, columns })).toEqual(['OFFC,SHOP,322.00,5020']);
  });

  test('a journal is compared by its number', async () => {
    expect(
      await rowsOf({ file: 'checks', select: [{ field: 'journal', is: '>', value: 1 }], columns: ['journal'] }),
    ).toEqual(['PR002']);
  });

  test('a report that is printed twice is in the manifest as it was left', async () => {
    const twice = jobFile({
      steps: [print('defined', { name: 'LABOR' }), print('defined', { name: 'LABOR', to: '1982-04-30' })],
    });
    const left = new Map();
    const { outputs } = await runRecorded([twice], {
      now: NOW,
      disk: { name: 'data.imd', bytes: imageOfVolume(paid.volume, NOW) },
      digest: portableDigest,
      output: ({ name, bytes }) => void left.set(name, portableDigest(bytes)),
    });
    expect(outputs.filter(({ name }) => name === 'LABOR.csv')).toEqual([
      { name: 'LABOR.csv', sha256: left.get('LABOR.csv') },
    ]);
  });

  test('a report that is printed again does not lose the rows of its earlier printings', async () => {
    const report = { name: 'R', file: 'checks', columns: ['check'] };
    const steps = [{ to: '1982-04-30' }, { from: '1982-05-01' }, { from: '1982-06-01' }].map((dates) =>
      print('defined', { name: 'R', ...dates }),
    );
    const { named } = await paid.more({ reports: [report], steps });
    expect(['R.1.csv', 'R.2.csv', 'R.csv'].map(named)).toEqual(['check\n101\n102\n103\n', 'check\n201\n', 'check\n']);
  });

  test('accents make no difference to a sort or a search', async () => {
    const names = ['Zoe', 'Émile', 'Fay'].map((name, index) => ({ number: index + 1, name }));
    const renamed = await paid.more({ employees: names });
    const csvOf = async (parts) =>
      (await renamed.more(defining({ file: 'employees', columns: ['number'], ...parts }))).named('R.csv');
    expect(await csvOf({ sort: ['name'] })).toBe('number\n2\n3\n1\n');
    expect(await csvOf({ select: [{ field: 'name', is: 'contains', value: 'EMI' }] })).toBe('number\n2\n');
  });

  test('dates choose by the check date', async () => {
    const report = { file: 'checks', columns: ['check'] };
    expect([await rowsOf(report, { from: '1982-04-10' }), await rowsOf(report, { to: '1982-04-09' })]).toEqual([
      ['201'],
      ['101', '102', '103'],
    ]);
  });
});

test.each([
  [[{ field: 'rate', is: '>=', value: 5 }], '1 2'],
  [[{ field: 'rate', is: '<', value: '1000.0001' }], '1 2 3'],
  [[{ field: 'rate', is: '<', value: '$1,000.00' }], '1 2 3'],
  [[{ field: 'department', is: '<>', value: 'shop' }], '2'],
  [[{ field: 'name', is: 'contains', value: 'ASH' }], '3'],
  [[{ field: 'name', is: '>', value: 'C' }], '1'],
  [[{ field: 'pension', is: '=', value: true }], '1'],
  [[{ field: 'ssn', is: '=', value: '000000002' }], '2'],
  [[{ field: 'occupation', is: '=' }], '1 2'],
  [[{ field: 'terminated', is: '<', value: '1999-01-01' }], ''],
  [[{ field: 'rate', is: '<', other: 'number' }], ''],
  [[{ field: 'ytd.fit', is: '>', other: 'ytd.eic' }], '1 3'],
  [
    [
      { field: 'department', value: 'SHOP' },
      { field: 'number', value: 2 },
      { field: 'number', value: 3, or: true },
    ],
    '3',
  ],
])('%j selects employees %s', async (select, numbers) => {
  expect((await rowsOf({ file: 'employees', select, columns: ['number'] })).join(' ')).toBe(numbers);
});

test('text sorts whatever its case, figures by value, and - reverses', async () => {
  const sorted = async (...sort) => (await rowsOf({ file: 'employees', sort, columns: ['number'] })).join(' ');
  expect([await sorted('name'), await sorted('ytd.gross'), await sorted('-department', '-number')]).toEqual([
    '2 3 1',
    '2 3 1',
    '3 1 2',
  ]);
});

describe('totals only', () => {
  const byEmployee = {
    file: 'checks',
    calculate: [{ name: 'average', formula: 'gross / count' }],
    breaks: ['employee'],
    columns: ['employee', 'date', 'count', 'gross', 'average'],
    totals: ['count', 'gross'],
    totalsOnly: true,
  };

  test('gives a line for each group, works a formula on its totals, and leaves blank what its rows differ in', async () => {
    expect(await rowsOf(byEmployee)).toEqual([
      '1,,2,322.00,161.00',
      '2,1982-04-09,1,69.00,69.00',
      '3,1982-04-09,1,144.00,144.00',
    ]);
  });

  test('a break that is no column becomes one, so that each row says whose it is', async () => {
    expect(await rowsOf({ ...byEmployee, columns: ['count', 'gross'] })).toEqual([
      '1,2,322.00',
      '2,1,69.00',
      '3,1,144.00',
    ]);
  });

  test('groups are selected and ranked by their totals, and the report totals only what it shows', async () => {
    const text = await printed({
      ...byEmployee,
      groups: [{ field: 'gross', is: '<', value: 300 }],
      sort: ['-gross'],
      first: 1,
    });
    expect(text).toContain('3 4/09/82 1 144.00 144.00\n\nReport total 1 144.00');
    expect(text).toContain('Only the first 1 of 2 lines are shown and totalled');
  });
});

describe('formulas', () => {
  const worked = (formula) => parseFormula(formula, () => () => decimal(4))()?.toString();

  test('follow the usual order', () => {
    expect(['1 + 2 * x', '(1 + 2) * x', '10 - 3 - 2', '8 / x / 2', '-x - -.5', '1 / (x - 4)'].map(worked)).toEqual([
      '9',
      '12',
      '5',
      '1',
      '-3.5',
      undefined,
    ]);
  });

  test.each(['1 +', '(x', 'x x', 'x ** 2', 'process.exit(1)', '1;2', '.'])('%s is refused', (formula) => {
    expect(() => worked(formula)).toThrow('B4414');
  });

  test('a result too large to be exact is refused', async () => {
    const calculate = [{ name: 'big', formula: `rate * 1${'0'.repeat(30)}` }];
    expect(await refusal(paid.more(defining({ file: 'employees', calculate, columns: ['big'] })))).toContain('B4430');
  });

  test('a division by zero is left blank, and said', async () => {
    const outputs = [];
    const report = {
      file: 'employees',
      calculate: [{ name: 'share', formula: 'ytd.fit / ytd.state', places: 3 }],
      columns: ['number', 'share'],
    };
    const { notices } = await runJob([jobFile(defining(report))], {
      now: NOW,
      volume: paid.volume,
      output: (each) => void outputs.push(each),
    });
    expect(new TextDecoder().decode(outputs[1].bytes)).toBe('number,share\n1,3.333\n2,\n3,\n');
    expect(notices).toEqual([expect.stringContaining('share is left blank')]);
  });
});

describe('a wide report', () => {
  const wide = (count) => {
    const calculate = Array.from({ length: count }, (_, index) => ({
      name: `c${index}`,
      formula: `rate * ${'1'.padEnd(18 + index, '0')}`,
    }));
    return paid.more(
      defining({ file: 'employees', calculate, columns: ['name', ...calculate.map(({ name }) => name)] }),
    );
  };

  test('goes to 15 characters an inch, with nothing cut', async () => {
    const [narrow, broad] = [await wide(3), await wide(5)];
    expect([narrow, broad].map(({ outputs }) => outputs[0].printout.form.pitch)).toEqual([10, 15]);
    expect(broad.last('defined')).toContain('6,000,000,000,000,000,000,000.00\n');
  });

  test('or is refused, with what to drop', async () => {
    expect(await refusal(wide(7))).toMatch(
      /is 2\d\d characters wide, and the printer takes 198.*Drop c6 \(34 wide\), or/,
    );
  });
});

test.each([
  [{ columns: ['name', 'gros'] }, /reports\[0\].columns\[1\]: "gros": .*The fields are check, .*gross/],
  [{ file: 'cheques' }, /reports\[0\].file: .*employees, checks, earnings/],
  [{ columns: [] }, /columns: .*at least one column/],
  [{ columns: ['net', 'NET'] }, /columns\[1\]: .*given twice/],
  [{ name: '../R' }, /name: .*letters, digits/],
  [{ sort: ['-nope'] }, /sort\[0\]: "-nope": .*no field "nope"/],
  [{ totals: ['name'] }, /totals\[0\]: .*not a figure. The figures are gross/],
  [{ totals: ['gross'] }, /totals\[0\]: .*not a column. The columns are name, net/],
  [{ columns: ['ytd.gross'], totals: ['ytd.gross'] }, /would count it many times/],
  [{ totalsOnly: true }, /columns\[1\]: .*must be one of the totals/],
  [{ select: [{ field: 'net', is: '~', value: 1 }] }, /select\[0\].is: .*>= or contains/],
  [{ select: [{ field: 'kind', value: 'hand' }] }, /select\[0\].value: "hand": .*manual/],
  [{ select: [{ field: 'date', is: '>', value: '1982-02-30' }] }, /select\[0\].value: .*a date/],
  [{ select: [{ field: 'date', other: 'net' }] }, /select\[0\].other: .*cannot be compared/],
  [{ select: [{ field: 'net', is: '>' }] }, /select\[0\].value: .*needs a value/],
  [{ select: [{ field: 'net', value: 1, or: true }] }, /select\[0\].or/],
  [{ groups: [{ field: 'count', value: 1 }] }, /groups: .*needs a break/],
  [{ calculate: [{ name: 'x', formula: 'x + 1' }] }, /calculate\[0\].formula: .*no field "x"/],
  [{ calculate: [{ name: 'net', formula: '1' }] }, /calculate\[0\].name: .*already a field/],
])('%j is refused at its place', async (fault, said) => {
  expect(await refusal(paid.more(defining({ file: 'checks', columns: ['name', 'net'], ...fault })))).toMatch(said);
});

describe('a definition', () => {
  const mine = { name: 'MINE', like: 'TAX-DEPOSITS', select: [{ field: 'authority', value: 'federal' }] };

  test('is kept on the diskette, changed in the fields given, and deleted', async () => {
    const changed = await (
      await paid.more({ reports: [mine] })
    ).more([{ do: 'update', reports: [{ name: 'mine', title: 'Second' }] }, print('defined', { name: 'MINE' })]);
    expect(changed.last('defined')).toMatch(/Second[^]*where authority = "federal"/);
    const gone = changed.more([{ do: 'delete', reports: ['MINE'] }, print('defined', { name: 'MINE' })]);
    expect(await refusal(gone)).toMatch(/steps\[1\].name: .*There is no report MINE. The reports are LEAVE, /);
  });

  test('survives export and import', async () => {
    const exported = (await paid.more({ reports: [mine], steps: [{ do: 'export' }] })).named('company.json');
    const again = await run(file('company.json', exported), [{ do: 'export' }]);
    expect(JSON.parse(again.named('company.json')).reports).toEqual([
      expect.objectContaining({ name: 'MINE', totalsOnly: true }),
    ]);
    expect(again.named('company.json')).toBe(exported);
  });

  test('changes no payroll file, and leaves a register current', async () => {
    const before = await paid.more([
      enter(hours(1)),
      register({ periodEnding: '1982-05-08', checkDate: '1982-05-14', firstCheck: 301 }),
    ]);
    const { volume } = await before.more({ reports: [mine], steps: [print('defined', { name: 'MINE' })] });
    const differing = volume.files.filter(
      ({ name }) => Buffer.compare(volume.read(name), before.volume.read(name)) !== 0,
    );
    expect(differing.map(({ name }) => name).sort()).toEqual(['CHECKSUM', 'REPORT']);
  });
});

describe('the definitions that ship', () => {
  async function shipped(name, column, ...inputs) {
    const { named } = await (inputs.length > 0
      ? run(...inputs, [print('defined', { name })])
      : paid.more([print('defined', { name })]));
    return Papa.parse(named(`${name}.csv`), { header: true, skipEmptyLines: true }).data.map((row) =>
      column
        .split(' ')
        .map((each) => row[each])
        .join(' '),
    );
  }
  const staff = (...changes) =>
    company(changes.map((each, index) => employee({ number: index + 1, ssn: `000-00-000${index + 1}`, ...each })));
  const allWork = (count) => payRun(Array.from({ length: count }, (_, index) => hours(40, { employee: index + 1 })));

  test('LEAVE', async () => {
    const people = staff({ shortName: 'ZED', vacationAvailable: '10', vacationAccrual: '2' }, { shortName: 'ABE' });
    expect(
      await shipped(
        'LEAVE',
        'shortName vacationAccrued vacationTaken vacationAvailable',
        people,
        payRun([hours(8, { type: 'vacation' })]),
      ),
    ).toEqual(['ABE 0.00 0.00 0.00', 'ZED 12.00 8.00 4.00']);
  });

  test('LABOR', async () => {
    expect(await shipped('LABOR', 'department month hours amount')).toEqual([
      'OFFC 1982-04 11.00 69.00',
      'OFFC 1982-05 0.00 7.00',
      'SHOP 1982-04 76.00 359.00',
      'SHOP 1982-05 20.00 100.00',
    ]);
  });

  test('TAX-DEPOSITS: FIT and both shares of FICA, less EIC', async () => {
    // April: 42.80 + 2 x 28.68 - 6.90. May: 10.70 + 2 x 7.17.
    expect(await shipped('TAX-DEPOSITS', 'authority date Deposit')).toEqual([
      'Federal 1982-04-09 93.26',
      'Federal 1982-05-07 25.04',
      'SGA 1982-04-09 6.45',
      'SGA 1982-05-07 3.21',
    ]);
  });

  test('SAME-SSN', async () => {
    expect(await shipped('SAME-SSN', 'employee', staff({}, {}, { ssn: '000-00-0001' }))).toEqual(['1', '3']);
  });

  test('SAME-ADDRESS sees through spelling, and passes over those with none', async () => {
    const people = staff(
      { address: ['12 Main Street', 'Rome, GA'] },
      {},
      {},
      { address: ['12 MAIN ST.', 'Rome GA'] },
      { address: ['14 Main St.', 'Rome, GA'] },
    );
    expect(await shipped('SAME-ADDRESS', 'employee', people)).toEqual(['1', '4']);
  });

  test('SAME-BANK', async () => {
    const bank = (routing, account) => ({ deposit: { routing, account } });
    const people = staff(bank('011000015', '77'), bank('021000021', '77'), bank('011000015', '00-77'), {}, {});
    people.company.bank = { name: 'Bank', routing: '011000015' };
    expect(await shipped('SAME-BANK', 'employee', people)).toEqual(['1', '3']);
  });

  test('NOT-EMPLOYED finds pay for a period after leaving or before hiring, and not a last check', async () => {
    const people = staff(
      { terminated: '1982-03-27' },
      { terminated: '1982-03-28' },
      { hired: '1982-04-04' },
      { hired: '1982-04-03' },
      {},
    );
    expect(await shipped('NOT-EMPLOYED', 'employee', people, allWork(5))).toEqual(['1', '3']);
  });

  test('NO-TAX', async () => {
    expect(
      await shipped('NO-TAX', 'employee', staff({}, { withholdFit: false }, { withholdFica: false }), allWork(3)),
    ).toEqual(['2', '3']);
  });

  test('MOST-OVERTIME', async () => {
    expect(await shipped('MOST-OVERTIME', 'employee overtimePay')).toEqual(['3 24.00', '1 15.00', '2 9.00']);
  });

  test('a check that was reversed is marked, and is not among the most overtime', async () => {
    const lines = [hours(40), overtime(2, 1), hours(40, { employee: 2 }), overtime(1, 2)];
    const history = [
      staff({ withholdFit: false }, { withholdFit: false }),
      payRun(lines),
      [{ do: 'special', kind: 'reversal', check: 101 }],
      payRun([hours(1)], { periodEnding: '1982-04-10', checkDate: '1982-04-16', firstCheck: 103 }),
    ];
    expect(await shipped('NO-TAX', 'check reversed', ...history)).toEqual(['101 true', '103 false', '102 false']);
    expect(await shipped('MOST-OVERTIME', 'check', ...history)).toEqual(['102']);
  });

  test('MANUAL-CHECKS', async () => {
    const special = (kind, fields) => ({
      do: 'special',
      kind,
      employee: 2,
      lines: [{ type: 'regular', hours: 1 }],
      ...fields,
    });
    const steps = [special('manual'), special('payoff', { check: 900 }), ...allWork(1)];
    expect((await shipped('MANUAL-CHECKS', 'employee kind', staff({}, {}), steps)).sort()).toEqual([
      '2 manual',
      '2 payoff',
    ]);
  });
});
