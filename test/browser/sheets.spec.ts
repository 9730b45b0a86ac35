import { workbook } from '../support/workbook.ts';
import { expect, test } from './desk.ts';

const HOURS = 'Emp No,Reg Hrs,O/T,Miles\n9000,38:30,2,12\n16000,32,,\nTotal,70.5,2,12\n';

test("a column's meaning is chosen, and the saved mapping reads next week's sheet", async ({ desk, page }) => {
  await desk.drop([{ name: 'week-1.csv', bytes: HOURS }]);
  const sheet = page.getByRole('region', { name: 'Sheet week-1.csv' });
  await expect(sheet.getByRole('list', { name: 'Problems' })).toContainText('"Miles": J5102');
  await expect(sheet.getByLabel('Meaning of Reg Hrs')).toHaveValue('regular');

  await sheet.getByLabel('Meaning of Miles').selectOption('nontaxable-adjustment');
  await expect(sheet.getByRole('group', { name: 'Hash totals' })).toContainText(/Hours72\.50.*Amounts12\.00/);
  await expect(sheet.getByRole('group', { name: 'First to be entered' })).toContainText('38.50');
  const mapping = await desk.saved('Save the mapping');
  expect(mapping.name).toBe('week-1.mapping.json');

  await desk.click('Remove: week-1.csv');
  await desk.drop([{ name: 'week-2.csv', bytes: HOURS }, mapping]);
  await expect(page.getByLabel('Meaning of Miles')).toHaveValue('nontaxable-adjustment');
  await desk.click('Write to the diskette');
  await desk.sees('4 lines, session 1');
});

test('a workbook is read in the page, and an employee list is given what it lacks', async ({ desk, page }) => {
  // Enough rows for the library to unpack them in a worker of its own.
  const entries = Array.from({ length: 6000 }, () => [77, { value: 30 / 86_400, format: 'duration' }]);
  const bytes = workbook({
    Staff: [
      ['ID', 'Name', 'SSN', 'Dept', 'Hourly'],
      [77, 'Cora Wick', '000-00-0077', 'Shipping', 4.25],
    ],
    Time: [['Employee', 'Duration'], ...entries],
  });
  await desk.drop([{ name: 'book.xlsx', bytes }]);
  const sheet = page.getByRole('region', { name: 'Sheet book.xlsx' });
  await expect(sheet).toContainText('no column for: frequency, marital');
  await sheet.getByLabel(/^Marital status/).selectOption('S');
  await sheet.getByLabel(/^Frequency/).selectOption('WK');
  await expect(sheet).toContainText('more than 40 regular hours in a week for Cora Wick (50.00)');
  await sheet.getByLabel(/^Overtime after/).fill('40');
  await page.keyboard.press('Tab');
  await expect(sheet).toContainText('10.00 hours beyond 40 in a week are entered as overtime');
});
