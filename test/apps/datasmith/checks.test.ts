import { describe, expect, test } from 'vitest';
import { amountInWords } from '../../../src/apps/datasmith/forms/amount-in-words.ts';
import { proveBooks } from '../../../src/apps/payroll/operations/prove.ts';
import { decimal } from '../../../src/common/money.ts';
import { MIDWEST, sitDown } from '../../support/console.ts';
import {
  amount,
  company,
  employee,
  enter,
  file,
  hours,
  payRun,
  print,
  refusal,
  register,
  run,
  sample,
  squeezed,
} from '../../support/jobs.ts';

const withForm = (checkForm, employees, settings) => company(employees, { checkForm, ...settings });

test.each([
  ['0.05', 'ZERO AND 05/100 DOLLARS', '$**********.05'],
  ['5.00', 'FIVE AND 00/100 DOLLARS', '$*********5.00'],
  ['50.00', 'FIFTY AND 00/100 DOLLARS', '$********50.00'],
  ['500.00', 'FIVE HUNDRED AND 00/100 DOLLARS', '$*******500.00'],
  ['1,005.05', 'ONE THOUSAND FIVE AND 05/100 DOLLARS', '$*****1,005.05'],
])('for a net of %s, words, figures and stub agree', async (net, words, figures) => {
  const form = squeezed(
    (await run(withForm('stub-under'), payRun([amount('nontaxable-adjustment', net.replace(',', ''))]))).last('checks'),
  );
  for (const text of [`\n${words}\n`, `101 04/09/82 ${figures}`, `NET PAY ${net}\n`]) expect(form).toContain(text);
});

test('large amounts are spelled out', () => {
  expect(amountInWords(decimal('7019340.99'))).toBe(
    'SEVEN MILLION NINETEEN THOUSAND THREE HUNDRED FORTY AND 99/100 DOLLARS',
  );
  expect(amountInWords(decimal('121.10'))).toBe('ONE HUNDRED TWENTY-ONE AND 10/100 DOLLARS');
});

test.each([
  ['stub-over', 42, 'stub'],
  ['stub-under', 42, 'body'],
  ['laser-stub-over', 66, 'stub'],
  ['laser-stub-under', 66, 'body'],
  ['stub-only', 33, 'stub'],
])('%s is %i lines long with its %s on top, and its stub is the block of the report', async (form, lines, top) => {
  const result = await run(withForm(form), [...payRun([hours(40)]), print('payroll-report')]);
  const checks = result.last('checks');
  expect(result.outputs[1].printout.form.lines).toBe(lines);
  expect(checks.indexOf('DOLLARS') > 0 && checks.indexOf('DOLLARS') < checks.indexOf('NET PAY') ? 'body' : 'stub').toBe(
    top,
  );
  expect(checks.replace(/^ {3}/gm, '')).toContain(
    /^First Employee[^]*?NET PAY.*/m.exec(result.last('payroll-report'))[0],
  );
});

test.each([
  ['WK', '1982-04-03', '03/28/82 thru 04/03/82'],
  ['BW', '1982-04-03', '03/21/82 thru 04/03/82'],
  ['SM', '1982-03-31', '03/16/82 thru 03/31/82'],
  ['MO', '1982-03-31', '03/01/82 thru 03/31/82'],
  ['MO', '1982-04-05', '03/06/82 thru 04/05/82'],
])('the other stub legend for %s pay to %s', async (frequency, periodEnding, legend) => {
  const { last } = await run(
    withForm('stub-only', [employee({ frequency })], { stubLegend: 'period-and-date' }),
    payRun([hours(1)], { periodEnding }),
  );
  expect(last('checks')).toContain(`${legend} CK DATE 04/09/82`);
});

test('a stub that overflows voids the next form, and no pay gets no form', async () => {
  const extras = Array.from({ length: 20 }, (_, index) => amount('deduction', 1, { description: `Item ${index}` }));
  const staff = [
    employee(),
    employee({ number: 2, deductions: [{ code: 'INS', amount: 99 }] }),
    employee({ number: 3 }),
  ];
  const lines = [hours(40), ...extras, hours(1, { employee: 2 }), hours(1, { employee: 3 })];
  const result = await run(withForm('stub-under', staff, { shortPay: 'carry-forward' }), [
    ...payRun(lines),
    print('check-register'),
    print('payroll-report'),
  ]);
  const [first, second, third] = result.last('checks').split('\f');
  expect([first, second, third].map((form) => /\w+ NO. \d+/.exec(form)[0])).toEqual([
    'CHECK NO. 101',
    'VOID NO. 102',
    'CHECK NO. 103',
  ]);
  expect(first + second).toMatch(/Item 0[^]*CONTINUED ON THE NEXT STUB[^]*VOID VOID[^]*Item 19[^]*NET PAY/);
  expect(result.checks.map(({ check }) => check)).toEqual(['101', '', '103']);
  expect(squeezed(result.last('check-register'))).toContain('102 04/09/82 1 First Employee VOID OVERFLOW');
  expect(squeezed(result.last('payroll-report'))).toContain('no pay, balance carried forward NET PAY -94.84');
  expect(proveBooks(result.files).faults).toEqual([]);
});

describe('at the console', () => {
  const staff = [
    employee({ ssn: '000-00-0009' }),
    employee({ number: 2, department: 'OFFC' }),
    employee({ number: 3 }),
  ];
  const lines = staff.map(({ number }) => hours(40, { employee: number }));
  const calculated = () => run(withForm('stub-under', staff), [enter(...lines), register()]);
  const issued = (clerk) =>
    clerk.company().batch.forms.map(({ number, employee: who, use }) => `${number} ${who} ${use}`);
  async function slowly(keys) {
    const clerk = await sitDown({ sample: MIDWEST, ...(await calculated()) });
    clerk.printer.isSlow = true;
    await clerk.key(`CK\nPC\nN\n\n${keys}`);
    return clerk;
  }
  async function finishForm(clerk) {
    clerk.printer.finish();
    await new Promise((resolve) => setImmediate(resolve));
  }

  test.each(['041282', '04-12-82', '04/12/82'])(
    'the date %s, a number and an order give the bytes of a job',
    async (date) => {
      const start = await calculated();
      const clerk = await sitDown({ sample: MIDWEST, ...start });
      expect(await clerk.key('CK\nPC\n')).toMatch(/STUB UNDER checks[^]*Set print head on 'PAY' line of check/);
      await clerk.key(`\nY\n\n${date}\t500\tD\n`);
      expect(clerk.printed('alignment')).toHaveLength(2);
      expect(clerk.printed('checks')).toEqual(
        (await start.more([{ do: 'checks', checkDate: '1982-04-12', firstCheck: 500, order: 'department' }])).all(
          'checks',
        ),
      );
      expect(issued(clerk)).toEqual(['500 2 check', '501 1 check', '502 3 check']);
    },
  );

  test('a printer that keeps up gets the same bytes from few writes', async () => {
    const many = Array.from({ length: 40 }, (_, index) => employee({ number: index + 1 }));
    const cards = many.map(({ number }) => hours(40, { employee: number }));
    const start = await run(withForm('stub-under', many), [enter(...cards), register()]);
    const clerk = await sitDown({ sample: MIDWEST, ...start });
    const pieces = [];
    clerk.printer.received.listen(({ printout }) => pieces.push(printout.serials.length));
    await clerk.key('CK\nPC\nN\n\n');
    expect(pieces).toEqual([1, 2, 4, 8, 16, 9]);
    expect(clerk.printed('checks')).toEqual((await start.more([{ do: 'checks' }])).all('checks'));
  });

  test('one key pauses between checks, and one cancels', async () => {
    const clerk = await slowly(' ');
    await finishForm(clerk);
    expect([clerk.screen.includes('Paused'), issued(clerk)]).toEqual([true, ['101 1 check']]);
    expect(await clerk.key('gx')).toContain('Cancelled with 1 check still to print');
    clerk.printer.isSlow = false;
    expect(await clerk.key('\nPC\nN\n\n\nPC\n')).toContain('No check is waiting');
    expect(issued(clerk)).toEqual(['101 1 check', '102 2 check', '103 3 check']);
  });

  test('after a reload, printing goes on with those who have no check', async () => {
    const before = await slowly('');
    before.powerOff();
    const clerk = await sitDown({ sample: MIDWEST, box: before.box });
    expect(await clerk.key('PO\n')).toContain('2 checks of this batch must be printed first');
    await clerk.key('CK\nPC\nN\n\n');
    expect(issued(clerk)).toEqual(['101 1 check', '102 2 check', '103 3 check']);
  });

  test('after a jam, restart voids the spoiled forms and prints them again', async () => {
    const clerk = await sitDown({ sample: MIDWEST, ...(await calculated()) });
    await clerk.key('CK\nPC\nN\n\n\nRC\n102\nY\nN\n\n');
    expect(issued(clerk)).toEqual(['101 1 check', '102 2 void', '103 3 void', '104 2 check', '105 3 check']);
  });

  test('Force Recalculation cancels one check or the run', async () => {
    const clerk = await sitDown({ sample: MIDWEST, ...(await calculated()) });
    const printAll = 'CK\nPC\nN\n\n\nMM\n';
    await clerk.key(`${printAll}CA\n<FieldBack>2<FieldBack>Y\nY\n${printAll}`);
    expect(issued(clerk)).toEqual(['101 1 check', '102 2 void', '103 3 check', '104 2 check']);
    await clerk.key(`CA\n<FieldBack><FieldBack>Y\nY\n${printAll}PO\nY\n\n`);
    expect(clerk.company().master.employees.map(({ ytd }) => String(ytd.gross))).toEqual(['200', '200', '200']);
    expect(
      squeezed(clerk.printed('journal')[0])
        .match(/^\S+ \d+(?= .*Voided)/gm)
        .map((line) => line.split(' ')[1]),
    ).toEqual(['101', '102', '103', '104']);
  });

  test("the company record has the division and the form, and IBM's program leaves those forms alone", async () => {
    const clerk = await sitDown({ sample: MIDWEST, ...(await calculated()) });
    await clerk.key('CO\n\tEast Works\t\t\t\t\tLO\nCA\n\n');
    expect(await (await sitDown({ volume: clerk.company().volume })).key('5\n')).toContain(
      "names one of DATASMITH's check forms",
    );
    expect(await clerk.key('CK\nPC\n')).toContain('LASER checks, STUB OVER');
    await clerk.key('N\n\n');
    expect(clerk.printed('checks')[0]).toContain('East Works');
  });
});

describe('the .PAY files', () => {
  const PAY_FILES = ['CHKDEF.PAY', 'CHKDEPT.PAY', 'JOBNAMES.PAY'].map(sample);
  const loaded = (name, text) => run(sample('midwest.json'), file(name, text));

  test('load and take effect, even when they come before the company', async () => {
    const { last, files } = await run(...PAY_FILES, sample('midwest.json'));
    expect(files.master.jobs.map(({ name }) => name)).toEqual([
      'Dock repair',
      'Office work',
      'Roof, east wing',
      '2024',
    ]);
    await expect(last('checks')).toMatchFileSnapshot('../../golden/user-defined-checks.txt');
    expect(last('checks').split('\f')[1].split('\n').slice(2, 5)).toEqual([
      `${'  Midwest Manufacturing Co.'.padEnd(65)}1002`,
      '  Main Plant',
      '  1055 West Industrial Drive',
    ]);
  });

  test('every field code prints, and the sixth form field may be left out', async () => {
    const items = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12].flatMap((code) => [-2, code, 0]);
    const definition = file('chkdef (1).pay', `\ufeff"B",14,0,1,0\r\n${items.join('\r\n')}\r\n999\r\n\x1a`);
    const worker = employee({ address: ['2 Sample St.', 'Decatur, GA 30302'] });
    const { last } = await run(company([worker], { division: 'East' }), definition, payRun([hours(40)]));
    expect(last('checks').split('\n ')).toEqual([
      ...[
        '',
        'ONE HUNDRED SIXTY-SIX AND 60/100 DOLLARS',
        '04/09/82',
        '$*******166.60',
        'First Employee',
        '2 Sample St.',
        'Decatur, GA 30302',
      ],
      ...['101', 'Test Company', 'East', '1 Sample St.', 'Atlanta, GA 30301', 'PAY TO THE ORDER OF\n'],
    ]);
  });

  test.each([
    ['CHKDEF.PAY', '"U",21,21\n999', 'line 1: "\\"U\\",21,21": M6043'],
    ['CHKDEF.PAY', '"X",21,21,0,0\n999', 'line 1: "\\"X\\",21,21,0,0": A0102 * Style must be O, U, S or B'],
    ['CHKDEF.PAY', '"U",21,21,21,0\n1\n999', 'the items need 22 lines'],
    ['CHKDEF.PAY', '"U",21,21,0,0\n1\n\n999', 'line 3: "": M6042'],
    ['CHKDEF.PAY', '"U",21,21,0,0\n1\n13\n999', 'line 3: "13": M6044'],
    ['CHKDEF.PAY', '"U",21,21,0,0\n1', 'must end with 999'],
    ['CHKDEPT.PAY', '1\nA\nB\nC\nD\n9\nA\nB\nC\nD\n', 'line 6: "9": A3401 * Department 9 is not on file'],
    ['CHKDEPT.PAY', '1\nA\nB\n', 'exactly five lines'],
    ['JOBNAMES.PAY', '1, One\n2, Roof, east\n', 'line 2: "2, Roof, east": M6048'],
    ['JOBNAMES.PAY', '32766, Big\n', 'from 1 to 32765'],
    ['JOBNAMES.PAY', '1, One\n1, Again\n', 'line 2: "1, Again": A3403'],
    ['OTHER.PAY', 'x', 'must be named CHKDEF'],
  ])('a bad %s is refused with its line and cause: %#', async (name, text, cause) => {
    expect(await refusal(loaded(name, text))).toContain(cause);
  });

  test('a check that needs a name for its department is refused without one', async () => {
    expect(await refusal(run(sample('CHKDEF.PAY'), sample('midwest.json')))).toContain(
      'CHKDEPT.PAY has none for department 2',
    );
  });
});
