import { expect, test } from 'vitest';
import { Notices } from '../../src/screens/notices.ts';
import { MIDWEST, sitDown } from '../support/console.ts';

test('notices are shown whole or counted, and none is lost', async () => {
  let listed;
  const notices = new Notices(async (lines) => void (listed = lines.map((line) => line.bright ?? line)));
  notices.add({ number: 'X1', text: 'First' });
  expect(notices.banner(1)).toEqual(['X1 * First']);
  notices.screenWasSent();
  expect([notices.banner(1), notices.label]).toEqual([[], 'Notices']);

  const long = 'word '.repeat(40).trim();
  notices.add({ number: 'X2', text: long });
  expect(notices.banner(1)).toEqual([expect.stringContaining('1 notice to read')]);
  notices.screenWasSent();
  expect([notices.banner(0), notices.label]).toEqual([[], 'Notices (1)']);
  await notices.list();
  expect(listed.join(' ').replace(/ +/g, ' ')).toBe(`New X2 * ${long} Earlier, the latest first X1 * First`);
});

test('what needs attention is counted after the register, is listed by Cmd 0, and goes when it is mended', async () => {
  const clerk = await sitDown();
  expect(await clerk.key('2\n9000\t2\t400\n<Cmd9>\n4\n\t\t\t101\n')).toMatch(/S0401 \* \d notices[^]*Cmd 0 Notices/);
  const list = await clerk.key('<Cmd0>');
  expect(list).toContain('Not paid, since BW is not among the frequencies to pay');
  expect(list).toContain('Not paid, since no hours were keyed: 16000');
  expect(list).toContain('9000 Chaz Cone: 400.00 hours in all are unlikely');
  expect(await clerk.key('\n')).toMatch(/Payroll menu/);

  const later = await sitDown({ box: clerk.box });
  expect(await later.key('2\n<Cmd3>1\n\t\t4<Cmd0>')).toContain('400.00 hours');
  const mended = await later.key('<Cmd9>\n<Cmd9>\n4\n\t\t\t\t\tBW\n<Cmd0>');
  expect(mended).toContain('no hours were keyed');
  expect(mended).not.toMatch(/unlikely|BW is not/);
});

test("DATASMITH's calculation says the same", async () => {
  const clerk = await sitDown({ sample: MIDWEST });
  expect(await clerk.key('CA\n\t\t\t\tWK\n<Cmd0>')).toContain('no hours were keyed: 2 HAROLD JOHNSON');
});
