import { describe, expect, test } from 'vitest';
import { company, employee, hours, payRun, print, refusal, run } from '../support/jobs.ts';
import { auditText } from '../support/paper.ts';

const staff = [
  employee({ taxes: [{ code: 'SGA' }], deductions: [{ code: 'INS', amount: '4.25' }] }),
  employee({ number: 2, name: 'Betty Page', ssn: '000-00-0002', rate: '7.130' }),
  employee({ number: 3, name: 'Sam Total', ssn: '000-00-0003', rate: '6.470' }),
];
const { volume, last } = await run(
  company(staff),
  payRun([hours('40'), hours('38', { employee: 2 }), hours('35', { employee: 3 })]),
  ['check-register', 'payroll-report', 'recap'].map((report) => print(report)),
);
const REGISTER = last('register');
const BETTY = / +2 Betty[^]*?Net pay.*\n/;

const audit = (text) => auditText(text, { volume });
const findings = async (text) => (await audit(text)).findings.map(({ words }) => words);

describe('what is tampered with is a finding', () => {
  test.each([
    ['a row left out', /.*INS .*\n/, '', /^Check 101, First Employee, \w+: 4.25 calculated, not on the paper/],
    ['a check left out', BETTY, '', /^Check 102, Betty Page, the whole check: not on the paper/],
    ['a check printed twice', BETTY, '$&$&', /^Check 102, Betty Page, Net pay: \S+ is on the paper twice/],
    ['a stranger for the payee', 'Betty Page', 'Hugh Crook', /^Check 102, Betty Page, Net pay: .* name Hugh Crook/],
    ['a colleague for the payee', 'Betty Page', 'Sam Total ', /^Check 102, Betty Page, Net pay: .* name Sam Total/],
    ['a minus set apart', '13.40', '13.40 -', /^Check 101, First Employee, FICA: 13.40 - is unread/],
    ['a digit set apart', '  13.40', '9 13.40', /^Check 101, First Employee, FICA: 9 13.40 is unread/],
  ])('%s', async (_, from, to, words) => {
    expect(await findings(REGISTER.replace(from, to))).toEqual([expect.stringMatching(words)]);
  });

  test('a row of the check register, printed twice or left out', async () => {
    const [twice, without] = ['$&$&', ''].map((to) => last('check-register').replace(/.*Betty.*\n/, to));
    expect(await findings(twice)).toEqual([expect.stringMatching(/^Check 102.* twice/)]);
    expect(await findings(without)).toEqual([expect.stringMatching(/^Check 102.* not on the paper/)]);
  });

  test('an amount under an account that is one digit off', async () => {
    expect(await findings(last('journal-summary').replace('2190', '2197'))).toEqual([expect.stringContaining('2190')]);
  });

  test("a net pay in the year's column", async () => {
    const moved = last('payroll-report').replace('NET PAY', `NET PAY${' '.repeat(13)}`);
    expect((await findings(moved))[0]).toMatch(/^Check 101, First Employee, NET PAY year to date/);
  });
});

describe('what a scan does to sound paper is none', () => {
  test.each([
    ['a page missing', REGISTER.split('\f').at(-1)],
    ['a page of checks twice', `${REGISTER}\f${REGISTER.split('\f')[0]}`],
    ['a garbled name', REGISTER.replace('Betty Page', 'Bctly Faqe')],
    ['hours run into their shift', REGISTER.replace('38.00 1', '38.001')],
    ['tabs for runs of blanks', last('journal-summary').replace(/ {2,}/g, '\t')],
    [
      'bars between cells',
      last('payroll-report')
        .replace(/^ *(.+)$/gm, '| $1 |')
        .replace(/ {2,}/g, ' | '),
    ],
    ["a recap's pages backwards", last('recap').split('\f').reverse().join('\f')],
  ])('%s', async (_, text) => expect(await findings(text)).toEqual([]));
});

test('checks are not taken for a register', async () => {
  expect(await refusal(audit(last('checks')))).toContain('R9001');
});

test('unlikely hours are remarked on from paper alone', async () => {
  const overworked = await run(company(staff), payRun([hours('400')]));
  const { remarks } = await auditText(overworked.last('register'));
  expect(remarks.join()).toContain('First Employee: 400.00 hours in all are unlikely');
});
