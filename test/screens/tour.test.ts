// Every screen, against a golden file.
import { expect, test } from 'vitest';
import { Volume } from '../../src/diskette/volume.ts';
import { MIDWEST, sitDown } from '../support/console.ts';

const IBM_TOUR = [
  ...[
    '',
    '1\n',
    '25000\n',
    '\n',
    '<Cmd9>2\n',
    '9000\t1\t40\n8000\t7\t8',
    '\n21000\t11\t\t\t24\t\t\t\tTool loss\t6170\tN\n<Cmd3>',
    '1\n',
    '<Cmd1><Cmd4>2\n',
    '\n<Cmd6>',
    '<Cmd9>',
  ],
  ...[
    '\n3\n',
    'M\t16000\n',
    '1\t8\n<Cmd2>',
    '5\t2.58\n',
    'Y\n<Cmd6>',
    '\n<Cmd4>',
    '<Cmd9>4\n',
    '\t\t\t101\n5\n',
    '\n\n',
    '\n',
    '\n7\n',
    '<Cmd2>',
    '<Cmd8>102\t102\n',
    '<Cmd9>6\n',
    'Y\n',
  ],
  ...[
    '\n11\n',
    '<Cmd9>12\n',
    '<Cmd9>13\n',
    '<Cmd9>14\n',
    '<Cmd9>15\n',
    '<Cmd9>16\n',
    '<Cmd9>8\n',
    'Y\n',
    '<Cmd9>9\nN\n',
    '<Cmd9>21\n',
    '<Cmd9>22\n',
    '<Cmd9>23\n',
    'F\n',
  ],
  ...[
    '<Cmd9>20\n',
    '1\n',
    '\n',
    '<Cmd9>2\n',
    'DSLS\n',
    '<Cmd9>3\n',
    'MBND\n',
    '<Cmd9>4\n',
    'SGA\n',
    '<Cmd1><Cmd3>',
    '1\n',
    '\n',
    '<Cmd9>5\n',
    '25000\n',
    '\n',
  ],
  ...[
    '<Cmd1><Cmd7>',
    '<Cmd1><Cmd3>',
    'SGA\n',
    '<Cmd8>25000<Cmd6>',
    'MBND\n',
    '<Cmd9>6\n',
    '1\n',
    '<Cmd9>7\n',
    '<Cmd9><Cmd9><Cmd9>HELP\nDIR 1\n10 PRINT 1\n',
    'PREPARE\n',
    '<Cmd9>COPY\n',
    '<Cmd9>BACKUP\n',
  ],
];

const DATASMITH_TOUR = [
  ...[
    '',
    'CO\n',
    '<Cmd9>CA\n',
    '\t\t\t\tWK\n',
    'CK\n',
    'PC\n',
    'N\n',
    '\n',
    '\nRC\n',
    '<Cmd9>CR\n',
    '<Cmd9>DD\n',
    '<Cmd9>MM\nRE\n',
    'CR\n',
    '\tS\n<ScrollUp><ScrollUp><ScrollUp><ScrollUp><ScrollUp>',
    'xOS\n',
    '<Cmd9>DR\n',
  ],
  ...[
    '<Cmd9>MM\nJC\n',
    'JN\n',
    '<Cmd9>JC\n',
    '\n',
    '<Cmd9>MM\nW2\n',
    '99\n',
    '<Cmd9>W2\n',
    'SU\n',
    '<Cmd9>PW\n',
    '<Cmd9>WD\n',
  ],
];

const SET_UP_TOUR = [
  ...['', '21\n', 'Acme Tool Co.\n', '20\n5\n', '1\n', '<Cmd9><Cmd9>21\n', '\n', '\t\t<Cmd7>', '\n\n', '<Cmd0>'],
  ...['\n1\nAnn Able\t\t000000001\t\t\t\t\t\t\t<Cmd7>', '\nWK\tH\t6\nS\n', '<Cmd6>'],
];

test.each([
  ['payroll', {}, IBM_TOUR],
  ['datasmith', { sample: MIDWEST }, DATASMITH_TOUR],
  ['set-up', { volume: Volume.prepare('NEWCO') }, SET_UP_TOUR],
])('the screens of %s', async (name, start, tour) => {
  const clerk = await sitDown(start);
  const screens = [];
  for (const keys of tour) {
    await clerk.key(keys);
    screens.push(`${`--- ${JSON.stringify(keys).slice(0, 70)} `.padEnd(80, '-')}\n${clerk.screen}\n`);
  }
  await expect(screens.join('')).toMatchFileSnapshot(`../golden/screens/${name}.txt`);
});

const JOBS = ['1', '2', '3', '4', '7', '8', '9', '11', '12', '13', '14', '15', '16', '20', '21', '22', '23'];

test.each(JOBS)('in job %s, Cmd 8 restarts and Cmd 9 ends', async (selection) => {
  const clerk = await sitDown();
  const first = await clerk.key(`${selection}\n`);
  expect(await clerk.key('1')).not.toBe(first);
  expect(await clerk.key('<Cmd8>')).toBe(first);
  // Data entry shows its totals on the way out.
  expect(await clerk.key(selection === '2' ? '<Cmd9><Cmd9>' : '<Cmd9>')).toContain('Payroll menu');
});
