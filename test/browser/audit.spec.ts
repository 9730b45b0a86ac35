import { unzipSync } from 'fflate';
import { ONE_LINE, expect, shippedFile, test } from './desk.ts';

const jobFile = (steps) => ({ name: 'job.json', bytes: JSON.stringify({ format: 'datamaster-job/1', steps }) });
const unzipped = ({ bytes }) => Object.entries(unzipSync(bytes)).map(([name, content]) => ({ name, bytes: content }));

test('CSV files and an altered register are dropped on the page, and the altered figure is found', async ({
  desk,
  page,
}) => {
  await desk.drop(['old-register.txt', 'hours.csv', 'employees.csv'].map((name) => shippedFile(`audit/${name}`)));
  const findings = page.getByRole('list', { name: 'Findings' }).getByRole('button');
  await expect(findings).toHaveText([/Check 103, John G. Erhart, FICA: 12.09 on the paper, 12.90 calculated/]);
  await expect(findings).toBeInViewport();

  await desk.drop([shippedFile('audit/register.json')]);
  await desk.click('Run');
  await expect(desk.dialog).toContainText('Done: 4 printouts');
  const compare = page.getByRole('region', { name: 'Compare' });
  await compare.getByLabel(/^How/).selectOption('loose');
  await desk.click('Compare them');
  await expect(compare).toContainText('page 1, line 23, column 128: figure 12.09 in the old, 12.90 in the new');
  await expect(compare.locator('mark')).toHaveText(['12.09', '12.90']);

  await page.getByLabel('Check number').fill('103');
  await desk.click('Explain');
  await expect(desk.dialog).toContainText('6.65% of 194.00 in wages, rounded to the cent, is 12.90');
  await desk.close();
  await desk.click("Prove the company's books");
  await expect(desk.dialog).toContainText('15 checks in 1 posted batch Verified.');
  await desk.close();
  await desk.sees('Batch 1: no lines yet');
});

test('a run says so when it starts from lines that were keyed', async ({ desk }) => {
  await desk.keys(ONE_LINE);
  await desk.sees('1 line, session 1');
  await desk.drop([shippedFile('audit/employees.csv')]);
  await expect(desk.dialog).toContainText('The open batch already had 1 line,');
});

test('every bad row is listed, and the mended file takes its place', async ({ desk }) => {
  const hours = (text) => [{ name: 'hours.csv', bytes: `employee,type,hours\n${text}` }];
  await desk.drop(hours('9000,regular,forty\n16000,regular,40\n5,regular,40\n'));
  await expect(desk.dialog).toContainText(/row 2, column hours[^]*row 4, column employee/);
  await desk.drop(hours('9000,regular,40\n16000,regular,40\n'));
  await desk.dialog.getByRole('button', { name: 'Write to the diskette' }).click();
  await desk.sees('2 lines, session 1');
});

test("a run's zip can be verified, and templates and the company's files can be saved", async ({ desk }) => {
  const job = shippedFile('pay-run.json');
  await desk.drop([job]);
  await expect(desk.dialog).toContainText('Done: 8 printouts');
  expect(await desk.savedText('Template: lines.csv')).toMatch(/^employee,type,hours/);
  expect(unzipped(await desk.saved('Export the company as CSV and a job file')).map(({ name }) => name)).toContain(
    'history.csv',
  );
  const run = unzipped(await desk.saved('Save all as a zip'));
  await desk.reload();
  await desk.drop([job, ...run]);
  await expect(desk.dialog).toContainText('giving 9 outputs Verified.');
});

test('a .PAY file is dropped, and takes effect', async ({ desk, page }) => {
  await desk.click('Diskettes');
  await desk.dialog.getByRole('button', { name: 'Start DATASMITH' }).click();
  await desk.sees('MAIN MENU');
  await desk.drop([shippedFile('CHKDEF.PAY')]);
  await desk.dialog.getByRole('button', { name: 'Write to the diskette' }).click();
  await expect(desk.dialog).toContainText('Written');
  await desk.close();
  await page.locator('#tube').click();
  await desk.keys('CO\n');
  await desk.sees(/Check form[ .]+A\n/);
});

test('a long run shows its progress, and can be cancelled', async ({ desk, page }) => {
  await desk.drop([jobFile(Array(50_000).fill({ do: 'print', report: 'employee-list' }))]);
  await page.waitForFunction(() => document.querySelector('progress[value]')?.value > 0);
  await desk.click('Cancel');
  await expect(desk.dialog).toContainText('The job was cancelled, and nothing has changed');
});
