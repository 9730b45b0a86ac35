import { expect, test } from 'vitest';
import { imported, refused } from '../support/sheets.ts';

const plain = (employee) => JSON.parse(JSON.stringify(employee));
const ALL = { all: { marital: 'Single', frequency: 'Weekly', department: 'Shop' } };

test('headings and values go by their usual names, and what is not needed is listed', async () => {
  const { employee, said } = await imported(
    'Staff as of 1/1/81\nEmp No,Last Name,First Name,Social Security #,Address,Phone,Birth date,Hire date,Dept,Pay Frequency,Pay Type,Hourly Rate,Annual Salary,Filing Status,Allowances,Status\n' +
      'Shop floor\n' +
      '3,Wick,Cora,000000003,"12 Long Sample Street, Boston, MA 02138",5550100,3/4/50,3/24/79,Shop,Bi-weekly,Hourly,$4.25,,Married,2,Active\n' +
      '4,Dunn,Hal,000-00-0004,,,,11/2/80,Office,Monthly,Salaried,-,"$20,000",Single,N/A,Terminated\n' +
      'Total,,,,,,,,,,,4.25,"20,000"',
  );
  expect(plain(employee(3))).toMatchObject({
    ...{ name: 'Cora Wick', ssn: '000-00-0003', hired: '1979-03-24', frequency: 'BW', payType: 'H', rate: '4.25' },
    ...{ marital: 'M', exemptions: 2, address: ['12 Long Sample Street', 'Boston, MA 02138'] },
  });
  expect(plain(employee(4))).toMatchObject({
    department: 'OFFC',
    payType: 'S',
    salary: '1666.67',
    hired: '1980-11-02',
  });
  expect(said).toContain('Columns left out: Phone, Birth date, Status');
  expect(said).toContain('column Status says Terminated');
  expect(said).toContain('1 row of totals checked');
});

test('one value for all is given only to new employees that lack it', async () => {
  const { employee } = await imported(
    'ID,Name,SSN,Hourly\n3,Cora Wick,000-00-0003,4.25\n2,Bo Tarn,000-00-0002,6.50',
    ALL,
  );
  expect(plain(employee(3))).toMatchObject({ marital: 'S', frequency: 'WK', department: 'SHOP', payType: 'H' });
  expect(plain(employee(2))).toMatchObject({ marital: 'M', rate: '6.5' });
});

test('a list with no numbers finds those on file, and numbers the rest on request', async () => {
  const sheet = 'Name,SSN,Rate\n"Tarn, Bo",000-00-0002,7\nCora Wick,000-00-0003,4.25';
  expect(await refused(sheet, ALL)).toContain('--all number=next');
  const { employee } = await imported(sheet, { all: { ...ALL.all, number: 'next' } });
  expect([employee(2), employee(7)].map(({ name, rate }) => `${name} ${rate}`)).toEqual([
    'Bo Tarn 7',
    'Cora Wick 4.25',
  ]);
});

test("a salary among the rates is taken only when told whether it is a year's", async () => {
  const sheet = 'ID,Name,SSN,Type,Pay Rate\n3,Cora Wick,000-00-0003,Hourly,4.25\n4,Hal Dunn,000-00-0004,Salary,26000';
  expect(await refused(sheet, ALL)).toContain('--column "Pay Rate=rate-or-annual-salary"');
  const { employee } = await imported(sheet, { ...ALL, columns: { 'Pay Rate': 'rate-or-annual-salary' } });
  expect([employee(3).rate, employee(4).salary].join()).toBe('4.25,500');
});

test.each([
  ['ID,Name,Hire date,Vacation\n1,Ada Vell,1980-01-01,80', 'column 4: "Vacation": J5102'],
  ['number,name,rate\n1,Ada Vell,5\nTotal,,6', 'J5126'],
  ['3,Cora Wick,4.25\nnumber,name,rate\n1,Ada Vell,5', 'row 1: J5125'],
  ['number,name,frequency\n1,Ada Vell,Bimonthly', 'column frequency: "Bimonthly"'],
])('what is in doubt is refused (%#)', async (sheet, said) => {
  expect(await refused(sheet)).toContain(said);
});
