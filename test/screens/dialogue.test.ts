import { describe, expect, test } from 'vitest';
import { NON_DISPLAY, UNDERLINE } from '../../src/machine/display.ts';
import { sitDown } from '../support/console.ts';
import { squeezed } from '../support/jobs.ts';

async function atDataEntry() {
  const clerk = await sitDown();
  await clerk.key('2\n');
  return clerk;
}

describe('fields', () => {
  test('a bad one beeps, gets the cursor and a numbered message, and nothing keyed is lost', async () => {
    const clerk = await atDataEntry();
    const screen = await clerk.key('9000\t1\t38:30\t4.5\n');
    expect([clerk.beeps, clerk.field()]).toEqual([1, 'Hours']);
    expect(screen).toMatch(/Hours[ .]+38:30[^]*Rate[ .]+4.5[^]*A0102 \* Hours must be[^]*INPUT A0102/);
    expect(await clerk.key('<ErrorReset>')).not.toContain('A0102');
    expect(await clerk.key('38.5\n')).toContain('Line 1 saved');
    expect(clerk.company().batch.lines.map(({ hours, rate }) => `${hours} ${rate}`)).toEqual(['38.5 4.5']);
  });

  test.each([
    ['12345<Left><Left>9', '12395'],
    ['1245<Left><Left><Ins>3', '12345'],
    ['12345<FieldStart><Del>', '2345'],
    ['12345<Backspace>', '1234'],
    ['12345<Left><Left><FieldExit><FieldBack>', '123'],
    ['12345<Left><FieldPlus><FieldBack>', '1234'],
    ['123<FieldMinus><FieldBack>', '-123'],
    ['12345<Erase>7', '7'],
    ['12345\t<FieldBack>7', '7'],
    ['12345\t<FieldBack><Right>7', '17345'],
    ['123456', '12345'],
  ])('%s leaves %s', async (keys, text) => {
    expect(await (await atDataEntry()).key(keys)).toMatch(new RegExp(`^Employee no. . ${text}$`, 'm'));
  });

  test('a character that the machine lacks is refused as it is keyed', async () => {
    expect(await (await atDataEntry()).key('€')).toContain('cannot print (U+20AC)');
  });

  test('a password does not show', async () => {
    const clerk = await sitDown();
    expect(await clerk.key('20\n7\n\tsecret')).not.toContain('secret');
    const { rows, cursor, narration } = clerk.machine.display.picture;
    expect(rows[cursor.row].attributes[cursor.column]).toBe(NON_DISPLAY | UNDERLINE);
    expect(narration.field).not.toContain('secret');
  });
});

describe('the keyboard', () => {
  test('keys pressed ahead of the program are all used', async () => {
    const clerk = await sitDown();
    for (const key of ['2', 'Enter', ...'9000', 'FieldAdvance', '1', 'FieldAdvance', '8', 'Enter', ...'8000'])
      clerk.machine.press(key);
    expect(await clerk.key('\t')).toMatch(/Last line 1[^]*8000 Frederick A. Collins/);
  });

  test('a paste feeds the fields, and stops at an error', async () => {
    const clerk = await atDataEntry();
    await clerk.paste('9000\t1\t40\r\n77\t1\t40\r\n16000\t1\t40\r\n');
    expect(clerk.screen).toContain('Employee 77 is not on file');
    expect(clerk.company().batch.lines).toHaveLength(1);
  });

  test('a paste never confirms a posting or a deletion', async () => {
    const clerk = await atDataEntry();
    await clerk.key('9000\t1\t40\n<Cmd4>');
    await clerk.paste('1\nY\n');
    await clerk.key('<Cmd9>\n4\n\t\t\t101\n5\nN\n\n\n');
    await clerk.paste('6\nY\n');
    expect(squeezed(clerk.screen)).toMatch(/Post this batch\? \(Y\/N\) . N[^]*Paste stopped/);
    expect([clerk.company().batch.lines.length, clerk.company().control.lastBatch]).toEqual([1, undefined]);
  });

  test('Hold keeps the keys until it is pressed again', async () => {
    const clerk = await sitDown();
    clerk.machine.press('Hold');
    for (const key of ['2', 'Enter']) clerk.machine.press(key);
    await new Promise((resolve) => setImmediate(resolve));
    expect(clerk.screen).toMatch(/Payroll menu[^]*HOLD/);
    expect(await clerk.key('<Hold>')).toMatch(/Payroll data entry[^]*INPUT/);
  });

  test('Inq makes an inquiry and comes back to the half-keyed line', async () => {
    const clerk = await atDataEntry();
    const before = await clerk.key('9000\t1\t4');
    expect(await clerk.key('<Inq>25000\n')).toContain('Timothy P. Glinski');
    expect(await clerk.key('<Cmd9>')).toBe(before);
    await clerk.key('0\n');
    expect(String(clerk.company().batch.lines[0].hours)).toBe('40');
  });

  test('Copy Display prints the screen', async () => {
    const clerk = await sitDown();
    await clerk.key('<CopyDisplay>');
    expect(clerk.paper).toEqual([`${clerk.screen.split('\n').slice(0, 23).join('\n')}\n`]);
  });
});
