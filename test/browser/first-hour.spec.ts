// Someone who has only the page: what is keyed here is read off the desk or the screen.
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import { datamasterIn, newFolder } from '../support/command-line.ts';
import { CHECKS, Desk, expect, test } from './desk.ts';

const FIELDS = ['Line type', 'Hours', 'Rate', 'Amount', 'Dept.', 'Shift', 'Code'];
const POST = '6\nY\n\n';

const written = async (paper, label) =>
  (await paper.locator('.blank', { hasText: label }).locator('b').textContent()).trim();

async function keyTheCards(desk) {
  await desk.click('Time cards');
  await desk.keys('2\n');
  for (const card of await desk.page.getByRole('group', { name: 'Time cards' }).getByRole('article').all()) {
    const [headings, ...rows] = await card
      .locator('tr')
      .evaluateAll((all) =>
        all.map(({ cells }) => [...cells].map((cell) => (cell.querySelector('b') ?? cell).textContent)),
      );
    const number = await written(card, 'No.');
    for (const row of rows.filter(([type]) => type)) {
      const entries = FIELDS.map((field) => row[headings.indexOf(field)] ?? '');
      await desk.keys(`${[number, ...entries].join('\t').trimEnd()}\n`);
    }
  }
  await desk.click('Run sheet');
  const sheet = desk.page.getByRole('article', { name: 'Run sheet' });
  await desk.keys('<F9>');
  await desk.sees(new RegExp(`Total +${await written(sheet, 'Lines')} +${await written(sheet, 'Hours')}`));
  const register = ['Period ending', 'Check date', 'Pay cycle', 'First check no.'].map((label) =>
    written(sheet, label),
  );
  await desk.keys(`\n4\n${(await Promise.all(register)).join('\t')}\n`);
  await desk.sees('to print');
  return sheet;
}

test("the brochure's run is keyed from the cards on the desk, and comes to IBM's totals", async ({ desk, page }) => {
  await desk.speed('Instant');
  const sheet = await keyTheCards(desk);
  expect((await new AxeBuilder({ page }).include('#paperwork').analyze()).violations).toEqual([]);
  await desk.keys(`${CHECKS}6\n`);
  await desk.sees(/Gross earnings +9,764.60\s+Net pay +6,263.50/);
  expect([await written(sheet, 'Gross earnings'), await written(sheet, 'Net pay')]).toEqual(['9,764.60', '6,263.50']);
  await desk.keys('Y\n\n');
  await desk.sees('Batch 1 is posted');

  await desk.click('Put away');
  await expect(page.locator('#paperwork')).toBeHidden();
  await desk.click('Lessons');
  await desk.click('Let me key it from the time cards');
  await desk.sees('Batch 1: no lines yet');
  await expect(sheet).toBeVisible();
});

test('a company is set up on a new diskette, as far as three checks with federal and state tax', async ({
  desk,
  page,
}) => {
  await desk.speed('Instant');
  await desk.click('Diskettes');
  await desk.click('New diskette');
  await desk.dialog.getByRole('textbox').fill('Acme');
  await desk.click('OK');
  await expect(desk.diskette('Acme')).toBeVisible();
  await desk.close();
  await desk.insert(2, 'Acme');
  await expect(page.locator('#paperwork')).toBeHidden();
  const hiring = (number) => [
    ['Employee no. or short name', `${number}\n`],
    ['Needed: name, soc sec no., department', `Worker ${number}\t\t00000000${number}\t\t\t\t\t\t\t<F7>\nWK\tH\t6\n`],
    ['Needed here: only marital status', 'S\n'],
    [`Employee ${number} has tax SGA`, ''],
  ];
  for (const [words, keys] of [
    ['Next: 21, to set up a company', '21\n'],
    ['Key the name and address, then Cmd 2', 'Acme Tool Co.\t1 Main St.\tAtlanta, GA 30301<F2>'],
    ['Change any, and press Enter', '\n'],
    ...[1, 2, 3].flatMap(hiring),
    ['Cmd 9 End job', '<F9>'],
    ['Next: 2, data entry', '2\n1\t1\t40\n2\t1\t40\n3\t1\t40\n<F9>\n'],
    ['Next: 4, the register', '4\n'],
    ['Key the first check no.', '\t\t\t1\n'],
    ['3 checks to print. Next: 5', '5\nN\n\n'],
    ['3 forms printed, numbered 1 to 3', ''],
  ]) {
    await desk.sees(words);
    await desk.keys(keys);
  }
  const checks = await desk.savedText();
  for (const tax of [/FIT +[1-9]/g, /State +[1-9]/g]) expect(checks.match(tax)).toHaveLength(3);
});

test('an exercise outlasts a reload, is passed, and its result is marked again', async ({ desk, page }) => {
  const card = page.locator('#lesson');
  await desk.click('Lessons');
  await desk.click('Start: A plain pay run');
  await expect(card).toContainText('Exercise: A plain pay run');
  await desk.click('Hint');
  await expect(page.locator('#paperwork')).toContainText('Choose 2, data entry');
  await keyTheCards(desk);
  await desk.click('Check my work');
  await expect(page.getByText('Batch 1 has checks that are not printed yet.')).toBeVisible();
  await expect
    .poll(() => page.evaluate(() => dispatchEvent(new Event('beforeunload', { cancelable: true }))))
    .toBe(true);
  await desk.reload();
  await desk.sees('4 checks to print');
  await desk.keys(CHECKS + POST);
  await desk.sees('Batch 1 is posted');
  await desk.click('Check my work');
  await expect(card).toContainText('Passed');

  await desk.click('Save my result');
  await page.getByLabel('Your name').fill('Ada');
  const result = await desk.saved('OK');
  const folder = newFolder();
  writeFileSync(join(folder, result.name), result.bytes);
  expect(datamasterIn(folder, ['mark', 'plain-run', '.']).stdout).toBe('Ada: passed (hints: 1)\n1 of 1 passed.\n');
  rmSync(folder, { recursive: true });
  await desk.drop([result]);
  await expect(desk.dialog).toContainText('1 of 1 passed');
});

test('a trainer makes an exercise by doing it, and a learner passes it by another route', async ({
  desk,
  page,
  context,
}) => {
  await desk.click('Lessons');
  await desk.click('Record');
  await expect(page.locator('#lesson')).toContainText('Recording');
  await desk.keys('2\n9000\t1\t4\n<F9>\n');
  await desk.click('The exercise starts here');
  await page.getByLabel('Caption for the next step').fill('F3 changes a line.');
  await desk.keys('\n2\n<F3>1\n\t\t40\n<F9>\n');
  await desk.sees('session 2');
  await desk.click('Finish');
  await desk.click('Make a link');
  await expect(desk.dialog).toContainText('K7102');
  await desk.dialog.getByLabel('Task').fill('Make the batch agree with the card.');
  await desk.dialog.getByLabel('Time cards').check();
  await desk.click('Make a link');
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();

  const learner = await new Desk(await context.newPage()).open(link, '1 line, session 1');
  await expect(learner.page.locator('.time-card')).toContainText('40.00');
  await learner.keys('2\n9000\t1\t36\n<F9>\n');
  await learner.sees('2 lines');
  await learner.click('Hint');
  await learner.click('Show me');
  await learner.click('Back to the exercise');
  await learner.click('Check my work');
  await expect(learner.page.locator('#lesson')).toContainText('Passed');
  await learner.click('Lessons');
  await expect(learner.dialog).toContainText('Your work on an exercise. Passed');
});
