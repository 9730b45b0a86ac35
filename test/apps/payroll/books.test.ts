import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { periodStart } from '../../../src/apps/payroll/calc/employment.ts';
import { MOVED, YEARS } from '../../../src/apps/payroll/files/layouts.ts';
import { replace } from '../../../src/apps/payroll/files/payroll-files.ts';
import { proveBooks } from '../../../src/apps/payroll/operations/prove.ts';
import { decimal, fixed } from '../../../src/common/money.ts';
import { openCompany } from '../../../src/jobs/open-company.ts';
import { playScript } from '../../../src/lessons/player.ts';
import { readScript } from '../../../src/lessons/script.ts';
import { Clock } from '../../../src/machine/clock.ts';
import { BASE, bookCase, change, noticesOf, week, withHistoryMoved } from '../../support/books.ts';
import { NOW, file, print, refusal, run, runWith, sample, squeezed } from '../../support/jobs.ts';

const onBase = (name, ...more) => run(BASE, bookCase(name), ...more);
const filesOf = (volume) => openCompany(volume, Clock.heldAt(NOW), undefined);
const grossOf = ({ checks }, number) => checks.filter((row) => row.employee === `${number}`).map((row) => row.gross);
const CLOSE_YEAR = { do: 'close', period: 'year' };

describe('wages and contract pay', () => {
  test('neither becomes the other until the year closes', async () => {
    expect(await refusal(onBase('contractor.json'))).toMatch(/Employee 1 has wages this year/);
    const paid = await run(BASE, [change({ contractor: true }), ...week('1982-12-10', 101)]);
    expect(await refusal(paid.more(file('a.csv', 'number,contractor\n1,N\n')))).toMatch(/has contract pay this year/);
    expect((await paid.more([CLOSE_YEAR, change({ contractor: false })])).employee(1).contractor).toBe(false);
  });
});

describe('the dates hired and terminated', () => {
  test.each([
    ['WK', '1982-01-01', '1981-12-26'],
    ['BW', '1982-03-05', '1982-02-20'],
    ['SM', '1982-02-15', '1982-02-01'],
    ['SM', '1982-02-28', '1982-02-16'],
    ['SM', '1982-03-10', '1982-02-26'],
    ['SM', '1982-03-25', '1982-03-11'],
    ['MO', '1982-04-30', '1982-04-01'],
    ['MO', '1982-03-30', '1982-03-01'],
    ['MO', '1982-03-25', '1982-02-26'],
  ])('a %s period that ends on %s starts on %s', (frequency, ending, start) => {
    expect(periodStart(frequency, ending)).toBe(start);
  });

  test('someone who leaves next month is paid, unremarked, and outlasts the close', async () => {
    const result = await onBase('future-termination.json');
    expect(grossOf(result, 1)).toEqual(['500.00', '500.00']);
    expect(result.last('register')).not.toContain('A3552');
    expect(result.employee(1)).toBeDefined();
  });

  test('someone hired next year is not paid', async () => {
    expect(grossOf(await onBase('future-hire.json'), 1)).toEqual([]);
    expect(await noticesOf(BASE, bookCase('future-hire.json'))).toMatch(/starts on 3\/01\/83, so no salary is due/);
  });

  test.each([
    [{ terminated: '1982-01-01' }, [], /^$/],
    [{ terminated: '1982-01-02' }, ['500.00'], /left on 1\/02\/82, but is paid the whole/],
    [{ hired: '1982-01-08' }, ['500.00'], /starts on 1\/08\/82, but is paid the whole/],
    [{ hired: '1982-01-02' }, ['500.00'], /^$/],
  ])('with %o the week to 1/08 pays %o', async (dates, gross, notice) => {
    const steps = [change(dates), ...week('1982-01-08', 101)];
    expect(grossOf(await run(BASE, steps), 1)).toEqual(gross);
    expect(await noticesOf(BASE, steps)).toMatch(notice);
  });

  test('a line outside employment is paid, with a warning', async () => {
    const line = { do: 'enter', lines: [{ employee: 1, type: 'taxable-adjustment', amount: '10' }] };
    const steps = [change({ hired: '1982-02-01' }), line, ...week('1982-01-08', 101)];
    expect(grossOf(await run(BASE, steps), 1)).toEqual(['10.00']);
    expect(await noticesOf(BASE, steps)).toMatch(/A3711/);
  });
});

describe("the year's close", () => {
  test('keeps a leaver who owes, and says so', async () => {
    expect(fixed((await onBase('dropped-advance.json')).employee(1).advanceBalance)).toBe('1000.00');
    expect(await noticesOf(BASE, bookCase('dropped-advance.json'))).toMatch(/stays on file with an advance of 1000.00/);
  });

  test('keeps one whose last salary is paid in January, and drops one who is paid up', async () => {
    const leaving = { do: 'update', employees: [{ number: 2, terminated: '1982-12-24' }] };
    const lastWeek = week('1982-12-25', 101, { checkDate: '1982-12-31' });
    const closed = await run(BASE, [change({ terminated: '1982-12-28' }), leaving, ...lastWeek, CLOSE_YEAR]);
    expect(closed.employee(2)).toBeUndefined();
    expect(grossOf(await closed.more(week('1983-01-01', 103, { checkDate: '1983-01-07' })), 1)).toEqual(['500.00']);
  });

  test('leaves blank forms in the year in which they were spoiled, whatever the clock says', async () => {
    expect(proveBooks((await onBase('void-across-year.json')).files).faults).toEqual([]);
    const january = { do: 'clock', at: '1983-01-03T09:00:00' };
    const spoil = { do: 'void-blank', first: 103, last: 104 };
    const closed = await run(BASE, [
      ...week('1982-12-10', 101),
      ...week('1982-12-17', 105),
      january,
      spoil,
      CLOSE_YEAR,
    ]);
    expect(proveBooks(closed.files).faults).toEqual([]);
    expect(proveBooks((await closed.more(week('1983-01-07', 107))).files).faults).toEqual([]);
  });
});

describe("a closed year's forms", () => {
  const w2 = print('w2', { year: 1982, employee: 1 });
  const dropped = () => run(BASE, [change({ terminated: '1982-12-10' }), ...week('1982-12-10', 101), CLOSE_YEAR]);

  test('take a correction made on file, and keep their figures', async () => {
    const { last } = await onBase('w2-frozen.json', [change({ ytd: { taxable: '9' } }), w2]);
    expect(squeezed(last('w2'))).toMatch(/111-11-9999 \S+ 500.00[^]*Anne Abel[^]*9 New Rd/);
    expect((await onBase('mmref-dead-end.json')).named('W2REPORT')).toMatch(/1 A ST +ATLANTA +GA30301/);
  });

  test('do not take the name of a newcomer who has the same number', async () => {
    const newcomer = { name: 'Cy Cole', ssn: '333-33-3333', department: 'A', frequency: 'WK', payType: 'H', rate: 5 };
    const { last } = await (
      await dropped()
    ).more([change({ ...newcomer, marital: 'S' }), change({ name: 'Cy Cale' }), w2]);
    expect(last('w2')).toContain('Ann Able');
  });

  test('are said to keep the old name of someone who was dropped and is added again', async () => {
    const dropped = [change({ terminated: '1982-12-10' }), ...week('1982-12-10', 101), CLOSE_YEAR];
    const [ann] = JSON.parse(readFileSync('test/fixtures/books/base.json', 'utf8')).employees;
    expect(await noticesOf(BASE, dropped, [change(ann)])).not.toContain('A3902');
    expect(await noticesOf(BASE, dropped, [change({ ...ann, name: 'Ann Vell' })])).toMatch(/A3902 .* forms of 1982/);
    const stranger = [{ do: 'correct', year: 1982, employee: 9, name: 'Cy Low' }];
    expect(await refusal(run(BASE, dropped, stranger))).toContain('Employee 9 is not on the forms of 1982');
  });

  test('can be corrected for someone who was dropped, and for the company, but not in a figure', async () => {
    const closed = await dropped();
    const correct = (fields) => ({ do: 'correct', year: 1982, ...fields });
    const { last } = await closed.more([
      correct({ employee: 1, ssn: '111-11-9999' }),
      correct({ federalId: '98-7654321' }),
      w2,
      print('audit'),
    ]);
    expect(last('w2')).toMatch(/98-7654321[^]*111-11-9999[^]*Ann Able/);
    expect(squeezed(last('audit'))).toMatch(/W-2 1982 1 Ann Able\nssn 111-11-1111 111-11-9999/);
    expect(await refusal(closed.more([correct({ employee: 1, ytd: { fit: 1 } })]))).toMatch(/ytd/);
  });
});

test('a pre-tax deduction does not lower the wages for unemployment tax', async () => {
  const { last } = await run(sample('midwest.json'), bookCase('futa-pension.json'));
  expect(squeezed(last('recap'))).toMatch(/Total YTD 3,025.73 542.98 3,063.59 .00/);
  const pension = change({ deductions: [{ code: 'LOAN', amount: '20', taxable: false }] });
  const quarters = [...week('1982-03-26', 101), { do: 'close', period: 'quarter' }, ...week('1982-04-02', 103)];
  const state = await run(BASE, [pension, ...quarters, print('recap', { tax: 'SGA' })]);
  expect(squeezed(state.last('recap'))).toMatch(/Ann Able.*\nYTD 960.00 \S+ 1,000.00 .*\nQTD 480.00 \S+ 500.00/);
});

test("a change of a tax's kind is remarked once it has balances", async () => {
  const local = { taxes: [{ code: 'SGA', kind: 'local', unemployment: null }] };
  expect(await noticesOf(BASE, local)).toBe('');
  expect(await noticesOf(BASE, week('1982-01-08', 101), local)).toMatch(/SGA has balances.* local, not state/);
});

describe('weeks and leave', () => {
  const counted = ({ employee }) => [employee(1).ytd.weeks, fixed(employee(1).vacationAvailable)];
  const again = week('1982-01-08', 103);

  test('count once for a period', async () => {
    expect(counted(await onBase('weeks.json'))).toEqual([1, '2.00']);
  });

  test('count on the check that takes the place of a reversed one, and for a period that was missed', async () => {
    const paid = await run(BASE, [change({ vacationAccrual: 2 }), ...week('1982-01-08', 101)]);
    expect(counted(await paid.more([{ do: 'special', kind: 'reversal', check: 101 }, ...again]))).toEqual([1, '2.00']);
    expect(counted(await paid.more(week('1982-01-01', 103)))).toEqual([2, '4.00']);
    expect(counted(await runWith({ volume: withHistoryMoved(paid.files, 1).company }, again))).toEqual([1, '2.00']);
  });

  test('stay while any check for the period stands, and go with the last', async () => {
    const reversing = (...numbers) => numbers.map((check) => ({ do: 'special', kind: 'reversal', check }));
    const alone = (...numbers) => [
      ...reversing(...numbers),
      week('1982-01-15', 200, { frequencies: [] })[0],
      { do: 'post' },
    ];
    const after = async (...steps) => counted(await onBase('weeks.json', steps.flat()));
    expect(await after(alone(101))).toEqual([1, '2.00']);
    expect(await after(alone(103))).toEqual([1, '2.00']);
    expect(await after(reversing(101), week('1982-01-08', 104))).toEqual([1, '2.00']);
    expect(await after(reversing(101, 103), week('1982-01-08', 104))).toEqual([1, '2.00']);
    expect(await after(alone(103, 101))).toEqual([0, '0.00']);
    const none = await onBase('weeks.json', [...alone(101), change({ vacationAccrual: 5 }), ...alone(103)]);
    expect([counted(none), proveBooks(none.files).faults]).toEqual([[0, '0.00'], []]);

    const { company } = withHistoryMoved((await onBase('weeks.json', alone(101))).files, 3);
    expect(counted(await runWith({ volume: company }, week('1982-01-08', 104)))).toEqual([1, '2.00']);
  });
});

describe('opening balances with no open quarter', () => {
  test('in a job take the year of the first check, and the job says so', async () => {
    const notices = await noticesOf(sample('your-company.json'), bookCase('first-run-wrong-year.json'));
    expect(notices).toMatch(/the balances are taken as 1983-Q1's/);
    expect(await noticesOf(sample('your-company.json'), [print('w2')])).toMatch(/By the clock.*1982-Q2/);
  });
});

test('someone with nothing to report gets no W-2, but a reversal is on the recap', async () => {
  const { last } = await onBase('reverse-prior-q.json');
  expect(last('w2')).not.toContain('Ann Able');
  expect(last('w2')).toContain('TOTAL FOR 1 EMPLOYEE');
  expect(squeezed(last('recap'))).toContain('QTD -500.00');
});

test('the shares of a salary make up the salary, when their hours make up the period', async () => {
  const paid = await run(...['co.json', 'split.json', 'pay.json'].map(bookCase), [print('explain', { employee: 3 })]);
  expect(grossOf(paid, 3)).toEqual(['400.01']);
  expect(squeezed(paid.last('explain')).replaceAll('\n', ' ')).toContain('evened out');
});

describe('moved history', () => {
  test('changes no verdict', async () => {
    const { files } = await onBase('payoff-then-move.json');
    for (const through of [1, 2])
      expect(proveBooks(filesOf(withHistoryMoved(files, through).company)).faults).toEqual([]);
  });

  test('that format 1 moved may hide a payoff, so a gap beside it is a note', async () => {
    const files = filesOf(withHistoryMoved((await onBase('payoff-then-move.json')).files, 1).company);
    await files.commit(replace(MOVED, [{ ...files.read(MOVED)[0], summary: undefined }]));
    const { faults, notes } = proveBooks(files);
    expect([faults, notes.at(-1)]).toEqual([[], expect.stringContaining('105 to 9000, unless')]);
    expect(await refusal(runWith({ volume: files.volume }, [print('job-cost')]))).toMatch(/moved to volume HIST01/);
  });

  test('is found by date and by job cost, while its diskette is in a drive', async () => {
    const keys = readFileSync('test/fixtures/books/moved-history.keys', 'utf8');
    const paper = squeezed((await playScript(readScript(file('moved.keys', keys)))).paper.join('\n'));
    expect(paper).not.toContain('No posted period');
    expect(paper).toContain('Periods Included: 2');
    expect(paper).toMatch(/10\/01\/87 2 499-55-6666[^]*10\/08\/87 2 499-55-6666/);
  });

  test('is asked for while it is not', async () => {
    const { company: volume } = withHistoryMoved((await onBase('payoff-then-move.json')).files, 1);
    for (const step of [print('payroll-report', { periodEnding: '1982-01-08' }), print('job-cost')])
      expect(await refusal(runWith({ volume }, [step]))).toMatch(/Batch 1 was moved to volume HIST01/);
  });
});

describe('verify', () => {
  const edited = (ytd) =>
    run(BASE, [change({ ytd: { fit: '100' } }), ...week('1982-01-08', 101), change({ taxes: [{ code: 'SGA', ytd }] })]);

  test('lists a balance that was edited after the first posting, even once the year is closed', async () => {
    const result = await edited({ taxable: '600' });
    for (const { files } of [result, await result.more([CLOSE_YEAR])]) {
      const { notes, faults } = proveBooks(files);
      expect([notes.slice(1), faults]).toEqual([
        ['EDITED: 1982, employee 1: SGA.ytd.taxable was raised by 100.00 on 4/08/82, after batch 1'],
        [],
      ]);
    }
  });

  test('finds a form that shows less than the checks paid, wherever the checks are', async () => {
    const { files } = await edited({ taxable: '0' });
    for (const each of [files, filesOf(withHistoryMoved(files, 1).company)])
      expect(proveBooks(each).faults).toEqual([
        '1982, employee 1: SGA.ytd.taxable is 0.00 on the W-2 and recap, but the checks alone come to 500.00',
      ]);
  });

  test("finds a forged figure on a closed year's W-2", async () => {
    const { files } = await run(BASE, [...week('1982-01-08', 101), CLOSE_YEAR]);
    const [year] = files.read(YEARS);
    const [ann] = year.employees;
    const employees = year.employees.with(0, { ...ann, ytd: { ...ann.ytd, taxable: decimal(501) } });
    await files.commit(replace(YEARS, [{ ...year, employees }]));
    expect(proveBooks(files).faults).toEqual([expect.stringMatching(/ytd.taxable is 501.00 .* come to 500.00/)]);
  });
});
