import { expect, test } from 'vitest';
import { targetAt } from '../../src/machine/display.ts';
import { MIDWEST, sitDown } from '../support/console.ts';

/** The keys for a click on some text, or so many columns after its start. */
function keysAt(session, text, after = 0) {
  const { display } = session.machine;
  const row = display.lines().findIndex((line) => line.includes(text));
  return targetAt(display.picture, { row, column: display.lines()[row].indexOf(text) + after })?.keys;
}

test("a click on a menu's choice is its code and Enter, in either column and either program", async () => {
  const session = await sitDown();
  expect(keysAt(session, 'Data entry')).toEqual(['2', 'Enter']);
  expect(keysAt(session, 'Wage and tax recap', 17)).toEqual(['1', '5', 'Enter']);
  expect(keysAt(session, 'Wage and tax recap', 18)).toBeUndefined();
  expect(keysAt(session, 'The pay run')).toBeUndefined();
  expect(keysAt(await sitDown({ sample: MIDWEST }), 'CALCULATE')).toEqual(['C', 'A', 'Enter']);
});

test('a choice takes the place of a selection that was half keyed', async () => {
  const session = await sitDown();
  await session.key('1');
  await session.press(...keysAt(session, 'Data entry'));
  expect(session.screen).toContain('Payroll data entry');
});

test('a click on any field takes the cursor there, from any other', async () => {
  const session = await sitDown();
  await session.key('2\n9000\t1\t');
  const { display } = session.machine;
  const fields = display.picture.targets.filter(({ keys }) => !keys[0]?.startsWith('Cmd'));
  expect(fields.length).toBeGreaterThan(5);
  for (const { row, column, width } of [...fields.toReversed(), fields[4], fields[1]]) {
    await session.press(...targetAt(display.picture, { row, column: column + width - 1 }).keys);
    expect(display.picture.cursor).toEqual({ row, column });
  }
});

test('a click on a command at the foot is its Cmd key', async () => {
  const session = await sitDown();
  expect([keysAt(session, 'Restart'), keysAt(session, 'Cmd 9')]).toEqual([['Cmd8'], ['Cmd9']]);
});
