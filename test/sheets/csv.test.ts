import { describe, expect, test } from 'vitest';
import { TEMPLATES } from '../../src/sheets/records.ts';
import { exportFiles } from '../../src/jobs/export.ts';
import { company, employee, file, hours, payRun, refusal, register, run, runWith, textOf } from '../support/jobs.ts';

const HEADINGS =
  'number,name,ssn,street,city,state,zip,hired,department,frequency,payType,rate,marital,ytd.gross,tax1.code,deduction1.code,deduction1.amount';
const ROWS = [
  "42,José O'Brien,000-12-3456,1 Sample St.,Boston,MA,02138,1981-03-24,SHOP,WK,H,4.250,S,1250.00,SGA,INS,1.50",
  '43,Ann Sample,123-45-6789,2 Sample St.,Atlanta,GA,30301,1979-11-02,OFFC,BW,H,5.125,M,14250.75,LCLE,PEN,2.00',
];
const CLEAN = `${[HEADINGS, ...ROWS].join('\n')}\n`;

const importing = (content, host = {}) => runWith(host, company([]), file('staff.csv', content));
const exported = ({ files }, name) => textOf(exportFiles(files).find((each) => each.name === name).bytes);
const masterData = async (content) => exported(await importing(content), 'company.json');
const bytes = (text, encoding) => new Uint8Array(Buffer.from(text, encoding));
const semicolons = CLEAN.replaceAll(',', ';').replace(/(?<=\d)\.(?=\d)/g, ',');

test('a row gives an employee with opening balances, taxes and deductions', async () => {
  expect(JSON.parse(await masterData(CLEAN)).employees[0]).toMatchObject({
    ...{ number: 42, name: "José O'Brien", ssn: '000-12-3456', hired: '1981-03-24', rate: '4.250' },
    address: ['1 Sample St.', 'Boston, MA 02138'],
    ytd: { gross: '1250.00' },
    taxes: [{ code: 'SGA' }],
    deductions: [{ code: 'INS', amount: '1.50' }],
  });
});

test.each(
  Object.entries({
    'a byte-order mark': `\ufeff${CLEAN}`,
    'CR LF and a closing Ctrl-Z': `${CLEAN.replaceAll('\n', '\r\n')}\x1a`,
    'UTF-16 with tabs': bytes(`\ufeff${CLEAN.replaceAll(',', '\t')}`, 'utf16le'),
    'UTF-16 with no mark': bytes(CLEAN, 'utf16le'),
    'UTF-16, high byte first': new Uint8Array(Buffer.from(`\ufeff${CLEAN}`, 'utf16le').swap16()),
    'Windows-1252 with its curly apostrophe': bytes(CLEAN.replace("'", '\x92'), 'latin1'),
    'a curly apostrophe and a no-break space': CLEAN.replace(" O'", '\xa0O’'),
    'an accent as a character of its own': CLEAN.normalize('NFD'),
    'semicolons with decimal commas': semicolons,
    'points between the thousands': semicolons.replace('14250,75', '14.250,75'),
    'any case and spacing': CLEAN.replace('payType', ' Pay Type ')
      .replace('ytd.gross', 'YTD GROSS')
      .replace('SHOP,WK,H', ' shop , wk, h'),
    'a title and empty rows': `Staff list\n\n${HEADINGS}\n,,,\n${ROWS.join('\n\n')}\n\n`,
    'dollar signs': CLEAN.replace('1250.00', '"$1,250.00"').replace('4.250', '$4.25'),
    'lost leading zeros': CLEAN.replace('02138', '2138').replace('000-12-3456', '123456'),
    'kept leading zeros': CLEAN.replace('\n42,', '\n00042,'),
    'an SSN without dashes': CLEAN.replace('123-45-6789', '123456789'),
    'the month first': CLEAN.replace('1981-03-24', '3/24/81').replace('1979-11-02', '11/2/1979'),
    'the day first': CLEAN.replace('1981-03-24', '24/03/1981').replace('1979-11-02', '02/11/1979'),
    'months by name': CLEAN.replace('1981-03-24', '24-Mar-81').replace('1979-11-02', '"November 2, 1979"'),
    'a binary tail': CLEAN.replace('14250.75', '14250.749999999998'),
  }),
)('%s gives what a clean file gives', async (_, content) => {
  expect(await masterData(content)).toBe(await masterData(CLEAN));
});

test.each([
  [CLEAN.replace('1981-03-24', '3/4/81'), 'row 2, column hired: "3/4/81": J5107'],
  [
    'number;name;ssn;department;frequency;payType;rate;marital;ytd.gross\n1;A;000-00-0001;SHOP;WK;H;5;S;1.250',
    'row 2, column ytd.gross: "1.250": J5106',
  ],
  [CLEAN.replace('123-45-6789', '1.23E+08'), 'row 3, column ssn: "1.23E+08": J5108'],
  [CLEAN.replace('1250.00', '1,250.00'), 'row 2, column 18: "1.50": J5104'],
  [CLEAN.replace('02138', '21'), 'row 2, column zip: "21": J5109'],
  [CLEAN.replace('\n43,', '\n42,'), 'row 3, column number: "42": J5112'],
  [CLEAN.replace('Ann', '"Ann'), 'row 3: J5105'],
  [CLEAN.replace('ytd.gross', 'earned'), 'row 1, column 14: "earned": J5102'],
  [CLEAN.replace('LCLE', 'LXXX'), 'row 3, column tax1.code: "LXXX"'],
  [CLEAN.replace('Ann', 'Анна'), 'row 3, column name: "Анна Sample": A0103'],
  [new Uint8Array([...bytes(CLEAN, 'utf8'), 0xe9]), 'J5011 * The file is not wholly UTF-8, and line 2'],
  [bytes(CLEAN.replace('Ann', '\xc0\xed\xed\xe0'), 'latin1'), 'J5011 * The file is not wholly UTF-8, and line 3'],
  [bytes('PK\x03\x04\x14\x00\x00\x00', 'latin1'), 'J5117'],
  ['a,b\n1,2\n', 'J5101'],
  [HEADINGS, 'J5113'],
])('what is ambiguous or wrong is refused with its place and cause (%#)', async (content, said) => {
  expect(await refusal(importing(content))).toContain(`staff.csv: ${said}`);
});

test('the order of dates can be given where the file cannot show it', async () => {
  const hired = async (dates) => (await importing(CLEAN.replace('1981-03-24', '3/4/81'), { dates })).employee(42).hired;
  expect([await hired('mdy'), await hired('dmy')]).toEqual(['1981-03-04', '1981-04-03']);
});

test('every bad row is listed, nothing is imported, and the mended file imports whole', async () => {
  const row = (number, rate = '5') => `${number},Name,000-00-000${number},SHOP,WK,H,${rate},S\n`;
  const sheet = (...rows) =>
    file('staff.csv', `number,name,ssn,department,frequency,payType,rate,marital\n${rows.join('')}`);
  const start = await run(company([]));
  expect((await refusal(start.more(sheet(row(1), row(2, 'five'), row(3), row(4, '500'))))).match(/row \d/g)).toEqual([
    'row 3',
    'row 5',
  ]);
  expect((await start.more([])).files.master.employees).toEqual([]);
  expect((await start.more(sheet(row(1), row(2), row(3)))).files.master.employees).toHaveLength(3);
});

test('a row for an employee on file changes only the cells that it has', async () => {
  const { employee: number } = await (
    await importing(CLEAN)
  ).more(file('raise.csv', 'number,rate,zip\n00042,6,2139\n'));
  expect(number(42)).toMatchObject({ name: "José O'Brien", address: ['1 Sample St.', 'Boston, MA 02139'] });
  expect(number(42).rate.toFixed(3)).toBe('6.000');
});

describe('pay lines', () => {
  const paying = (text) => run(company(), file('hours.tsv', text), [register(), { do: 'checks' }, { do: 'post' }]);

  test('are one visit to data entry', async () => {
    const fromSheet = await paying('Employee\tType\tHours\n1\tRegular\t38,5\n00001\t2\t2\n');
    const fromJob = await run(company(), payRun([hours('38.5'), hours('2', { type: 'overtime' })]));
    expect(fromSheet.last('register')).toBe(fromJob.last('register'));
  });

  test('38:30 is never 38.30 hours', async () => {
    expect((await paying('employee\ttype\thours\n1\tregular\t38:30\n')).checks[0].gross).toBe('192.50');
  });
});

test('the templates are headings that an import takes', async () => {
  const filled = (name, cells) => {
    const headings = TEMPLATES[name]().trim().split(',');
    return file(name, `${headings}\n${headings.map((heading) => cells[heading] ?? '')}\n`);
  };
  const { files } = await run(company([]), filled('employees.csv', employee()), filled('lines.csv', hours('40')));
  expect(files.batch.lines).toMatchObject([{ employee: 1, type: 'regular' }]);
});

test.each(['=SUM(A1)', '+1', '-x', '@cmd', "'=x"])(
  'the name %s stays text in a spreadsheet, and comes back',
  async (name) => {
    const result = await run(company([employee({ name })]), payRun([hours('40')]));
    for (const sheet of ['employees.csv', 'journal.csv']) expect(exported(result, sheet)).toContain(`,'${name},`);
    expect((await run(company([]), file('e.csv', exported(result, 'employees.csv')))).employee(1).name).toBe(name);
  },
);

test("the history is the jobs' checks, and the journal balances", async () => {
  const result = await run(company(), payRun([hours('40')]));
  expect(exported(result, 'history.csv')).toBe(result.named('checks.csv'));
  expect(
    exported(result, 'journal.csv')
      .match(/[^,]*,[^,]*,[^,]*,[^,\n]*$/gm)
      .slice(1),
  ).toEqual(['5010,SHOP,200.00,', '1020,Cash,,166.60', '2200,FIT,,20.00', '2160,FICA,,13.40']);
});
