import { describe, expect, test } from 'vitest';
import { decimal, figureText, sumOf } from '../../../src/common/money.ts';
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
  textOf,
} from '../../support/jobs.ts';

const SECOND_WEEK = { periodEnding: '1987-10-08', checkDate: '1987-10-08', firstCheck: 1005 };
const midwest = (...steps) => run(sample('midwest.json'), steps);

describe('the payroll report', () => {
  test('is of the last period calculated, posted or not; an old one is found by its date', async () => {
    const { all } = await midwest(
      enter(hours(10, { employee: 2 })),
      { ...register(SECOND_WEEK), do: 'calculate' },
      print('payroll-report', { employee: 2 }),
      print('payroll-report', { periodEnding: '1987-10-01' }),
    );
    const [first, current, old] = all('payroll-report');
    expect(squeezed(current)).toMatch(/ENDING 10- 8-87[^]*Check # none[^]*HOURS 10.00 50.00\nGROSS 81.50 407.50/);
    expect([current.includes('COMPANY TOTALS'), old]).toEqual([false, first]);
  });

  test('by department, each has its totals; the stamp is optional', async () => {
    const { last } = await midwest(
      { do: 'update', company: { stampReports: true } },
      print('payroll-report', { order: 'department' }),
    );
    const text = squeezed(last('payroll-report'));
    expect(text.match(/^\w+ TOTALS.*|^NET 450 \S+/gm)).toEqual([
      'DEPARTMENT TOTALS: 1 Main Plant',
      'NET 450 623.41',
      'DEPARTMENT TOTALS: 2 Office',
      'NET 450 1,389.78',
      'COMPANY TOTALS',
      'NET 450 2,013.19',
    ]);
    expect(text).toContain('Midwest Manufacturing Co. 10-01-1987 09:00:00');
  });

  test('shows special deductions, advances and auxiliary balances; the Year column is not the amount to date', async () => {
    const worker = employee({ auxiliaryBalance: 12, deductions: [{ code: 'INS', amount: 5, toDate: 500 }] });
    const lines = [
      hours(40),
      amount('deduction', 20, { description: 'Plan', taxable: false, account: '777' }),
      amount('deduction', 3, { description: 'Tools' }),
      amount('advance', 50),
    ];
    const text = squeezed(
      (await run(company([worker]), [...payRun(lines), print('payroll-report')])).last('payroll-report'),
    );
    for (const line of [
      'INSURANCE A 5.00 5.00',
      'Plan B 20.00',
      'ADVANCE 50.00+',
      'AUX BALANCE 12.00',
      'NON-ADJ GROSS 40.00 200.00 40.00 200.00\nADJ GROSS 180.00 180.00',
      'SPEC TAX DEF. 20.00 20.00\nSPECIAL OTHER 3.00 3.00',
      'ADVANCES 50\nAUX BALANCES 12',
      '1 Plan B 20.00 777',
    ]) {
      expect(text).toContain(line);
    }
  });
});

test('the deduction report has page, department and company totals, with or without zero amounts', async () => {
  const staff = Array.from({ length: 60 }, (_, index) =>
    employee({
      number: index + 1,
      payType: 'S',
      salary: 100,
      department: index < 50 ? 'SHOP' : 'OFFC',
      deductions: index === 0 ? [] : [{ code: 'INS', amount: 1 }],
    }),
  );
  const { all } = await run(company(staff), [
    ...payRun([]),
    print('deduction-report', { codes: ['INS'], order: 'department', zeroAmounts: true }),
    print('deduction-report'),
  ]);
  const [chosen, every] = all('deduction-report').map(squeezed);
  expect(chosen.match(/^.*Totals \S+/gm)).toEqual([
    'Page Totals 10.00',
    'OFFC OFFICE Department Totals 10.00',
    'Page Totals 41.00',
    'Page Totals 8.00',
    'SHOP SHOP Department Totals 49.00',
    '60 Employees Listed Company Totals 59.00',
  ]);
  expect(every).toMatch(
    /59 Employees Listed[^]*PENSION Deduction Report[^]*COMPANY TOTALS\n\nINSURANCE 59.00 59.00\nPENSION 0.00 0.00/,
  );
});

describe('destinations', () => {
  test('the printer and a text file get the bytes of a job', async () => {
    const clerk = await sitDown({ sample: MIDWEST });
    await clerk.key('RE\nCR\n\nOR\n100187\t\t\tF\nCS\n3\nOS\n10/1/87\t\t3\nDR\n\nEL\n\n\nMM\nCK\nCR\n\nPS\nOC\n\n');
    const reports = [
      print('payroll-report', { employee: 3 }),
      print('payroll-report', { batch: 1, employee: 3 }),
      ...['deduction-report', 'labels', 'check-register', 'check-samples', 'checks'].map((name) => print(name)),
    ];
    const expected = (await midwest(...reports)).outputs.slice(4, -1).map(({ bytes }) => textOf(bytes));
    expect(clerk.paper).toEqual(expected);
    expect(clerk.saved.map(({ name, bytes }) => [name, textOf(bytes)])).toEqual([['payroll-report.txt', expected[0]]]);
  });

  test('the printer can be paused and cancelled', async () => {
    const clerk = await sitDown({ sample: MIDWEST });
    clerk.printer.isSlow = true;
    await clerk.key('RE\nCR\n\n ');
    expect(clerk.printer.isStopped).toBe(true);
    expect(await clerk.key('c')).toContain('The report is cancelled');
    expect([clerk.printer.isStopped, clerk.printer.isBusy]).toEqual([false, false]);
  });

  test('the screen scrolls at the speed keyed, pauses, and pages back', async () => {
    const clerk = await sitDown({ sample: MIDWEST });
    await clerk.key('RE\nCR\n\tS');
    const keys = [undefined, '9', '9', '1', ...Array(14), ' '];
    const delays = [];
    clerk.machine.host.pause = (delay) => {
      const key = keys[delays.push(delay) - 1];
      if (key) clerk.machine.press(key);
      return Promise.resolve(true);
    };
    expect(await clerk.key('\n')).toMatch(/HAROLD JOHNSON[^]*Paused/);
    expect(delays.slice(1, 5)).toEqual([120, 30, 7.5, 480]);
    expect(await clerk.key('<ScrollUp>')).toContain('BRUCE CLINTON');
    expect(await clerk.key(' ')).toMatch(/SPECIAL AMOUNT SUMMARY[^]*End of report/);
    expect(clerk.paper).toEqual([]);
  });
});

describe('job cost', () => {
  test('for 1,000 jobs, the totals equal the pay lines that bear a job', async () => {
    const lines = Array.from({ length: 1500 }, (_, index) =>
      amount('taxable-adjustment', `${index}.${index % 7}1`, {
        job: index % 5 === 4 && index >= 1000 ? undefined : 1 + 32 * (index % 1000),
      }),
    );
    const result = await run(company([employee()], { jobCosting: true }), [...payRun(lines), print('job-cost')]);
    const total = (some) =>
      figureText(
        sumOf(some, (line) => decimal(line.amount)),
        { commas: true, leadingZero: true },
      );
    const printed = [...squeezed(result.last('job-cost')).matchAll(/TOTAL FOR JOB (\d+) 0.00 (\S+)/g)];
    expect(printed).toHaveLength(1000);
    for (const [, job, cost] of printed) expect(cost).toBe(total(lines.filter((line) => line.job === Number(job))));
    expect(squeezed(result.last('job-cost'))).toContain(
      `TOTAL FOR ALL JOBS 0.00 ${total(lines.filter(({ job }) => job))}`,
    );
    expect(result.outputs.at(-2).printout.form.pitch).toBe(15);
  });

  const twoWeeks = () => midwest(...payRun([hours(10, { employee: 2, job: 345 })], SECOND_WEEK));

  test('the operator chooses the periods and the title, and can reprint', async () => {
    const start = await twoWeeks();
    const clerk = await sitDown({ sample: MIDWEST, ...start });
    expect(await clerk.key('JC\nRE\n\n')).toContain('No job cost report has been extracted');
    expect(await clerk.key('<Cmd9>JC\n10/5/87<Cmd1>')).toContain('Periods Included: 1\n10/08/87');
    expect(await clerk.key('<Erase><Cmd1>\t\t10/8/87\n')).toContain('Periods Included: 1\n10/01/87');
    await clerk.key('\nFirst week\nRE\n\n');
    const { last } = await start.more([print('job-cost', { last: '1987-10-01', title: 'First week' })]);
    expect(clerk.paper).toEqual([last('job-cost'), last('job-cost')]);
  });

  test('JOBCOST.PAY goes out, is edited, and comes back', async () => {
    const extracted = await (await twoWeeks()).more([print('job-cost'), { do: 'job-cost-file' }]);
    const records = extracted.named('JOBCOST.PAY').split('\r\n').slice(0, -1);
    expect(records.map(({ length }) => length)).toEqual(Array(5).fill(126));
    const reprint = async (lines) =>
      (await extracted.more(file('JOBCOST.PAY', lines.join('\n')), [print('job-cost-reprint')])).last('job-cost');
    expect(await reprint(records)).toBe(extracted.last('job-cost'));
    expect(squeezed(await reprint(records.with(0, `${records[0].slice(0, 125)}*`)))).toContain(
      'TOTAL FOR JOB 345 42.00 382.62',
    );
    expect(await refusal(reprint(records.with(1, records[1].replace('32.00', '3x.00'))))).toContain(
      'JOBCOST.PAY: line 2',
    );
  });
});
