import { describe, expect, test } from 'vitest';
import { toUtf8 } from '../../src/common/text.ts';
import { summaryOf } from '../../src/audit/compare/difference.ts';
import { exactDifferences } from '../../src/audit/compare/exact.ts';
import { looseDifferences } from '../../src/audit/compare/loose.ts';
import { answersFrom } from '../../src/audit/compare/old-register.ts';
import { readPrintout } from '../../src/audit/compare/read.ts';
import { run, sample } from '../support/jobs.ts';

const result = await run(sample('your-company.json'), sample('pay-run.json'));
const REGISTER = result.last('register');
const linesOf = (content) => readPrintout(typeof content === 'string' ? toUtf8(content) : content);
const [exactly, loosely] = [exactDifferences, looseDifferences].map(
  (differences) => (old) => differences(linesOf(old), linesOf(REGISTER)).map(summaryOf),
);

/** A blank line is folded into the control of the line after it. */
const withCarriageControl = (text) =>
  text
    .split('\f')
    .map((page) => page.trimEnd().replace(/^/gm, ' ').replace(/^ \n /gm, '0').replace(' ', '1'))
    .join('\n');

test.each(
  Object.entries({
    'text with CR LF': REGISTER.replaceAll('\n', '\r\n'),
    'text with carriage control': withCarriageControl(REGISTER),
    'an EBCDIC print stream': result.outputs.find(({ printout }) => printout?.report === 'register').printout.stream,
  }),
)('%s is read as the same pages', (_, old) => expect(exactly(old)).toEqual([]));

describe('exactly', () => {
  test('a changed character has its page, line and column', () => {
    expect(exactly(REGISTER.replace('693.79', '693.97'))).toEqual(['page 2, line 14, column 131']);
  });

  test('a blank, a time and a page break all count', () => {
    expect(exactly(REGISTER.replace('Chaz Cone ', 'Chaz  Cone'))).toHaveLength(1);
    expect(exactly(REGISTER.replaceAll('09:21:36', '09:21:37'))).toHaveLength(4);
    expect(exactly(REGISTER.replace('\f', ''))).toHaveLength(1);
  });

  test('a missing line is one difference, and not one for each line after it', () => {
    expect(exactly(REGISTER.replace(/.*SAFE.SHOES.*\n/, ''))).toEqual([expect.stringContaining('only in the new')]);
  });
});

describe('as scanned or retyped', () => {
  const retyped = REGISTER.replace(/[ \f]+/g, ' ')
    .replace(/\n+/g, '\n')
    .replaceAll('09:21:36', '14:02:11')
    .replace('1045.00', '1,045.00');

  test('spacing, page breaks and time stamps make no difference', () => {
    expect(loosely(retyped)).toEqual([]);
    expect(loosely(REGISTER.replace(/\f(.*\n){7}/, '\n'))).toEqual([]);
  });

  test('the figures that differ are listed, and then the words', () => {
    expect(
      loosely(retyped.replace('Collins', 'Colins').replace('76.85', '67.85')).map((line) => line.split(': ').at(-1)),
    ).toEqual(['figure 67.85 in the old, 76.85 in the new', 'word Colins in the old, Collins in the new']);
  });

  test.each([
    ['76.85', '7.685'],
    ['76.85', '76.85-'],
    ['5.000 200.00', '5.00 0200.00'],
    ['76.85', ''],
    ['4/03/82', '4/10/82'],
  ])('%s is not %s', (right, wrong) => expect(loosely(retyped.replace(right, wrong))).not.toEqual([]));
});

test('an old register says how it was asked for', () => {
  expect(answersFrom(linesOf(REGISTER), result.files.master.employees)).toEqual({
    at: '1982-04-08T09:21:36',
    periodEnding: '1982-04-03',
    checkDate: '1982-04-09',
    cycle: '2',
    firstCheck: '101',
    frequencies: 'WK BW',
  });
});
