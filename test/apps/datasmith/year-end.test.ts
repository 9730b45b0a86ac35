import { describe, expect, test } from 'vitest';
import { nameParts } from '../../../src/apps/datasmith/filing/name-parts.ts';
import { postalAddress } from '../../../src/apps/datasmith/filing/postal-address.ts';
import { BASE, bookCase, change, noticesOf, week, withHistoryMoved } from '../../support/books.ts';
import { print, refusal, run, runWith, sample, squeezed } from '../../support/jobs.ts';

const recordsOf = (text, code) => text.split('\r\n').filter((record) => record.startsWith(code));
const cut = (record, first, last) => record.slice(first - 1, last).trimEnd();
const W2_FILE = [{ do: 'w2-setup', contact: 'Pat', telephone: '4045551212' }, { do: 'w2-file' }];

describe('FICA that was not collected on tips', () => {
  const tips = bookCase('tips-unpaid.json');

  test("is on both W-2s and in the file, and the employer's share covers it", async () => {
    const { last, named } = await run(BASE, tips, W2_FILE);
    expect(last('w2')).toMatch(/ 40.20 /);
    expect(squeezed(last('w2-forms'))).toContain('A 40.20');
    const report = squeezed(last('payroll-report'));
    expect(report).toMatch(/Employee's share of FICA 8.98 11.67\nEmployer's share of FICA 8.98 51.87/);
    expect(cut(recordsOf(named('W2REPORT'), 'RO')[0], 23, 33)).toBe('00000004020');
    expect(cut(recordsOf(named('W2REPORT'), 'RU')[0], 3, 39)).toBe(`0000001${'4020'.padStart(30, '0')}`);
  });

  test('has its Medicare part under code B, until the check is reversed', async () => {
    const paid = await run(BASE, { periodTables: ['rates-2001'], company: { minimumWage: '0' } }, tips);
    // 6.2% and 1.45% of 600.00.
    expect(squeezed(paid.last('w2-forms'))).toMatch(/A 37.20\n.*B 8.70/);
    const reversal = [{ do: 'special', kind: 'reversal', check: 101 }, ...week('1982-01-22', 103, { frequencies: [] })];
    expect((await paid.more(reversal)).employee(3).medicareNotPaid.isZero()).toBe(true);
  });
});

describe('the W-2 of 1982', () => {
  test('has the state and local tax', async () => {
    const { last } = await run(sample('midwest.json'), bookCase('ds-1982-style.json'));
    expect(squeezed(last('w2-forms'))).toMatch(/64.07 1,855.14 MISSOURI[^]*18.93 1,893.00 KANSAS CTY/);
  });

  test('gives a second state a second form, without the federal figures', async () => {
    const style = { do: 'w2-setup', style: '1982' };
    const { last } = await run(BASE, bookCase('move-state.json'), [style, print('w2-forms', { employee: 1 })]);
    const [first, second, total] = squeezed(last('w2-forms')).split('Test Co').slice(1);
    expect([first, second, total].map((form) => form.includes('1,500.00'))).toEqual([true, false, true]);
    expect([first, second].map((form) => /GEORGIA|OHIO/.exec(form)[0])).toEqual(['GEORGIA', 'OHIO']);
    expect(total).toContain('TOTAL FOR 1 EMPLOYEE');
  });
});

test('negative pay is a negative net, and what was recovered is apart from what is carried', async () => {
  const report = squeezed((await run(sample('midwest.json'), bookCase('negative-pay.json'))).last('payroll-report'));
  expect(report).toContain('no pay, balance carried forward NET PAY -4.72');
  expect(report.split('COMPANY TOTALS')[1]).toMatch(/\+ 302 4.72\nNEGATIVE PAY 302 13.32/);
});

describe('the MMREF-1 file', () => {
  test.each([
    ['Tarn, Jr., Bo', 'Bo||Tarn|Jr'],
    ['Tarn, Bo J., III', 'Bo|J.|Tarn|III'],
    ['Bo Tarn, Sr.', 'Bo||Tarn|Sr'],
    ['Ida Wren MD', 'Ida||Wren|'],
    ['Dr. Ida M. Wren, Ph.D.', 'Ida|M.|Wren|'],
    ['Ann van der Berg', 'Ann||van der Berg|'],
    ['Van Tarn', 'Van||Tarn|'],
    ['Minh Do', 'Minh||Do|'],
    ['Ida', '||Ida|'],
  ])('%s is %s', (name, parts) => {
    expect(Object.values(nameParts({ name })).join('|')).toBe(parts);
  });

  test.each([
    [['1 Elm St', 'Apt 4'], 'Apt 4', '1 Elm St'],
    [['Suite 9', '1 Elm St'], 'Suite 9', '1 Elm St'],
    [['Oak House', 'PO Box 7'], 'Oak House', 'PO Box 7'],
    [['1 Elm St', 'Oak House'], 'Oak House', '1 Elm St'],
    [['1200 West Elm Street, Apt 4'], 'Apt 4', '1200 West Elm Street'],
  ])('%o has the location %s and is delivered to %s', (lines, location, delivery) => {
    expect(postalAddress('', [...lines, 'Macon, GA 31201'], 22)).toMatchObject({ location, delivery });
  });

  test('shortens what is too long, and says so', async () => {
    const [record] = recordsOf((await run(bookCase('long-street.json'))).named('W2REPORT'), 'RW');
    expect([cut(record, 66, 87), cut(record, 88, 109)]).toEqual(['APT 4', '1234 N MICHIGAN AVE']);
    expect(await noticesOf(bookCase('long-street.json'))).toMatch(/is filed as "1234 N MICHIGAN AVE"/);
    const longName = [change({ name: 'A Wolfeschlegelsteinhaus' }), ...week('1982-01-08', 101), ...W2_FILE];
    expect(await noticesOf(BASE, longName)).toMatch(/Employee 1: .* is filed as "WOLFESCHLEGELSTEINHA"/);
  });

  test('takes the parts of a name by rule, or as a job gives them', async () => {
    const names = ({ named }) => recordsOf(named('W2REPORT'), 'RW').map((record) => squeezed(cut(record, 12, 65)));
    const paid = await run(bookCase('co.json'), bookCase('w2-names.json'));
    expect(names(paid)).toEqual(['BO TARN JR', 'IDA WREN']);
    const given = await paid.more([change({ w2Name: { first: 'Robert', last: 'Tarn Vell' } }), ...W2_FILE]);
    expect(names(given)[0]).toBe('ROBERT TARN VELL');
  });
});

describe('the deposit file', () => {
  const banked = (company = {}, routing = '721071826') => ({
    company: { checkForm: 'stub-over', bank: { name: 'First Bank', routing: '101000019' }, ...company },
    employees: [{ number: 1, deposit: { routing, account: '100' } }],
  });
  const FILE = { do: 'deposit-file' };

  test('differs from an earlier one of the same day in modifier and trace numbers, wherever that one is', async () => {
    const marks = (text) => [text[33], cut(recordsOf(text, '6')[0], 88, 94)];
    const paid = await run(BASE, banked(), [...week('1982-01-08', 101), FILE, ...week('1982-01-15', 103), FILE]);
    expect(marks(paid.named('DEPOSIT-001.ACH'))).toEqual(['A', '0000001']);
    expect(marks(paid.named('DEPOSIT-002.ACH'))).toEqual(['B', '0000002']);
    const moved = await runWith({ volume: withHistoryMoved(paid.files, 1).company }, [FILE]);
    expect(moved.named('DEPOSIT-002.ACH')).toBe(paid.named('DEPOSIT-002.ACH'));
  });

  test('remarks on zeros and on a weekend, and on nothing else', async () => {
    const zeros = banked({ federalId: '00-0000000', bank: { name: 'No Bank', routing: '000000000' } }, '000000000');
    expect(await noticesOf(BASE, zeros, [...week('1982-01-09', 101), FILE])).toMatch(
      /bank's routing number is all zeros[^]*company ID is[^]*employee 1 is all zeros[^]*1\/09\/82 is a Saturday/,
    );
    expect(await noticesOf(BASE, banked(), [...week('1982-01-08', 101), FILE])).toBe('');
  });

  test("says why IBM's form made none", async () => {
    const inputs = [BASE, banked({ checkForm: 'ibm' }), week('1982-01-08', 101)];
    expect(await noticesOf(...inputs)).toMatch(/1 employee paid on paper instead/);
    expect(await refusal(run(...inputs, [FILE]))).toMatch(/paid on IBM's check form/);
  });

  test('is not undone by a reversal, which says so', async () => {
    const reversal = { do: 'special', kind: 'reversal', check: 101 };
    expect(await noticesOf(BASE, banked(), [...week('1982-01-08', 101), reversal])).toMatch(/no money back/);
  });
});
