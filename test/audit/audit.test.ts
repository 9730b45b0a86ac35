import { describe, expect, test } from 'vitest';
import { auditPapers } from '../../src/audit/audit.ts';
import { PAPER_LIMITS } from '../../src/audit/read/papers.ts';
import {
  NOW,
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
} from '../support/jobs.ts';
import { auditText, paperOf } from '../support/paper.ts';

const staff = (first = {}) => [
  employee({ taxes: [{ code: 'SGA' }], deductions: [{ code: 'INS', amount: '4.25' }], ...first }),
  employee({ number: 2, name: 'Betty Page', ssn: '000-00-0002', rate: '7.130' }),
  employee({ number: 3, name: 'Sam Total', ssn: '000-00-0003', rate: '6.470' }),
];
const LINES = [hours('40'), hours('38', { employee: 2 }), hours('35', { employee: 3 })];
const printing = (master, lines = LINES, fields = {}) =>
  run(master, payRun(lines, fields), [print('earnings'), print('state-local')]);
const { volume, last } = await printing(company(staff()));
const REGISTER = last('register');

const audit = (text, more) => auditText(text, { volume, ...more });
const words = ({ findings }) => findings.map((finding) => finding.words);
const figure = ({ figures }, wanted) =>
  figures.find((each) => Object.entries(wanted).every(([key, value]) => each[key] === value));

describe('against the calculation', () => {
  test('a misread figure is one finding, by check, name and item, and the totals side with the calculation', async () => {
    const result = await audit(REGISTER.replace('13.40', '13.04'));
    expect(words(result)).toEqual(['Check 101, First Employee, FICA: 13.04 on the paper, 13.40 calculated']);
    const [{ figure: at, explanation }] = result.findings;
    expect(result.figures[at]).toMatchObject({
      report: 'register',
      batch: 1,
      check: 101,
      employee: 1,
      verdict: 'differs',
    });
    expect(result.figures[at].note).toContain('side with the calculation');
    expect(explanation.join()).toContain('6.7%');
  });

  test('a tax that was really withheld wrongly is one finding, with what follows from it in every report', async () => {
    const other = await printing(company(staff()), LINES, {
      withheld: [{ employee: 1, code: 'F001', amount: '30.00' }],
    });
    const result = await audit(['register', 'journal', 'journal-summary', 'earnings'].map(other.last).join('\f'));
    expect(words(result)).toEqual(['Check 101, First Employee, FIT: 30.00 on the paper, 20.00 calculated']);
    const [{ figure: at, follows }] = result.findings;
    expect(result.figures[at].note).toContain('side with the paper');
    expect(new Set(follows.map((each) => result.figures[each].report)).size).toBe(4);
  });

  test('other hours are the cause of the pay, the taxes, the net and the totals', async () => {
    const other = await printing(company(staff()), [hours('44'), ...LINES.slice(1)]);
    expect(words(await audit(other.last('register')))).toEqual([
      'Check 101, First Employee, Regular hours: 44.00 on the paper, 40.00 calculated',
    ]);
  });

  test('two figures that changed places are two findings, though the check still foots', async () => {
    const result = await audit(REGISTER.replace(/(FIT +)20.00/, '$113.40').replace(/(FICA +)13.40/, '$120.00'));
    expect(words(result)).toHaveLength(2);
    expect(figure(result, { check: 101, item: 'FIT' }).note).toContain(
      'changed places with Check 101, First Employee, FICA',
    );
  });

  test('a check and a deduction that the calculation does not have differ', async () => {
    const ghost = employee({ number: 9, name: 'Nobody Known', ssn: '000-00-0009' });
    const deductions = [
      { code: 'INS', amount: '4.25' },
      { code: 'PEN', amount: '9.00' },
    ];
    const other = await printing(company([...staff({ deductions }), ghost]), [...LINES, hours('10', { employee: 9 })]);
    const result = await audit(other.last('register'));
    expect(figure(result, { item: 'PENSION' })).toMatchObject({
      verdict: 'differs',
      check: 101,
      calculated: undefined,
    });
    expect(result.figures.filter(({ check }) => check === 104).map(({ verdict }) => verdict)).toEqual(
      Array(8).fill('differs'),
    );
  });

  test('the same amount under another tax, or on the other side of the ledger, does not agree', async () => {
    const relabelled = await audit(REGISTER.replace('SGA  GEORGIA  ', 'LCLE CLEVELAND'));
    expect(figure(relabelled, { paper: '6.00', check: 101 }).verdict).not.toBe('agrees');
    const moved = await audit(last('journal-summary').replace(/(2190 +?)( {19})( +6.00)/, '$1$3'));
    expect(figure(moved, { paper: '6.00' })).toMatchObject({ verdict: 'differs', item: 'Totals, Account 2190 Debit' });
  });

  test('what the paper lacks is counted', async () => {
    const result = await audit(REGISTER.slice(0, REGISTER.indexOf('     2 Betty')));
    expect(result.findings).toEqual([]);
    expect(result.remarks).toContain(
      "The register of batch 1 in paper.txt: 2 of the batch's 3 checks are not on this paper.",
    );
  });

  test('a batch that is calculated and not posted serves, and pages may be files of their own', async () => {
    const papers = REGISTER.split('\f')
      .map((page, at) => paperOf(page, `page-${at}.txt`))
      .reverse();
    const inputs = [jobFile({ ...company(staff()), steps: [enter(...LINES), register()] })];
    const result = await auditPapers({ papers, inputs }, { now: NOW });
    expect(result).toMatchObject({ findings: [], rebuilt: undefined });
    expect(result.remarks.join()).not.toContain('not on this paper');
  });

  test('a correction is used and listed, and one that fits nothing is said', async () => {
    const text = REGISTER.replace('13.40', '13.4?');
    const { place } = figure(await audit(text), { verdict: 'unread', item: 'FICA', paper: '13.4?' });
    const result = await audit(text, {
      corrections: {
        figures: [
          { ...place, value: '13.40' },
          { ...place, line: 1, value: '1' },
        ],
      },
    });
    expect(result.findings).toEqual([]);
    expect(result.corrections).toEqual(['Check 101, First Employee, FICA: "13.4?" was corrected to 13.40.']);
    expect(result.remarks.at(-1)).toContain('A correction was passed over');
    expect(await refusal(audit(text, { corrections: { figures: [{ ...place, value: 'ten' }] } }))).toContain('R9004');
  });
});

describe('from paper alone', () => {
  test('hours are given, pay agrees, and the job prints the register again', async () => {
    const result = await auditText(REGISTER);
    expect(figure(result, { check: 101, item: 'Regular hours' }).verdict).toBe('given');
    expect(figure(result, { check: 101, item: 'Regular pay' }).verdict).toBe('agrees');
    expect((await run(file('rebuilt.json', result.rebuilt))).last('register')).toBe(REGISTER);
  });

  test('a name that ends in a digit is not taken for the pay cycle', async () => {
    const printed = (await printing(company(staff({ name: 'Employee number 1' })))).last('register');
    const { rebuilt } = await auditText(printed);
    expect((await run(file('rebuilt.json', rebuilt))).last('register')).toBe(printed);
  });

  test('a net that takes in a copied tax says so', async () => {
    const other = await printing(company(staff()), LINES, {
      withheld: [{ employee: 1, code: 'F001', amount: '31.07' }],
    });
    const result = await auditText(other.last('register'));
    expect(figure(result, { check: 101, item: 'FIT' }).verdict).toBe('copied');
    expect(figure(result, { check: 101, item: 'Net pay' }).note).toContain('confirms only the addition');
  });

  test("the batch's other reports are set against the rebuilt one", async () => {
    const result = await auditText(
      ['register', 'journal', 'journal-summary', 'state-local', 'earnings'].map(last).join('\f'),
    );
    expect(result.figures.filter(({ verdict }) => verdict === 'differs')).toEqual([]);
    expect(result.figures.filter(({ report, verdict }) => report === 'journal' && verdict !== 'agrees')).toEqual([]);
  });

  test('totals that take in checks which are not on the paper are unread, and do not differ', async () => {
    const result = await auditText(REGISTER.replace(/ +2 Betty[^]*?Net pay.*/, ''));
    expect(figure(result, { item: 'Totals, Total gross earnings' }).verdict).toBe('unread');
    expect(figure(result, { verdict: 'differs' })).toBeUndefined();
  });

  test('a journal with no calculation is footed, and nothing on it agrees', async () => {
    const result = await auditText(last('journal').replace('13.40', '13.04'));
    expect(figure(result, { verdict: 'agrees' })).toBeUndefined();
    expect(figure(result, { verdict: 'differs' })).toMatchObject({
      check: 101,
      note: expect.stringContaining('does not foot'),
    });
  });

  test('hours alone, or tables alone, are enough to give', async () => {
    const sheet = file('hours.csv', 'employee,type,hours\n1,regular,44\n2,regular,38\n3,regular,35\n');
    expect(words(await auditText(REGISTER, { inputs: [sheet] }))[0]).toBe(
      'Check 101, First Employee, Regular hours: 40.00 on the paper, 44.00 calculated',
    );
    const tables = await auditText(REGISTER, { inputs: [jobFile({ taxes: company().taxes })] });
    expect(figure(tables, { check: 101, item: 'GEORGIA' }).verdict).toBe('agrees');
  });
});

describe('trouble', () => {
  test('a file with no report in it is named', async () => {
    const papers = [paperOf(REGISTER), paperOf('Dear Sir, you owe 12.00.', 'letter.txt')];
    expect(await refusal(auditPapers({ papers, inputs: [] }, { now: NOW }))).toMatch(/^letter.txt: R9001/);
  });

  test('the limits are stated', async () => {
    expect(await refusal(audit('\f'.repeat(PAPER_LIMITS.pages)))).toContain('at most 20,000 pages');
    expect(await refusal(audit(`\n${'9'.repeat(PAPER_LIMITS.charactersInLine + 1)}`))).toContain(
      'page 1, line 2: R9003',
    );
  });

  test('progress only rises, and cancels by throwing', async () => {
    const seen = [];
    const request = { papers: [paperOf(REGISTER)], inputs: [] };
    await auditPapers(request, { now: NOW, progress: (done) => void seen.push(done) });
    expect(seen).toEqual(seen.toSorted((a, b) => a - b));
    const progress = (done) => done > 30 && Promise.reject(new Error('Cancelled'));
    await expect(auditPapers(request, { now: NOW, progress })).rejects.toThrow('Cancelled');
  });
});
