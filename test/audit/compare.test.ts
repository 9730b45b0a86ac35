import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { toUtf8 } from '../../src/common/text.ts';
import { differenceLines, summaryOf, verdictOf } from '../../src/audit/compare/difference.ts';
import { exactDifferences } from '../../src/audit/compare/exact.ts';
import { looseDifferences } from '../../src/audit/compare/loose.ts';
import { readPrintout } from '../../src/audit/lines/read.ts';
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

const fixture = (name) => readPrintout(new Uint8Array(readFileSync(`test/fixtures/compare/${name}`)));
const between = (old, now) => looseDifferences(linesOf(old), linesOf(now));

test.each([
  ['page-old.txt', 'page-new.txt', [expect.stringContaining('figure 947.37 in the old, 147.37 in the new')]],
  ['side-old.txt', 'side-new.txt', [expect.stringContaining('figure 200.00 has moved to another column')]],
  ['ocr-old.txt', 'ocr-new.txt', []],
  ['ocr-new.txt', 'ocr-old.txt', []],
  ['fba-old.ebc', 'fba-new.txt', []],
  ['spool-underline.txt', 'spool-new.txt', []],
  ['spool-channel.txt', 'spool-new.txt', []],
])('%s against %s', (old, now, expected) => {
  expect(looseDifferences(fixture(old), fixture(now)).map(summaryOf)).toEqual(expected);
});

describe('a figure that has changed is never passed over', () => {
  test.each([
    ['after the surname Page', 'List\n\n 7 Ann Page 12\n', 'List\n\n 7 Ann Page 13\n'],
    ['after the word Time', 'Over Time 8:30\n', 'Over Time 9:30\n'],
    ['after the surname Page, on the first line', 'Ann Page 947\n', 'Ann Page 147\n'],
    ['in hours that look like a time stamp', 'Over Time 10:30:00\n', 'Over Time 12:30:00\n'],
    ['with a comma that parts no thousands', 'Net 1,23\n', 'Net 123\n'],
    ['in the first column', '1 Ada 5.00\n  Bo 6.00\n', '0 Ada 5.00\n  Bo 6.00\n'],
    ['in a folded cell', 'FIT FICA\t13.30 32.33\n', 'FIT 32.33\nFICA 13.30\n'],
    ['under the next label', 'FIT 32.33\nFICA\nSGA 1.00\n', 'FIT\nFICA 32.33\nSGA 1.00\n'],
    ['in the next cell', 'No.\tDebit\tCredit\n1\t5.00\t\n', 'No.\tDebit\tCredit\n1\t\t5.00\n'],
  ])('%s', (_, old, now) => expect(between(old, now)).not.toEqual([]));

  test('whichever digit it is, outside the time stamps and page numbers', () => {
    const bare = REGISTER.replace(/Time.*Page +\d+/g, (stamp) => ' '.repeat(stamp.length));
    const places = [...bare.matchAll(/\d/g)].map(({ index }) => index);
    const changes = fc.property(fc.constantFrom(...places), fc.integer({ min: 1, max: 9 }), (at, step) => {
      const changed = `${REGISTER.slice(0, at)}${(Number(REGISTER[at]) + step) % 10}${REGISTER.slice(at + 1)}`;
      expect(between(changed, REGISTER).map(({ kind }) => kind)).toContain('figure');
    });
    fc.assert(changes, { numRuns: 150 });
  });
});

test('blanks that push the rest of a line along move nothing to another column', () => {
  expect(loosely(REGISTER.replaceAll('Hours  ', `Hours${' '.repeat(15)}`))).toEqual([]);
  expect(loosely(REGISTER.replace(/ {2,}/g, (blanks, at) => blanks + ' '.repeat(at % 3)))).toEqual([]);
});

describe('a long printout', () => {
  const checkLines = (check) =>
    `${check} Someone Else ${check % 7}.50 FIT ${check % 11}.25\n Net pay ${check % 5}.00\n`;
  const pages = Array.from({ length: 114 }, (_, page) => {
    const checks = Array.from({ length: 34 }, (_, place) => checkLines(1000 + page * 34 + place));
    return `Quill Mill   Register   Page ${page + 1}\nName Gross Tax\n${checks.join('')}`;
  });
  const whole = pages.join('\f');

  test('has its missing pages reported as that, beside a figure that changed', () => {
    const cut = pages.toSpliced(19, 9).join('\f').replace('4000 Someone Else 3.50', '4000 Someone Else 8.50');
    expect(between(whole, cut).map(summaryOf)).toEqual([
      'pages 20 to 28 of the old, with 1224 figures: missing from the new',
      expect.stringContaining('figure 3.50 in the old, 8.50 in the new'),
    ]);
    expect(verdictOf(between(cut, whole))).toBe('Different: 1 figure and 1224 figures on 9 missing pages.');
  });

  test('stays aligned through thousands of differences', () => {
    const cut = whole.replaceAll(' FIT', '').replace('4000 Someone Else 3.50', '4000 Someone Else 8.50');
    expect(verdictOf(between(whole, cut))).toBe('Different: 1 figure and 3876 words.');
  });

  test('says so if it has nothing in common with the other', () => {
    const [old, now] = ['a', 'b'].map((letter) => Array.from({ length: 1200 }, (_, at) => letter + at).join('\n'));
    expect(summaryOf(between(old, now)[0])).toContain('paired in order');
  });
});

test('a tab is shown as a blank', () => {
  expect(between('FIT\t1.00\n', 'FIT 2.00\n').flatMap(differenceLines)).toContain('< FIT 1.00');
});
