// What follows DATASMITH's manual: the menu bar, the options, and the reports in its style.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { MIDWEST, sitDown } from '../../support/console.ts';
import { company, employee, hours, payRun, print, refusal, run, sample, squeezed } from '../../support/jobs.ts';
import { agreeing, amountsIn, auditText } from '../../support/paper.ts';
import { sourceScan } from '../../support/source-scans.ts';

const MANUAL_STYLE = { do: 'options', manualStyle: true };
const CALCULATE = 'PE\n2\t1\t40\n<Cmd9>\nCA\n\n';

test('the keys in datasmith.md pay a week', async () => {
  const [table, net] = /^\| Key the hours[^]*?is for ([\d.]+\d)/m.exec(readFileSync('docs/datasmith.md', 'utf8'));
  const named = { Enter: '\n', Tab: '\t', F9: '<Cmd9>' };
  const keys = table.match(/`\w+`|Enter|Tab|F9/g).map((key) => named[key] ?? key.slice(1, -1));
  const clerk = await sitDown({ sample: MIDWEST });
  expect(await clerk.key(keys.join(''))).toMatch(/< MAIN MENU >[^]*Batch 3: no lines yet/);
  expect(clerk.printed('checks').join()).toContain(`*${net}`);
});

describe('the menus', () => {
  test('the bar stands over the title, and each heading opens by its key or a click', async () => {
    const clerk = await sitDown({ sample: MIDWEST });
    expect(await clerk.key('JC\n')).toMatch(/File Utilities What Next\? Help\n< JOB COST REPORT >/);
    const clickable = clerk.machine.display.picture.targets.filter(({ row }) => row === 1);
    expect(clickable.flatMap(({ keys }) => keys)).toEqual(['Cmd1', 'Cmd2', 'Cmd3', 'Cmd4']);
    expect(await clerk.key('<Cmd1>')).toContain('NC NEW COMPANY');
    expect(await clerk.key('<Cmd9><Cmd2>')).toContain('OP OPTIONS');
    expect(await clerk.key('<Cmd9><Cmd3>')).toMatch(/WHAT NEXT[^]*no lines yet. Next: PE/);
    expect(await clerk.key('\n<Cmd4>')).toContain('< HELP >');
    expect(await clerk.key('<Cmd9>')).toContain('< JOB COST REPORT >');
  });

  test("Enter alone chooses nothing, until the manual's style gives the menu a default", async () => {
    const clerk = await sitDown({ sample: MIDWEST });
    expect(await clerk.key('JC\n\n')).toMatch(/< JOB COST REPORT >[^]*Please: \.\n/);
    expect(await clerk.key('<Cmd2>OP\nY\n<Cmd9>')).toContain('Your Selection, Please: [JC]');
    expect(await clerk.key('\n')).toContain('Periods Included: 1');
    expect(await clerk.key('<Cmd9>MM\nW2\n')).toContain('Your Selection, Please: [W2]');
  });
});

describe('alternate keys', () => {
  test.each([
    ['Y', [2, 1]],
    ['N', [1, 2]],
  ])('with %s to their question, the checks go to employees %j', async (answer, order) => {
    const clerk = await sitDown({ sample: MIDWEST });
    await clerk.key(`${CALCULATE}<Cmd2>OP\n\tD\n<Cmd9>`);
    expect(await clerk.key('CK\nPC\n')).toMatch(
      /The alternate keys are sorted by Department\s+Do you want the checks printed by Department \(Y\/N\)/,
    );
    await clerk.key(`${answer}\nN\n\n`);
    expect(clerk.company().batch.forms.map((form) => form.employee)).toEqual(order);
  });

  test('a job is told the choices', async () => {
    expect(await refusal(run(company(), [{ do: 'options', alternateKeys: 'name' }]))).toMatch(/department.*ssn/);
  });
});

test('the arrow keys move a report on the screen by one line, and stop at its ends', async () => {
  const clerk = await sitDown({ sample: MIDWEST });
  const body = async (keys) => (await clerk.key(keys)).split('\n').slice(3, 19);
  const last = await body('RE\nCR\n\tS\n');
  const before = await body('<FieldBack>');
  expect(before).not.toEqual(last);
  expect(before.slice(1)).toEqual(last.slice(0, -1));
  expect(await body('<FieldAdvance><FieldAdvance>')).toEqual(last);
  expect((await body(`${'<ScrollUp>'.repeat(10)}<FieldBack>`))[0]).toBe('Midwest Manufacturing Co.');
});

describe("reports in the manual's style", async () => {
  const { all, last, volume, more } = await run(sample('midwest.json'), sample('midwest-manual.json'));

  test('each department has its federal deposit on a page of its own', async () => {
    const report = (await more([print('payroll-report', { order: 'department' })])).last('payroll-report');
    const deposits = report.split('\f').filter((page) => page.includes('FEDERAL DEPOSIT'));
    expect(deposits.map((page) => page.split('\n')[3].split(' ')[0])).toEqual(['Employer', 'Employer', 'Employer']);
  });

  test('the job cost report has the same words in 115 columns', async () => {
    const usual = (await run(sample('midwest.json'), [print('job-cost')])).last('job-cost');
    expect(
      Math.max(
        ...last('job-cost')
          .split('\n')
          .map((line) => line.length),
      ),
    ).toBe(115);
    expect(squeezed(last('job-cost'))).toBe(squeezed(usual));
  });

  test("a deduction of two pages keeps the company's totals, and the summary is page 3", async () => {
    const staff = Array.from({ length: 43 }, (_, at) =>
      employee({ number: at + 1, deductions: [{ code: 'INS', amount: '1' }] }),
    );
    const lines = staff.map(({ number }) => hours(40, { employee: number }));
    const steps = [MANUAL_STYLE, ...payRun(lines), print('deduction-report', { codes: ['INS'] })];
    expect(squeezed((await run(company(staff), steps)).last('deduction-report'))).toMatch(
      /43 Employees Listed Company Totals 43.00 43.00[^]*Page 3[^]*COMPANY TOTALS/,
    );
  });

  test.each(['payroll-report', 'deduction-report'])('the audit agrees with every amount of the %s', async (name) => {
    const text = all(name).at(-1);
    const { figures } = await auditText(text, { volume });
    expect(agreeing(figures, amountsIn(text))).toHaveLength(amountsIn(text).length);
  });

  test("nothing on the manual's own scan of the deduction report differs", async () => {
    const { figures } = await auditText(sourceScan('datasmith-deduction-report.txt').text, { volume });
    expect(figures.filter(({ verdict }) => verdict === 'differs')).toEqual([]);
    expect(figures.some(({ verdict }) => verdict === 'agrees')).toBe(true);
  });
});
