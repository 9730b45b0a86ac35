import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { datamasterIn, newFolder, shipped } from '../support/command-line.ts';
import { expect, golden, shippedFile, test } from './desk.ts';

const findingsIn = (page) => page.getByRole('list', { name: 'Findings' }).getByRole('button');
const ALTERED = { name: 'old.txt', bytes: golden('002-register').replace('12.90', '12.09') };

/** The sample's register, printed as a PDF with 10.00 too much of one tax withheld. */
function registerPdf() {
  const folder = newFolder();
  const job = JSON.parse(readFileSync(shipped('pay-run.json'), 'utf8'));
  job.steps.find((step) => step.do === 'register').withheld = [{ employee: 16000, code: 'F002', amount: '22.90' }];
  writeFileSync(join(folder, 'job.json'), JSON.stringify(job));
  datamasterIn(folder, ['run', shipped('your-company.json'), 'job.json', '--out', 'out', '--pdf']);
  const bytes = readFileSync(join(folder, 'out/002-register.pdf'));
  rmSync(folder, { recursive: true });
  return { name: 'register.pdf', bytes };
}

test('a dropped PDF becomes findings, which show their place and can be saved', async ({ desk, page }) => {
  await desk.drop([registerPdf(), shippedFile('your-company.json'), shippedFile('pay-run.json')]);
  const words = 'Check 103, John G. Erhart, FICA: 22.90 on the paper, 12.90 calculated';
  await expect(findingsIn(page)).toHaveText([new RegExp(words)]);
  await expect(page.locator('.paper-pane .chosen')).toHaveText('22.90');
  await expect(page.locator('.paper-pane .chosen')).toBeInViewport();
  const detail = page.getByRole('group', { name: 'The chosen figure' });
  await expect(detail).toContainText('6.65% of 194.00 in wages');
  await page.locator('.paper-pane .differs', { hasText: '99.75' }).click();
  await expect(detail).toContainText(`It follows from: ${words}`);

  expect(await desk.savedText('Save the findings')).toContain(words);
  const files = unzipSync((await desk.saved('Save all the files')).bytes);
  expect(String(Buffer.from(files['figures.csv']))).toMatch(
    /register.pdf,1,23,register,1,103,16000,FICA,22.90,12.90,differs/,
  );
});

test('a misread figure is corrected, and the bench outlasts a reload', async ({ desk, page }) => {
  await desk.drop([ALTERED, shippedFile('pay-run.json')]);
  await expect(findingsIn(page)).toHaveCount(1);
  await page.getByLabel('If it was misread, the paper says').fill('12.90');
  await page.keyboard.press('Enter');
  await expect(desk.dialog).toContainText(/No findings[^]*Corrected: .*12.09/);
  await expect(page.locator('.paper-pane del')).toHaveText('12.09');
  await expect(page.locator('.paper-pane ins')).toHaveText('12.90');
  expect(await desk.savedText('Save the findings')).toContain('Corrections by the auditor');

  await desk.reload();
  await desk.click("Auditor's bench");
  await expect(desk.dialog).toContainText('Kept from before: old.txt and pay-run.json.');
  await desk.click('Put them back');
  await expect(desk.dialog).toContainText(/No findings[^]*Corrected: .*12.09/);
});

test('the example of paper alone has one finding, and its company goes on a diskette and prints', async ({
  desk,
  page,
}) => {
  await desk.click("Auditor's bench");
  await expect(desk.dialog).toContainText('What do you have?');
  await desk.click('Try the example');
  await expect(findingsIn(page)).toHaveText([/^copied Check \d+/]);
  await desk.click('Put the company on a diskette');
  await expect(desk.dialog).toContainText(/It is on the diskette ".* \(rebuilt\)"/);
  await desk.click('Print on the machine');
  await desk.speed('Instant');
  await expect(desk.paper).toContainText('Report summary');
  await desk.sees('Batch 1: no lines yet');
});

test("the example of IBM's scan uses a fresh sample, whatever has been keyed", async ({ desk }) => {
  await desk.keys('2\n9000\t1\t99\n<F9>\n');
  await desk.click("Auditor's bench");
  await expect(desk.dialog).toContainText('What do you have?');
  await desk.click("Try the example of IBM's scan");
  await expect(desk.dialog).toContainText('720.00 on the paper, 320.00 calculated');
  await expect(desk.dialog).not.toContainText('Check 102');
});

test('a file with no report in it is named, and can be removed', async ({ desk }) => {
  await desk.drop([{ name: 'letter.txt', bytes: 'Dear Sir,\nPlease find enclosed nothing.\n' }]);
  await expect(desk.dialog).toContainText('letter.txt: R9001');
  await desk.click('Remove: letter.txt');
  await expect(desk.dialog.getByRole('heading', { name: 'What do you have?' })).toBeVisible();
});

test('a mistyped assumption is refused, and costs neither the findings nor an earlier correction', async ({
  desk,
  page,
}) => {
  const correct = async (assumption, value) => {
    await page
      .getByRole('list', { name: 'Assumptions' })
      .getByRole('listitem')
      .filter({ hasText: assumption })
      .getByRole('textbox')
      .fill(value);
    await page.keyboard.press('Enter');
  };
  await desk.click("Auditor's bench");
  await desk.click('Try the example');
  await page.getByText('What was assumed').click();
  await correct('Bert Kowalski (120), FIT', 'M 2');
  await expect(findingsIn(page)).toHaveCount(2);
  await correct('Cora Whitfield (130), FIT', 'single');
  await expect(page.getByText('R9101')).toBeInViewport();
  await expect(findingsIn(page)).toHaveCount(2);
  await correct('Bert Kowalski (120), FIT', 'M 3');
  await expect(findingsIn(page)).toHaveCount(1);
});

test('on a phone, a tap on a finding brings its figure into sight', async ({ desk, page }) => {
  await desk.click("Auditor's bench");
  await desk.click('Try the example');
  await expect(findingsIn(page)).toHaveCount(1);
  await page.setViewportSize({ width: 390, height: 660 });
  await findingsIn(page).click();
  await expect(page.locator('.paper-pane .chosen')).toBeInViewport();
});
